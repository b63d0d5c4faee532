import { sep } from "node:path";
import { bypassingCache } from "@hgkit/system";
import { RepositoryDamagedError } from "./errors.ts";
import { ifPresent, type RepositoryFileSystem, readBytes, realPath } from "./file-system.ts";
import type { Layout } from "./layout.ts";
import { Observation } from "./observation.ts";
import { isSettled, stampOf } from "./stamps.ts";

type Stats = ReturnType<RepositoryFileSystem["lstatSync"]>;

/** hg runs these hooks before it takes its locks, or after it has released them. */
const UNLOCKED_HOOK = /^((pre|post|fail)-.*|prewlock|commit|changegroup|incoming|txnclose(-.*)?)$/;

/** hg's small files, as the hg of this environment would see them. */
export class StateFiles {
  readonly fs: RepositoryFileSystem;
  /** Whether a file's stamp is current without the file being opened. */
  readonly isLocal: boolean;
  /**
   * Whether an hg that may hold this repository's locks started us, and waits for us. Under `chg`,
   * or without `/proc`, only the environment shows that.
   */
  readonly isInHook: boolean;
  /** Whether we run in a hook of this repository's transaction, and so see its pending files. */
  readonly seesPending: boolean;
  readonly #texts = new Map<string, { stamp: string; text: string }>();
  #observation: Observation | undefined;

  constructor(
    disk: RepositoryFileSystem,
    readonly layout: Layout,
    { HG_PENDING: pending, HG_HOOKTYPE: hook }: Record<string, string | undefined>,
  ) {
    this.fs = bypassingCache(disk, layout.dotHgPath, layout.storePath);
    this.isLocal = this.fs === disk;
    this.seesPending =
      !!pending && ifPresent(pending, () => realPath(this.fs, pending)) === layout.root;
    // hg starts a hook in the repository's root, and the hook may go down from there.
    const isInside = () =>
      `${ifPresent(".", () => realPath(this.fs, "."))}${sep}`.startsWith(layout.root + sep);
    this.isInHook = this.seesPending || (!!hook && !UNLOCKED_HOOK.test(hook) && isInside());
  }

  /** Gives undefined for a missing file, because an exception costs more than the call itself. */
  lstat(path: string): Stats {
    return ifPresent(path, () => this.fs.lstatSync(path, { throwIfNoEntry: false }));
  }

  stat(path: string): Stats {
    return this.#observation ? (this.#observation.stat(path) as Stats) : this.#statAfresh(path);
  }

  /** Runs `read`, and notes what it sees of each file. */
  observe<T>(read: () => T): { outcome: () => T; observation: Observation } {
    const observation = new Observation((path) => this.#statAfresh(path));
    this.#observation = observation;
    const outcome = capture(read);
    this.#observation = undefined;
    return { outcome, observation };
  }

  /** Adds to what a read that is being observed rests on. */
  alsoCheck(isStillSo: () => boolean): void {
    this.#observation?.alsoCheck(isStillSo);
  }

  /** Reads a file. If its stamp might miss a change, an observed read compares the result later. */
  checked<T extends string | Buffer | undefined>(path: string, read: () => T): T {
    const needsCheck = this.#observation && !this.#isStampReliable(this.stat(path));
    const result = read();
    if (needsCheck) this.alsoCheck(() => asText(read()) === asText(result));
    return result;
  }

  #isStampReliable(stats: Stats): boolean {
    return this.isLocal && isSettled(stats);
  }

  #statAfresh(path: string): Stats {
    const stats = this.lstat(path);
    return stats?.isSymbolicLink() ? ifPresent(path, () => this.fs.statSync(path)) : stats;
  }

  /** The transaction's version of a file, if there is one for us to see. */
  pending(path: string, ending = ".pending"): string | undefined {
    return this.seesPending && this.stat(path + ending) ? path + ending : undefined;
  }

  inDotHg(name: string): string {
    const path = this.layout.dotHgPath + sep + name.replace("/", sep);
    return this.pending(path) ?? path;
  }

  inStore(name: string): string {
    const path = this.layout.storePath + sep + name;
    return this.pending(path) ?? path;
  }

  bytes(path: string, limitMib?: number): Buffer | undefined {
    return this.stat(path) && this.checked(path, () => readBytes(this.fs, path, limitMib));
  }

  /**
   * One byte to a character, without an editor's byte-order mark; empty if there is no such file.
   */
  text(path: string): string {
    const stats = this.stat(path);
    if (!stats) return "";
    const [stamp, known] = [stampOf(stats), this.#texts.get(path)];
    if (known?.stamp === stamp) return known.text;
    const mayKeep = this.#isStampReliable(stats);
    const raw = this.checked(path, () => readBytes(this.fs, path))?.toString("latin1") ?? "";
    const text = raw.replace(/^\xef\xbb\xbf/, "");
    if (mayKeep) this.#texts.set(path, { stamp, text });
    return text;
  }
}

const asText = (content: string | Buffer | undefined) => content?.toString("latin1");

/** Calls `read` at once. The function that it gives returns the result, or throws the error. */
export function capture<T>(read: () => T): () => T {
  try {
    const value = read();
    return () => value;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

export function damaged(path: string, problem: string): RepositoryDamagedError {
  return new RepositoryDamagedError(`${path} is corrupt or half written: ${problem}`, path);
}

/** Each line that isn't blank, with its number. */
export function numberedLines(text: string): [line: string, number: number][] {
  const lines = text.split(/\r\n|\r|\n/);
  return lines.flatMap((line, index) =>
    /[^ \t]/.test(line) ? [[line, index + 1] as [string, number]] : [],
  );
}

/** White space is ASCII only: other bytes may be part of a character. */
export function trimmed(raw: string): string {
  let end = raw.length;
  while (end > 0 && " \t\n\v\f\r".includes(raw.charAt(end - 1))) end--;
  return raw.slice(0, end).replace(/^[ \t-\r]+/, "");
}
