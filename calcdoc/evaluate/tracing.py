"""Follows one load case through the rules: the branches it took, and the parts of each formula."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

import numpy as np
from msgspec.structs import replace

from calcdoc.evaluate.branches import branch_taken
from calcdoc.evaluate.frames import Frame
from calcdoc.evaluate.ordinates import ordinates_of
from calcdoc.evaluate.rows import in_governing_row
from calcdoc.evaluate.splitting import inline_and_split, with_arguments
from calcdoc.evaluate.tables import coordinate, position
from calcdoc.evaluate.totals import counted_rows
from calcdoc.evaluate.traces import (
    TracedLine,
    TracedPart,
    TracedRequirement,
    TracedRoot,
    TracedStep,
)
from calcdoc.formula import roles, tree
from calcdoc.formula.operations import Array
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import (
    Function,
    Index,
    Input,
    LookupTable,
    Provision,
    Requirement,
    Root,
    Rule,
)
from calcdoc.method.formulas import names_in, rewritten
from calcdoc.method.graph import reachable
from calcdoc.project.model import CaseGroups

_MOST_TERMS = 100
_TWINS = {"largest": "argmax", "argmax": "largest", "smallest": "argmin", "argmin": "smallest"}


class Tracer:
    """The maker of traces. It follows single cases through a frame."""

    def __init__(self, frame: Frame) -> None:
        self._frame = frame
        self._method = frame.program.method
        self._inference = frame.program.inference
        self._steps: dict[tuple[str, int], TracedStep] = {}
        self._samples: dict[tuple[str, int, int], TracedStep] = {}
        self._rows: dict[tuple[str, int], Rule] = {}
        self._calls: dict[Expression, Function | None] = {}
        self._plain: dict[int, tuple[Expression, Expression, list[roles.Part]]] = {}
        self._positions = {name: n for n, name in enumerate(self._method.graph.order)}

    def steps(self, names: Iterable[str], case: int) -> dict[str, TracedStep]:
        """The steps of `names` and of all that they use, in the order of the graph."""
        found: dict[str, TracedStep] = {}
        pending = list(names)
        while pending:
            if (name := pending.pop()) not in found:
                found[name] = step = self.step(name, case)
                if self._is_bare(name):
                    found[name] = TracedStep(step.value, self._beneath(name), applies=step.applies)
                pending += found[name].uses
        return dict(sorted(found.items(), key=lambda item: self._positions[item[0]]))

    def with_samples(
        self, steps: dict[str, TracedStep], case: int, rows: Mapping[str, int]
    ) -> dict[str, TracedStep]:
        """`steps`, with one row of each indexed rule worked out.

        `rows` has the governing one of some indices. Otherwise it is that of the largest value.
        """
        sampled = {}
        for name, step in steps.items():
            rule = self._method.definitions[name]
            if not isinstance(rule, Rule) or not step.elements or self.is_given(name):
                continue
            values = {row: value for row, value in step.elements if not math.isnan(value)}
            if not values:
                continue
            row = rows.get(rule.index)
            if row is None or row not in values:
                row = max(values, key=lambda number: abs(values[number]))
            key = (name, case if name in self._frame.own else 0, row)
            if key not in self._samples:
                self._samples[key] = self._rule_step(self._in_row(rule, row), key[1], values[row])
            sampled[name] = replace(step, sample=(row, self._samples[key]))
        return steps | sampled

    def _in_row(self, rule: Rule, row: int) -> Rule:
        if (rule.name, row) not in self._rows:
            self._rows[rule.name, row] = rewritten(rule, lambda f: tree.at_row(f, rule.index, row))
        return self._rows[rule.name, row]

    def _is_bare(self, name: str) -> bool:
        definition = self._method.definitions[name]
        return isinstance(definition, Rule) and not definition.working

    def _beneath(self, name: str) -> tuple[str, ...]:
        """The values outside its variant on which a value without working rests."""
        if name in self._frame.program.fixed:
            return ()
        outside = {
            other
            for other, definition in self._method.definitions.items()
            if not (self._is_bare(other) or isinstance(definition, Function))
        }
        reached = reachable(self._method.graph.reads, [name], stop=outside) & outside
        return tuple(sorted(filter(self._frame.has, reached), key=self._positions.__getitem__))

    def step(self, name: str, case: int) -> TracedStep:
        key = (name, case if name in self._frame.own else 0)
        if key not in self._steps:
            self._steps[key] = self._step(*key)
        return self._steps[key]

    def test(self, requirement: Requirement, case: int) -> TracedRequirement:
        requirement = in_governing_row(requirement, self._frame, case)
        when = self.line(requirement.when, case) if requirement.when else None
        require = self.line(requirement.require, case) if not when or when.value == 1 else None
        return TracedRequirement(
            when, require, names_in(line.formula for line in (when, require) if line)
        )

    def is_given(self, name: str) -> bool:
        return name in self._frame.program.fixed

    def why_no_root(self, name: str, step: TracedStep, case: int) -> str:
        """What the equation does over its bracket, as advice."""
        assert step.solve and step.branch and isinstance(step.branch.body, Root)
        trials = np.linspace(step.solve.low.value, step.solve.high.value, 3)
        low, middle, high = self._frame.residual(name, step.branch.body, case, trials)
        if np.isnan([low, middle, high]).any():
            return "the equation is undefined in that range"
        if np.sign(low) == np.sign(high):
            return "its sides do not cross there, or cross twice, which needs 'scan'"
        return "its sides pass each other at a jump or a pole, or where they are undefined"

    def provision(self, provision: Provision, case: int) -> TracedRequirement:
        when = self.line(provision.when, case) if provision.when else None
        shown = provision.show if not when or when.value == 1 else ()
        return TracedRequirement(when, None, names_in([*([when.formula] if when else []), *shown]))

    def line(self, formula: Expression, case: int, value: float | None = None) -> TracedLine:
        if id(formula) not in self._plain:  # the formula is kept, so its id stays its own
            self._plain[id(formula)] = formula, *inline_and_split(formula, self._method.definitions)
        _, plain, parts = self._plain[id(formula)]
        value = self._value(formula, case) if value is None else value
        return TracedLine(formula, plain, tuple(self._part(part, case) for part in parts), value)

    def _stored(self, name: str, case: int) -> Array:
        self._frame.demand([name], np.array([case]))
        values = self._frame.values[name]
        return values[..., case if values.shape[-1] > 1 else 0]

    def _value(self, formula: Expression, case: int) -> float:
        return float(self._frame.evaluate(formula, np.array([case]))[0])

    def _step(self, name: str, case: int) -> TracedStep:
        definition = self._method.definitions[name]
        reads = self._method.graph.reads[name]
        if isinstance(definition, Function | LookupTable):
            return TracedStep(math.nan, reads)
        stored = self._stored(name, case)
        if isinstance(definition, Index) or definition.index:
            index = name if isinstance(definition, Index) else definition.index
            return TracedStep(math.nan, reads, elements=_paired(self._stored(index, case), stored))
        if isinstance(definition, Input) or name in self._frame.program.fixed:
            return TracedStep(float(stored))
        return self._with_called(self._rule_step(definition, case, float(stored)), case)

    def _with_called(self, step: TracedStep, case: int) -> TracedStep:
        if not step.line or not isinstance(call := step.line.formula, tree.Call):
            return step
        if call not in self._calls:
            self._calls[call] = with_arguments(call, self._method.definitions)
        if (function := self._calls[call]) is None or math.isnan(step.value):
            return step
        return replace(step, called=self._rule_step(function, case, step.value))

    def _rule_step(self, rule: Rule, case: int, value: float) -> TracedStep:
        tried: list[TracedLine] = []

        def holds(condition: Expression) -> float:
            tried.append(self.line(condition, case))
            return tried[-1].value

        def uses(*formulas: Expression) -> tuple[str, ...]:
            names = names_in([*(line.formula for line in tried), *formulas])
            return tuple(name for name in names if name != rule.name)

        branch = branch_taken(rule, holds)
        if branch is None:
            excluded = rule.when is not None and tried[0].value == 0
            return TracedStep(value, uses(), tuple(tried), applies=not excluded)
        if isinstance(body := branch.body, Root):
            parts = (body.low, body.high, body.left, body.right)
            solve = TracedRoot(*(self.line(part, case) for part in parts))
            return TracedStep(value, uses(*parts), tuple(tried), branch, solve=solve)
        return TracedStep(value, uses(body), tuple(tried), branch, self.line(body, case, value))

    def _terms(self, node: tree.Total, case: int) -> tuple[tuple[int, float], ...]:
        groups = self._frame.program.groups or CaseGroups.of_one_support(self._frame.count)
        values, applies = self._frame.terms_of(node.name)
        rows = counted_rows(values, applies, groups)
        rows = rows[groups.supports[rows] == groups.supports[case]]
        largest_first = rows[np.argsort(np.nan_to_num(-abs(values[rows]), nan=-np.inf))]
        listed, others = np.sort(largest_first[:_MOST_TERMS]), largest_first[_MOST_TERMS:]
        terms = [(int(row), float(values[row])) for row in listed]
        return tuple(terms + ([(-1, float(values[others].sum()))] if len(others) else []))

    def _part(self, node: roles.Part, case: int) -> TracedPart:
        value, kind = self._value(node, case), self._inference.kind(node)
        if isinstance(node, tree.Total):
            return TracedPart(node, value, kind, terms=self._terms(node, case))
        if isinstance(node, tree.Reduction):
            terms = self._frame.over(node.index, node.body, np.array([case]))[:, 0]
            return TracedPart(
                node, value, kind, terms=_paired(self._stored(node.index, case), terms)
            )
        operands = roles.outer_operands(node)
        arguments = tuple((self._value(o, case), self._inference.kind(o)) for o in operands)
        if isinstance(node, tree.Extremum):
            twin = replace(node, operator=_TWINS[node.operator])
            other = self._value(twin, case), self._inference.kind(twin)
            return TracedPart(node, value, kind, arguments, other=other)
        if isinstance(node, tree.Integral):
            points = [point for point, _ in arguments]
            ordinates = ordinates_of(node, points, value, self._frame, case)
            return TracedPart(node, value, kind, arguments, ordinates=ordinates)
        table = self._method.definitions[node.name] if isinstance(node, tree.Call) else None
        around = []
        if isinstance(table, LookupTable) and not math.isnan(value):
            for axis, (argument, _) in zip(table.axes, arguments, strict=True):
                point = coordinate(axis, np.array([argument]), self._method.words)
                (lower,), (weight,) = position(axis, point, table.interpolation)
                around.append(tuple(int(lower) + step for step in (0, 1) if weight != 1 - step))
        return TracedPart(node, value, kind, arguments, around=tuple(around))


def _paired(index: Array, values: Array) -> tuple[tuple[int, float], ...]:
    pairs = zip(index.tolist(), values.tolist(), strict=True)
    return tuple((int(number), value) for number, value in pairs if not math.isnan(number))
