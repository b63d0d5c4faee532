"""keep to the user's own encoding in settings, editors and hooks, although hg runs in UTF-8

Paths and commands stay the bytes that they are. This file imports nothing from Mercurial.
"""
import json
import locale
import os

TEXT_SECTIONS = (b"committemplate", b"templates", b"templatealias", b"revsetalias", b"email")
TEXT_FOR_HOOKS = (b"HG_ARGS", b"HG_BOOKMARK", b"HG_KEY", b"HG_TAG", b"HGUSER")
OWN_FLAGS = b"--config extensions.hgkit_recode=%s " % os.fsencode(__file__)
ENCODING = os.environ.get("HGKIT_USERS_ENCODING") or locale.getpreferredencoding()


def decoded(text, encoding):
    try:
        return text.decode(encoding)
    except (UnicodeError, LookupError):
        return None


def as_utf8(text):
    """Text that is UTF-8 already stays as it is."""
    unicode, own = decoded(text, "utf-8"), decoded(text, ENCODING)
    # A double-byte character, as in GBK, can pass for a two-byte one of UTF-8.
    is_chance = unicode and own and len(own) < len(text) and max(unicode) < "\u0800"
    return own.encode() if own and (unicode is None or is_chance) else text


def as_users(text):
    try:
        return text.decode().encode(ENCODING)
    except (UnicodeError, LookupError):
        return text


def recoded(section, name, value):
    is_text = section in TEXT_SECTIONS or (section == b"ui" and name in (b"username", b"user"))
    return as_utf8(value) if is_text and isinstance(value, bytes) else value


def restore_variables():
    """Node has replaced the bytes that aren't UTF-8, and passes the originals in hex."""
    for name, original in json.loads(os.environ.pop("HGKIT_ORIGINAL_BYTES", "{}")).items():
        os.environb[name.encode()] = bytes.fromhex(original)


def restore_chg_socket():
    """chg.ts says why."""
    users = os.environ.pop("HGKIT_USERS_CHG_SOCKET", None)
    if users:
        os.environ["CHGSOCKNAME"] = users
    elif users is not None:
        os.environ.pop("CHGSOCKNAME", None)


def uipopulate(ui):
    restore_variables()
    restore_chg_socket()
    if hasattr(ui, "hgkit_recodes"):
        return

    class Recoding(ui.__class__):
        hgkit_recodes = True

        def _is_argument(self, section, name):
            """What the caller gave as an argument is UTF-8 for sure."""
            return self.configsource(section, name) == b"--config"

        def config(self, section, name, *args, **kwargs):
            value = super().config(section, name, *args, **kwargs)
            return value if self._is_argument(section, name) else recoded(section, name, value)

        def configitems(self, section, *args, **kwargs):
            return [
                (name, value if self._is_argument(section, name) else recoded(section, name, value))
                for name, value in super().configitems(section, *args, **kwargs)
            ]

        def username(self, *args, **kwargs):
            """It may come from a variable."""
            name = super().username(*args, **kwargs)
            is_variable = "HGUSER" in os.environ
            return name and (as_utf8(name) if is_variable or decoded(name, "utf-8") is None else name)

        def edit(self, text, *args, **kwargs):
            given = as_users(text)
            edited = super().edit(given, *args, **kwargs)
            return text if edited == given else as_utf8(edited)

        def system(self, command, environ=None, *args, **kwargs):
            """A hook, and any hg that it starts, goes on in the user's encoding."""
            environ = {b"HGENCODING": ENCODING.encode(), **(environ or {})}
            for name in TEXT_FOR_HOOKS:
                if isinstance(environ.get(name), bytes):
                    environ[name] = as_users(environ[name].replace(OWN_FLAGS, b""))
            return super().system(command, environ, *args, **kwargs)

    ui.__class__ = Recoding
