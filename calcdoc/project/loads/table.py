"""Load cases from a table: its header, its rows, then its cells."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np

from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.method.files import relative_path
from calcdoc.method.model import Method
from calcdoc.project.composition import GivenRows, LoadComponent
from calcdoc.project.loads.binding import CASE_HEADINGS, Binder, Binding
from calcdoc.project.loads.body import cut_short, refuse_cases_in_title, shifted_rows, split_body
from calcdoc.project.loads.cells import CellReader
from calcdoc.project.loads.decimals import decimal_mark
from calcdoc.project.loads.header import ExpectedHeadings, find_header
from calcdoc.project.loads.ignored import ignored_forces
from calcdoc.project.loads.marks import envelope_rows, unfactored_rows
from calcdoc.project.loads.noise import largest_sizes, without_noise
from calcdoc.project.loads.options import LoadOptions, read_options
from calcdoc.project.loads.rows import (
    case_names,
    chosen_rows,
    filled_down,
    filters_in_words,
    joined_cells,
    support_names,
)
from calcdoc.project.model import CaseGroups, Given, Loads, LoadTable, MappedColumn
from calcdoc.reading import MappingNode, Node
from calcdoc.reading.tables import ALL_ROWS, Grid, GridNode, read_grid

TOTALS = ("total", "totals", "grand total", "sum", "summe", "somme", "suma", "σ", "∑")


def read_table(
    node: Node,
    method: Method,
    folder: Path,
    problems: Problems,
    typed: Collection[str],
    labels: Collection[str] = (),
) -> Loads | None:
    """A table's rows as cases, or None if it has none to read.

    `typed` are the project's inputs, and `labels` those inputs that only name a row.
    """
    before = len(problems)
    options = read_options(node, method, problems)
    vocabulary = ExpectedHeadings(
        [*method.definitions, *CASE_HEADINGS, *(name.text for name in options.columns_named())]
    )
    grid = _grid(node, options, folder, vocabulary)
    header = find_header(grid, vocabulary, options.header)
    binding = Binder(grid, header, method, problems, typed).bind(options)
    if options.header is None:
        refuse_cases_in_title(grid, header, binding, vocabulary, problems)

    body, units = split_body(grid, header, binding)
    if len(binding.filters) < len(options.filters):
        return None  # the faults of rows that were not meant would only mislead
    body, outside = filled_down(body, binding), grid.outside
    if len(body) and body.lines[0] < options.block.start:
        in_block = body.keeping([line in options.block for line in body.lines])
        body, outside = in_block, outside + len(body) - len(in_block)
    notices = shifted_rows(body, header, binding, problems)
    rows = chosen_rows(body, binding, problems)
    if not len(rows):
        if len(problems) == before:
            cause = "no row passes the filters" if len(body) else "there are no load cases"
            remedy = "Check 'where' and 'except'." if len(body) else "Add a row for each."
            problems.add(cause, remedy, grid.place(header.line))
        return None

    supports = support_names(rows, binding, problems)
    cases, names = case_names(rows, header, binding, supports, problems)
    _refuse_total(rows, [cases, supports], problems)
    decimal = options.decimal
    with problems.catching():
        decimal = decimal or decimal_mark(rows, body, binding.numeric_columns())
    reader = CellReader(rows, header.line, units, decimal, method, problems)
    read, components, zeroed = _values(reader, binding)
    _refuse_total(rows, [given.typed for given, column in read if column.input in labels], problems)
    pairs, unpaired = envelope_rows(rows, binding, supports, names, options.envelope)
    unfactored, modal = unfactored_rows(rows, body, binding)
    notices += [
        *cut_short(grid, binding, options.block[-1]),
        *ignored_forces(reader, binding, names, components),
        *unpaired,
    ]
    numbers = {support: number for number, support in enumerate(dict.fromkeys(supports))}
    others = dict.fromkeys(joined_cells(body, binding.support, Problems()) if supports else ())
    table = LoadTable(
        path=grid.path,
        file=options.file,
        sheet=grid.sheet,
        columns=tuple(column for _, column in read),
        ignored=tuple(column.heading for column in binding.ignored),
        filters=filters_in_words(binding),
        rows_left_out=len(body) - len(rows),
        rows_read=len(body),
        block=None if options.block == ALL_ROWS else (body.lines[0], body.lines[-1], outside),
        supports_left_out=tuple(name for name in others if name and name not in numbers),
        noise=zeroed,
    )
    groups = None
    if supports:
        groups = CaseGroups(np.array([numbers[name] for name in supports]), np.arange(len(rows)))
    return Loads(
        names,
        {column.input: given for given, column in read},
        rows.lines,
        table,
        groups,
        tuple(notices),
        supports=tuple(numbers),
        rows=GivenRows(cases, components, pairs, options.envelope, unfactored, modal),
    )


def _values(
    reader: CellReader, binding: Binding
) -> tuple[list[tuple[Given, MappedColumn]], tuple[LoadComponent, ...], int]:
    """The inputs, the columns of numbers behind them, and how many of those were mere noise."""
    units = {name: entry.unit for name, entry in reader.method.inputs.items()}
    found = {
        name: columns
        for name, source in binding.inputs.items()
        if (columns := reader.columns(source))
    }
    # A strength has the dimension of a pressure, but is no solver's work.
    loads = {name for name, entry in reader.method.inputs.items() if entry.load} or units.keys()
    largest = largest_sizes((units[n], c.values) for n in found if n in loads for c in found[n])
    read, components, zeroed = [], [], 0
    for name, columns in found.items():
        source = binding.inputs[name]
        if source.numeric:
            sizes = largest if name in loads else {}
            cleaned = [without_noise(column, units[name], sizes) for column in columns]
            zeroed += sum(count for _, count in cleaned)
            columns = [column for column, _ in cleaned]
            mapping = source.mapping
            components += [
                LoadComponent(
                    name, column.bare_name, own.values, own.typed, mapping.factor, mapping.resultant
                )
                for column, own in zip(source.columns, columns, strict=True)
            ]
        read.append(reader.given(source, columns))
    return read, tuple(components), zeroed


def _refuse_total(rows: Grid, labels: Sequence[Sequence[str]], problems: Problems) -> None:
    for names in labels:
        if len(names) > 2 and names[-1].casefold().strip(" :") in TOTALS:
            problems.add(
                f"the last row, {quoted(names[-1])}, looks like a total and not a load case",
                "Leave it out with 'except', or give the case another name.",
                rows.place(rows.lines[-1]),
            )


def _grid(node: Node, options: LoadOptions, folder: Path, vocabulary: ExpectedHeadings) -> Grid:
    given = node.entries["file"] if isinstance(node, MappingNode) else node
    if isinstance(given, GridNode) and given.grid is not None:
        if options.sheet or options.encoding or options.block != ALL_ROWS:
            cause = "a DataFrame has no sheets, encoding or rows of a file"
            raise node.refusal(cause, "Remove those keys, and select its rows with pandas.")
        if not len(given.grid):
            raise node.refusal("this table is empty", "Add columns and load cases.")
        return given.grid
    path = relative_path(folder, options.file)
    if not path.exists():
        neighbours = sorted(other.name for other in path.parent.glob("*.*"))
        raise node.refusal(
            f"there is no load table {quoted(options.file)}",
            suggestion(path.name, neighbours, "Give its path from the project file's folder."),
        )
    block = options.block
    if options.header and options.header < block.start:
        block = range(options.header, block.stop)
    grid = read_grid(path, vocabulary.rating, options.sheet, options.encoding, block)
    if not len(grid):
        remedy = "Add a header and load cases." if block == ALL_ROWS else "Check 'first_row'."
        raise CalcdocError("this table is empty", remedy, grid.place())
    return grid
