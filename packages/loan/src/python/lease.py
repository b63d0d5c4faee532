"""Follows the lender's etcd lease, through a file."""
import os
import signal
import threading
import time

from .files import quietly, read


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
            # By this name, a command server knows that the thread prints nothing.
            threading.Thread(name="hgkit", target=watch._run, args=(loan,), daemon=True).start()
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
