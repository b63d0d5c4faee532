/** The lock's two forms on disk: a dangling symlink, else a regular file with the same text. */
import { unavailable } from "./errors.ts";
import { createFile, isMissing, patiently, readStart } from "./files.ts";
import { Holder, MAX_LOCK_BYTES, parseHolder } from "./holder.ts";
import type { Site } from "./site.ts";
import { errorCode } from "./system-error.ts";

// What `readlink` says of a regular file, on POSIX, on disks without symlinks, and on Windows.
const NOT_A_SYMLINK = new Set(["EINVAL", "ENOSYS", "ENOTSUP", "EOPNOTSUPP", "UNKNOWN"]);

/** Atomically creates the lock in our name; false if it exists. */
export function createLock({ path, fs, self }: Site): boolean {
  if (self.usesSymlinks) {
    try {
      fs.symlinkSync(self.holder.text, path);
      return true;
    } catch (error) {
      if (errorCode(error) === "EEXIST") return false;
    }
  }
  return createFile(fs, path, self.holder.text);
}

/** Who the lock names, or null if there is none. */
export function readLock(site: Site): Holder | null {
  const { path, fs, self } = site;
  try {
    const text = String(patiently(() => fs.readlinkSync(path)));
    return text === self.holder.text ? self.holder : parseHolder(text);
  } catch (error) {
    if (isMissing(error)) return null;
    // Windows has no single code for "not a link", so there the file has the last word.
    if (self.usesSymlinks && !NOT_A_SYMLINK.has(errorCode(error) ?? "")) {
      throw unavailable("read the lock", path, error);
    }
  }
  const bytes = readStart(fs, path, MAX_LOCK_BYTES);
  if (bytes === null) return null;
  if (bytes === "special") return new Holder("(not a regular file)");
  return parseHolder(
    Buffer.from(bytes).toString(bytes.length > MAX_LOCK_BYTES ? "latin1" : "utf8"),
  );
}
