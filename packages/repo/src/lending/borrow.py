"""borrow a repository's locks from the hgkit program that started this hg

The lender holds PATH, and lists it in a record beside this file. Asked for PATH, we take its guard,
PATH.break, with hg's own lock class. Then we look again: the loan must still stand, PATH must still
be the lender's, and the lender's lease must be sure. If not, we let go, and hg goes on to try PATH
itself. So borrowers exclude each other, and nobody can break a dead lender's lock while one of them
is at work.

All this happens inside one of hg's attempts to make the lock, so the waiting is hg's own.
`lock/src/borrowing/` describes the record, and takes the same steps for hgkit.

This file imports nothing from Mercurial.
"""
import contextlib
import errno
import json
import os
import shutil
import signal
import socket
import tempfile
import threading
import time

FOLDER = os.path.dirname(os.path.abspath(__file__))
# The folders of the loans that a process may borrow from, innermost first.
LOANS = "HGKIT_LOANS"
# The PIDs of this hg, if it has borrowed, and of the borrowers that started it.
BORROWERS = "HGKIT_BORROWERS"
LOCK_PARAMETERS = ("vfs", "lockname", "wait", "releasefn", "acquirefn", "desc")
MAX_TRIES = 3

# What we have borrowed: each lock's real path, with the guard that stands for it and its LeaseWatch.
borrowed = {}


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


def is_marked(name):
    return os.path.exists(os.path.join(FOLDER, name))


def note_detour():
    with open(os.path.join(FOLDER, "detours"), "ab") as file:
        return file.write(b".")


def path_of(loan):
    return loan["stamps"][0]["path"].encode()


def guard_of(loan):
    return loan["stamps"][-1]["path"].encode() + b".break"


def own_stamp(loan):
    return loan["stamps"][loan["own"]]


def identity_of(lock):
    folder, name = os.path.split(lock)
    stats = quietly(os.stat, folder)
    return stats and (stats.st_dev, stats.st_ino, name)


class Record:
    """The lender's list of locks. It is parsed again only when its file has been replaced."""

    def __init__(self):
        self.loans = []
        self._by_path = {}
        self._by_identity = {}
        self._version = None

    def find(self, lock):
        """The loan of a lock, if we may borrow it now, and whether that is a detour."""
        is_open = quietly(self._load, "loan.json")
        if not (is_open or quietly(self._load, "withdrawn.json")):
            return None, False
        identity = identity_of(lock)
        loan = self._by_path.get(lock) or self._by_identity.get(identity)
        # A removed folder's inode may be another's by now.
        if not loan or identity != identity_of(path_of(loan)):
            return None, False
        is_paused = loan.get("yields") and is_marked("paused")
        if is_open and not is_paused:
            return loan, loan.get("yields")
        # While the lender still waits for one of our guards, we may finish what we have begun.
        ours = os.environ.get(BORROWERS, "").encode().split()
        awaited = (each for each in self.loans if each is not loan and (each.get("yields") or not is_paused))
        return (loan, True) if any(text_of(guard_of(each)).split(b":")[-1] in ours for each in awaited) else (None, False)

    def confirm(self, lock):
        """The same under the lock's guard. The lender must hear of a detour before the last look."""
        loan, is_detour = self.find(lock)
        if not is_detour:
            return loan
        return self.find(lock)[0] if quietly(note_detour) else None

    def refresh(self):
        quietly(self._load, "loan.json") or quietly(self._load, "withdrawn.json")

    def _load(self, name):
        with open(os.path.join(FOLDER, name), "rb") as file:
            stats = os.fstat(file.fileno())
            version = (stats.st_ino, stats.st_mtime_ns, stats.st_size)
            if version != self._version:
                self.loans = json.loads(file.read().decode())
                self._by_path = {path_of(loan): loan for loan in self.loans}
                self._by_identity = {identity_of(path_of(loan)): loan for loan in self.loans}
                self._by_identity.pop(None, None)
                self._version = version
        return True


record = Record()


def is_unchanged(stamp):
    path = stamp["path"].encode()
    folder = os.path.dirname(path)
    # These get past a network client's cache, as system/src/disks/disk.ts explains.
    quietly(lambda: os.close(os.open(folder, os.O_RDONLY)))
    quietly(os.link, folder + b"/.", path)
    is_listed = os.path.basename(path) in (quietly(os.listdir, folder) or [os.path.basename(path)])
    stats = is_listed and quietly(os.lstat, path)
    return bool(stats) and [text_of(path), str(stats.st_mtime_ns)] == [stamp["text"].encode(), stamp["time"]]


