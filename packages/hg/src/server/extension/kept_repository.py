"""The repository that the server has open answers a status sooner than one that is opened anew."""

ignore_texts = None


def is_unextended(repo):
    """An extension may remember what it read when the repository was opened."""
    return all(each.__module__.split(".")[0] in ("mercurial", "builtins") for each in type(repo.unfiltered()).__mro__)


def forget_changed_ignores(dirstate):
    """hg notices a change only to .hgignore itself, and not to another file with such patterns."""
    global ignore_texts
    before, ignore_texts = ignore_texts, [text_of(path) for path in dirstate._ignorefiles()]
    if ignore_texts != before or any(b"include" in text for text in ignore_texts):
        dirstate._filecache.pop(b"_ignore", None)
        vars(dirstate).pop("_ignore", None)


def text_of(path):
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError:
        return b""
