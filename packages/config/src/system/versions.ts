/** Where versions of Mercurial disagree, and no one answer serves them all. */
import { ConfigValueError, quoted } from "./errors.ts";

/** Each difference, with the first version that has the newer behaviour. */
const SINCE = {
  /** An option that 6.3 lacks is checked for its type. To 6.3 any value will do. */
  "newer options": "6.4",
  /** The topic extension of that time writes `BRANCH//TOPIC` for `BRANCH:TOPIC`. */
  "topics with slashes": "6.4",
  /** A relative path in a share's source starts at the share's top folder, not the source's `.hg`. */
  "paths from the share": "7.0",
  // Options with another default or type. The table has their newer facts.
  "server.pullbundle": "6.4",
  "experimental.changegroup3": "6.5",
  "storage.dirstate-v2.slow-path": "7.0",
  "storage.revlog.persistent-nodemap.slow-path": "7.0",
  "progress.width": "7.2",
} as const;

export type Difference = keyof typeof SINCE;

export interface VersionOptions {
  hgVersion?: string | undefined;
  askHgVersion?: () => string | undefined;
}

export function hasNewer(difference: Difference, options: VersionOptions): boolean {
  const version = options.hgVersion ?? options.askHgVersion?.();
  return version !== undefined && rankOf(version) >= rankOf(SINCE[difference]);
}

export function checkVersion({ hgVersion }: VersionOptions): void {
  if (hgVersion !== undefined) rankOf(hgVersion);
}

/** Only the first two numbers count. A number won't do for the text: 7.10 would be 7.1. */
function rankOf(version: string): number {
  const [, major, minor = 0] =
    /^(\d+)(?:$|\.(\d+))/.exec(typeof version === "string" ? version : "") ?? [];
  if (major !== undefined) return Number(major) * 1000 + Number(minor);
  const problem = `${quoted(String(version))} is no version of Mercurial; give a text such as "7.2"`;
  throw new ConfigValueError(problem, "hgVersion");
}
