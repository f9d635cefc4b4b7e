"""Chooses the rows of a load table, and names their cases."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import count

from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.project.loads.binding import Binding
from calcdoc.project.loads.faults import Fault, report_faults
from calcdoc.project.loads.header import Header, LoadColumn
from calcdoc.project.loads.options import RowFilter
from calcdoc.project.loads.patterns import DistinctCells
from calcdoc.reading.tables import Grid, UnusableCell

_FILL_DOWN = "If it repeats the cell above, list the column under 'fill_down'."


def filled_down(grid: Grid, binding: Binding) -> Grid:
    columns = list(grid.columns)
    for column in binding.fill_down:
        above = ""  # the last cell that was not empty
        columns[column.index] = [(above := cell or above) for cell in columns[column.index]]
    return replace(grid, columns=columns)


def chosen_rows(grid: Grid, binding: Binding, problems: Problems) -> Grid:
    """The rows that pass every filter. One that a filter cannot judge is refused, not dropped."""
    if not binding.filters:
        return grid
    kept = [True] * len(grid)
    for column, row_filter in binding.filters:
        cells = column.cells(grid)
        matching = _matching(cells, column, row_filter, problems)
        kept = [
            keep and ((cell in matching) == row_filter.keeps or _is_unknown(cell, row_filter))
            for keep, cell in zip(kept, cells, strict=True)
        ]
    grid = grid.keeping(kept)
    for column, row_filter in binding.filters:
        report_faults(_unjudged(column.cells(grid), row_filter), grid, column, problems)
    return grid


def filters_in_words(binding: Binding) -> tuple[str, ...]:
    words = []
    for column, row_filter in binding.filters:
        values = " or ".join(value.text or "empty" for value in row_filter.values)
        name = f"{column.heading} (filled down)" if column in binding.fill_down else column.heading
        words.append(f"{name} is {'' if row_filter.keeps else 'not '}{values}")
    return tuple(words)


def _matching(
    cells: list[str], column: LoadColumn, row_filter: RowFilter, problems: Problems
) -> set[str]:
    distinct = DistinctCells(cells)
    matching = set()
    for value in row_filter.values:
        found = distinct.matching(value.text)
        if value.text and not found:
            problems.add(
                f"no row of the load table has {quoted(value.text)} under {column.heading}",
                suggestion(value.text, [cell[:60] for cell in dict.fromkeys(cells) if cell][:1000]),
                value.place,
            )
        matching |= found
    return matching


def _is_unknown(cell: str, row_filter: RowFilter) -> bool:
    if cell:
        return isinstance(cell, UnusableCell)
    return row_filter.keeps and all(value.text for value in row_filter.values)


def _unjudged(cells: list[str], row_filter: RowFilter) -> Iterator[Fault]:
    empty = CalcdocError(
        "this cell is empty, so 'where' cannot tell whether its row is meant",
        f"{_FILL_DOWN} Else add \"\" to the values under 'where' or under 'except'.",
    )
    for position, cell in enumerate(cells):
        if _is_unknown(cell, row_filter):
            yield position, cell.refusal() if isinstance(cell, UnusableCell) else empty


def joined_cells(grid: Grid, columns: list[LoadColumn], problems: Problems) -> list[str]:
    """For each row, its cells in `columns` as typed, and joined by a space."""
    by_column = [column.cells(grid) for column in columns]
    names = by_column[0]
    if len(by_column) > 1:
        names = [" ".join(filter(None, cells)) for cells in zip(*by_column, strict=True)]
    for column, cells in zip(columns, by_column, strict=True):
        if set(map(type, cells)) != {str}:
            faults = ((i, c.refusal()) for i, c in enumerate(cells) if isinstance(c, UnusableCell))
            report_faults(faults, grid, column, problems)
            names = list(map(str, names))
    return names


def support_names(grid: Grid, binding: Binding, problems: Problems) -> list[str]:
    """The support of each row. Empty where the project names no such column."""
    if not binding.support:
        return []
    names = joined_cells(grid, binding.support, problems)
    if not all(names):
        error = CalcdocError("this row names no support", f"Give it one. {_FILL_DOWN}")
        faults = ((position, error) for position, name in enumerate(names) if not name)
        report_faults(faults, grid, binding.support[0], problems)
    return names


def case_names(
    grid: Grid, header: Header, binding: Binding, supports: list[str], problems: Problems
) -> tuple[list[str], list[str]]:
    """The rows' names without their support, and with it. Without a column, they count from 1."""
    if binding.case:
        cases = joined_cells(grid, binding.case, problems)
    else:
        counters: defaultdict[str, Iterator[int]] = defaultdict(lambda: count(1))
        cases = [str(next(counters[support])) for support in supports or [""] * len(grid)]
    names = cases
    if supports:
        names = [
            case and f"{support} {case}" for support, case in zip(supports, cases, strict=True)
        ]
    if all(supports) and (len(set(names)) < len(names) or not all(names)):
        column = [*binding.case, *binding.support][0]
        report_faults(_bad_names(names, grid, header, binding), grid, column, problems)
    return cases, names


def _bad_names(names: list[str], grid: Grid, header: Header, binding: Binding) -> Iterator[Fault]:
    numeric = {column.index for column in binding.numeric_columns()}
    labels = [c for c in (*header.parts(), *header.columns) if c.index not in numeric]
    first: dict[str, int] = {}
    for position, name in enumerate(names):
        if not name:
            yield position, CalcdocError("this case has no name", f"Give it one. {_FILL_DOWN}")
        elif (earlier := first.setdefault(name, position)) != position:
            pair = replace(grid, columns=[[c[earlier], c[position]] for c in grid.columns])
            remedy = "Give each case a name of its own."
            if other := next((c for c in labels if len(set(c.cells(pair))) > 1), None):
                remedy = (
                    f"They differ in {other.heading}: under 'loads', "
                    "choose rows by it with 'where', or name it under 'support' or 'case'."
                )
            rows = f"{grid.lines[earlier]} and {grid.lines[position]}"
            yield position, CalcdocError(f"rows {rows} are both named {quoted(name)}", remedy)
