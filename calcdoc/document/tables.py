"""Tables that fit the page. Column widths are settled here, so that no engine needs two passes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from calcdoc.document.blocks import (
    BAR_WIDTH,
    CELL_PADDING,
    TEXT_WIDTH,
    AnyRow,
    Column,
    Table,
    TableRow,
)
from calcdoc.document.maths.widths import breakable, text_width, width
from calcdoc.document.text import Badge, Bar, Link, Math, PageOf, Quiet, Strong, Text

TABLE_EM = 9.3  # tables are set in 9 pt, whose letters are a little wider than those of 10 pt
_BOLD = 1.17
_PAGE_NUMBER = 19.0
_NARROW = 62.0  # text in a narrower column would wrap at nearly every word
_WIDEST_NAME = 125.0


class _Need(NamedTuple):
    """The least and the natural width of a column, and its claim on spare room."""

    least: float
    natural: float
    weight: float


def fitted(
    columns: Sequence[Column], rows: Sequence[AnyRow], room: float = TEXT_WIDTH
) -> list[Table]:
    """One table, or several that each repeat the first column if one would be too wide.

    A table fills `room` if one of its columns grows.
    """
    needs = [
        _need(column, [row.cells[position] for row in rows if isinstance(row, TableRow)])
        for position, column in enumerate(columns)
    ]
    groups = [[0]]
    for position in range(1, len(columns)):
        if len(groups[-1]) > 1 and sum(needs[k].least for k in [*groups[-1], position]) > room:
            groups.append([0])
        groups[-1].append(position)
    tables: list[Table] = []
    for group in groups:
        grows = [columns[k].grow for k in group]
        widths = _shared([needs[k] for k in group], grows, room)
        kept = [
            replace(
                row,
                cells=tuple(row.cells[k] for k in group),
                anchor=row.anchor if not tables else "",
            )
            if isinstance(row, TableRow) and len(groups) > 1
            else row
            for row in rows
        ]
        sized = [replace(columns[k], width=wide) for k, wide in zip(group, widths, strict=True)]
        tables.append(Table(tuple(sized), tuple(kept)))
    return tables


def unwrapped(names: Iterable[Text]) -> float:
    """The `width` of a column that keeps each of `names` on one line, unless one is very long."""
    return min(max(map(line_width, names), default=0.0) + 2 * CELL_PADDING + 1, _WIDEST_NAME)


def fits(columns: Sequence[Column], rows: Sequence[AnyRow], room: float = TEXT_WIDTH) -> bool:
    """Whether the table has room for each of its cells on one line. Its heads may wrap."""
    cells = [row.cells for row in rows if isinstance(row, TableRow)]
    widths = (
        max(_need(column, []).least, _need(Column(), [row[k] for row in cells]).natural)
        for k, column in enumerate(columns)
    )
    return sum(widths) <= room


def line_width(text: Text) -> float:
    """That of `text` on one line, in the size of a table."""
    return extent(text)[1]


def _shared(needs: list[_Need], grows: list[bool], room: float) -> list[float]:
    """Columns that cannot all have their natural widths get them in proportion to their text."""

    def widths_at(scale: float) -> list[float]:
        return [min(max(scale * need.weight, need.least), need.natural) for need in needs]

    low, high = 0.0, 1000.0
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(widths_at(middle)) <= room else (low, middle)
    widths = widths_at(low)
    spare = (room - sum(widths)) / max(sum(grows), 1)
    return [int((wide + spare * grow) * 10) / 10 for wide, grow in zip(widths, grows, strict=True)]


def _need(column: Column, cells: list[Text]) -> _Need:
    extents = [extent(Strong(column.head)), *map(extent, cells)]
    least, natural = (max(side) + 2 * CELL_PADDING + 1 for side in zip(*extents, strict=True))
    least, natural = max(least, column.width), max(natural, column.width)
    filled = [high for _, high in extents if high]
    mean = sum(filled) / max(len(filled), 1)
    return _Need(max(least, min(natural, _NARROW)), natural, mean**0.7 + 1)


def extent(text: Text) -> tuple[float, float]:
    """The width of the widest part that cannot be broken, and that of all on one line."""
    match text:
        case str():
            return _of_words(text)
        case Math():
            widths = [TABLE_EM * width(piece) for piece in text.pieces]
            return max(widths), sum(widths)
        case tuple():
            return _run(text)
        case Strong():
            low, high = extent(text.text)
            return _BOLD * low, _BOLD * high
        case Quiet() | Link():
            return extent(text.text)
        case Badge():
            wide = _BOLD * TABLE_EM * text_width(text.word) + 6
            return wide, wide
        case Bar():
            return BAR_WIDTH + 1, BAR_WIDTH + 1
        case PageOf():
            return _PAGE_NUMBER, _PAGE_NUMBER


@lru_cache(maxsize=8192)
def _of_words(text: str) -> tuple[float, float]:
    unbroken = [word for part in breakable(text) for word in part.split(" ")]
    return TABLE_EM * max(map(text_width, unbroken)), TABLE_EM * text_width(text)


def _run(items: tuple[Text, ...]) -> tuple[float, float]:
    """Neighbours with no space between them cannot be parted."""
    widest = total = glued = 0.0
    for item in items:
        low, high = extent(item)
        total += high
        if isinstance(item, str) and " " in item:
            first, *_, last = item.split(" ")
            widest = max(widest, low, glued + extent(first)[0])
            glued = extent(last)[0]
        else:
            glued += low
    return max(widest, glued), total
