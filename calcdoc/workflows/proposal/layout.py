"""Looks at an unknown load table: its sheet and header, and the job of each column of names."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calcdoc.errors import CalcdocError, Place
from calcdoc.method.model import Method
from calcdoc.project.loads.binding import CASE_HEADINGS, Binding, BoundInput
from calcdoc.project.loads.body import split_body
from calcdoc.project.loads.header import (
    NUMBER,
    ExpectedHeadings,
    Header,
    LoadColumn,
    find_header,
    loosely,
    split_heading,
    trailing_units,
)
from calcdoc.project.loads.ignored import is_force
from calcdoc.project.loads.marks import MODAL, SIDES, UNFACTORED
from calcdoc.project.loads.options import ColumnMapping
from calcdoc.project.loads.rows import filled_down
from calcdoc.project.loads.table import TOTALS
from calcdoc.reading.tables import Grid, SeveralSheetsError, read_grid

# In the order of preference.
_SUPPORTS = (
    *("support", "joint", "node", "node no.", "node number", "joint label", "unique name"),
    *("label", "point", "knoten", "nœud", "frame", "member", "beam", "element", "no."),
)
_CASES = (
    *(*CASE_HEADINGS, "load case/combo", "l/c", "lc", "loading", "loadings", "load", "combo"),
    *("lastfall", "cas", "time"),
)
_STEPS = ("step type", "step number", "step num", "station", "env", "envelope")
_COMPONENT = re.compile(r"[FMP]_?[xyz123]['’]?", re.IGNORECASE)
# How a program names its combinations, where it has no column of types: Robot, then RFEM.
_COMBINED = {"*(C)": r".*\(C\)", "CO*": r"CO ?\d.*", "LK*": r"LK ?\d.*"}


class _ExportHeadings(ExpectedHeadings):
    """The headings of exports in general, which also name their forces FX to MZ."""

    def rating(self, row: Sequence[str]) -> int:
        names = [split_heading(cell)[0] for cell in row if cell]
        names += [bare for name in names for bare, _ in trailing_units(name)]
        return super().rating(row) + sum(bool(_COMPONENT.fullmatch(name)) for name in names)


@dataclass
class TableLayout:
    """What a table seems to hold. `rows` are those that the filters keep.

    `where` and `except_` give the values of each filter, by column.
    """

    header: Header
    rows: Grid
    units: dict[int, str]
    forces: list[LoadColumn]
    sheets: list[str]
    last_row: int | None = None
    support: list[LoadColumn] = field(default_factory=list)
    case: list[LoadColumn] = field(default_factory=list)
    fill_down: list[LoadColumn] = field(default_factory=list)
    where: dict[LoadColumn, list[str]] = field(default_factory=dict)
    except_: dict[LoadColumn, list[str]] = field(default_factory=dict)
    unfactored: bool = False

    def names(self, columns: list[LoadColumn]) -> list[tuple[str, ...]]:
        return list(zip(*(column.cells(self.rows) for column in columns), strict=True))

    @property
    def has_envelopes(self) -> bool:
        cells = {cell for column in self.case for cell in column.cells(self.rows)}
        return any(cell in SIDES or cell.endswith(" Max") for cell in cells)


def layout_of(path: Path, method: Method) -> TableLayout:
    vocabulary = _ExportHeadings([*method.inputs, *_SUPPORTS, *_CASES, *_STEPS])
    grid, sheets = _likeliest_sheet(path, vocabulary)
    if not len(grid):
        raise CalcdocError("this table is empty", "Add a header and load cases.", Place(path))
    header = find_header(grid, vocabulary, None)
    forces = _forces(grid, header, method)
    binding = Binding(inputs={"": BoundInput(ColumnMapping("", ()), tuple(forces), True)})
    body, units = split_body(grid, header, binding)
    if not (forces and len(body)):
        raise CalcdocError(
            "found no column of forces or moments with values below it",
            "Head them like 'FZ [kN]', or write 'loads' by hand, as the manual shows.",
            grid.place(header.line),
        )
    layout = TableLayout(header, body, units, forces, sheets)
    _end_at_text(layout)
    _choose_names(layout)
    _choose_rows(layout)
    _tell_rows_apart(layout)
    return layout


def _likeliest_sheet(path: Path, vocabulary: ExpectedHeadings) -> tuple[Grid, list[str]]:
    """The table, and all the sheets that might have held it."""
    try:
        return read_grid(path, vocabulary.rating), []
    except SeveralSheetsError as error:
        grids = [read_grid(path, vocabulary.rating, sheet) for sheet in error.sheets]

    def merit(grid: Grid) -> tuple[bool, int]:
        return "reaction" in grid.sheet.lower(), max(map(vocabulary.rating, grid.first_rows()))

    return max(grids, key=merit), [grid.sheet for grid in grids]


def _forces(grid: Grid, header: Header, method: Method) -> list[LoadColumn]:
    found = []
    for column in header.columns:
        below = grid.columns[column.index][header.position + 1 :]
        entry = method.inputs.get(column.name)
        if any(map(NUMBER.match, below)) and (
            is_force(column, grid, header) or (entry and entry.load)
        ):
            found.append(column)
    return found


def _keep(layout: TableLayout, kept: list[bool]) -> None:
    layout.rows = layout.rows.keeping(kept)


def _end_at_text(layout: TableLayout) -> None:
    """The table ends where a row has no number under any force: at a footer, or the next table."""
    cells = layout.names(layout.forces)
    numbered = [any(map(NUMBER.match, row)) for row in cells]
    start = numbered.index(True)
    end = [*numbered, False].index(False, start)
    if end < len(cells):
        layout.last_row = layout.rows.lines[end - 1]
    _keep(layout, [start <= position < end for position in range(len(cells))])


def _labels(layout: TableLayout) -> list[LoadColumn]:
    """The columns that may name a row. One such as Node/Case stands for its parts."""
    whole = [column for column in layout.header.columns if column not in layout.forces]
    split = {c.index for c in whole if all("/" in cell for cell in c.cells(layout.rows))}
    parts = [part for part in layout.header.parts() if part.index in split]
    return [*(column for column in whole if column.index not in split), *parts]


def _headed(layout: TableLayout, headings: Sequence[str]) -> list[LoadColumn]:
    labels = _labels(layout)
    found = (c for h in headings for c in labels if loosely(h) in map(loosely, c.spellings))
    return list(dict.fromkeys(column for column in found if any(column.cells(layout.rows))))


def _choose_names(layout: TableLayout) -> None:
    layout.support = _headed(layout, _SUPPORTS)[:1]
    layout.case = _headed(layout, _CASES)[:1]
    if not layout.case:
        texts = (c for c in _labels(layout) if not all(map(NUMBER.fullmatch, c.cells(layout.rows))))
        layout.case = [column for column in texts if column not in layout.support][:1]
    for column in (*layout.support, *layout.case):
        totals = [cell for cell in _distinct(layout, column) if cell.lower() in TOTALS]
        _filter(layout, column, totals, keeps=False)
    for column in _labels(layout):
        if (last := column.cells(layout.rows)[-1]).lower() in TOTALS:
            is_alone = column.cells(layout.rows).count(last) == 1
            _filter(layout, column, [last] if is_alone else [], keeps=False)
    for column in dict.fromkeys((*layout.support, *layout.case)):
        if not column.part and not all(column.cells(layout.rows)):
            layout.fill_down.append(column)
    layout.rows = filled_down(layout.rows, Binding(fill_down=layout.fill_down))


def _choose_rows(layout: TableLayout) -> None:
    """Combinations if the table has any; else the unfactored cases, without mode shapes."""
    for column in _labels(layout):
        if "type" not in loosely(column.heading):
            continue
        marks = _distinct(layout, column)
        if combined := [mark for mark in marks if loosely(mark).startswith("comb")]:
            _filter(layout, column, combined, keeps=True)
            return
        if any(map(UNFACTORED.fullmatch, marks)):
            _filter(layout, column, [mark for mark in marks if MODAL.fullmatch(mark)], keeps=False)
            layout.unfactored = True
            return
    for column in layout.case:
        for pattern, form in _COMBINED.items():
            kept = [bool(re.fullmatch(form, cell)) for cell in column.cells(layout.rows)]
            if any(kept) and not all(kept):
                layout.where[column] = [pattern]
                _keep(layout, kept)
        names = _distinct(layout, column)
        layout.unfactored = any(
            loosely(name) in ("dead", "deadload", "selfweight") for name in names
        )


def _distinct(layout: TableLayout, column: LoadColumn) -> list[str]:
    return list(dict.fromkeys(column.cells(layout.rows)))


def _filter(layout: TableLayout, column: LoadColumn, values: list[str], keeps: bool) -> None:
    kept = [(cell in values) == keeps for cell in column.cells(layout.rows)]
    if any(kept) and not all(kept):
        (layout.where if keeps else layout.except_)[column] = values
        _keep(layout, kept)


def _tell_rows_apart(layout: TableLayout) -> None:
    """Adds to the columns that name the cases until no two rows have one name."""
    labels = [column for column in _labels(layout) if column not in layout.support]
    sides = [c for c in labels if not SIDES.keys().isdisjoint(c.cells(layout.rows))]
    layout.case += [column for column in sides if column not in layout.case][:1]
    if not layout.case:
        return
    for column in (*_headed(layout, _STEPS), *labels):
        named = [*layout.support, *layout.case]
        if len(set(layout.names([*named, column]))) > len(set(layout.names(named))):
            layout.case.append(column)
