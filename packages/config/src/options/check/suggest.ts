/**
 * Files are full of names that we don't know and that are right, so only a near miss is a mistake.
 */
import type { Option, SectionOptions, Table } from "../table.ts";

/** Names of newer Mercurial that are near misses of older ones. */
const NEWER = /^ui\.remote-cmd$/;
const MAX_LENGTH = 80;
/** From this length, a name may be two edits off. */
const LONG_NAME = 9;
const SHORTEST_WITH_EDIT = 4;

/** Case and the choice of separator are slips that cost nothing. */
const plain = (name: string) => name.toLowerCase().replace(/[-_\s]/g, "");
const digitsOf = (name: string) => name.replace(/\D+/g, "");
const withoutDigits = (name: string) => name.replace(/\d+/g, "");

/**
 * Far quicker than the distance, which is at least the number of letters that one of them lacks.
 */
function mayBeNear(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 2) return false;
  let lacking = 0;
  for (const letter of one) if (!other.includes(letter) && ++lacking > 2) return false;
  return true;
}

function distance(one: string, other: string): number {
  const measure: typeof import("damerau-levenshtein") = require("damerau-levenshtein");
  return measure(plain(one), plain(other)).steps;
}

function nearest(
  name: string,
  known: Iterable<string>,
  allowed: (candidate: string) => number,
): string | undefined {
  if (name.length > MAX_LENGTH) return undefined;
  const letters = plain(name);
  const near = [...known]
    .filter((candidate) => mayBeNear(letters, plain(candidate)))
    // A name that differs only in digits may be a newer Mercurial's, so it is no typo.
    .filter((candidate) => withoutDigits(candidate) !== withoutDigits(name))
    .map((candidate) => ({ candidate, edits: distance(name, candidate) }))
    .filter(({ candidate, edits }) => edits <= allowed(candidate));
  // People seldom type a digit by accident, so `merg3` is `merge3` rather than `merge`.
  const digitsOff = (candidate: string) => Number(digitsOf(candidate) !== digitsOf(name));
  near.sort((a, b) => a.edits - b.edits || digitsOff(a.candidate) - digitsOff(b.candidate));
  return near[0]?.candidate;
}

/** The word among a few that this one is a slip for. A short word must be very near. */
export function nearWord(word: string, known: readonly string[]): string | undefined {
  if (known.includes(word)) return undefined;
  const letters = (text: string) => [...plain(text)].sort().join();
  return nearest(word, known, (candidate) => {
    if (candidate.length >= LONG_NAME) return 2;
    return candidate.length >= SHORTEST_WITH_EDIT || letters(candidate) === letters(word) ? 1 : 0;
  });
}

export function suggestName(table: Table, section: string, name: string): string | undefined {
  const options = table.sections.get(section);
  if (!options || NEWER.test(`${section}.${name}`)) return undefined;
  const allowed = (candidate: string) => {
    if (section === "hgkit") return 2; // Nobody else puts names there.
    // What two names share, such as "evolution.", says nothing about the rest.
    const own = candidate.slice(candidate.lastIndexOf(".") + 1);
    if (own.length < SHORTEST_WITH_EDIT)
      return name.length > candidate.length
        ? 0
        : [...name].sort().join() === [...candidate].sort().join()
          ? 1
          : 0;
    return own.length >= LONG_NAME && section !== "experimental" && plain(name)[0] === candidate[0]
      ? 2
      : 1;
  };
  const found = options.find(name);
  if (!found && !options.isOpen) {
    const suggestion = nearest(name, options.named.keys(), allowed);
    if (suggestion) return suggestion;
  }
  return suggestUsual(table, section, name) ?? suggestPart(options, name, found);
}

/** As `defualt` in `[paths]`. */
function suggestUsual(table: Table, section: string, name: string): string | undefined {
  const usual = table.usual.get(section) ?? [];
  const [, own = "", rest = ""] = /^([^.:]*)(.*)$/s.exec(name) ?? [];
  if (section === "paths" && rest === ".pushurl") return `${own}:pushurl`;
  if (usual.includes(own) || section === "hooks") return undefined;
  const suggestion = nearest(own, usual, (candidate) =>
    candidate.length > SHORTEST_WITH_EDIT ? 1 : 0,
  );
  return suggestion && suggestion + rest;
}

/** As in `kdiff3.exectuable` or `ingore.mine`, where only one part is hg's. */
function suggestPart(
  { patterns }: SectionOptions,
  name: string,
  found: Option | undefined,
): string | undefined {
  if (found && found.name !== ".*") return undefined;
  const fixed = (form: RegExp) =>
    patterns.flatMap(({ option }) => form.exec(option.name)?.[1] ?? []);
  const allowed = (candidate: string) => (candidate.length < SHORTEST_WITH_EDIT ? 0 : 1);
  const [, stem, ending = ""] = /^(.*[.:])([^.:]+)$/s.exec(name) ?? [];
  const [, start = "", rest] = /^([^.]+)(\..+)$/s.exec(name) ?? [];
  const rightEnding = stem && nearest(ending, fixed(/^\.\*(?:\\\.|:)([\w-]+)\$?$/), allowed);
  const rightStart = rest && nearest(start, fixed(/^([\w-]+)\\\.\.\*$/), allowed);
  return rightEnding ? stem + rightEnding : rightStart && rightStart + rest;
}

/** `names` are those that are set in the unknown section. */
export function suggestSection(table: Table, section: string, names: string[]): string | undefined {
  return nearest(section, table.sections.keys(), (candidate) => {
    const options = table.sections.get(candidate);
    if (names.some((name) => options?.named.has(name)))
      return candidate.length < SHORTEST_WITH_EDIT ? 1 : 2;
    // With no name to go by, the spelling must be very near.
    if (!options?.isOpen || candidate[0] !== plain(section)[0]) return 0;
    return plain(section) === `${candidate}es` || candidate.length >= LONG_NAME ? 2 : 1;
  });
}
