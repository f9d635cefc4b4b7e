"""Completes a list from defaults and catalogues, and holds it to its inputs' ranges."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from msgspec.structs import replace

from calcdoc.errors import Place, Problems
from calcdoc.formula.text import to_text
from calcdoc.method.formulas import names_in
from calcdoc.method.model import Method
from calcdoc.project.inputs import defaults, outside_range
from calcdoc.project.model import Given, RowList

_MOST_ROWS_NAMED = 20


def completed_list(
    method: Method,
    index: str,
    rows: RowList,
    singles: dict[str, Given],
    catalogues: Sequence[Path],
    problems: Problems,
) -> tuple[RowList, tuple[Path, ...]]:
    """The list with every input that has a value, and the catalogue files that were read."""
    columns = defaults(method, problems, index) | rows.columns
    files: tuple[Path, ...] = ()
    if any(method.inputs[name].catalogue for name in columns):
        from calcdoc.project.catalogues import fill

        # A catalogue may take a single value, as long as no load case changes it.
        constants = {n: one for n, one in singles.items() if len(one.values) == 1}
        constants = {n: one for n, one in constants.items() if not method.inputs[n].catalogue}
        columns, files = fill(method, constants | columns, catalogues, problems)
    names = [name for name, entry in method.inputs.items() if entry.index == index]
    whole = {name: _in_every_row(columns[name], rows.count) for name in names if name in columns}
    rows = replace(rows, columns=whole)
    _check_ranges(method, rows, singles, problems)
    return rows, files


def _in_every_row(column: Given, count: int) -> Given:
    if len(column.values) == count:
        return column
    return replace(column, values=column.values.repeat(count), typed=[column.typed[0]] * count)


def _check_ranges(
    method: Method, rows: RowList, singles: dict[str, Given], problems: Problems
) -> None:
    values = {name: given.values for name, given in singles.items()}
    values |= {name: column.values[:, None] for name, column in rows.columns.items()}
    for name, column in rows.columns.items():
        entry, complaints = method.inputs[name], []
        if entry.whole:
            complaints.append(
                (column.values % 1 > 0, "is not a whole number", "Give a whole number.")
            )
        if entry.range and values.keys() >= {*names_in([entry.range])}:
            outside = outside_range(method, entry.range, values)
            in_rows = np.asarray(np.atleast_2d(outside).any(axis=-1))
            complaints.append(
                (in_rows, "is out of range", f"The method needs {to_text(entry.range)}.")
            )
        for faulty, cause, remedy in complaints:
            for row in np.flatnonzero(faulty)[:_MOST_ROWS_NAMED].tolist():
                place = column.place
                if rows.table and place.file == rows.table.path:
                    place = Place(place.file, rows.lines[row], place.column)
                problems.add(
                    f"{name} = {column.typed[row]} {cause} in row {row + 1}", remedy, place
                )
