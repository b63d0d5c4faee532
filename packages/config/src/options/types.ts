import { parseList } from "../list.ts";
import { parseBool, parseByteSize, parseFraction, parseInteger } from "../scalars.ts";

/** The value of an option, in the type that hg reads it as. */
export type OptionValue = boolean | number | string | string[];

const TYPES: Record<string, [parse: (text: string) => OptionValue | undefined, words: string]> = {
  bool: [parseBool, "a boolean, such as true or false"],
  int: [parseInteger, "an integer"],
  float: [parseFraction, "a number"],
  bytes: [parseByteSize, "a byte size, such as 512 or 10 MB"],
  list: [parseList, "a list"],
};

/** Undefined if the text isn't of that type. */
export function parseAs(type: string, text: string): OptionValue | undefined {
  const values = type.split("|").map((each) => (TYPES[each] ? TYPES[each][0](text) : text));
  return values.find((value) => value !== undefined);
}

export function wordsFor(type: string): string {
  return type
    .split("|")
    .map((each) => TYPES[each]?.[1])
    .join(", or ");
}
