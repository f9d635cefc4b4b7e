"""The figures of one calculation, handed out where they belong."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from calcdoc.document.blocks import Figure
from calcdoc.document.breaking import inline
from calcdoc.document.drawing import Drawing
from calcdoc.document.maths import atoms
from calcdoc.document.text import Text, joined
from calcdoc.figures.compute import geometries_of
from calcdoc.figures.geometry import FigureGeometry
from calcdoc.note.model import NoteCalculation


class FigureQueue:
    """The drawings of one calculation that wait for their place.

    Each drawing is handed out once, and takes the next of the note's `numbers`.
    """

    def __init__(self, noted: NoteCalculation, numbers: Iterator[int]) -> None:
        geometries = {geometry.figure.name: geometry for geometry in geometries_of(noted.record)}
        self._waiting: list[Drawing] = []
        if geometries:
            from calcdoc.figures.arrangement import drawings

            self._waiting = [
                replace(each, caption=(each.caption, _unworked(noted, geometries[each.name])))
                for each in drawings(noted.record, noted.printed_values, geometries.values())
            ]
        self._numbers = numbers
        self._chapters = {name: step.chapter for (name, _), step in noted.plan.steps.items()}
        self._definitions = noted.method.definitions

    def with_inputs(self) -> list[Figure]:
        return self._take(lambda drawing: not drawing.after)

    def in_chapter(self, position: int, title: str) -> list[Figure]:
        """Those that follow one of its steps, or a rule of its section that has no step."""

        def belongs(drawing: Drawing) -> bool:
            if drawing.after in self._chapters:
                return self._chapters[drawing.after] == position
            return bool(drawing.after) and self._definitions[drawing.after].section == title

        return self._take(belongs)

    def others(self) -> list[Figure]:
        return self._take(lambda _: True)

    def _take(self, belongs: Callable[[Drawing], bool]) -> list[Figure]:
        taken = [drawing for drawing in self._waiting if belongs(drawing)]
        self._waiting = [drawing for drawing in self._waiting if not belongs(drawing)]
        return [Figure(one, f"Figure {next(self._numbers)}.", floats=True) for one in taken]


def _unworked(noted: NoteCalculation, geometry: FigureGeometry) -> Text:
    """Names the values that a figure prints, and that the reader would look for in vain."""
    definitions = noted.method.definitions
    worked = [
        *noted.inputs,
        *noted.list_anchors,
        *(name for name, case in noted.plan.steps if case in (None, geometry.case)),
    ]
    entries = definitions | geometry.figure.definitions
    pieces = (piece for view in geometry.views for drawn in view.drawn for piece in drawn.pieces)
    printed = {entries[reading.name].symbol for piece in pieces for reading in piece.readings}
    missing = sorted(printed - {definitions[name].symbol for name in worked})
    symbols = joined([inline(atoms.symbol(symbol)) for symbol in missing])
    return (" Computed for this figure, without a step: ", symbols, ".") if missing else ""
