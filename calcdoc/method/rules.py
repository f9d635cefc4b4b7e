"""Reads the entries that hold formulas: rules, functions, indices, checks, limits and warnings."""

from __future__ import annotations

import re

from msgspec.structs import asdict, replace

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, quoted
from calcdoc.formula import tree
from calcdoc.formula.builtins import CALLABLE
from calcdoc.formula.parser import NAME
from calcdoc.method.common import (
    ENTRY_KEYS,
    NAMED_KEYS,
    REFUSED,
    EntryContext,
    name_and_index,
    read_unit,
    valid_name,
    with_key,
)
from calcdoc.method.entries import (
    Branch,
    Check,
    Function,
    Index,
    Provision,
    Requirement,
    Root,
    Rule,
)
from calcdoc.method.formulas import formulas, rewritten
from calcdoc.reading import Fields, Node, ScalarNode

ROOT_KEYS = ("solve", "from", "to", "inside", "scan")
RULE_KEYS = (
    *NAMED_KEYS,
    "formula",
    "cases",
    *ROOT_KEYS,
    "when",
    "empirical",
    "start",
    "text",
    "section",
    "detail",
)
FUNCTION_KEYS = (*NAMED_KEYS, "formula", "cases", "empirical")
BRANCH_KEYS = ("when", "formula", "otherwise", *ROOT_KEYS, "title", "ref")
INDEX_KEYS = (*ENTRY_KEYS, "symbol", "from", "to", "rows")
REQUIREMENT_KEYS = (*ENTRY_KEYS, "require", "when", "otherwise")
PROVISION_KEYS = (*ENTRY_KEYS, "when", "show")
CHECK_KEYS = (*REQUIREMENT_KEYS, "essential", "always", "detailing", "text")


def read_rule(key: str, node: Node, place: Place, context: EntryContext) -> Rule:
    name, index = name_and_index(key)
    if "(" in name:
        raise CalcdocError(f"{quoted(key)} is a function", "Move it under 'functions'.")
    fields = context.fields(valid_name(name), with_key(node, "formula", place), place, RULE_KEYS)
    if "start" in fields and not index:
        fields.report(
            "'start' belongs to an indexed rule", f"Name it like {name}[i], or remove 'start'."
        )
    may_infer = context.infers_units or isinstance(node, ScalarNode)
    context = replace(context, section=fields.text("section") or context.section)
    rule = Rule(
        **context.named(name, fields),
        branches=_branches(fields, context),
        when=fields.read("when", context.formula, None),
        index=index,
        start=fields.read("start", context.formula, None),
        infers_unit=may_infer and "unit" not in fields and "empirical" not in fields,
        full_only=fields.choice("detail", ("standard", "full")) == "full",
    )
    return _empirical(rule, fields, ())


def read_function(key: str, node: Node, place: Place, context: EntryContext) -> Rule:
    heading = re.fullmatch(r"(.*?)\s*\((.*)\)", key)
    if heading is None:
        raise CalcdocError(f"{quoted(key)} names no parameters", "Write it like q(x, y).")
    name = callable_name(heading[1])
    parameters = tuple(valid_name(part.strip()) for part in heading[2].split(","))
    if len(set(parameters)) < len(parameters):
        raise CalcdocError(f"{quoted(key)} names a parameter twice", "Rename one.")
    fields = context.fields(name, with_key(node, "formula", place), place, FUNCTION_KEYS)
    function = Function(
        **context.named(name, fields), branches=_branches(fields, context), parameters=parameters
    )
    local: dict[tree.Expression, tree.Expression]
    local = {tree.Symbol(parameter): tree.Local(parameter) for parameter in parameters}
    return _empirical(rewritten(function, lambda f: tree.replaced(f, local)), fields, parameters)


def callable_name(name: str) -> str:
    if name in CALLABLE:
        raise CalcdocError(f"'{name}' is a built-in function", "Choose another name.")
    return valid_name(name)


def read_index(name: str, node: Node, place: Place, context: EntryContext) -> Index:
    fields = context.fields(valid_name(name), node, place, INDEX_KEYS)
    if "from" not in fields and "to" not in fields:
        one, rows = tree.Number.of("1"), fields.read("rows", lambda n: valid_name(n.as_text()), "")
        return Index(**context.named(name, fields), first=one, last=one, is_listed=True, rows=rows)
    if "rows" in fields:
        fields.report("an index with 'rows' counts them from 1", "Remove 'from' and 'to'.")
    first, last = context.required_formula(fields, "from"), context.required_formula(fields, "to")
    return Index(**context.named(name, fields), first=first, last=last)


def read_requirement(key: str, node: Node, place: Place, context: EntryContext) -> Requirement:
    node = with_key(node, "require", place)
    return _requirement(key, context.fields(key, node, place, REQUIREMENT_KEYS), context)


