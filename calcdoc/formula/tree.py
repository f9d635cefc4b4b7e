"""The expression tree. One tree gives the value, the printed formula and the substituted line.

Each construct is a class, which lists its own children. Code that treats constructs differently
ends in `assert_never`, so mypy names every such place once a class is added to `Expression`.
"""

from __future__ import annotations

from collections.abc import Callable
from operator import is_

from msgspec import Struct

from calcdoc.units import ONE, Unit

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)

LEVELS = {
    "or": OR,
    "and": AND,
    **dict.fromkeys(("<", "<=", ">", ">=", "==", "!="), COMPARISON),
    **dict.fromkeys("+-", SUM),
    **dict.fromkeys("*/", PRODUCT),
}

Children = tuple["Expression", ...]


class _Childless:
    """A construct that holds no other."""

    __slots__ = ()

    def children(self) -> Children:
        return ()

    def precedence(self) -> int:
        return ATOM


class Number(Struct, _Childless, frozen=True):
    """A number with its unit.

    `text` holds the digits in Python's syntax; `value` is what they mean in base units.
    """

    text: str
    unit: Unit
    value: float

    @classmethod
    def of(cls, text: str, unit: Unit = ONE) -> Number:
        return cls(text, unit, unit.to_base(text))

    def precedence(self) -> int:
        return SIGN if self.text.startswith("-") else ATOM


class Constant(Struct, _Childless, frozen=True):
    """A named constant: pi, true or false."""

    name: str


class Word(Struct, _Childless, frozen=True):
    """A choice, in quotes."""

    text: str


class Symbol(Struct, _Childless, frozen=True):
    """An input, a rule or an index."""

    name: str


class Local(Struct, _Childless, frozen=True):
    """A function's parameter, or a variable of integration."""

    name: str


class Chain(Struct, frozen=True, cache_hash=True):
    """Operands joined from left to right by operators of one precedence.

    A chain inside a chain of the same precedence stands for the author's brackets.
    """

    operands: Children
    operators: tuple[str, ...]

    def children(self) -> Children:
        return self.operands

    def with_children(self, parts: Children) -> Chain:
        return Chain(parts, self.operators)

    def precedence(self) -> int:
        return LEVELS[self.operators[0]]


class Unary(Struct, frozen=True, cache_hash=True):
    """An operator with one operand: `-` or `not`."""

    operator: str
    operand: Expression

    def children(self) -> Children:
        return (self.operand,)

    def with_children(self, parts: Children) -> Unary:
        return Unary(self.operator, parts[0])

    def precedence(self) -> int:
        return NOT if self.operator == "not" else SIGN


class Power(Struct, frozen=True, cache_hash=True):
    """A base raised to an exponent."""

    base: Expression
    exponent: Expression

    def children(self) -> Children:
        return self.base, self.exponent

    def with_children(self, parts: Children) -> Power:
        return Power(*parts)

    def precedence(self) -> int:
        return POWER


class Call(Struct, frozen=True, cache_hash=True):
    """A built-in function, a method's function or a table look-up."""

    name: str
    arguments: Children

    def children(self) -> Children:
        return self.arguments

    def with_children(self, parts: Children) -> Call:
        return Call(self.name, parts)

    def precedence(self) -> int:
        return ATOM


class Element(Struct, frozen=True, cache_hash=True):
    """One of an indexed rule's values: `z[i]`, `z[1]`."""

    name: str
    position: Expression

    def children(self) -> Children:
        return (self.position,)

    def with_children(self, parts: Children) -> Element:
        return Element(self.name, parts[0])

    def precedence(self) -> int:
        return ATOM


class Reduction(Struct, frozen=True, cache_hash=True):
    """The sum, count, min, max, argmin or argmax of `body` over an index.

    Unless the formula has `named` the index, the parser leaves it empty.
    """

    operator: str
    body: Expression
    index: str = ""
    named: bool = False

    def children(self) -> Children:
        return (self.body,)

    def with_children(self, parts: Children) -> Reduction:
        return Reduction(self.operator, parts[0], self.index, self.named)

    def precedence(self) -> int:
        return ATOM


