"""Plane geometry for the layout."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calcdoc.formula.operations import Array

Position = tuple[float, float]
Segment = tuple[Position, Position]

_UNSEEN = 0.04  # a deviation, in points, that no printer shows


class Bounds(NamedTuple):
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Position]) -> Bounds:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def of_all(cls, several: Iterable[Bounds]) -> Bounds:
        return cls.around(corner for bounds in several for corner in bounds.corners)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def corners(self) -> tuple[Position, ...]:
        left, bottom, right, top = self
        return (left, bottom), (right, bottom), (right, top), (left, top)

    def overlaps(self, other: Bounds) -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top

    def grown(self, margin: float) -> Bounds:
        left, bottom, right, top = self
        return Bounds(left - margin, bottom - margin, right + margin, top + margin)


def positions(points: Array) -> tuple[Position, ...]:
    return tuple((x, y) for x, y in points.tolist())


def round_about(centre: Position, radius: float) -> Array:
    angles = np.linspace(0, math.tau, 12 + int(radius), endpoint=False)
    return np.column_stack(
        [centre[0] + radius * np.cos(angles), centre[1] + radius * np.sin(angles)]
    )


def simplified(points: Array) -> Array:
    """A line without the points that the eye would not miss (Douglas and Peucker)."""
    kept = np.zeros(len(points), dtype=bool)
    pending = [(0, len(points) - 1)]
    while pending:
        first, last = pending.pop()
        kept[[first, last]] = True
        if last - first > 1:
            chord, between = points[last] - points[first], points[first + 1 : last] - points[first]
            along = np.clip(between @ chord / max(chord @ chord, 1e-12), 0, 1)
            distances = np.hypot(*(between - along[:, None] * chord).T)
            if distances.max() > _UNSEEN:
                farthest = first + 1 + int(distances.argmax())
                pending += [(first, farthest), (farthest, last)]
    return points[kept]


def lengths_along(points: Array) -> Array:
    """How far along a line each of its points lies."""
    steps = np.hypot(*np.diff(points, axis=0).T)
    return np.concatenate([[0], steps.cumsum()])


def along(points: Array, shares: Sequence[float] | Array) -> Array:
    """The points at these shares of a line's length."""
    lengths = lengths_along(points)
    wanted = np.asarray(shares) * lengths[-1]
    return np.column_stack([np.interp(wanted, lengths, values) for values in points.T])


def hatching(polygon: Array, angle: float, spacing: float) -> Iterator[Segment]:
    """The parts of parallel lines that lie inside `polygon`."""
    cos, sin = math.cos(angle), math.sin(angle)
    u, v = (polygon @ np.array([[cos, -sin], [sin, cos]])).T
    next_u, next_v = np.roll(u, -1), np.roll(v, -1)
    steps = np.arange(math.floor(v.min() / spacing), math.ceil(v.max() / spacing))
    levels = ((steps + 0.5) * spacing)[:, None]
    lines, edges = np.nonzero((v < levels) != (next_v < levels))
    level = levels[lines, 0]
    share = (level - v[edges]) / (next_v[edges] - v[edges])
    at = u[edges] + share * (next_u[edges] - u[edges])
    # Each line crosses the outline an even number of times, so its crossings pair up in order.
    order = np.lexsort((at, lines))
    x, y = (at * cos - level * sin)[order], (at * sin + level * cos)[order]
    ends = list(zip(x.tolist(), y.tolist(), strict=True))
    return zip(ends[::2], ends[1::2], strict=True)


def outside(segment: Segment, boxes: Iterable[Bounds]) -> list[Segment]:
    """The parts of `segment` that lie in none of `boxes`."""
    (x, y), (end_x, end_y) = segment
    run, rise = end_x - x, end_y - y
    parts = [(0.0, 1.0)]
    for box in boxes:
        enters, leaves = 0.0, 1.0
        for start, step, low, high in ((x, run, *box[::2]), (y, rise, *box[1::2])):
            if step:
                near, far = sorted(((low - start) / step, (high - start) / step))
                enters, leaves = max(enters, near), min(leaves, far)
            elif not low < start < high:
                leaves = 0.0
        if enters < leaves:
            halves = (h for a, b in parts for h in ((a, min(b, enters)), (max(a, leaves), b)))
            parts = [(a, b) for a, b in halves if a < b]
    return [((x + a * run, y + a * rise), (x + b * run, y + b * rise)) for a, b in parts]
