/** What the supervisor and its watchdog say to each other: one line of JSON for each message. */

import type { WitnessOptions } from "@hgkit/lock";
import { quietly } from "@hgkit/system";
import type { SharedProof } from "./shared-witness.ts";

/** The first message. It may hold a password, which is why it isn't in the watchdog's arguments. */
export interface Briefing {
  readonly kind: "briefing";
  readonly settings: WitnessOptions;
  readonly proofs: readonly SharedProof[];
  /** With `--lend`, the folder through which the guards are lent to hg. */
  readonly loan: string | undefined;
}

export interface Started {
  readonly kind: "started";
  readonly pid: number;
  readonly startedAtMs: number;
}

/** If the input ends without this one, the supervisor has died or given the command up. */
export interface Ended {
  readonly kind: "ended";
  readonly bySignal: boolean;
}

export type ToWatchdog = Briefing | Started | Ended;

export type FromWatchdog =
  | { readonly kind: "ready" }
  /** It renews the lease too, and may be the first to find it gone. */
  | {
      readonly kind: "leaseLost" /** Why it never had the lease, or else why a renewal failed. */;
      readonly complaint?: string;
      readonly whyLost?: string;
    };

/** Code that NODE_OPTIONS preloads may print too, so each message comes after the run's marker. */
export function encode(marker: string, message: ToWatchdog | FromWatchdog): string {
  return `${marker}${JSON.stringify(message)}\n`;
}

export function decode<Message extends ToWatchdog | FromWatchdog>(
  marker: string,
  line: string,
): Message | undefined {
  const start = line.indexOf(marker);
  // The sender may have been killed in the middle of a line.
  return start < 0 ? undefined : quietly(() => JSON.parse(line.slice(start + marker.length)));
}
