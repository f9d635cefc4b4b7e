"""Reaches every formula of an entry, to list it, to rewrite it, or to write it as text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeVar

from msgspec.structs import replace

from calcdoc.formula import tree
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Change, Expression
from calcdoc.method.entries import (
    Branch,
    Entry,
    Index,
    LookupTable,
    Provision,
    Requirement,
    Root,
    Rule,
)

E = TypeVar("E", bound=Entry)
T = TypeVar("T")


def formulas(entry: Entry, equations: bool = True) -> Iterator[Expression]:
    """All the formulas, or all but the equations of roots."""
    match entry:
        case Rule():
            yield from [entry.when] if entry.when else []
            yield from [entry.start] if entry.start else []
            for branch in entry.branches:
                yield from [branch.when] if branch.when else []
                if isinstance(body := branch.body, Root):
                    yield from (body.left, body.right) if equations else ()
                    yield from (body.low, body.high)
                else:
                    yield body
        case Index(is_listed=False):
            yield from (entry.first, entry.last)
        case Requirement():
            yield from [entry.when] if entry.when else []
            yield entry.require
        case Provision():
            yield from [entry.when] if entry.when else []
            yield from entry.show


def roots(entry: Entry) -> list[Root]:
    branches = entry.branches if isinstance(entry, Rule) else ()
    return [branch.body for branch in branches if isinstance(branch.body, Root)]


def names_in(nodes: Iterable[Expression]) -> tuple[str, ...]:
    """The inputs, rules, functions, tables and indices that are named, in reading order."""
    return tuple(dict.fromkeys([name for node in nodes for name in node.names]))


def nodes_in(entries: Iterable[Entry], construct: type[T]) -> list[T]:
    """Each use of a construct in the entries' formulas, in reading order."""
    holders = [one for entry in entries for one in formulas(entry) if construct in one.constructs]
    return [node for one in holders for node in tree.walk(one) if isinstance(node, construct)]


def totals_in(entries: Iterable[Entry]) -> tuple[tree.Total, ...]:
    """The sums over load cases that the entries take."""
    return tuple(dict.fromkeys(nodes_in(entries, tree.Total)))


def tested_for_a_value(entries: Iterable[Entry]) -> tuple[str, ...]:
    """The names that stand within a `defined(...)`."""
    return names_in(call for call in nodes_in(entries, tree.Call) if call.name == "defined")


def rewritten(entry: E, change: Change) -> E:
    def optional(node: Expression | None) -> Expression | None:
        return change(node) if node else None

    def branch_of(branch: Branch) -> Branch:
        body = branch.body
        if isinstance(body, Root):
            left, right, low, high = map(change, (body.left, body.right, body.low, body.high))
            body = replace(body, left=left, right=right, low=low, high=high)
        else:
            body = change(body)
        return replace(branch, when=optional(branch.when), body=body)

    if isinstance(entry, Rule):
        branches = tuple(map(branch_of, entry.branches))
        return replace(
            entry, when=optional(entry.when), start=optional(entry.start), branches=branches
        )
    if isinstance(entry, Index):
        return replace(entry, first=change(entry.first), last=change(entry.last))
    if isinstance(entry, Requirement):
        return replace(entry, when=optional(entry.when), require=change(entry.require))
    if isinstance(entry, Provision):
        return replace(entry, when=optional(entry.when), show=tuple(map(change, entry.show)))
    return entry


def statement(entry: Entry) -> str:
    """All that decides the entry's value, on one line. Titles and references are left out."""
    match entry:
        case Rule():
            text = "; ".join(map(_branch_text, entry.branches))
            if entry.start:
                text += f", starting from {to_text(entry.start)}"
            if entry.empirical:
                units = ", ".join(f"{name} in {unit}" for name, unit in entry.empirical.items())
                text += f" (empirical: {units}; result in {entry.unit.text or '1'})"
            return text + (f", only when {to_text(entry.when)}" if entry.when else "")
        case Index(is_listed=True):
            return "1 to the number of rows"
        case Index():
            return f"{to_text(entry.first)} to {to_text(entry.last)}"
        case LookupTable():
            axes = (f"[{', '.join(a.texts)}] {a.unit} ({a.below}, {a.above})" for a in entry.axes)
            values = f"[{', '.join(entry.texts)}] {entry.unit}"
            return f"{entry.interpolation} over {' by '.join(axes)}: {values}".strip()
        case Requirement():
            return to_text(entry.require) + (f", when {to_text(entry.when)}" if entry.when else "")
        case Provision():
            shown = [f"shows {', '.join(map(to_text, entry.show))}"] if entry.show else []
            return ", ".join([*shown, f"when {to_text(entry.when)}" if entry.when else "always"])
    return ""


def _branch_text(branch: Branch) -> str:
    if isinstance(root := branch.body, Root):
        text = f"root of {to_text(root.left)} = {to_text(root.right)}"
        text += f" from {to_text(root.low)} to {to_text(root.high)}"
        text += f", first in {root.scan} steps" if root.scan else ""
    else:
        text = to_text(root)
    return f"{text} if {to_text(branch.when)}" if branch.when else text
