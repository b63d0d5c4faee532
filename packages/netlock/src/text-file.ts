import { isUtf8 } from "node:buffer";
import { LockError, LockFile, unavailable } from "@hgkit/lock";
import { errorCode } from "@hgkit/system";
import iconv from "iconv-lite";
import type { NetlockFileSystem } from "./file-system.ts";

const MAX_LOCK_FILE_BYTES = 65_536;

/**
 * A lock file's bytes; null if there is none, and a few words in their place if it can't be one.
 */
export function readLockFile(file: LockFile): Uint8Array | null {
  const bytes = file.readStart(MAX_LOCK_FILE_BYTES);
  if (bytes === undefined) return null;
  if (bytes === "special") return Buffer.from("(not a regular file)");
  return bytes.length > MAX_LOCK_FILE_BYTES ? Buffer.from("(over the limit of 64 KiB)") : bytes;
}

/** Decodes what PowerShell and Notepad save: UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return iconv.decode(bytes, "utf-16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return iconv.decode(bytes, "utf-16be");
  return iconv.decode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252");
}

const MAX_SETTINGS_BYTES = 2 ** 22;

/** A file that the user wrote, such as a dependency map; undefined if there is none. */
export function readSettingsFile(fs: NetlockFileSystem, path: string): string | undefined {
  try {
    const real = String(fs.realpathSync(path));
    const bytes = LockFile.at(real, fs).readStart(MAX_SETTINGS_BYTES);
    if (bytes === undefined) return undefined;
    if (bytes === "special") throw new Error("it isn't a regular file");
    if (bytes.length > MAX_SETTINGS_BYTES) throw new Error("it is over the limit of 4 MiB");
    return decodeText(bytes);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw unavailable("read", path, error instanceof LockError ? error.cause : error);
  }
}
