"""Turns the cells of a load table into the values of an input."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Context, Decimal
from fractions import Fraction
from functools import reduce

import numpy as np
from msgspec import Struct
from msgspec.structs import replace
from numpy.typing import NDArray

from calcdoc.errors import CalcdocError, Problems, quoted
from calcdoc.method.model import Method
from calcdoc.project.composition import LazyTexts
from calcdoc.project.loads.binding import BoundInput
from calcdoc.project.loads.faults import Fault, report_faults
from calcdoc.project.loads.header import NUMBER, LoadColumn, fits, is_unit
from calcdoc.project.loads.options import ColumnMapping
from calcdoc.project.loads.patterns import DistinctCells
from calcdoc.project.model import Given, MappedColumn
from calcdoc.project.values import read_value
from calcdoc.reading.tables import Grid, StoredNumber, UnusableCell
from calcdoc.units import ONE, PURE, Unit, parse_quantity, parse_unit, plain_number, require_fit
from calcdoc.units.numbers import refuse_if_ambiguous

_PLAIN = b"0123456789.+-eE\n"
_HUGE_EXPONENT = re.compile(r"e[-+]?[0-9]{3}")
_LEADING_DIGITS = re.compile(r"[-+−–]?\s?([0-9.,]+(?:[eE][-+]?[0-9]+)?)")
_EXACT = Context(prec=150)
_PRINTED_DIGITS = 6
_MOST_TYPED_DIGITS = 9


class ColumnValues(Struct, frozen=True):
    """One column. `unit` is None where each cell has its own."""

    values: NDArray[np.float64]
    typed: Sequence[str]
    unit: Unit | None = None


class CellReader(Struct, frozen=True):
    """The reader of a load table's numbers and words.

    `units` are those of the row of units. `decimal` is None if the table does not settle it.
    """

    grid: Grid
    header_line: int
    units: dict[int, str]
    decimal: str | None
    method: Method
    problems: Problems

    def columns(self, source: BoundInput) -> list[ColumnValues] | None:
        """The columns of one input. None if some cell or heading is refused."""
        columns = []
        for column in source.columns:
            with self.problems.catching(self.grid.place(self.header_line, column.heading)):
                columns.append(self._column(column, source))
        found = [column for column in columns if column]
        return found if found and len(found) == len(source.columns) else None

    def given(self, source: BoundInput, found: list[ColumnValues]) -> tuple[Given, MappedColumn]:
        mapping = source.mapping
        read, heading = found[0], " and ".join(column.heading for column in source.columns)
        unit = read.unit.text if read.unit else ""
        place = self.grid.place(self.header_line, heading)
        if mapping.resultant:
            values = resultant((column.values for column in found), mapping.factor)
            shown_in = read.unit or self.method.inputs[mapping.input].unit
            read = ColumnValues(values, computed_texts(values, shown_in))
            heading = f"resultant of {heading}" if len(found) > 1 else f"size of {heading}"
        if mapping.values:
            chosen = (f"{pattern} gives {text}" for pattern, (_, text) in mapping.values.items())
            heading += f" ({', '.join(chosen)})"
        given = Given(read.values, read.typed, "loads", place)
        return given, MappedColumn(heading, mapping.input, unit, f"{mapping.factor:f}")

    def _column(self, column: LoadColumn, source: BoundInput) -> ColumnValues | None:
        name, factor = source.mapping.input, source.mapping.factor
        if source.mapping.values:
            return self._chosen(column, source.mapping)
        if not source.numeric:
            return self._each(column, lambda cell: read_value(self.method, name, cell))
        wanted, cells = self.method.inputs[name].unit, column.cells(self.grid)
        stated = self._stated_unit(column, source.mapping.unit, wanted)
        if stated is not None:
            require_fit(stated, wanted, f"{name} in {quoted(stated.text or '-')}")
        elif wanted is ONE or all(map(NUMBER.fullmatch, filter(None, cells))):
            stated = self._implied_unit(name, wanted)
        if stated is not None and (read := self._at_once(cells, stated, factor)):
            return read
        if stated is None and (read := self._with_one_unit(cells, wanted, factor)):
            return read
        read = self._each(column, lambda cell: self._quantity(cell, stated, wanted, factor))
        return read and replace(read, unit=stated)

    def _chosen(self, column: LoadColumn, mapping: ColumnMapping) -> ColumnValues | None:
        cells = DistinctCells(column.cells(self.grid))
        matching = {pattern: cells.matching(pattern) for pattern in mapping.values}

        def choose(cell: str) -> tuple[float, str]:
            found = {mapping.values[pattern] for pattern in matching if cell in matching[pattern]}
            if len(found) != 1:
                raise CalcdocError(
                    f"{quoted(cell)} matches {'several' if found else 'none'} "
                    f"of the 'values' of {mapping.input}",
                    "Let it match just one, or leave its row out with 'except'.",
                )
            return found.pop()

        return self._each(column, choose)

    def _stated_unit(self, column: LoadColumn, mapped: Unit | None, wanted: Unit) -> Unit | None:
        """The unit that the mapping, the heading and the row of units agree on."""
        texts = [text for text in (column.unit, self.units.get(column.index)) if text is not None]
        if column.name not in self.method.inputs:
            texts += [unit.text for _, unit in column.trailing_units() if fits(unit, wanted)][:1]
        texts = [text for text in texts if text not in ("", "-")] or texts
        if mapped is not None:  # it settles a unit that the table spells in its own way
            texts = [mapped.text, *filter(is_unit, texts)]
        units = [parse_unit(text) for text in texts]
        for unit in units[1:]:
            if not _is_same(unit, units[0]):
                raise CalcdocError(
                    f"this column is said to be in {quoted(units[0].text)} "
                    f"and in {quoted(unit.text)}",
                    "State its unit once. Values are converted to the input's unit anyway.",
                )
        return units[0] if units else None

    @staticmethod
    def _implied_unit(name: str, wanted: Unit) -> Unit:
        if wanted.is_angle or wanted.dimension != PURE:
            raise CalcdocError(
                f"{name} has no unit",
                f"Put one in the heading, like '{name} [{wanted}]', "
                "or give the column's 'unit' under 'columns'.",
            )
        return wanted if wanted.is_ratio else ONE

    def _at_once(self, cells: list[str], unit: Unit, factor: Decimal) -> ColumnValues | None:
        """The fast way, for a column of plain numbers. None leaves the column to `_quantity`."""
        text = "\n".join(cells)
        is_stored = bool(self.grid.sheet) and set(map(type, cells)) == {StoredNumber}
        mark = "." if is_stored else self._mark
        if ("." in text and mark != ".") or (self.grid.sheet and not is_stored):
            return None
        plain = (text.replace(",", ".") if mark == "," else text).replace("−", "-")
        numbers = cells if plain == text else plain.split("\n")
        if (
            len(numbers) != len(cells)
            or plain.encode().translate(None, _PLAIN)
            or _HUGE_EXPONENT.search(plain.lower())
            or max(map(len, numbers)) > 30
        ):
            return None
        with suppress(ValueError, ArithmeticError):
            values = _scaled(unit, factor).all_to_base(numbers)
            typed = LazyTexts(
                len(cells), lambda i: _typed(plain_number(numbers[i], "."), factor, unit)
            )
            return ColumnValues(values, typed, unit)
        return None

    def _with_one_unit(
        self, cells: list[str], wanted: Unit, factor: Decimal
    ) -> ColumnValues | None:
        """The fast way, for plain numbers that are each followed by the same unit."""
        ending = cells[0].lstrip("0123456789.,+-−eE")
        text = "\n".join(cells) + "\n"
        if not is_unit(ending) or text.count(f"{ending}\n") != len(cells):
            return None
        with suppress(CalcdocError):
            unit = parse_quantity(f"1{ending}", wanted).unit
            numbers = text.replace(f"{ending}\n", "\n").split("\n")[:-1]
            if len(numbers) == len(cells) and (read := self._at_once(numbers, unit, factor)):
                return replace(read, unit=None)
        return None

    @property
    def _mark(self) -> str | None:
        """The decimal mark, if a number with a point needs no second look."""
        return self.decimal or ("." if self.grid.delimiter == "," else None)

    def _quantity(
        self, cell: str, stated: Unit | None, wanted: Unit, factor: Decimal
    ) -> tuple[float, str]:
        decimal = "." if isinstance(cell, StoredNumber) else self.decimal
        digits = _LEADING_DIGITS.match(cell)
        if decimal is None and digits:
            try:
                for mark in "," if self._mark else ",.":
                    refuse_if_ambiguous(digits[1], mark)
            except CalcdocError as error:
                remedy = "Under 'loads', write 'decimal: point' or 'decimal: comma'."
                raise CalcdocError(error.problems[0].cause, remedy) from None
        if stated is not None and (NUMBER.fullmatch(cell) or not digits):
            number = exact = plain_number(cell, decimal)
            unit = stated
        else:
            quantity = parse_quantity(cell, wanted, decimal)
            number, exact, unit = quantity.number, quantity.exact, quantity.unit
            if stated not in (None, ONE) and not _is_same(unit, stated or ONE):
                raise CalcdocError(
                    f"{quoted(cell)} stands in a column of {stated}",
                    "Give the unit either in the header or in each cell.",
                )
        return _scaled(unit, factor).to_base(exact), _typed(number, factor, unit)

    def _each(
        self, column: LoadColumn, reader: Callable[[str], tuple[float, str]]
    ) -> ColumnValues | None:
        found: list[tuple[float, str]] = []
        known: dict[tuple[type, str], tuple[float, str]] = {}

        def faults() -> Iterator[Fault]:
            for position, cell in enumerate(column.cells(self.grid)):
                try:
                    if (key := (type(cell), cell)) not in known:
                        known[key] = reader(_usable(cell))
                    found.append(known[key])
                except CalcdocError as error:
                    yield position, error

        if report_faults(faults(), self.grid, column, self.problems):
            return None
        return ColumnValues(np.array([value for value, _ in found]), [text for _, text in found])


def _usable(cell: str) -> str:
    if isinstance(cell, UnusableCell):
        raise cell.refusal()
    if not cell:
        raise CalcdocError(
            "this cell is empty",
            "Give its value; an empty cell is never taken as zero. "
            "If the row is no load case, leave it out with 'except'.",
        )
    return cell


def _is_same(unit: Unit, other: Unit) -> bool:
    return (unit.dimension, unit.scale) == (other.dimension, other.scale)


def _scaled(unit: Unit, factor: Decimal) -> Unit:
    return unit if factor == 1 else replace(unit, scale=unit.scale * Fraction(factor))


def _typed(number: str, factor: Decimal, unit: Unit) -> str:
    """The text of the value that is used: the cell's digits times the factor."""
    is_long = shortened(number) != number
    if factor != 1:
        product = _EXACT.multiply(Decimal(number), factor)
        product = product if abs(factor) == 1 else product.normalize(_EXACT)
        number = _digits(product if product else abs(product))
    return f"{shortened(number) if is_long else number} {unit}".strip()


def _digits(number: Decimal) -> str:
    return f"{number:f}" if -7 < number.adjusted() < 12 else f"{number:e}".replace("e+", "e")


def shortened(number: str) -> str:
    """A solver's fifteen digits, rounded for print. A number that a person may have typed stays."""
    exact = Decimal(number)
    if len(exact.normalize(_EXACT).as_tuple().digits) <= _MOST_TYPED_DIGITS:
        return number
    return _digits(Decimal(f"{exact:.{_PRINTED_DIGITS - 1}e}"))


def computed_texts(values: NDArray[np.float64], unit: Unit) -> LazyTexts:
    """For `Given.typed`, of values that nobody typed."""

    def typed(case: int) -> str:
        shown = Decimal(f"{unit.from_base(float(values[case])):.{_PRINTED_DIGITS}g}")
        return f"{_digits(shown)} {unit}".strip()

    return LazyTexts(len(values), typed)


def resultant(components: Iterable[NDArray[np.float64]], factor: Decimal) -> NDArray[np.float64]:
    """The components carry the factor already, but their resultant has lost its sign."""
    sizes: NDArray[np.float64] = reduce(np.hypot, map(np.abs, components))
    return (sizes if factor > 0 else -sizes) + 0.0
