"""start this hg's command anew, as hgkit means it, on Windows

hgkit gets this extension into an hg through HGRCPATH or a stand-in for the arguments, and neither may
show in the command. So as soon as it is loaded, it puts both right, and runs hg again in this process.
"""

import contextlib
import json
import os
import sys
import traceback
from typing import Any, Iterator, List

from mercurial import dispatch, error, extensions, pycompat
from mercurial import ui as ui_module

from . import ending, paths, text
from .variables import by_variable, put

# The folder of a command that hgkit has started itself. An hg that a script starts has none.
START = "HGKIT_START"
# The last of the three arguments that stand for that command's own.
STAND_IN = "hgkit-failed-to-start"


@contextlib.contextmanager
def users_hgrcpath() -> Iterator[None]:
    """A loan's HGRCPATH is for the programs that this hg starts, and not for its own settings."""
    ours = os.environ.get("HGKIT_HGRCPATH")
    if ours is None or ours != os.environ.get("HGRCPATH"):
        yield
        return
    put("HGRCPATH", json.loads(os.environ["HGKIT_USERS_HGRCPATH"]))
    try:
        yield
    finally:
        put("HGRCPATH", ours)


def load_settings_with_borrowers() -> None:
    original = ui_module.ui.load.__func__
    folders = os.environ.get("HGKIT_LOANS", "").split(os.pathsep)
    packages = [os.path.join(folder, "extension") for folder in folders if folder]
    borrowers = [by_variable(path) for path in packages if os.path.isdir(path)]

    def load(ui_class: Any) -> Any:
        with users_hgrcpath():
            ui = original(ui_class)
        for place, path in enumerate(borrowers):
            ui.setconfig(b"extensions", b"hgkit_loan_%d" % place, path.encode(), b"hgkit")
        return ui

    ui_module.ui.load = classmethod(load)


def own_arguments(folder: str) -> List[bytes]:
    put(START, None)
    try:
        with open(os.path.join(folder, "request.json"), encoding="utf-8") as file:
            request = json.load(file)
    except FileNotFoundError:
        raise error.Abort(b"the command was cancelled") from None
    for name, (ours, users) in request["variables"].items():
        # A script in front of hg may have set its own.
        if os.environ.get(name) == ours:
            put(name, users)
    end = sys.argv.index(STAND_IN)
    words = [*sys.argv[1 : end - 2], *request["args"], *sys.argv[end + 1 :]]
    if "--cmdserver" not in words:
        ending.outlive_reader()
    sys.argv[1:] = words
    os.chdir(paths.in_code_page(request["cwd"]))
    # Our encoding reads UTF-8 too, but not a code page that the user has chosen in place of the system's.
    has_our_encoding = request["isUtf8"] and paths.is_utf8(os.environ.get("HGENCODING", "utf-8"))
    args = paths.encode_arguments(words, has_our_encoding)
    paths.guard_paths(has_our_encoding)
    text.add_filter_for_paths()
    if has_our_encoding:
        text.use_our_encoding()
    # This comes last, since hgkit then removes our files.
    ending.listen_for_cancel(request["pipe"])
    return args


def obey_cwd_only_once() -> None:
    """hg has obeyed --cwd already, whose path may be relative."""
    for frame, _ in traceback.walk_stack(sys._getframe()):
        if frame.f_code.co_name != "_dispatch" or not frame.f_locals["cwd"]:
            continue
        # An older hg doesn't note where it was.
        if "old_cwd" in frame.f_locals:
            os.chdir(frame.f_locals["old_cwd"])
        else:
            skip_next_chdir()


def skip_next_chdir() -> None:
    original = os.chdir

    def restore(path: Any) -> None:
        os.chdir = original

    os.chdir = restore


def new_request(args: List[bytes]) -> Any:
    if hasattr(dispatch, "request"):
        return dispatch.request(args)
    return dispatch.main_script.request(args)  # From Mercurial 7.2.


def run_again() -> int:
    # Those that were loaded before us haven't been set up, and wouldn't be if they were known.
    extensions._extensions.clear()
    extensions._order.clear()
    try:
        obey_cwd_only_once()
        if START in os.environ:
            pycompat.sysargv[1:] = own_arguments(os.environ[START])
        load_settings_with_borrowers()
        return int(dispatch.dispatch(new_request(pycompat.sysargv[1:])) or 0) & 255
    except error.Abort as problem:
        os.write(2, problem.format())
        return 255
    except Exception:
        # hg would take it for a failure to load us, and run the command a second time.
        traceback.print_exc()
        return 1


if os.name == "nt" and not hasattr(extensions, "hgkit_has_run_again"):
    extensions.hgkit_has_run_again = True
    sys.exit(run_again())
