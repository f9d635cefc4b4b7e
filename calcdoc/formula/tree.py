"""The expression tree. One tree gives the value, the printed formula and the substituted line.

Each construct is a class, which lists its own children. Code that treats constructs differently
ends in `assert_never`, so mypy names every such place once a class is added to `Expression`.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from operator import is_

from msgspec import Struct

from calcdoc.formula.builtins import FUNCTIONS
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


class _Childless(Struct, frozen=True):
    """A construct that holds no other."""

    def children(self) -> Children:
        return ()

    def precedence(self) -> int:
        return ATOM

    def name_read(self) -> str | None:
        """The input, rule, function, table or index that the node itself names, if any."""
        return None

    @property
    def descendants(self) -> Children:
        return ()

    @property
    def names(self) -> tuple[str, ...]:
        name = self.name_read()
        return () if name is None else (name,)

    @property
    def constructs(self) -> frozenset[type]:
        return frozenset([type(self)])


class _Parent(Struct, frozen=True, cache_hash=True, dict=True):
    """A construct that holds others. What it finds out about them it keeps, as it never changes."""

    def children(self) -> Children:
        raise NotImplementedError

    def name_read(self) -> str | None:
        return None

    @cached_property
    def descendants(self) -> Children:
        """Its children, theirs, and so on, in reading order."""
        found, pending = [], [*reversed(self.children())]
        while pending:
            found.append(node := pending.pop())
            pending += node.children()[::-1]
        return tuple(found)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names that it and its descendants read, each once, in reading order."""
        found = dict.fromkeys([self.name_read(), *[node.name_read() for node in self.descendants]])
        return tuple([name for name in found if name is not None])

    @cached_property
    def constructs(self) -> frozenset[type]:
        """Its class, and those of its descendants."""
        return frozenset([type(self), *map(type, self.descendants)])


class Number(_Childless, frozen=True):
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


class Constant(_Childless, frozen=True):
    """A named constant: pi, true or false."""

    name: str


class Word(_Childless, frozen=True):
    """A choice, in quotes."""

    text: str


class Symbol(_Childless, frozen=True):
    """An input, a rule or an index."""

    name: str

    def name_read(self) -> str:
        return self.name


class Local(_Childless, frozen=True):
    """A function's parameter, or a variable of integration."""

    name: str


class Chain(_Parent, frozen=True):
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


class Unary(_Parent, frozen=True):
    """An operator with one operand: `-` or `not`."""

    operator: str
    operand: Expression

    def children(self) -> Children:
        return (self.operand,)

    def with_children(self, parts: Children) -> Unary:
        return Unary(self.operator, parts[0])

    def precedence(self) -> int:
        return NOT if self.operator == "not" else SIGN


class Power(_Parent, frozen=True):
    """A base raised to an exponent."""

    base: Expression
    exponent: Expression

    def children(self) -> Children:
        return self.base, self.exponent

    def with_children(self, parts: Children) -> Power:
        return Power(*parts)

    def precedence(self) -> int:
        return POWER


class Call(_Parent, frozen=True):
    """A built-in function, a method's function or a table look-up."""

    name: str
    arguments: Children

    def children(self) -> Children:
        return self.arguments

    def with_children(self, parts: Children) -> Call:
        return Call(self.name, parts)

    def name_read(self) -> str | None:
        return None if self.name in FUNCTIONS else self.name

    def precedence(self) -> int:
        return ATOM


class Element(_Parent, frozen=True):
    """One of an indexed rule's values: `z[i]`, `z[1]`."""

    name: str
    position: Expression

    def children(self) -> Children:
        return (self.position,)

    def with_children(self, parts: Children) -> Element:
        return Element(self.name, parts[0])

    def name_read(self) -> str:
        return self.name

    def precedence(self) -> int:
        return ATOM


class Reduction(_Parent, frozen=True):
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

    def name_read(self) -> str | None:
        return self.index if self.named else None

    def precedence(self) -> int:
        return ATOM


class Integral(_Parent, frozen=True):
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


class Extremum(_Parent, frozen=True):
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


class Rounding(_Parent, frozen=True):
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


class Total(_Childless, frozen=True):
    """The sum of the value `name` over the load cases of a support."""

    name: str

    def name_read(self) -> str:
        return self.name


class InUnit(_Parent, frozen=True):
    """An operand of an empirical formula: its bare number, when it is measured in `unit`."""

    operand: Expression
    unit: Unit

    def children(self) -> Children:
        return (self.operand,)

    def with_children(self, parts: Children) -> InUnit:
        return InUnit(parts[0], self.unit)

    def precedence(self) -> int:
        return self.operand.precedence()


class WithUnit(_Parent, frozen=True):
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


def rebuilt(node: Expression, change: Change) -> Expression:
    """`node` with `change` applied to each of its children."""
    if not isinstance(node, _Parent):
        return node
    before = node.children()
    after = tuple(map(change, before))
    return node if all(map(is_, before, after)) else node.with_children(after)


def walk(node: Expression) -> Children:
    """Every node, in reading order."""
    return (node, *node.descendants)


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
