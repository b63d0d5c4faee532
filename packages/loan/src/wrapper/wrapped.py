"""keep hgkit's wrapper in front of the hg commands that this one starts, and out of their sight"""
import functools
import os
import re
import sys

from mercurial import hook
from mercurial.utils import procutil

FOLDER = os.path.dirname(os.path.abspath(__file__))
WRAPPER = os.path.join(FOLDER, "hg")
# The start of the names of the wrapper's extensions.
PREFIX = re.sub(rb"\W", b"_", os.fsencode(os.path.basename(FOLDER)))


def put_wrapper_first():
    """A version manager puts its own folder first, where a hook would find the bare hg."""
    if "PATH" in os.environ:
        others = [each for each in os.environ["PATH"].split(os.pathsep) if each != FOLDER]
        os.environ["PATH"] = os.pathsep.join([FOLDER, *others])
    for program in ("hg", "chg"):
        os.environ.pop("%s_%s_visits" % (PREFIX.decode(), program), None)
    os.environ["HG"] = WRAPPER


def without_lost_wrapper(original, *args, **kwargs):
    """An hg may outlive the folder, as `hg serve -d` does. Its hooks then get $HG as hg alone sets it."""
    if os.environ.get("HG") == WRAPPER and not os.path.exists(WRAPPER):
        del os.environ["HG"]
        procutil._sethgexecutable(None)
    return original(*args, **kwargs)


def restore_chg_socket():
    """chg.ts says why."""
    users = os.environ.pop("HGKIT_USERS_CHG_SOCKET", None)
    if users:
        os.environ["CHGSOCKNAME"] = users
    elif users is not None:
        os.environ.pop("CHGSOCKNAME", None)


def hide_from_hooks(ui, flags):
    """HG_ARGS is to have the arguments as the user gave them."""

    class Discreet(ui.__class__):
        def system(self, command, environ=None, *args, **kwargs):
            for flag in flags if environ and b"HG_ARGS" in environ else []:
                environ = {**environ, b"HG_ARGS": environ[b"HG_ARGS"].replace(flag, b"")}
            return super().system(command, environ, *args, **kwargs)

    setattr(Discreet, PREFIX.decode(), True)
    ui.__class__ = Discreet


def uisetup(ui):
    procutil.hgexecutable = functools.partial(without_lost_wrapper, procutil.hgexecutable)
    hook.pythonhook = functools.partial(without_lost_wrapper, hook.pythonhook)


def uipopulate(ui):
    if os.name == "posix":
        put_wrapper_first()
        restore_chg_socket()
    ours = [(name, path) for name, path in ui.configitems(b"extensions") if name.startswith(PREFIX)]
    # A chg server refuses a client whose settings differ, unless an extension has set them. At any
    # other socket than ours, that is what keeps out a client that has no share in the loan.
    is_at_our_socket = any(each.startswith(os.path.join(FOLDER, "socket")) for each in sys.argv)
    for name, path in ours if is_at_our_socket else []:
        ui.setconfig(b"extensions", name, path, b"hgkit")
    if ours and not hasattr(ui, PREFIX.decode()):
        hide_from_hooks(ui, [b"--config extensions.%s=%s " % each for each in ours])
