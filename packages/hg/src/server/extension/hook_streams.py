"""The output of the programs that a server runs."""

import contextlib
import os
import selectors
import socket
import threading
from typing import Any, Callable, Optional

from .threads_and_forks import OWN_THREAD

PIECE = 65536
# A socket holds less than this, so any more is from a background job.
PIECES_TO_DRAIN = 64


def with_own_streams(start_and_wait: Callable[[], Any], *channels: Any) -> Any:
    """Gives a hook, an editor or a merge tool a socket for each stream, as under an hg of its own.

    A server would give it one pipe for both, and wait until all that it started have ended.
    """
    originals = [os.dup(1), os.dup(2)]
    relay, starter = Relay(), os.getpid()
    try:
        for descriptor, channel in enumerate(channels, 1):
            with relay.socket_to(channel) as theirs:
                os.dup2(theirs.fileno(), descriptor)
        relay.start()
        return start_and_wait()
    finally:
        # A fork that leaves its hook keeps the sockets, and the relay stays with the server.
        if os.getpid() == starter:
            for descriptor, original in enumerate(originals, 1):
                os.dup2(original, descriptor)
                os.close(original)
            relay.finish()


class Relay(threading.Thread):
    def __init__(self) -> None:
        super().__init__(name=OWN_THREAD, daemon=True)
        self._selector = selectors.DefaultSelector()
        self._drained = threading.Event()
        self._bell = self.socket_to(None)

    def socket_to(self, channel: Any) -> socket.socket:
        ours, theirs = socket.socketpair()
        # vim would wait for its keys on this socket.
        ours.shutdown(socket.SHUT_WR)
        self._selector.register(ours, selectors.EVENT_READ, channel)
        return theirs

    def finish(self) -> None:
        """Passes on what has been written by now."""
        # A child that a hook has forked keeps it open.
        self._bell.shutdown(socket.SHUT_WR)
        self._bell.close()
        if self.ident:
            self._drained.wait()

    def run(self) -> None:
        try:
            while any(key.data is None for key in self._selector.get_map().values()):
                self._pass_on(None)
            for _ in range(PIECES_TO_DRAIN):
                if not self._pass_on(0):
                    break
        finally:
            self._drained.set()
        # A background job would die of writing to a closed socket.
        while self._selector.get_map():
            self._pass_on(None)
        self._selector.close()

    def _pass_on(self, timeout: Optional[float]) -> bool:
        ready = self._selector.select(timeout)
        for key, _ in ready:
            ours: Any = key.fileobj
            data = ours.recv(PIECE)
            if not data:
                self._selector.unregister(ours)
                ours.close()
            elif not self._drained.is_set():
                with contextlib.suppress(OSError):
                    key.data.write(data)
        return bool(ready)
