/**
 * A loan's private folder: the extension, a wrapper named `hg` that loads it, and `loan.json`, the
 * record of which locks are lent.
 */
import fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { quietly, thisProcess, unavailable } from "@hgkit/lock";

/** `borrow.py`. The build fills this in, so that a program's bundle needs no other file. */
declare const BORROW_SOURCE: string;

const IS_WINDOWS = process.platform === "win32";
const WRAPPER = IS_WINDOWS ? "hg.cmd" : "hg";

export class LoanFolder {
  readonly path: string;
  readonly wrapper: string;
  /** The arguments that make an hg a borrower. */
  readonly flags: string[];

  /**
   * `hgOnPath` is the one that the wrapper hides. `fallback` is for a machine whose temporary
   * folders can't hold a program.
   */
  constructor(hg: string, hgOnPath: string | undefined, fallback: string) {
    const parents = [tmpdir(), "/tmp", fallback];
    let path: string | undefined;
    for (const parent of parents) path ??= quietly(() => makeIn(parent));
    if (path === undefined) {
      const why = new Error("none can be written, run programs, and be put on PATH; set TMPDIR");
      throw unavailable("lend the locks through", parents.join(", "), why);
    }
    this.path = path;
    this.wrapper = join(path, WRAPPER);
    const extension = join(path, "borrow.py");
    // A name of its own, so that an hg can borrow from several lenders.
    this.flags = ["--config", `extensions.${basename(path).replace(/\W/g, "_")}=${extension}`];
    try {
      fs.writeFileSync(extension, BORROW_SOURCE);
      fs.writeFileSync(this.wrapper, wrapperFor([hg, ...this.flags], hgOnPath));
    } catch (error) {
      removeFolder(path);
      throw unavailable("lend the locks through", path, error);
    }
  }

  /** Atomically, since a borrower may be reading. */
  writeRecord(record: object): void {
    const draft = join(this.path, "loan.draft");
    fs.writeFileSync(draft, JSON.stringify(record));
    fs.renameSync(draft, join(this.path, "loan.json"));
  }
}

export function withdraw(folder: string): void {
  try {
    fs.renameSync(join(folder, "loan.json"), join(folder, "withdrawn.json"));
  } catch {
    // It has been withdrawn already, or the rename failed. Without `withdrawn.json`, even a
    // borrower that is halfway can take no further lock.
    fs.rmSync(join(folder, "loan.json"), { force: true });
  }
}

export function removeFolder(folder: string): void {
  quietly(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
}

function makeIn(parent: string): string | undefined {
  // hg expands variables in an extension's path.
  if ([delimiter, "$", "%"].some((character) => parent.includes(character))) return undefined;
  const { host, namespace } = thisProcess().holder;
  const prefix = `hgkit-loan-${`${host}${namespace}`.replace(/\W/g, "")}-`;
  sweep(parent, prefix);
  const path = fs.mkdtempSync(join(fs.realpathSync(parent), `${prefix}${process.pid}-`));
  const canRun = quietly(() => {
    fs.writeFileSync(join(path, WRAPPER), "", { mode: 0o700 });
    fs.accessSync(join(path, WRAPPER), fs.constants.X_OK);
    return true;
  });
  return canRun ? path : void removeFolder(path);
}

/**
 * Clears up after lenders that were killed. A borrower that still runs has read all that it needs.
 */
function sweep(parent: string, prefix: string): void {
  for (const name of quietly(() => fs.readdirSync(parent)) ?? []) {
    const pid = name.startsWith(prefix) && Number.parseInt(name.slice(prefix.length), 10);
    if (pid && !thisProcess().isAlive(pid)) removeFolder(join(parent, name));
  }
}

function wrapperFor(words: string[], hgOnPath: string | undefined): string {
  if (IS_WINDOWS)
    return `@${words.map((word) => `"${word.replaceAll("%", "%%")}"`).join(" ")} %*\r\n`;
  const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;
  const quoted = words.map(quote);
  // The program may be a script that passes its arguments to `hg`, which is now this wrapper.
  const passOn = hgOnPath
    ? `exec ${quote(hgOnPath)} "$@"`
    : 'echo "hg is not on PATH" >&2; exit 127';
  const again = `case "$*" in *${quoted.at(-1)}*) ${passOn} ;; esac`;
  // hg refuses any further argument in the form that an ssh server uses.
  const unchanged = `[ "$3 $4" = "serve --stdio" ] && exec ${quoted[0]} "$@"`;
  return `#!/bin/sh\n${again}\n${unchanged}\nexec ${quoted.join(" ")} "$@"\n`;
}
