"""Lets hg handle any text, although its file names are in the system's code page.

hg has one encoding for names and messages alike. So it gets one of ours: that code page, with an escape
for every other character. `../text.ts` reads it back.
"""

import codecs
import contextlib
import os
import re
import sys
from typing import Any, Callable, List, Optional, Tuple

from mercurial import cmdutil, commands, commandserver, encoding, error, extensions, match, patch
from mercurial import ui as ui_module

from .variables import by_variable

NAME = "hgkit_ansi"
# Six hex digits follow. No code page has 0xFF as a second byte, and a revset takes all these for letters.
ESCAPE = b"\xff\xfe"
ESCAPED = re.compile(ESCAPE + b"([0-9a-f]{6})")
OUTSIDE = b"%s has a character that isn't in this system's code page, so hg can't use it %s"


def encode(text: str) -> bytes:
    with contextlib.suppress(UnicodeError):
        plain = text.encode("mbcs")
        if ESCAPE not in plain:
            return plain
    return b"".join(map(encode_character, text))


def encode_character(character: str) -> bytes:
    with contextlib.suppress(UnicodeError):
        plain = character.encode("mbcs")
        if plain != ESCAPE[:1]:
            return plain
    return ESCAPE + b"%06x" % ord(character)


def decode(data: bytes, errors: str = "strict") -> str:
    parts = ESCAPED.split(data)
    return "".join(chr(int(part, 16)) if place % 2 else part.decode("mbcs", errors) for place, part in enumerate(parts))


def find_codec(name: str) -> Optional[codecs.CodecInfo]:
    def encoder(input: str, errors: str = "strict") -> Tuple[bytes, int]:
        return encode(input), len(input)

    def decoder(input: Any, errors: str = "strict") -> Tuple[str, int]:
        return decode(bytes(input), errors), len(input)

    return codecs.CodecInfo(encoder, decoder, name=NAME) if name == NAME else None


def from_utf8(data: Any) -> Any:
    """What isn't UTF-8 is in the code page already."""
    try:
        return data and encode(data.decode())
    except UnicodeError:
        return data


def refuse_escapes(path: Any) -> None:
    data = path.encode("mbcs", "replace") if isinstance(path, str) else path
    if isinstance(data, bytes) and ESCAPED.search(data):
        raise error.Abort(OUTSIDE % (data, b"as a path"))


def enter_folder(path: str) -> None:
    refuse_escapes(encode(path))
    os.chdir(path)


def encode_arguments(words: List[str], takes_any_text: bool) -> List[bytes]:
    has_own_encoding = not takes_any_text or any(word.partition("=")[0] == "--encoding" for word in words)
    args = []
    for word in words:
        name, _, path = word.partition("=")
        is_our_extension = name.startswith("extensions.hgkit_")
        args.append(encode(f"{name}={by_variable(path)}" if is_our_extension else word))
        if has_own_encoding and ESCAPED.search(args[-1]):
            raise error.Abort(OUTSIDE % (b"an argument", b"with an encoding of your choice"))
    return args


def set_up(words: List[str], takes_any_text: bool) -> List[bytes]:
    """Gives the arguments as hg is to get them."""

    def dispatch_served(original: Callable[..., Any], server: Any, request: Any) -> Any:
        try:
            request.args = encode_arguments([each.decode() for each in request.args], takes_any_text)
        except error.Abort as problem:
            request.ferr.write(problem.format())
            return 255
        return original(server, request)

    extensions.wrapfunction(commandserver.server, "_dispatchcommand", dispatch_served)
    if takes_any_text:
        use_our_encoding()
        guard_paths()
        read_callers_text_as_utf8()
        keep_users_encoding(os.environ.get("HGENCODING"))
    return encode_arguments(words, takes_any_text)


def use_our_encoding() -> None:
    codecs.register(find_codec)
    encoding.encoding = NAME.encode()
    # The default of --encoding would put the old one back.
    for place, option in enumerate(commands.globalopts):
        if option[1] == b"encoding":
            commands.globalopts[place] = (*option[:2], encoding.encoding, *option[3:])


def guard_paths() -> None:
    """Otherwise hg would miss such a file in silence, or make one with the escapes in its name."""

    def normalize(original: Callable[..., Any], patterns: List[bytes], *args: Any, **kwargs: Any) -> Any:
        for pattern in patterns:
            # A fileset may search for text.
            if not pattern.startswith(b"set:"):
                refuse_escapes(pattern)
        return original(patterns, *args, **kwargs)

    def audit(event: str, args: Tuple[Any, ...]) -> None:
        if event in ("open", "os.mkdir", "os.rename", "os.link", "os.chdir"):
            for path in args[:2]:
                refuse_escapes(path)

    extensions.wrapfunction(match, "_donormalize", normalize)
    if sys.version_info >= (3, 8):
        sys.addaudithook(audit)


def read_callers_text_as_utf8() -> None:
    def converted(original: Callable[..., Any], *args: Any, **kwargs: Any) -> Any:
        return from_utf8(original(*args, **kwargs))

    def log_message(original: Callable[..., Any], ui: Any, options: Any) -> Any:
        return original(ui, options) if options.get(b"message") else from_utf8(original(ui, options))

    def extract(original: Callable[..., Any], *args: Any) -> Any:
        fields = original(*args)
        return {
            name: from_utf8(value) if name in (b"message", b"user", b"branch") else value
            for name, value in fields.items()
        }

    extensions.wrapfunction(cmdutil, "logmessage", log_message)
    extensions.wrapfunction(patch, "_extract", extract)
    # Not getpass: a password goes to its server as the bytes that it is.
    extensions.wrapfunction(ui_module.ui, "_readline", converted)


def keep_users_encoding(users: Optional[str]) -> None:
    """With HGENCODING set, the user's name and their editor's files are in that encoding."""
    if not users:
        return

    def from_users(data: bytes) -> bytes:
        return encode(data.decode(users))

    def username(original: Callable[..., Any], ui: Any, *args: Any, **kwargs: Any) -> Any:
        name = original(ui, *args, **kwargs)
        is_from_file = "HGUSER" not in os.environ and ui.configsource(b"ui", b"username") != b"--config"
        with contextlib.suppress(UnicodeError):
            return from_users(name) if name and is_from_file else name
        return name

    def edit(original: Callable[..., Any], ui: Any, given: bytes, *args: Any, **kwargs: Any) -> bytes:
        shown = decode(given, "replace").encode(users, "replace")
        edited = original(ui, shown, *args, **kwargs)
        return given if edited == shown else from_users(edited)

    extensions.wrapfunction(ui_module.ui, "username", username)
    extensions.wrapfunction(ui_module.ui, "edit", edit)
