"""Finds the roots, integrals and extremes of a worked example again, with SciPy."""

from __future__ import annotations

import math
from functools import partial
from itertools import groupby

import numpy as np
from msgspec.structs import replace

from calcdoc.evaluate.adaptive import adaptive_integral
from calcdoc.evaluate.checks import judge, judge_provision
from calcdoc.evaluate.frames import Frame, frame_of
from calcdoc.evaluate.kernels import Compiler, Kernel, KernelScope
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula import tree
from calcdoc.formula.operations import Array, defined_where, strictly
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Root, Rule
from calcdoc.method.formulas import formulas, roots
from calcdoc.method.model import Method
from calcdoc.method.names import as_one_value
from calcdoc.verification.evidence import OpinionOutcome, SecondOpinion
from calcdoc.verification.scipy_searches import (
    AGREEMENT,
    Curve,
    largest_by_scipy,
    root_by_scipy,
    roots_agree,
)

_RANKS = {"agrees": 0, "unconfirmed": 1, "differs": 2}
_PANELS = 61
# Of a search within other loops. The outermost is compared in any case.
_MOST_ELEMENTS = {tree.Integral: 10_000, tree.Extremum: 200}
_AS_HIGH = 1e-9  # a place is right if the curve is within this share of its peak there


def second_opinions(records: list[CalculationRecord]) -> tuple[SecondOpinion, ...]:
    """SciPy's opinion on each search in the records of one method's examples."""
    if not records or not _has_searches(records[0].calculation.method):
        return ()
    examples = groupby(records, key=lambda record: record.calculation.name)
    with strictly():
        return tuple(one for _, same in examples for one in _Review(list(same)).opinions())


def _has_searches(method: Method) -> bool:
    nodes = (node for entry in method.entries for f in formulas(entry) for node in tree.walk(f))
    return any(map(roots, method.entries)) or any(isinstance(n, tree.OverRange) for n in nodes)


class _Review:
    """The review of one example. Each search is repeated with all others at our own values."""

    def __init__(self, records: list[CalculationRecord]) -> None:
        self._records = records
        self._calculation = records[-1].calculation
        self._method = self._calculation.method
        self._found: dict[tuple[str, str], SecondOpinion] = {}
        self._subject = ""  # the entry that is being computed

    def opinions(self) -> list[SecondOpinion]:
        scopes = self._method.graph.scopes
        known = {n: r.values[n] for r in self._records for n in scopes if n in r.values}
        ours = self._frame(Compiler(self._method), known)
        self._compute_all(ours)
        solved, seen = {}, set[str]()
        # The sides of an equation may hold further roots, which nothing else has asked for.
        while fresh := [n for n in scopes if n not in seen and ours.has(n)]:
            seen.update(fresh)
            for name in fresh:
                if root := self._root_taken(name, ours):
                    solved[name] = ours.values[name]
                    self._review_root(name, root, ours)
        again = self._frame(_ReviewingCompiler(self._method, self), solved)
        for name in self._method.graph.order:
            if ours.has(name):
                self._subject = name
                again.demand([name])
        for name in solved:
            self._subject = name
            if root := self._root_taken(name, again):
                for part in (root.left, root.right, root.low, root.high):
                    again.evaluate(part)
        self._compute_all(again)
        return list(self._found.values())

    def _frame(self, compiler: Compiler, solved: dict[str, Array]) -> Frame:
        """One frame that computes and keeps every value itself."""
        loads = frame_of(self._calculation)
        program = replace(loads.program, compiler=compiler, _plain={})
        frame = Frame(program, 1, {*self._method.definitions, *program.totals})
        loads.demand(program.fixed)
        for name, values in (loads.values | solved).items():
            frame.store(name, values, None)
        return frame

    def _compute_all(self, frame: Frame) -> None:
        method = self._method
        for record in self._records:
            for name in record.results:
                frame.evaluate(as_one_value(method.definitions[name]))
            for judged, entries in (
                (record.checks, method.checks),
                (record.limits, method.limits),
                (record.warnings, method.warnings),
            ):
                for name in judged:
                    self._subject = name
                    judge(entries[name], frame)
            for name in record.provided:
                self._subject = name
                judge_provision(method.provided[name], frame)

    def _root_taken(self, name: str, frame: Frame) -> Root | None:
        rule = self._method.definitions[name]
        if not isinstance(rule, Rule) or not roots(rule) or name in frame.program.fixed:
            return None
        if rule.when and frame.evaluate(rule.when)[0] != 1:
            return None
        for branch in rule.branches:
            holds = frame.evaluate(branch.when)[0] if branch.when else 1
            if holds != 0:
                return branch.body if holds == 1 and isinstance(branch.body, Root) else None
        return None

    def _review_root(self, name: str, root: Root, frame: Frame) -> None:
        inner = self._method.graph.scopes[name] - frame.program.fixed

        def residual(trials: Array) -> Array:
            trial = Frame(frame.program, len(trials), inner, frame, np.zeros(len(trials), np.intp))
            trial.store(name, trials, None)
            return trial.evaluate(root.left) - trial.evaluate(root.right)

        ours, low, high = (frame.evaluate(f)[0] for f in (tree.Symbol(name), root.low, root.high))
        theirs = root_by_scipy(residual, low, high, root.scan)
        if not math.isnan(ours):
            # This brings any further roots in the two sides into the frame, to be reviewed in turn.
            frame.evaluate(root.left)
            frame.evaluate(root.right)
        outcome: OpinionOutcome = "differs"
        if roots_agree(residual, ours, theirs, low, high):
            outcome = "agrees"
        elif math.isnan(theirs):
            outcome = "unconfirmed"
        unit = self._method.definitions[name].unit
        shown = [f"{_digits(unit.from_base(v))} {unit}".strip() for v in (ours, theirs)]
        self.note(name, "root", outcome, *shown)

    def note(self, name: str, what: str, outcome: OpinionOutcome, ours: str, theirs: str) -> None:
        """Keep the worst outcome of a search that is made several times."""
        name = name or self._subject
        earlier = self._found.get((name, what))
        if earlier is None or _RANKS[outcome] > _RANKS[earlier.outcome]:
            example = self._calculation.name
            self._found[name, what] = SecondOpinion(example, name, what, outcome, ours, theirs)


