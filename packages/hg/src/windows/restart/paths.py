"""A path among hg's arguments must be wholly in the system's code page. Otherwise hg would garble it.

A command's own help says which they are: by its synopsis, and by the name of each option's value.
"""

import contextlib
import re
from typing import Any, Callable, List

from mercurial import commands, commandserver, dispatch, error, extensions

from .codec import NAME, as_file_name, by_character, decode, encode
from .variables import by_variable

NAMES_A_PATH = re.compile(rb"\b(FILE|PATTERN|PATCH|SOURCE|DEST|DIR|REPO|PATH|FORMAT|PREFIX)")
# hg reads these before it knows the command.
EARLY_PATH = re.compile(r"(-R|--(repo\w*|cwd|config-file)(=|$))")
OUTSIDE = b"%s has a character that isn't in this system's code page, so hg can't use it %s"


def in_code_page(text: str, use: bytes = b"as a path") -> bytes:
    try:
        return text.encode("mbcs")
    except UnicodeError:
        raise error.Abort(OUTSIDE % (encode(text), use)) from None


def as_path(value: Any) -> Any:
    if isinstance(value, list):
        return [as_path(each) for each in value]
    if not isinstance(value, bytes) or re.match(rb"(https?|ssh)://", value):
        return value
    with contextlib.suppress(UnicodeError):
        return decode(value).encode("mbcs")
    # A fileset may have text to look for.
    if value.startswith(b"set:"):
        return by_character(value)
    # A repository's path may end in #BRANCH.
    path, mark, rest = value.partition(b"#")
    return in_code_page(decode(path)) + mark + rest


def encode_arguments(words: List[str], has_our_encoding: bool) -> List[bytes]:
    """Before hg has parsed them."""
    chosen = re.findall(r"\0--encoding[=\0]([^\0]*)", "\0".join(["", *words]))
    args = []
    for before, word in zip(["", *words], words):
        name, _, path = word.partition("=")
        if name.startswith("extensions.hgkit_"):
            args.append(f"{name}={by_variable(path)}".encode())
        elif EARLY_PATH.match(word) or (EARLY_PATH.fullmatch(before) and "=" not in before):
            args.append(in_code_page(word))
        elif chosen and is_utf8(chosen[-1]):
            args.append(word.encode("utf-8", "replace"))
        elif has_our_encoding and not chosen:
            args.append(encode(word))
        else:
            args.append(in_code_page(word, b"with an encoding of your choice"))
    return args


def is_utf8(name: str) -> bool:
    return bool(re.match("(?i)utf.?8", name))


def parse(original: Callable[..., Any], ui: Any, given: List[bytes]) -> Any:
    name, function, args, global_options, options = original(ui, given)
    chosen = global_options[b"encoding"].decode()
    entry = next((each for each in commands.table.values() if each[0] is function), None)
    if entry and (chosen == NAME or is_utf8(chosen)):
        _, table, *synopsis = entry
        for _, option, _, _, *value_name in table:
            if NAMES_A_PATH.match(b"".join(value_name)):
                key = option.replace(b"-", b"_")
                options[key] = as_path(options[key])
        # A shelf is a file, but hg may have named it for a bookmark in any script.
        if name in (b"shelve", b"unshelve"):
            options[b"name"] = as_file_name(options[b"name"])
        if name == b"unshelve" or (name == b"shelve" and any(map(options.get, (b"delete", b"patch", b"stat")))):
            args[:] = map(as_file_name, args)
        elif NAMES_A_PATH.search(re.sub(rb"\[-[^\]]*\]", b"", b"".join(synopsis))):
            # grep's first is what to look for.
            first = 1 if name == b"grep" else 0
            args[first:] = as_path(args[first:])
    return name, function, args, global_options, options


def guard_paths(has_our_encoding: bool) -> None:
    def dispatch_served(original: Callable[..., Any], server: Any, request: Any) -> Any:
        try:
            request.args = encode_arguments([each.decode() for each in request.args], has_our_encoding)
        except error.Abort as problem:
            request.ferr.write(problem.format())
            return 255
        return original(server, request)

    extensions.wrapfunction(commandserver.server, "_dispatchcommand", dispatch_served)
    extensions.wrapfunction(dispatch, "_parse", parse)
