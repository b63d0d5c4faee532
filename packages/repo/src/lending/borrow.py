"""borrow a repository's locks from the hgkit program that started this hg

The lender holds PATH, and lists it in loan.json beside this file. Asked for PATH, we take its guard,
PATH.break, with hg's own lock class. Then we look again: the loan must still stand, and PATH must
still be the lender's. If not, we let go, and wait for PATH as usual. So borrowers exclude each
other, and nobody can break a dead lender's lock while one of them is at work.

This file imports nothing from Mercurial.
"""
import json
import os
import signal
import socket
import threading
import time

FOLDER = os.path.dirname(os.path.abspath(__file__))
# The PIDs of this hg, if it has borrowed, and of the borrowers whose hooks started it.
BORROWERS = "HGKIT_BORROWERS"


def quietly(call, *args):
    try:
        return call(*args)
    except (OSError, ValueError):
        return None


def read(path):
    with open(path, "rb") as file:
        return file.read()


def text_of(lock):
    return quietly(os.readlink, lock) or quietly(read, lock) or b""


def guard_of(name, loan):
    return name + b".break" * len(loan["stamps"])


def open_loans():
    """The locks that we may borrow now, in the lender's order."""
    record = quietly(read, os.path.join(FOLDER, "loan.json"))
    if record:
        return json.loads(record.decode())
    # A lender that has withdrawn waits for us lock by lock, so we may finish what we have begun.
    loans = json.loads((quietly(read, os.path.join(FOLDER, "withdrawn.json")) or b"[]").decode())
    for place, loan in enumerate(loans):
        holder = text_of(guard_of(loan["stamps"][0]["path"].encode(), loan))
        if holder.split(b":")[-1] in os.environ.get(BORROWERS, "").encode().split():
            return loans[place + 1 :]
    return []


def find_loan(path):
    folder, name = os.path.split(path)
    for loan in open_loans():
        its_folder, its_name = os.path.split(loan["stamps"][0]["path"].encode())
        if its_name == name and quietly(os.path.samefile, folder, its_folder):
            return loan
    return None


def is_unchanged(stamp):
    path = stamp["path"].encode()
    folder = os.path.dirname(path)
    # These get past a network client's cache, as lock/src/system/disk.ts explains.
    quietly(lambda: os.close(os.open(folder, os.O_RDONLY)))
    quietly(os.link, folder + b"/.", path)
    is_listed = os.path.basename(path) in (quietly(os.listdir, folder) or [os.path.basename(path)])
    stats = is_listed and quietly(os.lstat, path)
    return bool(stats) and [text_of(path), str(stats.st_mtime_ns)] == [stamp["text"].encode(), stamp["time"]]


def lease_has_run_out(lease):
    """The lender writes how long its lease is sure to last, by a clock that we share."""
    clock, until = (quietly(read, lease["file"].encode()) or b"wall 0").split()
    now = float(read("/proc/uptime").split()[0]) if clock == b"uptime" else time.time()
    return now >= float(until)


def stop_with_lease(lease, lock):
    """Ends this hg once the lender's lease has run out.

    It waits a little first, since the lender may only have been paused with us. Then it sends
    SIGTERM, which lets hg roll back, and only later SIGKILL.
    """
    for fate in (signal.SIGTERM, getattr(signal, "SIGKILL", signal.SIGTERM)):
        misses = 0
        while misses < 10:
            time.sleep(lease["ttl"] / 100)
            if not lock.held:
                return
            misses = misses + 1 if fate != signal.SIGTERM or lease_has_run_out(lease) else 0
        os.kill(os.getpid(), fate)


