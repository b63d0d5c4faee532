"""hg fills an empty subrepository by removing it, locks and all, and cloning anew."""

import os
import shutil
import tempfile
from typing import Any, Callable, List

from .files import quietly, text_of
from .lent_lock import LentLock
from .loan_record import borrowed, record


class SetAside:
    """A lent lock, kept safe meanwhile.

    Its files are moved, so they stay the very ones that the lender and its witness know. That is done
    only while we have borrowed another lock, the anchor, since the loan can't end until we let it go.
    """

    all: List["SetAside"] = []

    @classmethod
    def keep_locks_in(cls, folder: bytes) -> None:
        inside = os.path.join(os.path.realpath(folder), b"")
        anchors = [path for path in borrowed if not path.startswith(inside)]
        if not anchors:
            return
        for lent in record.locks:
            if lent.path.startswith(inside) and lent.is_still_lenders():
                quietly(cls, lent, anchors[0])

    @classmethod
    def put_back(cls, make_vfs: Callable[[bytes], Any], our_text: bytes) -> None:
        for each in list(cls.all):
            each._try_to_put_back(make_vfs, our_text)

    @classmethod
    def discard_after(cls, anchor: bytes) -> None:
        """The lender then hears that it has lost those locks."""
        for each in list(cls.all):
            if each._anchor == anchor:
                each._discard()

    def __init__(self, lent: LentLock, anchor: bytes) -> None:
        self._anchor = anchor
        self._home = os.path.dirname(lent.path)
        self._shelter = tempfile.mkdtemp(prefix=b"hgkit-aside-", dir=os.path.dirname(anchor))
        # The lock itself comes first.
        self._names = [os.path.basename(stamp.path) for stamp in lent.stamps]
        self._names += [name for name in os.listdir(self._home) if name.startswith(b"hgkit-witness.")]
        self.all.append(self)
        for name in self._names:
            quietly(os.rename, os.path.join(self._home, name), os.path.join(self._shelter, name))

    def _try_to_put_back(self, make_vfs: Callable[[bytes], Any], our_text: bytes) -> None:
        """We take the lock ourselves and move the lender's over it, so nobody else's is replaced."""
        lock = os.path.join(self._home, self._names[0])
        try:
            make_vfs(self._home).makelock(our_text, self._names[0])
        except FileExistsError:
            # The clone has the lock for now. If another writer has, the lender has lost it.
            if text_of(lock) != our_text:
                self._discard()
            return
        except OSError:
            return
        for name in self._names:
            quietly(os.replace, os.path.join(self._shelter, name), os.path.join(self._home, name))
        if text_of(lock) == our_text:
            os.unlink(lock)
        self._discard()

    def _discard(self) -> None:
        shutil.rmtree(self._shelter, ignore_errors=True)
        self.all.remove(self)
