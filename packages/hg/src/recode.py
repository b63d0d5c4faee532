"""read the user's name and templates in the user's own encoding, although hg runs in UTF-8

Paths and commands stay the bytes that they are. This file imports nothing from Mercurial.
"""
import locale
import os

TEXT_SECTIONS = (b"committemplate", b"templates", b"templatealias", b"revsetalias", b"email")
ENCODING = os.environ.get("HGKIT_USERS_ENCODING") or locale.getpreferredencoding()


def as_utf8(text):
    for encoding in ("utf-8", ENCODING):
        try:
            return text.decode(encoding).encode()
        except (UnicodeError, LookupError):
            pass
    # hg's own error names the text.
    return text


def recoded(section, name, value):
    is_text = section in TEXT_SECTIONS or (section == b"ui" and name in (b"username", b"user"))
    return as_utf8(value) if is_text and isinstance(value, bytes) else value


def restore_variables():
    """Node has replaced the bytes that aren't UTF-8, and passes the original in hex."""
    for name in (b"HGUSER", b"EMAIL") if os.supports_bytes_environ else ():
        original = os.environb.get(b"HGKIT_BYTES_OF_" + name)
        if original and "\ufffd".encode() in os.environb.get(name, b""):
            os.environb[name] = as_utf8(bytes.fromhex(original.decode()))


def uipopulate(ui):
    restore_variables()
    if hasattr(ui, "hgkit_recodes"):
        return

    class Recoding(ui.__class__):
        hgkit_recodes = True

        def config(self, section, name, *args, **kwargs):
            return recoded(section, name, super().config(section, name, *args, **kwargs))

        def configitems(self, section, *args, **kwargs):
            items = super().configitems(section, *args, **kwargs)
            return [(name, recoded(section, name, value)) for name, value in items]

    ui.__class__ = Recoding
