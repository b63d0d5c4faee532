"""Looks at locks, and at the processes that they name."""

import errno
import os
from typing import Any, Callable, Optional, TypeVar

Result = TypeVar("Result")


def path_bytes(path: str) -> bytes:
    """As hg has it: on Windows, in the system's code page."""
    return path.encode("mbcs" if os.name == "nt" else "utf-8")


class Stamp:
    """Tells one very lock from a later one with the same text."""

    def __init__(self, fields: Any) -> None:
        self.path: bytes = path_bytes(fields["path"])
        self.text: bytes = fields.get("text", "").encode()
        self.time_ns = int(fields["time"])


def quietly(call: Callable[..., Result], *args: Any) -> Optional[Result]:
    try:
        return call(*args)
    except (OSError, ValueError):
        return None


def read(path: bytes) -> bytes:
    with open(path, "rb") as file:
        return file.read()


def text_of(lock: bytes) -> bytes:
    try:
        return os.readlink(lock)
    except (OSError, ValueError):
        return quietly(read, lock) or b""


def exists_on_server(path: bytes) -> bool:
    """These calls get past a network client's cache, as `system/src/disks/` explains."""
    folder, name = os.path.split(path)
    quietly(lambda: os.close(os.open(folder, os.O_RDONLY)))
    quietly(os.link, folder + b"/.", path)
    names = quietly(lambda: os.listdir(folder))
    return not names or name in names


def is_unchanged(stamp: Stamp) -> bool:
    if not exists_on_server(stamp.path):
        return False
    stats = quietly(os.lstat, stamp.path)
    if not stats or text_of(stamp.path) != stamp.text:
        return False
    # A lender on Deno sees the time cut to milliseconds.
    return stamp.time_ns in (stats.st_mtime_ns, stats.st_mtime_ns // 10**6 * 10**6)


def mark_finished(lock: bytes) -> None:
    """A new ctime on the lender's lock tells readers that all changes so far are complete."""
    if hasattr(os, "lchown"):
        quietly(os.lchown, lock, -1, -1)
    else:
        quietly(lambda: os.chmod(lock, os.stat(lock).st_mode))


def is_dead(holder: bytes, our_host: Optional[bytes]) -> bool:
    host, _, pid = holder.rpartition(b":")
    # On Windows, signal 0 would end the process.
    if host != our_host or os.name != "posix":
        return False
    try:
        os.kill(int(pid), 0)
    except OSError as error:
        return error.errno == errno.ESRCH
    return is_zombie(pid)


def is_zombie(pid: bytes) -> bool:
    """A process that its parent hasn't reaped still answers signals."""
    # A /proc of another namespace can't tell.
    if text_of(b"/proc/self") != b"%d" % os.getpid():
        return False
    status = quietly(read, b"/proc/%s/status" % pid) or b""
    return b"State:\tZ" in status and b"Threads:\t1\n" in status
