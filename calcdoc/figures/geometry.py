"""A figure as numbers, in base units."""

from __future__ import annotations

from msgspec import Struct

from calcdoc.formula.operations import Array
from calcdoc.method.figures.model import FigureDeclaration, Panel, Shape


class ShownValue(Struct, frozen=True):
    """A value to print. `position` is that of an indexed one."""

    name: str
    position: int | None
    value: float


class ShapePiece(Struct, frozen=True):
    """One copy of a shape, or one unbroken run of a line. `points` has a row for each.

    A rectangle has its four corners, an arc points along it, and a circle its centre.
    The shape's text belongs to the pieces that `speak`. `case` is the load case that it marks.
    """

    points: Array
    radius: float = 0.0
    speaks: bool = True
    readings: tuple[ShownValue, ...] = ()
    case: int | None = None


class DrawnShape(Struct, frozen=True):
    """A declared shape, and the pieces that it came to."""

    shape: Shape
    pieces: tuple[ShapePiece, ...]


class PanelGeometry(Struct, frozen=True):
    """One panel of a figure as numbers.

    `spans` are the further values that each axis of a plot covers.
    """

    panel: Panel
    drawn: tuple[DrawnShape, ...]
    spans: tuple[tuple[float, ...], ...]


class FigureGeometry(Struct, frozen=True):
    """A whole figure as numbers.

    It is computed for `case`, and `varies` if it would differ in another.
    """

    figure: FigureDeclaration
    case: int
    varies: bool
    views: tuple[PanelGeometry, ...]