def _digits(value: float) -> str:
    return "undefined" if math.isnan(value) else f"{value:z.9g}"


class _ReviewingCompiler(Compiler):
    """A compiler whose searches give our own values, and report how SciPy's compare."""

    def __init__(self, method: Method, review: _Review) -> None:
        super().__init__(method)
        self._plain = Compiler(method)
        self._review = review

    def _kernel(self, node: tree.Expression) -> Kernel:
        if not isinstance(node, tree.OverRange):
            return super()._kernel(node)
        whole, body = self._plain.formula(node), self._plain.formula(node.body)
        reviewed = self.formula(node.body)
        points = [self.formula(point) for point in node.points]

        def run(scope: KernelScope) -> Array:
            ours, ends = whole.run(scope), [point.run(scope) for point in points]
            if np.isnan(ours).all() or ours.size > _MOST_ELEMENTS[type(node)]:
                return ours

            def curve(variable: Array) -> Array:
                return body.run(scope.with_axis(node.variable, variable))

            if isinstance(node, tree.Integral):
                theirs, size = adaptive_integral(curve, ends, scope.axes, _PANELS, ours)
                self._compare(node, ours, theirs, AGREEMENT * size)
            else:
                self._compare(node, ours, *_extremes(node, curve, ends, scope.axes, ours))
            # The searches within this one are repeated at two of its points.
            shares = np.array([0.3, 0.8]).reshape((-1,) + (1,) * scope.axes)
            reviewed.run(scope.with_axis(node.variable, ends[0] + (ends[-1] - ends[0]) * shares))
            return ours

        return run

    def _compare(self, node: tree.OverRange, ours: Array, theirs: Array, allowed: Array) -> None:
        outcome: OpinionOutcome = "agrees"
        chosen = ~np.isnan(ours)
        if (differing := np.abs(ours - theirs) > allowed).any():
            outcome, chosen = "differs", differing
        elif (lacking := chosen & np.isnan(theirs)).any():
            outcome, chosen = "unconfirmed", lacking
        shown = (_digits(np.broadcast_to(v, chosen.shape)[chosen][0]) for v in (ours, theirs))
        self._review.note("", to_text(node), outcome, *shown)


def _extremes(
    node: tree.Extremum, curve: Curve, ends: list[Array], axes: int, ours: Array
) -> tuple[Array, Array]:
    """SciPy's result for each element of ours, and how far the two may differ."""
    theirs, allowed = np.full((2, *ours.shape), np.nan)
    sign = 1 if node.seeks_largest else -1

    def own_curve(element: int, x: Array) -> Array:
        column = x.reshape((-1,) + (1,) * axes)
        values: Array = defined_where(curve(column), column)
        spread = np.broadcast_to(values, np.broadcast_shapes(values.shape, ours.shape))
        return sign * spread.reshape(len(x), -1)[:, element]

    for element in np.flatnonzero(~np.isnan(ours)).tolist():
        points = [float(defined_where(end, ours).flat[element]) for end in ends]
        top, place, size = largest_by_scipy(partial(own_curve, element), points)
        theirs.flat[element], allowed.flat[element] = sign * top, AGREEMENT * size
        if node.gives_place:
            is_as_high = own_curve(element, ours.ravel()[[element]])[0] >= top - _AS_HIGH * size
            theirs.flat[element] = place
            allowed.flat[element] = (1 if is_as_high else AGREEMENT) * abs(points[-1] - points[0])
    return theirs, allowed
