"""On Windows, hg has a copy of the environment."""

import itertools
import os
from typing import Optional

from mercurial import encoding

numbers = itertools.count()


def put(name: str, value: Optional[str]) -> None:
    if value is not None:
        os.environ[name] = value
        encoding.environ[name.encode()] = encoding.strtolocal(value)
    elif name in os.environ:
        del os.environ[name]
        del encoding.environ[name.encode()]


def by_variable(path: str) -> str:
    """hg can't load an extension by a path that isn't ASCII, unless a variable holds it."""
    name = f"HGKIT_PATH_{next(numbers)}"
    put(name, path)
    return f"${name}"
