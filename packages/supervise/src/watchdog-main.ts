/**
 * The watchdog of `hgkit lock run`. If hgkit is killed, its locks turn stale at once, while its
 * command is still at work. So this process holds their `.break` guards from before the command
 * starts, which keeps hg and everyone else from breaking them, until the command is gone.
 *
 * Its input is a line about the witness, one with the command's PID and start time, and then `done`
 * or `signalled`, unless hgkit dies first.
 */

import { once } from "node:events";
import { createInterface } from "node:readline";
import { acquire, type Lock, LockFile, type WitnessOptions } from "@hgkit/lock";
import { Borrowers, clearUpAfterLender, untilNoDetour, withdraw } from "@hgkit/repo";
import { ignore } from "@hgkit/system";
import { disown, holderUnder, Inquiry, OwnProof } from "@hgkit/witness";
import { ProcessTree } from "./process-tree.ts";
import { LEASE_LOST, type SharedProof } from "./shared-witness.ts";
import { endDescendants } from "./windows-process-tree.ts";

const GUARD_TIMEOUT_MS = 2000;
const GRACE_MS = 5000;

const [marker = "", ...breakable] = process.argv.slice(2);
process.title = "hgkit-watchdog";

// A service manager signals every process; hgkit may be killed outright a moment later.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
for (const stream of [process.stdout, process.stderr]) stream.on("error", ignore);

const leaseLost = new AbortController();
const whenLeaseLost = once(leaseLost.signal, "abort");

interface Briefing {
  readonly settings: WitnessOptions;
  readonly proofs: SharedProof[];
  /** With `--lend`, the folder through which the guards are lent to hg. */
  readonly loan?: string;
}

/** A guard that we can't get is one that no breaker can get either. */
function takeGuard(path: string, { settings, proofs }: Briefing): Promise<Lock | undefined> {
  const proof = proofs.find((each) => each.path === path);
  const options = { timeoutMs: GUARD_TIMEOUT_MS, breakSuspect: true, releaseOnSignal: false };
  return acquire(`${path}.break`, {
    ...options,
    ...(proof && (proof.witness ?? settings)),
    witnessProof: proof?.name,
  }).catch(ignore);
}

/**
 * Renews our own lease too, and follows a lender's, since hgkit may be stopped while its command
 * goes on. On failure, gives the reason.
 */
async function joinLeases(
  { settings, proofs, loan }: Briefing,
  inputEnded: AbortSignal,
): Promise<string | undefined> {
  for (const proof of new Map(proofs.map((each) => [each.name, each])).values()) {
    const witness = proof.witness ?? settings;
    if (witness.witness === "local") continue;
    const inquiry = new Inquiry({ ...witness, witnessProof: proof.name });
    const own = await inquiry.proveSoon(LockFile.at(proof.path), inputEnded);
    if (!(own instanceof OwnProof))
      return inputEnded.aborted ? undefined : `its watchdog ${own.why}`;
    own.use(1);
    if (loan) own.proof.lease?.publishIn(loan);
    own.onLost.add(() => leaseLost.abort());
  }
  return undefined;
}

/**
 * Ends the processes that may still write. If hgkit has died, that is the command and all that it
 * started. After a signal, it is whatever the command left running.
 */
async function endCommand(
  lines: string[],
  { settings, proofs }: Briefing,
  borrowers: () => number[],
): Promise<void> {
  const [pid = 0, startedAtMs = 0] = (lines[0] ?? "").split(" ").map(Number);
  // Under `lock witness` the locks are the command's, and must not outlast the lease.
  const adopted = breakable.length === 0 && settings.witness !== "local" ? proofs : [];
  const killOnLoss = (tree: () => ProcessTree) => void whenLeaseLost.then(() => tree().end(0));
  if (lines.includes("done")) {
    for (const { name, path } of adopted) disown(name, path);
    return killOnLoss(() => new ProcessTree(borrowers(), marker));
  }
  if (process.platform === "win32") return pid ? endDescendants(pid, startedAtMs) : undefined;
  const holders = adopted.flatMap(({ name, path }) => holderUnder(name, path) ?? []);
  const isSignalled = lines.includes("signalled");
  const tree = new ProcessTree([isSignalled ? 0 : pid, ...holders, ...borrowers()], marker);
  killOnLoss(() => tree);
  await tree.end(isSignalled ? GRACE_MS : 0);
}

async function watch(): Promise<void> {
  const input = createInterface(process.stdin).on("error", () => input.close());
  const lines: string[] = [];
  const inputEnded = new AbortController();
  const briefed = new Promise((resolve) => input.on("line", (line) => resolve(lines.push(line))));
  const ended = new Promise<void>((resolve) => input.on("close", resolve)).then(() =>
    inputEnded.abort(),
  );
  await Promise.race([briefed, ended]);
  if (lines.length === 0) process.exit();
  const briefing: Briefing = JSON.parse(lines.shift() as string);
  const { loan, settings: witness } = briefing;
  const borrowers = loan ? new Borrowers(breakable, { witness, isGuarded: true }) : undefined;
  void whenLeaseLost.then(() => {
    process.exitCode = LEASE_LOST;
    input.close();
  });

  const failure = await joinLeases(briefing, inputEnded.signal);
  if (failure) {
    process.stderr.write(`${failure}\n`);
    leaseLost.abort();
  }
  const isNeeded = !failure && !inputEnded.signal.aborted;
  const guards = await Promise.all(
    isNeeded ? breakable.map((path) => takeGuard(path, briefing)) : [],
  );
  if (!failure) process.stdout.write(marker);
  await ended;

  if (loan) withdraw(loan);
  await endCommand(lines, briefing, () => (loan && borrowers?.pids(loan)) || []);
  if (loan && borrowers) await untilNoDetour(loan, () => borrowers.untilNoneAtWork());
  await Promise.allSettled(guards.map(async (guard) => guard?.release()));
  if (loan) clearUpAfterLender(loan);
  // Code that NODE_OPTIONS preloads may keep the event loop alive.
  process.exit();
}

void watch();
