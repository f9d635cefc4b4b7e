"""Reads a rule for generating load combinations: a shipped data file, or an office's own."""

from __future__ import annotations

from decimal import Decimal
from pathlib import Path

from msgspec import Struct

from calcdoc import resources
from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.method.files import relative_path
from calcdoc.project.composition import CombinationSource
from calcdoc.reading import Fields, MappingNode, Node, ScalarNode, SequenceNode, read_yaml
from calcdoc.units import plain_number

COMBINATION_RULE_KEYS = (
    *("format", "title", "source", "label", "like", "kinds", "expressions"),
    *("remarks", "unconfirmed"),
)
KIND_KEYS = ("title", "permanent", "psi", "exclusive", "one_action", "named")
EXPRESSION_KEYS = ("permanent", "leading", "accompanying", "leader_optional")
_FOLDER = resources.RULES / "combinations"
_LARGEST_FACTOR = 10**6
_LARGEST_IN_A_RULE = 5  # more comes of a decimal comma in a list, as in [1,35, 1]
_MOST_LIKE = 5


class ActionKind(Struct, frozen=True):
    """A kind of action, such as wind. `psi` reduces it where it accompanies another.

    Its cases exclude each other if it is `exclusive`, and share their factor if it is
    `one_action`. `named` holds words by which `calcdoc new` proposes it for a case.
    """

    name: str
    title: str
    permanent: bool
    psi: Decimal
    exclusive: bool
    one_action: bool
    named: tuple[str, ...]


class FactorSet(Struct, frozen=True):
    """One expression of a standard. The factors of variable actions are given by kind.

    Each permanent action takes each of the `permanent` factors. With `one_to_a_group`, only one
    action accompanies from each group, as in 0.5(Lr or S or R).
    """

    name: str
    permanent: tuple[Decimal, ...]
    leading: dict[str, Decimal]
    accompanying: tuple[dict[str, Decimal], ...]
    one_to_a_group: bool
    leader_optional: bool


class CombinationRule(Struct, frozen=True):
    """The kinds of action that a standard knows, and its expressions. `label` starts each name."""

    about: CombinationSource
    label: str
    kinds: dict[str, ActionKind]
    expressions: tuple[FactorSet, ...]


def shipped_rules() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


def read_factor(node: Node) -> Decimal:
    """A number, or a product such as 1.5*0.7."""
    if not node.as_text():
        raise node.refusal(
            "a factor is missing", "Write it like 1.35. Inside { }, a decimal comma needs quotes."
        )
    parts = node.as_text().replace("×", "*").replace("·", "*").split("*")
    factor = Decimal(1)
    for part in parts:
        factor *= Decimal(plain_number(part))
        if factor and not 1 / _LARGEST_FACTOR <= abs(factor) <= _LARGEST_FACTOR:
            raise node.refusal(
                f"the factor {quoted(node.as_text())} is out of range", "Write one such as 1.35."
            )
    return factor.normalize()


def read_rule(name: str, folder: Path, depth: int = 0) -> CombinationRule:
    """A shipped rule by its name, or a file by its path from `folder`.

    A file that is `like` another takes over its kinds, but states its own expressions.
    """
    path = _FOLDER / f"{name}.yaml" if name in shipped_rules() else relative_path(folder, name)
    if not path.is_file():
        listing = f"Give the path of a file, or one of: {', '.join(shipped_rules())}."
        raise CalcdocError(
            f"there is no rule for combinations {quoted(name)}",
            suggestion(name, shipped_rules(), listing),
        )
    if depth > _MOST_LIKE:
        raise CalcdocError("these files are 'like' each other in a circle", "Remove one 'like'.")
    problems = Problems()
    fields = Fields(read_yaml(path, problems), COMBINATION_RULE_KEYS, problems)
    fields.require_format()
    required = ("title", "source") if "like" in fields else ("title", "source", "kinds")
    fields.require(*required)
    if not fields.named("expressions"):
        fields.report("there are no expressions", "Add them under 'expressions'.")
    base = fields.read("like", lambda n: read_rule(n.as_text(), path.parent, depth + 1), None)
    kinds = dict(base.kinds) if base else {}
    for kind, node, place in fields.named("kinds"):
        with problems.catching(place):
            own_fields = Fields(node, KIND_KEYS, problems, kind)
            if kind not in kinds:
                _check_new_kind(kind, own_fields, kinds, base)
            kinds[kind] = _kind(kind, own_fields, kinds.get(kind))
    problems.raise_any()
    expressions = []
    for own, node, place in fields.named("expressions"):
        with problems.catching(place):
            expressions.append(
                _expression(own, Fields(node, EXPRESSION_KEYS, problems, own), kinds)
            )
    about = CombinationSource(
        fields.text("title"),
        fields.text("source"),
        fields.texts("remarks"),
        fields.texts("unconfirmed") or _inherited_doubts(base, name in shipped_rules()),
        (path, *(base.about.files if base else ())),
    )
    label = fields.text("label") or (base.label if base else "ULS")
    problems.raise_any()
    return CombinationRule(about, label, kinds, tuple(expressions))


