"""An encoding that holds any text, although hg's paths are in the system's code page.

hg has one encoding for paths, names and messages alike, so ours goes word by word. A word is in the code
page, as for hg alone, if it can be. Any other is in UTF-8. `../text.ts` reads that back.
"""

import codecs
import contextlib
import re
from typing import Any, Optional, Tuple

NAME = "hgkit_ansi"
WORD = re.compile("[A-Za-z\x80-\U0010ffff]+")
# A sign such as | may be the second byte of a character, so it stays with the word before it.
ENCODED_WORD = re.compile(b"[\x80-\xff][A-Za-z\x80-\xff]*[\x40-\x7f]?")


def encode_word(word: str) -> bytes:
    with contextlib.suppress(UnicodeError):
        data = word.encode("mbcs")
        # A few words' bytes would pass for UTF-8.
        if decode(data) == word:
            return data
    return word.encode("utf-8", "replace")


def decode_word(word: bytes, errors: str) -> str:
    try:
        return word.decode()
    except UnicodeError:
        return word.decode("mbcs", errors)


def encode(text: str) -> bytes:
    # Latin-1 has a character for each byte.
    return WORD.sub(lambda word: encode_word(word.group()).decode("latin-1"), text).encode("latin-1")


def decode(data: bytes, errors: str = "strict") -> str:
    return ENCODED_WORD.sub(lambda word: decode_word(word.group(), errors).encode(), data).decode()


def by_character(data: bytes) -> bytes:
    """A form for searching, in which a character's bytes don't depend on the rest of its word."""
    return ENCODED_WORD.sub(lambda word: b"".join(map(encode_word, decode_word(word.group(), "replace"))), data)


def as_file_name(data: bytes) -> bytes:
    """Wholly in the code page, if it fits. A path that is in that already stays as it is."""
    with contextlib.suppress(UnicodeError):
        if encode(decode(data)) == data:
            return decode(data).encode("mbcs")
    return data


def find(name: str) -> Optional[codecs.CodecInfo]:
    def encoder(input: str, errors: str = "strict") -> Tuple[bytes, int]:
        return encode(input), len(input)

    def decoder(input: Any, errors: str = "strict") -> Tuple[str, int]:
        return decode(bytes(input), errors), len(input)

    return codecs.CodecInfo(encoder, decoder, name=NAME) if name == NAME else None


def register() -> None:
    codecs.register(find)
