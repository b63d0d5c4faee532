/** Measures and cuts text in a terminal's cells. */
import { eastAsianWidth } from "get-east-asian-width";

const EMOJI_STYLE = "\ufe0f";

let segmenter: Intl.Segmenter | undefined;

function charactersOf(text: string): string[] {
  // Making one takes milliseconds, which other commands shouldn't pay.
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Some terminals draw a joined emoji as its parts, so each part is counted. */
function cellsOfCharacter(character: string): number {
  const parts = [...character.replace(/\p{Mn}|\p{Me}|\u200d/gu, "")];
  const cells = parts.reduce((sum, part) => sum + eastAsianWidth(part.codePointAt(0) ?? 0), 0);
  return character.includes(EMOJI_STYLE) ? Math.max(cells, 2) : cells;
}

function cellsOf(text: string): number {
  return charactersOf(text).reduce((sum, character) => sum + cellsOfCharacter(character), 0);
}

/** Ends in an ellipsis if anything is lost. */
export function cut(text: string, cells: number): string {
  if (cells === Infinity || cellsOf(text) <= cells) return text;
  let [kept, room] = ["", cells - 1];
  for (const character of charactersOf(text)) {
    room -= cellsOfCharacter(character);
    if (room < 0) break;
    kept += character;
  }
  return `${kept}…`;
}

/** For ASCII. A word is broken only if it is longer than a line. */
export function wrap(sentence: string, cells: number): string[] {
  if (sentence.length <= cells) return [sentence];
  const line = new RegExp(`\\S.{0,${cells - 1}}(?= |$)|\\S{${cells}}`, "g");
  return sentence.match(line) ?? [];
}
