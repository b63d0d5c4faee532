"""A lock that a command leaves held ends with an hg of its own. So it must end the server too."""

import weakref
from typing import Any

from mercurial import lock

locks: Any = weakref.WeakSet()


def follow() -> None:
    original = lock.lock.__init__

    def note_and_make(self: Any, *args: Any, **kwargs: Any) -> None:
        locks.add(self)
        original(self, *args, **kwargs)

    lock.lock.__init__ = note_and_make


def is_any_held() -> bool:
    return any(getattr(each, "held", 0) for each in locks)
