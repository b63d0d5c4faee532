import { spawnSync } from "node:child_process";
import { describe, test } from "vitest";

export function succeeds(program, ...args) {
  return spawnSync(program, args, { stdio: "ignore" }).status === 0;
}

/**
 * A suite that needs something `.ci/run` installs: skipped with a notice elsewhere, failed in CI.
 */
export function describeNeeding(what, available, name, suite) {
  if (available) return describe(name, suite);
  if (process.env.CI === "true") {
    return test(name, () => {
      throw new Error(`${what} is required when CI=true`);
    });
  }
  return skip(name, what);
}

/** A suite that needs something of the machine, such as root, which no script can install. */
export function describeWhere(what, available, name, suite) {
  return available ? describe(name, suite) : skip(name, what);
}

function skip(name, what) {
  process.stderr.write(`Skipping "${name}": it needs ${what}.\n`);
  return test.skip(name);
}
