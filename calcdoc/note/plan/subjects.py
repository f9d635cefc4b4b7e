"""Shares the steps out among the chapters.

A chapter is a section of the method. One with checks keeps the steps that those need, and takes
from later sections what they are first to need. Detailing, limits and results come last.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import chain

from msgspec import Struct, field

from calcdoc.method.entries import Check, Function, Rule
from calcdoc.method.graph import reachable
from calcdoc.method.model import Method
from calcdoc.note.plan.needs import Needs

DETAILING, LIMITS, RESULTS = "Detailing", "Limits of validity", "Results"
_FEWEST_STEPS = 3  # of a chapter without checks


class Subject(Struct):
    """What one chapter will hold. Each of its `names` follows its operands."""

    title: str
    checks: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)


def subjects_of(needs: Needs) -> list[Subject]:
    method = needs.method
    reads: dict[str, tuple[str, ...]] = {}
    for (name, _), operands in needs.operands.items():
        reads[name] = tuple(dict.fromkeys([*reads.get(name, ()), *(n for n, _ in operands)]))
    rules = [
        rule
        for rule in method.definitions.values()
        if rule.name in reads and isinstance(rule, Rule) and not isinstance(rule, Function)
    ]
    variants = {r.name: r.variant_of for r in rules if r.variant_of and r.working}
    originals = [rule for rule in rules if rule.name not in variants]
    subjects = _empty_subjects(needs, [*dict.fromkeys(rule.section for rule in originals)])

    def behind(checks: Iterable[str]) -> set[str]:
        return reachable(reads, (name for check in checks for name, _ in needs.checks[check]))

    judged = {title: behind(subject.checks) for title, subject in subjects.items()}
    of_design = set().union(*(names for title, names in judged.items() if title != DETAILING))
    of_results = reachable(reads, (name for name, _ in (*needs.results, *needs.others)))
    only_detailing = judged[DETAILING] - of_design - of_results
    for name in needs.record.provided:
        provision = method.provided[name]
        if provision.section in judged and provision.section != DETAILING:
            judged[provision.section] |= reachable(reads, provision.shown)
    sizes = Counter(rule.section for rule in originals)

    def stays(rule: Rule) -> bool:
        if rule.name in judged[rule.section] or len(sizes) == 1:
            return rule.section == DETAILING or rule.name not in only_detailing
        if rule.name in only_detailing:
            return False
        if subjects[rule.section].checks:
            return rule.name not in of_design
        return sizes[rule.section] >= _FEWEST_STEPS or not of_design

    wanted: dict[str, list[str]] = {title: [] for title in subjects}
    for rule in filter(stays, originals):
        wanted[rule.section].append(rule.name)
    for title, subject in subjects.items():
        wanted[title] += (name for check in subject.checks for name, _ in needs.checks[check])
    wanted[LIMITS] += (name for _, keys in needs.findings.values() for name, _ in keys)
    wanted[RESULTS] += (name for name in method.graph.order if name in reads)

    placing = _Placing(
        reads, method, set(chain(*(wanted[t] for t in subjects if t not in (LIMITS, RESULTS))))
    )
    waiting = [name for name in method.graph.order if name in variants]
    for title, subject in subjects.items():
        subject.names = placing.take(wanted[title])
        for name in waiting:  # a variant's copy stands beside its original
            if variants[name] in placing.placed and placing.can_follow(name):
                subject.names += placing.take([name])
    return list(subjects.values())


def _empty_subjects(needs: Needs, sections: list[str]) -> dict[str, Subject]:
    checks = [check for name, check in needs.method.checks.items() if name in needs.checks]
    homes = {check.name: _home(needs, check, sections) for check in checks}
    titles = dict.fromkeys([*sections, *homes.values()])
    last = (DETAILING, LIMITS, RESULTS)
    subjects = {title: Subject(title) for title in (*(t for t in titles if t not in last), *last)}
    for name, home in homes.items():
        subjects[home].checks.append(name)
    return subjects


def _home(needs: Needs, check: Check, sections: list[str]) -> str:
    """A check that has no section ends the last of those that its operands stand in."""
    if check.detailing or check.section:
        return DETAILING if check.detailing else check.section
    own = {needs.method.definitions[name].section for name, _ in needs.checks[check.name]}
    return next((section for section in reversed(sections) if section in own), "")


class _Placing:
    """The names that have their chapter. Those that are `housed` are sure to get one."""

    def __init__(self, reads: dict[str, tuple[str, ...]], method: Method, housed: set[str]) -> None:
        self._housed = housed
        self._reads = reads
        self._method = method
        self._positions = {name: position for position, name in enumerate(method.graph.order)}
        self.placed: set[str] = set()

    def take(self, names: list[str]) -> list[str]:
        """Those of `names` that have no place yet, each after the operands that have none."""
        taken: list[str] = []
        starts = names[::-1]
        while starts:
            pending = [starts.pop()]
            while pending:
                name = pending[-1]
                lacking = [n for n in self._reads[name] if n not in self.placed]
                before = [n for n in lacking if self._positions[n] < self._positions[name]]
                if name not in self.placed and before:
                    pending += sorted(before, key=self._positions.__getitem__, reverse=True)
                elif pending.pop() not in self.placed:
                    self.placed.add(name)
                    taken.append(name)
                    # What a root's equation makes of it follows, here or in its own chapter.
                    starts += (later for later in lacking if later not in self._housed)
        return taken

    def can_follow(self, name: str) -> bool:
        """Whether it lacks no operand but functions, and those of its own equation."""
        definitions = self._method.definitions
        return name not in self.placed and all(
            operand in self.placed
            or self._positions[operand] > self._positions[name]
            or (isinstance(definitions[operand], Function) and self._is_ready(operand))
            for operand in self._reads[name]
        )

    def _is_ready(self, function: str) -> bool:
        return self.placed.issuperset(self._reads[function])