def is_lease_sure(loan):
    """The lender writes how long its lease, if it has one, is sure to last, by a clock that we share."""
    if "lease" not in loan:
        return True
    clock, until = (quietly(read, loan["lease"]["file"].encode()) or b"wall 0").split()
    now = float(read("/proc/uptime").split()[0]) if clock == b"uptime" else time.time()
    return now < float(until)


def is_lease_lost(loan):
    return "lease" in loan and quietly(read, loan["lease"]["file"].encode()) == b"lost 0"


class LeaseWatch:
    """Ends this hg if the lender's lease runs out while we hold a guard under it."""

    _running = {}

    @classmethod
    def join(cls, loan):
        watch = cls._running.get(loan["proof"])
        if not (watch and watch.guards):
            watch = cls._running[loan["proof"]] = cls()
        watch.guards += 1
        if watch.guards == 1:
            threading.Thread(target=watch._run, args=(loan,), daemon=True).start()
        return watch

    def __init__(self):
        self.guards = 0

    def _run(self, loan):
        """Waits a little first, since the lender may only have been paused with us.

        Then it sends SIGTERM, which lets hg roll back, and only later SIGKILL.
        """
        for fate in (signal.SIGTERM, getattr(signal, "SIGKILL", signal.SIGTERM)):
            misses = 0
            while misses < 10:
                time.sleep(loan["lease"]["ttl"] / 100)
                if not self.guards:
                    return
                misses = 0 if fate == signal.SIGTERM and is_lease_sure(loan) else misses + 1
            os.kill(os.getpid(), fate)


class VfsProxy:
    def __init__(self, vfs):
        self._vfs = vfs

    def __getattr__(self, name):
        return getattr(self._vfs, name)

    def __call__(self, *args, **kwargs):
        return self._vfs(*args, **kwargs)


class WitnessedVfs(VfsProxy):
    """Makes each lock a hard link to a note: a symlink that is named for its proof of life."""

    def __init__(self, repo, folder, loan):
        super().__init__(type(repo.vfs)(folder))
        self._repo = repo
        self._loan = loan
        self._made = {}

    def makelock(self, text, name):
        if not ("socket" in self._loan or "proof" in self._loan):
            return self._vfs.makelock(text, name)
        # If we are paused halfway, another writer may tidy our files away. So we try again.
        for _ in range(MAX_TRIES):
            try:
                self._made[name] = self._bind(text, name)
                return None
            except FileExistsError:
                raise
            except OSError as error:
                why = (error.strerror or str(error)).encode()
        self._vfs.makelock(text, name)
        warning = b"hgkit: %s gets no witness: %s; after a crash, it may need force\n"
        return self._repo.ui.warn(warning % (self._vfs.join(name), why))

    def unlink(self, name):
        files = self._made.pop(name, None)
        if not files:
            return self._vfs.unlink(name)

        def is_ours():
            return os.lstat(files[0]).st_nlink > 1

        try:
            # With the lease in doubt, someone may be breaking our lock right now.
            if not self.remove_if(name, is_ours):
                with take(self._repo, self._vfs, name + b".break"):
                    if is_ours():
                        self._vfs.unlink(name)
        finally:
            # A lock that stays needs its note, by which others can break it.
            if not quietly(is_ours):
                self._discard(files)
        return None

    def remove_if(self, name, is_due):
        """False if the lease is in doubt.

        We can be frozen after the last look. So the removal's path leads through a link to the
        folder, which whoever breaks a lock of this lease sweeps away first.
        """
        door = "lease" in self._loan and self._new_path(self._loan["proof"])
        has_door = door and quietly(lambda: os.symlink(b".", door) or True)
        try:
            if not is_due():
                return True
            if not is_lease_sure(self._loan):
                return False
            os.unlink(os.path.join(door, name)) if has_door else self._vfs.unlink(name)
            return True
        finally:
            self._discard([door] if has_door else [])

    def _bind(self, text, name):
        """Gives what the lock rests on, with the note first."""
        files = []
        try:
            note = self._new_path(self._loan.get("proof") or self._listen(files))
            os.symlink(text, note)
            files.insert(0, note)
            os.link(note, self._vfs.join(name), follow_symlinks=False)
        except OSError:
            # NFS can report failure for a link that it made.
            if not (files and quietly(lambda: os.lstat(files[0]).st_nlink) == 2):
                self._discard(files)
                raise
        return files

    def _listen(self, files):
        """The lender's socket may close while we write on, so we open our own.

        Until it listens it would pass for a dead holder's, so it gets its name only then.
        """
        name = self._loan["socket"] + os.urandom(8).hex()
        draft, path = self._new_path("draft"), self._vfs.join(b"hgkit-witness.%s.sock" % name.encode())
        server = socket.socket(socket.AF_UNIX)
        files += [draft, path, server]
        folder = os.open(os.path.dirname(path), os.O_RDONLY)
        try:
            # A socket's path has 108 bytes at most.
            server.bind(b"/proc/self/fd/%d/%s" % (folder, os.path.basename(draft)))
        finally:
            os.close(folder)
        server.listen(1)
        os.chmod(draft, 0o666)
        os.rename(draft, path)
        stats = os.lstat(path)
        return "%s-%d-%d" % (name, stats.st_dev, stats.st_ino)

    def _new_path(self, proof):
        return self._vfs.join(("hgkit-witness.%s.%s" % (proof, os.urandom(8).hex())).encode())

    def _discard(self, files):
        for each in files:
            quietly(os.unlink, each) if isinstance(each, bytes) else each.close()


