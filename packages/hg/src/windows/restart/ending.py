"""Windows has no signal by which another program can make hg roll back, and none of Linux's ways to outlive it."""

import atexit
import contextlib
import ctypes
import gc
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from typing import Any

PIECE = 65536
THREAD_TERMINATE = 1
LOOK_AGAIN_S = 0.05
# What a cancelled hook has started may keep our streams open.
LONGEST_WAIT_FOR_LAST_WORDS_S = 1

cancelled = threading.Event()


def start_thread(work: Any, *args: Any) -> threading.Thread:
    # By this name, a command server knows that the thread prints nothing.
    thread = threading.Thread(name="hgkit", target=work, args=args, daemon=True)
    thread.start()
    return thread


def listen_for_cancel(address: str) -> None:
    """A byte on that pipe cancels the command. Its end means only that hgkit has gone."""
    with contextlib.suppress(OSError):
        pipe = os.open(address, os.O_RDWR)
        os.write(pipe, b"%d" % os.getpid())
        start_thread(cancel_on_request, pipe)


def cancel_on_request(pipe: int) -> None:
    with contextlib.suppress(OSError):
        if os.read(pipe, 1):
            cancel()


def cancel() -> None:
    # They are listed first, since the rollback may start hooks of its own.
    awaited = [each for each in gc.get_objects() if issubclass(type(each), (subprocess.Popen, socket.socket))]
    kernel = ctypes.WinDLL("kernel32")  # type: ignore[attr-defined]
    main_thread = kernel.OpenThread(THREAD_TERMINATE, False, threading.main_thread().ident)
    input_handle = ctypes.cdll.ucrtbase._get_osfhandle(0)
    cancelled.set()
    ctypes.cdll.ucrtbase["raise"](int(signal.SIGINT))
    # Python heeds that only once its wait for a read, a program or the network is over.
    kernel.CancelSynchronousIo(main_thread)
    for each in awaited:
        with contextlib.suppress(OSError):
            if isinstance(each, subprocess.Popen):
                each.kill()
            elif each.fileno() >= 0:
                # Its own `close` would wait for its readers.
                socket.socket(fileno=each.detach()).close()
    # hg may miss the signal, or begin to read its input only now. It must then get an error, and not wait.
    while True:
        kernel.CancelIoEx(ctypes.c_void_p(input_handle), None)
        time.sleep(LOOK_AGAIN_S)


def outlive_reader() -> None:
    """All that hg and its hooks print passes through us, so that none of them fails once nobody reads it."""
    for descriptor in (1, 2):
        original, (reading, writing) = os.dup(descriptor), os.pipe()
        os.dup2(writing, descriptor)
        os.close(writing)
        atexit.register(finish, descriptor, original, start_thread(pass_on, reading, original))


def pass_on(source: int, target: int) -> None:
    for data in iter(lambda: os.read(source, PIECE), b""):
        with contextlib.suppress(OSError):
            while data:
                data = data[os.write(target, data) :]


def finish(descriptor: int, original: int, thread: threading.Thread) -> None:
    with contextlib.suppress(OSError, ValueError):
        (sys.stdout if descriptor == 1 else sys.stderr).flush()
    os.dup2(original, descriptor)
    thread.join(LONGEST_WAIT_FOR_LAST_WORDS_S if cancelled.is_set() else None)
