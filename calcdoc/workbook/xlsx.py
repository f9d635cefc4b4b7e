"""Writes a book of plain cells as an .xlsx file, and gives it its look."""

from __future__ import annotations

import io
import textwrap
from datetime import datetime
from functools import cache
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from calcdoc.document.maths.atoms import GREEK
from calcdoc.project.model import Project
from calcdoc.terminal.text import one_line
from calcdoc.workbook import checks, inputs, roots, rows, steps
from calcdoc.workbook.grid import Book, Cell, Formula, SymbolText, Worksheet

_ACCENT, _GREY = "#1F3A5F", "#666666"
_LINED = {"bottom": 1, "bottom_color": "#E0E0E0"}
_INSET = {"indent": 1, "align": "left"}
_BOXED = {"border": 1, "border_color": "#BBBBBB", "align": "right"}
_HEAD = {"bold": True, "font_color": "#FFFFFF", "bg_color": _ACCENT, "text_wrap": True}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": _ACCENT},
    "subtitle": {"bold": True, "font_size": 11, "font_color": _ACCENT},
    "remark": {"font_color": _GREY, "font_size": 9},
    "line": _INSET,
    "head": _HEAD,
    "head right": {**_HEAD, "align": "right"},
    "section": {"bold": True, "font_color": _ACCENT, "bg_color": "#E8EDF3"},
    "axis": {"bold": True, "bg_color": "#E8EDF3"},
    "text": {**_LINED, "text_wrap": True},
    "small": {**_LINED, "text_wrap": True, "font_size": 8, "font_color": _GREY},
    "step": {**_LINED, "bold": True, "font_color": _ACCENT, "align": "left"},
    "unit": {**_LINED, **_INSET, "text_wrap": True},
    "head inset": {**_HEAD, **_INSET},
    "live": {**_LINED, "align": "right"},
    "residual": {**_LINED, "align": "right", "num_format": rows.SMALL_NUMBER},
    "noted": {**_LINED, "align": "right", "font_color": _GREY},
    "state": {**_LINED, **_INSET, "font_size": 9},
    "status": {**_LINED, "bold": True, "align": "right"},
    "input": {**_BOXED, "bg_color": "#FFF8D6"},
    "value": {**_BOXED, "bg_color": "#DCEBFA", "italic": True},
    "subscript": {"font_script": 2},
    "symbol": {"italic": True},
    "symbol text": {**_LINED, "italic": True},
}
_TONES: list[tuple[dict[str, Any], tuple[str, ...]]] = [
    ({"font_color": "#1B6B35"}, ("pass", rows.AGREES)),
    (
        {"font_color": "#A11A1A", "bg_color": "#FBDDDD"},
        ("fail", checks.BROKEN, inputs.BAD_INPUT, roots.STALE),
    ),
    (
        {"font_color": "#7A4B00", "bg_color": "#FDEBC8"},
        (
            *("not-covered", checks.UNKNOWN, inputs.CHANGED, inputs.LOOK_UP),
            *(rows.DIFFERS, rows.NO_VALUE, steps.TRIAL),
        ),
    ),
]
_CREATED = datetime(2000, 1, 1)  # the same inputs give the same bytes
_SIZE, _TALLEST = 10, 400  # in points
_LETTER, _A4 = 1, 9
_LONGEST_LIST, _LONGEST_FOOT = 255, 60


def written(book: Book, project: Project) -> bytes:
    output = io.BytesIO()
    options = {"font_name": "Arial", "font_size": _SIZE, "valign": "top"}
    with Workbook(output, {"in_memory": True, "default_format_properties": options}) as workbook:
        workbook.set_properties({"title": one_line(project.block.title), "created": _CREATED})
        writer = _SheetWriter(workbook, project)
        for sheet in book.sheets:
            if sheet.cells:
                writer.write(sheet)
        for name in book.names:
            scopes = [f"'{sheet.title}'!" for sheet in name.sheets if sheet.cells]
            for scope in scopes if name.sheets else [""]:
                workbook.define_name(scope + name.text, f"={name.address}")
    return output.getvalue()


