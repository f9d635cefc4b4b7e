"""calcdoc's own values in one load case, those of the branches that it did not take included."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np
from msgspec.structs import replace

from calcdoc.errors import CalcdocError
from calcdoc.evaluate.branches import branch_taken
from calcdoc.evaluate.derivation import all_totals
from calcdoc.evaluate.frames import Frame
from calcdoc.evaluate.kernels import Compiler
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula import tree
from calcdoc.formula.operations import Array, strictly
from calcdoc.method.entries import Branch, Root, Rule
from calcdoc.method.formulas import rewritten
from calcdoc.method.graph import reachable
from calcdoc.units import ONE

_ROOT_SHARE = 1e-7  # a root that is off by this share of itself still counts as the root
_BRACKET_SHARE = 1e-10  # likewise, for a root at or near zero
_ROUNDING = 1e-12


class CaseValues:
    """calcdoc's own values in one load case.

    In base units, with NaN for none. What the record holds is taken from the record.
    """

    def __init__(self, record: CalculationRecord, case: int) -> None:
        calculation = record.calculation
        self._method = calculation.method
        self._given = {
            name: given.value_in(case)
            for name, given in (calculation.inputs | calculation.overrides).items()
        }
        self._given |= {text: float(sums[case]) for text, sums in all_totals(record).items()}
        self._lists = calculation.list_values
        self.traced = record.traces[case].steps

    def single(self, name: str) -> float:
        return self.traced[name].value if name in self.traced else self.of(tree.Symbol(name))

    def series(self, name: str) -> list[float]:
        """The values of an index or an indexed rule."""
        if name in self.traced:
            return [value for _, value in self.traced[name].elements]
        try:
            with strictly():
                self._frame.demand([name])
        except CalcdocError:  # too long an index, in a branch that is not taken
            return []
        return list(self._frame.values[name][:, 0].tolist())

    def of(self, formula: tree.Expression) -> float:
        return _evaluated(self._frame, formula)

    def samples(self, node: tree.OverRange, points: Array) -> Array:
        """The body at each of `points`; NaN where it needs a further integral or extreme."""
        body = self._shallow.formula(_without_integrals(node.body))
        with strictly():
            self._frame.demand(body.needs)
            scope = self._frame.scope(body.needs, None)
            found = body.run(scope.with_axis(node.variable, points[:, None]))
        return np.broadcast_to(found, (len(points), 1))[:, 0]

    def branch(self, rule: Rule) -> Branch | None:
        """The branch that gives the rule its value."""
        return branch_taken(rule, self.of)

    def allowed_residual(self, name: str, root: Root) -> float:
        """The largest residual of a solved root: what moving it a little does to its equation.

        The sides give no measure of what is small, since both may be zero. The slope is taken
        beside the root, since the equation may jump at the end of the bracket.
        """
        graph = self._method.graph
        low, high, value = self.of(root.low), self.of(root.high), self.single(name)
        step = _ROOT_SHARE * abs(value) + _BRACKET_SHARE * abs(high - low)
        read = reachable(graph.reads, [name], stop=self._given)
        others = {n: self.single(n) for n in graph.scopes if n in read - graph.scopes[name]}
        step = math.copysign(step, (low + high) / 2 - value)
        difference = tree.Chain((root.left, root.right), ("-",))
        near, far = (
            _evaluated(self._frame_with(others | {name: value + steps * step}), difference)
            for steps in (1, 2)
        )
        floor = 10 * abs(self.of(difference)) + _ROUNDING * abs(self.of(root.left))
        return float(np.fmax(abs(far - near), floor))

    @cached_property
    def _frame(self) -> Frame:
        return self._frame_with({})

    @cached_property
    def _shallow(self) -> Compiler:
        entries = self._method.definitions.items()
        definitions = {name: rewritten(entry, _without_integrals) for name, entry in entries}
        return Compiler(replace(self._method, definitions=definitions))

    def _frame_with(self, fixed: Mapping[str, float]) -> Frame:
        given = {name: np.array([value]) for name, value in {**self._given, **fixed}.items()}
        return Frame.of(self._method, given | self._lists, 1)


def _without_integrals(node: tree.Expression) -> tree.Expression:
    if isinstance(node, tree.OverRange):
        return tree.Number("nan", ONE, math.nan)
    return tree.rebuilt(node, _without_integrals)


def _evaluated(frame: Frame, formula: tree.Expression) -> float:
    try:
        with strictly():
            return float(frame.evaluate(formula)[0])
    except CalcdocError:
        return math.nan
