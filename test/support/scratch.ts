import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** A process that the test has orphaned may still be writing. Node's own retries don't list a folder anew. */
function removeWhole(folder, triesLeft = 100) {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    if (error.code !== "ENOTEMPTY" || triesLeft === 0) throw error;
    removeWhole(folder, triesLeft - 1);
  }
}

/** A folder that goes when the test ends, holding `files`. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "hgkit-")));
  onTestFinished(() => removeWhole(folder));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Enough of a repository for hgkit, made without hg. */
export function bareRepository(files = {}) {
  return scratch({ ".hg/requires": "revlogv1\nstore\n", ".hg/store/fncache": "", ...files });
}
