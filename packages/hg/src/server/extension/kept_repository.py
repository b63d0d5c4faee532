"""The repository that the server has open answers a question sooner than one that is opened anew."""

import os
from typing import Any, List

ignore_texts: List[bytes] = []


def prepare_for_reuse(repo: Any) -> bool:
    """False if it might answer otherwise than a new one."""
    # In a hook, hg reads the pending transaction's files, and doesn't notice when those change.
    if "HG_PENDING" in os.environ or is_extended(repo):
        return False
    forget_changed_ignores(repo.dirstate)
    return True


def is_extended(repo: Any) -> bool:
    """An extension may remember what it read when the repository was opened."""
    packages = {each.__module__.partition(".")[0] for each in type(repo.unfiltered()).__mro__}
    return not packages <= {"mercurial", "builtins"}


def forget_changed_ignores(dirstate: Any) -> None:
    """hg notices a change only to .hgignore itself, and not to another file with such patterns."""
    texts = [text_of(path) for path in dirstate._ignorefiles()]
    if texts != ignore_texts or any(b"include" in text for text in texts):
        dirstate._filecache.pop(b"_ignore", None)
        vars(dirstate).pop("_ignore", None)
    ignore_texts[:] = texts


def text_of(path: bytes) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError:
        return b""
