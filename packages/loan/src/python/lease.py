"""Follows the lender's etcd lease, through a file."""

import os
import signal
import threading
import time
from typing import Dict, Optional

from .files import quietly, read
from .lent_lock import LentLock

LOOKS_PER_TTL = 100
# The lender may only have been paused with us, so it gets this many looks' time to renew.
GRACE_LOOKS = 10


def is_lease_sure(lent: LentLock) -> bool:
    """The lender writes how long its lease, if it has one, is sure to last, by a clock that we share."""
    if not lent.lease_file:
        return True
    clock, until = (quietly(read, lent.lease_file) or b"wall 0").split()
    now = float(read(b"/proc/uptime").split()[0]) if clock == b"uptime" else time.time()
    return now < float(until)


def is_lease_lost(lent: LentLock) -> bool:
    return lent.lease_file is not None and quietly(read, lent.lease_file) == b"lost 0"


class LeaseWatch:
    """Ends this hg if the lender's lease runs out while we hold a guard under it."""

    _by_proof: Dict[Optional[str], "LeaseWatch"] = {}

    @classmethod
    def join(cls, lent: LentLock) -> Optional["LeaseWatch"]:
        if not lent.lease_file:
            return None
        watch = cls._by_proof.get(lent.proof)
        if watch and watch.guards:
            watch.guards += 1
        else:
            watch = cls._by_proof[lent.proof] = cls(lent)
        return watch

    def __init__(self, lent: LentLock) -> None:
        self.guards = 1
        self._lent = lent
        # By this name, a command server knows that the thread prints nothing.
        threading.Thread(name="hgkit", target=self._run, daemon=True).start()

    def _run(self) -> None:
        """SIGTERM lets hg roll back. SIGKILL follows, even if the lease is sure again by then."""
        for fate in (signal.SIGTERM, getattr(signal, "SIGKILL", signal.SIGTERM)):
            misses = 0
            while misses < GRACE_LOOKS:
                time.sleep(self._lent.lease_ttl / LOOKS_PER_TTL)
                if not self.guards:
                    return
                if fate == signal.SIGTERM and is_lease_sure(self._lent):
                    misses = 0
                else:
                    misses += 1
            os.kill(os.getpid(), fate)
