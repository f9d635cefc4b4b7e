"""Evaluates a figure's formulas, in frames of its own."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from msgspec.structs import replace

from calcdoc.evaluate.derivation import all_totals
from calcdoc.evaluate.frames import Frame
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula.operations import Array
from calcdoc.formula.tree import Expression
from calcdoc.method.figures.model import FigureDeclaration
from calcdoc.method.formulas import names_in
from calcdoc.method.graph import dependents, reachable, reads_of


class FigureValues:
    """The evaluator of one figure's formulas.

    `frame` holds the case shown. `varies` tells whether a load has entered any formula.
    """

    def __init__(self, record: CalculationRecord, figure: FigureDeclaration, case: int) -> None:
        method = record.calculation.method
        reads = {name: reads_of(entry) for name, entry in figure.definitions.items()}
        self._reads = method.graph.reads | reads
        self._method = replace(
            method,
            definitions=method.definitions | figure.definitions,
            kinds=method.kinds | figure.kinds,
            graph=replace(method.graph, reads=self._reads),
        )
        self._record = record
        self._given = record.calculation.inputs | record.calculation.overrides
        self._totals = all_totals(record)
        self._case = case
        self._swept: dict[Frame, str] = {}
        self.frame = self.in_cases([case])
        self.varies = False

    def in_cases(self, cases: Sequence[int]) -> Frame:
        return self._frame(cases, {}, len(cases))

    def swept(self, name: str, values: Array) -> Frame:
        """The case shown, once for each of `values` in place of `name`."""
        frame = self._frame([self._case], {name: values}, len(values))
        self._swept[frame] = name
        return frame

    def of(self, formula: Expression, frame: Frame, index: str = "") -> Array:
        """A value for each row of `frame`, or else for each value of `index`."""
        swept = {self._swept.get(frame, "")}
        loads = self._record.varying.intersection(self._given) - swept
        read = reachable(self._reads, [*names_in([formula]), index], {*self._given, *swept})
        self.varies |= not loads.isdisjoint(read)
        if not index:
            return frame.evaluate(formula)
        return frame.over(index, formula)[:, 0]

    def lacks_input(self, formulas: Iterable[Expression], frame: Frame, index: str) -> bool:
        """Whether `formulas` asked `frame` for an input that is neither given nor optional."""
        read = reachable(self._reads, [*names_in(formulas), index], self._given)
        return not read.isdisjoint(frame.program.missing)

    def _frame(self, cases: Sequence[int], changed: Mapping[str, Array], count: int) -> Frame:
        given = {name: _in(entry.values, cases) for name, entry in self._given.items()}
        given |= self._record.calculation.list_values
        given |= {text: _in(values, cases) for text, values in self._totals.items()}
        return Frame.of(self._method, {**self._roots(cases, changed), **given, **changed}, count)

    def _roots(self, cases: Sequence[int], changed: Iterable[str]) -> dict[str, Array]:
        """The roots that need no second search: all else is quick to compute again."""
        record, scopes = self._record, self._method.graph.scopes
        stale = dependents(self._reads, changed, stop=self._given)
        found = {}
        for name in scopes.keys() & record.values.keys() - stale:
            values = _in(record.values[name], cases)
            sought = all(
                case in record.traces and name in record.traces[case].steps for case in cases
            )
            if sought or not np.isnan(values).any():
                found[name] = values
        searched = scopes.keys() - found.keys() - self._given.keys()
        return {n: v for n, v in found.items() if not any(n in scopes[other] for other in searched)}


def _in(values: Array, cases: Sequence[int]) -> Array:
    return values if len(values) == 1 else values[list(cases)]
