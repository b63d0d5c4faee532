/** Puts findings into words: what the lock's state is, and what to do about it. */
import { duration, printable, processFacts, startedThisProcess } from "@hgkit/system";
import type { Findings, LockReason, LockStatus } from "./status.ts";

const MAX_QUOTED = 80;

export interface Wording {
  /** How to remove a lock that won't go by itself. */
  readonly remedy?: string;
  /** The holder's own word on what it is doing. */
  readonly note?: string | null | undefined;
}

export function explain(found: Findings, wording: Wording): Pick<LockStatus, "summary" | "advice"> {
  const { remedy = byForce(found.path), note } = wording;
  if (found.state === "free") {
    if (!found.guard) return { summary: "free", advice: null };
    const { path, summary, blocking, advice } = found.guard;
    return {
      summary: printable(`free, but ${path} was left behind, ${summary}`),
      advice: blocking ? advice : printable(byForce(path)),
    };
  }
  // Nobody needs to break a live holder's lock.
  const guard = found.state === "held" || hasOwnGuard(found) ? null : found.guard;
  const age = found.ageMs === null ? "" : `, ${duration(found.ageMs)} old`;
  const [story, advice] = storyAndAdvice(found, remedy);
  const proof = found.proof === null ? "" : `; witness: ${found.proof}`;
  const obstacle = guard ? `; breaking it is blocked by ${guard.path}, ${guard.summary}` : "";
  return {
    summary: printable(story + (note ? `, for ${quoted(note)}` : "") + age + proof + obstacle),
    advice: guard ? guard.advice : printable(advice),
  };
}

/** A holder may have a child keep `.break` for it. That guard goes when the lock is forced. */
export function hasOwnGuard({ state, holder, guard }: Findings): boolean {
  if (!holder?.pid || !guard?.holder?.pid || state === "stale") return false;
  const { host, namespace, pid } = guard.holder;
  if (host !== holder.host || namespace !== holder.namespace) return false;
  return guard.state !== "held" || guard.proof !== null || processFacts(pid)?.parent === holder.pid;
}

function byForce(path: string): string {
  return `break ${path} by force`;
}

function storyAndAdvice(found: Findings, remedy: string): [string, string] {
  const { text = "", host, pid } = found.holder ?? {};
  const details = found.command === null ? "" : ` (${found.command}, user ${found.user})`;
  const who = `process ${pid}${details} on ${host}`;
  const held = `held by ${who}`;
  if (found.state === "stale" && found.proof !== null) {
    const when = found.blocking ? ", after one more TTL" : "";
    return [`stale: ${who} has ended`, `hgkit's next writer or break removes it${when}; hg can't`];
  }
  if (found.state === "held" && found.command === null && found.proof !== null)
    return [held, `wait for process ${pid} on ${host}, or end it`];
  if (found.state === "stale") {
    return [`stale: ${who} has ended`, "the next writer that is allowed to remove it does so"];
  }
  if (found.reason === null && pid === process.pid) {
    return [held, "that is this very process: another of its tasks or threads has the lock"];
  }
  if (found.reason === null && startedThisProcess(Number(pid))) {
    const advice = "if it waits for this process, as hg does for a hook, waiting can never end";
    return [`${held}, which started this process`, advice];
  }
  if (found.reason === null) return [held, `wait for process ${pid}, or end it`];
  const noWriter = "if no writer is running";
  const cases: Record<LockReason, [story: string, condition: string]> = {
    zombie: [`${who} has ended, but its parent hasn't collected it`, "end its parent, or"],
    "pid-reused": [`${who} started after the lock was made`, "if that process isn't the writer,"],
    "other-host": [held, `if it has ended, or ${host} was this machine's name,`],
    "other-namespace": [
      `${held}, in another container or an earlier run of this one`,
      "if it has ended,",
    ],
    "old-style": [`held by process ${pid}, on a host that isn't named`, "if it has ended,"],
    empty: ["the lock has no text, as a crash can leave it", `${noWriter},`],
    garbled: [
      `it reads ${quoted(text)}`,
      `${noWriter}, and this is a lock and not the file to protect,`,
    ],
  };
  const [story, condition] = cases[found.reason];
  return [`${found.state} (${found.reason}): ${story}`, `${condition} ${remedy}`];
}

function quoted(text: string): string {
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text}"`;
}
