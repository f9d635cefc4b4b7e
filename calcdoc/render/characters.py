"""What the printers do alike with a user's characters."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")


def cleaned(text: str) -> str:
    """`text` with its accents composed, control characters as spaces, and invisible ones gone."""
    if not text.isprintable():
        kinds = ((character, unicodedata.category(character)) for character in text)
        text = "".join(
            " " if kind in ("Cc", "Cs", "Zl", "Zp") else character
            for character, kind in kinds
            if kind != "Cf"
        )
    return unicodedata.normalize("NFC", text)


def beyond_ascii(source: str) -> list[str]:
    return sorted(set(_BEYOND_ASCII.findall(source)))


def code(character: str) -> str:
    return f"{ord(character):04X}"


def missing_glyph_warnings(characters: Iterable[str], fonts: str) -> list[str]:
    """A warning for each character that `fonts` lack."""
    return [
        f"the {fonts} fonts lack '{character}' (U+{code(character)} "
        f"{unicodedata.name(character, 'unnamed').lower()}); it prints as [U+{code(character)}]"
        for character in characters
    ]
