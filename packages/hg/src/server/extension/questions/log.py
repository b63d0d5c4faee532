import itertools
from typing import Any, Dict, List, Optional

from mercurial import dagop, logcmdutil, node, scmutil

from .names import STAND_INS, has_largefiles, path_in, path_out, revisions, shown_path, text_out


def log(repo: Any, revset: Optional[str], path: Optional[str], limit: Optional[int]) -> List[Dict[str, Any]]:
    revs = repo.revs(b"reverse(all())") if revset is None else revisions(repo, revset)
    if path is None:
        return [entry(repo[rev]) for rev in itertools.islice(revs, limit)]
    history = history_of(repo, path_in(path), None if revset is None else revs)
    if revset is not None:
        names = dict(history)
        history = ((rev, names[rev]) for rev in revs if rev in names)
    return [{**entry(repo[rev]), "path": path_out(name)} for rev, name in itertools.islice(history, limit)]


def history_of(repo: Any, path: bytes, revs: Any) -> Any:
    """Each revision that changed it, newest first, with its path then."""
    files = latest_versions(repo, path, revs)
    if not files and has_largefiles():
        files = latest_versions(repo, STAND_INS + path, revs)
    if files:
        # Newer versions have moved this.
        ancestors = getattr(logcmdutil, "dag_util", dagop).filectxancestors([each.introfilectx() for each in files])
        # One changeset may hold two of its ancestors, as after a copy.
        return ((rev, shown_path(min(each.path() for each in versions))) for rev, versions in ancestors)
    # A folder, or a file that has gone, has no renames to follow.
    patterns = [b"path:" + path, b"path:" + STAND_INS + path]
    return ((rev, path) for rev in repo.revs(b"sort(file(%s) or file(%s), -rev)", *patterns))


def latest_versions(repo: Any, path: bytes, revs: Any) -> List[Any]:
    working = repo[None]
    # These follow a rename that isn't committed.
    renamed = working[path].parents() if path in working else []
    starts = list(working.parents())
    if revs is not None:
        starts += repo.set(b"heads(%ld) or (%ld and file(%s))", revs, revs, b"path:" + path)
    elif working.p1().rev() == node.nullrev:
        starts += repo.set(b"heads(all())")
    return [*renamed, *(each[path] for each in starts if path in each)]


def entry(changeset: Any) -> Dict[str, Any]:
    seconds, offset = changeset.date()
    branch = text_out(changeset.branch())
    extras = {
        name.decode("utf-8", "replace"): value.decode("utf-8", "replace") for name, value in changeset.extra().items()
    }
    return {
        "rev": scmutil.intrev(changeset),
        "node": node.hex(scmutil.binnode(changeset)).decode(),
        "parents": [each.rev() for each in changeset.parents() if each.rev() != node.nullrev],
        "user": text_out(changeset.user()),
        "date": seconds,
        "offsetSeconds": offset,
        "description": text_out(changeset.description()),
        "branch": branch,
        "extras": {**extras, "branch": branch},
        "files": [path_out(each) for each in changeset.files()],
        "phase": changeset.phasestr().decode(),
        "tags": [text_out(each) for each in changeset.tags()],
        "bookmarks": [text_out(each) for each in changeset.bookmarks()],
    }
