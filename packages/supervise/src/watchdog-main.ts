/**
 * The watchdog of `hgkit lock run`. If hgkit is killed, its locks turn stale at once, while its
 * command is still at work. So this process holds their `.break` guards from before the command
 * starts, which keeps hg and everyone else from breaking them, until the command is gone.
 */

import { once } from "node:events";
import { createInterface } from "node:readline";
import { clearUpAfterLender, Guards, tryToClose, withdraw } from "@hgkit/loan";
import { acquire, type Lock, LockFile } from "@hgkit/lock";
import { ignore, quietly, trail } from "@hgkit/system";
import { disown, holderUnder, Inquiry, OwnProof } from "@hgkit/witness";
import {
  type Briefing,
  decode,
  type Ended,
  encode,
  type FromWatchdog,
  type Started,
  type ToWatchdog,
} from "./messages.ts";
import { ProcessTree } from "./process-tree.ts";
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

/** The messages so far. */
interface Heard {
  briefing?: Briefing;
  started?: Started;
  ended?: Ended;
}

const send = (message: FromWatchdog) => process.stdout.write(encode(marker, message));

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
    own.onLost.add(() => leaseLost.abort(own.proof.whyLost?.() ?? ""));
  }
  return undefined;
}

/**
 * Ends the processes that may still write. If hgkit has died, that is the command and all that it
 * started. After a signal, it is whatever the command left running.
 */
async function endCommand(
  { started, ended }: Heard,
  { settings, proofs }: Briefing,
  borrowers: () => number[],
): Promise<void> {
  const { pid = 0, startedAtMs = 0 } = started ?? {};
  // Under `lock witness` the locks are the command's, and must not outlast the lease.
  const adopted = breakable.length === 0 && settings.witness !== "local" ? proofs : [];
  const killOnLoss = (tree: () => ProcessTree) => void whenLeaseLost.then(() => tree().end(0));
  if (ended && !ended.bySignal) {
    for (const { name, path } of adopted) disown(name, path);
    return killOnLoss(() => new ProcessTree(borrowers(), marker));
  }
  trail(
    "watchdog",
    breakable[0] ?? proofs[0]?.path ?? "-",
    `ending what is left of process ${pid}`,
  );
  if (process.platform === "win32") return pid ? endDescendants(pid, startedAtMs) : undefined;
  const holders = adopted.flatMap(({ name, path }) => holderUnder(name, path) ?? []);

  const tree = new ProcessTree([ended ? 0 : pid, ...holders, ...borrowers()], marker);
  killOnLoss(() => tree);
  await tree.end(ended ? GRACE_MS : 0);
}

async function watch(): Promise<void> {
  const input = createInterface(process.stdin).on("error", () => input.close());
  const heard: Heard = {};
  const inputEnded = new AbortController();
  input.on("line", (line) => {
    const message = decode<ToWatchdog>(marker, line);
    if (message) Object.assign(heard, { [message.kind]: message });
  });
  const briefed = new Promise((resolve) => input.once("line", resolve));
  const ended = new Promise<void>((resolve) => input.on("close", resolve)).then(() =>
    inputEnded.abort(),
  );
  await Promise.race([briefed, ended]);
  const { briefing } = heard;
  if (!briefing) process.exit();
  const { loan, settings: witness } = briefing;
  const borrowers = loan ? new Guards(breakable, { witness, hasWatchdog: true }) : undefined;
  let failure: string | undefined;
  void whenLeaseLost.then(() => {
    send({ kind: "leaseLost", complaint: failure, whyLost: leaseLost.signal.reason });
    input.close();
  });

  failure = await joinLeases(briefing, inputEnded.signal);
  if (failure) leaseLost.abort("");
  const isNeeded = !failure && !inputEnded.signal.aborted;
  const guards = await Promise.all(
    isNeeded ? breakable.map((path) => takeGuard(path, briefing)) : [],
  );
  if (!failure) send({ kind: "ready" });
  await ended;

  if (loan) withdraw(loan);
  await endCommand(heard, briefing, () => (loan && borrowers?.pids(loan)) || []);
  if (loan && borrowers) {
    do await borrowers.untilEachSeenFree();
    while (!tryToClose(loan, () => borrowers.isAnyAtWork()));
  }
  for (const guard of guards) quietly(() => guard?.release());
  if (loan) clearUpAfterLender(loan);
  // Code that NODE_OPTIONS preloads may keep the event loop alive.
  process.exit();
}

void watch();
