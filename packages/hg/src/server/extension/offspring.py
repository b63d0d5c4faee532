"""The threads and forks that a hook in Python starts. They must not speak in a later command."""
import os
import struct
import threading

from mercurial.utils import cborutil

HEADER_SIZE = 5
# The name of a thread that is ours, though a hook may have led to it.
OWN_THREAD = "hgkit"

# The PID of the process that called the hook, while one runs. A fork keeps it for good.
_caller = None
_threads = []


def watch_hook(run_hook):
    global _caller
    outer, _caller = _caller, _caller or os.getpid()
    before = threading.enumerate()
    try:
        return run_hook()
    finally:
        if not is_fork():
            _caller = outer
            _threads.extend(each for each in threading.enumerate() if each not in before and each.name != OWN_THREAD)


def is_fork():
    return _caller not in (None, os.getpid())


def has_live_threads():
    _threads[:] = [each for each in _threads if each.is_alive()]
    return bool(_threads)


def write_as_fork(frame):
    """Does what a fork of an ordinary hg would do, with the streams that its hook was given."""
    channel, data = frame[:1], frame[HEADER_SIZE:]
    if channel == b"r":
        raise SystemExit(struct.unpack(">i", data)[0])
    if channel == b"m":
        message = cborutil.decodeall(data)[0]
        channel = b"e" if message.get(b"type") in (b"warning", b"error") else b"o"
        data = message.get(b"data", b"")
    if channel not in (b"o", b"e"):
        raise EOFError
    with open(1 if channel == b"o" else 2, "wb", closefd=False) as stream:
        stream.write(data)
