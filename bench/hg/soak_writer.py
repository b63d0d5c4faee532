"""An hg extension that writes beside the soak's hgkit processes, in the same record format."""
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


def take_turn(ui: Any, repo: Any, commit: bool) -> None:
    record(f"enter hg{os.getpid()}")
    with open("counter") as file:
        count = int(file.read()) + 1
    with open("counter", "r+") as file:
        file.write(str(count))
    if commit:
        if repo.svfs.exists(b"journal"):
            repo.recover()
        commands.commit(ui, repo, message=b"%d" % count)
    record(f"leave hg{os.getpid()} {count}")


@registrar.command(cmdtable)(b"soak")
def soak(ui: Any, repo: Any) -> None:
    print("ready", flush=True)
    turns = itertools.count(1)
    while True:
        try:
            # hg's own pace of one look a second would give it almost no turns.
            with repo.wlock(wait=False), repo.lock(wait=False):
                take_turn(ui, repo, next(turns) % TURNS_PER_COMMIT == 0)
        except error.LockHeld:
            pass
        time.sleep(random.random() * 0.004)
