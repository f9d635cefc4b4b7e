"""One side of a comparison: what results.json says of an issue of a design."""

from __future__ import annotations

import math

from msgspec import Struct

from calcdoc.method.outcomes import Status, Verdict
from calcdoc.revisions.basis import CalculationBasis
from calcdoc.units import Unit

# Numbers that differ by less than this share differ by rounding: of a unit, or of a root search.
ROUNDING = 1e-11

StoredItem = float | str | None


def share(difference: float, of: float) -> float | None:
    """The difference as a share of a number. None where there is no such share, as of zero."""
    return difference / abs(of) if of and math.isfinite(100 * difference / of) else None


def same_utilisation(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=ROUNDING, abs_tol=1e-13)


class StoredValue(Struct, frozen=True):
    """A value as results.json holds it.

    `items` are in `unit`: one for a single value, and one for each index value otherwise.
    """

    items: tuple[StoredItem, ...]
    unit: Unit
    printed: str
    indexed: bool = False

    @property
    def plain(self) -> str:
        """As it prints, but without the syntax of a formula: 64 mm."""
        return self.printed.replace("[", " ").strip(']"')

    def in_unit(self, unit: Unit) -> tuple[StoredItem, ...]:
        if unit == self.unit:
            return self.items
        scale, offset = float(self.unit.scale), float(self.unit.offset)
        return tuple(
            unit.from_base(item * scale + offset) if isinstance(item, float) else item
            for item in self.items
        )

    def equals(self, other: StoredValue, tolerance: float = ROUNDING) -> bool:
        if self.unit.dimension != other.unit.dimension or len(self.items) != len(other.items):
            return False
        if self._prints_as_zero and other._prints_as_zero:
            return True
        largest = max((abs(item) for item in self.items if isinstance(item, float)), default=0.0)
        return all(
            math.isclose(ours, theirs, rel_tol=tolerance, abs_tol=tolerance * largest)
            if isinstance(ours, float) and isinstance(theirs, float)
            else ours == theirs
            for ours, theirs in zip(self.items, other.in_unit(self.unit), strict=True)
        )

    def distance(self, new: StoredValue) -> tuple[float | None, float | None]:
        """The largest step to `new`, in its unit, and that step as a share of where it began."""
        if self.unit.dimension != new.unit.dimension or len(self.items) != len(new.items):
            return None, None
        steps = [
            (now - was, was)
            for was, now in zip(self.in_unit(new.unit), new.items, strict=True)
            if isinstance(was, float) and isinstance(now, float) and math.isfinite(now - was)
        ]
        if not steps:
            return None, None
        step, start = max(steps, key=lambda pair: abs(pair[0]))
        meaningless = self._prints_as_zero or self.unit.dimension.absolute
        return step, None if meaningless else share(step, start)

    @property
    def _prints_as_zero(self) -> bool:
        """Whether it is zero or mere residue. A temperature of zero is neither."""
        return self.printed.partition("[")[0] == "0" and not self.unit.dimension.absolute


class CheckSummary(Struct, frozen=True):
    """A check in its governing case."""

    status: Status
    utilisation: float | None
    case: str | None
    title: str


class SupportSummary(Struct, frozen=True):
    """A support's verdict, and its worst check in its governing case."""

    verdict: Verdict
    check: str | None
    utilisation: float | None
    case: str

    def equals(self, other: SupportSummary) -> bool:
        close = same_utilisation(self.utilisation or 0.0, other.utilisation or 0.0)
        return close and self.verdict == other.verdict


class ProvisionSummary(Struct, frozen=True):
    """A provision that applies, with the largest of each value that it shows."""

    title: str
    values: dict[str, StoredValue]

    def equals(self, other: ProvisionSummary) -> bool:
        same_names = self.values.keys() == other.values.keys()
        return same_names and all(v.equals(other.values[n]) for n, v in self.values.items())


class CaseSnapshot(Struct, frozen=True):
    """One load case as results.json holds it.

    A value is None where it is undefined. `uses` gives what a rule read, if that is not all that
    it names.
    """

    verdict: Verdict
    values: dict[str, StoredValue | None]
    uses: dict[str, tuple[str, ...]]


class CalculationSnapshot(Struct, frozen=True, kw_only=True):
    """One calculation. `cases` are the reported ones.

    `counts` gives the number of cases with each verdict, warning, broken limit and undefined value.
    """

    method: str
    verdict: Verdict
    case_count: int
    counts: dict[tuple[str, str], int]
    checks: dict[str, CheckSummary]
    warnings: dict[str, str]  # the text of each
    provided: dict[str, ProvisionSummary]
    combinations: dict[str, str]  # the text of each
    supports: dict[str, SupportSummary]
    only: tuple[str, ...]
    waivers: dict[str, str]
    basis: CalculationBasis
    cases: dict[str, CaseSnapshot]

    @property
    def governing(self) -> set[str]:
        return {check.case for check in self.checks.values() if check.case is not None}


class ResultsSnapshot(Struct, frozen=True, kw_only=True):
    """One issue of a design as results.json holds it."""

    verdict: Verdict
    revision: str
    fingerprint: str
    version: str
    calculations: dict[str, CalculationSnapshot]
