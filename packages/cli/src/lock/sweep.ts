/** `lock status` and `lock break` for several repositories. */

import { join } from "node:path";
import { Repository, whySkipped } from "@hgkit/repo";
import { errorCode, printable } from "@hgkit/system";
import { openRepository } from "../open.ts";
import { EXIT, notify, printJson, printLines } from "../output.ts";
import { type ActionFlags, describe, isInTheWay, needsAttention } from "./actions.ts";
import { advisedLocks, recoveryAdvice } from "./advice.ts";
import { asJson, report, tryToBreak } from "./break.ts";
import { repositoryTarget, type TargetFlags } from "./target.ts";

type Flags = ActionFlags & TargetFlags;

/** Deals with one repository, and gives its entry in the JSON. */
type Visit = (path: string, repo: Repository) => object | Promise<object>;

/** Lists what needs attention. */
export function sweepStatus(paths: string[], flags: Flags): Promise<void> {
  return sweep(paths, flags, (path, repo) => {
    const locks = advisedLocks(repo, true);
    const found = Object.entries(locks).filter(([, status]) =>
      needsAttention(status, flags.olderThan),
    );
    if (found.length > 0) process.exitCode ||= EXIT.no;
    if (!flags.json)
      printLines(
        found.flatMap(([name, status]) => describe(`${printable(path)}: ${name}`, status)),
      );
    return { needsAttention: found.length > 0, ...locks };
  });
}

/** Lists what it has removed, and what is left. */
export function sweepBreak(paths: string[], flags: Flags): Promise<void> {
  return sweep(paths, flags, async (path, repo) => {
    const outcomes = await tryToBreak(repositoryTarget(repo, { repository: path }), flags);
    const left = outcomes.filter(({ broken, after }) => !broken && isInTheWay(after));
    for (const outcome of outcomes.filter((each) => each.broken || left.includes(each)))
      report({ ...outcome, label: `${path}: ${outcome.label}` }, flags, "");
    const recovery = recoveryAdvice(repo, true);
    for (const advice of recovery) notify(advice);
    return { needsAttention: left.length + recovery.length > 0, ...asJson(outcomes) };
  });
}

/** Goes on past a repository that it can't read. */
async function sweep(paths: string[], flags: Flags, visit: Visit): Promise<void> {
  const entries = new Map<string, object>();

  async function attempt(path: string, work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const { message } = error as Error;
      notify(message.includes(path) ? message : `${path}: ${message}`);
      const fault = { needsAttention: true, error: { code: errorCode(error), message } };
      entries.set(path, { ...entries.get(path), ...fault });
      process.exitCode = EXIT.error;
    }
  }

  /** On a server, a subrepository may be among the arguments too. */
  async function visitOne(path: string, open: () => Repository): Promise<void> {
    if (!entries.has(path) || !flags.subrepos)
      await attempt(path, async () => entries.set(path, await visit(path, open())));
  }

  async function visitTree(path: string, repo: Repository): Promise<void> {
    await visitOne(path, () => repo);
    for (const sub of flags.subrepos ? repo.subrepositories() : []) {
      const [why, name] = [whySkipped(sub), join(path, sub.path)];
      // With a list of repositories, as from cron, all that is printed needs attention.
      if (why && paths.length === 0) notify(why);
      if (why) entries.set(name, { needsAttention: false, skipped: why });
      else await visitOne(name, () => openNamed(sub.root));
    }
  }

  if (paths.length === 0) {
    const repo = openRepository(flags);
    await attempt(repo.root, () => visitTree(repo.root, repo));
  }
  for (const path of paths) await attempt(path, () => visitTree(path, openNamed(path)));
  if (flags.json) printJson(Object.fromEntries(entries));
}

function openNamed(path: string): Repository {
  if (path === "") throw new Error("a repository's path is empty");
  return Repository.open(path, { search: false });
}
