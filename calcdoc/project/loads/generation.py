"""Generates load combinations from the kinds of the actions, by a rule in a data file."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import chain, product

from msgspec import Struct

from calcdoc import bounds
from calcdoc.errors import CalcdocError
from calcdoc.project.loads.combination_rules import ActionKind, CombinationRule, FactorSet

Factors = dict[str, Decimal]
"""By unfactored case."""

_Choice = tuple["Action | None", Factors]
_ABSENT: _Choice = (None, {})


class Action(Struct, frozen=True):
    """The unfactored cases that share a factor, each with whether it may act in reverse.

    No two actions with the same `one_of` act together. An action that has `members` takes its cases
    from them, and they may exclude each other in turn.
    """

    kind: ActionKind
    cases: tuple[tuple[str, bool], ...]
    one_of: str = ""
    members: tuple[Action, ...] = ()


def generated(rule: CombinationRule, actions: Sequence[Action]) -> Iterator[tuple[str, Factors]]:
    """Each distinct combination, with the name of the first expression that gives it."""
    seen: set[frozenset[tuple[str, Decimal]]] = {frozenset()}  # the empty combination is none
    for expression in rule.expressions:
        for factors in _by_expression(expression, actions):
            if (key := frozenset(factors.items())) not in seen:
                seen.add(key)
                if len(seen) > bounds.COMBINATIONS + 1:
                    raise too_many()
                yield expression.name, factors


def as_one(members: Sequence[Action]) -> Action:
    """The actions of a kind that has one factor for all, as the live load of ASCE 7 has."""
    kind = members[0].kind
    if kind.permanent:
        return Action(kind, tuple(case for member in members for case in member.cases))
    return Action(kind, (), members=tuple(members))


def too_many() -> CalcdocError:
    return CalcdocError(
        f"there are more than {bounds.COMBINATIONS:,} combinations",
        "Add cases that always act together into one, mark those that exclude each other "
        "with 'one_of', or type the combinations that matter.",
    )


def _by_expression(expression: FactorSet, actions: Sequence[Action]) -> Iterator[Factors]:
    permanent = [
        [{case: factor for case, _ in action.cases if factor} for factor in expression.permanent]
        for action in actions
        if action.kind.permanent
    ]
    variable = [action for action in actions if not action.kind.permanent]
    for varying in _variable_parts(expression, variable):
        for fixed in product(*permanent):
            yield dict(chain.from_iterable(part.items() for part in (*fixed, varying)))


def _variable_parts(expression: FactorSet, actions: list[Action]) -> Iterator[Factors]:
    """The factors of the variable actions: each leads in turn, and the others join or not."""
    yield {}
    leaders = list(_choices(actions, expression.leading))
    for leader, factors in [_ABSENT, *leaders] if expression.leader_optional else leaders:
        others = [action for action in actions if action is not leader]
        places = [
            [_ABSENT, *_choices(members, group)]
            for group in expression.accompanying
            for members in _rivals(others, group, expression.one_to_a_group)
        ]
        yield from _together(places, factors, _exclusions(leader, factors))


def _rivals(actions: list[Action], group: dict[str, Decimal], one_only: bool) -> list[list[Action]]:
    """The sets of actions of which at most one accompanies."""
    members = [action for action in actions if group.get(action.kind.name)]
    if one_only:
        return [members]
    rivals: dict[object, list[Action]] = {}
    for action in members:
        rivals.setdefault(action.one_of or action, []).append(action)
    return list(rivals.values())


def _together(
    places: list[list[_Choice]], leading: Factors, taken: frozenset[str]
) -> Iterator[Factors]:
    """One choice for each place, where they do not exclude each other."""
    allowed = [[c for c in place if taken.isdisjoint(_exclusions(*c))] for place in places]
    for choices in product(*allowed):
        groups = [group for choice in choices for group in _exclusions(*choice)]
        if len(set(groups)) == len(groups):
            yield leading | {case: f for _, factors in choices for case, f in factors.items()}


def _exclusions(action: Action | None, factors: Factors) -> frozenset[str]:
    """The `one_of` of an action, and those of its members that act."""
    if action is None:
        return frozenset()
    acting = (own for own in action.members if any(case in factors for case, _ in own.cases))
    return frozenset(own.one_of for own in (action, *acting) if own.one_of)


def _choices(actions: Iterable[Action], by_kind: dict[str, Decimal]) -> Iterator[_Choice]:
    """Each way for one of the actions to act: any of its cases, in each sense that they have."""
    for action in actions:
        if not (factor := by_kind.get(action.kind.name)):
            continue
        for count, factors in enumerate(_ways(action, factor)):
            if count > bounds.COMBINATIONS:
                raise too_many()
            if factors:
                yield action, factors


def _ways(action: Action, factor: Decimal) -> Iterator[Factors]:
    if action.members:
        own = {action.kind.name: factor}
        sets = _rivals(list(action.members), own, one_only=False)
        yield from _together([[_ABSENT, *_choices(one, own)] for one in sets], {}, frozenset())
        return
    one_sense, both_senses = (Decimal(0), factor), (Decimal(0), factor, -factor)
    senses = [both_senses if reversible else one_sense for _, reversible in action.cases]
    for chosen in product(*senses):
        yield {case: own for (case, _), own in zip(action.cases, chosen, strict=True) if own}
