import { join } from "node:path";
import { numberedLines, type StateFiles } from "../../disk/state-files.ts";

export function bookmarksPath(files: StateFiles): string {
  const { dotHgPath, sourcePath, requirements } = files.layout;
  if (requirements.has("bookmarksinstore")) return files.inStore("bookmarks");
  const own = join(dotHgPath, "bookmarks");
  const isShared =
    sourcePath !== dotHgPath &&
    numberedLines(files.text(join(dotHgPath, "shared"))).some(([line]) => line === "bookmarks");
  return files.pending(own) ?? (isShared ? join(sourcePath, "bookmarks") : own);
}
