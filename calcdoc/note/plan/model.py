"""A calculation's plan, as plain data."""

from __future__ import annotations

from collections.abc import Mapping

from msgspec import Struct

from calcdoc.digits.clauses import Clause
from calcdoc.formula.tree import Expression

# A name in a load case; or with None, a name that no load changes.
Key = tuple[str, int | None]
Replacements = dict[Expression, Expression]


class PlannedStep(Struct, frozen=True):
    """A value that has a place in the note, and the case whose trace it is printed from."""

    name: str
    case: int
    number: int
    chapter: int


class WorkedStep(Struct, frozen=True):
    """A step with its formula and numbers.

    The last of a run of indexed rules has the table of them all, which are its `columns`.
    """

    step: PlannedStep
    columns: tuple[PlannedStep, ...] = ()


class CopiedValue(Struct, frozen=True):
    """A value that follows from the formula of the step `leader`, given these `replacements`."""

    step: PlannedStep
    leader: PlannedStep
    replacements: Replacements


class CopyTable(Struct, frozen=True):
    """Values that other cases, groups and variants get from formulas that are already worked."""

    number: int
    copies: tuple[CopiedValue, ...]


class PlannedCheck(Struct, frozen=True):
    """A check in its governing case. It stands in for the step of a `folded` ratio."""

    name: str
    case: int
    number: int
    folded: str = ""


class PlannedFinding(Struct, frozen=True):
    """One of the `limits` or `warnings`, in a case that breaks it, or else in one it bounds."""

    kind: str
    name: str
    case: int
    number: int


PlanItem = WorkedStep | CopyTable | PlannedCheck | PlannedFinding


class PlannedChapter(Struct, frozen=True):
    """One subject. `case` is the load case that it starts in, if any load enters it."""

    title: str
    case: int | None
    items: tuple[PlanItem, ...]
    has_results: bool = False


class Plan(Struct, frozen=True, kw_only=True):
    """The chapters of one calculation, and where each value and check stands in them.

    The `main` case governs overall, and `cases` are all whose loads enter a step or a check.
    `operands` gives the values that each step reads, and `reasons` why it took its branch.
    `reread` are the values that more than one place reads.
    """

    main: int
    cases: tuple[int, ...]
    chapters: tuple[PlannedChapter, ...]
    results: tuple[str, ...]
    steps: Mapping[Key, PlannedStep]
    checks: Mapping[str, int]
    findings: Mapping[tuple[str, str], PlannedFinding]
    operands: Mapping[Key, tuple[Key, ...]]
    reasons: Mapping[Key, list[Clause]]
    reread: frozenset[Key]

    def key(self, step: PlannedStep) -> Key:
        return (step.name, None) if (step.name, None) in self.steps else (step.name, step.case)

    def shown(self, name: str, case: int) -> PlannedStep | None:
        return self.steps.get((name, None)) or self.steps.get((name, case))
