"""Follows one value, or one check, through one load case."""

from __future__ import annotations

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from calcdoc.errors import Problems
from calcdoc.evaluate.frames import Frame, frame_of
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.evaluate.sensitivity import Subject
from calcdoc.evaluate.traces import CaseTrace
from calcdoc.evaluate.tracing import Tracer
from calcdoc.formula import tree
from calcdoc.formula.conditions import demand_and_resistance
from calcdoc.formula.operations import Array, apply, strictly
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Function, LookupTable
from calcdoc.method.graph import reachable
from calcdoc.project.missing import report_missing


class Derivation(Struct, frozen=True):
    """One value or check in one load case, with all that it rests on.

    The `record` traces `case`. `steps` are those that `name` rests on, in order. A name is that of
    a check only if no input or rule has it.
    """

    record: CalculationRecord
    case: int
    name: str
    steps: tuple[str, ...]

    @property
    def is_check(self) -> bool:
        return self.name not in self.record.calculation.method.definitions

    @property
    def subject(self) -> Subject:
        """Computes the value, or the utilisation of a check that has one."""
        if not self.is_check:
            return lambda frame: frame.evaluate(tree.Symbol(self.name))
        line = self.record.traces[self.case].checks[self.name].require
        sides = demand_and_resistance(line.formula) if line else None

        def utilisation(frame: Frame) -> Array:
            ratio: Array = apply(np.divide, *map(frame.evaluate, sides or ()))
            return ratio

        return utilisation


def governing_case(record: CalculationRecord, name: str) -> tuple[int, str]:
    """The case of the worst check that rests on `name`, and that check.

    Without one, it is the worst case in which the value exists, or else the worst of all.
    """
    ranked = record.worst_first
    definitions = record.calculation.method.definitions
    is_check = name not in definitions
    for check, case in ranked.items():
        trace = record.traces[case]
        uses = _behind(trace, trace.checks[check].uses)
        if check == name if is_check else name in uses:
            return case, check
    exists = np.ones(record.calculation.case_count, dtype=bool)
    if not is_check and not isinstance(definitions[name], Function | LookupTable):
        frame = frame_of(record.calculation)
        with strictly():
            frame.demand([name])
        if name in frame.values:
            exists &= ~np.isnan(np.atleast_2d(frame.values[name])).all(axis=0)
    worst_first = [
        *ranked.values(),
        *np.argsort(record.case_verdicts, stable=True),
    ]
    return int(next((case for case in worst_first if exists[case]), worst_first[0])), ""


def derive(record: CalculationRecord, name: str, case: int) -> Derivation:
    """What the record lacks, since no check needs it or the case governs none, is computed now."""
    calculation, method = record.calculation, record.calculation.method
    is_check = name not in method.definitions
    trace = record.traces.get(case)
    if trace is None or name not in (trace.checks if is_check else trace.steps):
        frame = frame_of(calculation)
        tracer = Tracer(frame)
        with strictly():
            checks = {name: tracer.test(method.checks[name], case)} if is_check else {}
            steps = tracer.steps(checks[name].uses if is_check else [name], case)
        problems = Problems()
        report_missing(calculation, frame.program.missing, problems)
        problems.raise_any()
        trace = CaseTrace(steps, checks, {}, {})
        record = replace(record, values=frame.values, traces={case: trace})
    behind = _behind(trace, trace.checks[name].uses if is_check else (name,))
    return Derivation(record, case, name, tuple(step for step in trace.steps if step in behind))


def all_totals(record: CalculationRecord) -> dict[str, Array]:
    """Every `total` of the method, for a frame that holds only some of the cases."""
    lacking = [t for t in record.calculation.method.totals if to_text(t) not in record.totals]
    if not lacking:
        return record.totals
    frame = frame_of(record.calculation)
    with strictly():
        return record.totals | {to_text(total): frame.evaluate(total) for total in lacking}


def _behind(trace: CaseTrace, names: tuple[str, ...]) -> set[str]:
    return reachable({name: step.uses for name, step in trace.steps.items()}, names)
