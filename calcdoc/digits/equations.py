"""One traced line as an Equation that a checker can retype."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import assert_never

from msgspec.structs import replace

from calcdoc.digits.numbers import ALL_DIGITS
from calcdoc.digits.operands import Operands, part_value, printed
from calcdoc.digits.printed import PrintedEquation, PrintedExtreme, PrintedPart, Value
from calcdoc.digits.residue import SEARCH, cleaned
from calcdoc.digits.substitution import Goal, Operand, Substitution
from calcdoc.evaluate.ordinates import simpson
from calcdoc.evaluate.traces import TracedLine, TracedPart
from calcdoc.formula import roles, tree
from calcdoc.formula.calculator import calculate
from calcdoc.formula.dimensions import Inference
from calcdoc.formula.kinds import FLAG, Kind
from calcdoc.formula.tree import Expression, Leaf, Number
from calcdoc.method.dimensions import DimensionProof
from calcdoc.method.entries import LookupTable
from calcdoc.method.formulas import names_in
from calcdoc.method.model import Method
from calcdoc.units import ONE, PURE, Dimension


class EquationBuilder:
    """Writes `line` for one case. `subject` names the values whose units its parts prefer."""

    def __init__(
        self,
        method: Method,
        operands: Operands,
        case: int,
        line: TracedLine,
        subject: Sequence[str] = (),
    ) -> None:
        self._method = method
        self._operands = operands
        self._case = case
        self._line = line
        self._near = [*subject, *line.formula.names, *line.plain.names]
        self._uncertainty = operands.uncertainty(self._near)
        kinds = {str(position): part.kind for position, part in enumerate(line.parts)}
        self._inference = Inference(method.kinds, locals=kinds)
        self._leaves: dict[Leaf, Operand | Value | None] = {}
        self._exact: dict[Expression, float] = {}
        self._numbers = Substitution(self._leaf)

    def equation(self, result: Operand | Value | None = None) -> PrintedEquation:
        """The line as it prints. `result` is how the line's value prints, where it has a name."""
        line, plain = self._line, self._line.plain
        if math.isnan(line.value):
            complete = self._numbers.is_complete(plain) and not isinstance(plain, tree.Local)
            substituted = self._numbers.of(plain) if complete else None
            return PrintedEquation(line.formula, substituted, None, asides=self._asides())
        result = result or self.piece(plain)
        value, goals, reduced = printed(result), [], None
        whole = None
        if isinstance(result, Operand):
            whole = Goal.of(plain, result.number(), result.digits)
            goals.append(whole)
        elif isinstance(result, tree.Constant):
            goals.append(Goal(plain, line.value))
            reduced = self._reduced(plain, goals)
        extremes = self._extremes(goals, whole)
        if not self._numbers.is_complete(plain):
            return PrintedEquation(line.formula, None, value)
        self._numbers.fit(plain, goals)
        logical = not isinstance(result, Operand)
        substituted = None if isinstance(plain, tree.Local) else self._numbers.of(plain, logical)
        asides, further = self._asides(), self._numbers.further()
        return PrintedEquation(line.formula, substituted, value, reduced, extremes, asides, further)

    def piece(self, node: Expression) -> Operand | Value | None:
        """The value of a piece of the line."""
        if isinstance(node, Leaf):
            return self._leaf(node)
        if isinstance(node, Number | tree.Word):
            return node
        value, kind = self.exact(node), self._inference.kind(node)
        operand = self._operands.unnamed(value, kind, self._near)
        if isinstance(operand, Operand) and value:
            residue = self._operands.is_residue(self._case, self._line, node, self._uncertainty)
            return replace(operand, residue=residue)
        return operand

    def exact(self, node: Expression) -> float:
        """The value of a piece of the line, from its unrounded operands."""
        if node not in self._exact:
            self._exact[node] = calculate(self._unrounded(node))
        return self._exact[node]

    def _unrounded(self, node: Expression) -> Expression:
        if type(node) is tree.Symbol or type(node) is tree.Local:
            operand = self._leaf(node) or Number("nan", ONE, math.nan)
            if isinstance(operand, Operand):
                return Number("", operand.unit, operand.value)
            return operand
        if type(node) is tree.Call and node.name == "defined":
            return self._numbers.of(node)
        return tree.rebuilt(node, self._unrounded)

    def compared(
        self, sides: Sequence[Expression], operators: tuple[str, ...]
    ) -> list[Value] | None:
        """The sides, in one unit, with the digits that make them compare as they really do."""
        pieces = [self.piece(side) for side in sides]
        if any(piece is None for piece in pieces):
            return None
        unit = next((piece.unit for piece in pieces if isinstance(piece, Operand)), None)
        truth = self.exact(tree.Chain(tuple(sides), operators))
        for digits in (0, *range(3, ALL_DIGITS + 1)):
            values = [
                replace(piece, unit=unit or piece.unit).number(digits)
                if isinstance(piece, Operand)
                else piece
                for piece in pieces
                if piece
            ]
            if calculate(tree.Chain(tuple(values), operators)) == truth:
                break
        return values

    def _leaf(self, leaf: Leaf) -> Operand | Value | None:
        if leaf not in self._leaves:
            if isinstance(leaf, tree.Symbol):
                operand = self._operands.named(self._case, leaf.name)
            else:
                part = self._line.parts[int(leaf.name)]
                operand = self._operands.unnamed(part.value, part.kind, self._near)
                if isinstance(node := part.formula, tree.Element) and not math.isnan(part.value):
                    position = int(part.arguments[0][0])
                    operand = self._operands.listed(node.name, position) or self._operands.element(
                        node.name, part.value
                    )
                if isinstance(operand, Operand) and part.value:
                    operand = replace(operand, residue=not part_value(part, self._uncertainty))
            self._leaves[leaf] = operand
        return self._leaves[leaf]

    def _reduced(self, node: Expression, goals: list[Goal]) -> Expression | None:
        """A comparison with each side as one number. Those inside `and` and `or` just hold true."""
        if not isinstance(node, tree.Chain) or node.precedence() != tree.COMPARISON:
            for part in tree.walk(node):
                if part.precedence() == tree.COMPARISON:
                    goals.append(Goal(part, self.exact(part)))
            return None
        values = self.compared(node.operands, node.operators)
        for side, value in zip(node.operands, values or (), strict=False):
            if isinstance(value, Number) and not isinstance(side, Number):
                goals.append(Goal.of(side, value, 1))
        return tree.Chain(tuple(values), node.operators) if values else None

    def _extremes(self, goals: list[Goal], whole: Goal | None) -> tuple[PrintedExtreme, ...]:
        """Each `min` and `max` with its terms, which join `goals`. `whole` is the line's result."""
        found = []
        calls = [node for node in tree.walk(self._line.plain) if type(node) is tree.Call]
        for node in dict.fromkeys(calls):
            if node.name in ("min", "max"):
                values = [self.exact(term) for term in node.arguments]
                numbers = self._extreme_terms(node, whole if node is self._line.plain else None)
                if len(numbers) == len(values):
                    governs = values.index(min(values) if node.name == "min" else max(values))
                    found.append(PrintedExtreme(node.name, numbers, governs))
                    goals += (
                        Goal.of(term, number, 1)
                        for term, number in zip(node.arguments, numbers, strict=True)
                        if not isinstance(term, Leaf | Number)
                    )
        return tuple(found)

    def _extreme_terms(self, node: tree.Call, goal: Goal | None) -> tuple[Number, ...]:
        """The terms that have a value, with the digits that it takes to meet `goal`."""
        pieces = [self.piece(term) for term in node.arguments]
        for digits in (0, *range(3, ALL_DIGITS + 1)):
            terms = [p.number(digits) if isinstance(p, Operand) else p for p in pieces]
            numbers = tuple(term for term in terms if isinstance(term, Number))
            if goal is None or len(numbers) < len(terms):
                break
            if abs(calculate(tree.Call(node.name, numbers)) - goal.value) <= goal.tolerance:
                break
        return numbers

    def _asides(self) -> tuple[PrintedPart, ...]:
        return tuple(
            self._aside(part, self._numbers.leaf(tree.Local(str(position))))
            for position, part in enumerate(self._line.parts)
        )

    def _aside(self, part: TracedPart, value: Value | None) -> PrintedPart:
        node = part.formula
        if isinstance(node, tree.Total):
            cases = tuple(self._operands.case_name(case) for case, _ in part.terms)
            return PrintedPart(node, None, value, self._terms(node, part, value), cases=cases)
        if isinstance(node, tree.Reduction):
            return PrintedPart(node, None, value, self._terms(node, part, value))
        written = roles.outer_operands(node)
        arguments = [
            self._argument(argument, *pair)
            for argument, pair in zip(written, part.arguments, strict=True)
        ]
        numbers = tuple(argument for argument in arguments if argument)
        if len(numbers) < len(arguments) or isinstance(node, tree.Element):
            return PrintedPart(node, None, value)
        if isinstance(node, tree.Integral):
            ordinates, estimate = self._ordinates(part)
            filled = replace(node, points=numbers)
            return PrintedPart(node, filled, value, other=estimate, ordinates=ordinates)
        if isinstance(node, tree.Extremum):
            other = printed(self._operands.unnamed(*part.other, self._near)) if part.other else None
            return PrintedPart(node, replace(node, points=numbers), value, other=other)
        if not isinstance(node, tree.Call):
            assert_never(node)
        table = self._method.definitions[node.name]
        neighbours = (
            _neighbours(table, part) if isinstance(table, LookupTable) and part.around else ((), ())
        )
        return PrintedPart(node, tree.Call(node.name, numbers), value, (), *neighbours)

    def _ordinates(self, part: TracedPart) -> tuple[tuple[tuple[Number, ...], ...], Value | None]:
        """An integral's ordinates, and what Simpson's rule makes of them as they print."""
        span = next((kind for _, kind in part.arguments if isinstance(kind, Dimension)), PURE)
        if not part.ordinates or not isinstance(part.kind, Dimension):
            return (), None
        largest = [max(abs(value) for values in part.ordinates for value in values)]
        ordinates, estimate = [], 0.0
        ends = pairwise(point for point, _ in part.arguments)
        for values, (low, high) in zip(part.ordinates, ends, strict=True):
            operands = (
                self._operands.unnamed(cleaned(v, largest, SEARCH), part.kind / span, self._near)
                for v in values
            )
            numbers = tuple(one.number() for one in operands if isinstance(one, Operand))
            ordinates.append(numbers)
            estimate += simpson([number.value for number in numbers], high - low)
        return tuple(ordinates), printed(self._operands.unnamed(estimate, part.kind, self._near))

    def _argument(self, node: Expression, value: float, kind: Kind) -> Value | None:
        if isinstance(node, tree.Symbol):
            return printed(self._operands.named(self._case, node.name))
        if isinstance(node, Number):
            return node
        return printed(self._operands.unnamed(value, kind, [*names_in([node]), *self._near]))

    def _terms(
        self, node: tree.Reduction | tree.Total, part: TracedPart, total: Value | None
    ) -> tuple[tuple[int, Value | None], ...]:
        """The terms of a sum get the digits that it takes to add up to the printed total."""
        operator = node.operator if isinstance(node, tree.Reduction) else "sum"
        kind = FLAG if operator == "count" else part.kind
        if isinstance(node, tree.Reduction) and operator in ("argmax", "argmin"):
            kind = DimensionProof(self._method.definitions, self._method.kinds).inference.kind(
                node.body
            )
        values = [value for _, value in part.terms]
        largest = [max(map(abs, values), default=0.0)]
        operands = [
            self._operands.unnamed(cleaned(value, largest, self._uncertainty), kind, self._near)
            for value in values
        ]
        terms = [printed(operand) for operand in operands]
        if operator == "sum" and isinstance(total, Number):
            goal = Goal.of(node, total, 1)
            for digits in range(3, ALL_DIGITS):
                numbers = [o.number(digits) for o in operands if isinstance(o, Operand)]
                terms = list(numbers)
                if abs(sum(number.value for number in numbers) - goal.value) <= goal.tolerance:
                    break
        return tuple(zip((position for position, _ in part.terms), terms, strict=True))


def _neighbours(
    table: LookupTable, part: TracedPart
) -> tuple[tuple[tuple[Number | tree.Word, ...], ...], tuple[Number, ...]]:
    headings = tuple(
        tuple(axis.heading(position) for position in positions)
        for axis, positions in zip(table.axes, part.around, strict=True)
    )
    width, columns = (len(table.axes[1].points), part.around[1]) if table.axes[1:] else (1, (0,))
    texts = (table.texts[row * width + column] for row in part.around[0] for column in columns)
    return headings, tuple(Number.of(text, table.unit) for text in texts)
