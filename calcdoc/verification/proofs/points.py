"""Seeded values for a theorem's variables, within its assumptions."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from calcdoc.evaluate.frames import Frame
from calcdoc.formula import tree
from calcdoc.formula.kinds import FLAG, Words
from calcdoc.formula.operations import Array, defined_where
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Index, Input
from calcdoc.method.formulas import names_in
from calcdoc.method.model import Method
from calcdoc.verification.proofs.theorem import Theorem, as_relation, conjuncts

Points = dict[str, Array]

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_SEED = 1
_ROUNDS = 12  # of moving values into their ranges, which may depend on each other
_ROWS = 4  # the most in a list
_SPREADS = (0.05, 0.5, 1.5, 3.0)  # in powers of ten; each point takes one
_NEGATIVE = 0.3  # the share of values whose sign is turned
_SPECIAL = 0.05  # the share that lie on a bound, or on a number that they are compared with
_LEFT_OUT = 0.25  # the share of points without an optional input
_LARGEST_WHOLE = 200  # unless its range or an example asks for more: it may count a sum's terms


def evaluated(theorem: Theorem, points: Points, count: int) -> Frame:
    return Frame.of(theorem.method, points, count)


class PointSource:
    """The source of one theorem's points. `usual` holds values that the worked examples have."""

    def __init__(self, theorem: Theorem, usual: Mapping[str, Sequence[float]]) -> None:
        self._theorem = theorem
        self._method = theorem.method
        self._usual = usual
        # NumPy keeps this generator's numbers the same from release to release.
        self._random = np.random.RandomState(_SEED)
        self._conditions = [part for whole in theorem.assumptions for part in conjuncts(whole)]
        self._row_conditions = [part for whole in theorem.row_ranges for part in conjuncts(whole)]
        nodes = theorem.nodes()
        self._comparisons = [
            part for node in nodes if isinstance(node, tree.Chain) for part in conjuncts(node)
        ]
        tests = (n for n in nodes if isinstance(n, tree.Call) and n.name == "defined")
        self._may_lack = [
            name
            for name in names_in(tests)
            if name in self._method.inputs and self._method.inputs[name].optional
        ]

    def draw(self, count: int) -> tuple[Points, NDArray[np.bool_]]:
        """Some points, and which of them meet the assumptions."""
        spread, inputs = self._random.choice(_SPREADS, count), self._method.inputs
        points = {name: self._fresh(e, spread) for name, e in inputs.items() if not e.index}
        listed = [entry for entry in inputs.values() if entry.index]
        rows: list[Points] = []
        if listed:
            rows = [{e.name: self._fresh(e, spread) for e in listed} for _ in range(_ROWS)]
        numbers = self._row_numbers(count)
        for _ in range(_ROUNDS):
            moved = self._move(
                points, _stacked(self._method, rows, numbers), self._conditions, spread
            )
            for row in rows:
                moved |= self._move(row, points, self._row_conditions, spread)
            if not moved:
                break
        allowed = np.ones(count, dtype=bool)
        for row in rows:
            allowed &= self._meeting(self._row_conditions, points | row, count)
        points |= _stacked(self._method, rows, numbers)
        ranges = [c for c in self._theorem.assumptions if c != self._theorem.proof.when]
        allowed &= self._meeting(ranges, points, count)
        for name in self._may_lack:
            left_out = self._random.random_sample(points[name].shape) < _LEFT_OUT
            points[name] = np.where(left_out, np.nan, points[name])
        others = [c for c in self._theorem.assumptions if c not in ranges]
        return points, allowed & self._meeting(others, points, count)

    def _row_numbers(self, count: int) -> Points:
        """For each list's index, its values down each point's column, and NaN below them."""
        numbers = np.arange(1.0, _ROWS + 1)[:, None]
        return {
            name: np.where(numbers <= self._random.randint(1, _ROWS + 1, count), numbers, np.nan)
            for name, entry in self._method.definitions.items()
            if isinstance(entry, Index) and entry.is_listed
        }

    def _move(
        self, values: Points, others: Points, conditions: list[Expression], spread: Array
    ) -> bool:
        """Move `values` towards the bounds that the conditions set. Tell whether any moved."""
        before = dict(values)
        for name in values:
            entry = self._method.inputs[name]
            values[name] = self._within_bounds(entry, others | values, conditions, spread)
        return any(values[name] is not before[name] for name in values)

    def _meeting(
        self, conditions: list[Expression], points: Points, count: int
    ) -> NDArray[np.bool_]:
        frame, met = evaluated(self._theorem, points, count), np.ones(count, dtype=bool)
        for condition in conditions:
            met &= frame.evaluate(condition) == 1
        return met

    def _chance(self, share: float, count: int) -> NDArray[np.bool_]:
        return self._random.random_sample(count) < share

    def _fresh(self, entry: Input, spread: Array) -> Array:
        kind, count = self._method.kinds[entry.name], len(spread)
        if kind == FLAG:
            return self._random.choice([0.0, 1.0], count)
        if isinstance(kind, Words):
            codes = [self._method.word_codes[word] for word in sorted(kind.words)]
            return self._random.choice(codes, count)
        borders = [
            other.value
            for _, other in _compared_with(entry.name, self._comparisons)
            if isinstance(other, tree.Number)
        ]
        known = [v for v in (*self._usual.get(entry.name, ()), *borders) if v and math.isfinite(v)]
        sizes = known or [5.0 if entry.whole else float(entry.unit.scale)]
        values: Array = self._random.choice(sizes, count)
        values = values * 10 ** self._random.uniform(-spread, spread)
        values = np.where(self._chance(_NEGATIVE, count), -values, values)
        special = self._random.choice([0.0, *borders], count)
        values = np.where(self._chance(_SPECIAL, count), special, values)
        if entry.whole:
            most = max(_LARGEST_WHOLE, 2 * max(map(abs, sizes)))
            values = np.rint(np.clip(values, -most, most))
        return values

    def _within_bounds(
        self, entry: Input, points: Points, conditions: list[Expression], spread: Array
    ) -> Array:
        """The variable's values, drawn anew where an assumption bounds it and it lies outside."""
        values, count = points[entry.name], len(spread)
        bounds = _compared_with(entry.name, conditions)
        if not bounds:
            return values
        frame = evaluated(self._theorem, points, count)
        low, high = np.full(count, np.nan), np.full(count, np.nan)
        outside = np.zeros(count, dtype=bool)
        for operator, other in bounds:
            condition = tree.Chain((tree.Symbol(entry.name), other), (operator,))
            outside |= frame.evaluate(condition) == 0
            if operator in (">", ">=", "=="):
                low = np.fmax(low, frame.evaluate(other))
            if operator in ("<", "<=", "=="):
                high = np.fmin(high, frame.evaluate(other))
        outside &= ~(low > high)  # another variable must move first
        if not outside.any():
            return values
        share = self._random.random_sample(count)
        share = np.where(self._chance(2 * _SPECIAL, count), np.rint(share), share)
        step = np.abs(self._fresh(entry, spread))
        moved = np.where(np.isnan(high), low + step, low + share * (high - low))
        moved = np.where(np.isnan(low), high - step, moved)
        moved = np.where(np.isnan(moved), step, moved)
        return np.where(outside, np.rint(moved) if entry.whole else moved, values)


def _stacked(method: Method, rows: list[Points], numbers: Points) -> Points:
    """The lists and their indices, as the evaluator takes them."""
    return numbers | {
        name: defined_where(np.array([row[name] for row in rows]), numbers[entry.index])
        for name, entry in method.inputs.items()
        if entry.index
    }


def _compared_with(name: str, conditions: list[Expression]) -> list[tuple[str, Expression]]:
    """Each operator and formula for which one of the conditions reads: name, operator, formula."""
    found = []
    for relation in filter(None, map(as_relation, conditions)):
        if relation.left == tree.Symbol(name):
            found.append((relation.operator, relation.right))
        elif relation.right == tree.Symbol(name):
            found.append((_MIRRORED[relation.operator], relation.left))
    return found
