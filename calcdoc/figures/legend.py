"""The key to a plot or a sketch, and the marks of load cases."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from calcdoc import bounds
from calcdoc.document.drawing import Ink, length_of
from calcdoc.document.maths.boxes import Box
from calcdoc.document.plane import Bounds
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.figures.canvas import CLOSED, LINE_HEIGHT, Canvas, stacked
from calcdoc.figures.geometry import DrawnShape, PanelGeometry, ShapePiece
from calcdoc.figures.lettering import Lettering, plain_lines, shows_in_legend
from calcdoc.method.figures.model import ShapeStyle

_SAMPLE = 17.0
_INDENT = _SAMPLE + 4
_BETWEEN = 10.0
_DEEPEST = 240.0
# The mark of the other load cases with each verdict, and its meaning.
_CASES = {
    "fail": (ShapeStyle(mark="cross", colour="red"), "Cases that fail some check"),
    "not-covered": (ShapeStyle(mark="plus", colour="red"), "Cases not covered"),
}
_OTHERS = (ShapeStyle(mark="ring", colour="grey"), "Other load cases")
_REMARKS = {"fail": " (fails a check)", "not-covered": " (not covered)"}


class LegendKey(Struct, frozen=True):
    """One entry of a legend. One without a `kind` has no sample."""

    kind: str
    look: ShapeStyle
    lines: list[Box]


def case_mark(record: CalculationRecord, piece: ShapePiece, shown: int) -> tuple[ShapeStyle, str]:
    """How a load case is marked, and what the legend calls that mark."""
    assert piece.case is not None
    verdict = record.verdict_in(piece.case)
    if piece.case != shown:
        return _CASES.get(verdict, _OTHERS)
    name = record.calculation.loads.names[shown] if record.calculation.case_count > 1 else ""
    look = ShapeStyle(colour="red" if verdict in _CASES else "black")
    return look, (name or "Design point") + _REMARKS.get(verdict, "")


def keys(
    view: PanelGeometry, record: CalculationRecord, case: int, lettering: Lettering, width: float
) -> list[LegendKey]:
    found: dict[tuple[str, ShapeStyle, str], LegendKey] = {}
    room = width - _INDENT
    for drawn in view.drawn:
        shape = drawn.shape
        spoken = [piece for piece in drawn.pieces if piece.speaks and shows_in_legend(shape)]
        values = lettering.values(spoken[0]) if spoken else []
        if shape.all_cases:
            for number, (kind, look, text) in enumerate(_case_keys(drawn, record, case)):
                lines = plain_lines(text, room) + ([] if number else values)
                found.setdefault((kind, look, text), LegendKey(kind, look, lines))
        elif shape.legend:
            key = LegendKey(shape.kind, shape.look, lettering.lines(shape.legend, room) + values)
            found.setdefault((shape.kind, shape.look, shape.legend), key)
    fitting = (
        replace(key, lines=[line for line in key.lines if length_of(line) <= room])
        for key in found.values()
    )
    return [key for key in fitting if key.lines]


def _case_keys(
    drawn: DrawnShape, record: CalculationRecord, case: int
) -> Iterator[tuple[str, ShapeStyle, str]]:
    for piece in reversed(drawn.pieces):
        yield "point", *case_mark(record, piece, case)
    marked, count = len({piece.case for piece in drawn.pieces}), record.calculation.case_count
    if marked < count:
        which = "the worst " if marked == bounds.FIGURE_CASES else ""
        yield "", ShapeStyle(), f"Marked: {which}{marked} of {count} cases"


def legend(entries: list[LegendKey], width: float, in_column: bool) -> Canvas:
    """`entries` one below the other, or else as many to a row as fit in `width`."""
    canvas = Canvas(Bounds(0, 0, 0, 0))
    x = top = bottom = 0.0
    for key in entries:
        length = _INDENT + max(map(length_of, key.lines))
        if x and (in_column or x + length > width):
            x, top = 0.0, bottom - (3.5 if in_column else 1.5)
        if top - len(key.lines) * LINE_HEIGHT < -_DEEPEST:
            break
        middle = top - LINE_HEIGHT / 2 + 0.4
        if key.kind == "circle":
            canvas.paint("circle", key.look, np.array([(x + _SAMPLE / 2, middle)]), 3.2)
        elif key.kind in CLOSED:
            box = Bounds(x + 1, middle - 3, x + _SAMPLE - 1, middle + 3)
            canvas.paint("polygon", key.look, np.array(box.corners))
        elif key.kind == "point":
            canvas.paint("point", key.look, np.array([(x + _SAMPLE / 2, middle)]))
        elif key.kind:
            look = replace(key.look, pen="thin") if key.look.pen == "break" else key.look
            canvas.paint("line", look, np.array([(x, middle), (x + _SAMPLE, middle)]))
        for label in stacked(key.lines, (x + _INDENT, top), "left", Ink()):
            canvas.write(label)
        x, bottom = x + length + _BETWEEN, min(bottom, top - len(key.lines) * LINE_HEIGHT)
    return canvas
