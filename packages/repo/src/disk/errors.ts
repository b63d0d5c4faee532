import { printable } from "@hgkit/system";

/**
 * The base of every error about a repository's files or revisions. Its message is safe to print.
 */
export abstract class RepositoryError extends Error {
  /** Names the kind of error, and stays the same between releases. */
  abstract readonly code: string;
  /** The file or folder concerned. */
  readonly path: string;

  constructor(message: string, path: string, options?: { cause?: unknown }) {
    super(printable(message), options);
    this.name = new.target.name;
    this.path = path;
  }
}

/** There is no repository at or above the path, or it has been moved or deleted. */
export class RepositoryNotFoundError extends RepositoryError {
  readonly code = "REPOSITORY_NOT_FOUND";
}

/** One of the repository's files is unreadable, corrupt, or points to something that is missing. */
export class RepositoryDamagedError extends RepositoryError {
  readonly code = "REPOSITORY_DAMAGED";
}

/** Another process is halfway through changing the repository, and didn't finish in time. */
export class RepositoryBusyError extends RepositoryError {
  readonly code = "REPOSITORY_BUSY";
}

/**
 * The repository keeps its history in a format that hgkit doesn't read, or its path isn't UTF-8.
 */
export class RepositoryFormatError extends RepositoryError {
  readonly code = "REPOSITORY_FORMAT";
}

/** The name matches no revision. hgkit doesn't evaluate revsets, so they fail this way too. */
export class RevisionUnknownError extends RepositoryError {
  readonly code = "REVISION_UNKNOWN";
}

/** The files have changed since the history was read, so a refresh may cure this error. */
export class OutdatedError extends RevisionUnknownError {
  override name = "RevisionUnknownError";
}

/** A hex prefix matches more than one node. */
export class RevisionAmbiguousError extends RepositoryError {
  readonly code = "REVISION_AMBIGUOUS";

  constructor(
    message: string,
    path: string,
    /** The revisions whose nodes have the prefix, ascending. */
    readonly candidates: readonly number[],
  ) {
    super(message, path);
  }
}
