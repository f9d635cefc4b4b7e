"""Steps as they print, digit for digit. `values` fills these in, for the note and results.json.

Every Number carries its printed digits and its display unit. A value is None where it is undefined.
"""

from __future__ import annotations

from msgspec import Struct

from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Constant, Expression, Number, Word
from calcdoc.method.entries import Branch

Value = Number | Word | Constant


def plain_value(value: Value | None) -> str:
    """A value as plain text: 64 mm."""
    if isinstance(value, Number):
        return f"{value.text} {value.unit}".strip()
    return "undefined" if value is None else to_text(value)


class PrintedExtreme(Struct, frozen=True):
    """A `min` or `max`: the value of each term, and the position of the one that governs."""

    function: str
    terms: tuple[Number, ...]
    governs: int


class PrintedPart(Struct, frozen=True):
    """A part of a formula that enters the substituted line as one number.

    `substituted` is a call with its arguments as numbers, or an integral with its limits so.
    A sum has `terms`: each index value with its term. A table look-up has `headings`, the
    neighbouring points of each axis, and the `entries` at them, row by row.
    A `total` names the load case of each term in `cases`. An integral has `ordinates` for each
    stretch between its points, and `other` is then what Simpson's rule makes of them.
    """

    formula: Expression
    substituted: Expression | None
    value: Value | None
    terms: tuple[tuple[int, Value | None], ...] = ()
    headings: tuple[tuple[Number | Word, ...], ...] = ()
    entries: tuple[Number, ...] = ()
    cases: tuple[str, ...] = ()
    other: Value | None = None  # the place of an extreme, or the value at a place
    ordinates: tuple[tuple[Number, ...], ...] = ()


class PrintedEquation(Struct, frozen=True):
    """A formula as it prints.

    formula = substituted = value. Retyping `substituted` gives `value`. `substituted` is None where
    the whole formula is one aside, or an operand is undefined. For a comparison, `reduced` is the
    same with each side as one number, and `value` is true or false. Both read the way the unrounded
    comparison came out. A line that would be far off with the usual digits has in `further` the
    names that got more, or None if that does not mend it.
    """

    formula: Expression
    substituted: Expression | None
    value: Value | None
    reduced: Expression | None = None
    extremes: tuple[PrintedExtreme, ...] = ()
    asides: tuple[PrintedPart, ...] = ()
    further: tuple[tuple[str, Number], ...] | None = ()


class PrintedRoot(Struct, frozen=True):
    """A root: its bracket, both sides of its equation at the root, and their difference."""

    low: PrintedEquation
    high: PrintedEquation
    left: PrintedEquation
    right: PrintedEquation
    residual: Number | None


class PrintedStep(Struct, frozen=True):
    """One input or step. `conditions` are those tried, in order; `branch` is the one taken."""

    value: Value | None
    conditions: tuple[PrintedEquation, ...] = ()
    branch: Branch | None = None
    equation: PrintedEquation | None = None
    solution: PrintedRoot | None = None
    elements: tuple[tuple[int, Value | None], ...] = ()


class PrintedRequirement(Struct, frozen=True):
    """A check, limit or warning in one case. `require` is None where `when` does not hold.

    For a check such as `U <= 1`, `demand` and `resistance` are those behind the ratio `U`.
    """

    when: PrintedEquation | None
    require: PrintedEquation | None
    demand: Number | None = None
    resistance: Number | None = None
