"""Steps and checks as they print. The note and results.json both read these."""

from __future__ import annotations

import math

from msgspec.structs import replace

from calcdoc.cache import cached
from calcdoc.digits.clauses import Clause, clauses_of
from calcdoc.digits.equations import EquationBuilder
from calcdoc.digits.operands import Operands, printed
from calcdoc.digits.printed import (
    PrintedEquation,
    PrintedRequirement,
    PrintedRoot,
    PrintedStep,
    Value,
)
from calcdoc.digits.residue import SEARCH, cleaned
from calcdoc.digits.substitution import Operand
from calcdoc.evaluate.record import CalculationRecord, Record
from calcdoc.evaluate.traces import TracedLine, TracedRequirement, TracedRoot
from calcdoc.formula import tree
from calcdoc.formula.conditions import demand_and_resistance, utilisation_in
from calcdoc.formula.tree import Expression, Number
from calcdoc.method.entries import Named
from calcdoc.method.formulas import names_in
from calcdoc.project.model import Style
from calcdoc.units import Unit, parse_unit


def printed_values_of(record: Record) -> dict[str, PrintedValues]:
    style = record.project.style
    return {
        name: PrintedValues(calculation, style) for name, calculation in record.calculations.items()
    }


class PrintedValues:
    """The values, steps and checks of one calculation as they print, each worked out once."""

    def __init__(self, record: CalculationRecord, style: Style) -> None:
        self._record = record
        self._method = record.calculation.method
        self._operands = Operands(record, style)
        self.style = style
        self.look = self._method, style, record.calculation.display  # all but the numbers
        self._steps: dict[int | None, dict[str, PrintedStep]] = {}

    def unit(self, name: str) -> Unit:
        return self._operands.unit(name)

    def value(self, case: int, name: str) -> Value | None:
        """A single value, in any case, traced or not."""
        return printed(self._operands.named(case, name))

    def fraction(self, name: str) -> str:
        """The fraction that an input was typed as, such as 5/16, if it prints in inches."""
        given = self._record.calculation.inputs.get(name)
        if not given or not given.fraction or name in self._record.varying:
            return ""
        return given.fraction if self.unit(name).scale == parse_unit("in").scale else ""

    def listed(self, name: str, row: int) -> Value | None:
        """One row of a list, counted from 1."""
        return printed(self._operands.listed(name, row))

    def in_system(self, unit: Unit) -> Unit:
        """`unit`, or its counterpart in the note's system of units."""
        return self._operands.in_system(unit)

    def other(self, entry: Named, value: float) -> Value | None:
        """A value that the record does not hold, such as a figure's."""
        return printed(self._operands.other(entry, value))

    def step(self, case: int, name: str) -> PrintedStep:
        steps = self._steps_of(case if name in self._record.varying else None)
        if name not in steps:
            steps[name] = self._working(case, name)
        return steps[name]

    def _steps_of(self, case: int | None) -> dict[str, PrintedStep]:
        """The steps worked so far in a load case, or with None those that no load changes."""
        if case not in self._steps:
            self._steps[case] = cached(
                ("steps", self._record.calculation.name, case),
                lambda: (self.look, self._record.numbers_in(case)),
                dict[str, PrintedStep],
            )
        return self._steps[case]

    def check(self, case: int, name: str) -> PrintedRequirement:
        return self._outcome(case, self._record.traces[case].checks[name])

    def limit(self, case: int, name: str) -> PrintedRequirement:
        return self._outcome(case, self._record.traces[case].limits[name])

    def warning(self, case: int, name: str) -> PrintedRequirement:
        return self._outcome(case, self._record.traces[case].warnings[name])

    def clauses(self, case: int, condition: TracedLine) -> list[Clause]:
        return clauses_of(condition, lambda piece: self.exact(case, condition, piece))

    def statement(self, case: int, clause: Clause) -> PrintedEquation:
        return self._equation(case, clause.line)

    def exact(self, case: int, line: TracedLine, piece: Expression) -> float:
        """The unrounded value of a piece of the line's plain formula."""
        return self._writer(case, line).exact(piece)

    def sample(self, case: int, name: str) -> tuple[int, PrintedEquation] | None:
        """The governing row of an indexed rule, and its line."""
        sample = self._record.traces[case].steps[name].sample
        if sample is None or sample[1].line is None:
            return None
        row, step = sample
        result = self._operands.element(name, step.value)
        listed = dict(self.step(case, name).elements)[row]
        if isinstance(result, Operand) and isinstance(listed, Number) and not listed.value:
            result = replace(result, residue=True)
        return row, self._writer(case, sample[1].line, name).equation(result)

    def called(self, case: int, name: str) -> tuple[PrintedEquation, list[Clause]] | None:
        """For a step that only calls a function with cases: the line that is taken, and why."""
        step = self._record.traces[case].steps[name].called
        if step is None or step.line is None:
            return None
        equation = self._writer(case, step.line, name).equation(self._operands.named(case, name))
        return equation, [clause for line in step.conditions for clause in self.clauses(case, line)]

    def _writer(self, case: int, line: TracedLine, *subject: str) -> EquationBuilder:
        return EquationBuilder(self._method, self._operands, case, line, subject)

    def _equation(self, case: int, line: TracedLine, *subject: str) -> PrintedEquation:
        return self._writer(case, line, *subject).equation()

    def _working(self, case: int, name: str) -> PrintedStep:
        step = self._record.traces[case].steps.get(name)
        result = self._operands.named(case, name)
        if step is None:
            return PrintedStep(printed(result))
        largest = [
            max((abs(value) for _, value in step.elements if not math.isnan(value)), default=0.0)
        ]
        uncertainty = self._operands.uncertainty([name])
        return PrintedStep(
            value=printed(result),
            conditions=tuple(self._equation(case, line) for line in step.conditions),
            branch=step.branch,
            equation=self._writer(case, step.line, name).equation(result) if step.line else None,
            solution=self._solution(case, name, step.solve) if step.solve else None,
            elements=tuple(
                (
                    position,
                    self.listed(name, position)
                    or printed(self._operands.element(name, cleaned(value, largest, uncertainty))),
                )
                for position, value in step.elements
            ),
        )

    def _solution(self, case: int, name: str, solve: TracedRoot) -> PrintedRoot:
        low, high = (self._equation(case, end, name) for end in (solve.low, solve.high))
        near = names_in([solve.right.formula, solve.left.formula])
        left, right = (self._equation(case, side, *near) for side in (solve.left, solve.right))
        residual = None
        if isinstance(left.value, Number) and isinstance(right.value, Number):
            sides = [solve.left.value, solve.right.value]
            difference = cleaned(sides[0] - sides[1], sides, SEARCH)
            both_zero = not left.value.value and not right.value.value
            unit = left.value.unit if left.value.unit.text else right.value.unit
            if not unit.dimension.absolute:
                residual = Operand(0.0 if both_zero else difference, unit, 2).number()
        return PrintedRoot(low, high, left, right, residual)

    def _outcome(self, case: int, test: TracedRequirement) -> PrintedRequirement:
        when = self._equation(case, test.when) if test.when else None
        if test.require is None:
            return PrintedRequirement(when, None)
        require = self._equation(case, test.require)
        sides = None
        if not math.isnan(test.require.value):
            ratio = utilisation_in(test.require.plain)
            sides = self._behind(case, test.require, ratio) if ratio else None
            if sides is None and require.reduced:
                sides = demand_and_resistance(require.reduced)
        if sides and isinstance(sides[0], Number) and isinstance(sides[1], Number):
            return PrintedRequirement(when, require, sides[0], sides[1])
        return PrintedRequirement(when, require)

    def _behind(
        self, case: int, line: TracedLine, ratio: Expression
    ) -> tuple[Expression, Expression] | None:
        """The numerator and denominator of the quotient that a utilisation comes down to."""
        steps = self._record.traces[case].steps
        while True:
            writer = self._writer(case, line)
            match ratio:
                case tree.Symbol(name) if found := steps[name].line:
                    line, ratio = found, found.plain
                case tree.Call("max", terms):
                    ratio = max(terms, key=writer.exact)
                case tree.Chain((*above, below), (*operators, "/")) if writer.exact(below) > 0:
                    demand = tree.Chain(tuple(above), tuple(operators)) if operators else above[0]
                    values = writer.compared((demand, below), ("<=",))
                    return (values[0], values[1]) if values else None
                case _:
                    return None
