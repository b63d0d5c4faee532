import type { Bytes, HgOptions, HgResult } from "@hgkit/hg/public";
import type { Environment } from "./start.ts";

/** The options that `repo.status` and `repo.cat` share with `repo.hg`. */
export type FileCallOptions = Pick<HgOptions, "env" | "program" | "signal">;

/** Runs one of hgkit's own commands. Its arguments are asked for once its turn has come. */
export type Ask = (
  name: string,
  args: () => readonly string[],
  options: HgOptions<Bytes> & { encoding: "buffer" },
  inheritedEnv?: Environment,
) => Promise<HgResult<Bytes>>;

export function sharedOf({ env, program, signal }: FileCallOptions): FileCallOptions {
  return { ...(env && { env }), ...(program && { program }), ...(signal && { signal }) };
}
