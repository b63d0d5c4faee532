"""make each command in a command server behave as it would in an hg of its own

A request `hgkit-run` is a `runcommand` with a header before its arguments. Its answer has three
frames on the result channel: one as it begins, the exit code, and whether the server may be used again.
`companion` is whatever else hgkit wants loaded, and hears of each command's start and end.
"""
import contextlib
import functools
import json
import os

from mercurial import commandserver, hook

from . import companion
from .kept_repository import forget_changed_ignores, is_unextended
from .threads_and_forks import offspring
from .own_code import has_changed, note_new_modules
from .streams import WholeFrames, printing_to, with_own_streams
from .variables import Variables

NAME = b"hgkit_server"

variables = Variables()
extensions_seen = set()


def run(server):
    header = json.loads(server._readstr())
    note_new_modules()
    if has_changed():
        raise SystemExit
    messages = getattr(server.cmsg, "_cout", None)
    for channel in (server.cout, server.cerr, server.cin, messages, server.cresult):
        if channel is not None and not isinstance(channel.out, WholeFrames):
            channel.out = WholeFrames(channel.out)
    server.cresult.write(b"begun")
    kept, before = server.repo, state_of_process()
    offspring.begin_command()
    # Without a repository of its own, the server opens one anew, as a new hg would.
    if header["keepsRepository"] and kept and is_unextended(kept):
        forget_changed_ignores(kept.dirstate)
    else:
        server.repo = None
    # Forgets the passwords that earlier commands were given.
    server.ui.httppasswordmgrdb.__init__()
    variables.begin(server.ui, header["variables"], header["firstOnPath"])
    companion.begin(header["forCompanion"])
    try:
        with contextlib.redirect_stdout(printing_to(server.cout)):
            server.runcommand()
    finally:
        server.repo = kept
        is_clean = not offspring.is_fork() and companion.end() and not offspring.may_speak_later()
        variables.end(server.ui)
        note_new_modules()
    server.cresult.write(b"reusable" if is_clean and state_of_process() == before else b"spent")


def state_of_process():
    """A hook in Python may change the first two, and another repository may load an extension."""
    folder, umask = os.stat("."), os.umask(0o077)
    os.umask(umask)
    return (folder.st_dev, folder.st_ino), umask, len(extensions_seen)


def has_channels(ui):
    return os.name == "posix" and isinstance(ui.fout, commandserver.channeledoutput)


def run_python_hook(original, ui, *args, **kwargs):
    """It may start a program, too."""
    call = functools.partial(offspring.watch_hook, lambda: original(ui, *args, **kwargs))
    return with_own_streams(call, ui.fout, ui.ferr) if has_channels(ui) else call()


def uisetup(ui):
    companion.begin(None)
    commandserver.server.capabilities[b"hgkit-run"] = run
    hook.pythonhook = functools.partial(run_python_hook, hook.pythonhook)


def reposetup(ui, repo):
    companion.reposetup(ui, repo)


def uipopulate(ui):
    extensions_seen.update(ui.configitems(b"extensions"))
    variables.apply(ui)
    if hasattr(ui, "hgkit_serves"):
        return

    class Serving(ui.__class__):
        hgkit_serves = True

        def walkconfig(self, *args, **kwargs):
            for section, name, value in super().walkconfig(*args, **kwargs):
                if name != NAME and self.configsource(section, name) != b"commandserver":
                    yield section, name, value

        def _runsystem(self, cmd, environ, cwd, out):
            run_into = super()._runsystem
            if out is not self.fout or not has_channels(self):
                return run_into(cmd, environ, cwd, out)
            return with_own_streams(lambda: run_into(cmd, environ, cwd, None), self.fout, self.ferr)

    ui.__class__ = Serving
