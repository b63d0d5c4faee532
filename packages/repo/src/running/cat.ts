/** A file's contents, as hg itself gives them. */

import { CatOfOne, catFlags } from "@hgkit/hg";
import type { Bytes, CatOptions, HgResult } from "@hgkit/hg/public";
import { throwIfAborted } from "@hgkit/system";
import { CatBatch, type CatOutcome, type CatPlace, type CatTerms } from "./cat-batch.ts";
import { HgFailedError, HgUsageError } from "./errors.ts";
import { fromTop } from "./paths.ts";
import { type FileCallOptions, sharedOf } from "./question.ts";
import { status } from "./status.ts";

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

  async read(given: string, options: CatOptions & FileCallOptions): Promise<Bytes> {
    const path = fromTop(this.#root, given);
    if (path === ".")
      throw new HgUsageError("cat takes a file, and not the top folder", this.#root);
    const { env, program, signal } = options;
    throwIfAborted(signal);
    const betweenHooks = () => this.#readBetweenHooks(path, options);
    // These can bring back the user's template aliases, which could stand for a file's bytes.
    const mayHaveAliases = !!env && ("HGPLAIN" in env || "HGPLAINEXCEPT" in env);
    if (this.#ignoresTemplates || mayHaveAliases) return await betweenHooks();

    const terms = {
      flags: catFlags(options),
      env,
      program,
      inheritedEnv: this.#place.inheritedEnv(),
    };
    const finish = async ({ bytes, result, wasAlone, hasListed }: CatOutcome): Promise<Bytes> => {
      if (bytes) return bytes;
      if (wasAlone && hasListed)
        throw this.#failure(path, "it is a folder", result, "no-such-file");
      if (result.exitCode === 0 && !hasListed) this.#ignoresTemplates = true;
      if (this.#ignoresTemplates) return await betweenHooks();
      // A command of its own gives this call its own error.
      return await new CatBatch(this.#place, terms).join({ path, finish }, signal);
    };
    return await this.#batchFor(path, terms).join({ path, finish }, signal);
  }

  #batchFor(path: string, terms: CatTerms): CatBatch {
    const key = terms.flags.join();
    const open = this.#open.get(key);
    if (open?.canTake(path, terms)) return open;
    const batch: CatBatch = new CatBatch(this.#place, terms, () => {
      if (this.#open.get(key) === batch) this.#open.delete(key);
    });
    this.#open.set(key, batch);
    return batch;
  }

  async #readBetweenHooks(path: string, given: CatOptions & FileCallOptions): Promise<Bytes> {
    const options = sharedOf(given);
    const output = new CatOfOne();
    const onOutput = (chunk: Buffer, stream: string) => stream === "stdout" && output.hear(chunk);
    const reading = this.#place.ask("cat", () => output.args(catFlags(given), path), {
      ...options,
      encoding: "buffer",
      onOutput,
    });
    // For a folder, hg prints all its files, with nothing between them.
    const listing = status(this.#root, this.#place.ask, {
      ...options,
      paths: [path, ...standInsOf(path)],
      rev: ["null", given.rev ?? "."],
      hidden: !!given.hidden,
    });
    await Promise.allSettled([reading, listing]);
    const result = await reading;
    if ((await listing).some((file) => file.path.startsWith(`${path}/`)))
      throw this.#failure(path, "it is a folder", result, "no-such-file");
    const bytes = await output.bytes();
    if (bytes) return bytes;
    throw this.#failure(path, "the program didn't answer as hg does", result);
  }

  #failure(
    path: string,
    why: string,
    { stderr }: HgResult<Bytes>,
    reason = "other",
  ): HgFailedError {
    const outcome = { exitCode: 1, stdout: "", stderr };
    const message = `cannot cat ${path} in ${this.#root}: ${why}`;
    return Object.assign(new HgFailedError(message, this.#root, outcome), { reason });
  }
}

/** Where largefiles would keep a path's stand-ins. Any folder above it may be a subrepository. */
function standInsOf(path: string): string[] {
  const names = path.split("/");
  return names.map((_, place) => names.toSpliced(place, 0, ".hglf").join("/"));
}
