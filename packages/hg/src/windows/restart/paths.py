"""Arguments reach hg in UTF-8, but those that are paths must be in the system's code page.

A command's own help says which they are: by its synopsis, and by the name of each option's value.
"""

import contextlib
import re
from typing import Any, Callable, List

from mercurial import cmdutil, commands, commandserver, dispatch, error, extensions, match, revset

from .variables import by_variable

NAMES_A_PATH = re.compile(rb"\b(FILE|PATTERN|PATCH|SOURCE|DEST|DIR|REPO|PATH|FORMAT|PREFIX)S?\b")
# hg reads these before it knows the command.
EARLY_PATH = re.compile(r"(-R|--(repo\w*|cwd|config-file)(=|$))")
OUTSIDE = b"%s has a character that isn't in this system's code page, so hg can't use it %s"


def in_code_page(text: str, use: bytes = b"as a path") -> bytes:
    try:
        return text.encode("mbcs")
    except UnicodeError:
        raise error.Abort(OUTSIDE % (text.encode("utf-8", "replace"), use)) from None


def as_path(value: Any) -> Any:
    if isinstance(value, list):
        return [as_path(each) for each in value]
    is_remote = isinstance(value, bytes) and re.match(rb"(https?|ssh)://", value)
    return in_code_page(value.decode()) if isinstance(value, bytes) and not is_remote else value


def as_setting(word: str) -> bytes:
    name, _, value = word.partition("=")
    if name.startswith("extensions.hgkit_"):
        return f"{name}={by_variable(value)}".encode()
    # It may be a path, and hg can read any other text in the code page too.
    if "ui.username" not in word:
        with contextlib.suppress(UnicodeError):
            return word.encode("mbcs")
    return word.encode("utf-8", "replace")


def encode_arguments(words: List[str], is_utf8: bool) -> List[bytes]:
    """Before hg has parsed them."""
    chosen = re.findall(r"\0--encoding[=\0]([^\0]*)", "\0".join(["", *words]))
    is_utf8 = bool(re.match("(?i)utf.?8", chosen[-1])) if chosen else is_utf8
    args = []
    for before, word in zip(["", *words], words):
        if before == "--config" or word.startswith("--config="):
            args.append(as_setting(word))
        elif EARLY_PATH.match(word) or (EARLY_PATH.fullmatch(before) and "=" not in before):
            args.append(in_code_page(word))
        elif is_utf8:
            args.append(word.encode("utf-8", "replace"))
        else:
            args.append(in_code_page(word, b"with an encoding of your choice"))
    return args


def parse(original: Callable[..., Any], ui: Any, given: List[bytes]) -> Any:
    name, function, args, global_options, options = original(ui, given)
    if name and re.match(b"(?i)utf.?8", global_options[b"encoding"]):
        _, (_, table, *synopsis) = cmdutil.findcmd(name, commands.table)
        for _, option, _, _, *value_name in table:
            if NAMES_A_PATH.match(b"".join(value_name)):
                key = option.replace(b"-", b"_")
                options[key] = as_path(options[key])
        if NAMES_A_PATH.search(re.sub(rb"\[-[^\]]*\]", b"", b"".join(synopsis))):
            # grep's first is what to look for.
            first = 1 if name == b"grep" else 0
            args[first:] = as_path(args[first:])
    return name, function, args, global_options, options


class MatchForRevsets:
    """Stands for the module by which a revset such as `file()` reads its patterns."""

    def __getattr__(self, name: str) -> Any:
        return getattr(match, name)

    def match(self, root: bytes, cwd: bytes, patterns: Any = None, *args: Any, **kwargs: Any) -> Any:
        # Those from a command's arguments have been converted already.
        with contextlib.suppress(UnicodeError):
            patterns = as_path(patterns)
        return match.match(root, cwd, patterns, *args, **kwargs)


def convert_paths(is_utf8: bool) -> None:
    def dispatch_served(original: Callable[..., Any], server: Any, request: Any) -> Any:
        try:
            request.args = encode_arguments([each.decode() for each in request.args], is_utf8)
        except error.Abort as problem:
            request.ferr.write(problem.format())
            return 255
        return original(server, request)

    extensions.wrapfunction(commandserver.server, "_dispatchcommand", dispatch_served)
    extensions.wrapfunction(dispatch, "_parse", parse)
    revset.matchmod = MatchForRevsets()
