"""The sheet beside a sheet of steps, for indexed values, terms of sums and parts of formulas."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from msgspec import Struct

from calcdoc.errors import CalcdocError, Place
from calcdoc.formula.tree import ATOM
from calcdoc.workbook.grid import Cell, Content, Formula, Worksheet
from calcdoc.workbook.terms import Sort, Term, call

_TOP = 4  # the row of the first values
_FIRST_COLUMN = 3
_WIDTHS = (44, 19, 3, 19)
# Spreadsheets take 8192 characters, 64 levels of nesting and 255 arguments. A term within these
# bounds leaves room for what is built on it.
_LONGEST, _MOST_BRACKETS, _MOST_ARGUMENTS = 900, 45, 100
_REPEATABLE = 60
_MOST_CELLS, _MOST_COLUMNS = 1_000_000, 16_000


class ScratchColumn(Struct, frozen=True):
    """A column of a scratch sheet."""

    sheet: Worksheet
    position: int
    length: int

    @property
    def address(self) -> str:
        return self.part(0, self.length)

    def part(self, row: int, length: int) -> str:
        return self.sheet.address(_TOP + row, self.position, length)

    def __getitem__(self, row: int) -> str:
        return self.sheet.address(_TOP + row, self.position)

    def fill(self, contents: Iterable[Content], style: str = "live") -> None:
        for row, content in enumerate(contents, _TOP):
            self.sheet.cells[row, self.position] = Cell(content, style)


class ScratchSheet:
    """The sheet for indexed values, the terms of sums, and parts of long formulas.

    Single cells run down the left of the sheet, and the columns stand to the right.
    """

    def __init__(self, sheet: Worksheet, subject: str, place: Place) -> None:
        self.sheet = sheet
        self._subject = subject
        self._place = place
        self._columns = 0
        self._size = 0
        self._cells: dict[Content, str] = {}
        self.named: dict[str, ScratchColumn] = {}

    def column(self, title: str, unit: str, length: int) -> ScratchColumn:
        self._grow(length)
        position = _FIRST_COLUMN + self._columns
        self._columns += 1
        self.sheet.cells[_TOP - 2, position] = Cell(title, "head right")
        self.sheet.cells[_TOP - 1, position] = Cell(unit, "head right")
        return ScratchColumn(self.sheet, position, length)

    @property
    def is_crowded(self) -> bool:
        return self._size > _MOST_CELLS / 20 or self._columns > _MOST_COLUMNS / 20

    def stored(self, content: Content, label: str, style: str = "live") -> str:
        """The address of a cell with that content."""
        if content not in self._cells:
            self._grow(1)
            row = self.sheet.append(Cell(label), Cell(content, style))
            self._cells[content] = self.sheet.address(row, 1)
        return self._cells[content]

    def cell(self, term: Term, label: str) -> Term:
        return term._replace(text=self.stored(Formula(term.text), label), level=ATOM)

    def repeatable(self, term: Term, label: str) -> Term:
        """The term, or its cell if it is too long to be written several times."""
        return self.cell(term, label) if len(term.text) > _REPEATABLE else term

    def bounded(self, term: Term, label: str) -> Term:
        """The term, or its cell if it nears the limits of a formula."""
        large = len(term.text) > _LONGEST or term.text.count("(") > _MOST_BRACKETS
        return self.cell(term, label) if large else term

    def gathered(self, function: str, terms: Sequence[Term], label: str, sort: Sort) -> Term:
        """SUM, MIN, MAX, AND or OR of any number of terms of one scale."""

        def whole(arguments: Sequence[Term]) -> Term:
            return call(function, *arguments, scale=terms[0].scale, sort=sort)

        arguments: list[Term] = []
        for term in terms:
            if len(arguments) == _MOST_ARGUMENTS or sum(len(a.text) for a in arguments) > _LONGEST:
                arguments = [self.cell(whole(arguments), label)]
            arguments.append(term)
        return whole(arguments) if len(arguments) > 1 else arguments[0]

    def _grow(self, cells: int) -> None:
        if not self._size:
            self.sheet.widths, self.sheet.head = _WIDTHS, _TOP
            self.sheet.append(Cell(f"Working for {self._subject}", "title"))
            self.sheet.append()
            self.sheet.append(Cell("Part of a formula", "head"), Cell("Value", "head right"))
            self.sheet.append(Cell("", "head"), Cell("", "head"))
        self._size += cells
        if self._size > _MOST_CELLS or self._columns >= _MOST_COLUMNS:
            raise CalcdocError(
                "the sums and integrals of this calculation are too large for a workbook",
                "Leave out the format xlsx.",
                self._place,
            )
