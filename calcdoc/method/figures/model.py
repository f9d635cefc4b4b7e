"""A figure, with its coordinates as checked formulas."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec import Struct

from calcdoc.formula.kinds import Kind
from calcdoc.formula.tree import Element, Expression, Symbol
from calcdoc.method.entries import Definition, Named

# The first of each is the default.
PENS = ("solid", "thick", "thin", "dashed", "dotted", "centre", "break", "none")
FILLS = ("none", "white", "light", "grey", "solid", "hatch", "crosshatch", "concrete")
COLOURS = ("black", "grey", "blue", "red")
MARKS = ("dot", "ring", "square", "diamond", "triangle", "cross")
MIRRORS = ("none", "x", "y", "both")
SIDES = ("none", "below", "above", "left", "right")

Point = tuple[Expression, Expression]


class ShapeStyle(Struct, frozen=True):
    """The pen, fill and marks of a shape. `head` ends a line in an arrowhead."""

    pen: str = PENS[0]
    fill: str = FILLS[0]
    colour: str = COLOURS[0]
    mark: str = MARKS[0]
    head: bool = False


class Sweep(Struct, frozen=True):
    """A range of values along which a curve is drawn.

    `name` is a value of the method, or a variable of the figure.
    """

    name: str
    low: Expression
    high: Expression
    steps: int


class Shape(Struct, frozen=True, kw_only=True):
    """One declared line, outline, label or dimension.

    It has at most one of `index`, `sweep` and `all_cases`. `show` names values to print.
    """

    kind: str
    points: tuple[Point, ...]
    radius: Expression | None
    angles: tuple[Expression, ...]
    when: Expression | None
    index: str
    sweep: Sweep | None
    all_cases: bool
    mirror: str
    look: ShapeStyle
    side: str
    text: str
    show: tuple[Symbol | Element, ...]
    legend: str

    def geometry(self) -> Iterator[Expression]:
        """The formulas that say where it lies."""
        yield from (coordinate for point in self.points for coordinate in point)
        yield from (self.radius, *self.angles) if self.radius else ()


class PlotAxis(Named, frozen=True, kw_only=True):
    """An axis of a plot. It covers all that is plotted, and the values in `spans`."""

    spans: tuple[Expression, ...]
    is_directed: bool = False  # it runs from the first of its spans to the second


class Panel(Struct, frozen=True):
    """A plot if it has `axes`, else a sketch. `width` is its share of the text's width."""

    title: str
    shapes: tuple[Shape, ...]
    axes: tuple[PlotAxis, ...]
    width: float


class FigureDeclaration(Struct, frozen=True, kw_only=True):
    """A figure as a rule file declares it.

    It follows the section of the rule `after`, and shows the case that governs `check`.
    `definitions` and `kinds` are those of the names that exist for this figure alone.
    """

    name: str
    title: str
    note: str
    when: Expression | None
    after: str
    check: str
    same_scale: bool
    panels: tuple[Panel, ...]
    definitions: dict[str, Definition]
    kinds: dict[str, Kind]
