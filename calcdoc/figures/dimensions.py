"""Stacks the dimension lines on one side of a sketch, the shorter ones nearer to it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from msgspec import Struct

from calcdoc.document.drawing import (
    ASCENT,
    DESCENT,
    Ink,
    Label,
    Polyline,
    Stroke,
    bounds_of,
    length_of,
)
from calcdoc.document.maths.boxes import Box
from calcdoc.document.plane import Bounds, Position, positions
from calcdoc.figures import pens

_TIER = 15.0
_MOST_TIERS = 7
_CLEAR = 6.0  # between the sketch and the nearest line or text
_PAD = 1.5
_TICK = 1.7
_TICK_STROKE = Stroke(Ink(), 0.7)
_TOUCH = 1e-6
_BEAM = 10


class DimensionLine(Struct, frozen=True):
    """A dimension of a sketch.

    One that is not `to_scale` shows another length than it spans, and is drawn broken.
    """

    ends: tuple[Position, Position]
    text: Box
    to_scale: bool


class _PlacedDimension(Struct, frozen=True):
    """A dimension that has its place in the stack.

    Along its tier, its text runs from `start` to `stop`.
    """

    measure: DimensionLine
    low: float
    high: float
    tier: int
    start: float
    stop: float

    @property
    def reach(self) -> tuple[float, float]:
        return min(self.low, self.start), max(self.high, self.stop)

    @property
    def free_share(self) -> float | None:
        """Where along its span a break would stand clear of the text."""
        gaps = (self.low, min(self.start, self.high)), (max(self.stop, self.low), self.high)
        first, last = max(gaps, key=lambda gap: round(gap[1] - gap[0], 6))
        middle = ((first + last) / 2 - self.low) / (self.high - self.low)
        return middle if last - first >= min(7, self.high - self.low) else None


class DimensionStack:
    """The dimensions on one `side` of `body`. Along a line is x or y, and across it the other."""

    def __init__(self, side: str, measures: Sequence[DimensionLine], body: Bounds) -> None:
        self._upright = side in ("left", "right")
        self._outward = 1 if side in ("above", "right") else -1
        self._edge = body[("left", "below", "right", "above").index(side)]
        # Text stands above its line, or left of it: that is inside of it below and on the right.
        self._first = _CLEAR + (ASCENT + DESCENT if side in ("below", "right") else 0)
        left, bottom, right, top = body
        along = (bottom, top) if self._upright else (left, right)
        self._placed = _arranged(measures, self._upright, along)

    def _at(self, along: float, across: float) -> Position:
        return (across, along) if self._upright else (along, across)

    def _level(self, placed: _PlacedDimension) -> float:
        return self._edge + self._outward * (self._first + _TIER * placed.tier)

    def outlines(self) -> list[Bounds]:
        """The outlines of its texts and its dimension lines."""
        return [*(label.bounds for label in self.labels()), *map(bounds_of, self.lines())]

    def labels(self) -> Iterator[Label]:
        for placed in self._placed:
            on_break = not placed.measure.to_scale and placed.free_share is None
            lift = (DESCENT + 0.8 + (1.2 if on_break else 0)) * (-1 if self._upright else 1)
            at = self._at((placed.start + placed.stop) / 2, self._level(placed) + lift)
            yield Label(placed.measure.text, at, turned=self._upright)

    def lines(self) -> Iterator[Polyline]:
        for placed in self._placed:
            level = self._level(placed)
            low, high = (self._at(end, level) for end in (placed.low, placed.high))
            span = np.array([low, high])
            span = (
                span if placed.measure.to_scale else pens.broken(span, 2, placed.free_share or 0.5)
            )
            first, last = (
                min(placed.reach[0], placed.low - 2),
                max(placed.reach[1], placed.high + 2),
            )
            yield Polyline(
                ((self._at(first, level), *positions(span), self._at(last, level)),), pens.FINE
            )
            ticks = (((x - _TICK, y - _TICK), (x + _TICK, y + _TICK)) for x, y in (low, high))
            yield Polyline(tuple(ticks), _TICK_STROKE)

    def extensions(self) -> Iterator[Polyline]:
        """From just clear of each point to just beyond its dimension line."""
        for placed in self._placed:
            level = self._level(placed) + 2.2 * self._outward
            ends = [end[::-1] if self._upright else end for end in placed.measure.ends]
            runs = ((self._at(a, b + 2 * self._outward), self._at(a, level)) for a, b in ends)
            yield Polyline(tuple(runs), pens.FAINT)


def _arranged(
    measures: Sequence[DimensionLine], axis: int, limits: Sequence[float]
) -> list[_PlacedDimension]:
    """The best arrangement that a beam search finds. What fits in no tier is left out."""
    ends = ([end[axis] for end in measure.ends] for measure in measures)
    spans = [(min(pair), max(pair), m) for pair, m in zip(ends, measures, strict=True)]
    beam: list[tuple[float, list[_PlacedDimension]]] = [(0.0, [])]
    for low, high, measure in sorted(spans, key=lambda span: round(span[1] - span[0], 6)):
        grown = [
            (cost + more + sum(_friction(option, other) for other in placed), [*placed, option])
            for cost, placed in beam
            for more, option in _options(measure, low, high, placed, limits)
        ]
        feasible = sorted((g for g in grown if g[0] < math.inf), key=lambda g: round(g[0], 6))
        beam = feasible[:_BEAM] or beam
    return beam[0][1]


def _options(
    measure: DimensionLine,
    low: float,
    high: float,
    placed: list[_PlacedDimension],
    limits: Sequence[float],
) -> Iterator[tuple[float, _PlacedDimension]]:
    """Each place for a dimension outside those that it contains, with the cost of that place."""
    length = length_of(measure.text) + 2 * _PAD
    slack = high - low - length
    starts = [(high + _TICK, 0.6), (low - _TICK - length, 0.6)]
    if slack > -_PAD / 2:
        starts = [(low + slack * share, abs(share - 0.5) / 2) for share in (0.5, 0.1, 0.9)]
    inner = (p.tier for p in placed if low - _TOUCH <= p.low and p.high <= high + _TOUCH)
    last = max((p.tier for p in placed), default=0) + 1
    for tier in range(max(inner, default=-1) + 1, min(last + 1, _MOST_TIERS)):
        for start, cost in starts:
            beyond = max(limits[0] - start, start + length - limits[1], 0)
            option = _PlacedDimension(measure, low, high, tier, start, start + length)
            yield 0.7 * tier + cost + beyond / 60, option


def _friction(one: _PlacedDimension, other: _PlacedDimension) -> float:
    """What two dimensions cost each other. In one tier they may share an end, as in a chain."""
    if one.tier == other.tier:
        overlap = min(one.reach[1], other.reach[1]) - max(one.reach[0], other.reach[0])
        chained = min(abs(one.high - other.low), abs(other.high - one.low)) < _TOUCH
        return math.inf if overlap > (_PAD / 2 + _TOUCH if chained else -5) else 0.0
    inner, outer = sorted((one, other), key=lambda placed: placed.tier)
    cuts = sum(inner.start < end < inner.stop for end in (outer.low, outer.high))
    # A text between the extension lines of a neighbour would be read as the neighbour's.
    beside = inner.high < outer.low + _TOUCH or outer.high < inner.low + _TOUCH
    misleads = beside and outer.low - 6 < inner.start and inner.stop < outer.high + 6
    return 1.1 * cuts + 1.5 * misleads
