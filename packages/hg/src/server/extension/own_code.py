"""Python loads a module only once, but the user may edit a hook or an extension."""

import os
import sys
import sysconfig
from typing import Dict, Optional, Set, Tuple

import mercurial

# Only an upgrade changes these, and that changes the hg program too.
INSTALLED = (sysconfig.get_path("stdlib") + os.sep, os.path.dirname(mercurial.__file__) + os.sep)

Stamp = Optional[Tuple[int, int, int]]
stamps: Dict[str, Stamp] = {}
names_seen: Set[str] = set()


def stamp_of(path: str) -> Stamp:
    try:
        stats = os.stat(path)
    except OSError:
        return None
    return stats.st_ino, stats.st_size, stats.st_mtime_ns


def note_new_modules() -> None:
    if len(sys.modules) == len(names_seen):
        return
    for name in sys.modules.keys() - names_seen:
        names_seen.add(name)
        try:
            # Any other way of asking would load a module that hg has put off.
            path = object.__getattribute__(sys.modules[name], "__dict__").get("__file__")
        except AttributeError:
            continue
        if path and "hgkit" not in name and not os.fsdecode(path).startswith(INSTALLED):
            stamps[path] = stamp_of(path)


def has_changed() -> bool:
    return any(stamp_of(path) != stamp for path, stamp in stamps.items())
