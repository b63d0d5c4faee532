"""Lets hg run in UTF-8, as on other systems, although its paths are in the system's code page.

hg expects one encoding for both. So what it gets from the system stays in the code page, and it reads
any bytes that aren't UTF-8 in that page too. `paths.py` converts the paths among its arguments.
"""

import codecs
import os
import re
from typing import Any, Callable, Tuple

from mercurial import commands, encoding, templatefilters, util

# No code page has a byte below 0x40 as the second of a character.
REST_OF_WORD = re.compile(b".[\x40-\xff]*", re.DOTALL)


def reading_rest_as(codec: str) -> Callable[[Any], Tuple[str, int]]:
    """An error handler for decoding UTF-8."""

    def read(problem: Any) -> Tuple[str, int]:
        word = isinstance(problem, UnicodeDecodeError) and REST_OF_WORD.match(problem.object, problem.start)
        if not word:
            raise problem
        return word.group().decode(codec), word.end()

    return read


def from_system(text: str) -> bytes:
    try:
        return text.encode("mbcs")
    except UnicodeError:
        return text.encode("utf-8", "replace")


def upper_path(path: bytes) -> bytes:
    """hg compares paths in this form, and also opens them in it."""
    try:
        return path.decode("mbcs").upper().encode("mbcs")
    except UnicodeError:
        return path.upper()


def use_utf8() -> None:
    users = os.environ.get("HGENCODING", "utf-8")
    codecs.register_error("hgkit_ansi", reading_rest_as("mbcs"))
    codecs.register_error("hgkit_users", reading_rest_as("mbcs" if re.match("(?i)utf.?8", users) else users))
    # Mercurial 7.2 would encode each variable only when it is read.
    encoding.environ.update(dict(encoding.environ.items()))
    encoding.encoding, encoding.encodingmode = b"utf-8", b"hgkit_users"
    encoding.strtolocal = from_system
    encoding.strfromlocal = lambda data: data.decode("utf-8", "hgkit_ansi")
    for module in (util, util.platform):
        module.normcase = module.normcasefallback = upper_path
    # The defaults of these two options would put the old values back.
    for place, option in enumerate(commands.globalopts):
        if option[1] in (b"encoding", b"encodingmode"):
            commands.globalopts[place] = (*option[:2], getattr(encoding, option[1].decode()), *option[3:])


def add_filter_for_paths() -> None:
    """With this, hgkit's own templates give a path exactly."""
    templatefilters.filters[b"hgkitpath"] = lambda path: path.decode("mbcs", "replace").encode()
    templatefilters.filters[b"hgkitpath"]._intype = bytes