def take(repo, vfs, name):
    """One attempt, by hg's own protocol. Raises an OSError, whose `locker` is set if it is busy."""
    return repo._lock(vfs, name, False, None, None, b"a loan")


def take_guard(repo, path, loan):
    folder, name = os.path.split(path)
    return take(repo, WitnessedVfs(repo, folder, loan), name)


class SetAside:
    """A lent lock, kept safe while hg fills an empty subrepository by removing it and cloning anew.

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
        if loan and is_lease_lost(loan) and is_unchanged(own_stamp(loan)) and not is_dead(own_stamp(loan)["text"]):
            raise OSError(errno.ENOLCK, "it can't be lent, because the lender has lost its lease")
        if not (loan and is_lease_sure(loan)):
            return False
        try:
            guard = take_guard(self._repo, guard_of(loan), loan)
        except OSError as error:
            if not hasattr(error, "locker"):
                raise
            if "leftBehind" in loan and is_unchanged(loan["leftBehind"]):
                raise OSError(errno.EBUSY, loan["leftBehind"]["problem"]) from None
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


def mark_finished(lock):
    """A new ctime on the lender's lock tells readers that all changes so far are complete."""
    if hasattr(os, "lchown"):
        quietly(os.lchown, lock, -1, -1)
    else:
        quietly(lambda: os.chmod(lock, os.stat(lock).st_mode))


def is_dead(holder):
    host, _, pid = holder.encode().rpartition(b":")
    # On Windows, signal 0 would end the process.
    if host != LentVfs.host or os.name != "posix":
        return False
    try:
        os.kill(int(pid), 0)
    except OSError as error:
        return error.errno == errno.ESRCH
    # A process that its parent hasn't reaped still answers. A /proc of another namespace can't tell.
    is_our_proc = quietly(os.readlink, "/proc/self") == str(os.getpid())
    status = is_our_proc and quietly(read, b"/proc/%s/status" % pid) or b""
    return b"State:\tZ" in status and b"Threads:\t1\n" in status


def remove_abandoned_locks(repo):
    """A lender that has ended leaves its locks to us. One whose guard is busy is left to its holder."""
    if borrowed:
        return
    record.refresh()
    if not (record.loans and (is_marked("abandoned") or is_dead(own_stamp(record.loans[0])["text"]))):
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


def reposetup(ui, repo):
    if not repo.local():
        return
    if not has_known_shape(repo):
        ui.warn(b"abort: hgkit can't lend its locks to this version of Mercurial, which takes them in an unknown way\n")
        raise SystemExit(255)
    # This hg may have been started with an empty environment, and its hooks may borrow too.
    loans = [each for each in os.environ.get(LOANS, "").split(os.pathsep) if each]
    if FOLDER not in loans:
        os.environ[LOANS] = os.pathsep.join([FOLDER, *loans])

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
