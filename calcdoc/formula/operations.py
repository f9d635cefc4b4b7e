"""Arithmetic on arrays in which NaN means undefined, and nothing can make it defined again.

Plain floating point loses a fault: 1/(1/0) is 0, min(1/0, 5) is 5, and NaN < 1 is just false.
Here an infinity becomes NaN where it arises, and conditions are 1, 0 or NaN.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import reduce
from typing import Any, assert_never

import numpy as np
from numpy.typing import NDArray

from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import OF_PURE_NUMBERS, RECIPROCALS

Array = NDArray[np.float64]
Operation = Callable[..., Any]

TIE = 1e-12  # numbers that differ by this share of their size are equal
_WHOLE = 1e-14  # a number this near a whole one, as a share of its size, is that number


def strictly() -> AbstractContextManager[object]:
    """The state in which to call `apply`. It costs nothing until an infinity does arise."""
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


def apply(operation: Operation, *operands: Any) -> Any:
    try:
        return operation(*operands)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            result = operation(*operands)
        return np.where(np.isfinite(result), result, np.nan)


def defined_where(values: Any, mask: Any) -> Any:
    """`values`, broadcast against `mask`, and undefined wherever `mask` is.

    Zero times a number adds nothing, and zero times NaN is NaN.
    """
    return values + 0 * mask


def are_equal(a: Any, b: Any) -> Any:
    """Whether nothing but rounding parts the two: 48.4 is 2.2*22, though not in binary."""
    return np.abs(a - b) <= TIE * np.abs(b)


def without_residue(total: Any, largest_term: Any) -> Any:
    """A sum, or zero where its terms cancel but for rounding."""
    return np.where(np.abs(total) <= TIE * largest_term, 0.0, total)


def cancelling_sum(node: tree.Chain) -> Operation:
    """The operation of a sum that is zero where its terms cancel but for rounding."""
    steps = [BINARY[sign] for sign in node.operators]

    def total(*terms: Array) -> Any:
        largest = reduce(np.maximum, map(np.abs, terms))
        return without_residue(_from_the_left(steps, terms), largest)

    return total


def _comparison(test: Operation) -> Operation:
    """`test` gets the difference of the sides, and how large it may be in a tie."""

    def compare(a: Any, b: Any) -> Any:
        difference = a - b
        if isinstance(difference, float):  # the same, several times as fast on a single number
            return np.float64(np.nan if math.isnan(difference) else test(difference, TIE * abs(b)))
        return np.where(np.isnan(difference), np.nan, test(difference, TIE * abs(b)))

    return compare


def _power(base: Array, exponent: Array) -> Any:
    """NumPy alone gives 1 for NaN^0 and for 1^NaN."""
    return defined_where(defined_where(np.power(base, exponent), base), exponent)


def _rounding(function: Operation) -> Operation:
    """0.3/0.1 is 2.9999999999999996 in binary, and must not lose a whole unit for that."""
    return lambda x: function(np.where(np.abs(x - np.rint(x)) <= _WHOLE * np.abs(x), np.rint(x), x))


def _nearest(x: Any) -> Any:
    """Halves go away from zero, also those that lie a hair below it in binary."""
    return np.sign(x) * np.floor(np.abs(x) * (1 + _WHOLE) + 0.5)


def _in_steps(function: Operation) -> Operation:
    return lambda x, step=1.0: function(x / np.where(step > 0, step, np.nan)) * step


def _reciprocal(function: Operation) -> Operation:
    return lambda x: 1 / function(x)


BINARY: dict[str, Operation] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "and": np.minimum,
    "or": np.maximum,
    "<": _comparison(lambda difference, tie: difference < -tie),
    "<=": _comparison(lambda difference, tie: difference <= tie),
    ">": _comparison(lambda difference, tie: difference > tie),
    ">=": _comparison(lambda difference, tie: difference >= -tie),
    "==": _comparison(lambda difference, tie: abs(difference) <= tie),
    "!=": _comparison(lambda difference, tie: abs(difference) > tie),
}

# Python's own operators are faster on scalars, but only as strict if those are NumPy's.
ON_NUMPY_VALUES: dict[str, Operation] = BINARY | {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}

FUNCTIONS: dict[str, Operation] = {
    **{name: getattr(np, theirs) for name, theirs in OF_PURE_NUMBERS.items()},
    **{name: _reciprocal(getattr(np, theirs)) for name, theirs in RECIPROCALS.items()},
    "floor": _rounding(np.floor),
    "ceil": _rounding(np.ceil),
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sign": np.sign,
    "atan2": lambda y, x: np.arctan2(y + 0.0, x + 0.0),  # a zero has no sign: -0 + 0 is 0
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
    "defined": lambda x: 1.0 - np.isnan(x),
}


def operation_of(node: tree.Expression) -> Operation | None:
    """What gives the value of `node` from those of its children, if arithmetic alone does."""
    match node:
        case tree.Call():
            return FUNCTIONS.get(node.name)
        case tree.Power(exponent=tree.Number(value=exponent)) if exponent:
            return lambda base, _: base**exponent
        case tree.Power():
            return _power
        case tree.Chain(operators=(sign,)):
            return BINARY[sign]
        case tree.Chain():
            steps = [BINARY[sign] for sign in node.operators]
            if node.precedence() == tree.COMPARISON:
                return lambda *sides: reduce(np.minimum, map(apply, steps, sides, sides[1:]))
            return lambda *operands: _from_the_left(steps, operands)
        case tree.Unary():
            return np.negative if node.operator == "-" else lambda condition: 1 - condition
        case tree.Rounding():
            return _in_steps(_nearest if node.operator == "round" else FUNCTIONS[node.operator])
        case tree.InUnit():
            return node.unit.from_base
        case tree.WithUnit():
            scale, offset = float(node.unit.scale), float(node.unit.offset)
            return lambda number: number * scale + offset
    if isinstance(node, tree.Fixed | tree.Leaf | roles.Part):
        return None
    assert_never(node)


def _from_the_left(steps: list[Operation], operands: tuple[Array, ...]) -> Array:
    result = operands[0]
    for step, operand in zip(steps, operands[1:], strict=True):
        result = step(result, operand)
    return result
