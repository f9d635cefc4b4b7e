"""Turns each figure of a method into geometry, leaving out what has no value."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from msgspec.structs import replace

from calcdoc import bounds
from calcdoc.errors import CalcdocError
from calcdoc.evaluate.frames import Frame
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.figures.geometry import (
    DrawnShape,
    FigureGeometry,
    PanelGeometry,
    ShapePiece,
    ShownValue,
)
from calcdoc.figures.values import FigureValues
from calcdoc.formula import tree
from calcdoc.formula.operations import Array, strictly
from calcdoc.method.figures.model import FigureDeclaration, Panel, Shape

_MIRRORS = {"none": (), "x": ((-1, 1),), "y": ((1, -1),), "both": ((-1, 1), (1, -1), (-1, -1))}
_ANNOTATIONS = ("label", "dimension")
_ARC_STEP = math.radians(3)
_LARGEST = 1e100  # so that differences and products of coordinates stay finite


class _MissingInputError(Exception):
    """A panel without some of its parts would mislead."""


def geometries_of(record: CalculationRecord) -> Iterator[FigureGeometry]:
    """The geometry of each figure that a note draws. The record must have its traces."""
    calculation = record.calculation
    for figure in calculation.method.figures.values():
        if calculation.only and figure.after and figure.after not in record.values:
            continue
        geometry = None
        # An index or a sweep that is too large for memory costs the figure, and not the note.
        with suppress(CalcdocError, MemoryError, RecursionError), strictly():
            geometry = _geometry(record, figure)
        if geometry and geometry.views:
            yield geometry


def _geometry(record: CalculationRecord, figure: FigureDeclaration) -> FigureGeometry | None:
    check = record.checks.get(figure.check)
    case = record.main_case if check is None or check.case is None else check.case
    values = FigureValues(record, figure, case)
    if figure.when and values.of(figure.when, values.frame)[0] != 1:
        return None
    shapes, views = _Shapes(record, values, case), []
    for panel in figure.panels:
        with suppress(_MissingInputError):
            views += [view] if (view := shapes.view(panel)) else []
    return FigureGeometry(figure, case, values.varies, tuple(views))


class _Shapes:
    """The shapes of one figure, as they are computed for one case."""

    def __init__(self, record: CalculationRecord, values: FigureValues, case: int) -> None:
        self._record = record
        self._values = values
        self._case = case

    def view(self, panel: Panel) -> PanelGeometry | None:
        drawn = [DrawnShape(shape, tuple(self._pieces(shape))) for shape in panel.shapes]
        drawn = [item for item in drawn if item.pieces]
        if all(item.shape.kind in _ANNOTATIONS for item in drawn):
            return None
        spans = ([self._single(end) for end in axis.spans] for axis in panel.axes)
        kept = tuple(tuple(end for end in ends if abs(end) < _LARGEST) for ends in spans)
        return PanelGeometry(panel, tuple(drawn), kept)

    def _single(self, formula: tree.Expression) -> float:
        return float(self._values.of(formula, self._values.frame)[0])

    def _pieces(self, shape: Shape) -> list[ShapePiece]:
        values, frame, cases = self._values, self._values.frame, []
        if sweep := shape.sweep:
            low, high = self._single(sweep.low), self._single(sweep.high)
            if not abs(low) + abs(high) < _LARGEST:
                return []
            frame = values.swept(sweep.name, np.linspace(low, high, sweep.steps + 1))
        elif shape.all_cases:
            frame = values.in_cases(cases := self._worst_cases())
        table = self._table(shape, frame)
        if table is None:
            return []
        count = len(shape.points)
        points, sizes = table[:, : 2 * count].reshape(-1, count, 2), table[:, 2 * count :]
        if sweep:
            pieces = _runs(shape, np.concatenate(points.swapaxes(0, 1)))
        elif count == 1 and shape.kind in ("line", "polygon"):
            pieces = _runs(shape, points[:, 0])
        else:
            return self._copies(shape, points, sizes, cases)
        pieces = [replace(piece, speaks=False) for piece in pieces]
        if pieces:
            longest = max(range(len(pieces)), key=lambda n: len(pieces[n].points))
            pieces[longest] = ShapePiece(pieces[longest].points, readings=self._readings(shape)[0])
        return _mirrored(shape, pieces)

    def _table(self, shape: Shape, frame: Frame) -> Array | None:
        """The value of each of the shape's formulas, in a row for each copy or step."""
        values, formulas = self._values, list(shape.geometry())
        holds = values.of(shape.when, frame, shape.index) == 1 if shape.when else np.array([True])
        if not holds.any():
            return None
        table = np.column_stack([values.of(formula, frame, shape.index) for formula in formulas])
        lacking = np.isnan(table).any() and values.lacks_input(formulas, frame, shape.index)
        if lacking and shape.kind not in _ANNOTATIONS:
            raise _MissingInputError
        return np.where(holds[:, None] & (abs(table) < _LARGEST), table, np.nan)

    def _copies(
        self, shape: Shape, points: Array, sizes: Array, cases: list[int]
    ) -> list[ShapePiece]:
        readings, pieces = self._readings(shape), []
        for row, (corners, size) in enumerate(zip(points, sizes, strict=True)):
            if np.isnan(corners).any() or np.isnan(size).any() or (shape.radius and size[0] <= 0):
                continue
            if shape.kind == "rectangle":
                corners = np.column_stack([corners[[0, 1, 1, 0], 0], corners[[0, 0, 1, 1], 1]])
            elif shape.kind == "arc":
                corners = corners + _arc(*size)
            radius = float(size[0]) if shape.kind == "circle" else 0.0
            if cases:
                pieces.append(
                    ShapePiece(corners, 0.0, cases[row] == self._case, readings[0], cases[row])
                )
            else:
                pieces.append(ShapePiece(corners, radius, True, readings[row if shape.show else 0]))
        return _mirrored(shape, pieces) if len(pieces) <= bounds.FIGURE_POINTS else []

    def _readings(self, shape: Shape) -> list[tuple[ShownValue, ...]]:
        """For each value of the shape's index, the values to show that are defined."""
        values, columns = self._values, []
        for shown in shape.show:
            numbers = values.of(shown, values.frame, shape.index).tolist()
            positions = [math.nan] * len(numbers)
            if isinstance(shown, tree.Element):
                positions = values.of(shown.position, values.frame, shape.index).tolist()
            columns.append(
                [
                    ShownValue(shown.name, None if math.isnan(position) else int(position), number)
                    for position, number in zip(positions, numbers, strict=True)
                ]
            )
        rows = zip(*columns, strict=True)
        return [tuple(r for r in row if not math.isnan(r.value)) for row in rows] or [()]

    def _worst_cases(self) -> list[int]:
        """By verdict and then by utilisation, up to the limit. The case shown comes last."""
        record = self._record
        utilisation = np.zeros(record.calculation.case_count)
        for check in record.checks.values():
            if np.ptp(np.nan_to_num(check.utilisations)):  # else it tells no case from another
                utilisation = np.fmax(utilisation, check.utilisations)
        order = np.lexsort((-utilisation, record.case_verdicts))
        others = order[order != self._case][: bounds.FIGURE_CASES - 1]
        return [*others[::-1].tolist(), self._case]


