import { readFileSync, statSync } from "node:fs";
import { createSecureContext } from "node:tls";
import { quietly, succeeds } from "@hgkit/system";
import type { Tls } from "../settings.ts";

/**
 * The certificates as their files have them now, since they may be renewed in place. The last good
 * ones stay while a renewal is halfway, or if we may no longer read the files.
 */
export function currentCertificates(files: Tls, last: Tls): Tls {
  // A pipe can be read only once.
  const read = (path: string | undefined) =>
    path && quietly(() => statSync(path).isFile() && readFileSync(path, "utf8"));
  const names = ["ca", "cert", "key"] as const;
  const now: Tls = Object.fromEntries(names.map((name) => [name, read(files[name]) || last[name]]));
  const hasChanged = names.some((name) => now[name] !== last[name]);
  return hasChanged && succeeds(() => createSecureContext(now)) ? now : last;
}