class WitnessedVfs:
    """Makes each lock a hard link to a symlink named for its proof of life, as hgkit does."""

    def __init__(self, vfs, loan):
        self._vfs = vfs
        self._loan = loan
        self._made = {}

    def __getattr__(self, name):
        return getattr(self._vfs, name)

    def __call__(self, *args, **kwargs):
        return self._vfs(*args, **kwargs)

    def makelock(self, text, name):
        files = []
        try:
            note = self._path("%s.%s" % (self._prove(files), os.urandom(8).hex()))
            os.symlink(text, note)
            files.insert(0, note)
            os.link(note, self._vfs.join(name), follow_symlinks=False)
        except OSError as error:
            # NFS can report failure for a link that it made.
            if not (files and quietly(lambda: os.lstat(files[0]).st_nlink) == 2):
                self._discard(files)
                if isinstance(error, FileExistsError):
                    raise
                return self._vfs.makelock(text, name)
        self._made[name] = files

    def unlink(self, name):
        files = self._made.pop(name, None)
        try:
            # A lock that has been broken is another's by now.
            if not files or os.lstat(files[0]).st_nlink > 1:
                self._vfs.unlink(name)
        finally:
            self._discard(files or [])

    def _path(self, ending):
        return self._vfs.join(b"hgkit-witness." + ending.encode())

    def _prove(self, files):
        """The lender's socket may close while we write on, so we open our own."""
        if "socket" not in self._loan:
            return self._loan["proof"]
        name = self._loan["socket"] + os.urandom(8).hex()
        path = self._path(name + ".sock")
        server = socket.socket(socket.AF_UNIX)
        files += [path, server]
        folder = os.open(os.path.dirname(path), os.O_RDONLY)
        try:
            server.bind(b"/proc/self/fd/%d/%s" % (folder, os.path.basename(path)))
        finally:
            os.close(folder)
        server.listen(1)
        os.chmod(path, 0o666)
        stats = os.lstat(path)
        return "%s-%d-%d" % (name, stats.st_dev, stats.st_ino)

    def _discard(self, files):
        for each in files:
            quietly(os.unlink, each) if isinstance(each, bytes) else each.close()


def then_marking(finish, path):
    """A new ctime on the lender's lock tells readers that all changes so far are complete."""

    def finish_and_mark():
        if finish:
            finish()
        if hasattr(os, "lchown"):
            quietly(os.lchown, path, -1, -1)
        else:
            quietly(lambda: os.chmod(path, os.stat(path).st_mode))

    return finish_and_mark


def borrow(take, vfs, lockname):
    """Gives the guard in place of the lock, or None if that isn't lent."""
    loan = find_loan(vfs.join(lockname))
    if not loan:
        return None
    is_witnessed = "socket" in loan or "proof" in loan
    lock = take(WitnessedVfs(vfs, loan) if is_witnessed else vfs, guard_of(lockname, loan))
    loan = find_loan(vfs.join(lockname))
    if not (loan and all(map(is_unchanged, loan["stamps"]))):
        # What hg does at a release assumes that it had the lock.
        lock.releasefn = None
        lock.release()
        return None
    lock.releasefn = then_marking(lock.releasefn, vfs.join(lockname))
    os.environ[BORROWERS] = " ".join({str(os.getpid()), *os.environ.get(BORROWERS, "").split()})
    if "lease" in loan:
        threading.Thread(target=stop_with_lease, args=(loan["lease"], lock), daemon=True).start()
    return lock


def has_known_shape(repo):
    methods = [vars(each)["_lock"] for each in type(repo).__mro__ if "_lock" in vars(each)]
    code = getattr(methods[-1], "__code__", None) if methods else None
    return bool(code) and code.co_varnames[1:3] == ("vfs", "lockname") and hasattr(repo.vfs, "makelock")


def reposetup(ui, repo):
    if not repo.local():
        return
    if not has_known_shape(repo):
        ui.warn(b"abort: hgkit can't lend its locks to this version of Mercurial, which takes them in an unknown way\n")
        raise SystemExit(255)

    class Borrower(repo.__class__):
        def _lock(self, vfs, lockname, *args, **kwargs):
            def take(vfs, lockname):
                return super(Borrower, self)._lock(vfs, lockname, *args, **kwargs)

            return borrow(take, vfs, lockname) or take(vfs, lockname)

    repo.__class__ = Borrower
