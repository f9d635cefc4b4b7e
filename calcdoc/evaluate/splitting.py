"""Splits a formula into what a calculator can do, and the parts that it cannot."""

from __future__ import annotations

from collections.abc import Mapping

from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import FUNCTIONS
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Definition, Function, Root
from calcdoc.method.formulas import formulas, rewritten

# Functions are written out in a line as long as it stays within this many nodes.
_LONGEST_LINE = 90


def inline_and_split(
    formula: Expression, definitions: Mapping[str, Definition]
) -> tuple[Expression, list[roles.Part]]:
    """The formula with short functions written out and each part as a local name; the parts."""
    if roles.is_plain_arithmetic(formula):
        return formula, []
    parts: list[roles.Part] = []
    room = _LONGEST_LINE

    def written_out(node: Expression) -> Expression:
        nonlocal room
        room -= 1
        if room < 0 or roles.is_loop(node):
            return node
        body = _body_of(node, definitions) if isinstance(node, tree.Call) else None
        return written_out(body) if body else tree.rebuilt(node, written_out)

    def plain(node: Expression) -> Expression:
        if (part := roles.as_part(node)) is None:
            return tree.rebuilt(node, plain)
        if part not in parts:
            parts.append(part)
        return tree.Local(str(parts.index(part)))

    written = written_out(formula)
    return plain(written if room >= 0 else formula), parts


def with_arguments(call: Expression, definitions: Mapping[str, Definition]) -> Function | None:
    """The function with cases that `call` names, with the arguments in place of its parameters."""
    if not isinstance(call, tree.Call) or call.name in FUNCTIONS:
        return None
    function = definitions.get(call.name)
    if not isinstance(function, Function) or function.branches[0].when is None:
        return None
    if any(map(roles.holds_loop, formulas(function))):
        return None
    parameters = map(tree.Local, function.parameters)
    given: dict[Expression, Expression] = dict(zip(parameters, call.arguments, strict=True))
    return rewritten(function, lambda formula: tree.replaced(formula, given))


def _body_of(call: tree.Call, definitions: Mapping[str, Definition]) -> Expression | None:
    """The body of a one-line function, with the call's arguments in it."""
    function = definitions.get(call.name)
    if call.name in FUNCTIONS or not isinstance(function, Function):
        return None
    when, body = function.branches[0].when, function.branches[0].body
    if when or isinstance(body, Root) or roles.holds_loop(body):
        return None
    parameters = map(tree.Local, function.parameters)
    return tree.replaced(body, dict(zip(parameters, call.arguments, strict=True)))
