"""keep hgkit's wrapper in front of the hg commands that this one starts, and out of their sight"""

import contextlib
import functools
import os
import re
import sys
from typing import Any, Callable, Dict, Iterator, List, Optional

from mercurial import extensions, hook
from mercurial import ui as ui_module
from mercurial.utils import procutil

FOLDER = os.path.dirname(os.path.abspath(__file__))
WRAPPER = os.path.join(FOLDER, "hg")
# The start of the names of the wrapper's extensions and variables.
PREFIX = re.sub(r"\W", "_", os.path.basename(FOLDER), flags=re.ASCII)
# The timeout that the wrapper gives, for an hg that can't load this file. No person writes it so.
NO_WAITING = "00"
# Where hg was before it obeyed --cwd.
STARTED_IN = "HGKIT_STARTED_IN"


def put_wrapper_first() -> None:
    """A version manager puts its own folder first, where a hook would find the bare hg."""
    if "PATH" in os.environ:
        others = [each for each in os.environ["PATH"].split(os.pathsep) if each != FOLDER]
        os.environ["PATH"] = os.pathsep.join([FOLDER, *others])
    for program in ("hg", "chg"):
        os.environ.pop(f"{PREFIX}_{program}_visits", None)
    os.environ["HG"] = WRAPPER


def report_loaded() -> None:
    """The lender keeps the folder until then."""
    pid = os.environ.pop(f"{PREFIX}_starting", None)
    if pid:
        with contextlib.suppress(OSError):
            os.unlink(os.path.join(FOLDER, "starting", pid))


def without_lost_wrapper(original: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
    """An hg may outlive the folder, as `hg serve -d` does. Its hooks then get $HG as hg alone sets it."""
    if os.environ.get("HG") == WRAPPER and not os.path.exists(WRAPPER):
        del os.environ["HG"]
        procutil._sethgexecutable(None)
    return original(*args, **kwargs)


def restore_chg_socket() -> None:
    """`hg/src/launch/chg.ts` says why."""
    users = os.environ.pop("HGKIT_USERS_CHG_SOCKET", None)
    if users:
        os.environ["CHGSOCKNAME"] = users
    elif users is not None:
        os.environ.pop("CHGSOCKNAME", None)


def shims_timeout() -> Optional[str]:
    """What a script between the wrapper and hg has given, in front of the wrapper's flags."""
    latest = overridden = None
    for value in re.findall(r"\0--config[=\0]ui\.timeout=([^\0]*)", "\0".join(sys.argv)):
        if value == NO_WAITING:
            overridden = latest
        else:
            latest = value
    return overridden


def has_every_borrower(ui: Any) -> bool:
    """Under nested loans, hg may see one loan's folder and not another's."""
    loaded = {name for name, _ in extensions.extensions()}
    given = [name for name, _ in ui.configitems(b"extensions") if ui.configsource(b"extensions", name) == b"--config"]
    return all(name in loaded for name in given if name.startswith(b"hgkit_loan_"))


@contextlib.contextmanager
def where_hg_started() -> Iterator[None]:
    """The paths of hg's settings may start there."""
    here = os.getcwd()
    with contextlib.suppress(OSError):
        os.chdir(os.environ.get(STARTED_IN, here))
    try:
        yield
    finally:
        os.chdir(here)


def restore_timeout(ui: Any) -> None:
    """This hg can borrow, so it waits for a lock as long as the user's settings say."""
    setting = (b"ui", b"timeout")
    if ui.config(*setting) != NO_WAITING.encode() or ui.configsource(*setting) != b"--config":
        return
    if not has_every_borrower(ui):
        return
    from_files = ui_module.ui()
    with where_hg_started():
        # A repository's own hgrc is read later, on top of this.
        ui.restoreconfig(ui_module.ui.load().backupconfig(*setting))
        for path in re.findall(r"\0--config-file[=\0]([^\0]*)", "\0".join(sys.argv)):
            from_files.readconfig(os.fsencode(path), trust=True)
    if from_files.hasconfig(*setting):
        ui.setconfig(*setting, from_files.config(*setting), from_files.configsource(*setting))
    timeout = shims_timeout()
    if timeout is not None:
        ui.setconfig(*setting, os.fsencode(timeout), b"--config")


def hide_from_hooks(ui: Any, flags: List[bytes]) -> None:
    """HG_ARGS is to have the arguments as the user gave them."""
    base: Any = ui.__class__

    class Discreet(base):
        def system(self, command: bytes, environ: Optional[Dict[bytes, Any]] = None, *args: Any, **kwargs: Any) -> Any:
            if environ and b"HG_ARGS" in environ:
                environ = dict(environ)
                for flag in flags:
                    environ[b"HG_ARGS"] = environ[b"HG_ARGS"].replace(flag, b"")
            return super().system(command, environ, *args, **kwargs)

    setattr(Discreet, PREFIX, True)
    ui.__class__ = Discreet


def uisetup(ui: Any) -> None:
    procutil.hgexecutable = functools.partial(without_lost_wrapper, procutil.hgexecutable)
    hook.pythonhook = functools.partial(without_lost_wrapper, hook.pythonhook)


def uipopulate(ui: Any) -> None:
    put_wrapper_first()
    restore_chg_socket()
    restore_timeout(ui)
    report_loaded()
    ours = [(name, path) for name, path in ui.configitems(b"extensions") if name.startswith(PREFIX.encode())]
    # A chg server refuses a client whose settings differ, unless an extension has set them. At any
    # other socket than ours, that is what keeps out a client that has no share in the loan.
    if any(each.startswith(os.path.join(FOLDER, "socket")) for each in sys.argv):
        for name, path in ours:
            ui.setconfig(b"extensions", name, path, b"hgkit")
    if ours and not hasattr(ui, PREFIX):
        flags = [b"--config extensions.%s=%s " % each for each in ours]
        hide_from_hooks(ui, [*flags, b"--config ui.timeout=%s " % NO_WAITING.encode()])
