"""Writes groups and variants out as ordinary rules."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from itertools import count

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Place, quoted, suggestion
from calcdoc.formula import tree
from calcdoc.formula.text import to_text
from calcdoc.method.entries import (
    CopyMark,
    Definition,
    Entry,
    Function,
    Named,
    Provision,
    Reference,
    Requirement,
    Root,
    Rule,
)
from calcdoc.method.formulas import E, formulas, names_in, rewritten
from calcdoc.method.graph import dependents, reads_of


class Renaming(Struct, frozen=True):
    """The way in which a group or a variant copies an entry.

    `names` are renamed and `values` replaced by formulas. The rest marks the copies.
    """

    names: Mapping[str, str]
    values: Mapping[str, tree.Expression]
    suffix: str
    title: str
    refs: tuple[Reference, ...] = ()
    is_variant: bool = False

    def of(self, entry: E, section: str) -> E:
        copy = rewritten(self._without_capture(entry), self._formula)
        name = self.names.get(entry.name, entry.name)
        if isinstance(entry, Requirement | Provision):
            name = suffixed(entry.name, self.suffix)
        if isinstance(copy, Named):
            regular = name == suffixed(entry.name, self.suffix)
            copy = replace(copy, symbol=suffixed(copy.symbol, self.suffix) if regular else name)
        if isinstance(copy, Requirement):
            copy = replace(copy, index=self._name(copy.index))
        if isinstance(copy, Rule):
            branches = tuple(
                replace(b, body=replace(b.body, inside=tuple(map(self._name, b.body.inside))))
                if isinstance(b.body, Root)
                else b
                for b in copy.branches
            )
            copy = replace(
                copy,
                branches=branches,
                index=self._name(copy.index),
                empirical={self._operand(name): unit for name, unit in copy.empirical.items()},
                original=copy.original or entry.name,
                marks=(*copy.marks, CopyMark(self.suffix, self.title, self.is_variant)),
            )
        title = f"{entry.title}, {self.title}" if self.title else entry.title
        return replace(copy, name=name, title=title, section=section, refs=self.refs or entry.refs)

    def _without_capture(self, entry: E) -> E:
        """Rename each variable that would print like a name which the copy brings in."""
        nodes = [node for formula in formulas(entry) for node in tree.walk(formula)]
        variables = {node.variable for node in nodes if isinstance(node, tree.OverRange)}
        variables.update(entry.parameters if isinstance(entry, Function) else ())
        if not variables:
            return entry
        changed = {*names_in(formulas(entry))} & (self.names.keys() | self.values.keys())
        brought = names_in(self._formula(tree.Symbol(name)) for name in changed)
        taken = {*variables, *brought, *names_in(formulas(entry))}
        fresh = {
            name: next(new for n in count(1) if (new := f"{name}_{n}") not in taken)
            for name in variables.intersection(brought)
        }

        def renamed(node: tree.Expression) -> tree.Expression:
            if isinstance(node, tree.Local):
                return tree.Local(fresh.get(node.name, node.name))
            if isinstance(node, tree.OverRange):
                node = replace(node, variable=fresh.get(node.variable, node.variable))
            return tree.rebuilt(node, renamed)

        copy = rewritten(entry, renamed)
        if isinstance(copy, Function):
            empirical = {fresh.get(name, name): unit for name, unit in copy.empirical.items()}
            parameters = tuple(fresh.get(name, name) for name in copy.parameters)
            copy = replace(copy, parameters=parameters, empirical=empirical)
        return copy

    def _name(self, name: str) -> str:
        return self.names.get(name, name)

    def _operand(self, name: str) -> str:
        return to_text(self._formula(tree.Symbol(name)))

    def _formula(self, node: tree.Expression) -> tree.Expression:
        if isinstance(node, tree.Symbol) and node.name in self.values:
            return self.values[node.name]
        node = tree.rebuilt(node, self._formula)
        if isinstance(node, tree.Reduction) and node.named:
            return replace(node, index=self._name(node.index))
        if isinstance(node, tree.Symbol | tree.Element | tree.Call | tree.Total):
            if node.name in self.values:
                raise CalcdocError(
                    f"only a name can replace '{node.name}' in {quoted(to_text(node))}",
                    "Give the formula a rule or a function of its own, and name that.",
                )
            if node.name in self.names:
                return replace(node, name=self.names[node.name])
        return node


def suffixed(name: str, suffix: str) -> str:
    return f"{name}_{suffix}" if suffix else name


def replacements(
    changes: Mapping[str, tree.Expression], known: Collection[str]
) -> tuple[dict[str, str], dict[str, tree.Expression]]:
    """The entries of a `with` that give a name, and those that give a formula."""
    for name in changes:
        if name not in known:
            raise CalcdocError(
                f"'with' names {quoted(name)}, which is not there", suggestion(name, known)
            )
    names = {old: new.name for old, new in changes.items() if isinstance(new, tree.Symbol)}
    return names, {old: new for old, new in changes.items() if old not in names}


def group_copying(
    entries: Collection[Entry],
    takes: Collection[str],
    changes: Mapping[str, tree.Expression],
    suffix: str,
) -> Renaming:
    defined = [entry.name for entry in entries if isinstance(entry, Named)]
    read = names_in(formula for entry in entries for formula in formulas(entry))
    names, values = replacements(changes, [*defined, *read])
    if formulas_for_rules := values.keys() & defined:
        raise CalcdocError(
            f"the group defines '{min(formulas_for_rules)}', so 'with' can only rename it",
            "Give a name.",
        )
    regular = {name: suffixed(name, suffix) for name in [*defined, *takes] if name not in values}
    return Renaming(regular | names, values, suffix, "")


def variant_copies(
    definitions: Mapping[str, Definition],
    changes: Mapping[str, tree.Expression],
    suffix: str,
    title: str,
) -> list[Definition]:
    """A copy of all that depends on the changed values."""
    names, values = replacements(changes, definitions)
    reads = {name: reads_of(definition) for name, definition in definitions.items()}
    affected = dependents(reads, changes, stop=changes) - changes.keys()
    renamed = {name: suffixed(name, suffix) for name in affected} | names
    copying = Renaming(renamed, values, suffix, title, is_variant=True)
    copies: list[Definition] = []
    for name, definition in definitions.items():
        if name in affected:
            copy = copying.of(definition, ", ".join(filter(None, (definition.section, title))))
            copies.append(replace(copy, variant_of=name) if isinstance(copy, Rule) else copy)
    return copies


class Variant(Struct, frozen=True):
    """The names that a variant `changed`, and those of the `copies` that it made."""

    suffix: str
    place: Place
    changed: set[str]
    copies: set[str]


def incomplete_copies(definitions: Mapping[str, Definition], variant: Variant) -> set[str]:
    """The copies that read a value which the variant should have changed, and all resting on them.

    A variant sees only the variants before it, so it misses what depends on it through later ones.
    """
    reads = {name: reads_of(definition) for name, definition in definitions.items()}
    affected = dependents(reads, variant.changed, stop=variant.changed | variant.copies)
    copied = {name for name in affected if suffixed(name, variant.suffix) in variant.copies}
    missed = affected - copied - variant.changed
    faulty = (suffixed(name, variant.suffix) for name in copied if missed.intersection(reads[name]))
    return dependents(reads, faulty)


def without_working(copies: list[Definition], section: str, note: str) -> list[Definition]:
    """The copies of a variant, of which each single value prints bare, in `section`."""
    return [
        replace(copy, working=False, section=section, note=note, original="")
        if isinstance(copy, Rule) and not isinstance(copy, Function) and not copy.index
        else replace(copy, section=section)
        for copy in copies
    ]
