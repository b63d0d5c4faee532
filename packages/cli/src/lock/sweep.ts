/** `lock status` for several repositories. */

import { join } from "node:path";
import { Repository, whySkipped } from "@hgkit/repo";
import { errorCode, printable } from "@hgkit/system";
import { openRepository } from "../open.ts";
import { EXIT, notify, printJson, printLines } from "../output.ts";

import { type ActionFlags, describe, needsAttention } from "./actions.ts";
import { advisedLocks } from "./advice.ts";
import type { TargetFlags } from "./target.ts";

/** Lists what needs attention, and goes on past a repository that it can't read. */
export function sweep(paths: string[], flags: ActionFlags & TargetFlags): void {
  const report = new Map<string, object>();
  let exitCode = 0;

  function attempt(path: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      const { message } = error as Error;
      notify(message.includes(path) ? message : `${path}: ${message}`);
      report.set(path, {
        ...report.get(path),
        needsAttention: true,
        error: { code: errorCode(error), message },
      });
      exitCode = EXIT.error;
    }
  }

  function check(path: string, repo: Repository): void {
    const locks = advisedLocks(repo, true);
    const found = Object.entries(locks).filter(([, status]) =>
      needsAttention(status, flags.olderThan),
    );
    report.set(path, { needsAttention: found.length > 0, ...locks });
    if (found.length > 0) exitCode ||= EXIT.no;
    if (!flags.json)
      printLines(
        found.flatMap(([name, status]) => describe(`${printable(path)}: ${name}`, status)),
      );
  }

  function checkTree(path: string, repo: Repository): void {
    attempt(path, () => check(path, repo));
    for (const sub of flags.subrepos ? repo.subrepositories() : []) {
      const [why, name] = [whySkipped(sub), join(path, sub.path)];
      // With a list of repositories, as from cron, all that is printed needs attention.
      if (why && paths.length === 0) notify(why);
      if (why) report.set(name, { needsAttention: false, skipped: why });
      else attempt(name, () => check(name, Repository.open(sub.root, { search: false })));
    }
  }

  if (paths.length === 0) {
    const repo = openRepository(flags);
    attempt(repo.root, () => checkTree(repo.root, repo));
  }
  for (const path of paths) attempt(path, () => checkTree(path, openNamed(path)));
  if (flags.json) printJson(Object.fromEntries(report));
  process.exitCode = exitCode;
}

function openNamed(path: string): Repository {
  if (path === "") throw new Error("a repository's path is empty");
  return Repository.open(path, { search: false });
}
