"""Pieces of spreadsheet formulas that know their precedence and their unit.

Cells hold numbers in display units. A term carries the factor that would bring it to base units,
so a conversion is written only where units meet: `F_1+F_2`, but `M/z*1000`.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from calcdoc.formula.operations import TIE
from calcdoc.formula.tree import ATOM, COMPARISON, LEVELS, POWER, PRODUCT, SIGN, SUM
from calcdoc.units import Unit, parse_unit

Sort = Literal["number", "flag", "word"]

BASE = Fraction(1)
_WIDEST_SCALE = 30  # powers of ten
_HIGHEST_POWER = 9  # of a number that stays in its own unit
_LONGEST_TEXT = 100  # a text in a formula may have 255 characters, and some count twice


class Term(NamedTuple):
    """A piece of a spreadsheet formula.

    `text` times `scale` is the value in base units, and `level` is the precedence of its outermost
    operator. `literal` is set for a plain number.
    """

    text: str
    level: int = ATOM
    scale: Fraction = BASE
    sort: Sort = "number"
    literal: Fraction | None = None

    def as_operand(self, level: int) -> str:
        """The text, in brackets if it binds less tightly than `level`."""
        return self.text if self.level >= level else f"({self.text})"


# The two errors are kept apart, since `defined` may recover from the first only.
UNDEFINED = Term("#NUM!", literal=Fraction(0))  # the method gives no value
UNKNOWN = Term("NA()", literal=Fraction(0))  # the workbook cannot tell
TRUE, FALSE = Term("TRUE", sort="flag"), Term("FALSE", sort="flag")


def literal(value: Fraction | float, scale: Fraction = BASE) -> Term:
    text = repr(float(value) + 0.0).removesuffix(".0").upper()
    return Term(text, SIGN if value < 0 else ATOM, scale, literal=Fraction(value))


def word(text: str) -> Term:
    pieces = [text[at : at + _LONGEST_TEXT] for at in range(0, len(text), _LONGEST_TEXT)] or [""]
    quoted = "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)
    return Term(quoted if len(pieces) == 1 else f"({quoted})", sort="word")


def call(function: str, *arguments: Term, scale: Fraction = BASE, sort: Sort = "number") -> Term:
    return Term(f"{function}({','.join(a.text for a in arguments)})", ATOM, scale, sort)


def if_else(condition: Term, then: Term, otherwise: Term) -> Term:
    """An IF. Its two outcomes have the same scale, unless one is an error."""
    like = otherwise if then in (UNDEFINED, UNKNOWN) else then
    return call("IF", condition, then, otherwise, scale=like.scale, sort=like.sort)


def number(term: Term) -> Term:
    """A flag as 1 or 0. A spreadsheet ranks TRUE above any number, and leaves it out of a sum."""
    return call("IF", term, literal(1), literal(0)) if term.sort == "flag" else term


def scaled(term: Term, scale: Fraction = BASE) -> Term:
    """The same value, converted to `scale`."""
    term = number(term)
    if term.scale is scale or term.scale == scale:
        return term
    if term.literal == 0:
        return term._replace(scale=scale)
    factor = term.scale / scale
    if term.literal is not None:
        return literal(term.literal * factor, scale)
    if parse_unit("deg").scale in (factor, 1 / factor):
        return call("RADIANS" if factor < 1 else "DEGREES", term, scale=scale)
    operator, size = ("/", 1 / factor) if factor.numerator == 1 else ("*", factor)
    return Term(f"{term.as_operand(PRODUCT)}{operator}{literal(size).text}", PRODUCT, scale)


def in_one_scale(terms: Sequence[Term]) -> list[Term]:
    """The terms as numbers of one scale: base units if one has them, or else the first's."""
    if all(term.scale is terms[0].scale for term in terms):
        return [number(term) for term in terms]
    scales = [t.scale for t in sorted(terms, key=lambda t: t.literal is not None) if t.literal != 0]
    scale = BASE if BASE in scales or not scales else scales[0]
    return [scaled(term, scale) for term in terms]


def with_unit(term: Term, unit: Unit) -> Term:
    """A bare number, read in `unit`."""
    term = scaled(term)
    if unit.offset:
        term = _shifted(term, unit.offset / unit.scale)
    return term._replace(scale=unit.scale)


def in_unit(term: Term, unit: Unit) -> Term:
    """The bare number of a value in `unit`."""
    term = scaled(term, unit.scale)._replace(scale=BASE)
    return _shifted(term, -unit.offset / unit.scale) if unit.offset else term


def _shifted(term: Term, by: Fraction) -> Term:
    if term.literal is not None and term not in (UNDEFINED, UNKNOWN):
        return literal(term.literal + by)
    return joined(term, "+" if by > 0 else "-", literal(abs(by)))


def joined(left: Term, operator: str, right: Term) -> Term:
    """One arithmetic operation or comparison."""
    level = LEVELS[operator]
    if left.sort == "word":
        same = call("EXACT", left, right, sort="flag")  # = would ignore case
        return same if operator == "==" else call("NOT", same, sort="flag")
    if level == PRODUCT:
        left, right = number(left), number(right)
        scale = left.scale
        if right.scale != 1:
            scale = scale * right.scale if operator == "*" else scale / right.scale
        if not _is_moderate(scale):
            return joined(scaled(left), operator, scaled(right))
    else:
        left, right = in_one_scale([left, right])
        scale = left.scale
    after = f"({right.text})" if right.text.startswith("-") else right.as_operand(level + 1)
    if level == COMPARISON:
        sign = {"==": "=", "!=": "<>"}.get(operator, operator)
        return Term(f"{left.as_operand(SUM)}{sign}{after}", level, sort="flag")
    return Term(f"{left.as_operand(level)}{operator}{after}", level, scale)


def compared(left: Term, operator: str, right: Term) -> Term:
    """A comparison of the rule language, in which sides that differ by rounding are equal."""
    if left.sort != "number" or right.sort != "number" or right.literal == 0:
        return joined(left, operator, right)
    left, right = in_one_scale([left, right])
    tie = joined(literal(TIE), "*", absolute(right))
    if right.literal is not None:
        tie = literal(float(f"{TIE * abs(right.literal):.6g}"), right.scale)
    if operator in ("==", "!="):
        return joined(absolute(joined(left, "-", right)), "<=" if operator == "==" else ">", tie)
    return joined(left, operator, joined(right, "+" if operator in ("<=", ">") else "-", tie))


def negated(term: Term) -> Term:
    """The negative. A power is bracketed, since a spreadsheet reads -a^2 as (-a)^2."""
    term = number(term)
    if term.literal is not None and term not in (UNDEFINED, UNKNOWN):
        return literal(-term.literal, term.scale)
    return Term(f"-{term.as_operand(ATOM)}", SIGN, term.scale)


def absolute(term: Term) -> Term:
    return call("ABS", number(term), scale=term.scale)


def raised(base: Term, exponent: Term) -> Term:
    """A power. One within it is bracketed, since a spreadsheet reads a^b^c as (a^b)^c."""
    exponent, base, scale = scaled(exponent), number(base), BASE
    power = exponent.literal
    if power is not None and power.denominator == 1 and abs(power) <= _HIGHEST_POWER:
        scale = base.scale ** int(power)
    if scale == 1 or not _is_moderate(scale):
        base, scale = scaled(base), BASE
    return Term(f"{base.as_operand(ATOM)}^{exponent.as_operand(ATOM)}", POWER, scale)


def _is_moderate(scale: Fraction) -> bool:
    return abs(math.log10(scale.numerator) - math.log10(scale.denominator)) < _WIDEST_SCALE
