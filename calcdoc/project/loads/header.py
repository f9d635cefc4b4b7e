"""Finds a table's header under its title, and the column that a name stands for."""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Iterable, Sequence

from msgspec import Struct

from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.reading import ScalarNode
from calcdoc.reading.tables import Grid, column_letter
from calcdoc.units import ONE, Unit, parse_unit

NUMBER = re.compile(r"[-+−–]?\s?[.,]?[0-9][0-9.,'’\s]*(?:[eE][-+−]?[0-9]+)?")
_OPENING = {")": "(", "]": "["}
_PLAIN_IN_YAML = re.compile(r"\w[\w ./()'’%°+-]*(?<! )")
_MOST_UNIT_WORDS = 3
_NO_UNIT = ("unitless", "text")  # as SAP2000 and ETABS write it
_LONGEST = 200


class LoadColumn(Struct, frozen=True):
    """A column of a load table.

    `name` is the heading without its `unit`; `spellings` are all that a project may call it. A
    column such as Node/Case is also one column for each `part`: its position, and of how many.
    """

    index: int
    heading: str
    name: str
    unit: str | None
    spellings: tuple[str, ...]
    part: tuple[int, int] | None = None

    @property
    def lettered(self) -> str:
        """Its name by position: column C. A column without a heading has this for one."""
        return f"column {column_letter(self.index)}"

    @property
    def bare_name(self) -> str:
        """The name without a unit of force that trails it: Fy of 'Fy kip'."""
        bare = (name for name, unit in self.trailing_units() if unit.dimension.powers[0] == 1)
        return next(bare, self.name)

    def trailing_units(self) -> list[tuple[str, Unit]]:
        """Each way to read the heading as a name and a unit without brackets, as in 'Fy kip'."""
        return [] if self.unit is not None else trailing_units(self.name)

    def cells(self, grid: Grid) -> list[str]:
        cells = grid.columns[self.index]
        if self.part is None:
            return cells
        position, count = self.part
        pieces = (cell.split("/", count - 1) for cell in cells)
        return [
            (piece[position].strip() if position < len(piece) else "")
            if type(cell) is str
            else cell
            for cell, piece in zip(cells, pieces, strict=True)
        ]


def loosely(text: str) -> str:
    """The same for spellings that differ only in capitals, spaces and underscores."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")
    return "".join(plain.replace("_", " ").split())


def split_heading(heading: str) -> tuple[str, str | None]:
    """The name, and the unit that follows it in the last round or square brackets."""
    heading = " ".join(heading[:_LONGEST].split())
    if opening := _OPENING.get(heading[-1:]):
        depth = 0
        for position in reversed(range(len(heading))):
            if heading[position] == heading[-1]:
                depth += 1
            elif heading[position] == opening:
                depth -= 1
            if not depth:
                return heading[:position].strip(), heading[position + 1 : -1].strip()
    return heading, None


def trailing_units(name: str) -> list[tuple[str, Unit]]:
    """Each way to split a name from a unit at its end, the longest unit first.

    One letter is no unit but a subscript, as in F_N and M_t.
    """
    found = []
    for gap in list(re.finditer(r"(?<=\S)[ _]", name))[-_MOST_UNIT_WORDS:]:
        text = name[gap.end() :].replace("_", " ")
        if sum(map(str.isalpha, text)) > 1 and is_unit(text):
            found.append((name[: gap.start()], parse_unit(text)))
    return found


def fits(unit: Unit, wanted: Unit) -> bool:
    return (unit.dimension, unit.is_angle) == (wanted.dimension, wanted.is_angle)


def is_unit(text: str | None) -> bool:
    try:
        return parse_unit(text or "") is not ONE
    except CalcdocError:
        return False


class ExpectedHeadings:
    """The headings that a load table may be expected to have."""

    def __init__(self, names: Iterable[str]) -> None:
        self._known = set(map(loosely, names))

    def __contains__(self, text: str) -> bool:
        return loosely(text) in self._known

    def rating(self, row: Sequence[str]) -> int:
        """How many of the expected headings the row holds."""
        found = {
            loosely(spelling)
            for cell in filter(None, row)
            for spelling in (
                cell[:_LONGEST],
                *split_heading(cell)[0].split("/"),
                *(name for name, _ in trailing_units(cell[:_LONGEST])),
            )
        }
        return len(found & self._known)


class Header(Struct, frozen=True):
    """The row of a load table that holds the headings.

    `position` counts the grid's rows from 0, and `line` is the number in the file.
    """

    position: int
    line: int
    columns: tuple[LoadColumn, ...]

    def parts(self) -> list[LoadColumn]:
        """A column for each part of a heading such as Node/Case."""
        parts = []
        for column in self.columns:
            names = [name.strip() for name in column.name.split("/")]
            if len(names) > 1:
                parts += [
                    LoadColumn(column.index, name, name, None, (name,), (position, len(names)))
                    for position, name in enumerate(names)
                ]
        return parts

    def named(self, name: str) -> list[LoadColumn]:
        """The columns of that name: spelled exactly, or else loosely, or else without a unit."""
        columns, loose = [*self.columns, *self.parts()], loosely(name)
        return (
            [column for column in columns if name in column.spellings]
            or [column for column in columns if loose in map(loosely, column.spellings)]
            or [c for c in columns if any(loosely(bare) == loose for bare, _ in c.trailing_units())]
        )

    def spelling(self, column: LoadColumn) -> str:
        """A name that finds this column and no other."""
        names = (name for name in (column.name, column.heading) if len(name) <= 60)
        return next((name for name in names if self.named(name) == [column]), column.lettered)

    def find(self, name: ScalarNode) -> LoadColumn:
        """The one column of that name."""
        columns, found = [*self.columns, *self.parts()], self.named(name.text)
        if len(found) > 1:
            letters = " or ".join(f"'{c.lettered}'" for c in found)
            raise name.refusal(
                f"the load table has several columns {quoted(name.text)}", f"Write {letters}."
            )
        if not found:
            listing = f"Its header, on row {self.line}, has: {listed(self.columns)}."
            raise name.refusal(
                f"the load table has no column {quoted(name.text)}",
                f"{suggestion(name.text, (c.name for c in columns), ' ')} {listing}".strip(),
            )
        return found[0]


def unit_in(cell: str) -> str:
    """The unit that a cell in a row of units states."""
    name, bracketed = split_heading(cell)
    if name.lower() in _NO_UNIT:
        return "-"
    return cell if name or bracketed is None else bracketed


def unit_of(column: LoadColumn, grid: Grid, header: Header) -> Unit | None:
    """The unit that the heading's brackets, the row of units or else the first cell shows."""
    below = "".join(grid.columns[column.index][header.position + 1 : header.position + 2])
    number = NUMBER.match(below)
    for text in (column.unit, below[number.end() :] if number else unit_in(below)):
        if text and is_unit(text):
            return parse_unit(text)
    return None


