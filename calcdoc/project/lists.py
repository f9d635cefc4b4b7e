"""Reads the inputs that are lists: each by itself, as rows, or from a file."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, Problems, quoted, suggestion
from calcdoc.method.entries import Index, Input
from calcdoc.method.model import Method
from calcdoc.project.model import Given, Notice, RowList
from calcdoc.project.values import read_value, value_and_source
from calcdoc.reading import Fields, MappingNode, Node, ScalarNode, SequenceNode
from calcdoc.units import PURE

Stated = dict[str, tuple[Node, Place]]  # what a project writes under some keys of `inputs`


def list_keys(method: Method) -> set[str]:
    """The keys under `inputs` that give a list."""
    columns = (name for name, entry in method.inputs.items() if entry.index)
    return {*columns, *(index.rows for index in method.lists.values() if index.rows)}


def refuse_cut_numbers(node: Node) -> None:
    """Refuse a list in which a decimal or thousands comma has made two rows of one number."""
    if isinstance(node, SequenceNode) and node.cut_number:
        raise CalcdocError(
            f"{quoted(node.cut_number)} would be read as two rows",
            "Write one number without a comma, or put a space behind the comma between two.",
        )


class ListReader(Struct, frozen=True):
    """The reader of the inputs that share `index`."""

    method: Method
    index: Index
    folder: Path
    problems: Problems

    @property
    def _entries(self) -> dict[str, Input]:
        return {
            n: entry for n, entry in self.method.inputs.items() if entry.index == self.index.name
        }

    def read(self, stated: Stated) -> RowList | None:
        """The list. None if the project gives none, or one that cannot be read."""
        rows = None
        if self.index.rows in stated:
            node, place = stated[self.index.rows]
            with self.problems.catching(place, self.index.rows):
                rows = self._rows(node)
        for name in self._entries:
            if name not in stated:
                continue
            node, place = stated[name]
            with self.problems.catching(place, name):
                rows = self._joined(rows, name, self._column(name, node))
        return rows

    def _joined(self, rows: RowList | None, name: str, column: Given) -> RowList:
        count = len(column.values)
        if rows is None:
            return RowList(count, (), {name: column})
        if name in rows.columns:
            raise CalcdocError(f"'{self.index.rows}' gives it too", "Keep one of the two.")
        if count != rows.count:
            raise CalcdocError(
                f"the list has a length of {count}, but {next(iter(rows.columns))} of {rows.count}",
                f"Give each a value for every {self.index.title.lower()}.",
            )
        return replace(rows, columns=rows.columns | {name: column})

    def _column(self, name: str, node: Node) -> Given:
        source = ""
        if isinstance(node, MappingNode):
            fields = Fields(node, ("value", "source"), self.problems, name)
            node, source = fields.nodes.get("value", ScalarNode(node.place)), fields.text("source")
        if not isinstance(node, SequenceNode) and not node.is_empty:
            remedy = f"Write it in square brackets, like {name}: [{node.as_text()}]."
            raise CalcdocError("this input is a list, with a value for each row", remedy)
        refuse_cut_numbers(node)
        _require_length(len(node.as_list()))
        return self._given(name, node.as_list(), node.place, source)

    def _given(
        self, name: str, cells: Sequence[Node | None], place: Place, source: str = ""
    ) -> Given:
        """One input's values from its cells. A cell that is None is left out, and so undefined."""
        faults, read, sources = Problems(), [], [source]
        for row, cell in enumerate(cells, 1):
            if cell is None:
                read.append((np.nan, ""))
                continue
            with faults.catching(cell.place, f"{name}, row {row}"):
                text, own_source = value_and_source(name, cell, faults)
                read.append(read_value(self.method, name, text))
                if own_source:
                    sources.append(f"{own_source} (row {row})")
        faults.raise_any()
        values, typed = zip(*read, strict=True)
        return Given(np.array(values), typed, "typed", place, "; ".join(filter(None, sources)))

    def _rows(self, node: Node) -> RowList:
        is_file = isinstance(node, MappingNode) and isinstance(node.entries.get("file"), ScalarNode)
        if is_file or (isinstance(node, ScalarNode) and not node.is_empty):
            return self._from_file(node)
        names = tuple(node.entries) if isinstance(node, MappingNode) else ()
        listed = list(node.entries.values()) if isinstance(node, MappingNode) else node.as_list()
        _require_length(len(listed))
        rows = [row.as_mapping() for row in listed]
        columns = {}
        for name in self._columns_in(rows):
            columns[name] = self._given(name, [*self._cells(name, rows)], node.place)
        return RowList(len(rows), names, columns)

    def _columns_in(self, rows: list[MappingNode]) -> list[str]:
        entries, named = self._entries, set()
        for row in rows:
            for name, _, place in row.items():
                if name not in entries:
                    cause = f"{quoted(name)} is not an input of a row of '{self.index.rows}'"
                    raise CalcdocError(cause, suggestion(name, entries), place)
                named.add(name)
        if not named:
            raise CalcdocError("its rows are empty", f"Give each its {', '.join(entries)}.")
        return [name for name in entries if name in named]

    def _cells(self, name: str, rows: list[MappingNode]) -> Iterator[Node | None]:
        entry = self._entries[name]
        is_filled = any(name in other.fills for other in self._entries.values())
        for number, row in enumerate(rows, 1):
            if name in row.entries:
                yield row.entries[name]
            elif entry.default is not None and not is_filled:
                yield ScalarNode(row.place, entry.default)
            elif entry.optional and not is_filled and not entry.catalogue:
                yield None
            else:
                cause = f"row {number} of '{self.index.rows}' has no {name}, though another has"
                raise row.refusal(cause, "Give it in every row.")

    def _from_file(self, node: Node) -> RowList:
        """The list in a file, read as a load table with a case for each row.

        For that, the method is given the list's inputs as single ones, and made-up inputs of text
        for a column that names the rows.
        """
        from calcdoc.project.loads.table import read_table

        labels = dict.fromkeys(("name", self.index.title))
        texts = {
            label: Input(name=label, title=label, symbol=label, place=node.place, catalogue=label)
            for label in labels
            if label not in self._entries
        }
        one_row = replace(
            self.method,
            definitions={n: replace(e, index="") for n, e in (self._entries | texts).items()},
            kinds=self.method.kinds | dict.fromkeys(texts, PURE),
        )
        faults = Problems()
        with faults.catching(node.place):
            read = read_table(node, one_row, self.folder, faults, (), texts)
        _raise_for_rows(faults, self.index.rows)
        assert read
        _require_length(len(read.names))
        columns = {
            n: replace(one, origin="typed") for n, one in read.inputs.items() if n not in texts
        }
        if not columns:
            raise CalcdocError("no column gives an input", f"Head one {', '.join(self._entries)}.")
        names = next(
            (read.inputs[label].typed for label in texts if label in read.inputs), read.names
        )
        is_numbered = list(names) == [str(number) for number in range(1, len(names) + 1)]
        notices = tuple(
            Notice(f"{one.name} in {self.index.rows}", _reworded(one.text, self.index.rows))
            for one in read.notices
        )
        return RowList(
            len(names), () if is_numbered else names, columns, read.table, read.lines, notices
        )


def _reworded(text: str, key: str) -> str:
    """A sentence about a load table, for the list under `key`."""
    text = text.replace("load case", "row").replace("load table", "table")
    return text.replace("'loads: {", f"'{key}: {{").replace("'loads'", f"'{key}'")


def _raise_for_rows(faults: Problems, key: str) -> None:
    """Raise the faults of a load table, worded for a list."""

    try:
        faults.raise_any()
    except CalcdocError as error:
        raise CalcdocError.of(
            dataclasses.replace(
                problem, cause=_reworded(problem.cause, key), remedy=_reworded(problem.remedy, key)
            )
            for problem in error.problems
        ) from None


def _require_length(count: int) -> None:
    if not count:
        raise CalcdocError("the list is empty", "Give it a row, or leave it out if it is optional.")
    if count > bounds.INDEX_RANGE:
        raise CalcdocError(f"the list has {count} rows", f"The limit is {bounds.INDEX_RANGE}.")
