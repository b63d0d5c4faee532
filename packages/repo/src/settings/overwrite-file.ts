import { ignore } from "@hgkit/system";
import type { RepositoryFileSystem } from "../disk/file-system.ts";

/**
 * For a file that is a mount point, and so can't be renamed over. It is never emptied: it grows by
 * blank lines, takes the new text in one write, and only then shrinks, so it is whole at each step.
 * A copy of the old text lies beside it until the new one is on the disk.
 */
export function overwriteFile(fs: RepositoryFileSystem, path: string, bytes: Uint8Array): void {
  const old = Buffer.from(fs.readFileSync(path));
  const copy = `${path}.hgkit-old-${Date.now()}`;
  const newline = Buffer.from(
    { fffe: "0a00", feff: "000a" }[old.toString("hex", 0, 2)] ?? "0a",
    "hex",
  );
  const padding = (to: Uint8Array, from: Uint8Array) =>
    Buffer.alloc(Math.max(0, to.length - from.length), newline);
  const write = (file: string, flags: string, content: Uint8Array, length?: number) => {
    const fd = fs.openSync(file, flags, 0o600);
    try {
      fs.writeFileSync(fd, content);
      fs.fsyncSync(fd);
      if (length !== undefined) fs.ftruncateSync?.(fd, length);
    } finally {
      fs.closeSync(fd);
    }
  };

  write(copy, "wx", old);
  try {
    // A full disk shows here, before anything is written over.
    write(path, "a", padding(bytes, old));
    write(path, "r+", Buffer.concat([bytes, padding(old, bytes)]), bytes.length);
  } catch (cause) {
    try {
      write(path, "r+", old, old.length);
    } catch (error) {
      ignore(error);
      throw new Error(`it may be half written, and its old text is in ${copy}`, { cause });
    }
    fs.unlinkSync(copy);
    throw cause;
  }
  fs.unlinkSync(copy);
}
