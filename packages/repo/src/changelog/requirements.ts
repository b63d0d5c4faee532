import { RepositoryFormatError } from "../errors.ts";
import type { Layout } from "../layout.ts";

/** Requirements that are known to leave the changelog's index as it is. */
const HARMLESS = new Set([
  "bookmarksinstore",
  "dirstate-tracked-key-v1",
  "dirstate-v2",
  "dotencode",
  "exp-archived-phase",
  "exp-sparse",
  "fncache",
  "generaldelta",
  "internal-phase",
  "internal-phase-2",
  "largefiles",
  "lfs",
  "narrowhg-experimental",
  "persistent-nodemap",
  "relshared",
  "remotefilelog",
  "revlogv1",
  "share-safe",
  "shared",
  "sparserevlog",
  "store",
  "treemanifest",
]);

/** Any other might keep the history elsewhere, and we would take the repository for empty. */
export function checkRequirements({ root, requirements }: Layout): void {
  const isHarmless = (name: string) =>
    HARMLESS.has(name) || /^(revlog|exp)-compression-|^exp-remotefilelog/.test(name);
  const unknown = [...requirements].filter((name) => !isHarmless(name));
  if (unknown.length === 0) return;
  const message = `cannot read the history of ${root}: hgkit doesn't support ${unknown.join(", ")}`;
  throw new RepositoryFormatError(message, root);
}
