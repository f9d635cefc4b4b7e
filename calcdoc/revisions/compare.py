"""Compares two issues, calculation by calculation."""

from __future__ import annotations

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
    CalculationSnapshot,
    CheckSummary,
    ResultsSnapshot,
    StoredValue,
    same_utilisation,
)


def compare(old: ResultsSnapshot, new: ResultsSnapshot) -> Changes:
    pairs = paired(old.calculations, new.calculations)
    parts = {
        name: _CalculationComparer(was, now).changes() for name, was, now in pairs if was and now
    }
    return Changes(old, new, with_first_causes(parts))


class _CalculationComparer:
    """The comparison of one calculation in two issues."""

    def __init__(self, old: CalculationSnapshot, new: CalculationSnapshot) -> None:
        self._old, self._new = old, new
        self._edits = tuple(edits(old, new))
        self._loads = load_changes(old, new)
        self._sources = self._edits_by_name()
        self._causes: dict[str, CauseFinder] = {}
        # A total also rests on the loads of the other cases.
        self._totals = {
            name: Cause(LOAD_TABLE, "")
            for name, rule in new.basis.rules.items()
            if self._loads and re.search(r"\btotal\(", rule.formula)
        }

    def changes(self) -> CalculationChanges:
        old, new = self._old, self._new
        compared = tuple(case for case in new.cases if case in old.cases)
        moves: dict[Move, list[str]] = {}
        for case in compared:
            for move in self._moves(case):
                moves.setdefault(move, []).append(case)
        checks = {
            name: self._check(name, *sides) for name, *sides in paired(old.checks, new.checks)
        }
        counts = {}
        for key in dict.fromkeys([*new.counts, *old.counts]):
            was, now = old.counts.get(key, 0), new.counts.get(key, 0)
            if was != now:
                counts[key] = (was, now)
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

    def _edits_by_name(self) -> dict[str, Cause]:
        """The edited inputs, then rules, then overrides. An override takes its rule's place."""
        overridden = self._old.basis.overrides.keys() & self._new.basis.overrides.keys()
        causes = {}
        for kinds in (("input",), DEFINITIONS, ("override",)):
            for edit in self._edits:
                is_hidden = edit.name in overridden and edit.kind != "override"
                if edit.kind in kinds and not is_hidden:
                    causes[edit.name] = Cause(edit.kind, edit.name)
        return causes

    def _moves(self, case: str) -> list[Move]:
        """The derived values that differ in one case.

        A value that only one side needed has not moved: the branch that reads it has.
        """
        old, new = self._old.cases[case].values, self._new.cases[case].values
        derived = self._old.basis.rules.keys() | self._new.basis.rules.keys()
        same = {name: _equal(old[name], new[name]) for name in new if name in old}
        unchanged = {name for name, is_same in same.items() if is_same}
        parts = (self._old, self._new)
        causes = self._causes[case] = CauseFinder(parts, self._sources_in(case), case, unchanged)
        moves = []
        for name in same:
            if name in derived and name not in unchanged:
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
        if not direct and _is_unchanged(old, new):
            return CheckChange(old, new, False, ())
        cases = [case for case in dict.fromkeys([new.case, old.case]) if case is not None]
        requirements = [("check", name)]
        if "not-covered" in (old.status, new.status):
            requirements += self._limits()
        found = [*direct, *self._behind(cases, requirements)]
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
        bad_verdicts = {self._old.verdict, self._new.verdict} - {"pass"}
        causes: list[Cause] = []
        for check in checks.values():
            statuses = {side.status if side else None for side in (check.old, check.new)}
            if len(statuses) > 1 and statuses & bad_verdicts:
                causes += check.causes
        if not causes:
            causes = [Cause(edit.kind, edit.name) for edit in self._edits]
            if self._loads:
                causes.append(Cause(LOAD_TABLE, ""))
        return tuple(dict.fromkeys(causes))


def _equal(old: StoredValue | None, new: StoredValue | None) -> bool:
    return old.equals(new) if old and new else old is new


def _is_unchanged(old: CheckSummary, new: CheckSummary) -> bool:
    """Whether a check came out as before. Another governing case in a tie is no change."""
    if old.utilisation is None or new.utilisation is None:
        return (old.status, old.utilisation) == (new.status, new.utilisation)
    return same_utilisation(old.utilisation, new.utilisation) and old.status == new.status
