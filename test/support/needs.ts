import { spawnSync } from "node:child_process";
import { beforeEach, describe, TestRunner, test } from "vitest";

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

const SYSTEM_HAS = {
  /** sh and its tools, signals, and symlinks. */
  Unix: process.platform !== "win32",
  "Linux's /proc": process.platform === "linux",
};

/** Skips the test, suite or file that it stands in, with a notice, on a system that lacks this. */
export function needs(what: keyof typeof SYSTEM_HAS) {
  if (SYSTEM_HAS[what]) return;
  const skipWithNotice = ({ task, skip }) => {
    process.stderr.write(`Skipping "${task.name}": it needs ${what}.\n`);
    skip();
  };
  const running = TestRunner.getCurrentTest();
  if (running) skipWithNotice(running.context);
  else beforeEach(({ task, skip }) => skipWithNotice({ task, skip }));
}

function skip(name, what) {
  process.stderr.write(`Skipping "${name}": it needs ${what}.\n`);
  return test.skip(name);
}
