"""The threads and forks that a hook or an extension starts. They must not speak in a later command."""

import os
import struct
import threading
from typing import Any, Callable, List

from mercurial.utils import cborutil

HEADER_SIZE = 5
# The name of each thread that is ours.
OWN_THREAD = "hgkit"


class ThreadsAndForks:
    def __init__(self) -> None:
        self._server = os.getpid()
        self._hooks_running = 0
        self._earlier_threads: List[threading.Thread] = []
        self._has_forked_elsewhere = False
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_parent=self._note_fork)

    def begin_command(self) -> None:
        self._earlier_threads = threading.enumerate()

    def watch_hook(self, run_hook: Callable[[], Any]) -> Any:
        self._hooks_running += 1
        try:
            return run_hook()
        finally:
            if not self.is_fork():
                self._hooks_running -= 1

    def is_fork(self) -> bool:
        return os.getpid() != self._server

    def may_speak_later(self) -> bool:
        new_threads = (each for each in threading.enumerate() if each not in self._earlier_threads)
        return any(each.name != OWN_THREAD for each in new_threads) or self._has_forked_elsewhere

    def divert(self, frame: bytes) -> bool:
        """In a fork, does with a frame what an ordinary hg would do. False if it is to be sent."""
        if not self.is_fork():
            return False
        channel, data = frame[:1], frame[HEADER_SIZE:]
        if channel == b"r":
            raise SystemExit(struct.unpack(">i", data)[0])
        if channel in b"IL":
            raise EOFError
        # Only a hook has streams of its own. Any other fork, such as one of hg's workers, sends frames.
        if not self._hooks_running:
            return False
        if channel == b"m":
            message = cborutil.decodeall(data)[0]
            channel = b"e" if message.get(b"type") in (b"warning", b"error") else b"o"
            data = message.get(b"data", b"")
        with open(1 if channel == b"o" else 2, "wb", closefd=False) as stream:
            stream.write(data)
        return True

    def _note_fork(self) -> None:
        self._has_forked_elsewhere |= not self._hooks_running


threads_and_forks = ThreadsAndForks()