def _runs(shape: Shape, points: Array) -> list[ShapePiece]:
    """A line breaks where a point is undefined. A polygon with such a point is left out."""
    undefined = np.isnan(points).any(axis=1)
    if shape.kind == "polygon" and undefined.any():
        return []
    runs = (run[~np.isnan(run).any(axis=1)] for run in np.split(points, np.flatnonzero(undefined)))
    moving = (run[np.r_[True, np.diff(run, axis=0).any(axis=1)]] for run in runs if len(run))
    return [ShapePiece(run) for run in moving if len(run) > 1]


def _arc(radius: float, start: float, end: float) -> Array:
    turn = min(max(end - start, -math.tau), math.tau)
    angles = start + np.linspace(0, turn, 2 + int(abs(turn) / _ARC_STEP))
    return np.column_stack([radius * np.cos(angles), radius * np.sin(angles)])


def _mirrored(shape: Shape, pieces: list[ShapePiece]) -> list[ShapePiece]:
    """A label's mirror images are further points that it may point at."""
    factors = _MIRRORS[shape.mirror]
    if shape.kind == "label":
        return [
            replace(piece, points=np.concatenate([piece.points * f for f in ((1, 1), *factors)]))
            for piece in pieces
        ]
    return pieces + [
        replace(piece, points=piece.points * factor, speaks=False)
        for factor in factors
        for piece in pieces
    ]
