"""hg searches by comparing bytes. In our encoding, a word and a part of it may have none in common."""

import functools
import re
import sys
from typing import Any, Callable

from mercurial import encoding, extensions, revset
from mercurial.utils import stringutil

from .codec import as_file_name, by_character

PREDICATES_OF_PATHS = b"adds contains file filelog follow followlines modifies removes subrepo".split()


class Overlay:
    """Stands for an object, with some of its names replaced."""

    def __init__(self, original: Any, **replaced: Any) -> None:
        self._original = original
        vars(self).update(replaced)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._original, name)


class Pattern:
    def __init__(self, pattern: bytes) -> None:
        self.pattern = pattern
        self._compiled = re.compile(by_character(pattern))

    def search(self, text: bytes) -> Any:
        return self._compiled.search(by_character(text))


def lower(text: bytes) -> bytes:
    return by_character(encoding.lower(text))


def match_string(original: Callable[..., Any], given: bytes, *args: Any, **kwargs: Any) -> Any:
    if not given.startswith(b"re:"):
        return original(given, *args, **kwargs)
    kind, pattern, matches = original(by_character(given), *args, **kwargs)
    return kind, pattern, lambda text: matches(by_character(text))


def with_paths_in_code_page(tree: Any) -> Any:
    """`tree` is a parsed revset."""
    if isinstance(tree, tuple):
        return tuple(map(with_paths_in_code_page, tree))
    return as_file_name(tree) if isinstance(tree, bytes) else tree


def call_with_paths(original: Callable[..., Any], repo: Any, subset: Any, tree: Any, *args: Any, **kwargs: Any) -> Any:
    return original(repo, subset, with_paths_in_code_page(tree), *args, **kwargs)


def search_by_character() -> None:
    # They have a module of their own from Mercurial 7.2.
    predicates = sys.modules[revset.symbols[b"grep"].__module__]
    vars(predicates).update(encoding=Overlay(encoding, lower=lower), re=Overlay(re, compile=Pattern))
    extensions.wrapfunction(stringutil, "stringmatcher", match_string)
    for name in PREDICATES_OF_PATHS:
        original = revset.symbols[name]
        revset.symbols[name] = functools.update_wrapper(functools.partial(call_with_paths, original), original)
