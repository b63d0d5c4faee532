"""The output of a server, and of all that it runs."""
import contextlib
import io
import os
import selectors
import signal
import socket
import threading

from .threads_and_forks import OWN_THREAD, offspring

ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGINT", "SIGHUP") if hasattr(signal, name)]
PIECE = 65536
# A socket holds less than this, so any more is from a background job.
PIECES_TO_DRAIN = 64


class WholeFrames:
    """A signal in the middle of a frame would cut it short, and the client would wait for the rest."""

    def __init__(self, file):
        self._file = file

    def write(self, frame):
        if offspring.divert(frame):
            return
        before = os.name == "posix" and signal.pthread_sigmask(signal.SIG_BLOCK, ENDING_SIGNALS)
        try:
            self._file.write(frame)
            self._file.flush()
        except (OSError, ValueError):
            # What has outlived the server still has its work to do.
            if threading.current_thread() is threading.main_thread() and not offspring.is_fork():
                raise
        finally:
            if os.name == "posix":
                signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def flush(self):
        pass

    def __getattr__(self, name):
        return getattr(self._file, name)


class ChannelFile(io.RawIOBase):
    def __init__(self, channel):
        self._channel = channel

    def write(self, data):
        self._channel.write(bytes(data))
        return len(data)

    def writable(self):
        return True

    def fileno(self):
        return 1


def printing_to(channel):
    """Stands for sys.stdout, for hooks that are written in Python."""
    return io.TextIOWrapper(ChannelFile(channel), "utf-8", "surrogateescape", "\n", write_through=True)


def with_own_streams(start_and_wait, *channels):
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
    def __init__(self):
        super().__init__(name=OWN_THREAD, daemon=True)
        self._selector = selectors.DefaultSelector()
        self._drained = threading.Event()
        self._bell = self.socket_to(None)

    def socket_to(self, channel):
        ours, theirs = socket.socketpair()
        # vim would wait for its keys on this socket.
        ours.shutdown(socket.SHUT_WR)
        self._selector.register(ours, selectors.EVENT_READ, channel)
        return theirs

    def finish(self):
        """Passes on what has been written by now."""
        # A child that a hook has forked keeps it open.
        self._bell.shutdown(socket.SHUT_WR)
        self._bell.close()
        if self.ident:
            self._drained.wait()

    def run(self):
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

    def _pass_on(self, timeout):
        ready = self._selector.select(timeout)
        for key, _ in ready:
            data = key.fileobj.recv(PIECE)
            if not data:
                self._selector.unregister(key.fileobj)
                key.fileobj.close()
            elif not self._drained.is_set():
                with contextlib.suppress(OSError):
                    key.data.write(data)
        return ready
