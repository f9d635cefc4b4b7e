"""A workbook as plain data: sheets of cells, and the names of some of them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from msgspec import Struct
from xlsxwriter.utility import xl_rowcol_to_cell

_LONGEST_TITLE = 31
_LONGEST_NAME = 200
# Excel writes R1C1 with the initials of "row" and "column" in its own language: English, German,
# French and Portuguese, Spanish, Polish, Dutch and Swedish, Finnish, Hungarian.
_ROW_AND_COLUMN = ("rc", "zs", "lc", "fc", "wk", "rk", "rs", "so")
_R1C1 = "|".join(f"{row}|{column}|{row}{column}" for row, column in map(list, _ROW_AND_COLUMN))
# An address in either notation, or what starts like one in R1C1 notation.
_ADDRESS = re.compile(rf"[a-z]{{1,3}}\d+$|({_R1C1})($|\d)", re.IGNORECASE)
_RESERVED = (
    *("true", "false", "wahr", "falsch", "vrai", "faux", "verdadero", "verdadeiro", "vero"),
    *("falso", "waar", "onwaar", "prawda", "print_area", "print_titles"),
)


class Formula(Struct, frozen=True):
    """A spreadsheet formula, without its equals sign."""

    text: str


class SymbolText(Struct, frozen=True):
    """A symbol in the syntax of a name, to be set with its Greek letters and its subscript."""

    text: str


Content = str | float | bool | Formula | SymbolText | None


class Cell(Struct, frozen=True):
    """One cell, with its look.

    A `str` is always text. `digits` is a number format, and `choices` fill a drop-down list.
    """

    content: Content = None
    style: str = "text"
    digits: str = "General"
    choices: tuple[str, ...] = ()


@dataclass(eq=False)
class Worksheet:
    """A sheet. Its first `head` rows stay in view, and `rows` counts those that were appended."""

    title: str
    widths: Sequence[float]
    head: int = 0
    rows: int = 0
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)

    def append(self, *cells: Cell) -> int:
        """Add a row, and return its position."""
        self.cells |= {(self.rows, column): cell for column, cell in enumerate(cells)}
        self.rows += 1
        return self.rows - 1

    def width(self, column: int) -> float:
        """Further columns are as wide as the last."""
        return self.widths[min(column, len(self.widths) - 1)]

    def address(self, row: int, column: int, rows: int = 1, columns: int = 1) -> str:
        """The address of a cell or a range, as any sheet can read it."""
        corners = dict.fromkeys([(row, column), (row + rows - 1, column + columns - 1)])
        return f"'{self.title}'!" + ":".join(xl_rowcol_to_cell(*at, True, True) for at in corners)


class DefinedName(Struct, frozen=True):
    """A name for a cell or a range. It is known on `sheets`, or on all if there are none."""

    text: str
    address: str
    sheets: Sequence[Worksheet]


@dataclass
class Book:
    """A workbook as plain data. Sheets without cells are not written."""

    sheets: list[Worksheet] = field(default_factory=list)
    names: list[DefinedName] = field(default_factory=list)

    def add_sheet(self, title: str, widths: Sequence[float]) -> Worksheet:
        """A new sheet, whose title is as near to `title` as spreadsheets allow."""
        title = " ".join(re.sub(r"[^\w+.,()-]|[^\0-\uffff]", " ", title).split())
        taken = {"", "history", *(sheet.title.casefold() for sheet in self.sheets)}
        unique, number = title[:_LONGEST_TITLE].strip(), 1
        while unique.casefold() in taken:
            number += 1
            ending = f" ({number})"
            unique = (title[: _LONGEST_TITLE - len(ending)].strip() + ending).strip()
        self.sheets.append(Worksheet(unique, widths))
        return self.sheets[-1]


class Identifiers:
    """Names that a spreadsheet accepts and tells apart, though it ignores case."""

    def __init__(self) -> None:
        self._given: dict[tuple[str, ...], str] = {}
        self._taken = set(_RESERVED)

    def of(self, *words: str) -> str:
        """The same words give the same name: `of("x")`, or `of("x", "root")` for a helper."""
        if words not in self._given:
            name = re.sub(r"[^\wα-ωΑ-Ω]", "_", "_".join(words), flags=re.ASCII)[:_LONGEST_NAME]
            if _ADDRESS.match(name) or name.lower().startswith("_xl"):
                name = f"_{name}"
            while name.casefold() in self._taken:
                name += "_"
            self._taken.add(name.casefold())
            self._given[words] = name
        return self._given[words]
