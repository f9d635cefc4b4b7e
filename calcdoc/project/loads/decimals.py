"""Whether a table has decimal points or commas, judged by the numbers that can be read one way."""

from __future__ import annotations

import re
from collections.abc import Iterable

from calcdoc.errors import CalcdocError, quoted
from calcdoc.project.loads.header import NUMBER, LoadColumn
from calcdoc.reading.tables import Grid, StoredNumber


def _giveaways(mark: str, other: str) -> list[re.Pattern[str]]:
    """Patterns that match within a number whose decimal mark can only be `mark`."""
    as_decimal_mark = rf"""{mark}(?:
          [0-9]{{1,2}}(?![0-9]) | [0-9]{{4}} | [0-9]{{3}}[eE][-+]?[0-9]  # 1.5, 1.5000, 1.500e3
        | (?<=[0-9]{{4}}{mark})[0-9]                                     # 1234.500
        | (?<![1-9]{mark})(?<![0-9]0{mark})[0-9]                         # 0.500
        | (?<=[0-9][{other}\ '’\u00a0\u202f][0-9]{{3}}{mark})[0-9]       # 1,234.500
    )"""
    other_groups_thousands = rf"{other}[0-9]{{3}}{other}[0-9]{{3}}"
    return [re.compile(as_decimal_mark, re.VERBOSE), re.compile(other_groups_thousands)]


_GIVEAWAYS = {".": _giveaways(r"\.", ","), ",": _giveaways(",", r"\.")}


def decimal_mark(chosen: Grid, whole: Grid, columns: list[LoadColumn]) -> str | None:
    """The mark that the `chosen` rows prove, or else the `whole` table; None if neither does."""
    marks = _proven(_typed(chosen, columns))
    if len(marks) > 1:
        raise _mixed(chosen, columns)
    if not marks and len(whole) > len(chosen):
        marks = _proven(filter(NUMBER.fullmatch, _typed(whole, columns)))
    return marks[0] if len(marks) == 1 else None


def _typed(grid: Grid, columns: list[LoadColumn]) -> list[str]:
    cells: list[str] = []
    for column in columns:
        cells += column.cells(grid)
    return [cell for cell in cells if not isinstance(cell, StoredNumber)] if grid.sheet else cells


def _proven(cells: Iterable[str]) -> list[str]:
    text = "\n".join(cells)
    return [mark for mark, patterns in _GIVEAWAYS.items() if any(p.search(text) for p in patterns)]


def _mixed(grid: Grid, columns: list[LoadColumn]) -> CalcdocError:
    first: dict[str, tuple[int, str, str]] = {}
    for line, *cells in zip(grid.lines, *(column.cells(grid) for column in columns), strict=True):
        for column, cell in zip(columns, cells, strict=True):
            if isinstance(cell, StoredNumber):
                continue
            for mark in _proven([cell]):
                first.setdefault(mark, (line, column.heading, cell))
        if len(first) > 1:
            break
    (line, _, cell), (later_line, heading, later) = first.values()
    return CalcdocError(
        f"decimal points and commas are mixed: {quoted(later)} here, {quoted(cell)} on row {line}",
        "Use one decimal mark throughout.",
        grid.place(later_line, heading),
    )
