"""Variables that only one command, and what it starts, may see."""
import os

from mercurial.utils import procutil


class Variables:
    def __init__(self):
        self._own = {}
        self._before = {}

    def begin(self, ui, own, first_on_path):
        self._before = self._before or dict(os.environ)
        self._own = dict(own)
        if first_on_path:
            self._own["PATH"] = first_on_path + os.pathsep + os.environ.get("PATH", os.defpath)
        self.apply(ui)

    def apply(self, ui):
        """Call again after another extension may have set them."""
        for name, value in self._own.items():
            put(ui, name, value)

    def end(self, ui):
        self._own = {}
        for name, _ in dict(os.environ).items() ^ self._before.items():
            put(ui, name, self._before.get(name))


def put(ui, name, value):
    if os.environ.get(name) == value:
        return
    # On Windows, hg has a copy of the environment.
    if value is None:
        del os.environ[name]
        ui.environ.pop(os.fsencode(name), None)
    else:
        os.environ[name] = value
        ui.environ[os.fsencode(name)] = os.fsencode(value)
    if name == "HG":
        # hg works out only once what to give its hooks as $HG.
        procutil._sethgexecutable(None)
