"""Finds the sums whose rounding could decide a comparison.

Two sides are equal within a share of their size. Zero has no size, so `e - 2.2*d >= 0` is measured
by the terms that cancel: such a sum is set to zero where nothing but rounding is left of it.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from calcdoc.formula import roles, tree
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Definition, Entry, Input, Root, Rule
from calcdoc.method.formulas import formulas


def cancelling_sums(
    definitions: Mapping[str, Definition], entries: Iterable[Entry]
) -> frozenset[Expression]:
    """The sums within a comparison, and those behind a name that is compared with a zero."""
    nodes = [node for entry in entries for f in formulas(entry) for node in tree.walk(f)]
    comparisons = [n for n in nodes if type(n) is tree.Chain and n.precedence() == tree.COMPARISON]
    comparisons += [  # a sign is a comparison with zero
        tree.Chain((node.arguments[0], tree.Number.of("0")), (">",))
        for node in nodes
        if type(node) is tree.Call and node.name == "sign"
    ]
    found = {node for whole in comparisons for node in tree.walk(whole) if roles.is_sum(node)}

    def may_be_zero(side: Expression) -> bool:
        if isinstance(side, tree.Symbol):
            return isinstance(definitions[side.name], Input)
        return isinstance(side, tree.Number) and side.value == 0

    pending = [
        side
        for comparison in comparisons
        if any(map(may_be_zero, comparison.operands))
        for side in comparison.operands
    ]
    seen: set[str] = set()
    while pending:
        node = pending.pop()
        if roles.is_sum(node):
            found.add(node)
            continue
        pending += node.children()
        name = node.name_read()
        if name is not None and name not in seen and isinstance(rule := definitions[name], Rule):
            seen.add(name)
            pending += [b.body for b in rule.branches if not isinstance(b.body, Root)]
    return frozenset(found)
