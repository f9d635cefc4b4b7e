"""Draws sketches at the largest round scale at which they fit, with their dimensions and labels."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import count, islice

import numpy as np
from msgspec import Struct

from calcdoc.document.plane import Bounds, positions
from calcdoc.figures.canvas import Canvas
from calcdoc.figures.dimensions import DimensionLine, DimensionStack
from calcdoc.figures.geometry import PanelGeometry, ShapePiece
from calcdoc.figures.lettering import Lettering, is_to_scale, spanned
from calcdoc.figures.placing import LabelRequest, LabelRoom, in_turn, place, request_for
from calcdoc.method.figures.model import SIDES, Shape, ShapeStyle
from calcdoc.units import parse_unit

_POINT = parse_unit("in").to_base(1) / 72.27
_TALLEST_BODY = 220.0
_TALLEST = 340.0
_SCALES = (1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9)
_SCALES_SEEN = 16  # down to a twentieth of the size that would fill the panel
_SCALES_TRIED = 4
_MOST_DIMENSIONS = 20  # on one side
_SHRINKING = 0.45  # the worth of one step of scale, in labels that cover a line


class Sketch(Struct, frozen=True):
    """A finished sketch, drawn to scale.

    `scale` is 20 for 1:20. `width` is the room for it, its title and its legend.
    """

    canvas: Canvas
    scale: float
    width: float


def sketches(views: Sequence[PanelGeometry], lettering: Lettering, width: float) -> list[Sketch]:
    """`views` at one scale, side by side in `width`, or none if they have no size or no room."""
    bodies = [_body(view) for view in views]
    wide, tall = sum(body.width for body in bodies), max(body.height for body in bodies)
    least = max(wide / width, tall / _TALLEST_BODY) / _POINT
    if least < 1e-12:
        return []
    tried: list[tuple[float, list[Sketch]]] = []
    for scale in islice(_scales(least), _SCALES_SEEN):
        drafts = [_Draft(view, lettering, 1 / (scale * _POINT)) for view in views]
        slack = width - sum(draft.extent.width for draft in drafts)
        if slack < 0 or max(draft.extent.height for draft in drafts) > _TALLEST:
            continue
        canvases, faults = [], _SHRINKING * len(tried)
        for number, draft in enumerate(drafts):
            room = LabelRoom(draft.extent.width + slack / (len(drafts) - number), _TALLEST)
            canvas, requests = draft.drawn()
            faults += sum(place(canvas, request, room) for request in requests)
            slack -= canvas.extent.width - draft.extent.width
            canvases.append(canvas)
        spare = slack / len(canvases)
        tried.append((faults, [Sketch(c, scale, c.extent.width + spare) for c in canvases]))
        if len(tried) == _SCALES_TRIED or min(t[0] for t in tried) <= _SHRINKING * len(tried):
            break
    return min(tried, key=lambda attempt: attempt[0])[1] if tried else []


def _scales(least: float) -> Iterator[float]:
    for power in count(math.floor(math.log10(least))):
        if power < 0:  # enlargements are 2:1, 5:1, 10:1 and so on
            steps: Sequence[float] = (1, 2, 5)
        else:
            steps = [step for step in _SCALES if power or step not in (1.2, 3.5)]
        yield from (scale for step in steps if (scale := float(f"{step}e{power}")) >= least)


def _body(view: PanelGeometry) -> Bounds:
    return Bounds.of_all(
        Bounds.around(positions(piece.points)).grown(piece.radius)
        for drawn in view.drawn
        for piece in drawn.pieces
    )


class _Draft:
    """A sketch with its dimension lines arranged. `factor` turns lengths into points."""

    def __init__(self, view: PanelGeometry, lettering: Lettering, factor: float) -> None:
        self._view = view
        self._lettering = lettering
        self._factor = factor
        body = _body(view)
        self._origin = np.array(body[:2])
        # Arrowheads, marks and breaks reach a little beyond their points.
        self._body = Bounds(0, 0, body.width * factor, body.height * factor).grown(3.5)
        stacks = [DimensionStack(side, self._measures(side), self._body) for side in SIDES[1:]]
        self._stacks = stacks = self._apart(stacks)
        outlines = (outline.grown(0.6) for stack in stacks for outline in stack.outlines())
        self.extent = Bounds.of_all([self._body, *outlines])

    def _measures(self, side: str) -> list[DimensionLine]:
        measures = (
            self._measure(drawn.shape, piece)
            for drawn in self._view.drawn
            if drawn.shape.kind == "dimension" and drawn.shape.side == side
            for piece in drawn.pieces
        )
        return list(islice(filter(None, measures), _MOST_DIMENSIONS))

    def _measure(self, shape: Shape, piece: ShapePiece) -> DimensionLine | None:
        """None for one of no length, or whose value is undefined."""
        if spanned(shape, piece) * self._factor < 1e-6 or len(piece.readings) < len(shape.show):
            return None
        first, second = positions((piece.points - self._origin) * self._factor)
        text = self._lettering.dimension(shape, piece)
        return DimensionLine((first, second), text, is_to_scale(shape, piece))

    def _apart(self, stacks: list[DimensionStack]) -> list[DimensionStack]:
        """Where texts meet at a corner, the upright dimensions move out beyond the others."""
        level = [outline for stack in stacks[:2] for outline in stack.outlines()]
        for number, side in enumerate(SIDES[3:], 2):
            upright = stacks[number].outlines()
            if any(outline.grown(1).overlaps(other) for outline in upright for other in level):
                left, _, right, _ = Bounds.of_all([self._body, *level])
                wider = self._body._replace(left=left, right=right)
                stacks[number] = DimensionStack(side, self._measures(side), wider)
        return stacks

    def drawn(self) -> tuple[Canvas, list[LabelRequest]]:
        """All but the labels that have yet to find a place."""
        canvas, requests = Canvas(self.extent, self._body), []
        for shape, piece in ((d.shape, piece) for d in self._view.drawn for piece in d.pieces):
            points, radius = (
                (piece.points - self._origin) * self._factor,
                piece.radius * self._factor,
            )
            lines = [] if shape.kind == "dimension" else self._lettering.label(shape, piece)
            in_place = shape.kind == "dimension" and shape.side == "none"
            if shape.kind not in ("label", "dimension"):
                canvas.paint(shape.kind, shape.look, points, radius)
            elif in_place and (measure := self._measure(shape, piece)):
                lines = [measure.text]
                look = ShapeStyle(pen="thin" if measure.to_scale else "break", head=True)
                for end in points:
                    canvas.paint("arrow", look, np.array([points.mean(axis=0), end]))
            requests += [request_for(shape, lines, points, radius)] if lines else []
        for stack in self._stacks:
            for extension in stack.extensions():
                canvas.add_yielding(extension, weight=0.5)
            for line in stack.lines():
                canvas.add(line, weight=4)
            for label in stack.labels():
                canvas.write(label)
        return canvas, in_turn(requests)
