"""A document fitted again, to a text that is narrower than the note's own."""

from __future__ import annotations

from collections.abc import Iterator
from typing import assert_never

from msgspec.structs import replace

from calcdoc.document.blocks import (
    STEP_WIDTH,
    TEXT_WIDTH,
    AnyRow,
    Banner,
    Block,
    Bullets,
    Document,
    Figure,
    Heading,
    Image,
    MathLine,
    PageBreak,
    Paragraph,
    Step,
    SymbolIndex,
    Table,
    TableRow,
)
from calcdoc.document.breaking import rebroken
from calcdoc.document.tables import fitted


def narrowed(document: Document, room: float) -> Document:
    """`document` for a text of `room` points. A figure keeps its size, and so its stated scale."""
    if room >= TEXT_WIDTH:
        return document
    return replace(document, blocks=tuple(b for old in document.blocks for b in _blocks(old, room)))


def _blocks(block: Block, room: float) -> Iterator[Block]:
    match block:
        case Step():
            beside = room - (TEXT_WIDTH - STEP_WIDTH)
            lines = (line for old in block.lines for line in _lines(old, beside))
            yield replace(block, lines=tuple(lines), beside=None)
        case Table():
            yield from _tables(block, room)
        case Image():
            picture = block.picture
            scale = min(room / picture.width, 1.0)
            size = replace(picture, width=scale * picture.width, height=scale * picture.height)
            yield replace(block, picture=size)
        case (
            Heading() | Paragraph() | Bullets() | SymbolIndex() | Banner() | Figure() | PageBreak()
        ):
            yield block
        case _:
            assert_never(block)


def _lines(
    line: MathLine | Paragraph | Table, room: float
) -> Iterator[MathLine | Paragraph | Table]:
    match line:
        case MathLine():
            yield from rebroken(line, room)
        case Paragraph():
            yield line
        case Table():
            yield from _tables(line if line.has_head else _wrapped(line, room), room)
        case _:
            assert_never(line)


def _tables(table: Table, room: float) -> list[Table]:
    if sum(column.width for column in table.columns) <= room:
        return [table]
    return fitted([replace(column, width=0.0) for column in table.columns], table.rows, room)


def _wrapped(table: Table, room: float) -> Table:
    """Values that are read in order along each row run on in the next, below the first value."""
    label, *columns = table.columns
    widest = max((column.width for column in columns), default=room)
    across = max(int((room - label.width) // widest), 1)
    if across >= len(columns):
        return table
    rows: list[AnyRow] = []
    for row in table.rows:
        if not isinstance(row, TableRow):
            rows.append(row)
            continue
        for start in range(1, len(row.cells), across):
            cells = [*row.cells[start : start + across], *[""] * across][:across]
            if start == 1:
                rows.append(replace(row, cells=(row.cells[0], *cells)))
            elif any(cells):
                rows.append(replace(row, cells=("", *cells), anchor=""))
    return Table((label, *(replace(c, width=widest) for c in columns[:across])), tuple(rows))
