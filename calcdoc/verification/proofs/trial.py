"""Tries a theorem at seeded points, with the evaluator that computes the notes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from msgspec import Struct

from calcdoc.evaluate.checks import Mask
from calcdoc.formula import tree
from calcdoc.formula.kinds import FLAG, Kind, Words
from calcdoc.formula.operations import Array, strictly
from calcdoc.formula.text import to_text
from calcdoc.method.dimensions import DimensionProof
from calcdoc.method.formulas import roots
from calcdoc.method.model import Method
from calcdoc.units import ONE, Dimension, Unit, usual_unit
from calcdoc.verification.proofs.compiler import TrialCompiler
from calcdoc.verification.proofs.points import Points, PointSource, evaluated
from calcdoc.verification.proofs.theorem import Relation, Theorem

Sides = list[tuple[Array, Array]]  # left and right, for each relation

POINTS = 200
LEAST_POINTS = 20

_BATCHES = 10  # each of POINTS draws
_TOLERANCE = 1e-9
_LOOSE_TOLERANCE = 1e-6  # where an integral or a root is found numerically
_PATIENCE = 3  # failures beyond the successes, before an integral is taken to diverge
_NUDGES = 4
_NOISE = 30  # a difference of this many times what the nudges move it by may be rounding
_MOST_NOISE = 1e-4  # rounding of this share of the sides makes a point say nothing


class Trial(Struct, frozen=True):
    """What the points showed.

    The claim held at `points` of them. At `one_sided` others, just one side had a value.
    `counterexample` describes the first point at which it did not hold, if there is one.
    """

    points: int
    one_sided: int
    tolerance: float
    counterexample: str = ""


class _PointOutcomes(Struct, frozen=True):
    """For each of some points: whether the claim holds, is broken, or has a value on one side."""

    holds: Mask
    broken: Mask
    one_sided: Mask
    counterexample: str


def try_at_points(theorem: Theorem, usual: Mapping[str, Sequence[float]]) -> Trial:
    with strictly():
        return _TrialRunner(theorem).trial(PointSource(theorem, usual))


class _TrialRunner:
    """The trial of one theorem."""

    def __init__(self, theorem: Theorem) -> None:
        self._theorem = theorem
        nodes = theorem.nodes()
        self._integrates = any(isinstance(node, tree.Integral) for node in nodes)
        searches = any(isinstance(node, tree.OverRange) for node in nodes)
        searches = searches or any(map(roots, theorem.method.definitions.values()))
        self._tolerance = _LOOSE_TOLERANCE if searches else _TOLERANCE

    def trial(self, source: PointSource) -> Trial:
        held, one_sided = 0, 0
        doubtful: list[Points] = []
        for _ in range(_BATCHES):
            points, allowed = source.draw(POINTS)
            if count := min(int(allowed.sum()), POINTS - held):
                points = {
                    name: values[..., allowed][..., :count] for name, values in points.items()
                }
                found = self._outcomes(points, count, careful=False)
                # The Gauss rules can pass over a spike, so a counterexample is worked out again.
                for row in np.flatnonzero(found.broken):
                    if told := self._outcomes(_point(points, row), 1, careful=True).counterexample:
                        return Trial(held, one_sided, self._tolerance, told)
                held += int(found.holds.sum())
                one_sided += int(found.one_sided.sum())
                doubtful += [_point(points, row) for row in np.flatnonzero(found.one_sided)]
            if held == POINTS:
                break
        if held < LEAST_POINTS and self._integrates:
            return self._carefully(doubtful, held)
        return Trial(held, one_sided, self._tolerance)

    def _carefully(self, points: list[Points], held: int) -> Trial:
        """The trial by careful integrals, where the Gauss rules fail at nearly every point."""
        failures = 0
        for point in points:
            found = self._outcomes(point, 1, careful=True)
            if found.counterexample:
                return Trial(held, failures, self._tolerance, found.counterexample)
            if found.holds[0]:
                held += 1
            else:
                failures += 1
            if held == LEAST_POINTS or failures > held + _PATIENCE:
                break
        return Trial(held, failures, self._tolerance)

    def _outcomes(self, points: Points, count: int, careful: bool) -> _PointOutcomes:
        sides = self._sides(points, count, TrialCompiler(self._theorem, careful, nudging=False))
        found = self._compared(points, sides, [])
        if found.broken.any():
            nudging = TrialCompiler(self._theorem, careful, nudging=True)
            nudged = [self._sides(points, count, nudging) for _ in range(_NUDGES)]
            return self._compared(points, sides, nudged)
        return found

    def _sides(self, points: Points, count: int, compiler: TrialCompiler) -> Sides:
        frame = evaluated(self._theorem, points, count)
        frame.program.compiler = compiler
        return [(frame.evaluate(r.left), frame.evaluate(r.right)) for r in self._theorem.relations]

    def _compared(self, points: Points, sides: Sides, nudged: list[Sides]) -> _PointOutcomes:
        holds, broken, one_sided, told = [], [], [], ""
        for number, relation in enumerate(self._theorem.relations):
            left, right = sides[number]
            with np.errstate(all="ignore"):
                moves = [np.abs(np.subtract(*each[number]) - (left - right)) for each in nudged]
                # Where a nudge takes the value away, there is no telling what rounding has done.
                moves = [np.where(np.isnan(move), np.inf, move) for move in moves]
                noise = _NOISE * np.max([np.zeros_like(left), *moves], axis=0)
                agreed, refuted = _judged(relation, left, right, noise, self._tolerance)
            if refuted.any() and not told:
                row = int(refuted.argmax())
                told = _described(self._theorem, relation, (left[row], right[row]), points, row)
            holds.append(agreed)
            broken.append(refuted)
            one_sided.append(np.isnan(left) != np.isnan(right))
        return _PointOutcomes(np.all(holds, 0), np.any(broken, 0), np.any(one_sided, 0), told)


def _point(points: Points, row: np.intp) -> Points:
    return {name: values[..., row : row + 1] for name, values in points.items()}


def _judged(
    relation: Relation, left: Array, right: Array, noise: Array, tolerance: float
) -> tuple[Mask, Mask]:
    """Where the relation holds, and where it is broken. An undefined point is neither."""
    size = np.maximum(np.abs(left), np.abs(right))
    against_zero = any(
        isinstance(side, tree.Number) and side.value == 0
        for side in (relation.left, relation.right)
    )
    allowed = tolerance * size + noise
    if relation.operator == "==":
        excess = np.abs(left - right)
    else:
        excess = left - right if relation.operator in ("<", "<=") else right - left
    is_telling = (excess <= tolerance * size) | (noise <= _MOST_NOISE * size)
    is_telling |= against_zero & np.isfinite(noise)
    if relation.operator in ("<", ">"):
        return is_telling & (excess < 0), (excess > allowed) | ((excess == 0) & (noise == 0))
    return is_telling & (excess <= allowed), excess > allowed


def _described(
    theorem: Theorem, relation: Relation, sides: tuple[float, float], points: Points, row: int
) -> str:
    method = theorem.method
    inference = DimensionProof(method.definitions, method.kinds).inference
    kinds = [inference.kind(side) for side in (relation.left, relation.right)]
    kind = next((kind for kind in kinds if isinstance(kind, Dimension)), kinds[0])
    unit = usual_unit(kind) if isinstance(kind, Dimension) else ONE
    for side in (relation.right, relation.left):
        if isinstance(side, tree.Symbol):
            unit = method.definitions[side.name].unit
    left, right = (_shown(method, value, kind, unit, 10) for value in sides)
    told = f"the left side is {left} and the right side {right}"
    if len(theorem.relations) > 1:
        whole = tree.Chain((relation.left, relation.right), (relation.operator,))
        told = f"in {to_text(whole)}, {told}"
    values = []
    for name, entry in method.inputs.items():
        column = np.atleast_1d(points[name][..., row])
        if entry.index:
            column = column[~np.isnan(points[entry.index][:, row])]
        shown = ", ".join(_shown(method, v, method.kinds[name], entry.unit, 6) for v in column)
        values.append(f"{name} = [{shown}]" if entry.index else f"{name} = {shown}")
    return f"{told}, at {', '.join(values)}" if values else told


def _shown(method: Method, value: float, kind: Kind, unit: Unit, digits: int) -> str:
    if np.isnan(value):
        return "no value"
    if isinstance(kind, Words):
        return method.words[int(value)]
    if kind == FLAG:
        return "yes" if value else "no"
    return f"{unit.from_base(float(value)):z.{digits}g} {unit}".strip()
