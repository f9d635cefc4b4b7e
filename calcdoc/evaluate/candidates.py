"""How one candidate of `size` fared, and which of several came closest."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Literal

from msgspec import Struct

from calcdoc.evaluate.record import CalculationRecord, verdict_of
from calcdoc.method.outcomes import Status, Verdict, status_rank


class GoverningCheck(Struct, frozen=True):
    """The worst check of a candidate, in its governing case."""

    calculation: str
    check: str
    status: Status
    utilisation: float | None
    case: str

    @property
    def load(self) -> float:
        """A failure without a utilisation, as for want of any resistance, is the worst."""
        if self.utilisation is None:
            return -math.inf if self.status == "pass" else math.inf
        return self.utilisation


class Candidate(Struct, frozen=True):
    """One set of values that `size` tried, and its verdict.

    `values` are as typed. `reason` says what is bad, not covered or unchecked.
    """

    values: dict[str, str]
    verdict: Verdict | Literal["bad-input"]
    governing: GoverningCheck | None = None
    reason: str = ""
    warnings: tuple[str, ...] = ()
    provided: tuple[str, ...] = ()


def judged(values: dict[str, str], records: Sequence[CalculationRecord]) -> Candidate:
    checks = [
        GoverningCheck(
            r.calculation.name, name, c.status, c.utilisation, r.calculation.loads.names[c.case]
        )
        for r in records
        for name, c in r.checks.items()
        if c.case is not None
        if c.status != "pass" or not r.calculation.method.checks[name].detailing
    ]
    governing = min(checks, key=lambda c: (status_rank(c.status), -c.load), default=None)
    reasons = [gap.reason for record in records for gap in record.gaps]
    reasons += [f"No load case reaches the check {n}." for r in records for n in r.unreached]
    reasons += [
        f"The calculation {record.calculation.name} checks nothing."
        for record in records
        if record.verdict == "unchecked" and not record.calculation.only_feeds
    ]
    warnings = tuple(one.text for record in records for one in record.warning_texts())
    verdict = verdict_of(records)
    return Candidate(values, verdict, governing, reasons[0] if reasons else "", warnings)


def closest(candidates: Iterable[Candidate]) -> Candidate | None:
    """The least overloaded. One that is partly outside the method comes after the others."""
    failed = [
        (bool(candidate.reason), candidate.governing.load, position, candidate)
        for position, candidate in enumerate(candidates)
        if candidate.governing
    ]
    return min(failed)[-1] if failed else None
