import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { loadConfig } from "@hgkit/config";
import { Runner } from "@hgkit/hg";
import type { Bytes, HgOptions, HgResult } from "@hgkit/hg/public";
import { quietly } from "@hgkit/system";
import { type AnyHgOptions, HgCommand, type Place } from "./command.ts";
import { HgUsageError } from "./errors.ts";
import { findHg } from "./start.ts";

/** Options of `runHg`. */
export interface RunHgOptions<Output = string> extends HgOptions<Output> {
  /** The folder that hg runs in. The default is this process's. */
  cwd?: string | URL;
}

/**
 * Runs an hg command that needs no repository, such as `init`, `clone` or `version`. It is lent no lock.
 * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError` for
 * an argument that can't work.
 */
export function runHg(
  args: readonly (string | number)[],
  options: RunHgOptions<Bytes> & { encoding: "buffer" },
): Promise<HgResult<Bytes>>;
export function runHg(
  args: readonly (string | number)[],
  options?: RunHgOptions,
): Promise<HgResult>;
export async function runHg(
  args: readonly (string | number)[],
  options: AnyHgOptions & { cwd?: string | URL } = {},
): Promise<HgResult<string | Bytes>> {
  const { cwd = "." } = options;
  const place: Place = {
    cwd: resolve(typeof cwd === "string" ? cwd : fileURLToPath(cwd)),
    isRepository: false,
    env: process.env,
    settings: loadConfig,
    runner: new Runner(),
  };
  const command = new HgCommand(place, args, options);
  try {
    // Node would report this as a program that is missing.
    if (!quietly(() => statSync(place.cwd).isDirectory()))
      throw new HgUsageError(`cannot run hg in ${place.cwd}: there is no such folder`, place.cwd);
    return await command.run({ command: [findHg(options.program, command.env)] });
  } finally {
    command.close();
  }
}
