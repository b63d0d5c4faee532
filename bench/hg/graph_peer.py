"""Mercurial's C index. For each request read, prints its answers or the microseconds a pair."""
import json
import os
import sys
import time

from mercurial import hg, ui

log = hg.repository(ui.ui(), os.fsencode(sys.argv[1])).unfiltered().changelog
TIMED = {
    "heads": log.index.commonancestorsheads,
    "ancestor": log.index.ancestors,
    "isAncestor": log.isancestorrev,
}
ANSWER = {
    "heads": lambda a, b: sorted(log.index.commonancestorsheads(a, b)),
    "ancestor": lambda a, b: log.rev(log.ancestor(log.node(a), log.node(b))),
    "isAncestor": lambda a, b: bool(log.isancestorrev(a, b)),
}


def microseconds(query: str, pairs: list[list[int]]) -> float:
    ask = TIMED[query]
    start = time.perf_counter()
    for a, b in pairs:
        ask(a, b)
    return (time.perf_counter() - start) / len(pairs) * 1e6


for line in sys.stdin:
    request = json.loads(line)
    if request["timed"]:
        print(microseconds(request["query"], request["pairs"]), flush=True)
    else:
        print(json.dumps([ANSWER[request["query"]](a, b) for a, b in request["pairs"]]), flush=True)
