"""For each line read, has hg's command server run one command, and prints the milliseconds."""
import struct
import subprocess
import sys
import time

root, *words = sys.argv[1:]
command = "\0".join(words).encode()
server = subprocess.Popen(
    ["hg", "serve", "--cmdserver", "pipe", "-R", root], stdin=subprocess.PIPE, stdout=subprocess.PIPE
)


def next_channel():
    channel, length = struct.unpack(">cI", server.stdout.read(5))
    server.stdout.read(length)
    return channel


next_channel()  # The greeting.
for _ in sys.stdin:
    start = time.perf_counter()
    server.stdin.write(b"runcommand\n" + struct.pack(">I", len(command)) + command)
    server.stdin.flush()
    while next_channel() != b"r":
        pass
    print((time.perf_counter() - start) * 1000, flush=True)
server.communicate()
