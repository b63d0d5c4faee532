"""Answers hgkit's typed calls from hg's own objects, which no template or hook can come between.

An answer has a channel of its own: first a frame for each file's bytes, and then one of JSON, which
refers to those by their place.
"""

import contextlib
import json
from typing import Any, Callable, Dict, Iterator, List, Optional

from mercurial import commands, extensions, registrar

from .annotate import annotate
from .changes import changes, nodes
from .conflicts import conflict_sides, conflicts
from .log import log

NAME = b"hgkit-ask"
ANSWERERS: Dict[str, Callable[..., Any]] = {
    each.__name__: each for each in (annotate, changes, conflict_sides, conflicts, log, nodes)
}


@contextlib.contextmanager
def command_for(question: Optional[Dict[str, Any]], send: Callable[[bytes], None]) -> Iterator[None]:
    """hg has the command only meanwhile, so that no other command's help or abbreviation sees it."""
    if question:
        keep_keywords_as_stored()
        registrar.command(commands.table)(NAME)(lambda ui, repo: answer(repo, question, send))
    try:
        yield
    finally:
        commands.table.pop(NAME, None)


def keep_keywords_as_stored() -> None:
    """The keyword extension expands them for any command that isn't on its list, as annotate and log are."""
    for name, module in extensions.extensions():
        if name == b"keyword" and NAME not in module.nokwcommands:
            module.nokwcommands += b" " + NAME


def answer(repo: Any, question: Dict[str, Any], send: Callable[[bytes], None]) -> None:
    blobs: List[bytes] = []

    def place_of(blob: bytes) -> int:
        blobs.append(blob)
        return len(blobs) - 1

    text = json.dumps(ANSWERERS[question["name"]](repo, **question["terms"]), default=place_of)
    for frame in (*blobs, text.encode()):
        send(frame)
