import { quoted } from "../system/errors.ts";
import { parseList } from "../values/list.ts";
import { parseBool, parseByteSize, parseFraction, parseInteger } from "../values/scalars.ts";

/** The value of an option, in the type that hg reads it as. */
export type OptionValue = boolean | number | string | string[];

const TYPES: Record<string, [parse: (text: string) => OptionValue | undefined, words: string]> = {
  bool: [parseBool, "a boolean, such as true or false"],
  int: [parseInteger, "an integer"],
  float: [parseFraction, "a number"],
  bytes: [parseByteSize, "a byte size, such as 512 or 10 MB"],
  list: [parseList, "a list"],
  witness: [parseWitness, '"local", "no", or a list of URLs such as http://host:2379'],
};

function parseWitness(text: string): string | false | undefined {
  if (text === "" || parseBool(text) === false) return false;
  const isUrl = (each: string) => /^https?:\/\/[^/?#]+\/?$/i.test(each) && URL.canParse(each);
  const entries = text.split(/[\s,]+/).filter(Boolean);
  return text === "local" || (entries.length > 0 && entries.every(isUrl)) ? text : undefined;
}
/** Undefined if the text isn't of that type. */
export function parseAs(type: string, text: string): OptionValue | undefined {
  const parse = (each: string) => {
    if (each.startsWith("=")) return text === each.slice(1) ? text : undefined;
    return TYPES[each] ? TYPES[each][0](text) : text;
  };
  return type
    .split("|")
    .map(parse)
    .find((value) => value !== undefined);
}

export function wordsFor(type: string): string {
  return type
    .split("|")
    .map((each) => TYPES[each]?.[1] ?? quoted(each.slice(1)))
    .join(", or ");
}
