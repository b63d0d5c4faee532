"""borrow a repository's locks from the hgkit program that started this hg

The README of hgkit's package `loan` gives the protocol. Nothing here imports from Mercurial.
"""

import os
from typing import Any, Optional

from .borrowing import BorrowingVfs, remove_abandoned_locks
from .files import quietly
from .loan_record import borrowed, record
from .set_aside import SetAside

# The folders of the loans that a process may borrow from, innermost first.
LOANS = "HGKIT_LOANS"
LOCK_PARAMETERS = ("vfs", "lockname", "wait", "releasefn", "acquirefn", "desc")
UNKNOWN_HG = b"abort: hgkit can't lend its locks to this version of Mercurial, which takes them in an unknown way\n"


def begin(folder: Optional[str]) -> None:
    """A command server calls this before each command, with that command's loan or None."""
    record.use(folder)


def end() -> bool:
    """False if a guard was left, which only the end of this process can show stale."""
    record.use(None)
    return not (borrowed or SetAside.all)


def takes_locks_as_we_know(repo: Any) -> bool:
    methods = [vars(each)["_lock"] for each in type(repo).__mro__ if "_lock" in vars(each)]
    if not methods or not hasattr(methods[-1], "__code__"):
        return False
    return methods[-1].__code__.co_varnames[1:7] == LOCK_PARAMETERS and hasattr(repo.vfs, "makelock")


def tell_hooks_of(folder: str) -> None:
    """This hg may have been started with an empty environment, and its hooks may borrow too."""
    loans = [each for each in os.environ.get(LOANS, "").split(os.pathsep) if each]
    if folder not in loans:
        os.environ[LOANS] = os.pathsep.join([folder, *loans])


def reposetup(ui: Any, repo: Any) -> None:
    if not (record.folder and repo.local()):
        return
    if not takes_locks_as_we_know(repo):
        ui.warn(UNKNOWN_HG)
        raise SystemExit(255)
    quietly(record.note_user)
    tell_hooks_of(record.folder)
    base: Any = repo.__class__

    class Borrower(base):
        def _lock(self, vfs: Any, lockname: bytes, *args: Any, **kwargs: Any) -> Any:
            if not lockname.endswith(b".break"):
                vfs = BorrowingVfs(self, vfs, lockname)
            return super()._lock(vfs, lockname, *args, **kwargs)

        def close(self) -> None:
            super().close()
            remove_abandoned_locks(self)

    remove_tree = repo.vfs.rmtree

    def remove_tree_but_not_locks(path: Optional[bytes] = None, *args: Any, **kwargs: Any) -> Any:
        if not path:
            SetAside.keep_locks_in(repo.path)
        return remove_tree(path, *args, **kwargs)

    repo.__class__ = Borrower
    repo.vfs.rmtree = remove_tree_but_not_locks
