"""Names, numbers and units as boxes."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import Literal

from calcdoc.document.maths.boxes import (
    THIN,
    Accented,
    Box,
    Fenced,
    Row,
    Scripts,
    Token,
    TokenKind,
    row,
)
from calcdoc.formula.tree import Number
from calcdoc.units import Unit
from calcdoc.units.dimension import Exponent

_SMALL = dict(
    zip(
        (
            *("alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota"),
            *("kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi"),
            *("chi", "psi", "omega"),
        ),
        "αβγδεζηθικλμνξπρστυφχψω",
        strict=True,
    )
)
# Greek letters by name. Capitals that look like Latin ones have none.
GREEK = _SMALL | {
    name.title(): letter.upper() for name, letter in _SMALL.items() if letter in "γδθλξπσυφψω"
}
_GREEK_WORD = re.compile(rf"({'|'.join(GREEK)})(\d*)")
_UNIT_SIGNS = {
    **dict.fromkeys(("deg", "degree", "degrees"), "°"),
    **dict.fromkeys(("degC", "delta_degC", "Δ°C"), "°C"),
    **dict.fromkeys(("degF", "delta_degF", "Δ°F"), "°F"),
    **dict.fromkeys(('"', "″"), "in"),
    **dict.fromkeys(("'", "′"), "ft"),
    "percent": "%",
    "permille": "‰",
    "um": "µm",
    "μm": "µm",
}
_ACCENTS: dict[str, Literal["bar", "hat"]] = {"\u0304": "bar", "\u0305": "bar", "\u0302": "hat"}
_RAISED = {"'": "′", "′": "′", "’": "′", "″": "′′", "*": "∗", "∗": "∗"}
_RAISED_MARK = re.compile(r"(?<=.)\^?(['′’″*∗])")
# Marks that a name can spell out. A_bar and phi_bar belong to a reinforcing bar, and stay so.
_MARK_WORDS = [
    (re.compile(r"(?<=^lambda)_bar(?=_|$)"), "\u0304"),
    (re.compile(r"^([^_]+)_hat(?=_|$)"), "\\1\u0302"),
    (re.compile(r"(?<=.)_prime(?=_|$)"), "′"),
    (re.compile(r"(?<=.)_star(?=_|$)"), "∗"),
]
_ANY_MARK_WORD = re.compile("_bar|_hat|_prime|_star")
_RUNS = re.compile(r"([α-ω])|([Α-Ω])|(\d+)|([^α-ωΑ-Ω\d]+)")
MINUS = Token("sign", "−")
SLASH = Token("sign", "/")
_SEPARATOR = Token("upright", ",")


def _spelled(part: str, kind: TokenKind) -> list[Box]:
    """One part of a name. Small Greek letters are always italic, and capitals upright."""
    if match := _GREEK_WORD.fullmatch(part):
        part = GREEK[match[1]] + match[2]
    spelled: list[Box] = []
    for small, capital, digits, other in _RUNS.findall(part):
        if small or other:
            spelled.append(Token("variable" if small else kind, small or other))
        else:
            spelled.append(Token("upright", capital or digits))
    return spelled


def _one(items: list[Box]) -> Box:
    return items[0] if len(items) == 1 else Row(tuple(items))


@lru_cache(maxsize=4096)
def symbol(spelling: str, position: Box | None = None) -> Box:
    """`N_pl_Rd` as N with the subscript "pl,Rd". An indexed value's `position` comes last."""
    if _ANY_MARK_WORD.search(spelling):
        for word, sign in _MARK_WORDS:
            spelling = word.sub(sign, spelling)
    raised = [
        Token("sign", sign) for mark in _RAISED_MARK.findall(spelling) for sign in _RAISED[mark]
    ]
    spelling = _RAISED_MARK.sub("", spelling)
    first, *others = [part for part in spelling.split("_") if part] or [spelling]
    below = [box for part in others for box in (_SEPARATOR, *_spelled(part, "upright"))]
    if position is not None:
        below += [_SEPARATOR, position]
    base = _letter(first)
    if not below and not raised:
        return base
    return Scripts(base, _one(below[1:]) if below else None, _one([*raised]) if raised else None)


@lru_cache(maxsize=1024)
def _letter(text: str) -> Box:
    """The main part of a name, under its bar or hat if it has one."""
    parted = unicodedata.normalize("NFD", text)
    for mark, accent in _ACCENTS.items():
        if len(parted) > 1 and parted.endswith(mark):
            return Accented(_one(_spelled(parted[:-1], "variable")), accent)
    return _one(_spelled(text, "variable"))


def _signed(text: str) -> Box:
    digits = Token("number", text.removeprefix("-"))
    return row(MINUS, digits) if text.startswith("-") else digits


@lru_cache(maxsize=4096)
def digits(text: str) -> Box:
    """A number in Python's syntax, with the same digits: in groups of three from five up."""
    mantissa, _, exponent = text.lower().partition("e")
    whole, point, fraction = mantissa.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", THIN.text, whole)
    plain = _signed(whole + point + fraction)
    if not exponent:
        return plain
    power = Scripts(Token("number", "10"), above=_signed(str(int(exponent))))
    return row(plain, Token("sign", "×"), power)


def _factor(word: str, power: Exponent) -> Box:
    name = Token("upright", _UNIT_SIGNS.get(word, word))
    return name if power == 1 else Scripts(name, above=_signed(str(power)))


def _product(factors: list[Box]) -> Box:
    return _one([box for factor in factors for box in (Token("sign", "·"), factor)][1:])


@lru_cache(maxsize=512)
def _unit(factors: tuple[tuple[str, Exponent], ...]) -> Box:
    above = [_factor(word, power) for word, power in factors if power > 0]
    below = [_factor(word, -power) for word, power in factors if power < 0]
    if not above or not below:
        return _product([_factor(word, power) for word, power in factors])
    return row(_product(above), SLASH, below[0] if len(below) == 1 else Fenced(_product(below)))


def unit(of: Unit) -> Box:
    """The unit as it is spelled; never simplified."""
    return _unit(of.factors)


@lru_cache(maxsize=4096)
def quantity(number: Number) -> Box:
    if not number.unit.factors:
        return digits(number.text)
    spelled = unit(number.unit)
    if spelled == Token("upright", "°"):
        return row(digits(number.text), spelled)
    return row(digits(number.text), THIN, spelled)
