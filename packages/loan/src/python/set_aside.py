"""hg fills an empty subrepository by removing it, locks and all, and cloning anew."""
import os
import shutil
import tempfile

from .files import is_unchanged, quietly, text_of
from .loan_record import borrowed, path_of, record


class SetAside:
    """A lent lock, kept safe meanwhile.

    Its files are moved, so they stay the very ones that the lender and its witness know. That is done
    only while we have borrowed another lock, the anchor, since the loan can't end until we let it go.
    """

    all = []

    @classmethod
    def keep_locks_in(cls, folder):
        inside = os.path.join(os.path.realpath(folder), b"")
        anchors = [path for path in borrowed if not path.startswith(inside)]
        for loan in record.loans if anchors else []:
            if path_of(loan).startswith(inside) and all(map(is_unchanged, loan["stamps"])):
                quietly(cls, loan, anchors[0])

    @classmethod
    def put_back(cls, make_vfs, our_text):
        cls.all = [each for each in cls.all if not each._is_settled(make_vfs, our_text)]

    @classmethod
    def discard_after(cls, anchor):
        """The lender then hears that it has lost those locks."""
        cls.all = [each for each in cls.all if each.anchor != anchor or not each._discard()]

    def __init__(self, loan, anchor):
        self.anchor = anchor
        self._home = os.path.dirname(path_of(loan))
        self._shelter = tempfile.mkdtemp(prefix=b"hgkit-aside-", dir=os.path.dirname(anchor))
        # The lock itself comes first.
        self._names = [os.path.basename(stamp["path"].encode()) for stamp in loan["stamps"]]
        self._names += [name for name in os.listdir(self._home) if name.startswith(b"hgkit-witness.")]
        self.all.append(self)
        for name in self._names:
            quietly(os.rename, os.path.join(self._home, name), os.path.join(self._shelter, name))

    def _is_settled(self, make_vfs, our_text):
        """We take the lock ourselves and move the lender's over it, so nobody else's is replaced."""
        lock = os.path.join(self._home, self._names[0])
        try:
            make_vfs(self._home).makelock(our_text, self._names[0])
        except FileExistsError:
            # The clone has the lock for now. If another writer has, the lender has lost it.
            return text_of(lock) != our_text and self._discard()
        except OSError:
            return False
        for name in self._names:
            quietly(os.replace, os.path.join(self._shelter, name), os.path.join(self._home, name))
        if text_of(lock) == our_text:
            os.unlink(lock)
        return self._discard()

    def _discard(self):
        shutil.rmtree(self._shelter, ignore_errors=True)
        return True
