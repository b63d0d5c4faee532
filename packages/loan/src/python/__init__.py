"""borrow a repository's locks from the hgkit program that started this hg

The lender holds PATH, and lists it in a record beside this package. Asked for PATH, we take its guard,
PATH.break, with hg's own lock class. Then we look again: the loan must still stand, PATH must still
be the lender's, and the lender's lease must be sure. If not, we let go, and hg goes on to try PATH
itself. So borrowers exclude each other, and nobody can break a dead lender's lock while one of them
is at work.

All this happens inside one of hg's attempts to make the lock, so the waiting is hg's own.
`lock/src/borrowing/` describes the record, and takes the same steps for hgkit.

This package imports nothing from Mercurial.
"""
import contextlib
import errno
import os

from .files import is_dead, is_unchanged, mark_finished, quietly
from .guards import VfsProxy, take_guard
from .lease import LeaseWatch, is_lease_lost, is_lease_sure
from .loan_record import BORROWERS, borrowed, guard_of, is_marked, note_user, own_stamp, record
from .set_aside import SetAside

# The folders of the loans that a process may borrow from, innermost first.
LOANS = "HGKIT_LOANS"
LOCK_PARAMETERS = ("vfs", "lockname", "wait", "releasefn", "acquirefn", "desc")


class LentVfs(VfsProxy):
    """Where hg makes a lock that is lent, this takes the lock's guard in its place."""

    # How hg names this machine in a lock, once it has tried to make one.
    host = None

    def __init__(self, repo, vfs, name):
        super().__init__(vfs)
        self._repo = repo
        self._name = name
        folder, base = os.path.split(vfs.join(name))
        self._path = os.path.join(os.path.realpath(folder), base)
        self._rival = None

    def makelock(self, text, name):
        LentVfs.host = text.rpartition(b":")[0]
        SetAside.put_back(type(self._repo.vfs), text)
        if not (name == self._name and self._borrow()):
            self._vfs.makelock(text, name)

    def readlock(self, name):
        """Just after a refusal, hg asks whom it is waiting for."""
        rival, self._rival = self._rival, None
        return rival if rival and name == self._name else self._vfs.readlock(name)

    def unlink(self, name):
        if not (name == self._name and self._path in borrowed):
            return self._vfs.unlink(name)
        guard, watch = borrowed.pop(self._path)
        try:
            mark_finished(self._path)
            SetAside.discard_after(self._path)
            guard.release()
        finally:
            if watch:
                watch.guards -= 1
        return remove_abandoned_locks(self._repo)

    def _borrow(self):
        self._rival = None
        loan, _ = record.find(self._path)
        if loan and is_lease_lost(loan) and is_unchanged(own_stamp(loan)) and not is_dead(own_stamp(loan)["text"], LentVfs.host):
            raise OSError(errno.ENOLCK, "it can't be lent, because the lender has lost its lease", self._path)
        if not (loan and is_lease_sure(loan)):
            return False
        try:
            guard = take_guard(self._repo, guard_of(loan), loan)
        except OSError as error:
            if not hasattr(error, "locker"):
                raise
            if "leftBehind" in loan and is_unchanged(loan["leftBehind"]):
                raise OSError(errno.EBUSY, loan["leftBehind"]["problem"], self._path) from None
            self._rival = error.locker
            return False
        loan = record.confirm(self._path)
        if not (loan and all(map(is_unchanged, loan["stamps"])) and is_lease_sure(loan)):
            guard.release()
            remove_abandoned_locks(self._repo)
            return False
        borrowed[self._path] = (guard, "lease" in loan and LeaseWatch.join(loan))
        os.environ[BORROWERS] = " ".join({str(os.getpid()), *os.environ.get(BORROWERS, "").split()})
        return True


def remove_abandoned_locks(repo):
    """A lender that has ended leaves its locks to us. One whose guard is busy is left to its holder."""
    if borrowed:
        return
    record.refresh()
    if not (record.loans and (is_marked("abandoned") or is_dead(own_stamp(record.loans[0])["text"], LentVfs.host))):
        return
    for loan in reversed(record.loans):
        stamp = own_stamp(loan)
        path = stamp["path"].encode()
        if is_unchanged(stamp) and is_lease_sure(loan):
            with contextlib.suppress(OSError), take_guard(repo, path + b".break", loan) as guard:
                guard.vfs.remove_if(os.path.basename(path), lambda: is_unchanged(stamp))


def has_known_shape(repo):
    methods = [vars(each)["_lock"] for each in type(repo).__mro__ if "_lock" in vars(each)]
    code = getattr(methods[-1], "__code__", None) if methods else None
    return bool(code) and code.co_varnames[1:7] == LOCK_PARAMETERS and hasattr(repo.vfs, "makelock")


def begin(folder):
    """A command server calls this before each command, with that command's loan or None."""
    record.use(folder)


def end():
    """False if a guard was left, which only the end of this process can show stale."""
    record.use(None)
    return not (borrowed or SetAside.all)


def reposetup(ui, repo):
    if not (record.folder and repo.local()):
        return
    if not has_known_shape(repo):
        ui.warn(b"abort: hgkit can't lend its locks to this version of Mercurial, which takes them in an unknown way\n")
        raise SystemExit(255)
    quietly(note_user)
    # This hg may have been started with an empty environment, and its hooks may borrow too.
    loans = [each for each in os.environ.get(LOANS, "").split(os.pathsep) if each]
    if record.folder not in loans:
        os.environ[LOANS] = os.pathsep.join([record.folder, *loans])

    class Borrower(repo.__class__):
        def _lock(self, vfs, lockname, *args, **kwargs):
            if not lockname.endswith(b".break"):
                vfs = LentVfs(self, vfs, lockname)
            return super()._lock(vfs, lockname, *args, **kwargs)

        def close(self):
            super().close()
            remove_abandoned_locks(self)

    remove_tree = repo.vfs.rmtree

    def remove_tree_but_not_locks(path=None, *args, **kwargs):
        if not path:
            SetAside.keep_locks_in(repo.path)
        return remove_tree(path, *args, **kwargs)

    repo.__class__ = Borrower
    repo.vfs.rmtree = remove_tree_but_not_locks
