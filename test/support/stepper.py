"""An hg extension that stops before each write: it prints a line, and waits for one."""
import os
import sys

WRITES = {"os.rename", "os.remove", "os.link", "os.symlink", "os.truncate", "os.mkdir", "os.rmdir"}
CHANNEL = 3


def stop(event, args):
    is_write = event in WRITES or (event == "open" and args[2] & (os.O_WRONLY | os.O_RDWR))
    if is_write and not isinstance(args[0], int) and "__pycache__" not in os.fsdecode(args[0]):
        os.write(CHANNEL, b"%s %s\n" % (event.encode(), os.fsencode(args[0])))
        os.read(CHANNEL, 1)


sys.addaudithook(stop)
