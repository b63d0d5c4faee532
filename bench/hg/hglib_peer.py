"""Answers each line with the milliseconds that one status takes through python-hglib."""
import sys
import time

import hglib

with hglib.open(sys.argv[1]) as client:
    for line in sys.stdin:
        start = time.perf_counter()
        for _ in range(int(line)):
            client.status(copies=True)
        print((time.perf_counter() - start) * 1000 / int(line), flush=True)
