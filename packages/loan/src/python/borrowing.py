"""hg as a borrower. `borrower/borrowed-lock.ts` takes the same steps for hgkit.

They all happen inside one of hg's attempts to make a lock, so the waiting is hg's own.
"""

import contextlib
import errno
import functools
import os
from typing import Any, Optional

from .files import is_dead, is_unchanged, mark_finished
from .guards import VfsProxy, take_guard
from .lease import LeaseWatch, is_lease_lost, is_lease_sure
from .lent_lock import LentLock
from .loan_record import borrowed, join_family, record
from .set_aside import SetAside


class BorrowingVfs(VfsProxy):
    """Where hg makes a lock that is lent, this takes the lock's guard in its place."""

    # How hg names this machine in a lock, once it has tried to make one.
    host: Optional[bytes] = None

    def __init__(self, repo: Any, vfs: Any, name: bytes) -> None:
        super().__init__(vfs)
        self._repo = repo
        self._name = name
        folder, base = os.path.split(vfs.join(name))
        self._path: bytes = os.path.join(os.path.realpath(folder), base)
        # The holder of the guard, if the latest attempt found that busy.
        self._rival: Optional[bytes] = None

    def makelock(self, text: bytes, name: bytes) -> None:
        # Before hg breaks a lock, it makes a guard and reads the lock again. That read must be true.
        self._rival = None
        BorrowingVfs.host = text.rpartition(b":")[0]
        SetAside.put_back(type(self._repo.vfs), text)
        if not (name == self._name and self._borrow()):
            self._vfs.makelock(text, name)

    def readlock(self, name: bytes) -> Any:
        """Just after a refusal, hg asks whom it is waiting for."""
        # This read also makes another loan's borrower from version 0.4.0 forget its own rival.
        holder = self._vfs.readlock(name)
        return self._rival if self._rival and name == self._name else holder

    def unlink(self, name: bytes) -> None:
        if name == self._name and self._path in borrowed:
            self._give_back()
        else:
            self._vfs.unlink(name)

    def _borrow(self) -> bool:
        offer = record.find_offer(self._path)
        if not offer:
            return False
        self._refuse_if_lease_lost(offer.lent)
        if not is_lease_sure(offer.lent):
            return False
        guard = self._take_guard(offer.lent)
        if not guard:
            return False
        lent = record.confirm(self._path)
        if not (lent and lent.is_still_lenders() and is_lease_sure(lent)):
            guard.release()
            remove_abandoned_locks(self._repo)
            return False
        borrowed[self._path] = (guard, LeaseWatch.join(lent))
        join_family()
        return True

    def _refuse_if_lease_lost(self, lent: LentLock) -> None:
        stamp = lent.lenders_file
        if is_lease_lost(lent) and is_unchanged(stamp) and not is_dead(stamp.text, self.host):
            raise OSError(errno.ENOLCK, "it can't be lent, because the lender has lost its lease", self._path)

    def _take_guard(self, lent: LentLock) -> Any:
        """None if it is busy."""
        try:
            return take_guard(self._repo, lent.guard, lent)
        except OSError as error:
            if not hasattr(error, "locker"):
                raise
            if lent.left_behind and is_unchanged(lent.left_behind):
                raise OSError(errno.EBUSY, lent.problem, self._path) from None
            self._rival = error.locker
            return None

    def _give_back(self) -> None:
        guard, watch = borrowed.pop(self._path)
        try:
            mark_finished(self._path)
            SetAside.discard_after(self._path)
            guard.release()
        finally:
            if watch:
                watch.guards -= 1
        remove_abandoned_locks(self._repo)


def has_lender_ended() -> bool:
    record.refresh()
    if not record.locks:
        return False
    return record.has("abandoned") or is_dead(record.locks[0].lenders_file.text, BorrowingVfs.host)


def remove_abandoned_locks(repo: Any) -> None:
    """A lender that has ended leaves its locks to us. One whose guard is busy is left to its holder."""
    if borrowed or not has_lender_ended():
        return
    for lent in reversed(record.locks):
        stamp = lent.lenders_file
        if is_unchanged(stamp) and is_lease_sure(lent):
            with contextlib.suppress(OSError), take_guard(repo, stamp.path + b".break", lent) as guard:
                guard.vfs.remove_if(os.path.basename(stamp.path), functools.partial(is_unchanged, stamp))
