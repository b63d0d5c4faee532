import { type AskTyped, answerTo, type Rev, revText } from "./typed.ts";

/** One line of a file, and where it came from. */
export interface AnnotatedLine {
  /** Null for a line that isn't committed. */
  readonly rev: number | null;
  readonly node: string | null;
  /** The file in which the line first stood. */
  readonly path: string;
  /** Its number there, counted from 1. */
  readonly line: number;
  /** Read as UTF-8, and without its line end. */
  readonly text: string;
}

interface Annotation {
  readonly origins: Pick<AnnotatedLine, "rev" | "node" | "path">[];
  /** For each line, the place of its origin and then its number. */
  readonly numbers: number[];
  readonly text: number;
}

export async function askAnnotate(
  ask: AskTyped,
  path: string,
  rev: Rev | undefined,
): Promise<AnnotatedLine[]> {
  const terms = { path, rev: rev === undefined ? null : revText(rev) };
  const { data, bytesAt } = await answerTo<Annotation>(ask, "annotate", terms);
  const texts = String(bytesAt(data.text)).split(/\r?\n/, data.numbers.length / 2);
  return texts.map((text, place) => {
    const origin = data.origins[data.numbers[2 * place] as number] as Annotation["origins"][number];
    return {
      rev: origin.rev,
      node: origin.node,
      path: origin.path,
      line: data.numbers[2 * place + 1] as number,
      text,
    };
  });
}
