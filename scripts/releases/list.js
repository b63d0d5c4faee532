// `test/releases.json`: the releases, and each old test that fails on purpose.

/**
 * @typedef {object} Difference
 * @property {string} file
 * @property {string} reason
 * @property {string} why
 * @property {string[]} tests Each by its full name.
 * @property {string} [warning] The code of a warning to turn off.
 * @property {{ file: string, test: string }} [replacedBy] One of today's tests, by its own name.
 */

/**
 * @typedef {{ file: string, why: string, tests: string[] }} Race Each test by the end of its name.
 * @typedef {{ version: string, commit: string, differences: Difference[], racy?: Race[], widened?: string[], launchers?: string[] }} Release
 * @typedef {import("./checks.js").Checks} Checks
 */

const USES_INTERNALS = "it uses internals";
const REASONS = [
  "a wrong result was corrected",
  "only wording differs",
  "no code can satisfy both",
  "the result only gained a field",
  USES_INTERNALS,
];

/** @param {import("./checks.js").Check} check */
const usesInternals = ({ parts }) =>
  [...parts].some((part) => /^\w+ is \w+ of \S*\bsrc\//.test(part));

/**
 * What is wrong with an entry of the list.
 * @param {Difference} difference @param {Checks} released @param {Checks} today
 */
export function faultsOfEntry({ file, reason, why, tests, replacedBy }, released, today) {
  const checks = released.in(file);
  if (checks.length === 0 || !REASONS.includes(reason) || !why)
    return [`${file}: a difference needs a file, a why, and one of: ${REASONS.join("; ")}`];
  if (reason !== USES_INTERNALS) return [];
  const titles = checks.filter(usesInternals).flatMap(({ title }) => title ?? []);
  const faults = tests
    .filter((name) => !titles.some((title) => fits(name, title)))
    .map((name) => `${file}: uses no internals: ${name}`);
  const successor = today
    .in(replacedBy?.file ?? "")
    .find(({ title }) => title === replacedBy?.test);
  if (!successor || usesInternals(successor))
    faults.push(`${file}: replacedBy must name one of today's tests that uses no internals`);
  return faults;
}

/** A title may have places for the values of `test.each`. @param {string} fullName @param {string} title */
function fits(fullName, title) {
  const pattern = title.split(/%[\w#]/).map((part) => part.replace(/[^\w ]/g, "\\$&"));
  return new RegExp(`${pattern.join(".*")}$`).test(fullName);
}
