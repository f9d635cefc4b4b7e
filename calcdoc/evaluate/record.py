"""The record of an evaluation: plain data, which every output reads."""

from __future__ import annotations

from collections.abc import Collection
from typing import Literal

import numpy as np
from msgspec import Struct, field
from msgspec.structs import replace
from numpy.typing import NDArray

from calcdoc.evaluate.traces import CaseTrace
from calcdoc.formula.operations import Array
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Rule
from calcdoc.method.outcomes import (
    STATUSES,
    VERDICTS,
    Status,
    Verdict,
    status_rank,
    worst,
)
from calcdoc.project.model import Calculation, Notice, Project

Cases = NDArray[np.intp]
GapKind = Literal["limit", "undefined", "negative", "envelope", "unreached"]


class CheckResult(Struct, frozen=True):
    """One check in every case: the rank of its status, and its utilisation or NaN.

    `case` governs; it is None when the check applies to no case.
    """

    statuses: NDArray[np.int8]
    utilisations: Array
    case: int | None
    rows: Array | None = None  # of a check with an index, the index value that governs in each case
    lowest: Array | None = None  # of such a check, the least utilisation of any row in each case

    def row_in(self, case: int | None) -> int | None:
        if case is None or self.rows is None or np.isnan(self.rows[case]):
            return None
        return None if self.status_in(case) == "not-applicable" else int(self.rows[case])

    @property
    def status(self) -> Status:
        return "not-applicable" if self.case is None else self.status_in(self.case)

    def status_in(self, case: int) -> Status:
        return STATUSES[int(self.statuses[case])]

    @property
    def utilisation(self) -> float | None:
        if self.case is None or np.isnan(self.utilisations[self.case]):
            return None
        return float(self.utilisations[self.case])


class Finding(Struct, frozen=True):
    """A validity limit or a warning: the cases that it applies to, and those that break it."""

    applies: Cases
    broken: Cases


class Gap(Struct, frozen=True):
    """Cases that are not covered, and the cause.

    Limit `name` is broken, rule `name` is undefined, or a `divisor` in check `name` is negative.
    Or Max and Min rows pass but not their whole `envelope`, or check `name` is `unreached` at a
    support. `reason` is a sentence, with the operands of the first of the cases.
    """

    kind: GapKind
    name: str
    reason: str
    cases: Cases
    divisor: Expression | None = None


class Demand(Struct, frozen=True):
    """A provision that applies in `cases`. `largest` gives the governing case of each value."""

    cases: Cases
    largest: dict[str, int]

    @property
    def case(self) -> int:
        return next(iter(self.largest.values()), int(self.cases[0]))


class CalculationRecord(Struct, frozen=True, kw_only=True):
    """All that was computed and judged in one calculation.

    `values` are in base units, in an order in which each follows all that it uses. Their last axis
    runs over the cases, or has length one for a name that is not in `varying`. NaN stands for a
    value that is undefined, or that the case did not need. `unreached` names the essential checks
    that no case reaches and that are not waived. `traces` holds the `reported` cases, and the first
    of each finding and each gap.
    """

    calculation: Calculation
    verdict: Verdict
    case_verdicts: NDArray[np.int8]  # ranks
    values: dict[str, Array]
    totals: dict[str, Array]  # the value of each `total`, by its text
    varying: frozenset[str]
    results: tuple[str, ...]  # the values wanted for their own sake, or those of `only`
    checks: dict[str, CheckResult]
    limits: dict[str, Finding]
    warnings: dict[str, Finding]
    notices: tuple[Notice, ...]
    provided: dict[str, Demand]
    gaps: tuple[Gap, ...]
    unreached: tuple[str, ...]
    reported: tuple[int, ...]  # every case if there are few, else the governing ones
    traces: dict[int, CaseTrace]
    fed: dict[int, tuple[str, ...]] = field(default_factory=dict)  # by case, what governs elsewhere

    def numbers_in(self, case: int | None) -> tuple[object, ...]:
        """All that was given and computed in a case; with None, all that no load changes."""
        given, row = self.calculation.inputs | self.calculation.overrides, case or 0
        left_out = self.varying if case is None else ()
        typed = [
            (name, entry.value_in(row), entry.typed_in(row))
            for name, entry in given.items()
            if name not in left_out
        ]
        computed = [
            (name, values[..., row if values.shape[-1] > 1 else 0].tobytes())
            for name, values in self.values.items()
            if name not in left_out
        ]
        listed = [(name, [*column.typed]) for name, column in self.calculation.columns.items()]
        return self.varying, typed, listed, computed

    def warning_texts(self) -> list[Notice]:
        """The method's warnings that are not met, and calcdoc's own, as plain sentences."""
        entries = self.calculation.method.warnings
        unmet = [
            Notice(
                name, f"Not met: {entries[name].title}. {entries[name].otherwise}".strip(), cases
            )
            for name, finding in self.warnings.items()
            if len(cases := finding.broken)
        ]
        return [replace(one, text=one.text.replace("`", "")) for one in unmet] + [*self.notices]

    def value_in(self, name: str, case: int) -> float:
        """A single value that the record holds."""
        values = self.values[name]
        return float(values[case if len(values) > 1 else 0])

    def verdict_in(self, case: int) -> Verdict:
        return VERDICTS[int(self.case_verdicts[case])]

    def not_overridden(self, name: str) -> list[str]:
        """The copies of an overridden rule, in variants or groups, that kept their formulas."""
        calculation = self.calculation
        return [
            other
            for other, rule in calculation.method.definitions.items()
            if isinstance(rule, Rule) and rule.original == name and other in self.values
            if other not in calculation.overrides
        ]

    def severity(self, check: str) -> tuple[int, bool, float]:
        """Sorts the worst check first. Of those with the same status, detailing comes last."""
        result, is_detailing = self.checks[check], self.calculation.method.checks[check].detailing
        return status_rank(result.status), is_detailing, -(result.utilisation or 0.0)

    @property
    def worst_first(self) -> dict[str, int]:
        """The governing case of each check that applies, from the worst check to the best."""
        cases = {name: self.checks[name].case for name in sorted(self.checks, key=self.severity)}
        return {name: case for name, case in cases.items() if case is not None}

    @property
    def main_case(self) -> int:
        """That of the worst check that depends on the load, or else the first of the worst."""
        for name, case in self.worst_first.items():
            if self.varying.intersection(self.traces[case].checks[name].uses):
                return case
        return min(self.traces, key=lambda case: (self.case_verdicts[case], case))


def verdict_of(records: Collection[CalculationRecord]) -> Verdict:
    """The worst. A calculation that is there to feed others need check nothing itself."""
    counted = [r for r in records if not (r.verdict == "unchecked" and r.calculation.only_feeds)]
    return worst(record.verdict for record in counted or records)


class Record(Struct, frozen=True, kw_only=True):
    """All that was computed and judged in a project.

    `fingerprint` is a short digest of the inputs and the rules.
    """

    project: Project
    calculations: dict[str, CalculationRecord]
    fingerprint: str

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.calculations.values())
