"""The repository that the server has open answers a question sooner than one that is opened anew."""

import os
import time
from typing import Any, List

STORE_FILES = b"00changelog.i 00changelog.n 00manifest.i phaseroots obsstore bookmarks narrowspec".split()
# Some disks keep only whole seconds, or every other.
COARSEST_TIME_S = 2

history_stamps: List[Any] = []
ignore_texts: List[bytes] = []


def prepare_for_reuse(repo: Any) -> bool:
    """False if it might answer otherwise than a new one."""
    # In a hook, hg reads the pending transaction's files, and doesn't notice when those change.
    if "HG_PENDING" in os.environ or is_extended(repo):
        return False
    forget_changed_history(repo)
    forget_changed_ignores(repo.dirstate)
    return True


def is_extended(repo: Any) -> bool:
    """An extension may remember what it read when the repository was opened."""
    packages = {each.__module__.partition(".")[0] for each in type(repo.unfiltered()).__mro__}
    return not packages <= {"mercurial", "builtins"}


def forget_changed_history(repo: Any) -> None:
    """hg compares times in whole seconds, and a quick amend can leave a file's size as it was."""
    paths = [os.path.join(folder, b"bookmarks") for folder in {repo.path, repo.sharedpath}]
    paths += [repo.spath + b"/" + name for name in STORE_FILES]
    stamps = [stamp_of(path) for path in paths]
    if stamps != history_stamps:
        repo.invalidate(clearfilecache=True)
    history_stamps[:] = stamps


def stamp_of(path: bytes) -> Any:
    """Equals no other if the file may yet change without showing it."""
    try:
        stats = os.stat(path)
    except OSError:
        return None
    if stats.st_mtime_ns % 10**9 == 0 and time.time() - stats.st_ctime <= COARSEST_TIME_S:
        return object()
    return stats.st_ino, stats.st_size, stats.st_mtime_ns, stats.st_ctime_ns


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
