"""An hg extension that answers a batch of questions, because hg starts slowly."""
import json
import sys

from mercurial import error, registrar
from mercurial import ui as uimod

cmdtable = {}


def plain(value):
    if isinstance(value, bytes):
        return value.decode()
    return [plain(each) for each in value] if isinstance(value, list) else value


def read_file(path):
    ui = uimod.ui()
    try:
        ui.readconfig(path.encode(), trust=True)
    except error.ConfigError as failure:
        return {"error": plain(failure.location)}
    return [plain([s, n, v, ui.configsource(s, n)]) for s, n, v in ui.walkconfig()]


def convert(kind, value):
    ui = uimod.ui()
    ui.setconfig(b"s", b"n", value.encode(), b"/folder/hgrc:1")
    try:
        return plain(getattr(ui, "config" + kind)(b"s", b"n"))
    except (error.ConfigError, OverflowError):
        return "error"


@registrar.command(cmdtable)(b"oracle", norepo=True)
def oracle(ui):
    answers = [read_file(*rest) if kind == "file" else convert(kind, *rest) for kind, *rest in json.load(sys.stdin)]
    json.dump(answers, sys.stdout)
    sys.stdout.flush()
