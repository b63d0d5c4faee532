/** Puts findings into words: what the lock's state is, and what to do about it. */

import { duration, printable, processFacts, startedThisProcess } from "@hgkit/system";
import type { Step } from "./advice.ts";
import { advise } from "./advice.ts";
import type { Findings, LockReason, LockStatus } from "./status.ts";

const MAX_QUOTED = 80;
const NOT_DATA = "and this is a lock and not the file to protect,";

type Explanation = Pick<LockStatus, "summary"> & ReturnType<typeof advise>;

export interface Wording {
  /** How to remove a lock that won't go by itself, for a kind that force doesn't break. */
  readonly remedy?: string | undefined;
  /** The holder's own word on what it is doing. */
  readonly note?: string | null | undefined;
  /** Whether it is a regular file, as opposed to a symlink. */
  readonly isFile?: boolean | undefined;
}

export function explain(found: Findings, { remedy, note, isFile }: Wording): Explanation {
  if (found.state === "free") return explainFree(found.guard);
  // Nobody needs to break a live holder's lock.
  const guard = found.state === "held" || hasOwnGuard(found) ? null : found.guard;
  const age = found.ageMs === null ? "" : `, ${duration(found.ageMs)} old`;
  const [story, step] = storyAndStep(found, { remedy, isFile });
  const proof = found.proof === null ? "" : `; witness: ${found.proof}`;
  const obstacle = guard ? `; breaking it is blocked by ${guard.path}, ${guard.summary}` : "";
  return {
    summary: printable(story + (note ? `, for ${quoted(note)}` : "") + age + proof + obstacle),
    ...advise(...(guard ? guard.steps : [step])),
  };
}

function explainFree(guard: LockStatus | null): Explanation {
  if (!guard) return { summary: "free", ...advise() };
  const { path, summary, blocking, steps } = guard;
  return {
    summary: printable(`free, but ${path} was left behind, ${summary}`),
    ...(blocking ? advise(...steps) : advise({ kind: "force", path })),
  };
}

/** A holder may have a child keep `.break` for it. That guard goes when the lock is forced. */
export function hasOwnGuard({ state, holder, guard }: Findings): boolean {
  if (!holder?.pid || !guard?.holder?.pid || state === "stale") return false;
  const { host, namespace, pid } = guard.holder;
  if (host !== holder.host || namespace !== holder.namespace) return false;
  return guard.state !== "held" || guard.proof !== null || processFacts(pid)?.parent === holder.pid;
}

const say = (text: string): Step => ({ kind: "text", text });

function storyAndStep(found: Findings, { remedy, isFile }: Wording): [string, Step] {
  const { text = "", host } = found.holder ?? {};
  const pid = found.holder?.pid as number;
  const details = found.command === null ? "" : ` (${found.command}, user ${found.user})`;
  const who = `process ${pid}${details} on ${host}`;
  const held = `held by ${who}`;
  if (found.state === "stale" && found.proof !== null)
    return [`stale: ${who} has ended`, { kind: "break", isAfterTtl: found.blocking }];
  if (found.state === "held" && found.command === null && found.proof !== null)
    return [held, { kind: "wait", pid, host: String(host) }];
  if (found.state === "stale")
    return [`stale: ${who} has ended`, say("the next writer that is allowed to remove it does so")];
  if (found.reason === null && pid === process.pid)
    return [held, say("that is this very process: another of its tasks or threads has the lock")];
  if (found.reason === null && processFacts(pid)?.isStopped)
    return [
      `${held}, which is stopped`,
      say(`let it go on, with fg or kill -CONT ${pid}, or end it`),
    ];
  if (found.reason === null && startedThisProcess(pid)) {
    const advice = "if it waits for this process, as hg does for a hook, waiting can never end";
    return [`${held}, which started this process`, say(advice)];
  }
  if (found.reason === null) return [held, { kind: "wait", pid }];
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
    garbled: [`it reads ${quoted(text)}`, `${noWriter},`],
  };
  const [story, condition] = cases[found.reason];
  const step: Step = remedy
    ? say(`${condition} ${found.reason === "garbled" ? `${NOT_DATA} ` : ""}${remedy}`)
    : {
        kind: "force",
        path: found.path,
        condition: mayBeData(found, isFile) ? `${condition} ${NOT_DATA}` : condition,
      };
  return [`${found.state} (${found.reason}): ${story}`, step];
}

/** An empty file, a number, `localhost:8080` and a time of day can all pass for a lock. */
function mayBeData({ path, reason, holder }: Findings, isFile: boolean | undefined): boolean {
  if (reason === "garbled") return true;
  const isWhereLocksAre = /(^|[\\/])\.hg[\\/](wlock|(store[\\/])?lock)$|\.break$/.test(path);
  if (isWhereLocksAre || !holder || /^[\da-f]{8}$/.test(holder.namespace ?? "")) return false;
  return !!isFile || !/^[a-z][\w.-]*$/i.test(holder.host ?? "");
}

function quoted(text: string): string {
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text}"`;
}
