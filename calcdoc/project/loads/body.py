"""Parts the rows of load cases from the title, the row of units and repeats of the header."""

from __future__ import annotations

import re
from collections.abc import Iterator

from calcdoc.errors import Problems, quoted
from calcdoc.project.loads.binding import REMARK_HEADINGS, Binding
from calcdoc.project.loads.header import NUMBER, ExpectedHeadings, Header, is_unit, loosely, unit_in
from calcdoc.project.model import Notice
from calcdoc.reading.tables import Grid, UnusableCell

_QUANTITY = re.compile(r"(?!1 ?/ ?[^\W\d])[-+−–]?\s?[.,]?[0-9]")  # starts as a number; 1/K does not


def refuse_cases_in_title(
    grid: Grid, header: Header, binding: Binding, vocabulary: ExpectedHeadings, problems: Problems
) -> None:
    """Refuse a row above the header that looks like a load case, as it would be passed over."""
    headed = False
    for position in range(header.position):
        row = grid.row(position)
        numbers = [_QUANTITY.match(row[column.index]) for column in binding.numeric_columns()]
        if any(numbers) and (headed or all(numbers)):
            problems.add(
                f"this row looks like a load case, but the header is on row {header.line}",
                "Keep one table to a file or sheet, or choose one by 'first_row' and 'last_row'. "
                f"If this row is a title, write 'header: {header.line}' under 'loads'.",
                grid.place(grid.lines[position]),
            )
            return
        headed = headed or (vocabulary.rating(row) > 0 and not any(map(NUMBER.fullmatch, row)))


def split_body(grid: Grid, header: Header, binding: Binding) -> tuple[Grid, dict[int, str]]:
    """The rows of load cases; and by column, the units that stand in a row of their own."""
    heads = [grid.row(header.position)]
    units = {}
    if header.position + 1 < len(grid):
        row = grid.row(header.position + 1)
        if _is_unit_row(row, binding):
            heads.append(row)
            units = {index: unit_in(cell) for index, cell in enumerate(row) if cell}
    body = grid.after(header.position + len(heads))
    mark = next(index for index, cell in enumerate(heads[0]) if cell)
    if heads[0][mark] in body.columns[mark]:
        body = body.keeping([list(row) not in heads for row in zip(*body.columns, strict=True)])
    return body, units


def _is_unit_row(row: list[str], binding: Binding) -> bool:
    """Whether the row holds units.

    It has no number, and no name of a case. It shows a unit, if only a misspelt one. A column that
    names the cases may have a unit too, such as a station or a time.
    """
    cells = [row[column.index] for column in binding.numeric_columns()]
    names = [unit_in(row[column.index]) for column in (*binding.support, *binding.case)]
    if any(_QUANTITY.match(cell) or isinstance(cell, UnusableCell) for cell in cells):
        return False
    if len(cells) > 1 and all(is_unit(unit_in(cell)) for cell in cells):
        return True
    if names:
        blank = ("", "-", "unit", "units")
        return any(cells) and all(name.lower() in blank or is_unit(name) for name in names)
    # A bare dash may stand for a missing value, but [-] and Unitless can only be units.
    return any(is_unit(unit_in(cell)) or (unit_in(cell) == "-" and cell != "-") for cell in cells)


def shifted_rows(body: Grid, header: Header, binding: Binding, problems: Problems) -> list[Notice]:
    """Finds rows in which a stray separator, as in 385,5, pushed a value into a spare column.

    One that is longer than the header is refused. One that may only have a remark draws a warning.
    """
    last = max((column.index for column in binding.value_columns()), default=len(body.columns))
    if not body.cell_counts or last + 1 >= len(body.columns) or not len(body):
        return []
    counts = [body.cell_counts[line - 1] for line in body.lines]
    fewest, headed = min(counts), body.cell_counts[header.line - 1]
    spare = next((column for column in header.columns if column.index == last + 1), None)
    if spare is None or spare.heading == spare.lettered:
        return []
    is_remark = bool(REMARK_HEADINGS.fullmatch(loosely(spare.heading)))
    if max(counts) == fewest and not is_remark:
        return []
    is_number = any(column.index == last for column in binding.numeric_columns())
    notices = []
    for line, count, cell in zip(body.lines, counts, body.columns[spare.index], strict=True):
        if not (_QUANTITY.match(cell) if is_number else cell):
            continue
        if count > headed and (count > fewest or NUMBER.fullmatch(cell)):
            problems.add(
                f"this row has {count} cells, and is longer than the header"
                + (" and than other rows" if count > fewest else ""),
                f"A {quoted(body.delimiter)} in a number or a name shifts the values after it. "
                "Write a decimal point, put the cell in quotes, or remove the spare separator.",
                body.place(line),
            )
        elif is_remark and count > fewest and body.delimiter == "," and NUMBER.fullmatch(cell):
            text = (
                f"Row {line} of the load table has the bare number {cell} under {spare.heading}. "
                "A decimal comma in that row would have shifted its loads."
            )
            notices.append(Notice("shifted row", text))
    return notices[:1]


def cut_short(grid: Grid, binding: Binding, last_row: int) -> Iterator[Notice]:
    """A warning if the table goes on below its `last_row`, as after a new and longer export."""
    cells = [
        "".join(grid.following[column.index : column.index + 1])
        for column in binding.numeric_columns()
    ]
    if cells and all(map(_QUANTITY.match, cells)):
        yield Notice(
            "last row",
            f"The load table is read up to row {last_row}, "
            "but the next row looks like a load case too. It is not judged.",
        )
