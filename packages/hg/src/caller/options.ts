/** What a caller may say about one hg command, and what it gets back. */

/** Node's `Buffer`, or `Uint8Array` in a project that has no types for Node. */
export type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer Made } }
  ? Made
  : Uint8Array;

/** Options for one hg command. `Output` is text, or bytes with `encoding: "buffer"`. */
export interface HgOptions<Output = string> {
  /** Variables to add to this process's own. One that is `undefined` is taken away. */
  env?: Record<string, string | undefined>;
  /** The real hg: a path, or a name to look for on `PATH`. The default is `hg`. */
  program?: string;
  /**
   * Ends hg with SIGTERM. Once it has ended, the call rejects with the signal's reason. hg may have
   * committed before that, and an update or a merge stays half done.
   */
  signal?: AbortSignal;
  /** With `"buffer"`, `stdout` and the chunks of `onOutput` are hg's exact bytes. */
  encoding?: Output extends string ? "utf8" : "buffer";
  /** What hg reads as its input. A stream is closed when the command has ended. */
  input?: string | Uint8Array | AsyncIterable<string | Uint8Array>;
  /** The exit codes that aren't an error. The default is `[0]`. */
  exitCodes?: readonly number[];
  /**
   * Gets the output as it comes. If it returns a promise, hg waits for that. The result then keeps
   * only the last 16 MiB of each stream. Without it, over 512 MiB on one stream is an error.
   */
  onOutput?: (chunk: Output, stream: "stdout" | "stderr") => unknown;
  /** Gets each step that hg's progress bar would show. */
  onProgress?: (progress: HgProgress) => unknown;
  /** Answers hg's questions. `""` takes the default, and `undefined` makes hg give up. */
  onPrompt?: (prompt: HgPrompt) => string | undefined | PromiseLike<string | undefined>;
}

/** How an hg command ended, and all that it printed. */
export interface HgResult<Output = string> {
  readonly stdout: Output;
  readonly stderr: string;
  readonly exitCode: number;
  /** Whether the start of the output was dropped, which happens only with `onOutput`. */
  readonly truncated: boolean;
}

/** One step of a command's work. */
export interface HgProgress {
  /** What hg is working through, such as `changesets`. */
  readonly topic: string;
  readonly position: number;
  /** Null if hg doesn't know it. */
  readonly total: number | null;
  /** What is counted, such as `files`. It may be empty. */
  readonly unit: string;
  /** The one that hg is at, such as a file's name. It may be empty. */
  readonly item: string;
}

/** A question that hg would ask at a terminal. */
export interface HgPrompt {
  readonly question: string;
  /** Whether the answer is a password, which is then masked in all that hg prints. */
  readonly password: boolean;
  /** What an empty answer stands for. */
  readonly default: string | null;
  /** The answers that hg accepts, if it has a list of them. */
  readonly choices?: readonly { readonly answer: string; readonly label: string }[];
  /** The server that asks for a user name or a password. A subrepository's may be on another host. */
  readonly url?: string;
}
