"""Finds the values that follow from a formula which is worked elsewhere in the note."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence

from calcdoc.formula import tree
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import CopyMark, Function, Rule
from calcdoc.method.formulas import formulas
from calcdoc.method.model import Method
from calcdoc.note.plan.model import Key, Replacements
from calcdoc.note.plan.needs import Needs, formulas_shown


class Leaders:
    """The steps that are worked so far, by family: the copies and cases of one branch of a rule."""

    def __init__(self, needs: Needs) -> None:
        self._needs = needs
        self._families: dict[Hashable, list[tuple[Key, int]]] = defaultdict(list)

    def choose(
        self, keys: Iterable[Key], chapter: int, cases: Sequence[int | None]
    ) -> dict[Key, tuple[Key, Replacements]]:
        """The leader of each of a chapter's `keys` that needs no working of its own.

        A step leads if it is no variant, is in the first of the chapter's `cases` that needs it,
        and decides a check.
        """
        needs, found = self._needs, {}
        columns: dict[Hashable, Replacements] = defaultdict(dict)

        def precedence(key: Key) -> tuple[int, int, float]:
            rule = needs.method.definitions[key[0]]
            marks = rule.marks if isinstance(rule, Rule) else ()
            variants = sum(mark.is_variant for mark in marks)
            place = 0 if key[1] is None else [*cases, key[1]].index(key[1])
            return variants, place, needs.rank.get(key, math.inf)

        for key in sorted(keys, key=precedence):
            rule = needs.method.definitions[key[0]]
            if not isinstance(rule, Rule) or not self._has_formula(key, rule):
                continue
            branch = needs.trace(key).branch
            taken = next((n for n, own in enumerate(rule.branches) if own is branch), None)
            family = self._families[rule.original or rule.name, rule.place, taken]
            for leader, where in reversed(family) if family and self._is_plain(key, rule) else ():
                # The check that governs the design is not sent back to another chapter.
                if where != chapter and needs.rank.get(key) == 0 and leader[0] != key[0]:
                    continue
                changes = self._replacements(leader, key)
                column = columns[marks_beyond(needs.method, key[0], leader[0]), key[1]]
                if changes is not None and all(column.get(a, b) == b for a, b in changes.items()):
                    column |= changes
                    found[key] = leader, {a: b for a, b in changes.items() if a != b}
                    break
            else:
                family.append((key, chapter))
        return found

    def _has_formula(self, key: Key, rule: Rule) -> bool:
        step = self._needs.trace(key)
        if isinstance(rule, Function) or rule.index:
            return rule.name not in self._needs.record.calculation.overrides
        return step.branch is not None and not math.isnan(step.value)

    def _is_plain(self, key: Key, rule: Rule) -> bool:
        """Whether the values of its operands, as names, are enough to find it again."""
        step = self._needs.trace(key)
        if step.line is None:
            return True
        if any(isinstance(part.formula, tree.Total) for part in step.line.parts):
            return False
        equation = self._needs.values.step(self._needs.cases[key], rule.name).equation
        return equation is None or equation.further is not None

    def _replacements(self, leader: Key, key: Key) -> Replacements | None:
        """What turns the leader's formulas into those of `key`, unchanged names included."""
        changes: Replacements = {}
        pairs = zip(self._formulas(leader), self._formulas(key), strict=True)
        return changes if all(_match(*pair, changes) for pair in pairs) else None

    def _formulas(self, key: Key) -> list[Expression]:
        rule = self._needs.method.definitions[key[0]]
        if isinstance(rule, Function) or rule.index:
            return list(formulas(rule))
        return formulas_shown(self._needs.trace(key))


def marks_beyond(method: Method, name: str, leader: str) -> tuple[CopyMark, ...]:
    """What sets a copy apart from the rule that is worked. Copies that share it share a column."""
    own, worked = (getattr(method.definitions[one], "marks", ()) for one in (name, leader))
    return tuple(mark for mark in own if mark not in worked)


def _match(written: Expression, copied: Expression, changes: Replacements) -> bool:
    """Whether replacing names, or else whole terms, makes the one of the other."""

    def replaces(old: Expression, new: Expression) -> bool:
        return changes.setdefault(old, new) == new

    if isinstance(written, tree.Fixed | tree.Local):
        return written == copied
    parts = written.children(), copied.children()
    if not parts[0] or type(written) is not type(copied) or len(parts[0]) != len(parts[1]):
        return replaces(written, copied)
    if isinstance(written, tree.Chain) and written.operators != getattr(copied, "operators", ()):
        return replaces(written, copied)
    names = written.name_read(), copied.name_read()
    if names[0] and names[1]:
        if not replaces(tree.Symbol(names[0]), tree.Symbol(names[1])):
            return False
    elif getattr(written, "name", "") != getattr(copied, "name", ""):
        return replaces(written, copied)
    return all(_match(*pair, changes) for pair in zip(*parts, strict=True))
