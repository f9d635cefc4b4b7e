"""Proves the dimensions of every rule and every branch, taken or not."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress

from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.formula import roles, tree
from calcdoc.formula.dimensions import EMPIRICAL, Inference
from calcdoc.formula.kinds import FLAG, ZERO, Kind, Words
from calcdoc.formula.text import to_text
from calcdoc.method.entries import (
    Axis,
    Definition,
    Function,
    Index,
    Input,
    LookupTable,
    Provision,
    Requirement,
    Root,
    Rule,
)
from calcdoc.method.formulas import formulas, names_in, roots
from calcdoc.units import PURE, Dimension, Unit, usual_unit
from calcdoc.units.display import fitting_unit


class DimensionProof:
    """The proof that a method's dimensions agree.

    `kinds` gives the kind of each value; `inference` that of any formula of the method.
    """

    def __init__(self, definitions: Mapping[str, Definition], kinds: dict[str, Kind]) -> None:
        self.kinds = kinds
        self.units: dict[str, Unit] = {}  # of the rules that leave theirs to be inferred
        self.inference = Inference(kinds, self._call)
        self._definitions = definitions
        self._calls: dict[tuple[str, tuple[Kind, ...]], Kind] = {}

    def prove(
        self,
        order: Iterable[str],
        requirements: Iterable[Requirement | Provision],
        problems: Problems,
    ) -> None:
        definitions = [self._definitions[name] for name in order]
        for definition in definitions:
            self.kinds[definition.name] = _declared(definition)
        for definition in definitions:
            with problems.catching(definition.place, definition.name):
                self._definition(definition)
        for definition in definitions:
            for root in roots(definition):
                with problems.catching(definition.place, definition.name):
                    self.inference.alike([root.left, root.right])
        for requirement in requirements:
            with problems.catching(requirement.place, requirement.name):
                if isinstance(requirement, Provision):
                    self._provision(requirement)
                    continue
                for formula in formulas(requirement):
                    self.inference.condition(formula)

    def _provision(self, provision: Provision) -> None:
        if provision.when:
            self.inference.condition(provision.when)
        for node in provision.show:
            if not isinstance(node, tree.Symbol):
                cause = f"'show' needs a name, not {quoted(to_text(node))}"
                raise CalcdocError(cause, "Give the formula a rule of its own.")

    def _definition(self, definition: Definition) -> None:
        match definition:
            case Input(range=tree.Chain() as condition):
                self.inference.condition(condition)
            case Input(range=condition) if condition:
                raise CalcdocError(
                    "the range is no comparison", "Write positive, non-negative or 0 < x <= 1."
                )
            case Index():
                for formula in formulas(definition):
                    self.inference.require(formula, PURE, "An index counts in whole numbers.")
            case Function():
                pass  # proved at each call, for the dimensions of its arguments there
            case Rule():
                try:
                    definition = self._with_unit(definition)
                    self.kinds[definition.name] = _rule_kind(definition, self.inference)
                except CalcdocError:
                    self._assume_kind(definition)
                    raise

    def _with_unit(self, rule: Rule) -> Rule:
        """A rule that is just its formula takes the usual unit of its dimension."""
        if not rule.infers_unit:
            return rule
        bodies = [b.body.high if isinstance(b.body, Root) else b.body for b in rule.branches]
        if rule.start:
            self.kinds[rule.name] = self.inference.kind(rule.start)
        kinds = (self.inference.kind(body) for body in bodies)
        dimension = next((kind for kind in kinds if isinstance(kind, Dimension)), PURE)
        if dimension == PURE:
            return rule
        nodes = [node for body in bodies for node in tree.walk(body)]
        units = [self.units.get(name, self._definitions[name].unit) for name in names_in(bodies)]
        units += [node.unit for node in nodes if isinstance(node, tree.Number)]
        if any(map(roles.converts_turns, nodes)):  # 2*pi*f is not in Hz, nor omega/(2*pi) in rad/s
            units = [unit for unit in units if not unit.turns]
        self.units[rule.name] = fitting_unit(dimension, units)
        self.kinds[rule.name] = dimension
        return replace(rule, unit=self.units[rule.name])

    def _assume_kind(self, rule: Rule) -> None:
        """Keep a forgotten unit from being reported again in all that reads the rule."""
        for branch in () if rule.unit.text else rule.branches:
            body = branch.body
            with suppress(CalcdocError):
                kind = self.inference.kind(body.high if isinstance(body, Root) else body)
                if kind != ZERO:
                    self.kinds[rule.name] = kind
                    return

    def _call(self, name: str, arguments: tuple[Kind, ...]) -> Kind:
        definition = self._definitions[name]
        if isinstance(definition, LookupTable):
            for axis, kind in zip(definition.axes, arguments, strict=True):
                if axis.is_choice or isinstance(kind, Words):
                    _require_choice(name, axis, kind)
                elif kind not in (axis.unit.dimension, ZERO):
                    raise CalcdocError(
                        f"the table {name} takes {axis.unit.dimension}, not {kind}",
                        "Check the order of the arguments, and the units of the table's axes.",
                    )
            return definition.unit.dimension
        assert isinstance(definition, Function)
        if (name, arguments) not in self._calls:
            given = dict(zip(definition.parameters, arguments, strict=True))
            try:
                kind = _rule_kind(definition, replace(self.inference, locals=given))
            except CalcdocError as error:
                problem = error.problems[0]
                unitless = "An argument that is 0 needs its unit here, like 0[m]."
                remedy = unitless if ZERO in arguments else problem.remedy
                raise CalcdocError(f"in {name}: {problem.cause}", remedy) from None
            self._calls[name, arguments] = kind
        return self._calls[name, arguments]


def _require_choice(table: str, axis: Axis, kind: Kind) -> None:
    if not axis.is_choice:
        raise CalcdocError(
            f"the table {table} takes {axis.unit.dimension}, not a choice",
            "If its 'at' lists the choices, add 'type: choice' there.",
        )
    if not isinstance(kind, Words):
        raise CalcdocError(f"the table {table} takes a choice, not {kind}", "Check the arguments.")
    lacking, spare = kind.words - {*axis.texts}, {*axis.texts} - kind.words
    if lacking and spare:
        raise CalcdocError(
            f"the table {table} has no entry for {quoted(min(lacking))}",
            suggestion(min(lacking), sorted(spare)),
        )


def _declared(definition: Definition) -> Kind:
    if isinstance(definition, Input) and definition.flag:
        return FLAG
    if isinstance(definition, Input) and definition.choices:
        return Words(frozenset(definition.choices))
    return definition.unit.dimension


def _rule_kind(rule: Rule, inference: Inference) -> Kind:
    for condition in (rule.when, *(branch.when for branch in rule.branches)):
        if condition:
            inference.condition(condition)
    results: list[tree.Expression] = []
    for branch in rule.branches:
        body = branch.body
        results += (body.low, body.high) if isinstance(body, Root) else (body,)
    results += [rule.start] if rule.start else []
    kinds = [inference.kind(result) for result in results]
    if not rule.unit.text and not roots(rule):
        if all(kind == FLAG for kind in kinds):
            return FLAG
        choices = [kind.words for kind in kinds if isinstance(kind, Words)]
        if len(choices) == len(kinds):
            return Words(frozenset().union(*choices))
        if isinstance(rule, Function):
            return inference.alike(results)
    wanted = rule.unit.dimension
    for result, kind in zip(results, kinds, strict=True):
        if kind != wanted and kind != ZERO and (kind, wanted) != (FLAG, PURE):
            raise _mismatch(rule, result, kind)
    return wanted


def _mismatch(rule: Rule, result: tree.Expression, kind: Kind) -> CalcdocError:
    found = f"{quoted(to_text(result))} is {kind}"
    if rule.unit.text:
        cause = f"{found}, but the unit {rule.unit} is {rule.unit.dimension}"
        return CalcdocError(cause, f"Check the formula and the unit. {EMPIRICAL}")
    if isinstance(kind, Dimension) and kind != PURE:
        cause = f"{found}, but the rule has no unit"
        return CalcdocError(cause, f"Add 'unit: {usual_unit(kind)}'. {EMPIRICAL}")
    return CalcdocError(f"{found}, unlike another case", "Make all cases give the same kind.")
