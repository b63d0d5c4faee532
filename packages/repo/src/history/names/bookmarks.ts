import { join, sep } from "node:path";
import { capture, numberedLines, type StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { readName } from "../../working/state.ts";
import type { Bookmark } from "../answers.ts";
import { Memo } from "../memo.ts";
import { byName, type NameFile, parseNameFile } from "./name-file.ts";

export class Bookmarks {
  readonly #parsed: Memo<NameFile>;
  /** The file as it was when the history was read. */
  readonly capturedText: () => string;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    previous?: Bookmarks,
  ) {
    this.#parsed = previous ? previous.#parsed : new Memo();
    this.capturedText = capture(() => this.readText());
  }

  get captured(): NameFile {
    return this.parse(this.capturedText());
  }

  /** The file as it is now. */
  readText(): string {
    return this.files.text(bookmarksPath(this.files));
  }

  list(): Bookmark[] {
    const { nodes, damage } = this.captured;
    if (damage) throw damage;
    const active = nodes.size > 0 ? readName(this.files, "bookmarks.current") : undefined;
    const known = [...nodes].flatMap(([name, node]) => {
      const rev = this.snapshot.revOf(node);
      return rev === undefined ? [] : [{ name, rev, node, active: name === active }];
    });
    return known.sort(byName);
  }

  active(): string | null {
    const name = readName(this.files, "bookmarks.current");
    if (name === "") return null;
    const { nodes, damage } = this.captured;
    if (damage) throw damage;
    const node = nodes.get(name);
    return node !== undefined && this.snapshot.revOf(node) !== undefined ? name : null;
  }

  parse(text: string): NameFile {
    return this.#parsed.get([text], () => parseNameFile(text, bookmarksPath(this.files)));
  }
}

export function bookmarksPath(files: StateFiles): string {
  const { dotHgPath, sourcePath, requirements } = files.layout;
  if (requirements.has("bookmarksinstore")) return files.inStore("bookmarks");
  const own = `${dotHgPath}${sep}bookmarks`;
  const isShared =
    sourcePath !== dotHgPath &&
    numberedLines(files.text(join(dotHgPath, "shared"))).some(([line]) => line === "bookmarks");
  return files.pending(own) ?? (isShared ? join(sourcePath, "bookmarks") : own);
}
