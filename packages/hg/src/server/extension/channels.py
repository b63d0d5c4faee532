"""Makes the server's channels act as an ordinary hg's streams do."""

import contextlib
import errno
import io
import os
import signal
import struct
from typing import Any, Optional

from mercurial import commandserver

from .threads_and_forks import threads_and_forks

ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGINT", "SIGHUP") if hasattr(signal, name)]
PIECE = 2**20
LONGEST_LINE = 2**30


def read_sized(client: Any) -> bytes:
    """Raises EOFError if the client has gone, even halfway."""
    header = client.read(4)
    if len(header) == 4:
        (size,) = struct.unpack(">I", header)
        data: bytes = client.read(size)
        if len(data) == size:
            return data
    raise EOFError


class WholeFrames:
    """A signal in the middle of a frame would cut it short, and the client would wait for the rest."""

    def __init__(self, file: Any) -> None:
        self._file = file

    def write(self, frame: bytes) -> None:
        if threads_and_forks.divert(frame):
            return
        if os.name == "posix":
            before = signal.pthread_sigmask(signal.SIG_BLOCK, ENDING_SIGNALS)
        try:
            # A command goes on when its client has gone, since hg can't roll an update back.
            with contextlib.suppress(OSError, ValueError):
                self._file.write(frame)
                self._file.flush()
        finally:
            if os.name == "posix":
                signal.pthread_sigmask(signal.SIG_SETMASK, before)

    def flush(self) -> None:
        pass

    def __getattr__(self, name: str) -> Any:
        return getattr(self._file, name)


class Output(commandserver.channeledoutput):
    def write(self, data: bytes) -> int:
        """Python's `zipfile` needs the count."""
        super().write(data)
        return len(data)


class Input(commandserver.channeledinput):
    """hg's own class takes a time that grows with the square of the input's length."""

    def begin(self, whole: Optional[bytes], client_answers: bool) -> None:
        """Without the whole input, we ask the client for each piece."""
        self._rest = None if whole is None else io.BytesIO(whole)
        self._client_answers = client_answers
        self.follows_prompt = False

    def read(self, size: int = -1) -> bytes:
        if size >= 0:
            return self._read(size, b"I")
        return b"".join(iter(lambda: self._read(PIECE, b"I"), b""))

    def readline(self, size: int = -1) -> bytes:
        return self._read(size if size >= 0 else LONGEST_LINE, b"L")

    def _read(self, size: int, channel: bytes) -> bytes:
        if not size:
            return b""
        is_answer = self.follows_prompt and self._client_answers
        self.follows_prompt = False
        if self._rest and not is_answer:
            return self._rest.readline(size) if channel == b"L" else self._rest.read(size)
        self.out.write(struct.pack(">cI", channel, size))
        try:
            data = read_sized(self.in_)
        except (EOFError, ConnectionError):
            if is_answer:
                return b""
            raise OSError(errno.ECONNRESET, "the input broke off") from None
        if not (data or is_answer):
            self._rest = io.BytesIO()
        return data


class Messages(commandserver.channeledmessage):
    input: Input
    login_url: Optional[bytes] = None

    def write(self, data: Optional[bytes], **options: Any) -> None:
        self.input.follows_prompt = options.get("type") == b"prompt"
        if self.login_url:
            options["url"] = self.login_url
        super().write(data, **options)


def adapt_channels(server: Any) -> None:
    if isinstance(server.cin, Input):
        return
    server.cin.__class__ = Input
    server.cout.__class__ = server.cerr.__class__ = Output
    channels = [server.cin, server.cout, server.cerr, server.cresult]
    if server.cmsg:
        server.cmsg.__class__ = Messages
        server.cmsg.input = server.cin
        channels.append(server.cmsg._cout)
    for channel in channels:
        channel.out = WholeFrames(channel.out)


def send_answer(server: Any, data: bytes) -> None:
    """Unlike hg's own channels, this sends an empty frame too."""
    server.cout.out.write(struct.pack(">cI", b"a", len(data)) + data)


class ChannelFile(io.RawIOBase):
    def __init__(self, channel: Output) -> None:
        self._channel = channel

    def write(self, data: Any) -> int:
        return self._channel.write(bytes(data))

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 1


def printing_to(channel: Output) -> io.TextIOWrapper:
    """Stands for sys.stdout, for hooks that are written in Python."""
    file: Any = ChannelFile(channel)
    return io.TextIOWrapper(file, "utf-8", "surrogateescape", "\n", write_through=True)
