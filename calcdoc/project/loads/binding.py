"""Gives every column of a load table its job. A column with none is refused, never passed over:
it may be a misspelt input, which would otherwise stay at its default."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from msgspec import Struct

from calcdoc.errors import CalcdocError, Problem, Problems, first_few, nearest, quoted
from calcdoc.method.model import Method
from calcdoc.project.loads.header import (
    Header,
    LoadColumn,
    fits,
    in_yaml,
    is_unit,
    listed,
    loosely,
    unit_of,
)
from calcdoc.project.loads.options import ColumnMapping, LoadOptions, RowFilter
from calcdoc.project.loads.patterns import DistinctCells
from calcdoc.project.values import require_input
from calcdoc.reading import ScalarNode
from calcdoc.reading.tables import Grid, column_letter
from calcdoc.units import Dimension, Unit, parse_unit

CASE_HEADINGS = ("case", "load case", "output case", "combination", "load combination")
REMARK_HEADINGS = re.compile("(remark|comment|note|description)s?")
_MOST_NAMED = 12


class BoundInput(Struct, frozen=True):
    """An input, and the columns that it is read from."""

    mapping: ColumnMapping
    columns: tuple[LoadColumn, ...]
    numeric: bool


@dataclass(slots=True)
class Binding:
    """The job of every column of a load table."""

    support: list[LoadColumn] = field(default_factory=list)
    case: list[LoadColumn] = field(default_factory=list)
    inputs: dict[str, BoundInput] = field(default_factory=dict)
    filters: list[tuple[LoadColumn, RowFilter]] = field(default_factory=list)
    fill_down: list[LoadColumn] = field(default_factory=list)
    ignored: list[LoadColumn] = field(default_factory=list)

    def value_columns(self) -> list[LoadColumn]:
        """The columns whose cells are values of an input."""
        return [c for s in self.inputs.values() if not s.mapping.values for c in s.columns]

    def label_columns(self) -> list[LoadColumn]:
        """The columns whose cells name a case, or choose a row."""
        choosing = [c for s in self.inputs.values() if s.mapping.values for c in s.columns]
        return [*self.support, *self.case, *(column for column, _ in self.filters), *choosing]

    def numeric_columns(self) -> list[LoadColumn]:
        numeric = (source for source in self.inputs.values() if source.numeric)
        return list(dict.fromkeys(column for source in numeric for column in source.columns))


class Binder:
    """The maker of a `Binding`, from a table's header and the project's options."""

    def __init__(
        self, grid: Grid, header: Header, method: Method, problems: Problems, typed: Collection[str]
    ) -> None:
        self._taken = {*typed, *(n for name in typed for n in method.inputs[name].fills)}
        self._grid = grid
        self._header = header
        self._method = method
        self._problems = problems
        self._binding = Binding()
        self._symbols: dict[str, list[str]] = {}
        for name in method.definitions:
            self._symbols.setdefault(loosely(name), []).append(name)

    def bind(self, options: LoadOptions) -> Binding:
        binding = self._binding
        before = len(self._problems)
        binding.case = self._find(options.case)
        binding.support = self._find(options.support)
        patterns = [n for n in options.ignore if "*" in n.text and not self._header.named(n.text)]
        binding.ignored = self._find(name for name in options.ignore if name not in patterns)
        covered = self._covered(patterns)
        binding.fill_down = self._find(options.fill_down)
        for row_filter in options.filters:
            binding.filters += [(column, row_filter) for column in self._find([row_filter.column])]
        for mapping in options.mappings:
            self._add_source(mapping, self._find(mapping.columns))
        if not options.case:
            binding.case = self._case_column()

        self._bind_the_rest(covered, options)
        self._refuse_filled_loads(options)
        if not binding.inputs and len(self._problems) == before:
            self._problems.add(
                "no column gives an input",
                "Head a column with an input's name, or map one under 'columns'.",
                self._grid.place(self._header.line),
            )
        return binding

    def _bind_the_rest(self, covered: set[LoadColumn], options: LoadOptions) -> None:
        """Read by its heading each column that the options do not settle, or refuse it."""
        binding = self._binding
        mapped = {column.index for column in binding.value_columns()}
        settled = mapped | {column.index for column in binding.ignored if column.part is None}
        labels = {column.index for column in binding.label_columns()}
        unknown, doubts = [], {}
        for column in self._header.columns:
            if column.index in settled:
                continue
            try:
                has_job = self._read_by_name(column, column.index in labels, column in covered)
            except CalcdocError as error:
                doubts[column] = error.problems[0]
                continue
            if has_job:
                continue
            if column in covered:
                binding.ignored.append(column)
            else:
                unknown.append(column)
        self._refuse_spare(unknown, doubts, options)
        binding.ignored = [c for c in binding.ignored if c.index not in mapped | labels]

    def _find(self, names: Iterable[ScalarNode]) -> list[LoadColumn]:
        found: list[LoadColumn] = []
        for name in names:
            with self._problems.catching():
                column = self._header.find(name)
                if column in found:
                    raise name.refusal(f"{quoted(name.text)} is listed twice", "Check the names.")
                found.append(column)
        return found

    def _covered(self, patterns: list[ScalarNode]) -> set[LoadColumn]:
        """The columns that patterns such as * match. A cell under no heading is never meant."""
        headed = [column for column in self._header.columns if column.heading != column.lettered]
        headings = DistinctCells(column.heading for column in headed)
        found: set[str] = set()
        for pattern in patterns:
            if not (matching := headings.matching(pattern.text)):
                cause = f"no heading of the load table matches {quoted(pattern.text)}"
                self._problems.add(cause, f"It has: {listed(headed)}.", pattern.place)
            found |= matching
        return {column for column in headed if column.heading in found}

    def _add_source(self, mapping: ColumnMapping, columns: list[LoadColumn]) -> None:
        entry = self._method.inputs[mapping.input]
        numeric = isinstance(self._method.kinds[mapping.input], Dimension) and not entry.catalogue
        if not numeric and (mapping.resultant or mapping.factor != 1 or mapping.unit):
            self._problems.add(
                f"{mapping.input} is not a number, and takes no sign, factor, unit or resultant",
                "Give the name of its column alone.",
                mapping.columns[0].place,
            )
        self._binding.inputs[mapping.input] = BoundInput(
            mapping, tuple(columns), numeric and not mapping.values
        )

    def _case_column(self) -> list[LoadColumn]:
        taken = self._binding.value_columns() + self._binding.ignored + self._binding.support
        for heading in (h for h in CASE_HEADINGS if loosely(h) not in self._symbols):
            for column in (*self._header.columns, *self._header.parts()):
                if column not in taken and loosely(column.name) == loosely(heading):
                    return [column]
        return []

    def _read_by_name(self, column: LoadColumn, is_label: bool, covered: bool) -> bool:
        """Read a column that is headed by an input. False if it has no job at all.

        One that is `covered` by a pattern under `ignore` is read only where nothing is in doubt.
        """
        spelled, names = self._meant_by(column, is_label)
        if not names and not is_label and REMARK_HEADINGS.fullmatch(loosely(column.heading)):
            self._binding.ignored.append(column)
            return True
        if not names or (is_label and not any(name in self._method.inputs for name in names)):
            return is_label
        if covered and not is_label and self._is_doubtful(spelled, names):
            return False
        if len(names) > 1:
            raise CalcdocError(
                f"{quoted(column.name)} may mean {' or '.join(names)}", "Spell it exactly."
            )
        name, alike = names[0], self._symbols[loosely(spelled)]
        if name not in self._method.inputs:
            self._refuse_derived(name, [other for other in alike if other in self._method.inputs])
        if other := self._binding.inputs.get(name):
            if column in other.columns:
                return True
            letters = " and ".join(column_letter(c.index) for c in (*other.columns, column))
            raise CalcdocError(f"{name} is given twice, in columns {letters}", "Remove one.")
        self._refuse_other_capitals(column, name, alike)
        if name != spelled and name in self._taken:
            raise CalcdocError(
                f"{quoted(column.name)} is spelled much like {name}, which the project gives",
                f"If it is meant as {name}, map it under 'columns'.",
            )
        self._add_source(ColumnMapping(name, ()), [column])
        return True

    def _meant_by(self, column: LoadColumn, is_label: bool) -> tuple[str, list[str]]:
        """The symbol in the heading, and those of the method that it may stand for."""
        if column.name in self._method.definitions:
            return column.name, [column.name]
        readings: list[tuple[str, Unit | None]] = [
            (column.name, unit_of(column, self._grid, self._header))
        ]
        if not is_label:
            readings += column.trailing_units()
        for spelled, unit in readings:
            alike = self._symbols.get(loosely(spelled), [])
            if unit:
                alike = [n for n in alike if fits(unit, self._method.definitions[n].unit)]
            if alike:
                return spelled, [spelled] if spelled in alike else alike
        return column.name, []

    def _is_doubtful(self, spelled: str, names: list[str]) -> bool:
        name = names[0]
        if len(names) > 1 or name not in self._method.inputs:
            return True
        mapped = name in self._binding.inputs and self._binding.inputs[name].mapping.columns
        return bool(mapped) or (name != spelled and name in self._taken)

    def _refuse_other_capitals(self, column: LoadColumn, name: str, alike: list[str]) -> None:
        """Refuse a heading such as 'n [kN]', where n is a count and N a force."""
        inputs = self._method.inputs
        found = parse_unit(column.unit or "").dimension if is_unit(column.unit) else None
        fitting = [n for n in alike if n in inputs and inputs[n].unit.dimension == found]
        if fitting and name not in fitting:
            raise CalcdocError(f"{name} is not {found}", f"Did you mean '{fitting[0]}'?")

    def _refuse_derived(self, name: str, inputs: list[str]) -> None:
        try:
            require_input(self._method, name)
        except CalcdocError as error:
            problem = error.problems[0]
            other = f"Did you mean '{inputs[0]}'?" if inputs else ""
            raise CalcdocError(problem.cause, f"{problem.remedy} {other}".strip()) from None

    def _refuse_spare(
        self, unknown: list[LoadColumn], doubts: dict[LoadColumn, Problem], options: LoadOptions
    ) -> None:
        """Refuse the columns without a job. Each message offers one `ignore` for them all."""
        if not (unknown or doubts):
            return
        grid, line = self._grid, self._header.line
        headless = [column for column in unknown if column.heading == column.lettered]
        headed = [column for column in unknown if column.heading != column.lettered]
        names = [name.text for name in options.ignore]
        names += ["*"] if len(headed) > _MOST_NAMED else map(self._header.spelling, headed)
        names += map(self._header.spelling, [*doubts, *headless])
        offer = f"'ignore: [{', '.join(map(in_yaml, names))}]'"
        for column, doubt in doubts.items():
            remedy = f"{doubt.remedy} Or leave it out with {offer}."
            self._problems.add(doubt.cause, remedy, grid.place(line, column.heading))
        way_out = (
            "Under 'loads: {file: ...}', name a column in 'support', 'case' or 'columns', "
            f"or leave it out with {offer}."
        )
        for column in headless[:_MOST_NAMED]:
            cells = zip(grid.lines, column.cells(grid), strict=True)
            at, cell = next((at, cell) for at, cell in cells if cell and at > line)
            commas = "A comma in a number or a name needs quotes around the cell. "
            self._problems.add(
                f"{quoted(cell)} stands under no heading",
                (commas if grid.delimiter == "," else "") + way_out,
                grid.place(at, column_letter(column.index)),
            )
        if headed:
            cause, hints = self._unknown_in_words(headed)
            place = grid.place(line, None if len(headed) > 1 else headed[0].heading)
            self._problems.add(cause, hints + way_out, place)

    def _unknown_in_words(self, columns: list[LoadColumn]) -> tuple[str, str]:
        """The cause, and the inputs that the columns may be slips for."""
        free = [name for name in self._method.inputs if name not in self._binding.inputs]
        hints = ""
        for column in columns[:_MOST_NAMED]:
            unit = unit_of(column, self._grid, self._header)
            known = [n for n in free if not unit or fits(unit, self._method.inputs[n].unit)]
            if not self._binding.case:
                known.append("case")
            if match := nearest(column.name, known) or nearest(column.name.split()[0], known):
                which = f" for {quoted(column.name)}" if len(columns) > 1 else ""
                hints += f"Did you mean '{match}'{which}? "
        names = first_few([quoted(column.name) for column in columns], _MOST_NAMED)
        fault = "are not inputs" if len(columns) > 1 else "is not an input"
        return f"{names} {fault} of the method", hints

    def _refuse_filled_loads(self, options: LoadOptions) -> None:
        numeric = {column.index for column in self._binding.numeric_columns()}
        for column in self._binding.fill_down:
            if column.index in numeric or column.part:
                self._problems.add(
                    f"{quoted(column.heading)} cannot be filled down",
                    "Fill down whole columns of names only. Each case must state its own numbers.",
                    options.fill_down[0].place,
                )