class _SheetWriter:
    """The writer of plain sheets into an xlsx file."""

    def __init__(self, workbook: Any, project: Project) -> None:
        self._workbook = workbook
        self._project = project
        self._tones = [(workbook.add_format(look), words) for look, words in _TONES]
        self._faint = workbook.add_format({"font_color": "#999999"})
        self._format = cache(self._new_format)

    def write(self, sheet: Worksheet) -> None:
        target = self._workbook.add_worksheet(sheet.title)
        bottom, right = (max(side) for side in zip(*sheet.cells, strict=True))
        for column in range(max(right + 1, len(sheet.widths))):
            target.set_column(column, column, sheet.width(column))
        for (row, column), cell in sheet.cells.items():
            self._cell(target, sheet, row, column, cell)
        for row, height in _heights(sheet).items():
            target.set_row(row, height)
        self._colour(target, sheet, bottom)
        target.hide_gridlines(2)
        target.set_landscape()
        target.set_paper(_LETTER if self._project.style.paper == "letter" else _A4)
        target.set_margins(0.5, 0.5, 0.6, 0.7)
        target.fit_to_pages(1 if right < len(rows.WIDTHS) else 0, 0)
        title = one_line(self._project.block.title)[:_LONGEST_FOOT].replace("&", "&&")
        target.set_footer(f"&L&8 {title}&C&8&A&R&8Page &P of &N")
        if sheet.head:
            target.freeze_panes(sheet.head, 0)
            target.repeat_rows(0, sheet.head - 1)

    def _colour(self, target: Any, sheet: Worksheet, bottom: int) -> None:
        """Statuses take the colour of their word, and errors fade."""
        worded = {at[1] for at, cell in sheet.cells.items() if cell.style in ("state", "status")}
        for column in sorted(worded):
            top = xl_rowcol_to_cell(0, column)
            for look, words in self._tones:
                listed = ",".join(f'{top}="{text}"' for text in words)
                rule = {"type": "formula", "criteria": f"=OR({listed})", "format": look}
                target.conditional_format(0, column, bottom, column, rule)
        errors = {"type": "errors", "format": self._faint}
        target.conditional_format(0, rows.LIVE, bottom, rows.LIVE, errors)

    def _new_format(self, style: str, digits: str = "General") -> Any:
        return self._workbook.add_format({"num_format": digits, **_STYLES[style]})

    def _cell(self, target: Any, sheet: Worksheet, row: int, column: int, cell: Cell) -> None:
        look = self._format(cell.style, cell.digits)
        match cell.content:
            case Formula(text):
                # No result is stored, so nothing can look recomputed that was not.
                target.write_formula(row, column, _local(text, sheet), look, "")
            case SymbolText(text):
                first, *others = (GREEK.get(part, part) for part in text.split("_") if part)
                below = [self._format("subscript"), ",".join(others)]
                if others:
                    target.write_rich_string(
                        row, column, self._format("symbol"), first, *below, look
                    )
                else:
                    target.write_string(row, column, first, self._format("symbol text"))
            case bool(flag):
                target.write_boolean(row, column, flag, look)
            case float() | int():
                target.write_number(row, column, cell.content, look)
            case str(text) if text:
                # XlsxWriter would take text between these tags for its own markup.
                target.write_string(
                    row, column, text + (" " if text.endswith("</r>") else ""), look
                )
            case _:
                target.write_blank(row, column, None, look)
        listed = ",".join(cell.choices)
        needs_quoting = any("," in choice or '"' in choice for choice in cell.choices)
        if listed and len(listed) <= _LONGEST_LIST and not needs_quoting:
            rule = {"validate": "list", "source": [*cell.choices]}
            target.data_validation(row, column, row, column, rule)


def _heights(sheet: Worksheet) -> dict[int, float]:
    """The height of each row. Not every program fits a row to its text on opening."""
    heights: dict[int, float] = {}
    for (row, column), cell in sheet.cells.items():
        look = _STYLES[cell.style]
        size, lines = look.get("font_size", _SIZE), 1
        if look.get("text_wrap") and isinstance(cell.content, str):
            letters = int(sheet.width(column) * _SIZE / size)
            lines = max(len(textwrap.wrap(cell.content, letters)), 1)
        heights[row] = min(max(heights.get(row, 0), 1.25 * size * lines + 3), _TALLEST)
    return heights


def _local(formula: str, sheet: Worksheet) -> str:
    """The formula, without the sheet's own title before its addresses."""
    parts = formula.split('"')
    parts[::2] = [part.replace(f"'{sheet.title}'!", "") for part in parts[::2]]
    return "=" + '"'.join(parts)
