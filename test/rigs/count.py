"""An hg extension that adds marks to the file `count`, under the store lock."""
import time

from mercurial import registrar

cmdtable = {}


@registrar.command(cmdtable)(b"count")
def count(ui, repo, times):
    for _ in range(int(times)):
        with repo.lock():
            seen = repo.wvfs.read(b"count")
            time.sleep(0.02)
            with open(repo.wjoin(b"count"), "wb") as file:
                file.write(seen + b"|")
        time.sleep(0.1)
