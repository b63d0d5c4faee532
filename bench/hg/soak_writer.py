"""An hg extension that writes beside the soak's hgkit processes, in the same record format."""
import contextlib
import itertools
import os
import random
import time
from typing import Any

from mercurial import commands, error, registrar

cmdtable: dict = {}
TURNS_PER_COMMIT = 25


def record(text: str) -> None:
    with open("record", "a") as file:
        file.write(text + "\n")


def take_turn(ui: Any, repo: Any, name: str, commit: bool) -> None:
    record(f"enter {name}")
    with open("counter") as file:
        count = int(file.read()) + 1
    with open("counter", "r+") as file:
        file.write(str(count))
    if commit:
        commit_counter(ui, repo)
    record(f"leave {name} {count}")


def take_turn_with_sizes(ui: Any, repo: Any, name: str, turn: int) -> None:
    """In the format of the soak with etcd."""
    record(f"{name} {turn} {os.path.getsize('record')}")
    if turn % TURNS_PER_COMMIT == 0:
        with open("counter", "w") as file:
            file.write(f"{os.getpid()} {turn}")
        commit_counter(ui, repo)
    record(f"{name} {turn} {os.path.getsize('record')}")


def commit_counter(ui: Any, repo: Any) -> None:
    if repo.svfs.exists(b"journal"):
        repo.recover()
    commands.commit(ui, repo, message=b"count")


@registrar.command(cmdtable)(b"borrow")
def borrow(ui: Any, repo: Any, name: bytes, linger: bytes = b"") -> None:
    """One turn, under a loan. With `linger`, it records sizes for as long as that file exists."""
    with repo.wlock(), repo.lock():
        if not linger:
            take_turn(ui, repo, name.decode(), True)
            return
        take_turn_with_sizes(ui, repo, name.decode(), 1)
        while os.path.exists(linger):
            time.sleep(0.01)
            take_turn_with_sizes(ui, repo, name.decode(), 1)


@registrar.command(cmdtable)(b"brief")
def brief(ui: Any, repo: Any, name: bytes, seconds: bytes) -> None:
    """One of a loan's many short commands. It does nothing if it can't borrow soon."""
    give_up_at = time.monotonic() + 2 * float(seconds)
    while time.monotonic() < give_up_at:
        with contextlib.suppress(error.LockHeld), repo.wlock(wait=False), repo.lock(wait=False):
            is_lent = not repo.vfs.readlock(b"wlock").endswith(b":%d" % os.getpid())
            until = time.monotonic() + float(seconds)
            while is_lent and time.monotonic() < until:
                take_turn_with_sizes(ui, repo, name.decode(), 1)
                time.sleep(0.01)
            return
        time.sleep(0.005)


@registrar.command(cmdtable)(b"soak", [(b"", b"sizes", False, b"record sizes")])
def soak(ui: Any, repo: Any, sizes: bool) -> None:
    print("ready", flush=True)
    turns = itertools.count(1)
    while True:
        try:
            # hg's own pace of one look a second would give it almost no turns.
            with repo.wlock(wait=False), repo.lock(wait=False):
                if sizes:
                    take_turn_with_sizes(ui, repo, f"hg_{os.getpid()}", next(turns))
                else:
                    take_turn(ui, repo, f"hg{os.getpid()}", next(turns) % TURNS_PER_COMMIT == 0)
        except error.LockHeld:
            pass
        time.sleep(random.random() * (0.03 if sizes else 0.004))
