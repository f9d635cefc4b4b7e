"""One panel while it is drawn. It knows where its ink lies, and keeps its labels clear."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from msgspec.structs import replace

from calcdoc.document.drawing import (
    ASCENT,
    DESCENT,
    Align,
    Circle,
    Ink,
    Item,
    Label,
    Polyline,
    bounds_of,
)
from calcdoc.document.maths.boxes import Box
from calcdoc.document.plane import Bounds, Position, outside, positions, round_about, simplified
from calcdoc.figures import pens
from calcdoc.figures.crowding import Crowding
from calcdoc.formula.operations import Array
from calcdoc.method.figures.model import ShapeStyle

LINE_HEIGHT = ASCENT + DESCENT + 0.3
CLOSED = ("polygon", "rectangle", "circle")

# How much each fill harms a label that stands on it.
_BUSY = {"none": 0, "white": 0, "light": 0.25, "concrete": 0.45, "grey": 1, "solid": 3}
_HATCHED = 1.2
_MARGIN = 150.0  # as far as a label strays from the shapes
_HALO = 1.0


class Canvas:
    """One panel while it is drawn.

    `extent` holds all that has been drawn. Panels line up on the `middle` of their bodies.
    """

    def __init__(self, extent: Bounds, body: Bounds | None = None) -> None:
        self.extent = extent
        self.middle = sum((body or extent)[1::2]) / 2
        self.crowding = Crowding(extent.grown(_MARGIN))
        self._items: list[tuple[Item, bool]] = []
        self._labels: list[Label] = []

    def add(self, item: Item, weight: float = 1.0) -> None:
        """`weight` says how much a label should mind covering its lines."""
        self._items.append((item, False))
        self.extent = Bounds.of_all([self.extent, bounds_of(item)])
        if isinstance(item, Circle):
            ring = round_about(item.at, item.radius)
            self.crowding.add_line(np.vstack([ring, ring[:1]]), weight if item.stroke else 0)
        elif isinstance(item, Polyline):
            for run in item.runs:
                self.crowding.add_line(np.array(run + (run[:1] if item.closed else ())), weight)

    def add_yielding(self, path: Polyline, weight: float = 0.0) -> None:
        """Straight lines that stop short of every label."""
        self._items.append((path, True))
        self.extent = Bounds.of_all([self.extent, bounds_of(path)])
        for run in path.runs if weight else ():
            self.crowding.add_line(np.array(run), weight)

    def write(self, label: Label) -> None:
        self._labels.append(label)
        self.extent = Bounds.of_all([self.extent, label.bounds])
        self.crowding.add_label(label.bounds.grown(_HALO))

    def paint(self, kind: str, look: ShapeStyle, points: Array, radius: float = 0.0) -> None:
        """A shape of a rule file, in points."""
        if kind == "point":
            for at in positions(points):
                self.add(pens.mark(look.mark, at, pens.ink_of(look)), weight=6)
        elif kind in CLOSED:
            self._area(look, points, radius)
        elif (stroke := pens.stroke_of(look)) and np.ptp(points, axis=0).max() > 0.01:
            line = simplified(points)
            line = pens.broken(line) if look.pen == "break" else line
            if look.head:
                line, head = pens.headed(line, stroke)
                self.add(head, weight=3)
            self.add(
                Polyline((positions(line),), stroke), weight=0.5 if look.pen == "centre" else 1
            )

    def _area(self, look: ShapeStyle, points: Array, radius: float) -> None:
        centre = positions(points)[0]
        polygon = round_about(centre, radius) if radius else simplified(points)
        stroke, fill = pens.stroke_of(look), pens.fill_of(look)
        area: Polyline | Circle = Polyline((positions(polygon),), stroke, fill, closed=True)
        area = Circle(centre, radius, stroke, fill) if radius else area
        if look.fill != "none":
            self.crowding.add_area(polygon, _BUSY.get(look.fill, _HATCHED), opaque=bool(fill))
        if stroke or fill:
            self.add(area, weight=1 if stroke else 0)
        if texture := pens.texture(look, polygon):
            self.add_yielding(texture)

    def items(self) -> Iterator[Item]:
        """All that was drawn, with the labels on top."""
        boxes = [label.bounds.grown(_HALO) for label in self._labels]
        for item, yields in self._items:
            if yields and isinstance(item, Polyline):
                runs = tuple(part for run in item.runs for part in outside((run[0], run[1]), boxes))
                yield from [replace(item, runs=runs)] if runs else ()
            else:
                yield item
        yield from self._labels


def stacked(lines: Sequence[Box], top: Position, align: Align, ink: Ink) -> list[Label]:
    """Lines of text, one below the other."""
    x, y = top
    return [
        Label(line, (x, y - ASCENT - number * LINE_HEIGHT), align, ink=ink)
        for number, line in enumerate(lines)
    ]
