"""The lender's record of a loan, and what we have borrowed from it."""
import json
import os

from .files import quietly, text_of

# The PIDs of this hg, if it has borrowed, and of the borrowers that started it.
BORROWERS = "HGKIT_BORROWERS"

# What we have borrowed: each lock's real path, with the guard that stands for it and its LeaseWatch.
borrowed = {}


def is_marked(name):
    return os.path.exists(os.path.join(record.folder, name))


def note_detour():
    with open(os.path.join(record.folder, "detours"), "ab") as file:
        return file.write(b".")


def note_user():
    """If the lender ends, our hooks still need its folder."""
    if record.noted_user != os.getpid():
        record.noted_user = os.getpid()
        with open(os.path.join(record.folder, "users"), "ab") as file:
            file.write(b"%d\n" % os.getpid())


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
        self.use(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))

    def use(self, folder):
        """The loan's folder is the one that holds this package, except in a command server."""
        self.folder = folder
        self.noted_user = None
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
        if not self.folder:
            return False
        with open(os.path.join(self.folder, name), "rb") as file:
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
