/** Reads a top-level file whose name starts with a dot, as it was committed. */
import { join } from "node:path";
import { RepositoryDamagedError, RepositoryError } from "../disk/errors.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { NULL_NODE } from "./entries.ts";
import { fileStorageRefusal } from "./requirements.ts";
import { Revlog } from "./revlog.ts";
import { TEXT_LIMIT_MIB } from "./snapshot.ts";

const MANIFEST_LIMIT_MIB = 512;
/** These store a leading dot as `~2e`. The file index does so without listing `dotencode`. */
const ENCODE_DOTS = ["dotencode", "fileindex-v1", "exp-fileindex-v1"];
const PLAIN_ENCODING = "exp-very-fragile-and-unsafe-plain-store-encoding";
const METADATA_MARK = "\x01\n";

export class CommittedFile {
  constructor(
    readonly files: StateFiles,
    readonly name: string,
  ) {}

  /** The file's node in each of these manifests, or the null node where it is absent. */
  nodesIn(manifests: string[]): string[] {
    return this.#using("00manifest.i", "00manifest.i.s", MANIFEST_LIMIT_MIB, (revlog) => {
      const nodes = new Map<string, string>();
      // Oldest first, so that one text is often on the way to the next.
      for (const [manifest, rev] of [...revlog.revsOf(manifests.filter(isReal))].reverse()) {
        nodes.set(manifest, this.#nodeIn(revlog.text(rev)));
      }
      return manifests.map((manifest) => nodes.get(manifest) ?? NULL_NODE);
    });
  }

  /** Its text at each of these nodes, one byte to a character. */
  texts(nodes: string[]): string[] {
    return this.#textsAt((revlog) => {
      const revs = revlog.revsOf(nodes);
      return nodes.map((node) => revs.get(node) as number);
    });
  }

  /** The same for each version that it has had, oldest first. */
  allTexts(): string[] {
    return this.#textsAt(({ length }) => Array.from({ length }, (_, rev) => rev));
  }

  #textsAt(choose: (revlog: Revlog) => number[]): string[] {
    const { requirements } = this.files.layout;
    const isEncoded =
      requirements.has("store") &&
      !requirements.has(PLAIN_ENCODING) &&
      ENCODE_DOTS.some((name) => requirements.has(name));
    const stored = isEncoded ? this.name.replace(".", "~2e") : this.name;
    return this.#using(`data/${stored}.i`, `data-s/${stored}.i`, TEXT_LIMIT_MIB, (revlog) => {
      return choose(revlog).map((rev) => {
        const text = revlog.text(rev).toString("latin1");
        return text.startsWith(METADATA_MARK)
          ? text.slice(text.indexOf(METADATA_MARK, 2) + 2)
          : text;
      });
    });
  }

  #nodeIn(manifest: Buffer): string {
    const key = `${this.name}\0`;
    const isFirst = manifest.toString("latin1", 0, key.length) === key;
    const start = isFirst ? 0 : manifest.indexOf(`\n${key}`) + 1;
    if (!isFirst && start === 0) return NULL_NODE;
    const [, node, flag] =
      /^(\w{40})(.?)/.exec(
        manifest.toString("latin1", start + key.length, start + key.length + 41),
      ) ?? [];
    if (node) return flag === "t" ? NULL_NODE : node;
    const path = join(this.files.layout.storePath, "00manifest.i");
    throw new RepositoryDamagedError(`${path} has a bad line for ${this.name}`, path);
  }

  /**
   * Every text is checked against its node, so it is safe to try a store in a newer format. If the
   * read fails, the error names that format.
   *
   * A transaction that splits an inline revlog keeps the new index as `splitFile` until it closes.
   */
  #using<T>(file: string, splitFile: string, limitMib: number, use: (revlog: Revlog) => T): T {
    let revlog: Revlog | undefined;
    try {
      const { fs, layout } = this.files;
      const path = join(layout.storePath, file);
      const index = this.files.pending(join(layout.storePath, splitFile), "") ?? path;
      revlog = Revlog.open(fs, index, limitMib, path.replace(/i$/, "d"));
      return use(revlog);
    } catch (error) {
      throw (
        (error instanceof RepositoryError &&
          fileStorageRefusal(this.files.layout, this.name, error)) ||
        error
      );
    } finally {
      revlog?.close();
    }
  }
}

export const isReal = (node: string) => node !== NULL_NODE;
