"""Checks that each name in a formula exists and is used as what it is; ties sums to indices."""

from __future__ import annotations

from collections.abc import Mapping
from typing import assert_never

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.formula import tree
from calcdoc.formula.builtins import CALLABLE, FUNCTIONS, REPLACEABLE
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression
from calcdoc.method.common import REFUSED
from calcdoc.method.entries import (
    Definition,
    Function,
    Index,
    Input,
    LookupTable,
    Named,
    Requirement,
    Rule,
)
from calcdoc.method.formulas import E, names_in, rewritten, roots

_NOTHING_TO_RESOLVE = tree.Fixed | tree.Local | tree.Arithmetic | tree.Call | tree.OverRange


def is_single(definition: Definition) -> bool:
    """Whether it has one value in a load case: an input, or a rule without index or parameters."""
    if isinstance(definition, Input):
        return not definition.catalogue and not definition.index
    return type(definition) is Rule and not definition.index


def as_one_value(definition: Definition) -> Expression:
    """A formula that needs all of a result, and is undefined if any of its elements is."""
    if definition.index:
        element = tree.Element(definition.name, tree.Symbol(definition.index))
        return tree.Reduction("max", element, definition.index)
    return tree.Symbol(definition.name)


class NameResolver(Struct, frozen=True):
    """The check that each name in a formula exists, and is used as what it is."""

    definitions: Mapping[str, Definition]
    problems: Problems

    def resolved(self, entry: E) -> E:
        index = entry.index if isinstance(entry, Rule | Requirement) else ""
        bound = frozenset([index] if index else [])
        with self.problems.catching(entry.place, entry.name):
            self._check_entry(entry)
        with self.problems.catching(entry.place, entry.name):
            start = entry.start if isinstance(entry, Rule) else None
            if start and entry.name in names_in([self.formula(start)]):
                raise CalcdocError("'start' reads the rule itself", "Give the value before it.")
            return rewritten(entry, lambda node: self.formula(node, bound))
        return entry

    def lookup(self, name: str) -> Definition:
        if name not in self.definitions:
            known = () if self.problems.beyond_shown else self.definitions
            remedy = suggestion(name, known, "Declare it under 'inputs' or 'rules'.")
            if name == "π" or name.endswith(("²", "³")):
                remedy = "Write pi for π, and a power with ^."
            raise CalcdocError(f"unknown name '{name}'", remedy)
        return self.definitions[name]

    def result(self, text: str) -> str:
        """The name of a value under `results` or `only`. An indexed one is `z` or `z[i]`."""
        name, bracket, rest = (part.strip() for part in text.partition("["))
        definition = self.lookup(name)
        index = definition.index
        if bracket and not (index and rest == f"{index}]"):
            raise CalcdocError(f"{quoted(text)} is not a whole value", f"Write {name}.")
        if not index:
            self._check_symbol(name, frozenset())
        return name

    def formula(self, node: Expression, bound: frozenset[str] = frozenset()) -> Expression:
        """`node`, checked. `bound` are the indices that have a value where it stands."""
        if node is REFUSED:
            return node
        unknown = Problems()
        for name in names_in([node]):
            if name not in self.definitions:
                with unknown.catching():
                    _refuse_range_in_extreme(node, name)
                    called = any(
                        isinstance(n, tree.Call) and n.name == name for n in tree.walk(node)
                    )
                    self._callable(name) if called else self.lookup(name)
        unknown.raise_any()
        return self._resolve(node, bound)

    def _check_entry(self, entry: object) -> None:
        if isinstance(entry, Input):
            for name in [
                *names_in([entry.range] if entry.range else []),
                *entry.fills,
                *entry.given.values(),
            ]:
                if not isinstance(self.lookup(name), Input):
                    raise CalcdocError(
                        f"'{name}' is not an input", "State such a condition under 'limits'."
                    )
        index = entry.index if isinstance(entry, Named | Requirement) else ""
        if index and not isinstance(self.definitions.get(index), Index):
            raise CalcdocError(f"'{index}' is not an index", "Declare it under 'indices'.")
        if isinstance(entry, Input):
            self._check_list(entry)
        if isinstance(entry, Index) and entry.is_listed:
            self._check_listed_index(entry)
        if not isinstance(entry, Rule):
            return
        if roots(entry) and not is_single(entry):
            raise CalcdocError("a root must be a single value", "Give it a rule of its own.")
        if entry.index and entry.when:
            raise CalcdocError("an indexed rule cannot have 'when'", "Use 'cases'.")
        for outer in (name for root in roots(entry) for name in root.inside):
            if not roots(self.lookup(outer)):
                raise CalcdocError(
                    f"'{outer}' is not a root", "'inside' names a rule with 'solve'."
                )

    def _check_list(self, entry: Input) -> None:
        index = self.definitions.get(entry.index)
        if isinstance(index, Index) and not index.is_listed:
            raise CalcdocError(
                f"the index {index.name} takes its length from this list",
                f"Remove its 'from' and 'to'. To count the rows, write sum(1, {index.name}).",
            )
        beside = [*names_in([entry.range] if entry.range else []), *entry.given.values()]
        for name in (*entry.fills, *(name for name in beside if self.definitions[name].index)):
            if self.definitions[name].index != entry.index:
                raise CalcdocError(
                    f"'{name}' does not have the same index as {entry.name}", "Index both alike."
                )

    def _check_listed_index(self, index: Index) -> None:
        entries = self.definitions.values()
        if not any(isinstance(entry, Input) and entry.index == index.name for entry in entries):
            raise CalcdocError(
                "'from' and 'to' are missing",
                f"Add them, or let an input such as x[{index.name}] give the index its length.",
            )
        others = [
            entry.rows for entry in entries if isinstance(entry, Index) and entry is not index
        ]
        taken = isinstance(self.definitions.get(index.rows), Input)
        if index.rows and (taken or index.rows in others):
            raise CalcdocError(
                f"'{index.rows}' names an input or another list", "Rename its 'rows'."
            )

    def _callable(self, name: str) -> int:
        """The number of arguments that it takes."""
        definition = self.definitions.get(name)
        if isinstance(definition, Function):
            return len(definition.parameters)
        if isinstance(definition, LookupTable):
            return len(definition.axes)
        if definition:
            raise CalcdocError(f"'{name}' is not a function", f"To multiply, write {name}*(...).")
        known = [n for n, d in self.definitions.items() if isinstance(d, Function | LookupTable)]
        remedy = suggestion(
            name, [*known, *sorted(CALLABLE | REPLACEABLE)], "Declare it under 'functions'."
        )
        if name in ("if", "log"):
            remedy = "Write branches under 'cases'." if name == "if" else "Write ln or log10."
        raise CalcdocError(f"unknown function '{name}'", remedy)

    def _resolve(self, node: Expression, bound: frozenset[str]) -> Expression:
        match node:
            case tree.Symbol():
                self._check_symbol(node.name, bound)
            case tree.Total():
                self._check_symbol(node.name, frozenset())
            case tree.Element():
                definition = self.definitions[node.name]
                if isinstance(definition, Input) and definition.catalogue:
                    self._check_symbol(node.name, bound)
                if not definition.index:
                    raise CalcdocError(
                        f"'{node.name}' has no index", "Only a number takes a unit in brackets."
                    )
            case tree.Call() if node.name not in FUNCTIONS:
                if (wanted := self._callable(node.name)) != len(node.arguments):
                    cause = f"'{node.name}' takes {wanted} arguments, not {len(node.arguments)}"
                    raise CalcdocError(cause, "Compare the call with its definition.")
            case tree.Reduction():
                index = self._index_of(node)
                return replace(node, body=self._resolve(node.body, bound | {index}), index=index)
            case _:
                if not isinstance(node, _NOTHING_TO_RESOLVE):
                    assert_never(node)
        return tree.rebuilt(node, lambda child: self._resolve(child, bound))

    def _check_symbol(self, name: str, bound: frozenset[str]) -> None:
        definition = self.definitions[name]
        if is_single(definition) or name in bound:
            return
        if isinstance(definition, Index):
            cause, remedy = "has no value here", f"Use it in a sum, or in a rule named x[{name}]."
        elif isinstance(definition, Function | LookupTable):
            cause, remedy = "needs arguments", f"Write {name}(...)."
        elif isinstance(definition, Rule) or not definition.catalogue:
            cause, remedy = "is indexed", f"Write {name}[{definition.index}]."
        else:
            cause, remedy = "is a catalogue name", "Use an input that it fills."
        raise CalcdocError(f"'{name}' {cause}", remedy)

    def _index_of(self, node: tree.Reduction) -> str:
        if node.named:
            if not isinstance(self.definitions[node.index], Index):
                raise CalcdocError(f"'{node.index}' is not an index", "Declare it under 'indices'.")
            return node.index
        indices = sorted(self._free_indices(node.body))
        if len(indices) != 1:
            remedy = f"Write it like {node.operator}(z[i]), with i declared under 'indices'."
            if indices:
                remedy = f"Name one: {to_text(replace(node, index=indices[-1], named=True))}."
            cause = f"{node.operator}(...) must run over one index, not {len(indices)}"
            raise CalcdocError(cause, remedy)
        return indices[0]

    def _free_indices(self, node: Expression) -> set[str]:
        """The indices in a formula that no sum within it runs over."""
        if isinstance(node, tree.Symbol):
            return {node.name} if isinstance(self.definitions[node.name], Index) else set()
        found = {index for child in node.children() for index in self._free_indices(child)}
        return found - {self._index_of(node)} if isinstance(node, tree.Reduction) else found


def _refuse_range_in_extreme(formula: Expression, unknown: str) -> None:
    """`max(f(x), x, 0, 1)` is meant as the largest value over a range."""
    for node in tree.walk(formula):
        match node:
            case tree.Call("min" | "max", (_, tree.Symbol(name), _, _, *_)) if name == unknown:
                meant = tree.Call("largest" if node.name == "max" else "smallest", node.arguments)
                raise CalcdocError(
                    f"unknown name '{name}'",
                    f"For the extreme over a range, write {to_text(meant)}.",
                )