def read_check(key: str, node: Node, place: Place, context: EntryContext) -> Check:
    fields = context.fields(key, with_key(node, "require", place), place, CHECK_KEYS)
    return Check(
        **asdict(_requirement(key, fields, context)),
        essential=fields.flag("essential"),
        always=fields.flag("always"),
        detailing=fields.flag("detailing"),
    )


def read_provision(name: str, node: Node, place: Place, context: EntryContext) -> Provision:
    fields = context.fields(name, node, place, PROVISION_KEYS)
    fields.require("title")
    return Provision(
        **context.entry(name, fields),
        when=fields.read("when", context.formula, None),
        show=tuple(tree.Symbol(shown) for shown in fields.texts("show")),
    )


def _requirement(key: str, fields: Fields, context: EntryContext) -> Requirement:
    name, index = key, ""
    if re.fullmatch(rf"{NAME}\s*\[\s*{NAME}\s*\]", key):
        name, index = name_and_index(key)
    return Requirement(
        **context.entry(name, fields),
        index=index,
        require=context.required_formula(fields, "require"),
        when=fields.read("when", context.formula, None),
        otherwise=fields.text("otherwise"),
    )


def _branches(fields: Fields, context: EntryContext) -> tuple[Branch, ...]:
    body = _one_of(fields, ("formula", "cases", "solve"))
    if body != "cases":
        return (Branch(None, _body(fields, body, context)),)
    branches: list[Branch] = []
    for node in fields.listed("cases"):
        case = context.fields(fields.subject, node, node.place, BRANCH_KEYS)
        if branches and branches[-1].when is None:
            case.report("this case can never be reached", "Only the last case may lack 'when'.")
        if "otherwise" in case and "when" in case:
            case.report("'when' and 'otherwise' do not go together", "Write 'formula' here.")
        when = case.read("when", context.formula, REFUSED) if "when" in case else None
        found = _body(case, _one_of(case, ("formula", "otherwise", "solve")), context)
        branches.append(Branch(when, found, case.text("title"), context.references(case)))
    if not branches:
        fields.report("'cases' is empty", "List them, each with 'when' and 'formula'.")
    return tuple(branches)


def _one_of(fields: Fields, keys: tuple[str, ...]) -> str:
    present = [key for key in keys if key in fields]
    if len(present) != 1:
        found = " and ".join(f"'{key}'" for key in present)
        cause = f"{found} do not go together" if present else "there is no formula"
        fields.report(cause, f"Give one of: {', '.join(keys)}.")
    if "solve" not in fields:
        for key in ROOT_KEYS:
            if key in fields:
                fields.report(f"'{key}' belongs to a root", "Remove it, or use 'solve'.")
    return present[0] if present else keys[0]


def _body(fields: Fields, key: str, context: EntryContext) -> tree.Expression | Root:
    formula = fields.read(key, context.formula, REFUSED)
    match formula:
        case tree.Chain((tree.Symbol(name), _), ("==",)) if name == fields.subject:
            if key != "solve":
                fields.report(f"the formula starts with '{name} ='", "Write only the right side.")
                return REFUSED
    if key != "solve" or formula is REFUSED:
        return formula
    if not (isinstance(formula, tree.Chain) and formula.operators == ("==",)):
        fields.report("'solve' needs an equation", "Write it like F = 0.")
        return REFUSED
    return Root(
        left=formula.operands[0],
        right=formula.operands[1],
        low=context.required_formula(fields, "from"),
        high=context.required_formula(fields, "to"),
        inside=fields.texts("inside"),
        scan=fields.read("scan", lambda node: node.as_whole(2, bounds.SCAN_STEPS), 0),
    )


def _empirical(rule: Rule, fields: Fields, parameters: tuple[str, ...]) -> Rule:
    """`rule` with its operands as bare numbers, and its result read in its own unit."""
    if "empirical" not in fields:
        return rule
    units = fields.read(
        "empirical",
        lambda node: {name: read_unit(unit) for name, unit, _ in node.as_mapping().items()},
        None,
    )
    if units is None:
        return rule
    used: set[str] = set()

    def strip(node: tree.Expression) -> tree.Expression:
        name = getattr(node, "name", "")
        if name in units and (name in parameters or not isinstance(node, tree.Local)):
            used.add(name)
            return tree.InUnit(node, units[name])
        return tree.rebuilt(node, strip)

    stripped = replace(rewritten(replace(rule, start=None), strip), start=rule.start)
    if REFUSED not in formulas(rule):
        for name in sorted(units.keys() - used):
            fields.report(f"'empirical' names {quoted(name)}, which is not used", "Remove it.")
    branches = tuple(
        replace(branch, body=tree.WithUnit(branch.body, rule.unit))
        if rule.unit.text and not isinstance(branch.body, Root)
        else branch
        for branch in stripped.branches
    )
    return replace(stripped, branches=branches, empirical=units)
