"""An hg that does as a socket says: one line in, and one line out.

`hg actors SOCKET PATTERN` forks for each connection, which is far quicker than starting hg. The fork
then runs `hg act` in the environment that it is given, and so loads the borrower from `$HGKIT_RC`.
"""
import json
import os
import re
import signal
import socket
import sys
import threading
import traceback

from mercurial import dispatch, error, registrar, util

try:  # Mercurial 7.2 moved these.
    from mercurial.main_script import request
    from mercurial.repo.factory import repository
except ImportError:
    from mercurial.dispatch import request
    from mercurial.hg import repository

cmdtable = {}
command = registrar.command(cmdtable)
state = {"writing": []}
stop = {}
channel = None


def exchange(**more):
    channel.write(json.dumps({**state, "pid": os.getpid(), "env": dict(os.environ), **more}) + "\n")
    channel.flush()
    order = json.loads(channel.readline() or os._exit(0))
    stop.clear()
    stop.update(order.get("stop") or {})
    return order


def step_file_calls(shared):
    def stepped(name, real):
        def call(*args, **kwargs):
            path = args[1 if name.endswith("link") and name not in ("readlink", "unlink") else 0] if args else 0
            words = f"{name} {os.fsdecode(path)}" if isinstance(path, (str, bytes)) else ""
            if stop and re.search(shared, words):
                stop["after"] = stop.get("after", -1) - 1
                if stop["after"] == -1 or words == stop.get("before"):
                    exchange(stoppedBefore=words)
            return real(*args, **kwargs)

        return call

    for module in (os, util, sys.modules["builtins"]):
        for name in ("open", "stat", "lstat", "readlink", "symlink", "link", "unlink", "lchown"):
            if hasattr(module, name):
                setattr(module, name, stepped(name, getattr(module, name)))


@command(b"act", norepo=True)
def act(ui):
    repos, held = {}, {}
    while True:
        order = exchange()
        path = order["path"]
        root = os.fsencode(path.split("/.hg/")[0])
        try:
            if order["verb"] == "tries":
                repo = repos[root] = repos.get(root) or repository(ui, root)
                held[path] = repo.wlock(wait=False) if path.endswith("wlock") else repo.lock(wait=False)
                state["writing"].append(path)
            else:
                state["writing"].remove(path)
                held.pop(path).release()
        except error.LockHeld:
            pass
        except Exception:
            state["error"] = traceback.format_exc()


@command(b"actors", norepo=True)
def actors(ui, address, shared, sample):
    global channel
    # Loads, once for all forks, the modules that locking needs.
    repo = repository(ui, sample)
    with repo.wlock(), repo.lock():
        pass
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    server = socket.socket(socket.AF_UNIX)
    server.bind(address)
    server.listen()
    threading.Thread(target=lambda: (os.read(0, 1), os._exit(0)), daemon=True).start()
    ui.write(b"ready\n")
    ui.flush()
    while True:
        with server.accept()[0] as connection:
            if os.fork():
                continue
            channel = connection.makefile("rw")
            env = exchange()["env"]
            os.environ.clear()
            os.environ.update(env)
            step_file_calls(shared.decode())
            os._exit(dispatch.dispatch(request([b"act"])) or 0)
