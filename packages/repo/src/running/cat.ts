/** A file's contents, as hg itself gives them. */

import { CatOfOne } from "@hgkit/hg";
import type { Bytes, HgResult } from "@hgkit/hg/public";
import { throwIfAborted } from "@hgkit/system";
import { CatBatch, type CatOutcome, type CatPlace, type CatTerms } from "./cat-batch.ts";
import { HgFailedError, HgUsageError } from "./errors.ts";
import { fromTop } from "./paths.ts";
import { type FileCallOptions, sharedOf } from "./question.ts";
import { status } from "./status.ts";

type CatOptions = { rev?: string | number } & FileCallOptions;

/** The calls of `cat` in one repository. */
export class Cat {
  readonly #root: string;
  readonly #place: CatPlace;
  /** By revision, the latest batch that a call may still join. */
  readonly #open = new Map<string, CatBatch>();
  #ignoresTemplates = false;

  constructor(root: string, place: CatPlace) {
    this.#root = root;
    this.#place = place;
  }

  async read(given: string, options: CatOptions): Promise<Bytes> {
    const path = fromTop(this.#root, given);
    if (path === ".")
      throw new HgUsageError("cat takes a file, and not the top folder", this.#root);
    const rev = String(options.rev ?? ".");
    const { env, program, signal } = options;
    throwIfAborted(signal);
    const betweenHooks = () => this.#readBetweenHooks(path, rev, sharedOf(options));
    // These can bring back the user's template aliases, which could stand for a file's bytes.
    const mayHaveAliases = !!env && ("HGPLAIN" in env || "HGPLAINEXCEPT" in env);
    if (this.#ignoresTemplates || mayHaveAliases) return await betweenHooks();

    const terms = { rev, env, program, inheritedEnv: this.#place.inheritedEnv() };
    const finish = async ({ bytes, result, wasAlone, hasListed }: CatOutcome): Promise<Bytes> => {
      if (bytes) return bytes;
      if (wasAlone && hasListed) throw this.#failure(path, "it is a folder", result);
      if (result.exitCode === 0 && !hasListed) this.#ignoresTemplates = true;
      if (this.#ignoresTemplates) return await betweenHooks();
      // A command of its own gives this call its own error.
      return await new CatBatch(this.#place, terms).join({ path, finish }, signal);
    };
    return await this.#batchFor(path, terms).join({ path, finish }, signal);
  }

  #batchFor(path: string, terms: CatTerms): CatBatch {
    const open = this.#open.get(terms.rev);
    if (open?.canTake(path, terms)) return open;
    const batch: CatBatch = new CatBatch(this.#place, terms, () => {
      if (this.#open.get(terms.rev) === batch) this.#open.delete(terms.rev);
    });
    this.#open.set(terms.rev, batch);
    return batch;
  }

  async #readBetweenHooks(path: string, rev: string, options: FileCallOptions): Promise<Bytes> {
    const output = new CatOfOne();
    const onOutput = (chunk: Buffer, stream: string) => stream === "stdout" && output.hear(chunk);
    const reading = this.#place.ask("cat", () => output.args(rev, path), {
      ...options,
      encoding: "buffer",
      onOutput,
    });
    // For a folder, hg prints all its files, with nothing between them.
    const listing = status(this.#root, this.#place.ask, {
      ...options,
      paths: [path, ...standInsOf(path)],
      rev: ["null", rev],
    });
    await Promise.allSettled([reading, listing]);
    const result = await reading;
    if ((await listing).some((file) => file.path.startsWith(`${path}/`)))
      throw this.#failure(path, "it is a folder", result);
    const bytes = await output.bytes();
    if (bytes) return bytes;
    throw this.#failure(path, "the program didn't answer as hg does", result);
  }

  #failure(path: string, why: string, { stderr }: HgResult<Bytes>): HgFailedError {
    const outcome = { exitCode: 1, stdout: "", stderr };
    return new HgFailedError(`cannot cat ${path} in ${this.#root}: ${why}`, this.#root, outcome);
  }
}

/** Where largefiles would keep a path's stand-ins. Any folder above it may be a subrepository. */
function standInsOf(path: string): string[] {
  const names = path.split("/");
  return names.map((_, place) => names.toSpliced(place, 0, ".hglf").join("/"));
}
