"""An hg extension that answers a batch of questions, because hg starts slowly."""
import functools
import io
import json
import random
import sys

from mercurial import configitems, dispatch, encoding, error, registrar, scmutil
from mercurial import ui as uimod

try:  # Mercurial 7.2 moved these.
    from mercurial.main_script import request
    from mercurial.repo.factory import repository
except ImportError:
    from mercurial.dispatch import request
    from mercurial.hg import repository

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
    return repository(uimod.ui(), root.encode()).unfiltered()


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


def ran(root, *words):
    output = io.BytesIO()
    dispatch.dispatch(request([b"-R", root.encode(), *(word.encode() for word in words)], fout=output))
    return output.getvalue()


def printed(root, *words):
    return json.loads(ran(root, *words, "-Tjson"))


def changeset(repo, ctx):
    def text(raw):
        return plain(encoding.tolocal(raw))

    return {
        "rev": ctx.rev(),
        "node": plain(ctx.hex()),
        "parents": [parent for parent in ctx.repo().changelog.parentrevs(ctx.rev()) if parent >= 0],
        "user": plain(ctx.user()),
        "date": ctx.date()[0],
        "offsetSeconds": ctx.date()[1],
        "description": plain(ctx.description()),
        "branch": plain(ctx.branch()),
        "extras": {text(key): text(value) for key, value in ctx.extra().items()},
        "files": [text(name) for name in ctx.files()],
        "phase": plain(ctx.phasestr()),
        "hidden": ctx.rev() in repo.changelog.filteredrevs,
    }


def everything(root, names):
    repo = repository(uimod.ui.load(), root.encode())

    def node_of(name):
        try:
            return plain(scmutil.revsymbol(repo, name.encode()).hex())
        except error.RepoLookupError:
            return "REVISION_UNKNOWN"

    def branch(entry):
        name = entry.pop("branch")
        del entry["current"]
        heads = sorted(repo[node].rev() for node in repo.branchmap().branchheads(name.encode()))
        return {**entry, "name": name, "heads": heads}

    def tag(entry):
        return {"name": entry.pop("tag"), "local": entry.pop("type") == "local", **entry}

    return {
        "branches": [branch(entry) for entry in printed(root, "branches", "--closed")],
        "tags": [tag(entry) for entry in printed(root, "tags")],
        "bookmarks": [{"name": each.pop("bookmark"), **each} for each in printed(root, "bookmarks")],
        "changesets": [changeset(repo, repo.unfiltered()[rev]) for rev in repo.unfiltered()],
        "state": {
            "parents": [parent.rev() for parent in repo[None].parents() if parent.rev() >= 0],
            "branch": plain(repo[None].branch()),
            "activeBookmark": plain(repo._activebookmark),
        },
        "names": [node_of(name) for name in names],
    }


def questions(root, patterns):
    """What `heads`, `drafts` and `latestTag` should give."""

    def latest(pattern):
        template = '{latesttag(r"re:%s") %% "{tag},{distance},{changes};"}\n' % pattern
        lines = ran(root, "log", "-r", "all()", "-T", "{rev};" + template).decode().splitlines()
        rows = [line.split(";")[:-1] for line in lines]
        found = [(rev, [entry.split(",") for entry in entries]) for rev, *entries in rows]
        return [
            [int(rev), {"tags": [each[0] for each in tags], "distance": int(tags[0][1]), "changes": int(tags[0][2])}]
            for rev, tags in found
        ]

    return {
        "heads": [int(rev) for rev in ran(root, "heads", "-T", "{rev} ").split()],
        "drafts": [entry["rev"] for entry in printed(root, "log", "-r", "sort(draft())")],
        "latest": [latest(pattern) for pattern in patterns],
    }


def antique(root):
    """Adds changesets as old versions wrote them, past the size of an inline index."""
    repo = repository(uimod.ui(), root.encode()).unfiltered()
    times = [b"1000.5 x", b"-5 3600", b"7 0 branch:caf\xe9\0note:a\\nb\\\\0\\01\\t\\x41:c", b"8 0 "]
    noise = random.Random(1)
    with repo.lock(), repo.transaction(b"antique") as transaction:
        log = repo.changelog
        log._storedeltachains = True
        for rev in range(120):
            lines = [noise.randbytes(700).hex().encode()] * 2 if rev % 10 else [b"same"]
            files = b"\n".join(b"file\xe9%d" % number for number in range(900))
            parts = [b"0" * 40, b"Ren\xe9", times[rev % 4], files, b"", b"d\xe9j\xe0", *lines]
            log.addrevision(b"\n".join(parts), transaction, rev, log.node(rev - 1), repo.nullid)
            lines.append(noise.randbytes(2000).hex().encode())
            log.addrevision(b"\n".join(parts + lines), transaction, rev, log.tip(), repo.nullid)
    log = repository(uimod.ui(), root.encode()).changelog
    return not log._inline and max(log.chainlen(rev) for rev in log) > 3


def registered_options():
    """Each core option with a constant default, and what hg's own call gives for it."""
    ui = uimod.ui()
    items = [item for section in configitems.coreitems.values() for item in section.values()]
    constant = [item for item in items if not item.generic and item.default is not configitems.dynamicdefault]
    return [len(items), [plain([item.section, item.name, ui.config(item.section, item.name)]) for item in constant]]


QUESTIONS = {
    "options": registered_options,
    "file": read_file,
    "convert": convert,
    "ancestry": ancestry,
    "lookup": look_up,
    "everything": everything,
    "questions": questions,
    "antique": antique,
}


@registrar.command(cmdtable)(b"oracle", norepo=True)
def oracle(ui):
    json.dump([QUESTIONS[kind](*rest) for kind, *rest in json.load(sys.stdin)], sys.stdout)
    sys.stdout.flush()
