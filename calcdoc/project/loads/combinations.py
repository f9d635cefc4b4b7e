"""Reads a calculation's `combinations`, with the `actions` and `factored` beside them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, Problems, first_few, quoted
from calcdoc.method.model import Method
from calcdoc.project.composition import Combination, CombinationSource
from calcdoc.project.loads.combination_rules import CombinationRule, read_factor, read_rule
from calcdoc.project.loads.generation import Action, as_one, generated, too_many
from calcdoc.project.model import Notice
from calcdoc.project.values import read_value, require_input
from calcdoc.reading import Fields, MappingNode, Node, ScalarNode
from calcdoc.units import Dimension

COMBINATION_KEYS = ("of", "generate", "with")
ACTION_KEYS = ("kind", "reversible", "part_of", "one_of")
_TYPED_ONLY = "typed"  # in place of a kind


@dataclass(slots=True)
class CombinationPlan:
    """All that a project says about combining its cases.

    `factored` are the inputs that are loads. `named` gives the place at which each unfactored case
    is first named, and `actions` the kind of each in words.
    """

    factored: tuple[str, ...]
    place: Place
    combinations: dict[str, Combination] = field(default_factory=dict)
    sources: list[CombinationSource] = field(default_factory=list)
    named: dict[str, Place] = field(default_factory=dict)
    actions: dict[str, str] = field(default_factory=dict)
    notices: dict[str, Notice] = field(default_factory=dict)

    def add(self, combination: Combination) -> None:
        if combination.name in self.combinations:
            raise CalcdocError(
                f"two combinations are named {quoted(combination.name)}",
                "Rename one. Generated ones take the name of their entry, and a number.",
            )
        if len(self.combinations) == bounds.COMBINATIONS:
            raise too_many()
        self.combinations[combination.name] = combination


def read_plan(
    keys: Mapping[str, Node], method: Method, folder: Path, problems: Problems
) -> CombinationPlan | None:
    """The plan in a calculation's `keys`, or None if it has no combinations."""
    if "combinations" not in keys:
        for key in sorted({"actions", "factored"} & keys.keys()):
            remedy = "Add 'combinations', or remove this. As it is, nothing would be factored."
            problems.add(f"'{key}' has no use without 'combinations'", remedy, keys[key].place)
        return None
    node = keys["combinations"]
    plan = CombinationPlan(_factored(keys, method), node.place)
    reader = _PlanReader(plan, keys.get("actions"), method, folder, problems)
    entries: list[tuple[str, Node, Place]] = [("", node, node.place)]
    if not isinstance(node, ScalarNode) or node.is_empty:
        entries = node.as_mapping().items()
    if not entries:
        raise node.refusal(
            "there are no combinations",
            "List them like 'ULS 1: {Dead: 1.35, Live: 1.5}', or write 'combinations: en1990'.",
        )
    before = len(problems)
    for name, entry, place in entries:
        with problems.catching(place, name and f"combination {quoted(name)}"):
            reader.read(name, entry, place)
    if "actions" in keys and not plan.sources and len(problems) == before:
        remedy = "Add an entry such as 'ULS: en1990' under 'combinations', or remove 'actions'."
        problems.add("no combination is generated from 'actions'", remedy, keys["actions"].place)
    if plan.sources:
        _warn_of_typed_only(plan)
    return plan


def _warn_of_typed_only(plan: CombinationPlan) -> None:
    """Warn of the cases that only typed combinations use, as `actions` may have missed them."""
    if missed := [case for case in plan.named if case not in plan.actions]:
        plan.notices["typed only"] = Notice(
            "not generated",
            f"No generated combination has {first_few(missed)}, which 'actions' does not list. "
            f"Give each its kind there, or '{_TYPED_ONLY}' if it belongs in typed ones only.",
        )


def _factored(keys: Mapping[str, Node], method: Method) -> tuple[str, ...]:
    marked = tuple(name for name, entry in method.inputs.items() if entry.load)
    listed = keys["factored"].as_list() if "factored" in keys else []
    for node in listed:
        try:
            entry = require_input(method, node.as_text())
        except CalcdocError as error:
            raise node.refusal(error.problems[0].cause, error.problems[0].remedy) from None
        kind = method.kinds[entry.name]
        if not isinstance(kind, Dimension) or kind.absolute or entry.whole or entry.catalogue:
            raise node.refusal(f"{entry.name} cannot be factored", "List only the loads.")
    names = tuple(dict.fromkeys(node.as_text() for node in listed))
    if marked and names and {*names} != {*marked}:
        raise keys["factored"].refusal(
            f"the method marks its loads itself: {', '.join(marked)}", "Remove 'factored'."
        )
    if not (marked or names):
        raise keys["combinations"].refusal(
            "the method does not say which of its inputs are loads",
            "List them beside 'combinations', like 'factored: [N, M]', "
            "or mark each with 'load: yes' in the rule file.",
        )
    return marked or names


