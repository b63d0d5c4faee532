import { join } from "node:path";
import { numberedLines, type StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { readName } from "../../working/state.ts";
import type { Bookmark } from "../answers.ts";
import { Memo } from "../memo.ts";
import { byName, type NameFile, parseNameFile } from "./name-file.ts";

export class Bookmarks {
  readonly #parsed: Memo<NameFile>;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    previous?: Bookmarks,
  ) {
    this.#parsed = previous ? previous.#parsed : new Memo();
  }

  /** The file as it is now. */
  read(): NameFile {
    const path = bookmarksPath(this.files);
    const text = this.files.text(path);
    return this.#parsed.get([text, path], () => parseNameFile(text, path));
  }

  list(): Bookmark[] {
    const { nodes, damage } = this.read();
    if (damage) throw damage;
    const active = nodes.size > 0 ? readName(this.files, "bookmarks.current") : undefined;
    const known = [...nodes].flatMap(([name, node]) => {
      const rev = this.snapshot.revOf(node);
      return rev === undefined ? [] : [{ name, rev, node, active: name === active }];
    });
    return known.sort(byName);
  }

  active(): string | null {
    if (readName(this.files, "bookmarks.current") === "") return null;
    return this.list().find(({ active }) => active)?.name ?? null;
  }
}

function bookmarksPath(files: StateFiles): string {
  const { dotHgPath, sourcePath, requirements } = files.layout;
  if (requirements.has("bookmarksinstore")) return files.inStore("bookmarks");
  const own = join(dotHgPath, "bookmarks");
  const isShared =
    sourcePath !== dotHgPath &&
    numberedLines(files.text(join(dotHgPath, "shared"))).some(([line]) => line === "bookmarks");
  return files.pending(own) ?? (isShared ? join(sourcePath, "bookmarks") : own);
}
