"""An hg extension that prints what a real command, with all its layers read, would use."""
import json

from mercurial import registrar

cmdtable = {}


@registrar.command(cmdtable)(b"probe")
def probe(ui, repo, *names):
    values = [repo.ui.config(*name.split(b".", 1)) for name in names]
    print(json.dumps([value.decode() if isinstance(value, bytes) else value for value in values]), flush=True)
