"""How the pens, fills, marks and arrowheads of a rule file look on paper."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from msgspec.structs import replace

from calcdoc.document.drawing import Circle, Ink, Item, Polyline, Stroke
from calcdoc.document.plane import Position, Segment, along, hatching, lengths_along, positions
from calcdoc.formula.operations import Array
from calcdoc.method.figures.model import ShapeStyle

WHITE = Ink("white")
GREY = Ink("quiet")
FINE = Stroke(Ink(), 0.3)
FAINT = Stroke(Ink("quiet", 80), 0.25)
MARK_RADIUS = 2.2

_INKS = {"black": Ink(), "grey": GREY, "blue": Ink("accent"), "red": Ink("bad")}
_PENS: dict[str, tuple[float, tuple[float, ...]]] = {
    "solid": (0.6, ()),
    "thick": (1.25, ()),
    "thin": (0.3, ()),
    "dashed": (0.7, (4, 2.6)),
    "dotted": (0.95, (0.05, 2.2)),
    "centre": (0.3, (8, 2, 0.8, 2)),
    "break": (0.35, ()),
}
_TINTS = {"light": 10, "concrete": 6, "grey": 32, "solid": 85}
_HATCH_ANGLES = {"hatch": (45,), "crosshatch": (45, -45)}
_HATCH_SPACING = 3.4
_GRAIN = 9.0
_GOLDEN = (math.sqrt(5) - 1) / 2
_MARK_CORNERS = {
    "square": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    "diamond": ((0, -1.3), (1.3, 0), (0, 1.3), (-1.3, 0)),
    "triangle": ((-1.2, -0.8), (1.2, -0.8), (0, 1.3)),
    "plus": ((-1.4, 0), (1.4, 0), (0, -1.4), (0, 1.4)),
    "cross": ((-1, -1), (1, 1), (-1, 1), (1, -1)),
}


def ink_of(look: ShapeStyle) -> Ink:
    return _INKS[look.colour]


def stroke_of(look: ShapeStyle) -> Stroke | None:
    return Stroke(ink_of(look), *_PENS[look.pen]) if look.pen in _PENS else None


def fill_of(look: ShapeStyle) -> Ink | None:
    if look.fill == "white":
        return WHITE
    if look.fill == "solid" and look.colour != "black":
        return ink_of(look)
    return replace(ink_of(look), strength=_TINTS[look.fill]) if look.fill in _TINTS else None


def texture(look: ShapeStyle, polygon: Array) -> Polyline | None:
    """The lines of a hatched or concrete area."""
    if look.fill == "concrete":
        runs, stroke = tuple(_grains(polygon)), Stroke(Ink("quiet", 70), 0.35)
    else:
        angles = map(math.radians, _HATCH_ANGLES.get(look.fill, ()))
        runs = tuple(line for angle in angles for line in hatching(polygon, angle, _HATCH_SPACING))
        stroke = Stroke(ink_of(look), 0.25)
    return Polyline(runs, stroke) if runs else None


def _grains(polygon: Array) -> Iterator[Segment]:
    """Specks and small triangles, scattered by a fixed sequence."""
    count, edge = 0, 2.5
    inner = [np.add(polygon, (0, shift)) for shift in (-edge, edge)]
    upper, lower = (list(hatching(part, 0, _GRAIN)) for part in inner)
    for (start, y), (end, _) in upper:
        reach = [(a, b) for (a, level), (b, _) in lower if level == y]
        for x in np.arange(start + edge, end - edge, _GRAIN * 1.3).tolist():
            count += 1
            x += _GRAIN * 1.3 * (count * _GOLDEN % 1)
            middle = y + 1.2 * math.sin(count * count)
            if x > end - edge or not any(a + edge < x < b - edge for a, b in reach):
                continue
            if count * count * math.e % 1 > 0.25:
                yield (x, middle), (x + 0.3, middle + 0.2)
                continue
            turns = (count + corner * math.tau / 3 for corner in range(3))
            corners = [(x + 1.3 * math.cos(turn), middle + 1.3 * math.sin(turn)) for turn in turns]
            yield from zip(corners, corners[1:] + corners[:1], strict=True)


def mark(kind: str, at: Position, ink: Ink) -> Item:
    stroke = Stroke(ink, 0.6)
    if kind not in _MARK_CORNERS:
        return Circle(at, MARK_RADIUS, stroke, ink if kind == "dot" else WHITE)
    corners = positions(at + MARK_RADIUS * np.array(_MARK_CORNERS[kind]))
    if kind in ("cross", "plus"):
        return Polyline((corners[:2], corners[2:]), Stroke(ink, 0.9))
    return Polyline((corners,), stroke, WHITE, closed=True)


def headed(line: Array, stroke: Stroke) -> tuple[Array, Polyline]:
    """A line that stops short of its end, and the arrowhead that takes it there."""
    reached = lengths_along(line)
    size = min(4 + 2.4 * stroke.width, reached[-1])
    base, tip = along(line, [1 - size / reached[-1], 1])
    side = (tip - base)[::-1] * (0.3, -0.3)
    head = Polyline((positions(np.array([tip, base + side, base - side])),), None, stroke.ink, True)
    shaft = line[reached <= max(reached[-1] - size, 0)]
    return np.vstack([shaft, base + 0.1 * (tip - base)]), head


def broken(line: Array, size: float = 3.2, share: float = 0.5) -> Array:
    """`line`, with the zigzag of a break at a `share` of its first leg."""
    leg = line[1] - line[0]
    length = float(np.hypot(*leg))
    step = leg / length * min(size, length / 3) if length else leg
    across = step[::-1] * (-1, 1)
    zigzag = np.array([-step, across - step / 2, step / 2 - across, step])
    return np.vstack([line[:1], line[0] + leg * share + zigzag, line[1:]])
