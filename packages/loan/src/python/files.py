"""Looks at locks, and at the processes that they name."""
import errno
import os


def quietly(call, *args):
    try:
        return call(*args)
    except (OSError, ValueError):
        return None


def read(path):
    with open(path, "rb") as file:
        return file.read()


def text_of(lock):
    return quietly(os.readlink, lock) or quietly(read, lock) or b""


def is_unchanged(stamp):
    path = stamp["path"].encode()
    folder = os.path.dirname(path)
    # These get past a network client's cache, as system/src/disks/disk.ts explains.
    quietly(lambda: os.close(os.open(folder, os.O_RDONLY)))
    quietly(os.link, folder + b"/.", path)
    is_listed = os.path.basename(path) in (quietly(os.listdir, folder) or [os.path.basename(path)])
    stats = is_listed and quietly(os.lstat, path)
    if not (stats and text_of(path) == stamp["text"].encode()):
        return False
    # A lender on Deno sees the time cut to milliseconds.
    return int(stamp["time"]) in (stats.st_mtime_ns, stats.st_mtime_ns // 10**6 * 10**6)


def mark_finished(lock):
    """A new ctime on the lender's lock tells readers that all changes so far are complete."""
    if hasattr(os, "lchown"):
        quietly(os.lchown, lock, -1, -1)
    else:
        quietly(lambda: os.chmod(lock, os.stat(lock).st_mode))


def is_dead(holder, our_host):
    host, _, pid = holder.encode().rpartition(b":")
    # On Windows, signal 0 would end the process.
    if host != our_host or os.name != "posix":
        return False
    try:
        os.kill(int(pid), 0)
    except OSError as error:
        return error.errno == errno.ESRCH
    # A process that its parent hasn't reaped still answers. A /proc of another namespace can't tell.
    is_our_proc = quietly(os.readlink, "/proc/self") == str(os.getpid())
    status = is_our_proc and quietly(read, b"/proc/%s/status" % pid) or b""
    return b"State:\tZ" in status and b"Threads:\t1\n" in status
