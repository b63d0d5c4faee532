import { decodeAs, windowsEncoding } from "@hgkit/config";

/** On Windows hg writes paths in the system's ANSI code page. */
export function fromAnsiCodePage(bytes: Uint8Array, path: string): string {
  return decodeAs(bytes, windowsEncoding() ?? "utf-8", path);
}
