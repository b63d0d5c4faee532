/** A file's status and contents, as hg itself gives them. */

import { mkdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, sep } from "node:path";
import { makePrivateFolder, parseStatus, removeFolder, statusArguments } from "@hgkit/hg";
import type { Bytes, FileStatus, HgOptions, HgResult, StatusOptions } from "@hgkit/hg/public";
import { unavailable } from "@hgkit/lock";
import { quietly } from "@hgkit/system";

import { HgFailedError, HgUsageError } from "./errors.ts";

/** Well within the 32,767 characters that Windows allows a command line. */
const MAX_PATTERNS_LENGTH = 4000;

/** The options that `repo.status` and `repo.cat` share with `repo.hg`. */
export type FileCallOptions = Pick<HgOptions, "env" | "program" | "signal">;

export type RunHg = (
  args: string[],
  options: FileCallOptions,
  keepsRepository?: boolean,
) => Promise<HgResult>;

export async function status(
  root: string,
  run: RunHg,
  options: StatusOptions & FileCallOptions,
): Promise<FileStatus[]> {
  const { paths, change, rev } = options;
  if (paths !== undefined && !Array.isArray(paths))
    throw new HgUsageError("give the paths as a list", root);
  // No pattern at all would mean every file.
  if (paths?.length === 0) return [];
  const patterns = paths?.map((path) => `path:${fromTop(root, path)}`) ?? [];
  const ask = async (words: string[]) => {
    const args = [...statusArguments(options), ...words];
    const isOfWorkingCopy = change === undefined && rev === undefined;
    return parseStatus((await run(args, sharedOf(options), isOfWorkingCopy)).stdout);
  };
  if (patterns.join().length <= MAX_PATTERNS_LENGTH) return await ask(patterns);
  return await inTemporaryFolder(root, (folder) => {
    writeFileSync(join(folder, "patterns"), patterns.join("\0"));
    return ask([`listfile0:${join(folder, "patterns")}`]);
  });
}

/** Through a file, since a hook or an extension may print too. */
export async function cat(
  root: string,
  run: RunHg,
  given: string,
  options: { rev?: string | number } & FileCallOptions,
): Promise<Bytes> {
  const path = fromTop(root, given);
  if (path === ".") throw new HgUsageError("cat takes a file, and not the top folder", root);
  return await inTemporaryFolder(root, async (folder) => {
    // The largefiles extension puts a large file under `.hglf`, and makes no folders.
    const copies = ["", ".hglf"].map((inner) => join(folder, "files", inner, path));
    for (const copy of copies) quietly(() => mkdirSync(dirname(copy), { recursive: true }));
    const output = `--output=${join(folder, "files", "%p")}`;
    const args = ["cat", `--rev=${options.rev ?? "."}`, output, `path:${path}`];
    const result = await run(args, sharedOf(options));
    const copy = copies.find((each) => quietly(() => statSync(each).isFile()));
    if (copy) return readFileSync(copy);
    throw new HgFailedError(`cannot cat ${path} in ${root}: it is a folder`, root, {
      ...result,
      exitCode: 1,
    });
  });
}

function sharedOf({ env, program, signal }: FileCallOptions): FileCallOptions {
  return { ...(env && { env }), ...(program && { program }), ...(signal && { signal }) };
}

/** The path as hg has it, or `.` for the top folder. */
function fromTop(root: string, given: string): string {
  if (typeof given !== "string" || given.includes("\0"))
    throw new HgUsageError("a path must be a text without NUL", root);
  const inside = isAbsolute(given) ? relativeToRoot(root, given) : given;
  const path = posix.normalize(inside.replaceAll(sep, "/")).replace(/(?<=.)\/$/, "");
  if (/^\.\.(\/|$)/.test(path) || isAbsolute(path))
    throw new HgUsageError(`${given} isn't inside the repository in ${root}`, given);
  return path;
}

/** The root is a real path, but an editor may know it through a symlink. */
function relativeToRoot(root: string, path: string): string {
  for (let folder = path; !path.startsWith(root + sep) && folder !== dirname(folder); ) {
    if (quietly(() => realpathSync.native(folder)) === root) return relative(folder, path);
    folder = dirname(folder);
  }
  return relative(root, path);
}

async function inTemporaryFolder<T>(root: string, use: (folder: string) => Promise<T>): Promise<T> {
  const fallback = join(root, ".hg");
  const folder = makePrivateFolder({ purpose: "files", fallback, failure: unavailable });
  try {
    return await use(folder);
  } finally {
    removeFolder(folder);
  }
}
