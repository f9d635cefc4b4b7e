"""How far a method's worked examples reach, counted by what is written in its rule files."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec import Struct

from calcdoc.errors import Place
from calcdoc.evaluate.kernels import Compiler
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula import tree
from calcdoc.method.entries import Branch, Check, LookupTable, Requirement, Rule
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.graph import reachable
from calcdoc.method.model import Method
from calcdoc.verification.evidence import Evidence
from calcdoc.verification.reach import BranchKey, reached

# What is compared downstream of a branch, from the strongest evidence to none.
PUBLISHED, COMPUTED, STATUS, UNREACHED = LEVELS = range(4)


class WrittenFormula(Struct, frozen=True):
    """A formula, a branch or a table as it is written once. `level` is that of its best copy."""

    entry: Rule | LookupTable
    branch: Branch | None  # None where there is no choice
    level: int
    copied: bool


class Coverage(Struct, frozen=True):
    """How far a method's worked examples reach.

    `copies` are used by the method and reached by no example, though another copy is.
    """

    written: tuple[WrittenFormula, ...]
    copies: tuple[str, ...]
    never_passed: tuple[Check, ...]
    never_failed: tuple[Check, ...]
    never_broken: tuple[Requirement, ...]


def coverage(evidence: Evidence) -> Coverage:
    method, compiler = evidence.method, Compiler(evidence.method)
    levels: dict[BranchKey, int] = {}
    for record in evidence.records:
        for level, compared in _compared(record):
            for key in reached(record, compiler, compared):
                levels[key] = min(level, levels.get(key, UNREACHED))
    used, written, copies = _used(method), [], []
    for family in _families(method):
        first = min(family, key=lambda copy: len(copy.name))
        branches = first.branches if isinstance(first, Rule) else (None,)
        for position, branch in enumerate(branches):
            level = min(levels.get((copy.name, position), UNREACHED) for copy in family)
            written.append(
                WrittenFormula(first, branch if len(branches) > 1 else None, level, len(family) > 1)
            )
        missed = [
            copy.name
            for copy in family
            if not any((copy.name, position) in levels for position in range(len(branches)))
        ]
        if len(missed) < len(family):
            copies += [name for name in missed if name in used]
    expected = {pair for example in method.examples.values() for pair in example.checks.items()}
    broken = {
        name
        for record in evidence.records
        for name, finding in record.limits.items()
        if len(finding.broken) and not record.calculation.only
    }
    return Coverage(
        tuple(written),
        tuple(copies),
        tuple(check for name, check in method.checks.items() if (name, "pass") not in expected),
        tuple(check for name, check in method.checks.items() if (name, "fail") not in expected),
        tuple(limit for name, limit in method.limits.items() if name not in broken),
    )


def _compared(record: CalculationRecord) -> Iterator[tuple[int, list[tree.Expression]]]:
    """The formulas whose outcome the record's example compares, by their level."""
    method = record.calculation.method
    example = method.examples[record.calculation.name]
    if record.calculation.only:
        for level, origin in ((PUBLISHED, "published"), (COMPUTED, "computed")):
            yield level, [tree.Symbol(n) for n, e in example.expect.items() if e.origin == origin]
        return
    trace = record.traces[0]
    tests = [
        test for name, test in trace.checks.items() if example.verdict or name in example.checks
    ]
    tests += trace.limits.values()
    yield STATUS, [line.formula for test in tests for line in (test.when, test.require) if line]


def _families(method: Method) -> list[list[Rule | LookupTable]]:
    """Each rule, function and table, with the copies that groups and variants made of it."""
    families: dict[tuple[Place, str], list[Rule | LookupTable]] = {}
    for entry in method.definitions.values():
        if isinstance(entry, LookupTable):
            families[entry.place, entry.name] = [entry]
        elif isinstance(entry, Rule) and entry.working:
            families.setdefault((entry.place, entry.original or entry.name), []).append(entry)
    return list(families.values())


def _used(method: Method) -> set[str]:
    """What a note can show the working of."""
    read = names_in(formula for entry in method.requirements for formula in formulas(entry))
    bare = {n for n, e in method.definitions.items() if isinstance(e, Rule) and not e.working}
    return reachable(method.graph.reads, [*method.results, *read], stop=bare)
