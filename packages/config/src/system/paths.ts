import { fileURLToPath } from "node:url";
import { ConfigReadError } from "./errors.ts";

export function asPath(path: string | URL): string {
  if (typeof path === "string" && !path.startsWith("file://")) return path;
  try {
    return fileURLToPath(String(path));
  } catch (cause) {
    throw new ConfigReadError("this is no path or file URL", String(path), undefined, { cause });
  }
}
