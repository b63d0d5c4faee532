"""An hg extension that takes the locks of a repository and of each of its subrepositories."""
from typing import Any

from mercurial import registrar

cmdtable: dict = {}


@registrar.command(cmdtable)(b"locksubrepos")
def lock_subrepos(ui: Any, repo: Any) -> None:
    with repo.wlock(), repo.lock():
        working = repo[None]
        for path in working.substate:
            sub = working.sub(path)._repo
            with sub.wlock(), sub.lock():
                pass
