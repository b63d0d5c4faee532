"""Mercurial's own hgrc parser. For each count read, prints the milliseconds of one parse."""
import sys
import time

from mercurial import config

with open(sys.argv[1], "rb") as file:
    data = file.read()
for line in sys.stdin:
    start = time.perf_counter()
    for _ in range(int(line)):
        config.config().parse(b"hgrc", data)
    print((time.perf_counter() - start) / int(line) * 1e3, flush=True)
