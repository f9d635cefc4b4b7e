"""Which rules and branches lie behind some values of a record.

It follows the values that the record holds, so the trial values of a search do not count.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import pairwise
from typing import assert_never

import numpy as np

from calcdoc.evaluate.branches import branches_taken
from calcdoc.evaluate.checks import Mask
from calcdoc.evaluate.kernels import Compiler, KernelScope
from calcdoc.evaluate.quadrature import gauss_rules
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import FUNCTIONS
from calcdoc.formula.operations import Array, strictly
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Function, Index, LookupTable, Root, Rule

BranchKey = tuple[str, int]  # a rule, function or table, and the position of one of its branches

_EVERYWHERE = np.ones(1, dtype=bool)


def reached(
    record: CalculationRecord, compiler: Compiler, formulas: Iterable[Expression]
) -> set[BranchKey]:
    """The branches that were taken on the way to `formulas`, in a record of one load case."""
    walk = _Walk(record, compiler)
    with strictly():
        for formula in formulas:
            walk.formula(formula, walk.scope, _EVERYWHERE)
        while walk.pending:
            walk.value(walk.pending.pop())
    return walk.taken_branches


class _Walk:
    """A walk through the formulas behind some values.

    A mask tells for which index values, or points of an integral, a formula was evaluated.
    """

    def __init__(self, record: CalculationRecord, compiler: Compiler) -> None:
        self._definitions = record.calculation.method.definitions
        self._overridden = record.calculation.overrides
        self._compiler = compiler
        self._seen: set[str] = set()
        self.scope = KernelScope(record.values | record.totals, {})
        self.pending: list[str] = []
        self.taken_branches: set[BranchKey] = set()

    def value(self, name: str) -> None:
        entry = self._definitions[name]
        if name in self._seen or name in self._overridden:
            return
        self._seen.add(name)
        if isinstance(entry, Index):
            for end in (entry.first, entry.last):
                self.formula(end, self.scope, _EVERYWHERE)
        elif isinstance(entry, Rule) and entry.index:
            if entry.start:
                self.formula(entry.start, self.scope, _EVERYWHERE)
            self._branches(entry, *self._over(entry.index, self.scope, _EVERYWHERE))
        elif isinstance(entry, Rule) and entry.working:  # the record has no working of the others
            self._branches(entry, self.scope, _EVERYWHERE)

    def formula(self, node: Expression, scope: KernelScope, mask: Mask) -> None:
        for operand in roles.outer_operands(node):
            self.formula(operand, scope, mask)
        match node:
            case tree.Reduction():
                self.formula(node.body, *self._over(node.index, scope, mask))
            case tree.Symbol(name) | tree.Element(name) | tree.Total(name):
                self.pending.append(name)
            case tree.Integral() | tree.Extremum():
                nodes = gauss_rules(1)[0].reshape((-1,) + (1,) * scope.axes)
                for low, high in pairwise(self._run(point, scope) for point in node.points):
                    inner = scope.with_axis(node.variable, low + (high - low) * nodes)
                    if (wide := mask & (abs(high - low) > 0)).any():
                        self.formula(node.body, inner, wide)
            case tree.Call(name, arguments) if name not in FUNCTIONS:
                called = self._definitions[name]
                if isinstance(called, LookupTable):
                    self.taken_branches.add((name, 0))
                elif isinstance(called, Function):
                    given = (self._run(argument, scope) for argument in arguments)
                    bound = dict(zip(called.parameters, given, strict=True))
                    self._branches(called, KernelScope(scope.values, bound, scope.axes), mask)

            case _:
                if not isinstance(node, tree.Fixed | tree.Local | tree.Arithmetic | tree.Call):
                    assert_never(node)

    def _branches(self, rule: Rule, scope: KernelScope, among: Mask) -> None:
        def holds(condition: Expression, asking: Mask) -> Array:
            self.formula(condition, scope, asking)
            return self._run(condition, scope)

        for position, taken in branches_taken(rule, holds, among):
            self.taken_branches.add((rule.name, position))
            for part in _parts(rule.branches[position].body):
                self.formula(part, scope, taken)

    def _over(self, index: str, scope: KernelScope, mask: Mask) -> tuple[KernelScope, Mask]:
        self.pending.append(index)
        inner = scope.over(index)
        return inner, mask & ~np.isnan(self._run(tree.Symbol(index), inner))

    def _run(self, node: Expression, scope: KernelScope) -> Array:
        return self._compiler.formula(node).run(scope)


def _parts(body: Expression | Root) -> tuple[Expression, ...]:
    return (body.left, body.right, body.low, body.high) if isinstance(body, Root) else (body,)
