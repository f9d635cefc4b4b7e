"""Puts numbers into a formula, with enough digits that retyping the line gives its result."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.digits.numbers import ALL_DIGITS, as_typed, last_digit, rounded
from calcdoc.digits.printed import Value
from calcdoc.formula import tree
from calcdoc.formula.calculator import calculate
from calcdoc.formula.tree import Expression, Leaf, Number
from calcdoc.units import Unit, parse_unit

NEAR = 0.005  # a table of copies follows from its printed operands within this share
_MARGIN = 0.999  # so that another calculator's rounding cannot tip a line over
_MOST_TRIMMED = 16


class Operand(Struct, frozen=True):
    """A number and how it prints. `typed` is an input's text; `residue` prints as zero."""

    value: float
    unit: Unit
    digits: int
    typed: str = ""
    residue: bool = False

    def number(self, digits: int = 0) -> Number:
        """As it prints at its own step, or with `digits` where those are more."""
        return _number_of(self, digits)

    def _text(self, digits: int) -> str:
        if self.residue and digits < ALL_DIGITS:
            return rounded(self.unit.from_base(0.0), self.digits)
        shown = self.unit.from_base(self.value) + 0.0  # a zero has no sign
        if digits == ALL_DIGITS:
            return repr(shown).replace("e+", "e").removesuffix(".0")
        text = as_typed(shown, self.typed, self.digits) if self.typed else ""
        if not text or (
            digits > self.digits and not math.isclose(float(text), shown, rel_tol=1e-15)
        ):
            return rounded(shown, max(digits, self.digits))
        return text


@lru_cache(maxsize=8192)
def _number_of(operand: Operand, digits: int) -> Number:
    return Number.of(operand._text(digits), operand.unit)


class Goal(Struct, frozen=True):
    """A part of the line that must come to `value`, within `tolerance`."""

    formula: Expression
    value: float
    tolerance: float = 0.0

    @classmethod
    def of(cls, formula: Expression, printed: Number, digits: int) -> Goal:
        step = last_digit(printed.text, digits) * float(printed.unit.scale)
        return cls(formula, printed.value, _MARGIN * step)


