"""Which locks a loan lets us borrow. `borrower/offers.ts` has the same rules for hgkit."""

import json
import os
from typing import Any, Dict, List, Optional, Tuple

from .files import quietly, text_of
from .lease import LeaseWatch
from .lent_lock import LentLock

# The PIDs of this hg, if it has borrowed, and of the borrowers that started it.
FAMILY = "HGKIT_BORROWERS"

# What we have borrowed: by each lock's real path, hg's lock object for its guard.
borrowed: Dict[bytes, Tuple[Any, Optional[LeaseWatch]]] = {}

# The device and inode of a lock's folder, and the lock's name. A bind mount doesn't change these.
Identity = Tuple[int, int, bytes]


def identity_of(lock: bytes) -> Optional[Identity]:
    folder, name = os.path.split(lock)
    stats = quietly(os.stat, folder)
    return (stats.st_dev, stats.st_ino, name) if stats else None


def join_family() -> None:
    os.environ[FAMILY] = " ".join({str(os.getpid()), *os.environ.get(FAMILY, "").split()})


def is_held_by_family(lent: LentLock) -> bool:
    holders_pid = text_of(lent.guard).split(b":")[-1]
    return holders_pid in os.environ.get(FAMILY, "").encode().split()


class Offer:
    """A lock that the loan lets us borrow, as far as one look can tell."""

    def __init__(self, lent: LentLock, is_detour: bool) -> None:
        self.lent = lent
        # The lender doesn't expect this lock to be taken now, and must be told.
        self.is_detour = is_detour


class Record:
    """Parses the lender's record again only when its file has been replaced."""

    def __init__(self) -> None:
        self.use(os.path.dirname(os.path.dirname(os.path.abspath(__file__))))

    def use(self, folder: Optional[str]) -> None:
        """The loan's folder is the one that holds this package, except in a command server."""
        self.folder = folder
        self.locks: List[LentLock] = []
        self._by_path: Dict[bytes, LentLock] = {}
        self._by_identity: Dict[Optional[Identity], LentLock] = {}
        self._version: Optional[Tuple[int, int, int]] = None
        self._noted_user: Optional[int] = None

    def has(self, name: str) -> bool:
        return os.path.exists(self._path_of(name))

    def refresh(self) -> Optional[str]:
        """Reads the record again, and gives its name. None once the loan is over."""
        for name in ("loan.json", "withdrawn.json"):
            if quietly(self._load, name):
                return name
        return None

    def find_offer(self, lock: bytes) -> Optional[Offer]:
        name = self.refresh()
        lent = self._entry_for(lock) if name else None
        if not lent:
            return None
        is_paused = lent.yields and self.has("paused")
        if name == "loan.json" and not is_paused:
            return Offer(lent, is_detour=lent.yields)
        # While the lender still waits for one of our guards, we may finish what we have begun.
        awaited = [each for each in self.locks if each is not lent and (each.yields or not is_paused)]
        if any(is_held_by_family(each) for each in awaited):
            return Offer(lent, is_detour=True)
        return None

    def confirm(self, lock: bytes) -> Optional[LentLock]:
        """The second look, which is made under the lock's guard. Only what is seen there stays true."""
        offer = self.find_offer(lock)
        if offer and offer.is_detour:
            offer = self.find_offer(lock) if quietly(self._append, "detours", b".") else None
        return offer.lent if offer else None

    def note_user(self) -> None:
        """If the lender ends, our hooks still need its folder."""
        if self._noted_user != os.getpid():
            self._noted_user = os.getpid()
            self._append("users", b"%d\n" % os.getpid())

    def _entry_for(self, lock: bytes) -> Optional[LentLock]:
        identity = identity_of(lock)
        lent = self._by_path.get(lock) or self._by_identity.get(identity)
        # A removed folder's inode may be another's by now.
        return lent if lent and identity == identity_of(lent.path) else None

    def _path_of(self, name: str) -> str:
        return os.path.join(self.folder or "", name)

    def _append(self, name: str, text: bytes) -> int:
        with open(self._path_of(name), "ab") as file:
            return file.write(text)

    def _load(self, name: str) -> bool:
        if not self.folder:
            return False
        with open(self._path_of(name), "rb") as file:
            stats = os.fstat(file.fileno())
            version = (stats.st_ino, stats.st_mtime_ns, stats.st_size)
            if version != self._version:
                self.locks = [LentLock(each) for each in json.loads(file.read().decode())]
                self._by_path = {lent.path: lent for lent in self.locks}
                self._by_identity = {identity_of(lent.path): lent for lent in self.locks}
                self._by_identity.pop(None, None)
                self._version = version
        return True


record = Record()
