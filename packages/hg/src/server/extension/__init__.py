"""make each command in a command server behave as it would in an hg of its own

A request `hgkit-run` has three parts: a header, the arguments, and the input if that is all at hand.
Its answer has three frames on the result channel: one as it begins, the exit code, and what is to
become of the server. `companion` is whatever else hgkit wants loaded, and hears of each command's
start and end.
"""

import contextlib
import functools
import json
import os
import struct
import sys
from typing import Any, Callable, Iterator, Set, Tuple

from mercurial import commandserver, extensions, hook, templater

from . import companion, held_locks
from .channels import adapt_channels, printing_to, read_sized, send_answer
from .hook_streams import with_own_streams
from .kept_repository import prepare_for_reuse
from .logins import add_url_to_prompts
from .own_code import has_changed, note_new_modules
from .questions import command_for
from .threads_and_forks import threads_and_forks
from .variables import Variables, put

NAME = b"hgkit_server"
# What hg prints after this and before its greeting, it prints again for each command.
LOADED = b"\0hgkit: loaded\0"

variables = Variables()
extensions_seen: Set[Tuple[bytes, bytes]] = set()


def run(server: Any) -> None:
    header_text, args, whole_input = (read_sized(server.client) for _ in range(3))
    header = json.loads(header_text.decode())
    note_new_modules()
    if has_changed():
        raise SystemExit
    adapt_channels(server)
    server.cin.begin(None if header["streamsInput"] else whole_input, header["asks"])
    if header["asks"]:
        add_url_to_prompts(server.cmsg)
    server._readlist = lambda: args.split(b"\0") if args else []
    server.cresult.write(b"begun")
    kept, before = server.repo, state_of_process()
    threads_and_forks.begin_command()
    # Without a repository of its own, the server opens one anew, as a new hg would.
    if not (header["keepsRepository"] and kept and prepare_for_reuse(kept)):
        server.repo = None
    # Forgets the passwords that earlier commands were given.
    server.ui.httppasswordmgrdb.__init__()
    put(server.ui, "CHGSOCKNAME", header["usersChgSocket"])
    variables.begin(server.ui, header["variables"], header["firstOnPath"])
    companion.begin(header["forCompanion"])
    try:
        with command_for(header["question"], functools.partial(send_answer, server)):
            has_returned = run_command(server)
    finally:
        server.repo = kept
        server.cin.begin(b"", False)
        has_returned_loan = not threads_and_forks.is_fork() and companion.end()
        variables.end(server.ui)
        note_new_modules()
    if held_locks.is_any_held() or not has_returned_loan:
        server.cresult.write(b"holds a lock")
    elif has_returned and not threads_and_forks.may_speak_later() and state_of_process() == before:
        server.cresult.write(b"reusable")
    else:
        server.cresult.write(b"spent")


def run_command(server: Any) -> bool:
    """Sends the exit code. False if that came from a call of `sys.exit`, as a hook's may."""
    try:
        with contextlib.redirect_stdout(printing_to(server.cout)):
            server.runcommand()
        return True
    except SystemExit as request:
        if threads_and_forks.is_fork():
            raise
        code = 0 if request.code is None else request.code
        if not isinstance(code, int):
            server.cerr.write(os.fsencode(f"{code}\n"))
            code = 1
        server.cresult.write(struct.pack(">i", code & 255))
        return False


def state_of_process() -> Tuple[int, ...]:
    """A hook in Python may change the folder or the umask, and another repository may load an extension."""
    folder, umask = os.stat("."), os.umask(0o077)
    os.umask(umask)
    return folder.st_dev, folder.st_ino, umask, len(extensions_seen)


def has_channels(ui: Any) -> bool:
    return os.name == "posix" and isinstance(ui.fout, commandserver.channeledoutput)


def run_python_hook(original: Callable[..., Any], ui: Any, *args: Any, **kwargs: Any) -> Any:
    """It may start a program, too."""
    call = functools.partial(threads_and_forks.watch_hook, lambda: original(ui, *args, **kwargs))
    return with_own_streams(call, ui.fout, ui.ferr) if has_channels(ui) else call()


def mark_loaded(ui: Any) -> None:
    for text_stream, stream in ((sys.stdout, ui.fout), (sys.stderr, ui.ferr)):
        text_stream.flush()
        stream.write(LOADED)
        stream.flush()


def uisetup(ui: Any) -> None:
    companion.begin(None)
    held_locks.follow()
    commandserver.server.capabilities[b"hgkit-run"] = run
    hook.pythonhook = functools.partial(run_python_hook, hook.pythonhook)
    # Parsing its template anew would be a tenth of a question's time.
    templater.parse = functools.lru_cache(maxsize=32)(templater.parse)
    # For an extension that never comes, hg calls back once all the others are set up.
    extensions.afterloaded(b"hgkit_never_loaded", lambda loaded: mark_loaded(ui))


def reposetup(ui: Any, repo: Any) -> None:
    companion.reposetup(ui, repo)


def uipopulate(ui: Any) -> None:
    extensions_seen.update(ui.configitems(b"extensions"))
    variables.apply(ui)
    if hasattr(ui, "hgkit_serves"):
        return
    base: Any = ui.__class__

    class Serving(base):
        hgkit_serves = True

        def walkconfig(self, *args: Any, **kwargs: Any) -> Iterator[Tuple[bytes, bytes, Any]]:
            for section, name, value in super().walkconfig(*args, **kwargs):
                if name != NAME and self.configsource(section, name) != b"commandserver":
                    yield section, name, value

        def _runsystem(self, cmd: bytes, environ: Any, cwd: Any, out: Any) -> Any:
            run_into = super()._runsystem
            if out is not self.fout or not has_channels(self):
                return run_into(cmd, environ, cwd, out)
            return with_own_streams(lambda: run_into(cmd, environ, cwd, None), self.fout, self.ferr)

    ui.__class__ = Serving
