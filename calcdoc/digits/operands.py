"""How each value of a calculation prints: its unit, its digits, and whether it is residue."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property

from msgspec.structs import replace

from calcdoc.digits.printed import Value
from calcdoc.digits.residue import ARITHMETIC, SEARCH, cleaned, is_residue
from calcdoc.digits.substitution import Operand
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.evaluate.roots import is_zero
from calcdoc.evaluate.traces import TracedLine, TracedPart, TracedStep
from calcdoc.formula import tree
from calcdoc.formula.kinds import Flag, Kind, Words
from calcdoc.formula.tree import Leaf
from calcdoc.method.entries import Named, Rule
from calcdoc.method.graph import dependents
from calcdoc.project.model import DisplayChoice, Style
from calcdoc.units import ONE, PURE, Dimension, Unit, customary, usual_unit

_NO_CHOICE = DisplayChoice()
_LARGER = {"N": "kN", "N*mm": "kN*m", "lbf": "kip", "lbf*in": "kip*in"}


class Operands:
    """The values of one calculation, each with the unit and the digits that it prints in."""

    def __init__(self, record: CalculationRecord, style: Style) -> None:
        self._record = record
        self._calculation = record.calculation
        self._method = record.calculation.method
        self._style = style
        self._given = self._calculation.inputs | self._calculation.overrides
        self._residues: dict[tuple[int, str], bool] = {}
        self._named: dict[tuple[int, str], Operand | Value | None] = {}
        self._cleaned_cases: set[int] = set()

    def unit(self, name: str) -> Unit:
        chosen = self._calculation.display.get(name, _NO_CHOICE).unit
        entry = self._method.definitions[name]
        if not chosen and isinstance(entry, Rule) and entry.empirical:
            return self.in_system(self._larger_units.get(entry.unit.text, entry.unit))
        return chosen or self.in_system(entry.unit)

    @cached_property
    def _larger_units(self) -> dict[str, Unit]:
        """An empirical formula dictates N. Its result prints in kN, if the method's others do."""
        used = {entry.unit.text: entry.unit for entry in self._method.definitions.values()}
        return {small: used[large] for small, large in _LARGER.items() if large in used}

    def case_name(self, case: int) -> str:
        return "all other cases" if case < 0 else self._calculation.loads.names[case]

    def digits(self, name: str) -> int:
        return self._calculation.display.get(name, _NO_CHOICE).digits or self._style.digits

    def named(self, case: int, name: str) -> Operand | Value | None:
        trace = self._record.traces.get(case)
        if trace is None or name not in trace.steps:
            return self._operand(case, name)
        if (key := self._key(case, name)) not in self._named:
            self._named[key] = self._operand(case, name)
        return self._named[key]

    def _operand(self, case: int, name: str) -> Operand | Value | None:
        given = self._given.get(name)
        if given and name in self._method.inputs and self._method.inputs[name].catalogue:
            return tree.Word(given.typed_in(case))
        if given:
            value = given.value_in(case)
        elif (values := self._record.values.get(name)) is not None and values.ndim == 1:
            value = float(values[case if len(values) > 1 else 0])
        else:
            return None
        if not isinstance(operand := self.element(name, value), Operand):
            return operand
        chosen = self._calculation.display.get(name, _NO_CHOICE).digits
        typed = given.typed_in(case) if given and given.origin != "linked" and not chosen else ""
        residue = not given and self._is_residue(case, name)
        return Operand(value, operand.unit, operand.digits, typed, residue)

    def unnamed(self, value: float, kind: Kind, near: Iterable[str]) -> Operand | Value | None:
        """A part of a formula, in the unit of the first of the names `near` it that fits."""
        if math.isnan(value) or isinstance(kind, Flag | Words):
            return self._plain(value, kind)
        unit = ONE
        if isinstance(kind, Dimension) and kind != PURE:
            alike = (self.unit(name) for name in near if self._method.kinds[name] == kind)
            unit = next(alike, None) or self.in_system(usual_unit(kind))
        return Operand(value, unit, self._style.digits)

    def element(self, name: str, value: float) -> Operand | Value | None:
        """A value in the unit and digits of `name`, such as one of an indexed rule's."""
        if math.isnan(value) or not isinstance(self._method.kinds[name], Dimension):
            return self._plain(value, self._method.kinds[name])
        return Operand(value, self.unit(name), self.digits(name))

    def listed(self, name: str, row: int) -> Operand | Value | None:
        """One row of a list, counted from 1, with the digits that were typed. None for no list."""
        column = self._calculation.columns.get(name)
        if column is None:
            return None
        if self._method.inputs[name].catalogue:
            return tree.Word(column.typed_in(row - 1))
        operand = self.element(name, column.value_in(row - 1))
        if (
            isinstance(operand, Operand)
            and not self._calculation.display.get(name, _NO_CHOICE).digits
        ):
            return replace(operand, typed=column.typed_in(row - 1))
        return operand

    def other(self, entry: Named, value: float) -> Operand | Value | None:
        """Any value of `entry`, which need not belong to the method."""
        if entry.name in self._method.definitions:
            return self.element(entry.name, value)
        return Operand(value, self.in_system(entry.unit), self._style.digits)

    def uncertainty(self, names: Iterable[str]) -> float:
        return ARITHMETIC if self._searched.isdisjoint(names) else SEARCH

    def value_of(self, case: int, line: TracedLine, leaf: Leaf, uncertainty: float) -> float:
        """The value of a leaf of `line`, with residue as zero."""
        if isinstance(leaf, tree.Local):
            return part_value(line.parts[int(leaf.name)], uncertainty)
        value = self._record.traces[case].steps[leaf.name].value
        return 0.0 if self._is_residue(case, leaf.name) else value

    def is_residue(
        self, case: int, line: TracedLine, plain: tree.Expression, uncertainty: float
    ) -> bool:
        """Whether `plain`, which is `line` or a piece of it, comes to residue."""
        return is_residue(
            plain, lambda leaf: self.value_of(case, line, leaf, uncertainty), uncertainty
        )

    @cached_property
    def _searched(self) -> set[str]:
        graph = self._method.graph
        return dependents(graph.reads, graph.scopes.keys() - self._given.keys(), stop=self._given)

    def in_system(self, unit: Unit) -> Unit:
        return customary(unit) if self._style.customary else unit

    def _plain(self, value: float, kind: Kind) -> Value | None:
        if math.isnan(value):
            return None
        if isinstance(kind, Words):
            return tree.Word(self._method.words[int(value)])
        return tree.Constant("true" if value else "false")

    def _key(self, case: int, name: str) -> tuple[int, str]:
        return (case if name in self._record.varying else 0, name)

    def _is_residue(self, case: int, name: str) -> bool:
        if case in self._record.traces and case not in self._cleaned_cases:
            self._cleaned_cases.add(case)
            for other, step in self._record.traces[case].steps.items():
                if self._key(case, other) not in self._residues:
                    self._residues[self._key(case, other)] = self._judge(case, other, step)
        return self._residues.get(self._key(case, name), False)

    def _judge(self, case: int, name: str, step: TracedStep) -> bool:
        kind = self._method.kinds[name]
        if not step.value or math.isnan(step.value) or not isinstance(kind, Dimension):
            return False
        if step.solve:
            return is_zero(step.value, step.solve.low.value, step.solve.high.value)
        line = step.line
        return bool(line and self.is_residue(case, line, line.plain, self.uncertainty([name])))


def part_value(part: TracedPart, uncertainty: float) -> float:
    if isinstance(part.formula, tree.Reduction | tree.Total):
        return cleaned(part.value, [term for _, term in part.terms], uncertainty)
    return part.value


def printed(operand: Operand | Value | None) -> Value | None:
    return operand.number() if isinstance(operand, Operand) else operand
