import { hasOwnGuard } from "./own-guard.ts";
import { duration, printable } from "./printable.ts";
import type { Findings, LockReason, LockStatus } from "./status.ts";

const MAX_QUOTED = 80;

/** Puts findings into words: what the lock's state is, and what to do about it. */
export function explain(
  found: Findings,
  remedy: string,
  note?: string | null,
): Pick<LockStatus, "summary" | "advice"> {
  if (found.state === "free") return { summary: "free", advice: null };
  // Nobody needs to break a live holder's lock.
  const guard = found.state === "held" || hasOwnGuard(found) ? null : found.guard;
  const age = found.ageMs === null ? "" : `, ${duration(found.ageMs)} old`;
  const [story, advice] = storyAndAdvice(found, remedy);
  const obstacle = guard ? `; breaking it is blocked by ${guard.path}, ${guard.summary}` : "";
  return {
    summary: printable(story + (note ? `, for ${quoted(note)}` : "") + age + obstacle),
    advice: guard ? guard.advice : printable(advice),
  };
}

function storyAndAdvice(found: Findings, remedy: string): [string, string] {
  const { text = "", host, pid } = found.holder ?? {};
  const details = found.command === null ? "" : ` (${found.command}, user ${found.user})`;
  const who = `process ${pid}${details} on ${host}`;
  if (found.state === "stale") return [`stale: ${who} has ended`, "the next writer removes it"];
  if (found.reason === null) {
    const advice =
      pid === process.pid
        ? "that is this very process: another of its tasks or threads has the lock"
        : `wait for process ${pid}, or end it`;
    return [`held by ${who}`, advice];
  }
  const noWriter = "if no writer is running";
  const cases: Record<LockReason, [story: string, condition: string]> = {
    zombie: [`${who} has ended, but its parent hasn't collected it`, "end its parent, or"],
    "pid-reused": [`${who} started after the lock was made`, "if that process isn't the writer,"],
    "other-host": [`held by ${who}`, `if it has ended, or ${host} was this machine's name,`],
    "other-namespace": [
      `held by ${who}, in another container or an earlier run of this one`,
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
