"""What a comparison found. Plain data, which the terminal, the JSON and the note all read."""

from __future__ import annotations

from typing import NamedTuple

from msgspec import Struct, field

from calcdoc.revisions.snapshot import (
    CalculationSnapshot,
    CheckSummary,
    ProvisionSummary,
    ResultsSnapshot,
    StoredValue,
    SupportSummary,
)


class Cause(NamedTuple):
    """Something that was edited: the kind and name of an Edit, a load, or a whole load case."""

    kind: str
    name: str


LOAD, LOAD_CASE, LOAD_TABLE = "load", "load case", "load table"


class Edit(Struct, frozen=True):
    """One thing that the designer changed.

    `kind` is method, only, input, override, waiver, combination, or that of a RuleStatement. A
    side is None where there was no such thing. `change` is a share of the old number.
    """

    kind: str
    name: str
    old: str | None
    new: str | None
    change: float | None = None
    row: str = ""  # of a list


class LoadChanges(Struct, frozen=True):
    """The changes to a calculation's load cases.

    `changed` lists the edited inputs of each case that both sides have. Of a table that is too long
    for results.json, less is known. `unlisted` then names the inputs that differ in some case, and
    `other_cases` says that the list of cases itself differs.
    """

    added: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    changed: dict[str, list[Edit]] = field(default_factory=dict)
    reordered: bool = False
    unlisted: tuple[str, ...] = ()
    other_cases: bool = False

    def __bool__(self) -> bool:
        return self != LoadChanges()


class Move(Struct, frozen=True):
    """A derived value that moved, alike in each of `cases`. A side is None where it is undefined.

    `difference` is in the new unit, and `change` is that as a share of the old value. Of indexed
    values, they are those of the one that moved furthest.
    """

    name: str
    cases: tuple[str, ...]
    old: StoredValue | None
    new: StoredValue | None
    difference: float | None
    change: float | None
    causes: tuple[Cause, ...]


class CheckChange(Struct, frozen=True):
    """A check in two issues, and the causes of any change."""

    old: CheckSummary | None
    new: CheckSummary | None
    changed: bool
    causes: tuple[Cause, ...]


class CalculationChanges(Struct, frozen=True, kw_only=True):
    """A calculation that both sides have. Its values were `compared` in the cases both report.

    `counts` holds the snapshots' counts that differ. `causes` are behind a change of verdict.
    """

    old: CalculationSnapshot
    new: CalculationSnapshot
    edits: tuple[Edit, ...]
    loads: LoadChanges
    compared: tuple[str, ...]
    moves: tuple[Move, ...]
    checks: dict[str, CheckChange]
    provided: dict[str, tuple[ProvisionSummary | None, ProvisionSummary | None]]  # that differ
    supports: dict[str, tuple[SupportSummary | None, SupportSummary | None]]  # likewise
    warnings: dict[str, tuple[str | None, str | None]]  # calcdoc's own, whose texts differ
    counts: dict[tuple[str, str], tuple[int, int]]
    causes: tuple[Cause, ...]

    @property
    def changed(self) -> bool:
        checks = any(check.changed for check in self.checks.values())
        found = self.edits or self.loads or self.moves or self.counts or self.provided or checks
        return bool(found or self.supports or self.warnings) or self.old.verdict != self.new.verdict


class Changes(Struct, frozen=True):
    """All that differs between two issues."""

    old: ResultsSnapshot
    new: ResultsSnapshot
    calculations: dict[str, CalculationChanges]

    @property
    def added(self) -> list[str]:
        return [name for name in self.new.calculations if name not in self.calculations]

    @property
    def removed(self) -> list[str]:
        return [name for name in self.old.calculations if name not in self.calculations]

    @property
    def changed(self) -> bool:
        parts = any(part.changed for part in self.calculations.values())
        return bool(self.added or self.removed or parts or self.old.verdict != self.new.verdict)