@dataclass(slots=True)
class _PlanReader:
    """The reader of the entries under `combinations`, which it adds to `plan`."""

    plan: CombinationPlan
    actions: Node | None
    method: Method
    folder: Path
    problems: Problems

    def read(self, name: str, node: Node, place: Place) -> None:
        if isinstance(node, ScalarNode) and not node.is_empty:
            self._generate(name, node, {})
            return
        entries = node.as_mapping().entries
        long_form = "generate" in entries or any(
            isinstance(entries.get(key), MappingNode) for key in ("of", "with")
        )
        if not long_form:
            self._typed(name, node, place, {})
            return
        fields = Fields(node, COMBINATION_KEYS, self.problems, name)
        if ("of" in fields) == ("generate" in fields):
            raise CalcdocError(
                "it needs either 'of' or 'generate'",
                "Write '{of: {Dead: 1.35}, with: {...}}' or '{generate: en1990, with: {...}}'.",
            )
        if "of" in fields:
            self._typed(name, entries["of"], place, self._settings(fields))
        else:
            self._generate(name, entries["generate"], self._settings(fields))

    def _settings(self, fields: Fields) -> dict[str, tuple[float, str]]:
        settings = {}
        for name, node, place in fields.named("with"):
            with self.problems.catching(place, "with"):
                require_input(self.method, name)
                if name in self.plan.factored:
                    raise CalcdocError(
                        f"{name} is a load", "Give it in a load case, and that case a factor."
                    )
                settings[name] = read_value(self.method, name, node.as_text())
        return settings

    def _typed(
        self, name: str, node: Node, place: Place, settings: dict[str, tuple[float, str]]
    ) -> None:
        if not name:
            raise CalcdocError("a combination has no name", "Give it one.")
        factors = {}
        for case, factor, case_place in node.as_mapping().items():
            factors[case] = read_factor(factor)
            self.plan.named.setdefault(case, case_place)
        if not any(factors.values()):
            raise CalcdocError("no case has a factor", "Write it like '{Dead: 1.35, Live: 1.5}'.")
        self.plan.add(Combination(name, {c: f for c, f in factors.items() if f}, place, settings))

    def _generate(self, name: str, node: Node, settings: dict[str, tuple[float, str]]) -> None:
        rule, before = read_rule(node.as_text(), self.folder), len(self.problems)
        actions = self._actions(rule)
        if rule.about not in self.plan.sources:
            self.plan.sources.append(rule.about)
        if len(self.problems) > before:
            return
        found = list(generated(rule, actions))
        if not found:
            raise node.refusal(
                f"{rule.about.title} gives no combination of these actions",
                "Check the kinds under 'actions', and the factors in the rule's file.",
            )
        for number, (expression, factors) in enumerate(found, 1):
            own = f"{name or rule.label} {number}"
            self.plan.add(Combination(own, factors, node.place, settings, expression))

    def _actions(self, rule: CombinationRule) -> list[Action]:
        if self.actions is None or not self.actions.as_mapping().entries:
            raise CalcdocError(
                "generated combinations need the kind of each case",
                "Add 'actions: {Dead: permanent, Wind X: wind}' beside 'combinations'. "
                f"The kinds are: {', '.join(rule.kinds)}.",
            )
        actions: dict[tuple[str, str], Action] = {}
        for case, node, place in self.actions.as_mapping().items():
            self.plan.named.setdefault(case, place)
            if isinstance(node, ScalarNode) and node.as_text().lower() == _TYPED_ONLY:
                self.plan.actions[case] = "In typed combinations only"
                continue
            with self.problems.catching(place, f"action {quoted(case)}"):
                key, action = self._action(case, node, rule)
                if other := actions.get(key):
                    if (other.kind, other.one_of) != (action.kind, action.one_of):
                        raise CalcdocError(
                            f"the parts of {quoted(key[1])} differ in 'kind' or 'one_of'",
                            "Give them the same, or make them actions of their own.",
                        )
                    action = Action(action.kind, other.cases + action.cases, action.one_of)
                actions[key] = action
        self._warn_of_same_kind([action for (how, _), action in actions.items() if how == "case"])
        sharing: dict[object, list[Action]] = {}
        for key, action in actions.items():
            shared_by = action.kind.name if action.kind.one_action else key
            sharing.setdefault(shared_by, []).append(action)
        return [as_one(own) if own[0].kind.one_action else own[0] for own in sharing.values()]

    def _action(
        self, case: str, node: Node, rule: CombinationRule
    ) -> tuple[tuple[str, str], Action]:
        """One case as an action, and the key that it shares with the other parts of that."""
        if not isinstance(node, MappingNode):
            node = MappingNode(node.place, {"kind": node}, {"kind": node.place})
        fields = Fields(node, ACTION_KEYS, self.problems, case)
        spelled = {name.lower(): kind for name, kind in rule.kinds.items()}
        if not (kind := spelled.get(fields.text("kind").lower())):
            raise CalcdocError(
                f"{quoted(fields.text('kind'))} is no kind of action of {rule.about.title}",
                f"Use one of: {', '.join(rule.kinds)}.",
            )
        reversible = fields.flag("reversible")
        part_of, one_of = fields.text("part_of"), fields.text("one_of")
        if kind.permanent and (reversible or one_of):
            raise CalcdocError(
                "a permanent action is always there", "Remove 'reversible' and 'one_of'."
            )
        told = [kind.title, "in both senses" if reversible else ""]
        told += [part_of and f"part of {part_of}", one_of and f"one of {one_of}"]
        self.plan.actions[case] = ", ".join(filter(None, told))
        key = ("part", part_of) if part_of else ("case", case)
        exclusion = one_of or (kind.name if kind.exclusive else "")
        return key, Action(kind, ((case, reversible),), exclusion)

    def _warn_of_same_kind(self, actions: list[Action]) -> None:
        """Warn of several actions of one kind, such as two floors, which never both act in full."""
        by_kind: dict[str, list[str]] = {}
        for action in actions:
            own = action.kind
            if not (own.permanent or own.one_action or action.one_of) and own.psi < 1:
                by_kind.setdefault(own.name, []).append(action.cases[0][0])
        for kind, cases in by_kind.items():
            if len(cases) > 1:
                self.plan.notices[kind] = Notice(
                    f"several {kind}",
                    f"The cases {first_few(cases)} are taken as separate actions of the kind "
                    f"{kind}, so only one has its full value at a time. If they are one action, "
                    "give each the same 'part_of'.",
                )
