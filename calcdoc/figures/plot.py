"""Draws a plot: its axes, its grid, its shapes and their labels."""

from __future__ import annotations

import math

import numpy as np
from msgspec.structs import replace

from calcdoc.document.drawing import ASCENT, DESCENT, Ink, Label, Polyline, Stroke, length_of
from calcdoc.document.plane import Bounds
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.figures import pens
from calcdoc.figures.canvas import LINE_HEIGHT, Canvas, stacked
from calcdoc.figures.geometry import PanelGeometry
from calcdoc.figures.legend import case_mark
from calcdoc.figures.lettering import Lettering
from calcdoc.figures.placing import LabelRoom, in_turn, place, request_for
from calcdoc.figures.ticks import Ticks, ticks
from calcdoc.formula.operations import Array
from calcdoc.units import Unit

_GRID = Stroke(Ink("quiet", 20), 0.3)
_FRAME = Stroke(pens.GREY, 0.45)
_TICK_GAP = 3.5


def plot(
    view: PanelGeometry, record: CalculationRecord, case: int, lettering: Lettering, width: float
) -> Canvas:
    """A plot that is `width` wide, with the numbers and titles of its axes."""
    units = [lettering.axis_unit(axis) for axis in view.panel.axes]
    x_axis, y_axis = view.panel.axes
    height = min(max(0.62 * width, 125.0), 180.0)
    up = _ticks(view, 1, units[1], int(height / 19))
    y_title = lettering.axis_title(y_axis, height)
    numbers = max(map(length_of, up.texts)) + _TICK_GAP
    room = width - numbers - 3 - len(y_title) * LINE_HEIGHT
    for most in range(int(room / 30), -1, -1):
        across = _ticks(view, 0, units[0], most)
        widest = max(map(length_of, across.texts))
        frame = Bounds(0, 0, room - max(length_of(across.texts[-1]) / 2, 3), height)
        if frame.width / (len(across.values) - 1) > widest + 7:
            break

    canvas, requests = Canvas(frame), []
    placed = []
    for shape, piece in ((drawn.shape, piece) for drawn in view.drawn for piece in drawn.pieces):
        x, y = (_shown(unit, values) for unit, values in zip(units, piece.points.T, strict=True))
        points = np.column_stack([across.shares(x) * frame.width, up.shares(y) * frame.height])
        placed.append((shape, piece, points))
        if shape.look.fill != "none":  # below the grid
            canvas.paint(shape.kind, replace(shape.look, pen="none"), points)
    _axes(canvas, frame, across, up)
    for number, line in enumerate(reversed(y_title)):
        at = (-numbers - 3 - DESCENT - number * LINE_HEIGHT, height / 2)
        canvas.write(Label(line, at, turned=True))
    x_title = lettering.axis_title(x_axis, frame.width)
    for label in stacked(x_title, (frame.width / 2, -_TICK_GAP - LINE_HEIGHT - 2), "center", Ink()):
        canvas.write(label)

    for shape, piece, points in placed:
        if shape.kind != "label":
            look = case_mark(record, piece, case)[0] if shape.all_cases else shape.look
            canvas.paint(shape.kind, replace(look, fill="none"), points)
        if lines := lettering.label(shape, piece):
            requests.append(request_for(shape, lines, points, 0.0))
    for request in in_turn(requests):
        place(canvas, request, LabelRoom(within=frame.grown(-2)))
    return canvas


def _shown(unit: Unit, values: Array) -> Array:
    return np.array([unit.from_base(value) for value in values.tolist()])


def _ticks(view: PanelGeometry, axis: int, unit: Unit, most: int) -> Ticks:
    spans = _shown(unit, np.array(view.spans[axis])).tolist()
    values = np.concatenate([p.points[:, axis] for drawn in view.drawn for p in drawn.pieces])
    ends = [unit.from_base(float(values.min())), unit.from_base(float(values.max())), *spans]
    degrees = unit.is_angle and math.isclose(unit.to_base(180), math.pi)
    rising = ticks(min(ends), max(ends), most, tuple(spans), degrees)
    if view.panel.axes[axis].is_directed and len(spans) == 2 and spans[0] > spans[1]:
        return Ticks(rising.values[::-1], rising.texts[::-1])
    return rising


def _axes(canvas: Canvas, frame: Bounds, across: Ticks, up: Ticks) -> None:
    xs = (across.shares(np.array(across.values)) * frame.width).tolist()
    ys = (up.shares(np.array(up.values)) * frame.height).tolist()
    grid = [((x, 0.0), (x, frame.top)) for x in xs[1:-1]]
    grid += [((0.0, y), (frame.right, y)) for y in ys[1:-1]]
    inner = (*across.values[1:-1], *up.values[1:-1])
    if grid:
        canvas.add_yielding(Polyline(tuple(grid), _GRID))
    if zeros := tuple(line for line, value in zip(grid, inner, strict=True) if not value):
        canvas.add_yielding(Polyline(zeros, _FRAME), weight=0.3)
    canvas.add(Polyline((frame.corners,), _FRAME, closed=True), weight=0)
    reached = -np.inf
    for x, text in zip(xs, across.texts, strict=True):
        label = Label(text, (x, -_TICK_GAP - ASCENT), ink=pens.GREY)
        if label.bounds.left > reached:
            canvas.write(label)
            reached = label.bounds.right + 3
    for y, text in zip(ys, up.texts, strict=True):
        canvas.write(Label(text, (-_TICK_GAP, max(y - 2.6, -0.4)), "right", ink=pens.GREY))
