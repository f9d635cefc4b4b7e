"""Finds each label the clearest place near what it names, with a leader if that is far."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from msgspec import Struct

from calcdoc.document.drawing import Align, Circle, Ink, Polyline, length_of
from calcdoc.document.maths.boxes import Box
from calcdoc.document.plane import Bounds, along, positions, round_about
from calcdoc.figures import pens
from calcdoc.figures.canvas import CLOSED, LINE_HEIGHT, Canvas, stacked
from calcdoc.figures.crowding import AREAS, LABELS, LINES
from calcdoc.formula.operations import Array
from calcdoc.method.figures.model import Shape

_SHOULDER = 4.0
_GAP = 1.5
_BESIDE = np.array([(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1)])
_LEADERS = np.array(
    [
        (side * length * math.cos(angle), length * math.sin(angle))
        for length in (11, 17, 24, 32, 42, 54, 70, 90, 115)
        for angle in map(math.radians, (45, -45, 65, -65, 25, -25, 80, -80, 8, -8))
        for side in (1, -1)
    ]
)
# Where along a line its label may stand, as shares of its length.
_SHARES = {
    "line": (0.5, 0.7, 0.3, 0.85, 0.15, 1, 0),
    "arrow": (1, 0, 0.5),
    "dimension": (0.5, 0.65, 0.35),
}
_MOST_ANCHORS = 12
_MOST_LABELS = 60


class LabelRequest(Struct, frozen=True):
    """A label that waits for its place.

    Lines of text for any one of `anchors`, the earlier ones by preference. With a `clearance`, it
    may stand that far beside its anchor, without a leader.
    """

    lines: Sequence[Box]
    anchors: Array
    ink: Ink
    clearance: float | None


def request_for(shape: Shape, lines: Sequence[Box], points: Array, radius: float) -> LabelRequest:
    anchors, clearance = points[:_MOST_ANCHORS], None
    if shape.kind == "point":
        clearance = pens.MARK_RADIUS + 4
    elif shape.kind == "circle":
        ring = round_about(positions(points)[0], radius)
        anchors = along(ring, np.linspace(1 / 8, 7 / 8, 7))
    elif shape.kind in CLOSED:
        anchors = along(np.vstack([points, points[:1]]), np.linspace(1 / 16, 15 / 16, 8))
    elif shape.kind != "label":
        anchors = along(points, _SHARES.get(shape.kind, _SHARES["line"]))
        clearance = 5.5
    return LabelRequest(lines, anchors, pens.ink_of(shape.look), clearance)


class LabelRoom(Struct, frozen=True):
    """The space in which a panel's labels may stand.

    Labels stay `within` these bounds, or else let the panel grow to this width and height.
    """

    width: float = math.inf
    height: float = math.inf
    within: Bounds | None = None

    def allows(self, boxes: Array, extent: Bounds) -> Array:
        """How far each box makes the panel grow; infinite for one that does not fit."""
        limit = self.within or extent
        low, high = np.minimum(boxes[:, :2], limit[:2]), np.maximum(boxes[:, 2:], limit[2:])
        growth = (high - low - (limit.width, limit.height)).sum(axis=1)
        fits = (
            growth < 1e-9 if self.within else (high - low <= (self.width, self.height)).all(axis=1)
        )
        return np.where(fits, growth, np.inf)


def place(canvas: Canvas, request: LabelRequest, room: LabelRoom) -> float:
    """Write a label, unless it has no place. Gives 0 if it covers no line, and more otherwise."""
    size = np.array([max(map(length_of, request.lines)), len(request.lines) * LINE_HEIGHT])
    offsets, leaders, sides = _options(size, request.clearance)
    count = len(request.anchors)
    anchors = np.repeat(request.anchors, len(offsets), axis=0)
    centres = anchors + np.tile(offsets, (count, 1))
    leaders, sides = np.tile(leaders, (count, 1)), np.tile(sides, count)
    boxes = np.hstack([centres - size / 2, centres + size / 2])

    crowding, lengths = canvas.crowding, np.hypot(*leaders.T)
    covered = crowding.under(LINES, np.add(boxes, (-2, -0.5, 2, 0.5)))
    busy = crowding.share_under(AREAS, boxes)
    crossed = crowding.crossed(
        anchors + leaders * 3 / np.maximum(lengths, 3)[:, None], anchors + leaders
    )
    costs = 8 * (lengths > 0) + 0.4 * lengths + 1.2 * crossed[LINES] + 0.3 * crossed[AREAS]
    costs += (
        35 * (covered > 0) + 1.5 * covered + 36 * busy + 0.05 * room.allows(boxes, canvas.extent)
    )
    costs += 0.08 * crowding.under(LINES, np.add(boxes, (-4, -4, 4, 4)))
    costs += 4 * (crowding.under(LABELS, np.add(boxes, (-5, -4, 5, 4))) > 0)
    costs += np.repeat(np.arange(count), len(offsets))
    costs += 3 * (np.tile(offsets.all(axis=1), count) & (lengths == 0))  # beside it, but askew
    costs[(crowding.under(LABELS, boxes) > 0) | (crossed[LABELS] > 0)] = np.inf
    best = int(costs.round(6).argmin())
    if math.isinf(costs[best]):
        return 3.0

    box, side = Bounds(*boxes[best].tolist()), int(sides[best])
    if covered[best] or busy[best] > 1.3:
        canvas.add(Polyline((box.corners,), None, pens.WHITE, closed=True), weight=0)
    if lengths[best]:
        elbow = anchors[best] + leaders[best]
        line = positions(np.array([anchors[best], elbow, np.add(elbow, (side * _SHOULDER, 0))]))
        canvas.add(Polyline((line,), pens.FINE), weight=12)
        if request.clearance is None:
            canvas.add(Circle(line[0], 0.8, None, Ink()))
    aligns: dict[int, tuple[Align, float]] = {1: ("left", box.left), -1: ("right", box.right)}
    align, x = aligns.get(side, ("center", (box.left + box.right) / 2))
    for label in stacked(request.lines, (x, box.top), align, request.ink):
        canvas.write(label)
    return float(covered[best] > 0)


def _options(size: Array, clearance: float | None) -> tuple[Array, Array, Array]:
    """From the anchor to the text's centre and to the leader's end, and which way the text runs."""
    sides = np.sign(_LEADERS[:, 0])
    reach = np.outer(sides, (_SHOULDER + _GAP + size[0] / 2, 0))
    # The leader meets the line of text that is nearest to the anchor.
    reach[:, 1] = np.sign(_LEADERS[:, 1]) * (size[1] - LINE_HEIGHT) / 2
    if clearance is None:
        return _LEADERS + reach, _LEADERS, sides
    beside = _BESIDE * (size / 2 + clearance / np.hypot(*_BESIDE.T)[:, None])
    return (
        np.vstack([beside, _LEADERS + reach]),
        np.vstack([np.zeros_like(beside), _LEADERS]),
        np.r_[_BESIDE[:, 0], sides],
    )


def in_turn(requests: Sequence[LabelRequest]) -> list[LabelRequest]:
    """The requests in the order of placing.

    Those without a leader first, since they have the least choice.
    """
    return sorted(requests[:_MOST_LABELS], key=lambda request: request.clearance is None)
