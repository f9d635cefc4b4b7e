"""A figure as it prints. Lengths are TeX's points, from the lower left, with y upwards."""

from __future__ import annotations

from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.document.maths.boxes import Box
from calcdoc.document.maths.widths import width
from calcdoc.document.plane import Bounds, Position
from calcdoc.document.text import Text

LETTER_SIZE = 8.0
ASCENT = 6.8
DESCENT = 2.9

Align = Literal["left", "center", "right"]


class Ink(Struct, frozen=True):
    """A colour.

    Black, white or one of the templates' colours, thinned with white to `strength` per cent.
    """

    colour: Literal["black", "white", "quiet", "accent", "bad"] = "black"
    strength: int = 100


class Stroke(Struct, frozen=True):
    """A pen. Its ends and corners are round. `dashes` are the lengths of ink and gaps in turn."""

    ink: Ink
    width: float
    dashes: tuple[float, ...] = ()


class Polyline(Struct, frozen=True):
    """Straight lines that share a pen and a fill. Each of `runs` is a line through its points."""

    runs: tuple[tuple[Position, ...], ...]
    stroke: Stroke | None
    fill: Ink | None = None
    closed: bool = False


class Circle(Struct, frozen=True):
    """A circle with its pen and its fill."""

    at: Position
    radius: float
    stroke: Stroke | None
    fill: Ink | None = None


class Label(Struct, frozen=True):
    """One line of text, whose baseline passes through `at`. A `turned` one reads upwards."""

    box: Box
    at: Position
    align: Align = "center"
    turned: bool = False
    ink: Ink = Ink()

    @property
    def bounds(self) -> Bounds:
        x, y = self.at
        length = length_of(self.box)
        start = -length * {"left": 0, "center": 0.5, "right": 1}[self.align]
        if self.turned:
            return Bounds(x - ASCENT, y + start, x + DESCENT, y + start + length)
        return Bounds(x + start, y - DESCENT, x + start + length, y + ASCENT)


Item = Polyline | Circle | Label


class Drawing(Struct, frozen=True, kw_only=True):
    """A finished vector figure.

    `items` are painted in order. `scales` has one entry for each sketch: 20 for 1:20. It stands in
    the chapter of the step `after`, or with the inputs. `case` is the load case that it shows.
    """

    name: str
    caption: Text
    width: float
    height: float
    items: tuple[Item, ...]
    scales: tuple[float, ...]
    after: str
    case: int | None


def length_of(box: Box) -> float:
    return LETTER_SIZE * width(box)


def bounds_of(item: Item) -> Bounds:
    if isinstance(item, Label):
        return item.bounds
    if isinstance(item, Circle):
        return Bounds.around([item.at]).grown(item.radius)
    return Bounds.around(point for run in item.runs for point in run)


def moved(item: Item, right: float, up: float) -> Item:
    if isinstance(item, Polyline):
        runs = tuple(tuple((x + right, y + up) for x, y in run) for run in item.runs)
        return replace(item, runs=runs)
    return replace(item, at=(item.at[0] + right, item.at[1] + up))
