"""Python loads a module only once, but the user may edit a hook or an extension."""
import os
import sys
import sysconfig

import mercurial

# Only an upgrade changes these, and that changes the hg program too.
INSTALLED = (sysconfig.get_path("stdlib") + os.sep, os.path.dirname(mercurial.__file__) + os.sep)

stamps = {}
names_seen = set()


def stamp_of(path):
    try:
        stats = os.stat(path)
    except OSError:
        return None
    return stats.st_ino, stats.st_size, stats.st_mtime_ns


def note_new_modules():
    for name in sys.modules.keys() - names_seen if len(sys.modules) != len(names_seen) else []:
        names_seen.add(name)
        try:
            # Any other way of asking would load a module that hg has put off.
            path = object.__getattribute__(sys.modules[name], "__dict__").get("__file__")
        except AttributeError:
            continue
        if path and "hgkit" not in name and not os.fsdecode(path).startswith(INSTALLED):
            stamps[path] = stamp_of(path)


def has_changed():
    return any(stamp_of(path) != stamp for path, stamp in stamps.items())
