"""The rows of the sheets of inputs and steps, which all have the same columns."""

from __future__ import annotations

import math

from msgspec import Struct
from xlsxwriter.utility import xl_rowcol_to_cell

from calcdoc.workbook.grid import Cell, Content, Formula, SymbolText, Worksheet
from calcdoc.workbook.terms import word

WIDTHS = (5.5, 42, 12, 15, 14, 14, 12, 14, 46, 20)
LIVE, NOTED, STATE = 3, 5, 7
AGREES, DIFFERS, NO_VALUE = "agrees", "differs", "no value"
SMALL_NUMBER = "0.0E+00;-0.0E+00;0"

_CLOSE = 1e-8  # live and noted values that differ by this share agree
_FIGURES = 5


class SheetRow(Struct, frozen=True, kw_only=True):
    """One row of a sheet of inputs or steps.

    `noted` is calcdoc's value, and `state` tells how the `live` one stands to it.
    """

    step: int | None = None
    title: str
    symbol: str = ""
    live: Content = None
    style: str = "live"
    choices: tuple[str, ...] = ()
    unit: str = ""
    noted: Content = None
    difference: Content = None
    state: Content = None
    rule: str = ""
    reference: str = ""


class RowAddresses(Struct, frozen=True):
    """The addresses of the cells in the row that a sheet gets next."""

    live: str
    noted: str
    difference: str

    @classmethod
    def of_next_row(cls, sheet: Worksheet) -> RowAddresses:
        return cls(*(xl_rowcol_to_cell(sheet.rows, column) for column in (LIVE, NOTED, NOTED + 1)))


def start(sheet: Worksheet, title: str, remark: str, heads: tuple[str, ...] | None = None) -> None:
    heads = heads or ("Live", "calcdoc", "Difference", "Agreement", "Rule", "Reference")
    live, noted, difference, *others = heads
    sheet.append(Cell(title, "title"))
    sheet.append(Cell(remark, "remark"))
    texts = ("Step", "Description", "Symbol", live, "Unit", noted, difference, *others)
    styles = dict.fromkeys((LIVE, NOTED, NOTED + 1), "head right")
    styles |= dict.fromkeys((LIVE + 1, STATE), "head inset")
    sheet.append(*(Cell(text, styles.get(column, "head")) for column, text in enumerate(texts)))
    sheet.head = sheet.rows


def heading(sheet: Worksheet, text: str) -> None:
    sheet.append(Cell(text, "section"), *[Cell(None, "section")] * (len(WIDTHS) - 1))


def add(sheet: Worksheet, row: SheetRow) -> str:
    """Add the row, and return the address of its live cell."""
    digits = digits_for(row.noted) if row.style == "live" else "General"
    if row.style == "input" and isinstance(row.live, str):
        digits = "@"
    position = sheet.append(
        Cell(row.step, "step"),
        Cell(row.title),
        Cell(SymbolText(row.symbol) if row.symbol else None),
        Cell(row.live, row.style, digits, row.choices),
        Cell(row.unit, "unit"),
        Cell(row.noted, "noted", digits),
        Cell(row.difference, "noted", SMALL_NUMBER),
        Cell(row.state, "state"),
        Cell(row.rule, "small"),
        Cell(row.reference, "small"),
    )
    return sheet.address(position, LIVE)


def digits_for(value: Content) -> str:
    """A number format that shows five figures of a value of this size."""
    if isinstance(value, bool) or not isinstance(value, float) or float(f"{value:.4g}") == value:
        return "General"
    size = math.floor(math.log10(abs(value)))
    if not -3 <= size < 9:
        return f"0.{'0' * (_FIGURES - 1)}E+00"
    return f"0.{'0' * (_FIGURES - 1 - size)}".rstrip(".")


def difference(addresses: RowAddresses, noted: Content) -> Formula | None:
    if not isinstance(noted, float):
        return None
    return Formula(f'IF(ISNUMBER({addresses.live}),{addresses.live}-{addresses.noted},"")')


def agreement(
    addresses: RowAddresses, noted: Content, floor: float = 0.0, agrees: str = AGREES
) -> str:
    """The formula that tells if a row agrees with the note. Up to `floor`, it is rounding."""
    if noted is None:
        return f'IF(ISERROR({addresses.live}),"not used","{DIFFERS}")'
    same = f"{addresses.live}={addresses.noted}"
    if isinstance(noted, float):
        allowed = f"{_CLOSE:G}*ABS({addresses.noted})" + (f"+{floor:.1E}" if floor else "")
        same = f"IFERROR(ABS({addresses.difference})<={allowed},FALSE)"
    return f'IF(ISERROR({addresses.live}),"{NO_VALUE}",IF({same},{word(agrees).text},"{DIFFERS}"))'
