"""Running text: plain strings, and the pieces that are set apart within them."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from calcdoc.document.maths.boxes import Box

Tone = Literal["good", "bad", "caution", "neutral"]


class Strong(Struct, frozen=True):
    """Text in bold."""

    text: Text


class Quiet(Struct, frozen=True):
    """Text of second rank, in grey."""

    text: Text


class Math(Struct, frozen=True):
    """Mathematics in running text. A line may break between the `pieces`."""

    pieces: tuple[Box, ...]


class Link(Struct, frozen=True):
    """Text that links to the anchor `target`."""

    text: Text
    target: str


class PageOf(Struct, frozen=True):
    """The number of the page that holds an anchor, as a link. HTML has no pages: it links only."""

    target: str


class Badge(Struct, frozen=True):
    """A word or two that must catch the eye, in black and white too."""

    word: str
    tone: Tone


class Bar(Struct, frozen=True):
    """A utilisation bar, `filled` from 0 to 1."""

    filled: float
    tone: Tone


Inline = str | Strong | Quiet | Math | Link | PageOf | Badge | Bar
Text = Inline | tuple["Text", ...]


def joined(parts: list[Text], separator: Text = ", ") -> tuple[Text, ...]:
    """The parts that are not empty, with `separator` between them."""
    return tuple(item for part in parts if part for item in (separator, part))[1:]
