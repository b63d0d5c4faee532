/**
 * The file that `$HGKIT_RC` names. It lies beside the wrapper's folder, and not in it: hg aborts on an
 * include that it may not read, and a script may run hg as another user.
 */

import fs from "node:fs";
import { join } from "node:path";
import { quietly, succeeds } from "@hgkit/system";

const SUFFIX = ".rc";

export const hgrcOf = (folder: string) => folder + SUFFIX;

/** The folder of such a file. Any other path stays as it is. */
export const folderOf = (path: string) =>
  path.endsWith(SUFFIX) ? path.slice(0, -SUFFIX.length) : path;

/** Lists the files of inner wrappers that have ended, which go with this one's. */
const leftoversIn = (folder: string) => join(folder, "inner-hgrcs");

/** It loads the extensions, and those of the wrapper around this one. */
export function writeHgrc(
  folder: string,
  extensions: readonly string[],
  outer: string | undefined,
): void {
  const include = outer && !/[\r\n]/.test(outer) ? [`%include ${outer}`] : [];
  fs.writeFileSync(hgrcOf(folder), [...include, "[extensions]", ...extensions, ""].join("\n"), {
    flag: "wx",
  });
  fs.chmodSync(hgrcOf(folder), 0o644);
}

/** A job may outlive this wrapper and not the one around it. For that job's sake, the first line stays. */
export function retireHgrc(folder: string): void {
  const read = (path: string) => quietly(() => fs.readFileSync(path, "utf8")) ?? "";
  const own = hgrcOf(folder);
  const [include = "", outer] = /^%include (.*)\n/.exec(read(own)) ?? [];
  const all = [own, ...read(leftoversIn(folder)).split("\n").filter(Boolean)];
  const handOver = () => {
    fs.truncateSync(own, Buffer.byteLength(include));
    fs.appendFileSync(leftoversIn(folderOf(outer as string)), `${all.join("\n")}\n`);
  };
  if (outer && succeeds(handOver)) return;
  for (const path of all) quietly(() => fs.unlinkSync(path));
}