class Integral(Struct, frozen=True, cache_hash=True):
    """A definite integral, from the first point to the last, split at those between."""

    body: Expression
    variable: str
    points: Children

    def children(self) -> Children:
        return (self.body, *self.points)

    def with_children(self, parts: Children) -> Integral:
        return Integral(parts[0], self.variable, parts[1:])

    def precedence(self) -> int:
        return ATOM


class Extremum(Struct, frozen=True, cache_hash=True):
    """The largest or smallest value of `body` over a range, or its place: argmax or argmin."""

    operator: str
    body: Expression
    variable: str
    points: Children

    def children(self) -> Children:
        return (self.body, *self.points)

    def with_children(self, parts: Children) -> Extremum:
        return Extremum(self.operator, parts[0], self.variable, parts[1:])

    def precedence(self) -> int:
        return ATOM

    @property
    def seeks_largest(self) -> bool:
        return self.operator in ("largest", "argmax")

    @property
    def gives_place(self) -> bool:
        return self.operator in ("argmax", "argmin")


class Rounding(Struct, frozen=True, cache_hash=True):
    """A value rounded to a whole number of steps, by round, ceil or floor.

    `operands` are the value and, unless it is one, the step.
    """

    operator: str
    operands: Children

    def children(self) -> Children:
        return self.operands

    def with_children(self, parts: Children) -> Rounding:
        return Rounding(self.operator, parts)

    def precedence(self) -> int:
        return ATOM


class Total(Struct, _Childless, frozen=True):
    """The sum of the value `name` over the load cases of a support."""

    name: str


class InUnit(Struct, frozen=True, cache_hash=True):
    """An operand of an empirical formula: its bare number, when it is measured in `unit`."""

    operand: Expression
    unit: Unit

    def children(self) -> Children:
        return (self.operand,)

    def with_children(self, parts: Children) -> InUnit:
        return InUnit(parts[0], self.unit)

    def precedence(self) -> int:
        return self.operand.precedence()


class WithUnit(Struct, frozen=True, cache_hash=True):
    """The result of an empirical formula: a bare number, read in `unit`."""

    operand: Expression
    unit: Unit

    def children(self) -> Children:
        return (self.operand,)

    def with_children(self, parts: Children) -> WithUnit:
        return WithUnit(parts[0], self.unit)

    def precedence(self) -> int:
        return self.operand.precedence()


# Families of constructs that most code treats alike.
Fixed = Number | Constant | Word  # the same value wherever it stands
Leaf = Symbol | Local  # a name that a number can be put in for
Arithmetic = Chain | Unary | Power | Rounding | InUnit | WithUnit  # a function of its children
OverRange = Integral | Extremum  # it runs `variable` through `body`, between its `points`

Expression = Fixed | Leaf | Arithmetic | Call | Element | Reduction | OverRange | Total

Change = Callable[[Expression], Expression]


def precedence(node: Expression) -> int:
    return node.precedence()


def children(node: Expression) -> Children:
    return node.children()


def rebuilt(node: Expression, change: Change) -> Expression:
    """`node` with `change` applied to each of its children."""
    if isinstance(node, _Childless):
        return node
    before = node.children()
    after = tuple(map(change, before))
    return node if all(map(is_, before, after)) else node.with_children(after)


def walk(node: Expression) -> list[Expression]:
    """Every node, in reading order."""
    found, pending = [], [node]
    while pending:
        found.append(node := pending.pop())
        pending += node.children()[::-1]
    return found


def replaced(node: Expression, table: dict[Expression, Expression]) -> Expression:
    """`node` with each symbol or parameter that is a key of `table` replaced."""
    if isinstance(node, Leaf):
        return table.get(node, node)
    return rebuilt(node, lambda child: replaced(child, table))


def at_row(node: Expression, index: str, number: int) -> Expression:
    """`node` with one value of `index` put in, but for the sums that run over it themselves."""
    if node == Symbol(index):
        return Number.of(str(number))
    if isinstance(node, Reduction) and node.index == index:
        return node
    return rebuilt(node, lambda child: at_row(child, index, number))
