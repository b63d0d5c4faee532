// Leaves out the checks that have run already, in today's tests or in a later release's.

/** The suite that such a check is put in, to be skipped. */
export const REPEATED = "(has run already)";

/**
 * @param {import("./statements.js").Tests} tests
 * @param {import("./checks.js").Checks} checks
 * @param {string[]} paths The test files to choose from.
 * @param {Set<string>} alreadyRun Fingerprints. It gains those that are to be run now.
 * @returns The files with something to run, and all the tests with the rest skipped.
 */
export function withoutRepeats(tests, checks, paths, alreadyRun) {
  const all = paths.flatMap((path) => checks.in(path).map((check) => ({ ...check, path })));
  const fresh = all.filter(({ fingerprint }) => !alreadyRun.has(fingerprint));
  for (const { fingerprint } of fresh) alreadyRun.add(fingerprint);
  // A statement that several files run in their own settings stays if any of them needs it.
  const repeated = new Set(all.map(({ statement }) => statement));
  for (const { statement } of fresh) repeated.delete(statement);

  const thinned = new Map(tests);
  for (const statement of [...repeated].sort((one, other) => other.end - one.end)) {
    const { fileName } = statement.getSourceFile();
    const text = thinned.get(fileName) ?? "";
    const skipped = `repeated.skip("${REPEATED}", () => { ${statement.getText()} });`;
    thinned.set(
      fileName,
      text.slice(0, statement.getStart()) + skipped + text.slice(statement.end),
    );
  }
  for (const [path, text] of thinned)
    if (text !== tests.get(path))
      thinned.set(path, `import { describe as repeated } from "vitest"; ${text}`);
  const files = [...new Set(fresh.map(({ path }) => path))];
  return { files, thinned, counts: { all: all.length, fresh: fresh.length } };
}
