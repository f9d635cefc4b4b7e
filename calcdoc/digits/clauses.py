"""A condition as the plain statements that made it come out as it did.

`a > b and wet` that fails because of its first part gives the one clause `a <= b`.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from msgspec import Struct

from calcdoc.evaluate.traces import TracedLine
from calcdoc.formula import tree
from calcdoc.formula.tree import Expression

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}

Truth = Callable[[Expression], float]


class Clause(Struct, frozen=True):
    """One true statement: a comparison, a flag or `defined`, or one of the last two after `not`.

    A condition that has no truth gives one clause, whose `line` has the value NaN.
    """

    line: TracedLine

    @property
    def formula(self) -> Expression:
        return self.line.formula

    @property
    def is_undefined(self) -> bool:
        return math.isnan(self.line.value)


def clauses_of(line: TracedLine, truth: Truth) -> list[Clause]:
    """`truth` works out a piece of the line's plain formula."""
    if math.isnan(line.value):
        return [Clause(line)]
    pairs = _statements(line.formula, line.plain, bool(line.value), truth)
    return [Clause(_piece(line, formula, plain)) for formula, plain in pairs]


def _statements(
    formula: Expression, plain: Expression, holds: bool, truth: Truth
) -> Iterator[tuple[Expression, Expression]]:
    match formula, plain:
        case tree.Unary("not", inner), tree.Unary("not", plain_inner):
            yield from _statements(inner, plain_inner, not holds, truth)
            return
        case tree.Chain(), tree.Chain() if formula.precedence() < tree.NOT:
            pairs = list(zip(formula.operands, plain.operands, strict=True))
            if holds != (formula.precedence() == tree.AND):  # one part decides it
                pairs = [pair for pair in pairs if truth(pair[1]) == holds][:1]
            for pair in pairs:
                yield from _statements(*pair, holds, truth)
            if pairs:
                return
        case tree.Chain(), tree.Chain() if not holds:
            links = zip(pairwise(formula.operands), pairwise(plain.operands), strict=True)
            for operator, (sides, plain_sides) in zip(formula.operators, links, strict=True):
                if not formula.operators[1:] or truth(tree.Chain(plain_sides, (operator,))) == 0:
                    opposite = (_OPPOSITES[operator],)
                    yield tree.Chain(sides, opposite), tree.Chain(plain_sides, opposite)
                    return
    yield (formula, plain) if holds else (tree.Unary("not", formula), tree.Unary("not", plain))


def _piece(line: TracedLine, formula: Expression, plain: Expression) -> TracedLine:
    """A true piece of `line`, with just its own parts."""
    if not line.parts:
        return TracedLine(formula, plain, (), 1.0)
    own = dict.fromkeys(node for node in tree.walk(plain) if isinstance(node, tree.Local))
    numbers: dict[Expression, Expression] = {old: tree.Local(str(k)) for k, old in enumerate(own)}
    parts = tuple(line.parts[int(old.name)] for old in own)
    return TracedLine(formula, tree.replaced(plain, numbers), parts, 1.0)
