"""The merge state, of which `hg resolve --list` tells only a part."""

from typing import Any, Dict, List, Optional

from mercurial import error, mergestate, node

from .names import path_in, path_out

PATH_CONFLICTS = (b"pu", b"pr")
RESOLVED = (b"r", b"pr")
ABSENT = b"0" * 40


def conflicts(repo: Any) -> List[Dict[str, Any]]:
    records = mergestate.mergestate.read(repo)._state
    return [
        {"path": path_out(path), "kind": kind_of(record), "resolved": record[0] in RESOLVED}
        for path, record in sorted(records.items())
    ]


def kind_of(record: List[bytes]) -> str:
    if record[0] in PATH_CONFLICTS:
        return "path"
    _, local_copy, _, _, base_node, _, other_node = record[:7]
    if local_copy == ABSENT:
        return "deleted-here"
    if other_node == ABSENT:
        return "deleted-there"
    return "both-added" if base_node == ABSENT else "both-changed"


def conflict_sides(repo: Any, path: str) -> Dict[str, Optional[bytes]]:
    # The other side of an unshelve is hidden.
    name, repo = path_in(path), repo.unfiltered()
    state = mergestate.mergestate.read(repo)
    if name not in state:
        raise error.Abort(b"%s: no such file among the conflicts" % name)
    record = state._state[name]
    if record[0] in PATH_CONFLICTS:
        # One side is a folder, and hg has moved the other's file aside.
        _, moved_to, origin = record
        data = repo.wread(moved_to) if repo.wvfs.isfileorlink(moved_to) else None
        return {"base": None, "local": data if origin == b"l" else None, "other": None if origin == b"l" else data}

    def stored(path: bytes, file_node: bytes) -> Optional[bytes]:
        return None if file_node == ABSENT else repo.filectx(path, fileid=node.bin(file_node)).data()

    _, local_copy, _, base_path, base_node, other_path, other_node = record[:7]
    return {
        "base": stored(base_path, base_node),
        "local": None if local_copy == ABSENT else repo.vfs.read(b"merge/" + local_copy),
        "other": stored(other_path, other_node),
    }
