"""Roughly how tall blocks print, in points."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import lru_cache

from calcdoc.document.blocks import (
    CELL_PADDING,
    STEP_WIDTH,
    TEXT_WIDTH,
    AnyRow,
    Banner,
    Block,
    Bullets,
    Figure,
    Image,
    MathLine,
    Paragraph,
    Step,
    StepLine,
    Subhead,
    Table,
    WideRow,
)
from calcdoc.document.maths import boxes
from calcdoc.document.tables import TABLE_EM, line_width
from calcdoc.document.text import Text

BODY_LINE = 12.0
_LINE = 11.0
_ROW = 3.0  # between the rows of a table
_INTEGRAL = boxes.Token("large", "∫")
_RAGGED = 0.92  # the share of a line that wrapped text fills


def height(blocks: Iterable[Block]) -> float:
    return sum(map(_height, blocks))


def line_height(line: StepLine, room: float = STEP_WIDTH) -> float:
    match line:
        case MathLine():
            return 2 + _box_height(line.box)
        case Paragraph():
            size = 1 if line.small else 10 / TABLE_EM
            return 1 + _LINE * size * lines_taken(size * line_width(line.text), room)
        case Table():
            return _LINE * (len(line.rows) + line.has_head)


@lru_cache(maxsize=8192)
def _box_height(box: boxes.Box) -> float:
    if type(box) is boxes.Row:
        return max(map(_box_height, box.items), default=BODY_LINE)
    if type(box) is boxes.Token or type(box) is boxes.Linked:
        return BODY_LINE
    match box:
        case boxes.Scripts():
            return 2 * BODY_LINE if box.base == _INTEGRAL else _box_height(box.base)
        case boxes.Fraction():
            return _box_height(box.top) + _box_height(box.bottom) + 1
    return _box_height(box.body)


def lines_taken(width: float, room: float) -> int:
    """By text that is `width` wide on one line."""
    return 1 if width <= room else math.ceil(width / (_RAGGED * room))


def _height(block: Block) -> float:
    match block:
        case Table():
            return 12 + sum(_row(block, row) for row in block.rows) + 14 * block.has_head
        case Paragraph():
            return 4 + _lines(block.text, TEXT_WIDTH)
        case Bullets():
            return sum(3 + _lines(item, TEXT_WIDTH) for item in block.items)
        case Banner():
            return 52 + _lines(block.text, 0.85 * TEXT_WIDTH)
        case Step():
            return 4 + BODY_LINE * (block.beside is None) + sum(map(line_height, block.lines))
        case Figure():
            return 40 + block.drawing.height
        case Image():
            return 30 + block.picture.height
    return 30.0


def _row(table: Table, row: AnyRow) -> float:
    if isinstance(row, Subhead | WideRow):
        return 2 * _ROW + _lines(row.text, TEXT_WIDTH)
    rooms = (column.width - 2 * CELL_PADDING for column in table.columns)
    return _ROW + max(map(_lines, row.cells, rooms)) + 14 * row.tall


def _lines(text: Text, room: float) -> float:
    return _LINE * lines_taken(line_width(text), room)
