"""Gives hg our encoding, and keeps to the system's where hg meets paths and the user's own files."""

import contextlib
import os
from typing import Any, Callable

from mercurial import cmdutil, commands, context, encoding, extensions, localrepo, patch, templatefilters, util
from mercurial import ui as ui_module

from . import codec, search
from .codec import decode, encode


def from_system(text: str) -> bytes:
    try:
        return text.encode("mbcs")
    except UnicodeError:
        return text.encode("utf-8", "replace")


def upper_path(path: bytes) -> bytes:
    """hg compares paths in this form, and also opens them in it."""
    try:
        # To Windows, the two letters that Python makes of a sharp s are another name.
        letters = (each.upper() if len(each.upper()) == 1 else each for each in path.decode("mbcs"))
        return "".join(letters).encode("mbcs")
    except UnicodeError:
        return path.upper()


def from_file(data: bytes) -> bytes:
    """A file has one encoding throughout. Word by word, such text as a German closing quote would pass for UTF-8."""
    for name in ("utf-8", "mbcs"):
        with contextlib.suppress(UnicodeError):
            return encode(data.decode(name))
    return data


def for_file(data: bytes) -> bytes:
    """In one encoding throughout, so that `from_file` can read it back."""
    text = decode(data, "replace")
    return data if data == from_system(text) else text.encode()


class PatchWriter(search.Overlay):
    """Stands for the formatter by which hg writes a patch's header."""

    def write(self, fields: bytes, form: bytes, value: Any) -> None:
        self._original.write(fields, form, for_file(value) if isinstance(value, bytes) else value)

    def condwrite(self, condition: Any, fields: bytes, form: bytes, value: bytes) -> None:
        self._original.condwrite(condition, fields, form, for_file(value))


def write_patch(original: Callable[..., Any], repo: Any, changeset: Any, formatter: Any, *args: Any) -> Any:
    return original(repo, changeset, PatchWriter(formatter), *args)


def save_message(original: Callable[..., Any], repo: Any, message: bytes) -> Any:
    return original(repo, for_file(message))


def read_message(original: Callable[..., Any], ui: Any, options: Any) -> Any:
    message = original(ui, options)
    return from_file(message) if message and not options.get(b"message") else message


def read_username(original: Callable[..., Any], ui: Any, *args: Any, **kwargs: Any) -> Any:
    name = original(ui, *args, **kwargs)
    is_from_file = "HGUSER" not in os.environ and ui.configsource(b"ui", b"username") != b"--config"
    return from_file(name) if name and is_from_file else name


def read_patch(original: Callable[..., Any], *args: Any) -> Any:
    fields = original(*args)
    for name in (b"message", b"user", b"branch"):
        if fields.get(name):
            fields[name] = from_file(fields[name])
    return fields


def edit_in_one_encoding(original: Callable[..., Any], ui: Any, given: bytes, *args: Any, **kwargs: Any) -> bytes:
    """An editor reads a whole file in one encoding. It gets the code page's if it can, as from hg alone."""
    shown = from_system(decode(given, "replace"))
    edited: bytes = original(ui, shown, *args, **kwargs)
    return given if edited == shown else from_file(edited)


def begin_changeset(original: Callable[..., Any], changeset: Any, *args: Any, **kwargs: Any) -> None:
    """Where rebase keeps a branch, hg forgets to turn its name back into UTF-8."""
    original(changeset, *args, **kwargs)
    changeset._extra[b"branch"] = decode(changeset._extra[b"branch"], "replace").encode()


def use_our_encoding() -> None:
    codec.register()
    # Mercurial 7.2 would encode each variable only when it is read.
    encoding.environ.update(dict(encoding.environ.items()))
    encoding.encoding = codec.NAME.encode()
    # hg gets its folder through this.
    encoding.strtolocal = from_system
    for module in (util, util.platform):
        module.normcase = module.normcasefallback = upper_path
    extensions.wrapfunction(ui_module.ui, "edit", edit_in_one_encoding)
    extensions.wrapfunction(ui_module.ui, "username", read_username)
    extensions.wrapfunction(cmdutil, "logmessage", read_message)
    extensions.wrapfunction(patch, "_extract", read_patch)
    extensions.wrapfunction(cmdutil, "_exportsingle", write_patch)
    extensions.wrapfunction(localrepo.localrepository, "savecommitmessage", save_message)
    extensions.wrapfunction(context.committablectx, "__init__", begin_changeset)
    search.search_by_character()
    # The default of --encoding would put the old one back.
    for place, option in enumerate(commands.globalopts):
        if option[1] == b"encoding":
            commands.globalopts[place] = (*option[:2], encoding.encoding, *option[3:])


def add_filter_for_paths() -> None:
    """With this, hgkit's own templates give a path exactly."""
    templatefilters.filters[b"hgkitpath"] = lambda path: path.decode("mbcs", "replace").encode()
    templatefilters.filters[b"hgkitpath"]._intype = bytes