def _inherited_doubts(base: CombinationRule | None, is_shipped: bool) -> tuple[str, ...]:
    """What is unconfirmed of a rule that is like `base`, and does not say so itself.

    What was confirmed of a shipped rule says nothing of the factors that an office writes.
    """
    if base is None:
        return ()
    if is_shipped:
        return base.about.unconfirmed
    return (
        "calcdoc has not compared this rule's own factors with its source. The kinds of action "
        f"that it does not restate, and their combination factors, are those of {base.about.title}",
    )


def _check_new_kind(
    name: str, fields: Fields, kinds: dict[str, ActionKind], base: CombinationRule | None
) -> None:
    """Refuse a new kind that may be misspelt, which would leave the one meant as it is."""
    for known in kinds:
        if known.lower() == name.lower():
            cause = f"the kinds {quoted(known)} and {quoted(name)} differ only in their capitals"
            raise CalcdocError(cause, f"Write {quoted(known)}.")
    if base and "title" not in fields:
        raise CalcdocError(
            f"{quoted(name)} is no kind of action of {base.about.title}",
            f"{suggestion(name, kinds)} To add a kind, give it a 'title'.",
        )


def _kind(name: str, fields: Fields, base: ActionKind | None) -> ActionKind:
    """A kind of action. What a file leaves out stays as in the rule that it is `like`."""
    base = base or ActionKind(name, name, False, Decimal(1), False, False, ())
    return ActionKind(
        name,
        fields.text("title", base.title),
        fields.flag("permanent", base.permanent),
        fields.read("psi", _rule_factor, base.psi),
        fields.flag("exclusive", base.exclusive),
        fields.flag("one_action", base.one_action),
        fields.texts("named") or base.named,
    )


def _rule_factor(node: Node) -> Decimal:
    if (factor := read_factor(node)) < 0:
        raise node.refusal("a rule's factor cannot be negative", "Remove the sign.")
    if factor > _LARGEST_IN_A_RULE:
        raise node.refusal(
            f"the factor {quoted(node.as_text())} is above {_LARGEST_IN_A_RULE}",
            "Write it like 1.35. Inside [ ] or { }, a decimal comma needs quotes.",
        )
    return factor


def _expression(name: str, fields: Fields, kinds: dict[str, ActionKind]) -> FactorSet:
    variable = {kind.name: kind for kind in kinds.values() if not kind.permanent}

    def by_kind(node: Node, reduced: bool = False) -> dict[str, Decimal]:
        if not isinstance(node, MappingNode):
            factor = _rule_factor(node)
            return {
                n: (factor * (k.psi if reduced else 1)).normalize() for n, k in variable.items()
            }
        for kind, _, place in node.items():
            if kind not in variable:
                cause = f"{quoted(kind)} is no kind of variable action"
                raise CalcdocError(cause, suggestion(kind, variable), place)
        return {kind: _rule_factor(factor) for kind, factor, _ in node.items()}

    def groups(node: Node) -> tuple[dict[str, Decimal], ...]:
        if isinstance(node, ScalarNode):
            return (by_kind(node, reduced=True),)
        listed = node.as_list()
        if not isinstance(node, SequenceNode) or not all(
            isinstance(g, MappingNode) for g in listed
        ):
            raise node.refusal(
                "this does not say which actions accompany together",
                "Write one factor, as in 'accompanying: 1.5'. Or list groups, of each of which one "
                "action accompanies: '[{wind: 0.9}, {snow: 0.75, rain: 0.75}]'.",
            )
        found = tuple(by_kind(group) for group in listed)
        if sum(map(len, found)) > len({kind for group in found for kind in group}):
            raise node.refusal("a kind stands in two groups", "Keep it in one.")
        return found

    permanent = fields.read(
        "permanent", lambda node: tuple(map(_rule_factor, node.as_list())), None
    )
    if "permanent" not in fields or permanent == ():
        fields.report("'permanent' is missing", "Add its factors, such as 'permanent: [1.35, 1]'.")
    return FactorSet(
        name,
        tuple(dict.fromkeys(permanent or ())),
        fields.read("leading", by_kind, {}),
        fields.read("accompanying", groups, ()),
        one_to_a_group=not isinstance(fields.nodes.get("accompanying"), ScalarNode),
        leader_optional=fields.flag("leader_optional") or "leading" not in fields,
    )
