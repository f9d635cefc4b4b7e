"""Compares two issues, calculation by calculation."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from msgspec.structs import replace

from calcdoc.revisions.basis import DEFINITIONS
from calcdoc.revisions.causes import CauseFinder
from calcdoc.revisions.edits import edits, load_changes, paired
from calcdoc.revisions.links import with_first_causes
from calcdoc.revisions.model import (
    LOAD,
    LOAD_CASE,
    LOAD_TABLE,
    CalculationChanges,
    Cause,
    Changes,
    CheckChange,
    Move,
)
from calcdoc.revisions.snapshot import (
    ROUNDING,
    CalculationSnapshot,
    CheckSummary,
    ResultsSnapshot,
    StoredValue,
)


def compare(old: ResultsSnapshot, new: ResultsSnapshot) -> Changes:
    pairs = paired(old.calculations, new.calculations)
    parts = {
        name: _CalculationComparer(was, now).whole() for name, was, now in pairs if was and now
    }
    return Changes(old, new, with_first_causes(parts))


class _CalculationComparer:
    """The comparison of one calculation in two issues."""

    def __init__(self, old: CalculationSnapshot, new: CalculationSnapshot) -> None:
        self._old, self._new = old, new
        self._edits = tuple(edits(old, new))
        self._loads = load_changes(old, new)
        # An override hides its rule, so it takes the rule's place as a cause.
        hidden = old.basis.overrides.keys() & new.basis.overrides.keys()
        self._sources = {
            edit.name: Cause(edit.kind, edit.name)
            for kinds in (("input",), DEFINITIONS, ("override",))
            for edit in self._edits
            if edit.kind in kinds and (edit.kind == "override" or edit.name not in hidden)
        }
        self._causes: dict[str, CauseFinder] = {}
        # A total also rests on the loads of the other cases.
        self._totals = {
            name: Cause(LOAD_TABLE, "")
            for name, rule in new.basis.rules.items()
            if self._loads and re.search(r"\btotal\(", rule.formula)
        }

    def whole(self) -> CalculationChanges:
        old, new = self._old, self._new
        compared = tuple(case for case in new.cases if case in old.cases)
        moves: dict[Move, list[str]] = {}
        for case in compared:
            for move in self._moves(case):
                moves.setdefault(move, []).append(case)
        checks = {
            name: self._check(name, *sides) for name, *sides in paired(old.checks, new.checks)
        }
        counts = {
            key: pair
            for key in dict.fromkeys([*new.counts, *old.counts])
            for pair in [(old.counts.get(key, 0), new.counts.get(key, 0))]
            if pair[0] != pair[1]
        }
        return CalculationChanges(
            old=old,
            new=new,
            edits=self._edits,
            loads=self._loads,
            compared=compared,
            moves=tuple(replace(move, cases=tuple(cases)) for move, cases in moves.items()),
            checks=checks,
            provided={
                name: (was, now)
                for name, was, now in paired(old.provided, new.provided)
                if not (was and now and was.equals(now))
            },
            supports={
                name: (was, now)
                for name, was, now in paired(old.supports, new.supports)
                if not (was and now and was.equals(now))
            },
            warnings={
                name: (was, now)
                for name, was, now in paired(old.warnings, new.warnings)
                if was != now
                if all(name not in side.basis.requirements["warning"] for side in (old, new))
            },
            counts=counts,
            causes=self._behind_verdict(checks) if old.verdict != new.verdict else (),
        )

    def _moves(self, case: str) -> list[Move]:
        """A value that only one side needed has not moved: the branch that reads it has."""
        old, new = self._old.cases[case].values, self._new.cases[case].values
        derived = self._old.basis.rules.keys() | self._new.basis.rules.keys()
        same = {name: _equal(old[name], new[name]) for name in new if name in old}
        still = {name for name, is_same in same.items() if is_same}
        parts = (self._old, self._new)
        causes = self._causes[case] = CauseFinder(parts, self._sources_in(case), case, still)
        moves = []
        for name in same:
            if name in derived and name not in still:
                was, now = old[name], new[name]
                distance = was.distance(now) if was and now else (None, None)
                moves.append(Move(name, (), was, now, *distance, causes.of([name])))
        return moves

    def _sources_in(self, case: str) -> dict[str, Cause]:
        loads = [edit.name for edit in self._loads.changed.get(case, ())]
        if case not in self._old.cases or case not in self._new.cases:
            loads += self._loads.unlisted
        return self._totals | {name: Cause(LOAD, name) for name in loads} | self._sources

    def _causes_in(self, case: str) -> CauseFinder:
        if case not in self._causes:
            self._causes[case] = CauseFinder((self._old, self._new), self._sources_in(case))
        return self._causes[case]

    def _check(self, name: str, old: CheckSummary | None, new: CheckSummary | None) -> CheckChange:
        direct = [
            Cause(edit.kind, edit.name)
            for edit in self._edits
            if edit.name == name and edit.kind in ("check", "waiver")
        ]
        if old is None or new is None:
            only = [Cause(edit.kind, edit.name) for edit in self._edits if edit.kind == "only"]
            return CheckChange(old, new, True, (*direct, *only))
        if not direct and _stands(old, new):
            return CheckChange(old, new, False, ())
        cases = [case for case in dict.fromkeys([new.case, old.case]) if case is not None]
        uncovered = "not-covered" in (old.status, new.status)
        found = [*direct, *self._behind(cases, [("check", name), *self._limits() * uncovered])]
        return CheckChange(old, new, True, tuple(dict.fromkeys(found)))

    def _limits(self) -> list[tuple[str, str]]:
        """The limits that some case breaks, on either side."""
        return [key for key in {**self._old.counts, **self._new.counts} if key[0] == "limit"]

    def _behind(self, cases: list[str], requirements: list[tuple[str, str]]) -> Iterator[Cause]:
        """The edits that reach any of `requirements`, each a kind and a name, in any of `cases`."""
        reads = [
            read
            for part in (self._old, self._new)
            for kind, name in requirements
            if (statement := part.basis.requirements[kind].get(name))
            for read in statement.reads
        ]
        yield from (Cause(e.kind, e.name) for e in self._edits if (e.kind, e.name) in requirements)
        for case in cases:
            if case in self._loads.added or case in self._loads.removed:
                yield Cause(LOAD_CASE, case)
            elif self._loads.other_cases and case not in self._old.cases.keys() & self._new.cases:
                yield Cause(LOAD_TABLE, "")
            yield from self._causes_in(case).of(reads)

    def _behind_verdict(self, checks: dict[str, CheckChange]) -> tuple[Cause, ...]:
        """What turned a check to or from a bad verdict. If no check did, all that was edited."""
        turned = [
            cause
            for check in checks.values()
            for statuses in [{side and side.status for side in (check.old, check.new)}]
            if len(statuses) > 1 and statuses & ({self._old.verdict, self._new.verdict} - {"pass"})
            for cause in check.causes
        ]
        edited = [Cause(edit.kind, edit.name) for edit in self._edits]
        return tuple(
            dict.fromkeys(turned or edited + ([Cause(LOAD_TABLE, "")] if self._loads else []))
        )


def _equal(old: StoredValue | None, new: StoredValue | None) -> bool:
    return old.equals(new) if old and new else old is new


def _stands(old: CheckSummary, new: CheckSummary) -> bool:
    """Another governing case at the same utilisation is a tie, and no change of the check."""
    if old.utilisation is None or new.utilisation is None:
        return (old.status, old.utilisation) == (new.status, new.utilisation)
    close = math.isclose(old.utilisation, new.utilisation, rel_tol=ROUNDING, abs_tol=1e-13)
    return close and old.status == new.status
