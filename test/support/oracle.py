"""An hg extension that answers a batch of questions, because hg starts slowly."""
import functools
import json
import sys

from mercurial import error, hg, registrar, scmutil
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


@functools.cache
def open_repository(root):
    return hg.repository(uimod.ui(), root.encode()).unfiltered()


def ancestry(root, a, b):
    repo = open_repository(root)
    log = repo.changelog
    return {
        "ancestor": log.rev(log.ancestor(log.node(a), log.node(b))),
        "heads": list(repo.revs(b"sort(heads(::%d and ::%d))", a, b)),
        "isAncestor": bool(log.isancestorrev(a, b)),
        "range": list(repo.revs(b"sort(%d::%d)", a, b)),
        "only": list(repo.revs(b"sort(only(%d, %d))", a, b)),
    }


def look_up(root, symbol):
    try:
        return plain(scmutil.revsymbol(open_repository(root), symbol.encode()).hex())
    except error.AmbiguousPrefixLookupError:
        return "REVISION_AMBIGUOUS"
    except error.RepoLookupError:
        return "REVISION_UNKNOWN"


QUESTIONS = {"file": read_file, "convert": convert, "ancestry": ancestry, "lookup": look_up}


@registrar.command(cmdtable)(b"oracle", norepo=True)
def oracle(ui):
    json.dump([QUESTIONS[kind](*rest) for kind, *rest in json.load(sys.stdin)], sys.stdout)
    sys.stdout.flush()
