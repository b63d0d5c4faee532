import nodeFs, { constants } from "node:fs";
import { dirname } from "node:path";
import { getSystemErrorMap } from "node:util";
import {
  bypassingCache,
  errorCode,
  ignore,
  isMangled,
  quietly,
  retryingStale,
} from "@hgkit/system";
import { ConfigLimitError, ConfigReadError } from "./errors.ts";
import { inMib, MAX_FILE_BYTES } from "./limits.ts";
import { checkVersion } from "./versions.ts";

/** The path may be a FIFO. */
const WITHOUT_BLOCKING = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

/** The file system calls used to read configuration. `node:fs` and `memfs` both satisfy it. */
export interface ConfigFileSystem {
  openSync(path: string, flags: string | number): number;
  fstatSync(fd: number): {
    readonly uid: number | bigint;
    readonly gid: number | bigint;
    readonly size: number | bigint;
    isFIFO(): boolean;
  };
  readSync(fd: number, into: Uint8Array, offset: number, length: number, position: number): number;
  closeSync(fd: number): void;
  readdirSync(path: string): readonly unknown[];
  realpathSync(path: string): string | Uint8Array;
}

/** Options of everything that reads configuration. */
export interface ConfigOptions {
  /** The file system to use instead of `node:fs`. */
  fs?: ConfigFileSystem;
  /** The environment to use instead of `process.env`. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Whose conventions to follow: `linux`, `darwin` or `win32`. The default is this system's. */
  platform?: string;
  /** The encoding of files that aren't UTF-8 or UTF-16. The default is `HGENCODING`. */
  encoding?: string;
  /**
   * The version of your Mercurial, such as `"7.2"`, for the few answers that depend on it. Without
   * it, they are those of 6.3.
   */
  hgVersion?: string;
  /** @internal Gives the version, and is called only if an answer depends on it. */
  askHgVersion?: () => string | undefined;
  /** @internal Whether the repository was made by `hg share --relative`. */
  isRelativeShare?: boolean;
  /** @internal Called just before each file or folder is read. */
  beforeLooking?: (path: string) => void;
}

export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

/** The machine whose configuration is being read. */
export class Host {
  readonly fs: ConfigFileSystem;
  readonly platform: string;
  readonly #env: NonNullable<ConfigOptions["env"]>;

  constructor(readonly options: ConfigOptions) {
    checkVersion(options);
    this.fs = options.fs ?? nodeFs;
    this.platform = options.platform ?? process.platform;
    this.#env = options.env ?? process.env;
  }

  get isWindows(): boolean {
    return this.platform === "win32";
  }

  variable(name: string): string | undefined {
    const sameName = (key: string) => key.toUpperCase() === name.toUpperCase();
    const key = this.isWindows ? Object.keys(this.#env).find(sameName) : name;
    return key !== undefined && Object.hasOwn(this.#env, key) ? this.#env[key] : undefined;
  }

  /** The names in a folder, sorted; undefined if it isn't one that can be listed. */
  list(folder: string): string[] | undefined {
    this.options.beforeLooking?.(folder);
    const fs = bypassingCache(this.fs, dirname(folder));
    return quietly(() => fs.readdirSync(folder).map(String).sort());
  }

  /** Whether anything is at the path, even if it can't be read. */
  has(path: string): boolean {
    try {
      this.fs.closeSync(bypassingCache(this.fs, dirname(path)).openSync(path, WITHOUT_BLOCKING));
      return true;
    } catch (error) {
      ignore(error);
      return !/^(ENOENT|ENOTDIR|ENAMETOOLONG|ELOOP|ERR_)/.test(errorCode(error) ?? "");
    }
  }

  read(path: string, beforeReading?: (owner: Owner) => void): Uint8Array | undefined {
    try {
      return retryingStale(() => this.#readOnce(path, beforeReading));
    } catch (cause) {
      if (cause instanceof ConfigLimitError) throw cause;
      const isMissing = errorCode(cause) === "ENOENT";
      if (isMissing && !isMangled(path)) return undefined;
      // Node has turned bytes of a variable, or of the current folder, into U+FFFD.
      const problem = isMissing
        ? "the path isn't UTF-8, so Node can't reach it"
        : `cannot read the file: ${reasonFor(cause)}`;
      throw new ConfigReadError(problem, path, undefined, { cause });
    }
  }

  /** The owner and the bytes come from one descriptor, so that the file can't be swapped in between. */
  #readOnce(path: string, beforeReading?: (owner: Owner) => void): Uint8Array {
    this.options.beforeLooking?.(path);
    const fd = bypassingCache(this.fs, dirname(path)).openSync(path, WITHOUT_BLOCKING);
    try {
      const stats = this.fs.fstatSync(fd);
      beforeReading?.({ uid: Number(stats.uid), gid: Number(stats.gid) });
      if (stats.isFIFO()) throw new Error("it is a pipe");
      return this.#readAll(fd, Number(stats.size), path);
    } finally {
      this.fs.closeSync(fd);
    }
  }

  /** The size is only a hint: a device or a growing file has more. */
  #readAll(fd: number, size: number, path: string): Uint8Array {
    checkSize(size, path);
    let bytes = Buffer.allocUnsafe(size + 1);
    for (let length = 0; ; ) {
      const count = this.fs.readSync(fd, bytes, length, bytes.length - length, length);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
      checkSize(length, path);
      if (length === bytes.length) bytes = Buffer.concat([bytes], length * 2);
    }
  }
}

function reasonFor(error: unknown): string {
  if (errorCode(error) === "ESTALE") return "the NFS server no longer has it, ESTALE";
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.toReversed().join(", ") ?? message;
}

export function checkSize(bytes: number, path: string): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new ConfigLimitError(`the file is over the limit of ${inMib(MAX_FILE_BYTES)}`, path);
}
