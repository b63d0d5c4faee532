import { join, sep } from "node:path";
import { capture, numberedLines, type StateFiles } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { readName } from "../../working/state.ts";
import type { Bookmark } from "../answers.ts";
import { Memo } from "../memo.ts";
import { byName, type NameFile, parseNameFile } from "./name-file.ts";

export class Bookmarks {
  readonly #parsed: Memo<NameFile>;
  readonly #text: () => string;
  #latest: string | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    readonly steadily: (read: () => string) => string,
    previous?: Bookmarks,
  ) {
    this.#parsed = previous ? previous.#parsed : new Memo();
    this.#text = capture(() => files.text(bookmarksPath(files)));
  }

  /** The file as it was when the history was read. */
  get captured(): NameFile {
    return this.#parse(this.#text());
  }

  /**
   * The file's current content. If it has changed, we wait for any writer to finish: a rollback,
   * for one, removes the file for a moment.
   */
  read(): NameFile {
    const readText = () => this.files.text(bookmarksPath(this.files));
    this.#latest ??= this.#text();
    if (readText() !== this.#latest) this.#latest = this.steadily(readText);
    return this.#parse(this.#latest);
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

  #parse(text: string): NameFile {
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
