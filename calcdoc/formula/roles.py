"""What a construct does, for the code that has no need to know which construct it is."""

from __future__ import annotations

import math
from typing import assert_never, get_args

from calcdoc.formula import tree
from calcdoc.formula.builtins import FUNCTIONS
from calcdoc.formula.tree import Expression

_PLAIN = tree.Fixed | tree.Leaf | tree.Arithmetic
# What enters a substituted line as one number.
Part = tree.Call | tree.Element | tree.Reduction | tree.OverRange | tree.Total

_LOOPLESS = _PLAIN | tree.Call | tree.Element | tree.Total
# To find a class in a set is several times faster than `isinstance` with a union.
_LOOPS = frozenset(get_args(tree.Reduction | tree.OverRange))
_NO_PARTS = frozenset(get_args(_PLAIN))


def variable_bound(node: Expression) -> tree.Leaf | None:
    """The index or the variable that the node runs through its body, if it is a loop."""
    if isinstance(node, tree.Reduction):
        return tree.Symbol(node.index)
    if isinstance(node, tree.OverRange):
        return tree.Local(node.variable)
    if isinstance(node, _LOOPLESS):
        return None
    assert_never(node)


def is_loop(node: Expression) -> bool:
    return type(node) in _LOOPS


def holds_loop(formula: Expression) -> bool:
    return not _LOOPS.isdisjoint(formula.constructs)


def is_plain_arithmetic(formula: Expression) -> bool:
    """Whether a pocket calculator can work all of it out: it has no part."""
    constructs = formula.constructs
    if tree.Call not in constructs:
        return constructs <= _NO_PARTS
    calls = (node for node in tree.walk(formula) if type(node) is tree.Call)
    return constructs - _NO_PARTS == {tree.Call} and all(call.name in FUNCTIONS for call in calls)


def outer_operands(node: Expression) -> tree.Children:
    """The children that have one value where the node stands: all but the body of a loop."""
    return node.children()[1:] if is_loop(node) else node.children()


def as_part(node: Expression) -> Part | None:
    """The node, unless a pocket calculator can work it out from its children."""
    if isinstance(node, _PLAIN) or (isinstance(node, tree.Call) and node.name in FUNCTIONS):
        return None
    return node


def is_sum(node: Expression) -> bool:
    """Whether the node adds terms up, which may then cancel."""
    if isinstance(node, tree.Chain):
        return node.precedence() == tree.SUM
    return isinstance(node, tree.Reduction) and node.operator == "sum"


def converts_turns(node: Expression) -> bool:
    """Whether it is π, or a number that stands for π, 2π or 1/2π."""
    if isinstance(node, tree.Number) and not node.unit.text:
        factors = (math.pi, math.tau, 1 / math.tau)
        return any(math.isclose(node.value, factor, rel_tol=0.01) for factor in factors)
    return node == tree.Constant("pi")
