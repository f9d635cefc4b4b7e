"""The words and numbers of a figure, in the note's symbols, units and digits."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator

from msgspec.structs import replace

from calcdoc.digits.printed import Value
from calcdoc.digits.values import PrintedValues
from calcdoc.document.drawing import LETTER_SIZE, length_of
from calcdoc.document.maths import atoms
from calcdoc.document.maths.boxes import EQUALS, Box, Row, Token, row, words
from calcdoc.document.maths.layout import Layout
from calcdoc.document.maths.widths import parts
from calcdoc.document.prose import prose
from calcdoc.document.text import Math, Text
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.figures.geometry import FigureGeometry, ShapePiece, ShownValue
from calcdoc.formula.tree import Number
from calcdoc.method.entries import Named
from calcdoc.method.figures.model import PlotAxis, Shape
from calcdoc.units import ONE, Unit, parse_unit

_LABEL_WIDTH = 96.0
_MOST_LINES = 8
_SPACE = words(" ")


class Lettering:
    """The maker of a figure's words and numbers.

    Dimensions in `unit`, which most of them have, print as bare numbers.
    """

    def __init__(
        self, record: CalculationRecord, printed_values: PrintedValues, geometry: FigureGeometry
    ) -> None:
        self._record = record
        self._printed_values = printed_values
        self._case = geometry.case
        self._entries = record.calculation.method.definitions | geometry.figure.definitions
        self._layout = Layout({name: e.symbol for name, e in self._entries.items()}, flat=True)
        dimensions = [
            (drawn.shape, piece)
            for view in geometry.views
            for drawn in view.drawn
            for piece in drawn.pieces
            if drawn.shape.kind == "dimension"
        ]
        units = Counter(self._length(*dimension).unit for dimension in dimensions)
        self.unit = units.most_common(1)[0][0] if units else None
        self.shortens = not all(is_to_scale(*dimension) for dimension in dimensions)

    def prose(self, text: str) -> Text:
        return prose(text, self._layout)

    def lines(self, text: str, room: float) -> list[Box]:
        return _wrapped(_words(self.prose(text), room), room)

    def label(self, shape: Shape, piece: ShapePiece) -> list[Box]:
        """The shape's text, and below it the values that it shows, unless its legend has them."""
        if not piece.speaks:
            return []
        values = [] if shows_in_legend(shape) else self.values(piece)
        return [*self.lines(shape.text, _LABEL_WIDTH), *values]

    def values(self, piece: ShapePiece) -> list[Box]:
        return [
            row(self._name(reading), EQUALS, self._shown(reading)) for reading in piece.readings
        ]

    def dimension(self, shape: Shape, piece: ShapePiece) -> Box:
        """The value that it shows, or else the length that it spans."""
        text = self.lines(shape.text, math.inf)
        if text and not shape.show:
            return text[0]
        number = self._length(shape, piece)
        digits = atoms.quantity(replace(number, unit=ONE) if number.unit == self.unit else number)
        if piece.readings and (fraction := self._printed_values.fraction(piece.readings[0].name)):
            digits = words(fraction if number.unit == self.unit else f"{fraction} in")
        named = (part for reading in piece.readings for part in (self._name(reading), EQUALS))
        return row(*(part for line in text for part in (line, _SPACE)), *named, digits)

    def axis_unit(self, axis: PlotAxis) -> Unit:
        if axis.name in self._record.calculation.method.definitions:
            return self._printed_values.unit(axis.name)
        return self._printed_values.in_system(axis.unit)

    def axis_title(self, axis: PlotAxis, room: float) -> list[Box]:
        pieces = [*_words(self.prose(axis.title), room)]
        pieces += [_SPACE, atoms.symbol(axis.symbol)] if axis.symbol else []
        if (unit := self.axis_unit(axis)).factors:
            pieces += [_SPACE, row(words("["), atoms.unit(unit), words("]"))]
        return [line for line in _wrapped(pieces, room, 3) if length_of(line) <= room]

    def _name(self, reading: ShownValue) -> Box:
        position = None if reading.position is None else atoms.digits(str(reading.position))
        return self._layout.name(reading.name, position)

    def _shown(self, reading: ShownValue) -> Box:
        if fraction := self._printed_values.fraction(reading.name):
            return words(f"{fraction} in")
        return self._layout.box(self._value(reading))

    def _value(self, reading: ShownValue) -> Value:
        """Just as its step prints it, where it has one."""
        printed_values, entry = self._printed_values, self._entries[reading.name]
        printed = (
            printed_values.value(self._case, reading.name) if reading.position is None else None
        )
        value = printed or printed_values.other(entry, reading.value)
        assert value  # a reading is defined
        return value

    def _length(self, shape: Shape, piece: ShapePiece) -> Number:
        place = self._record.calculation.place
        unnamed = Named(name="", title="", symbol="", place=place, unit=parse_unit("mm"))
        shown = (self._value(reading) for reading in piece.readings)
        number = next(shown, None) or self._printed_values.other(unnamed, spanned(shape, piece))
        assert isinstance(number, Number)
        return number


def shows_in_legend(shape: Shape) -> bool:
    return shape.all_cases or bool(shape.legend and not shape.index)


def spanned(dimension: Shape, piece: ShapePiece) -> float:
    run, rise = map(float, abs(piece.points[1] - piece.points[0]))
    return {"none": math.hypot(run, rise), "left": rise, "right": rise}.get(dimension.side, run)


def is_to_scale(dimension: Shape, piece: ShapePiece) -> bool:
    """Whether the value that a dimension shows is the length that it spans."""
    length = spanned(dimension, piece)
    return all(math.isclose(abs(r.value), length, rel_tol=1e-6) for r in piece.readings)


def plain_lines(text: str, room: float) -> list[Box]:
    """For text in which a backtick means nothing, such as a load case's name."""
    return _wrapped(_words(text, room), room)


def _words(text: Text, room: float) -> Iterator[Box]:
    if isinstance(text, tuple):
        yield from (word for part in text for word in _words(part, room))
    elif isinstance(text, Math):
        yield from text.pieces
    elif isinstance(text, str):
        for word in re.findall(r"[ \t\n]+|[^ \t\n]+", text):
            yield from map(words, parts(word, room / LETTER_SIZE)) if word.strip() else [_SPACE]


def _wrapped(pieces: Iterable[Box], room: float, most: int = _MOST_LINES) -> list[Box]:
    """Lines no longer than `room`, unless one formula is. Too long a text ends in dots."""
    lines: list[list[Box]] = [[]]
    for piece in pieces:
        if piece != _SPACE and lines[-1] and length_of(row(*lines[-1], piece)) > room:
            lines.append([])
        if lines[-1] or piece != _SPACE:
            lines[-1].append(piece)
    if len(lines) > most:
        lines[most - 1 :] = [[words("…")]]
    return [_joined(line[:-1] if line[-1] == _SPACE else line) for line in lines if line]


def _joined(pieces: list[Box]) -> Box:
    """Neighbouring words become one run of text, which a search of the PDF finds."""
    items: list[Box] = []
    for piece in pieces:
        last = items[-1] if items else None
        if (
            isinstance(piece, Token)
            and isinstance(last, Token)
            and piece.kind == last.kind == "text"
        ):
            items[-1] = words(last.text + piece.text)
        else:
            items.append(piece)
    return Row(tuple(items))
