"""The value of a formula that a pocket calculator could work out."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from calcdoc.errors import CalcdocError
from calcdoc.formula import tree
from calcdoc.formula.builtins import CONSTANTS
from calcdoc.formula.operations import (
    BINARY,
    ON_NUMPY_VALUES,
    Array,
    Operation,
    apply,
    cancelling_sum,
    operation_of,
    strictly,
)
from calcdoc.formula.text import to_text


def calculate(node: tree.Expression, values: Mapping[str, float] | None = None) -> float:
    """The value in base units, or NaN where it is undefined."""
    if type(node) is tree.Number:
        return float(node.value)
    with strictly():
        return float(_value(node, values or {}))


def calculate_all(node: tree.Expression, values: Mapping[str, Array]) -> Array:
    with strictly():
        found: Array = np.atleast_1d(_value(node, values))
    return found


def _value(node: tree.Expression, values: Mapping[str, Any], compared: bool = False) -> Any:
    """Within a side that is `compared`, a sum whose terms cancel is zero."""
    if type(node) is tree.Number:
        return np.float64(node.value)
    if type(node) is tree.Chain:
        return _chain(node, values, compared)
    if (type(node) is tree.Local or type(node) is tree.Symbol) and node.name in values:
        return np.float64(values[node.name])
    if type(node) is tree.Constant:
        return np.float64(CONSTANTS[node.name])
    return _applied(operation_of(node), node, values, compared)


def _chain(node: tree.Chain, values: Mapping[str, Any], compared: bool) -> Any:
    level = node.precedence()
    if level == tree.COMPARISON:
        match node:
            case tree.Chain((tree.Word(left), tree.Word(right)), (operator,)):
                return BINARY[operator](float(left == right), 1.0)
        return _applied(operation_of(node), node, values, compared=True)
    if compared and level == tree.SUM:
        return _applied(cancelling_sum(node), node, values, compared)
    result = _value(node.operands[0], values, compared)
    for position, operator in enumerate(node.operators, 1):
        operand = _value(node.operands[position], values, compared)
        result = apply(ON_NUMPY_VALUES[operator], result, operand)
    return result


def _applied(
    operation: Operation | None, node: tree.Expression, values: Mapping[str, Any], compared: bool
) -> Any:
    if operation is None:
        raise CalcdocError(
            f"'{to_text(node)}' cannot be used here", "Use numbers and the built-in functions."
        )
    return apply(operation, *[_value(child, values, compared) for child in node.children()])
