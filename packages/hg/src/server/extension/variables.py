"""Variables that only one command, and what it starts, may see."""

import os
from typing import Any, Dict, Optional

from mercurial import encoding
from mercurial.utils import procutil


class Variables:
    def __init__(self) -> None:
        self._own: Dict[str, str] = {}
        self._before: Dict[str, str] = {}
        self._encoded_before: Dict[Any, Any] = {}

    def begin(self, ui: Any, own: Dict[str, str], first_on_path: Optional[str]) -> None:
        if not self._before:
            self._before, self._encoded_before = dict(os.environ), dict(encoded_environment())
        self._own = dict(own)
        if first_on_path:
            self._own["PATH"] = first_on_path + os.pathsep + os.environ.get("PATH", os.defpath)
        self.apply(ui)

    def apply(self, ui: Any) -> None:
        """Call again after another extension may have set them."""
        for name, value in self._own.items():
            put(ui, name, value)
        if not hasattr(ui, "hgkit_hides_variables"):
            self._hide_from_settings(ui)

    def end(self, ui: Any) -> None:
        for name in self._own:
            put(ui, name, self._before.get(name))
        self._own = {}
        if encoded_environment() == self._encoded_before:
            return
        for name, _ in dict(os.environ).items() ^ self._before.items():
            put(ui, name, self._before.get(name))

    def _hide_from_settings(self, ui: Any) -> None:
        """An `%include` that names one could load an extension, which would outlast the command."""
        variables = self
        base: Any = ui.__class__

        class Hiding(base):
            hgkit_hides_variables = True

            def readconfig(self, *args: Any, **kwargs: Any) -> Any:
                shown = {name: os.environ.get(name) for name in variables._own}
                for name in shown:
                    put(self, name, variables._before.get(name))
                try:
                    return super().readconfig(*args, **kwargs)
                finally:
                    for name, value in shown.items():
                        put(self, name, value)

        ui.__class__ = Hiding


def encoded_environment() -> Any:
    """This is a hundred times quicker to compare than `os.environ`, which decodes each variable."""
    return vars(os.environ)["_data"]


def put(ui: Any, name: str, value: Optional[str]) -> None:
    if os.environ.get(name) == value:
        return
    # On Windows, hg has a copy of the environment.
    if value is None:
        del os.environ[name]
        if os.fsencode(name) in ui.environ:
            del ui.environ[os.fsencode(name)]
    else:
        os.environ[name] = value
        ui.environ[os.fsencode(name)] = encoding.strtolocal(value) if os.name == "nt" else os.fsencode(value)
    if name == "HG":
        # hg works out only once what to give its hooks as $HG.
        procutil._sethgexecutable(None)
