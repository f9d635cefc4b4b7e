"""The boxes that a formula is laid out in. They say how it looks, and no longer what it means."""

from __future__ import annotations

from typing import Literal, final

from msgspec import Struct

TokenKind = Literal[
    "variable",  # italic
    "upright",  # a unit, a subscript or a function's name
    "number",
    "text",  # words, with their spaces
    "operator",  # between two operands, with space round it; a line may break before it
    "relation",  # the same, with more space
    "sign",  # without space round it
    "comma",  # a line may break after it
    "space",
    "large",  # a sum or integral sign
    "open",  # one bracket of a pair that is split over lines
    "close",
    "tall open",  # the same, round a fraction or the like
    "tall close",
]


@final
class Token(Struct, frozen=True, cache_hash=True):
    """A letter, a number, a sign or some words: the smallest box."""

    kind: TokenKind
    text: str


@final
class Row(Struct, frozen=True, cache_hash=True):
    """Boxes side by side."""

    items: tuple[Box, ...]


class Fraction(Struct, frozen=True, cache_hash=True):
    """One box over another."""

    top: Box
    bottom: Box


class Radical(Struct, frozen=True, cache_hash=True):
    """A square root."""

    body: Box


class Scripts(Struct, frozen=True, cache_hash=True):
    """A box with a subscript, a superscript or both."""

    base: Box
    below: Box | None = None
    above: Box | None = None


class Fenced(Struct, frozen=True, cache_hash=True):
    """A box between brackets that grow with it."""

    body: Box
    left: str = "("
    right: str = ")"


@final
class Linked(Struct, frozen=True, cache_hash=True):
    """A symbol, with the anchor of the step or input that defines it."""

    body: Box
    target: str


class Phantom(Struct, frozen=True, cache_hash=True):
    """Blank space as wide as `body`."""

    body: Box


class Underlined(Struct, frozen=True, cache_hash=True):
    """The term that governs a `min` or `max`."""

    body: Box


class Accented(Struct, frozen=True, cache_hash=True):
    """A letter under a bar or a hat."""

    body: Box
    accent: Literal["bar", "hat"]

    @property
    def combining_mark(self) -> str:
        """The character that puts this accent on the one before it."""
        return "\u0305" if self.accent == "bar" else "\u0302"


Box = Accented | Token | Row | Fraction | Radical | Scripts | Fenced | Linked | Phantom | Underlined

THIN = Token("space", "\u2009")
QUAD = Token("space", "\u2003")
EQUALS = Token("relation", "=")
TIMES = Token("operator", "·")
COMMA = Token("comma", ",")


def row(*items: Box) -> Row:
    return Row(items)


def words(text: str) -> Token:
    return Token("text", text)


def leftmost(box: Box) -> Box:
    """The box that a row starts with, within however many rows."""
    while type(box) is Row and box.items:
        box = box.items[0]
    return box


def is_tall(box: Box) -> bool:
    """Whether brackets round `box` must be taller than a line of text."""
    match box:
        case Token():
            return box.kind == "large"
        case Row():
            return any(map(is_tall, box.items))
        case Fenced() | Underlined():
            return is_tall(box.body)
        case Scripts():
            return is_tall(box.base)
    return isinstance(box, Fraction | Radical)
