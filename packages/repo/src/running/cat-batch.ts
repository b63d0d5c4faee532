/** Calls of `cat` that wait together, and so go in one command. */

import { isDeepStrictEqual } from "node:util";
import { CatOfMany } from "@hgkit/hg";
import type { Bytes, HgResult } from "@hgkit/hg/public";
import { onAbort } from "@hgkit/system";
import { OpenSection } from "../locking/sections.ts";
import { MAX_PATTERNS_LENGTH } from "./paths.ts";
import type { Ask } from "./question.ts";
import type { Environment } from "./start.ts";

const ANY_EXIT_CODE = Array.from({ length: 256 }, (_, code) => code);
const LENGTH_AROUND_A_PATH = " path:".length;

/** What the calls of one batch have in common. */
export interface CatTerms {
  readonly flags: readonly string[];
  readonly env: Environment | undefined;
  readonly program: string | undefined;
  readonly inheritedEnv: Environment;
}

export interface CatOutcome {
  readonly bytes: Bytes | undefined;
  readonly result: HgResult<Bytes>;
  /** Whether the command was for this path only, so that all that it said is about it. */
  readonly wasAlone: boolean;
  readonly hasListed: boolean;
}

/** What `cat` needs of its repository. */
export interface CatPlace {
  readonly ask: Ask;
  inheritedEnv(): Environment;
  inOneTurn(work: () => Promise<void>, signal: AbortSignal): Promise<void>;
}

interface Call {
  readonly path: string;
  /** Makes the call's answer, for which it may run more commands. */
  readonly finish: (outcome: CatOutcome) => Promise<Bytes>;
  answer?: Promise<Bytes>;
}

export class CatBatch {
  readonly #terms: CatTerms;
  readonly #calls = new Set<Call>();
  readonly #output = new CatOfMany((path) => this.#isWanted(path));
  readonly #stop = new AbortController();
  readonly #finished: Promise<void>;
  readonly #section = OpenSection.caller();
  readonly #sectionsMade: number;
  readonly #givenOut = new Set<Buffer>();
  #length = 0;
  /** Set once the command's turn has come. */
  #paths: Set<string> | undefined;

  /** `onClosed` hears when no more calls can join. */
  constructor(place: CatPlace, terms: CatTerms, onClosed = () => {}) {
    this.#terms = { ...terms, env: terms.env && { ...terms.env } };
    const run = () => this.#run(place.ask, onClosed);
    this.#finished = place.inOneTurn(run, this.#stop.signal).finally(onClosed);
    this.#sectionsMade = OpenSection.made;
  }

  canTake(path: string, terms: CatTerms): boolean {
    const section = OpenSection.caller();
    // Under a lock, calls run in the order that they were made in, so none may have come between.
    const isNext =
      section === this.#section && (!section || OpenSection.made === this.#sectionsMade);
    const hasRoom = !this.#stop.signal.aborted && this.#length + path.length <= MAX_PATTERNS_LENGTH;
    return isNext && hasRoom && isDeepStrictEqual(terms, this.#terms);
  }

  /** The last call that is cancelled ends hg, and rejects once that has ended. The others just leave. */
  join(call: Call, signal: AbortSignal | undefined): Promise<Bytes> {
    this.#calls.add(call);
    this.#length += call.path.length + LENGTH_AROUND_A_PATH;
    return new Promise((resolve, reject) => {
      const leave = () => {
        this.#calls.delete(call);
        if (this.#calls.size > 0) reject(signal?.reason);
        else this.#stop.abort(signal?.reason);
      };
      const stopListening = signal && onAbort(signal, leave);
      const settle = () => (call.answer ? resolve(call.answer) : reject(signal?.reason));
      this.#finished.then(settle, reject).finally(stopListening);
    });
  }

  async #run(ask: Ask, onClosed: () => void): Promise<void> {
    const { flags, env, program, inheritedEnv } = this.#terms;
    const args = () => {
      this.#paths ??= new Set(Array.from(this.#calls, ({ path }) => path));
      onClosed();
      return this.#output.args(flags, this.#paths);
    };
    const exitCodes = () => (this.#onlyPath === undefined ? ANY_EXIT_CODE : [0]);
    const options: Parameters<Ask>[2] = {
      ...(env && { env }),
      ...(program && { program }),
      encoding: "buffer",
      signal: this.#stop.signal,
      onOutput: (chunk, stream) => stream === "stdout" && this.#output.hear(chunk),
      get exitCodes() {
        return exitCodes();
      },
    };
    const result = await ask("cat", args, options, inheritedEnv);
    for (const call of this.#calls) call.answer = call.finish(this.#outcomeFor(call.path, result));
    await Promise.allSettled(Array.from(this.#calls, ({ answer }) => answer));
  }

  get #onlyPath(): string | undefined {
    const [first] = this.#paths ?? [];
    return this.#paths?.size === 1 ? first : undefined;
  }

  /** hg may spell a lone path otherwise, as on a disk that ignores case. */
  #isWanted(path: string): boolean {
    const only = this.#onlyPath;
    return only === undefined ? !!this.#paths?.has(path) : !path.startsWith(`${only}/`);
  }

  #outcomeFor(path: string, result: HgResult<Bytes>): CatOutcome {
    const { files, hasListed } = this.#output;
    const wasAlone = this.#onlyPath !== undefined;
    const [found] = wasAlone && files.size === 1 ? files.values() : [files.get(path)];
    // Each call may change its own bytes.
    const bytes = found && this.#givenOut.has(found) ? Buffer.from(found) : found;
    if (found) this.#givenOut.add(found);
    return { bytes, result, wasAlone, hasListed };
  }
}
