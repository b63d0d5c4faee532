import { constants } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { scheduler } from "node:timers/promises";
import { errorCode, ignore } from "@hgkit/system";
import { type RepositoryFileSystem, realPath } from "../disk/file-system.ts";
import { overwriteFile } from "./overwrite-file.ts";

const MAX_LINKS = 40;
// About five seconds in all.
const MAX_RENAMES = 500;
const LONGEST_PAUSE_MS = 10;

/** The file that writing to `path` would reach, even if a symlink's target doesn't exist yet. */
export function followLinks(fs: RepositoryFileSystem, path: string): string {
  let target = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    const folder = realPath(fs, dirname(target));
    target = join(folder, basename(target));
    if (!fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target;
    const link = String(fs.readlinkSync(target));
    target = isAbsolute(link) ? link : folder + sep + link;
  }
  throw new Error("too many levels of symbolic links");
}

/** Replaces a file all at once, keeping its mode and owner. The caller holds the folder's lock. */
export async function replaceFile(
  fs: RepositoryFileSystem,
  path: string,
  bytes: Uint8Array,
): Promise<void> {
  const old = fs.lstatSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it isn't a regular file");
  // A rename needs only the folder's permission, and would get round a read-only file.
  if (old) fs.accessSync(path, constants.W_OK);
  const temporary = join(dirname(path), `.${basename(path)}.hgkit-new`);
  discard(fs, temporary);
  // Private until it has its final mode: an hgrc may hold passwords.
  const fd = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(fd, bytes);
      const made = fs.fstatSync(fd);
      if (old && (made.uid !== old.uid || made.gid !== old.gid)) keepOwner(fs, fd, old);
      if (!old && Number(made.uid) === 0) giveToFoldersOwner(fs, fd, path);
      if (old) fs.fchmodSync(fd, Number(old.mode) & 0o7777);
      fs.fsyncSync(fd);
    } finally {
      fs.closeSync(fd);
    }
    await renameOver(fs, temporary, path);
  } catch (error) {
    discard(fs, temporary);
    if (!old || errorCode(error) !== "EBUSY") throw error;
    overwriteFile(fs, path, bytes);
  }
}

/** Windows refuses for as long as a reader has the file open. */
async function renameOver(fs: RepositoryFileSystem, from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      const isPassing =
        process.platform === "win32" && /^E(PERM|BUSY|ACCES)$/.test(errorCode(error) ?? "");
      if (!isPassing) throw error;
      if (tries === MAX_RENAMES) throw new Error("another program keeps it open", { cause: error });
      await scheduler.wait(Math.min(tries, LONGEST_PAUSE_MS));
    }
  }
}

/** hg ignores a repository's hgrc that is root's, as `sudo` would leave it. */
function giveToFoldersOwner(fs: RepositoryFileSystem, fd: number, path: string): void {
  const { uid, gid } = fs.statSync(dirname(path));
  try {
    if (Number(uid) !== 0) fs.fchownSync(fd, Number(uid), Number(gid));
  } catch (error) {
    // The edit then comes with a warning.
    ignore(error);
  }
}

function keepOwner(
  fs: RepositoryFileSystem,
  fd: number,
  old: Record<"uid" | "gid", number | bigint>,
): void {
  try {
    fs.fchownSync(fd, Number(old.uid), Number(old.gid));
  } catch (cause) {
    throw new Error("its owner and group can't be kept, and hg's trust depends on them", { cause });
  }
}

function discard(fs: RepositoryFileSystem, path: string): void {
  try {
    fs.unlinkSync(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
}
