"""Gathers the entries of a method's files, in reading order."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Callable, Iterator
from typing import Any

from msgspec import Struct, field
from msgspec.structs import replace

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, Problems, quoted, suggestion
from calcdoc.formula import tree
from calcdoc.method.common import EntryContext, valid_name
from calcdoc.method.copies import (
    Variant,
    group_copying,
    incomplete_copies,
    variant_copies,
    without_working,
)
from calcdoc.method.entries import Check, Definition, Entry, Provision, Requirement
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.graph import dependents, reachable, reads_of
from calcdoc.method.inputs import read_input
from calcdoc.method.rules import (
    read_check,
    read_function,
    read_index,
    read_provision,
    read_requirement,
    read_rule,
)
from calcdoc.method.tables import read_table
from calcdoc.reading import Fields, Node

_READERS: dict[str, Callable[[str, Node, Place, EntryContext], Entry]] = {
    "inputs": read_input,
    "rules": read_rule,
    "functions": read_function,
    "tables": read_table,
    "indices": read_index,
    "checks": read_check,
    "limits": read_requirement,
    "warnings": read_requirement,
    "provided": read_provision,
}
GROUP_KEYS = ("takes", "rules", "functions", "checks", "limits", "warnings", "provided")
USE_KEYS = ("group", "suffix", "title", "ref", "with")
CITE_KEYS = ("ref", "errata", "added")
VARIANT_KEYS = ("title", "with", "working", "note")

Listed = tuple[str, Entry]  # the key that an entry stands under, and the entry


class Contents(Struct):
    """The entries of all of a method's files.

    `spare` names the copies made by variants, which are computed only if something uses them.
    """

    definitions: dict[str, Definition] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    limits: dict[str, Requirement] = field(default_factory=dict)
    warnings: dict[str, Requirement] = field(default_factory=dict)
    provided: dict[str, Provision] = field(default_factory=dict)
    spare: set[str] = field(default_factory=set)

    def requirements(self) -> list[Requirement | Provision]:
        tables = (self.checks, self.limits, self.warnings, self.provided)
        return [entry for table in tables for entry in table.values()]

    def sound(
        self, faults: set[Place]
    ) -> tuple[dict[str, Definition], list[Requirement | Provision]]:
        """The entries that hold none of the `faults`, and rest on none that does."""
        if not faults:
            return self.definitions, self.requirements()
        starts = sorted(
            (str(entry.place.file), entry.place.line or 0)
            for entry in (*self.definitions.values(), *self.requirements())
        )
        faulty = {starts[bisect(starts, (str(p.file), p.line or 0)) - 1] for p in faults if starts}

        def at_fault(entry: Entry) -> bool:
            return (str(entry.place.file), entry.place.line) in faulty

        reads = {name: reads_of(entry) for name, entry in self.definitions.items()}
        unknown = {name for names in reads.values() for name in names} - reads.keys()
        bad = dependents(reads, [*unknown, *(n for n in reads if at_fault(self.definitions[n]))])
        sound = {name: entry for name, entry in self.definitions.items() if name not in bad}
        return sound, [
            entry
            for entry in self.requirements()
            if not at_fault(entry) and all(name in sound for name in names_in(formulas(entry)))
        ]

    def add(self, key: str, entry: Entry, problems: Problems) -> None:
        judged: dict[str, Any] = {
            "checks": self.checks,
            "limits": self.limits,
            "warnings": self.warnings,
            "provided": self.provided,
        }
        table = judged.get(key, self.definitions)
        if other := table.get(entry.name):
            cause = f"'{entry.name}' is defined twice: here and at {other.place}"
            problems.add(cause, "Rename one, or give the copy another suffix.", entry.place)
        elif len(table) == bounds.RULES:
            cause = f"the method has more than {bounds.RULES} entries"
            raise CalcdocError(cause, "Split it.", entry.place)
        else:
            table[entry.name] = entry


def read_contents(files: list[Fields], context: EntryContext) -> Contents:
    problems = context.problems
    groups = _read_groups(files, context)
    contents = Contents()
    variants: list[tuple[int, str, str, Node, Place]] = []
    for file in files:
        here = replace(context, section=file.text("section"))
        for key in file.nodes:
            listed: Iterator[Listed] = iter(())
            if key in _READERS:
                listed = _entries(file, key, here)
            elif key == "use":
                listed = _uses(file, groups, here)
            elif key == "variants":
                count = len(contents.definitions)
                variants += [(count, here.section, *item) for item in file.named(key)]
            for kind, entry in listed:
                contents.add(kind, entry, problems)
    for name, node, place in (item for file in files for item in file.named("cite")):
        with problems.catching(place):
            _cite(contents, context.fields(name, node, place, CITE_KEYS), context)
    positions: dict[str, float] = {name: n for n, name in enumerate(contents.definitions)}
    made: list[Variant] = []
    named = _stems(files, contents) if len(variants) > 1 else set()
    for position, section, suffix, node, place in variants:
        with problems.catching(place, suffix):
            fields = context.fields(valid_name(f"x_{suffix}")[2:], node, place, VARIANT_KEYS)
            fields.require("with")
            title = fields.text("title", suffix)
            changes = _changes(fields, context)
            originals = _originals(contents, named) if made else contents.definitions
            copies = variant_copies(originals, changes, suffix, title)
            made.append(Variant(suffix, place, {*changes}, {copy.name for copy in copies}))
            if not fields.flag("working", True):
                copies = without_working(copies, section, fields.text("note"))
            elif "note" in fields:
                fields.report(
                    "'note' stands in for the working", "Add 'working: no', or remove it."
                )
            for copy in copies:
                contents.add("rules", copy, problems)
                contents.spare.add(copy.name)
                positions.setdefault(copy.name, position - 0.5)
    for variant in made[:-1]:
        _drop_incomplete(contents, variant, problems)
    contents.definitions = dict(sorted(contents.definitions.items(), key=lambda d: positions[d[0]]))
    return contents


def _stems(files: list[Fields], contents: Contents) -> set[str]:
    """The names that the files define or use, and each without its last subscripts."""
    entries = (*contents.definitions.values(), *contents.requirements())
    names = [*contents.definitions, *names_in(f for entry in entries for f in formulas(entry))]
    names += [name for file in files for name in file.texts("results")]
    return {name.rsplit("_", cut)[0] for name in names for cut in range(name.count("_") + 1)}


def _originals(contents: Contents, named: set[str]) -> dict[str, Definition]:
    """All but the unused copies of earlier variants, which each variant would double."""
    reads = {name: reads_of(entry) for name, entry in contents.definitions.items()}
    used = reachable(reads, named)
    return {name: entry for name, entry in contents.definitions.items() if name in used}


def _drop_incomplete(contents: Contents, variant: Variant, problems: Problems) -> None:
    """Remove the copies that miss a change which reaches them through a later variant."""
    incomplete = incomplete_copies(contents.definitions, variant)
    used = names_in(f for entry in contents.requirements() for f in formulas(entry))
    if readers := (incomplete - contents.spare) | incomplete.intersection(used):
        problems.add(
            f"{min(readers)} needs the variant '{variant.suffix}' of a variant that follows it",
            f"Declare '{variant.suffix}' after the variants whose values it changes.",
            variant.place,
        )
        return
    for name in incomplete:
        del contents.definitions[name]


def _cite(contents: Contents, fields: Fields, context: EntryContext) -> None:
    """Give an entry that was written elsewhere this method's reference and departures."""
    name = fields.subject
    tables: list[dict[str, Any]] = [
        contents.definitions,
        contents.checks,
        contents.limits,
        contents.warnings,
        contents.provided,
    ]
    holders = [table for table in tables if name in table]
    if not holders:
        known = [other for table in tables for other in table]
        raise CalcdocError(f"there is no {quoted(name)} to cite", suggestion(name, known))
    read = context.entry(name, fields)
    changes = {key: read[key] for key in ("refs", "errata", "added") if read[key]}
    for table in holders:
        table[name] = replace(table[name], **changes)


