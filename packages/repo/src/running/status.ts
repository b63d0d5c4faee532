/** The files' status, as hg itself gives it. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { makePrivateFolder, parseStatus, removeFolder, statusArguments } from "@hgkit/hg";
import type { FileStatus, StatusOptions } from "@hgkit/hg/public";
import { unavailable } from "@hgkit/lock";
import { HgUsageError } from "./errors.ts";
import { fromTop, MAX_PATTERNS_LENGTH } from "./paths.ts";
import { type Ask, type FileCallOptions, sharedOf } from "./question.ts";

export async function status(
  root: string,
  ask: Ask,
  options: StatusOptions & FileCallOptions,
): Promise<FileStatus[]> {
  const { paths } = options;
  if (paths !== undefined && !Array.isArray(paths))
    throw new HgUsageError("give the paths as a list", root);
  // No pattern at all would mean every file.
  if (paths?.length === 0) return [];
  const patterns = paths?.map((path) => `path:${fromTop(root, path)}`) ?? [];
  const askFor = async (words: string[]) => {
    const args = [...statusArguments(options), ...words];
    return parseStatus(
      String(
        (await ask("status", () => args, { ...sharedOf(options), encoding: "buffer" })).stdout,
      ),
    );
  };
  if (patterns.join().length <= MAX_PATTERNS_LENGTH) return await askFor(patterns);
  const fallback = join(root, ".hg");
  const folder = makePrivateFolder({ purpose: "files", fallback, failure: unavailable });
  try {
    writeFileSync(join(folder, "patterns"), patterns.join("\0"));
    return await askFor([`listfile0:${join(folder, "patterns")}`]);
  } finally {
    removeFolder(folder);
  }
}
