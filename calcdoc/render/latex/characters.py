"""Users' text as LaTeX that prints it as typed, and the preamble that its characters need."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from msgspec import Struct

from calcdoc.document.maths.atoms import GREEK
from calcdoc.document.maths.widths import breakable
from calcdoc.render.characters import beyond_ascii, cleaned, code

_ESCAPES = str.maketrans(
    {
        **{character: f"\\{character}" for character in "#$%&_{}"},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "`": r"\textasciigrave{}",
        "'": r"\textquotesingle{}",
        '"': r"\textquotedbl{}",
    }
)
_LIGATURE = re.compile(r"([-<>,])(?=\1)")
_GREEK = "ΆΈΉΊΌΎΏΐΑ-ΡΣ-ώ"
_CYRILLIC = "Ѐ-џҐ-ғҖ-ҝҠ-ҥҪҫҮ-ҳҶ-һӀӔӕӘәӨө"
_SCRIPTS = {"greek": re.compile(f"[{_GREEK}]+"), "cyrillic": re.compile(f"[{_CYRILLIC}]+")}
_T1_LETTERS = "ĂăĄąĆćČčĎďĐđĘęĚěĞğİıĲĳĹĺĽľŁłŃńŇňŊŋŐőŒœŔŕŘřŚśŞşŠšŤťŮůŰűŸŹźŻżŽž"
# What LaTeX's T1 and TS1 encodings hold, apart from the letters that are composed below.
_NATIVE = re.compile(f"[\u00a0-±´-¸º-ÿ{_T1_LETTERS}ƒ–—‘’‚“”„†‡•…‰‹›€№™℃]")
# Words with a letter that is built from others, or borrowed from another script.
_BUILT_WORD = re.compile(rf"[^\W\d_]*(?![{_T1_LETTERS}])[Ā-ɏḀ-ỿΆ-ΏЀЃЅІЈЌЍѐѓѕіјќѝӀ][^\W\d_]*")

MATHS = {
    **{letter: f"\\{name}" for name, letter in GREEK.items()},
    **{"ε": r"\varepsilon", "φ": r"\varphi", "ς": r"\varsigma", "ϵ": r"\epsilon", "ϕ": r"\phi"},
    **{"ϑ": r"\vartheta", "∆": r"\Delta", "∑": r"\sum", "∫": r"\int", "√": r"\surd"},
    **{"≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "≡": r"\equiv", "∼": r"\sim"},
    **{"−": "-", "∓": r"\mp", "⋅": r"\cdot", "∞": r"\infty", "∂": r"\partial", "ℓ": r"\ell"},
    **{"→": r"\rightarrow", "←": r"\leftarrow", "↑": r"\uparrow", "↓": r"\downarrow"},
    **{"↔": r"\leftrightarrow", "⇒": r"\Rightarrow", "⊥": r"\perp", "∥": r"\parallel"},
    **{"∅": r"\varnothing", "⌀": r"\varnothing", "′": "{}'", "″": "{}''", "✓": r"\checkmark"},
}
_OTHERS = {
    **dict.fromkeys("\u2009\u200a\u202f", r"\,"),
    **dict.fromkeys("\u2002\u2007", r"\enspace"),
    **dict.fromkeys("‐‑‒", "-"),
    "\u2003": r"\quad",
    **{raised: rf"\textsuperscript{{{k}}}" for k, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{lowered: rf"\textsubscript{{{k}}}" for k, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "⁻": r"\textsuperscript{\textminus}",
    "⁺": r"\textsuperscript{+}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328",
        (*"`'^~=u.\"rHvd", "textcommabelow", "c", "k"),
        strict=True,
    )
)


@lru_cache(maxsize=4096)
def escaped(text: str) -> str:
    return r"\allowbreak{}".join(map(_escaped, breakable(cleaned(text))))


def _escaped(text: str) -> str:
    text = _LIGATURE.sub(lambda first: rf"{first[0]}\/", text.translate(_ESCAPES))
    if not text.isascii():
        text = _BUILT_WORD.sub(lambda word: _searchable(word[0], word[0]), text)
        for script, letters in _SCRIPTS.items():
            text = letters.sub(rf"\\{script}{{\g<0>}}", text)
    return text


def _searchable(text: str, printed: str) -> str:
    return rf"\readas{{{text.encode('utf-16-be').hex().upper()}}}{{{printed}}}"


class CharacterSupport(Struct, frozen=True):
    """What a LaTeX preamble must provide for a document's characters.

    `declared` pairs the code of each character that LaTeX does not know with what it prints.
    """

    greek: bool
    cyrillic: bool
    declared: list[tuple[str, str]]
    missing: list[str]


def repertoire(source: str) -> CharacterSupport:
    """Greek letters that are mere symbols come from the maths fonts, which every TeX has."""
    source = " ".join(re.findall(r"[^\0-\x7f]+", source))  # a small share of a long text
    words = _SCRIPTS["greek"].findall(source)
    greek = any(len(word) > 2 or not set(word) <= MATHS.keys() for word in words)
    declared, missing = [], []
    for character in beyond_ascii(source):
        in_font = _NATIVE.match(character) or _SCRIPTS["cyrillic"].match(character)
        if in_font or (greek and _SCRIPTS["greek"].match(character)):
            continue
        if character.isspace():
            printed = _OTHERS.get(character, r"\space")
        elif built := _built(character):
            printed = built if _BUILT_WORD.match(character) else _searchable(character, built)
        else:
            printed = f"[U+{code(character)}]"
            missing.append(character)
        declared.append((code(character), printed))
    return CharacterSupport(greek, bool(_SCRIPTS["cyrillic"].search(source)), declared, missing)


def _built(character: str) -> str | None:
    if character in MATHS:
        return rf"\ensuremath{{{MATHS[character]}}}"
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if not (letter.isascii() and letter.isalpha() and set(marks) <= _ACCENTS.keys()):
        return _OTHERS.get(character)
    for mark in sorted(marks, key=lambda mark: mark > "\u0320"):
        letter = f"\\{_ACCENTS[mark]}{{{letter}}}"
    return letter
