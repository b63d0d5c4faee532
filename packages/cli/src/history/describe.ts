import { type Changeset, type Repository, RepositoryFormatError, type Tag } from "@hgkit/repo";
import { printable } from "@hgkit/system";
import { notify } from "../output.ts";

export interface Described extends Changeset {
  readonly tags: string[];
  readonly bookmarks: string[];
}

/** Gives a function that reads a changeset, with its tags and bookmarks. */
export function describer(repo: Repository): (rev: number) => Described {
  const [tags, bookmarks] = [readableTags(repo), repo.bookmarks()];
  const namesAt = (list: { rev: number; name: string }[], rev: number) =>
    list.filter((each) => each.rev === rev).map(({ name }) => name);
  return (rev) => ({
    ...repo.changelog.changeset(rev),
    tags: namesAt(tags, rev),
    bookmarks: namesAt(bookmarks, rev),
  });
}

function readableTags(repo: Repository): Tag[] {
  try {
    return repo.tags();
  } catch (error) {
    if (!(error instanceof RepositoryFormatError)) throw error;
    notify(`tags are left out: ${error.message}`);
    return [];
  }
}

const MAX_TITLE_LENGTH = 100;

/** `3:0123456789ab stable v1.0 | the first line`, safe to print. */
export function oneLine({ rev, node, branch, tags, bookmarks, description }: Described): string {
  const [title = ""] = description.split(/[\r\n]/, 1);
  const start = title.slice(0, MAX_TITLE_LENGTH).replace(/[\ud800-\udbff]$/, "");
  const shown = start === title ? title : `${start}...`;
  const names = [branch, ...bookmarks, ...tags].join(", ");
  return printable(`${rev}:${node.slice(0, 12)} (${names}) ${shown}`).trimEnd();
}