class Substitution:
    """The numbers of one substituted line, with the digits that each has been given.

    `operand` gives each leaf's number; or its word or truth; or None where it is undefined.
    """

    def __init__(self, operand: Callable[[Leaf], Operand | Value | None]) -> None:
        self._operand = operand
        self._digits: dict[Leaf, int] = {}
        self._is_delicate = False  # whether the operands' usual digits miss a goal by far
        # What each node gave with the present digits. The node is kept, so its id stays its own.
        self._written: dict[int, tuple[Expression, Expression]] = {}

    def fit(self, line: Expression, goals: Sequence[Goal]) -> None:
        """Raise the operands' digits until every goal is met, then lower those that can be."""

        def met() -> bool:
            self._written.clear()
            return all(
                abs(calculate(self.of(goal.formula)) - goal.value) <= goal.tolerance
                for goal in goals
            )

        self._written.clear()
        misses = [(abs(calculate(self.of(goal.formula)) - goal.value), goal) for goal in goals]
        if all(miss <= goal.tolerance for miss, goal in misses):
            return
        self._is_delicate = not all(
            miss <= max(goal.tolerance, NEAR * abs(goal.value)) for miss, goal in misses
        )
        self._raise_digits(line, met)
        self._written.clear()

    def further(self) -> tuple[tuple[str, Number], ...] | None:
        """The names that a delicate line gave further digits. None if its parts needed them too."""
        found = []
        for leaf in self._digits if self._is_delicate else ():
            number = self.leaf(leaf)
            if isinstance(number, Number) and number != self.leaf(leaf, digits=0):
                if not isinstance(leaf, tree.Symbol):
                    return None
                found.append((leaf.name, number))
        return tuple(found)

    def _raise_digits(self, line: Expression, met: Callable[[], bool]) -> None:
        leaves = [leaf for leaf in _leaves_of(line) if isinstance(self._operand(leaf), Operand)]
        least = min((getattr(self._operand(leaf), "digits", 0) for leaf in leaves), default=0)
        for digits in range(least + 1, ALL_DIGITS + 1):
            self._digits = dict.fromkeys(leaves, digits)
            if met():
                break
        else:
            return
        raised = [leaf for leaf in leaves if self.leaf(leaf) != self.leaf(leaf, digits=0)]
        for leaf in raised if 1 < len(raised) <= _MOST_TRIMMED else ():
            del self._digits[leaf]
            if not met():
                self._digits[leaf] = digits

    def leaf(self, leaf: Leaf, unit: Unit | None = None, digits: int | None = None) -> Value | None:
        operand = self._operand(leaf)
        if not isinstance(operand, Operand):
            return operand
        operand = replace(operand, unit=unit) if unit and unit != operand.unit else operand
        return operand.number(self._digits.get(leaf, 0) if digits is None else digits)

    def is_complete(self, node: Expression) -> bool:
        """Whether every operand that the line prints has a value."""
        return all(map(self._operand, _leaves_of(node))) or not _leaves_of(self.of(node))

    def of(self, node: Expression, logical: bool = True) -> Expression:
        """`node` with numbers. `logical` is false where yes and no count as 1 and 0."""
        if type(node) is tree.Symbol or type(node) is tree.Local:
            value = self.leaf(node) or node
            if type(value) is tree.Constant and not logical:
                return Number.of("1" if value.name == "true" else "0")
            return value
        if type(node) is Number:
            return node
        if id(node) not in self._written:
            self._written[id(node)] = node, self._compound(node)
        return self._written[id(node)][1]

    def _compound(self, node: Expression) -> Expression:
        if node.precedence() <= tree.NOT:
            return tree.rebuilt(node, self.of)
        match node:
            case tree.Chain() | tree.Power():
                pass
            case tree.Call("defined", (argument,)):
                known = self.is_complete(argument) and not _is_nan(self.of(argument))
                return tree.Constant("true" if known else "false")
            case tree.InUnit(operand, unit):
                bare = self.leaf(operand, unit) if isinstance(operand, Leaf) else operand
                if isinstance(bare, Number) and bare.unit == unit:
                    return Number.of(bare.text)
                return _over_unit(self.of(operand, False), unit)
            case tree.WithUnit(operand, unit):
                return _times_unit(self.of(operand, False), unit)
        return tree.rebuilt(node, lambda child: self.of(child, False))


def _leaves_of(node: Expression) -> Collection[Leaf]:
    nodes = tree.walk(node)
    return dict.fromkeys([n for n in nodes if type(n) is tree.Symbol or type(n) is tree.Local])


def _is_nan(node: Expression) -> bool:
    return not isinstance(node, tree.Word) and math.isnan(calculate(node))


def _step_of(unit: Unit) -> Number:
    """One of `unit`; for a temperature, a step of one degree."""
    if unit.dimension.absolute:
        unit = parse_unit("K" if unit.scale == 1 else "delta_degF")
    return Number.of("1", unit)


def _over_unit(node: Expression, unit: Unit) -> Expression:
    if unit.dimension.absolute:
        node = tree.Chain((node, Number.of("0", unit)), ("-",))
    return tree.Chain((node, _step_of(unit)), ("/",))


def _times_unit(node: Expression, unit: Unit) -> Expression:
    if isinstance(node, Number) and not node.unit.text:
        return Number.of(node.text, unit)
    if isinstance(node, tree.Chain) and set(node.operators) == {"*"}:
        scaled = tree.Chain((*node.operands, _step_of(unit)), (*node.operators, "*"))
    else:
        scaled = tree.Chain((node, _step_of(unit)), ("*",))
    return tree.Chain((Number.of("0", unit), scaled), ("+",)) if unit.dimension.absolute else scaled
