"""The files of many changesets, a page at a time."""

import contextlib
import os
from typing import Any, Dict, List, Optional, Tuple

from mercurial import error, node

from .names import path_out, revisions, shown_path

FILES_ON_A_PAGE = 2000
BYTES_ON_A_PAGE = 8 * 2**20
# hg's size is too large by this for a file that starts as a copy's metadata does.
SIZE_MARGIN = 4


def nodes(repo: Any, revset: str) -> Dict[str, Any]:
    return {"nodes": b"".join(repo.changelog.node(rev) for rev in revisions(repo, revset))}


def changes(repo: Any, nodes: List[str], skip: int, max_bytes: Optional[float]) -> Dict[str, Any]:
    """Starts after the first `skip` files, and says where the next page is to start."""
    page: List[Dict[str, Any]] = []
    size = 0
    for place, each in enumerate(nodes):
        changeset = repo.unfiltered()[node.bin(each)]
        paths = sorted(changeset.files(), key=shown_path)
        for index in range(0 if place else skip, len(paths)):
            if len(page) >= FILES_ON_A_PAGE or size >= BYTES_ON_A_PAGE:
                return {"changes": page, "done": place, "skip": index}
            page.append(change(changeset, paths[index], max_bytes))
            size += len(page[-1]["bytes"] or b"")
    return {"changes": page, "done": len(nodes), "skip": 0}


def change(changeset: Any, path: bytes, max_bytes: Optional[float]) -> Dict[str, Any]:
    status, source, flags = "removed", None, b""
    size: Optional[int] = None
    data: Optional[bytes] = None
    if path in changeset:
        file = changeset[path]
        status = "modified" if path in changeset.p1() else "added"
        flags, size = file.flags(), 0
        read = contents if shown_path(path) == path else large_contents
        with contextlib.suppress(error.CensoredNodeError):
            source = file.copysource()
            size, data = read(file, -SIZE_MARGIN - 1 if max_bytes is None else max_bytes)
    return {
        "rev": changeset.rev(),
        "node": changeset.hex().decode(),
        "path": path_out(shown_path(path)),
        "status": status,
        "source": source and path_out(shown_path(source)),
        "size": size,
        "executable": b"x" in flags,
        "symlink": b"l" in flags,
        "bytes": data,
    }


def contents(file: Any, max_bytes: float) -> Tuple[int, Optional[bytes]]:
    size = file.size()
    if size > max_bytes + SIZE_MARGIN:
        return size, None
    data = file.data()
    return len(data), data if len(data) <= max_bytes else None


def large_contents(stand_in: Any, max_bytes: float) -> Tuple[int, Optional[bytes]]:
    from hgext.largefiles import lfutil, storefactory

    repo, digest, name = stand_in.repo(), lfutil.readasstandin(stand_in), shown_path(stand_in.path())
    if not lfutil.findfile(repo, digest):
        storefactory.openstore(repo).get([(name, digest)])
    path = lfutil.findfile(repo, digest)
    if not path:
        raise error.Abort(b"the large file %s isn't here, and can't be fetched" % name)
    size = os.path.getsize(path)
    if size > max_bytes:
        return size, None
    with open(path, "rb") as file:
        return size, file.read()
