"""The names that a figure's formulas can use: the method's, and the figure's own."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Collection, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Place, Problems, suggestion
from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import REPLACEABLE
from calcdoc.formula.kinds import FLAG, Kind
from calcdoc.formula.parser import parse
from calcdoc.formula.tree import Expression
from calcdoc.method.common import EntryContext, valid_name
from calcdoc.method.dimensions import DimensionProof
from calcdoc.method.entries import Branch, Definition, Function, Input, LookupTable, Root, Rule
from calcdoc.method.formulas import formulas, names_in, roots
from calcdoc.method.graph import reads_of
from calcdoc.method.names import NameResolver
from calcdoc.method.rules import read_index, read_rule
from calcdoc.method.sizes import check_sizes
from calcdoc.reading import Fields, MappingNode, Node
from calcdoc.units import PURE, Dimension, usual_unit


class FigureScope:
    """The names that one figure's formulas can use.

    `definitions` must be in an order in which each follows all that it uses.
    """

    def __init__(
        self,
        definitions: Mapping[str, Definition],
        kinds: Mapping[str, Kind],
        words: Collection[str],
    ) -> None:
        self.own: dict[str, Definition] = {}
        self.definitions = ChainMap(self.own, dict(definitions))
        self.kinds = dict(kinds)
        self._proof = DimensionProof(self.definitions, self.kinds)
        self.inference = self._proof.inference
        self._words = words
        self._aliases: set[str] = set()
        self._functions = [entry for entry in definitions.values() if isinstance(entry, Function)]

    @property
    def own_functions(self) -> set[str]:
        known = (self.definitions.get(name) for name in REPLACEABLE)
        return {entry.name for entry in known if isinstance(entry, Function | LookupTable)}

    def parse(self, text: str) -> Expression:
        return parse(text, self.own_functions)

    def formula(self, node: Expression, place: Place, index: str = "") -> Expression:
        """`node`, with its names checked. `index` has a value where it stands."""
        problems = Problems()
        if any(isinstance(part, tree.Total) for part in tree.walk(node)):
            raise CalcdocError("a figure cannot take a total", "Give it a rule, and name that.")
        node = NameResolver(self.definitions, problems).formula(node, frozenset([index]))
        rule = Rule(
            name="formula", title="", symbol="", place=place, branches=(Branch(None, node),)
        )
        self._check(rule)
        return node

    def with_variable(self, name: str, kind: Kind, place: Place) -> FigureScope:
        """A scope in which the new name is an input."""
        inner = FigureScope(self.definitions, self.kinds | {name: kind}, self._words)
        inner._functions = self._functions
        inner.own[name] = variable(name, place)
        return inner

    def define(self, figure: Fields, context: EntryContext) -> None:
        """Add the figure's `indices`, and what it defines under `let`, in any order."""
        problems = context.problems
        for key, reader in (("indices", read_index), ("let", _read_let)):
            for name, node, place in figure.named(key):
                with problems.catching(place):
                    entry = reader(name, node, place, context)
                    if other := self.definitions.get(entry.name):
                        cause = f"'{entry.name}' is defined twice: here and at {other.place}"
                        raise CalcdocError(cause, "Rename it here.")
                    self.own[entry.name] = entry
                    self._aliases |= set() if isinstance(node, MappingNode) else {entry.name}
        problems.raise_any()
        names = NameResolver(self.definitions, problems)
        self.own.update({name: names.resolved(entry) for name, entry in self.own.items()})
        problems.raise_any()
        for name in self._order():
            with problems.catching(self.own[name].place, name):
                self._prove(self.own[name], problems)
            problems.raise_any()

    def meant(self, node: tree.Symbol) -> tree.Symbol:
        """The name that `node` stands for, if `let` has made it no more than another name."""
        entry = self.definitions[node.name]
        if isinstance(entry, Rule) and node.name in self._aliases:
            body = entry.branches[0].body
            return self.meant(body) if isinstance(body, tree.Symbol) else node
        return node

    def reaches(self, nodes: Iterable[Expression], name: str) -> bool:
        """Whether any of `nodes` depends on `name`."""
        pending = list(names_in(nodes))
        seen = set(pending)
        while pending and name not in seen:
            fresh = set(reads_of(self.definitions[pending.pop()])) - seen
            seen |= fresh
            pending += fresh
        return name in seen

    def _order(self) -> list[str]:
        reads = {name: reads_of(entry) for name, entry in self.own.items()}
        try:
            return [name for name in TopologicalSorter(reads).static_order() if name in reads]
        except CycleError as error:
            loop = error.args[1][::-1]
            cause = f"these depend on each other in a circle: {' -> '.join(loop)}"
            raise CalcdocError(cause, "Break the circle.", self.own[loop[0]].place) from None

    def _prove(self, entry: Definition, problems: Problems) -> None:
        self._check(entry)
        if isinstance(entry, Rule) and not entry.unit.text:
            bodies = [branch.body for branch in entry.branches if not isinstance(branch.body, Root)]
            if any(self.inference.kind(body) != FLAG for body in bodies):
                kind = self.inference.alike(bodies)
                if isinstance(kind, Dimension) and kind != PURE:
                    self.own[entry.name] = replace(entry, unit=usual_unit(kind))
        self._proof.prove([entry.name], (), problems)

    def _check(self, entry: Definition) -> None:
        nodes = [node for formula in formulas(entry) for node in tree.walk(formula)]
        for node in nodes:
            if isinstance(node, tree.Word) and node.text not in self._words:
                remedy = suggestion(node.text, self._words, "Put words under 'text'.")
                raise CalcdocError(f"the method has no choice '{node.text}'", remedy)
        if any((isinstance(node, tree.Call) or roles.is_loop(node)) for node in nodes):
            calls = any(isinstance(self.definitions[n], Function) for n in reads_of(entry))
            problems = Problems()
            check_sizes([*(self._functions if calls else ()), entry], problems)
            problems.raise_any()


def variable(name: str, place: Place) -> Input:
    return Input(name=valid_name(name), title=name, symbol=name, place=place, optional=True)


def _read_let(name: str, node: Node, place: Place, context: EntryContext) -> Rule:
    """A rule, or just its formula."""
    if not isinstance(node, MappingNode):
        node = MappingNode(place, {"formula": node}, {"formula": place})
    rule = read_rule(name, node, place, context)
    if roots(rule):
        raise CalcdocError("a figure cannot solve for a value", "Make it a rule of the method.")
    return rule
