import type nodeFs from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfigReadError } from "./errors.ts";

const NFS_TYPE = 0x6969;

export function asPath(path: string | URL): string {
  if (typeof path === "string" && !path.startsWith("file://")) return path;
  try {
    return fileURLToPath(String(path));
  } catch (cause) {
    throw new ConfigReadError("this is no path or file URL", String(path), undefined, { cause });
  }
}

/**
 * An NFS client remembers for a minute which file a name meant, or that it meant none. Opening the
 * folder and linking it to the name, which can only fail, makes the next look ask the server.
 */
export function lookAfresh(files: object, path: string): void {
  const fs = files as typeof nodeFs;
  const folder = dirname(path);
  try {
    if (process.platform !== "linux" || fs.statfsSync(folder).type !== NFS_TYPE) return;
    fs.closeSync(fs.openSync(folder, "r"));
    fs.linkSync(`${folder}/.`, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT" && folder !== path)
      lookAfresh(fs, folder);
  }
}