def _entries(fields: Fields, key: str, context: EntryContext) -> Iterator[Listed]:
    for name, node, place in fields.named(key):
        entry = None
        with context.problems.catching(place):
            entry = _READERS[key](name, node, place, context)
        if entry:
            context = replace(context, section=entry.section)  # a rule's heading holds on after it
            yield key, entry


class _Group(Struct, frozen=True):
    """A set of entries that `use` copies."""

    place: Place
    takes: tuple[str, ...]
    listed: list[Listed]


def _read_groups(files: list[Fields], context: EntryContext) -> dict[str, _Group]:
    groups: dict[str, _Group] = {}
    for name, node, place in (item for file in files for item in file.named("groups")):
        with context.problems.catching(place):
            if name in groups:
                cause = f"the group '{name}' is defined twice: here and at {groups[name].place}"
                raise CalcdocError(cause, "Rename one.")
            fields = context.fields(name, node, place, GROUP_KEYS)
            keys = [key for key in fields.nodes if key in GROUP_KEYS[1:]]
            listed = [item for key in keys for item in _entries(fields, key, context)]
            groups[name] = _Group(place, fields.texts("takes"), listed)
    return groups


def _uses(file: Fields, groups: dict[str, _Group], context: EntryContext) -> Iterator[Listed]:
    for node in file.listed("use"):
        copies: list[Listed] = []
        with context.problems.catching(node.place):
            fields = context.fields("use", node, node.place, USE_KEYS)
            name, suffix = fields.text("group"), fields.text("suffix")
            if name not in groups:
                raise CalcdocError(f"unknown group {quoted(name)}", suggestion(name, groups))
            valid_name(f"x_{suffix}")
            group = groups[name]
            entries = [entry for _, entry in group.listed]
            copying = replace(
                group_copying(entries, group.takes, _changes(fields, context), suffix),
                title=fields.text("title"),
                refs=context.references(fields),
            )
            copies = [
                (key, copying.of(entry, entry.section or context.section))
                for key, entry in group.listed
            ]
        yield from copies


def _changes(fields: Fields, context: EntryContext) -> dict[str, tree.Expression]:
    return {name: context.formula(node) for name, node, _ in fields.named("with")}
