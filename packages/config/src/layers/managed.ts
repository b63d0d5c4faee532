/**
 * Mercurial after 7.2 writes settings to a file of its own, which the first line of the usual one
 * includes.
 */
import { extname } from "node:path";

/** `hgrc-managed` for `hgrc`, and `mercurial-managed.ini` for `mercurial.ini`. */
export function managedFileOf(path: string): string {
  const ending = extname(path);
  return `${path.slice(0, path.length - ending.length)}-managed${ending}`;
}

/** Undefined unless the path is that of a managed file. */
export function includerOf(path: string): string | undefined {
  const includer = path.replace(/-managed(?=(\.\w+)?$)/, "");
  return includer === path ? undefined : includer;
}
