"""Paths, text and revisions, between hgkit's spelling and hg's."""

import os
from typing import Any, Optional

from mercurial import encoding, error, extensions, scmutil

STAND_INS = b".hglf/"


def path_in(path: str) -> bytes:
    if os.name != "nt":
        return path.encode("utf-8", "replace")
    try:
        return path.encode("mbcs")
    except UnicodeError:
        why = b"%s has a character that isn't in this system's code page, so hg can't use it as a path"
        raise error.Abort(why % encoding.unitolocal(path)) from None


def path_out(path: bytes) -> str:
    return path.decode("mbcs" if os.name == "nt" else "utf-8", "replace")


def text_out(text: bytes) -> str:
    return str(encoding.fromlocal(text).decode("utf-8", "replace"))


def revisions(repo: Any, revset: str) -> Any:
    return scmutil.revrange(repo, [encoding.unitolocal(revset)])


def changeset(repo: Any, rev: Optional[str]) -> Any:
    return repo[None] if rev is None else scmutil.revsingle(repo, encoding.unitolocal(rev))


def has_largefiles() -> bool:
    return any(name == b"largefiles" for name, _ in extensions.extensions())


def shown_path(path: bytes) -> bytes:
    """The largefiles extension commits a stand-in in place of a large file."""
    return path[len(STAND_INS) :] if path.startswith(STAND_INS) and has_largefiles() else path
