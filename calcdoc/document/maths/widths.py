"""How wide text and mathematics print, in ems of Computer Modern. Estimates err on the wide side.

Both PDF engines use that typeface, so lines are broken once, here, and alike for both.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from calcdoc.document.maths import boxes
from calcdoc.document.maths.boxes import Box

_UPRIGHT = {
    0.17: "\u2009",
    0.28: "!',.:;[]`il|·",
    0.34: "fj- \u00a0",
    0.42: 'I"()trs',
    0.45: "cez",
    0.5: "?$*/0123456789\\ago{}",
    0.56: "JkqvxyS^bdhnpu~",
    0.7: "ZLFEP",
    0.75: "BCTwAHNRUVXY_",
    0.84: "&+<=>@DKOQG#%m−×≤≥≠",
    1.03: "MW\u2003",
}
_ITALIC = {
    0.5: "iltbcejoqrs",
    0.65: "IadgkpvyzfhnuxJαβγδεζηθικλμνξοπρσςτυχ",
    0.8: "LSATwCEFGOPQRUZφψω",
    0.95: "BVYDmHKNX",
    1.1: "MW",
}
_WIDTHS = {
    italic: {character: width for width, some in table.items() for character in some}
    for italic, table in ((False, _UPRIGHT), (True, _ITALIC))
}
_AROUND = {"operator": 0.45, "relation": 0.56, "comma": 0.45, "large": 0.8, "open": 0.3}
_AROUND |= {"close": 0.3, "tall open": 0.4, "tall close": 0.4}
_SCRIPT = 0.82
_LONG_WORD = re.compile(r"[^ ]{12,}")
_WIDEST_WORD = 13.0
_WIDEST_PART = 5.0


def _character(character: str, italic: bool) -> float:
    letter = unicodedata.normalize("NFD", character)[0]
    if known := _WIDTHS[italic].get(letter) or _WIDTHS[False].get(letter):
        return known
    if letter > "\u052f" and not "\u2000" <= letter <= "\u22ff":
        return 4.0  # it may be missing from the fonts, and then prints as its code
    return 0.66 if letter.islower() and letter not in "жмфшщыюæœљњ" else 1.1


@lru_cache(maxsize=8192)
def text_width(text: str, italic: bool = False) -> float:
    known = _WIDTHS[italic]
    return sum(known.get(character) or _character(character, italic) for character in text)


@lru_cache(maxsize=8192)
def width(box: Box) -> float:
    # Most boxes are tokens and rows, and this test is several times faster than a pattern.
    if type(box) is boxes.Row:
        return sum(map(width, box.items))
    if type(box) is boxes.Token:
        return text_width(box.text, box.kind == "variable") + _AROUND.get(box.kind, 0.0)
    match box:
        case boxes.Scripts():
            below = width(box.below) if box.below else 0.0
            above = width(box.above) if box.above else 0.0
            return width(box.base) + _SCRIPT * max(below, above) + 0.06
        case boxes.Linked() | boxes.Phantom() | boxes.Underlined() | boxes.Accented():
            return width(box.body)
        case boxes.Fraction():
            return max(width(box.top), width(box.bottom)) + 0.25
        case boxes.Radical():
            return width(box.body) + 1.06
        case boxes.Fenced():
            return width(box.body) + (1.9 if boxes.is_tall(box.body) else 1.0)


def parts(text: str, widest: float = _WIDEST_PART) -> list[str]:
    """`text` in parts of no more than `widest` ems."""
    found, taken = [""], 0.0
    for character in text:
        taken += text_width(character)
        if taken > widest:
            found.append("")
            taken = text_width(character)
        found[-1] += character
    return found


def shortened(text: str, widest: float) -> str:
    """`text` for the head or foot of a page."""
    start, *rest = parts(text, widest)
    return start + ("…" if rest else "")


def breakable(text: str) -> list[str]:
    """`text`, split inside each word that is too long for a narrow column."""
    found, start = [], 0
    for match in _LONG_WORD.finditer(text):
        if text_width(match[0]) > _WIDEST_WORD:
            end = match.start()
            for part in parts(match[0])[:-1]:
                end += len(part)
                found.append(text[start:end])
                start = end
    return [*found, text[start:]]
