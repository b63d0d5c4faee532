import { capture, type StateFiles } from "../../disk/state-files.ts";
import { NULL_NODE } from "../../storage/entries.ts";
import { isNarrowedOut } from "../../storage/narrow.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { Tag } from "../answers.ts";
import { Memo } from "../memo.ts";
import type { Visibility } from "../visibility/visibility.ts";
import { readGlobalTags, type TagValues, withTags } from "./hgtags.ts";
import { byName, type NameFile, parseNameFile } from "./name-file.ts";

class Memos {
  readonly local = new Memo<NameFile>();
  readonly global = new Memo<TagValues>();
  readonly all = new Memo<TagValues>();
  readonly list = new Memo<Tag[]>();
}

/** The committed tags, with `.hg/localtags` on top. */
export class Tags {
  readonly #memos: Memos;
  readonly #isLeftOut: () => boolean;
  readonly #localText: () => [text: string, path: string];

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
    readonly visibility: Visibility,
    previous?: Tags,
  ) {
    this.#memos = previous ? previous.#memos : new Memos();
    this.#isLeftOut = capture(() => isNarrowedOut(files, ".hgtags"));
    const path = files.inDotHg("localtags");
    this.#localText = capture(() => [files.text(path), path]);
  }

  get local(): NameFile {
    const [text, path] = this.#localText();
    return this.#memos.local.get([text, path], () => parseNameFile(text, path));
  }

  /** What the tags rest on, besides the visible heads. */
  get sources(): unknown[] {
    return [this.#localText(), this.#isLeftOut()];
  }

  revOf(name: string): number | undefined {
    const node = this.#values.get(name)?.node;
    const rev = node?.length === NULL_NODE.length ? this.snapshot.revOf(node) : undefined;
    return rev === undefined || rev < 0 || this.visibility.hidden.has(rev) ? undefined : rev;
  }

  /** Newest first, with `tip`. */
  list(): readonly Tag[] {
    if (this.local.damage) throw this.local.damage;
    return this.#memos.list.get([this.#values, this.visibility.hidden], () => {
      const found = [...this.#values].flatMap(([name, { node, local }]) => {
        const rev = name === "tip" ? undefined : this.revOf(name);
        return rev === undefined ? [] : [{ name, rev, node, local }];
      });
      const { tip } = this.visibility;
      found.push({ name: "tip", rev: tip, node: this.snapshot.entries.hex(tip), local: false });
      return found.sort((a, b) => b.rev - a.rev || byName(b, a));
    });
  }

  get #values(): TagValues {
    const { snapshot, files, local } = this;
    const { heads } = this.visibility;
    const isLeftOut = this.#isLeftOut();
    const global = this.#memos.global.get([heads, isLeftOut], () =>
      isLeftOut ? new Map() : readGlobalTags(snapshot, heads, files),
    );
    return this.#memos.all.get([global, local], () => {
      const known = local.lines.filter(
        ({ name }) => snapshot.revOf(local.nodes.get(name) as string) !== undefined,
      );
      return withTags(global, known, true);
    });
  }
}
