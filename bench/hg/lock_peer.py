"""Mercurial's own lock class, as the peer of the lock benchmark."""
import os
import sys
import time

from mercurial import lock, vfs


def take(path: str) -> lock.lock:
    folder, name = os.path.split(os.fsencode(path))
    return lock.lock(vfs.vfs(folder), name, timeout=600)


def cycle(path: str) -> None:
    """For each count read, prints the microseconds of one acquire and release."""
    folder, name = os.path.split(os.fsencode(path))
    opener = vfs.vfs(folder)
    for line in sys.stdin:
        start = time.perf_counter()
        for _ in range(int(line)):
            lock.lock(opener, name).release()
        print((time.perf_counter() - start) / int(line) * 1e6, flush=True)


def wait(path: str) -> None:
    """For each line read, waits for the lock and prints when it was had."""
    for _ in sys.stdin:
        held = take(path)
        now = time.monotonic_ns()
        held.release()
        print(now, flush=True)


{"cycle": cycle, "wait": wait}[sys.argv[1]](sys.argv[2])
