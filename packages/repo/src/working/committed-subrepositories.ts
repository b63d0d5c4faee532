/**
 * A server has no working copy, and so no `.hgsub`. Any branch may be pushed to it, so every
 * committed version of that file counts. They are read without the changelog, and with no wait.
 */

import { isAbsolute, join } from "node:path";
import { parseConfig } from "@hgkit/config";
import { quietly } from "@hgkit/system";
import type { RepositoryFileSystem } from "../disk/file-system.ts";
import { LayoutTracker } from "../disk/layout.ts";
import { StateFiles } from "../disk/state-files.ts";
import { BlockReader } from "../storage/block-reader.ts";
import { CommittedFile } from "../storage/committed-file.ts";
import { parentsIn } from "./dirstate.ts";

export interface CommittedEntry {
  readonly name: string;
  readonly source: string;
  /** Whether `name` is the source, which may lie beside the repository, and not inside it. */
  readonly isSource: boolean;
  /** Whether the newest `.hgsub` has it under this name, so that its absence is worth a word. */
  readonly isExpected: boolean;
}

export function hasNoWorkingCopy(fs: RepositoryFileSystem, root: string): boolean {
  const parents = quietly(() => parentsIn(new BlockReader(fs, join(root, ".hg", "dirstate"))));
  return parents !== undefined && /^0+$/.test(parents);
}

/** Newest first. A version that can't be parsed goes to `onFault`. */
export function committedEntries(
  fs: RepositoryFileSystem,
  root: string,
  onFault: (error: unknown) => void,
): CommittedEntry[] {
  const files = new StateFiles(fs, new LayoutTracker(fs, root, false).layout, {});
  const texts = new CommittedFile(files, ".hgsub").allTexts().reverse();
  return texts.flatMap((text, age) => {
    try {
      const entries = parseConfig(Buffer.from(text, "latin1"), { source: ".hgsub" }).items("");
      return entries.flatMap(([name, source]) => [
        { name, source, isSource: false, isExpected: age === 0 },
        // hg pushes to the source, which it takes from where the parent went.
        ...(isRelativePath(source)
          ? [{ name: source, source, isSource: true, isExpected: false }]
          : []),
      ]);
    } catch (error) {
      onFault(error);
      return [];
    }
  });
}

/** As opposed to a URL, or a source of another kind, such as `[git]…`. */
function isRelativePath(source: string): boolean {
  return /^[^[:][^:]*$/.test(source) && !isAbsolute(source);
}
