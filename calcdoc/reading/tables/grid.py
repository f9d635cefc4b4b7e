"""A table as columns of text, whatever file it came from."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import compress
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, quoted
from calcdoc.reading.nodes import ScalarNode

Rating = Callable[[Sequence[str]], int]
"""How many of a row's cells are headings that the caller knows."""

ALL_ROWS = range(1, bounds.TABLE_ROWS + 1)

# #DIV/0! and its kin in any language, and the ##### of a column that is too narrow.
ERROR_VALUE = re.compile(r"#[¡¿]?[A-ZА-Я][A-ZА-Я/0]+[!?]|#N/[ADB]|#NV|#{3,}|Err:[0-9]{3}")


class StoredNumber(str):
    """A workbook's number. Unlike typed text, it is known to have a decimal point."""

    __slots__ = ()


class UnusableCell(str):
    """A cell that holds neither text nor a number."""

    __slots__ = ()

    def refusal(self) -> CalcdocError:
        if self.startswith("="):
            return CalcdocError(
                "this cell has a formula that was never calculated",
                "Open the workbook in a spreadsheet program, recalculate it and save it.",
            )
        if self[:1].isdigit():
            return CalcdocError(
                f"this cell holds the date or time {quoted(self)}",
                "A spreadsheet turns entries such as 1-2 or 1.5 into dates. "
                "Format the cell as text or as a number, and type it again.",
            )
        return CalcdocError(
            f"this cell holds the error {quoted(self)}", "Mend it in the spreadsheet."
        )


def text_cell(text: str) -> str:
    return UnusableCell(text) if ERROR_VALUE.fullmatch(text) else text


class Grid(Struct, frozen=True):
    """A table as columns of text.

    Cells have no space around them. `lines` gives each row's number in the file. Where the lines
    of a text differ in their number of cells, `cell_counts` has it for each, from line 1. Of a
    block of a longer file, `outside` counts the file's other rows, and `following` is the next one.
    """

    path: Path
    columns: list[list[str]]
    lines: Sequence[int]
    sheet: str = ""
    delimiter: str = ""
    cell_counts: Sequence[int] = ()
    outside: int = 0
    following: Sequence[str] = ()

    def __len__(self) -> int:
        return len(self.lines)

    def row(self, position: int) -> list[str]:
        return [column[position] for column in self.columns]

    def first_rows(self) -> list[list[str]]:
        """The rows among which the header must be."""
        return [self.row(position) for position in range(min(len(self), bounds.TITLE_ROWS + 1))]

    def after(self, count: int) -> Grid:
        return replace(self, columns=[c[count:] for c in self.columns], lines=self.lines[count:])

    def keeping(self, kept: Sequence[bool]) -> Grid:
        columns = [list(compress(column, kept)) for column in self.columns]
        return replace(self, columns=columns, lines=list(compress(self.lines, kept)))

    def within(self, block: range) -> Grid:
        """The rows whose numbers lie in `block`."""
        if block == ALL_ROWS:
            return self
        grid = self.keeping([line in block for line in self.lines]).trimmed()
        following = self.row(self.lines.index(block.stop)) if block.stop in self.lines else ()
        return replace(grid, outside=len(self) - len(grid), following=following)

    def trimmed(self) -> Grid:
        """The grid, made smaller. Without its empty rows, and the empty columns on its right."""
        width = max((i + 1 for i, column in enumerate(self.columns) if any(column)), default=0)
        if width > bounds.TABLE_COLUMNS:
            raise _too_large(self.path, bounds.TABLE_COLUMNS, "columns")
        grid = replace(self, columns=self.columns[:width])
        if any(map(all, grid.columns)):
            return grid
        return grid.keeping(list(map(any, zip(*grid.columns, strict=True))))

    def place(self, line: int | None = None, heading: str | None = None) -> Place:
        if heading and self.sheet:
            heading += f" of sheet {quoted(self.sheet)}"
        return Place(self.path, line, heading)


class SeveralSheetsError(CalcdocError):
    """A workbook in which each of `sheets` may hold the table."""

    def __init__(self, sheets: list[str], path: Path) -> None:
        super().__init__(
            f"several sheets may hold the table: {', '.join(map(quoted, sheets))}",
            f"Name one: loads: {{file: {path.name}, sheet: {sheets[0]}}}",
            Place(path),
        )
        self.sheets = sheets


class GridNode(ScalarNode):
    """A table that a program gives where a project file would name a file."""

    grid: Grid | None = None


def require_size(path: Path, rows: int, cells: int) -> None:
    if rows > bounds.TABLE_ROWS:
        raise _too_large(path, bounds.TABLE_ROWS, "rows")
    if cells > bounds.TABLE_CELLS:
        raise _too_large(path, bounds.TABLE_CELLS, "cells")


def _too_large(path: Path, most: int, what: str) -> CalcdocError:
    return CalcdocError(
        f"this table has more than {most:,} {what}",
        "Split it, or delete stray cells far from the data.",
        Place(path),
    )


def column_letter(index: int) -> str:
    """A for the first column, as in a spreadsheet."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