def listed(columns: Sequence[LoadColumn]) -> str:
    """The first names, for a message."""
    return ", ".join(in_yaml(column.name[:60]) for column in columns[:40])


def in_yaml(text: str) -> str:
    """`text` as it may stand in a YAML list or mapping."""
    return text if _PLAIN_IN_YAML.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def find_header(grid: Grid, vocabulary: ExpectedHeadings, line: int | None) -> Header:
    """The header on `line`; or else the first row that has the most known headings."""
    if line is None:
        position = _likeliest(grid, vocabulary)
    elif line in grid.lines:
        position = grid.lines.index(line)
    else:
        raise CalcdocError(
            f"the header cannot be on row {line}, which is empty", "Check 'header'.", grid.place()
        )
    row = grid.row(position)
    above = grid.row(position - 1) if position else []
    if not _is_upper_row(above, row, vocabulary):
        above = [""] * len(row)
    columns = []
    spanning = None  # the unit of an upper heading, which holds for the empty cells after it
    for index, (upper, own) in enumerate(zip(above, row, strict=True)):
        group, unit = split_heading(upper)
        inherited = (unit if is_unit(unit) else None) if upper else spanning
        spanning = inherited if group or not upper else None
        if own or any(grid.columns[index][position + 1 :]):
            columns.append(_column(index, own, group, inherited))
    return Header(position, grid.lines[position], tuple(columns))


def _likeliest(grid: Grid, vocabulary: ExpectedHeadings) -> int:
    rows = grid.first_rows()
    ratings = [vocabulary.rating(row) for row in rows]
    if any(ratings):
        return ratings.index(max(ratings))
    widths = [sum(map(bool, row)) for row in rows]
    position = widths.index(max(widths))
    if any(map(NUMBER.fullmatch, rows[position])):
        raise CalcdocError(
            "found no header that names an input",
            "Start the table with a row like 'case,M [kN*m],N [kN]', "
            "with commas, semicolons or tabs between the cells.",
            grid.place(grid.lines[position]),
        )
    return position


def _is_upper_row(above: list[str], row: list[str], vocabulary: ExpectedHeadings) -> bool:
    """Whether the row above belongs to the header, as in 'Forces [kN]' over 'PX' and 'PY'."""
    return sum(map(bool, above)) > 1 and any(
        is_unit(split_heading(upper)[1]) or (upper and own and f"{upper} {own}" in vocabulary)
        for upper, own in zip(above, row, strict=True)
    )


def _column(index: int, own: str, group: str, inherited: str | None) -> LoadColumn:
    lettered = f"column {column_letter(index)}"
    name, unit = split_heading(own)
    heading = " ".join(own[:_LONGEST].split()) or group or lettered
    joined = f"{group} {name}".strip()
    before_brackets = re.split(r" ?\(", name)[0] if unit else ""
    spellings = (heading, name or heading, joined or heading, before_brackets or heading, lettered)
    if group and inherited is None and unit is None:  # one heading over two rows: Node, No.
        heading = joined
    return LoadColumn(
        index, heading, name or heading, inherited if unit is None else unit, spellings
    )
