"""Answers each line, a call's name and a count, with the milliseconds that those take through python-hglib."""

import sys
import time
from typing import Any, Callable, Dict

import hglib


def every_file(client: Any, rev: bytes) -> None:
    for status, path in client.status(change=rev, copies=True):
        if status in b"AM":
            client.cat([b"path:" + path], rev=rev)


def main(client: Any) -> None:
    calls: Dict[str, Callable[[int], Any]] = {
        "status": lambda _: client.status(copies=True),
        "change": lambda _: client.status(change=b"1", copies=True),
        "cat": lambda place: client.cat([b"path:d%d/f%d" % divmod(place, 50)], rev=b"."),
        "log": lambda _: client.log(limit=50),
        "annotate": lambda _: list(client.annotate(b"path:grown", number=True, changeset=True, file=True, line=True)),
        "changes": lambda rev: every_file(client, b"%d" % (rev + 1)),
    }
    for line in sys.stdin:
        name, count = line.split()
        start = time.perf_counter()
        for place in range(int(count)):
            calls[name](place)
        print((time.perf_counter() - start) * 1000, flush=True)


if __name__ == "__main__":
    with hglib.open(sys.argv[1]) as opened:
        main(opened)
