import { RepositoryBusyError, RepositoryFormatError } from "../disk/errors.ts";
import type { Layout } from "../disk/layout.ts";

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
  "persistent-nodemap",
  "relshared",
  "revlogv1",
  "share-safe",
  "shared",
  "sparserevlog",
  "store",
  "treemanifest",
]);

/**
 * These leave the index as it is too, but may keep files' revisions in another way, or on a server.
 */
const OTHER_FILE_STORAGE =
  /^((exp-)?(fileindex-v1|delta-info-revlog|remotefilelog.*)|exp-filelog-metaflag|exp-very-fragile-and-unsafe-plain-store-encoding|narrowhg-experimental)$/;

/** The likely reason why a committed file couldn't be read, if there is one. */
export function fileStorageRefusal(
  { root, requirements }: Layout,
  file: string,
  cause: unknown,
): RepositoryFormatError | undefined {
  const names = [...requirements].filter((name) => OTHER_FILE_STORAGE.test(name));
  const message = `cannot read ${file} in ${root}: hgkit doesn't support ${names.join(", ")}`;
  return names.length > 0 ? new RepositoryFormatError(message, root, { cause }) : undefined;
}

/**
 * Refuses an unknown requirement. It might keep the history elsewhere, and we would take the
 * repository for empty.
 */
export function checkRequirements(layout: Layout): void {
  const { root, requirements } = layout;
  if (isBeingUpgraded(layout))
    throw new RepositoryBusyError(
      `${root} is busy: hg is upgrading its format; try again later`,
      root,
    );
  const isHarmless = (name: string) =>
    HARMLESS.has(name) || OTHER_FILE_STORAGE.test(name) || /^(revlog|exp)-compression-/.test(name);
  const unknown = [...requirements].filter((name) => !isHarmless(name));
  if (unknown.length === 0) return;
  const message = `cannot read the history of ${root}: hgkit doesn't support ${unknown.join(", ")}`;
  throw new RepositoryFormatError(message, root);
}

export function isBeingUpgraded({ requirements }: Layout): boolean {
  return requirements.has("upgradeinprogress");
}
