"""An hg extension that raises the number in the file `count`, under the store lock."""
import time

from mercurial import registrar

cmdtable = {}


@registrar.command(cmdtable)(b"count")
def count(ui, repo, times):
    for _ in range(int(times)):
        with repo.lock():
            seen = int(repo.wvfs.read(b"count"))
            time.sleep(0.02)
            with open(repo.wjoin(b"count"), "w") as file:
                file.write(str(seen + 1))
        time.sleep(0.1)
