from typing import Any, Dict, List, Optional

from mercurial import error, patch

from .names import changeset, path_in, path_out


def annotate(repo: Any, path: str, rev: Optional[str]) -> Dict[str, Any]:
    """Many lines share an origin, so each origin is listed once."""
    name, revision = path_in(path), changeset(repo, rev)
    if name not in revision or (rev is None and not repo.wvfs.lexists(name)):
        raise error.Abort(b"%s: no such file in rev %s" % (name, revision))
    options = patch.difffeatureopts(repo.ui, section=b"annotate", whitespace=True)
    lines = revision[name].annotate(follow=True, diffopts=options)
    origins = {id(line.fctx): line.fctx for line in lines}
    places = {key: place for place, key in enumerate(origins)}
    numbers: List[int] = []
    for line in lines:
        numbers += (places[id(line.fctx)], line.lineno)
    return {
        "origins": [origin(each) for each in origins.values()],
        "numbers": numbers,
        "text": b"".join(line.text for line in lines),
    }


def origin(file: Any) -> Dict[str, Any]:
    rev = file.rev()
    return {"rev": rev, "node": None if rev is None else file.hex().decode(), "path": path_out(file.path())}
