"""The arithmetic of a combined load case, as it prints. Retyping a sum gives its result."""

from __future__ import annotations

import math
from decimal import Decimal

from msgspec import Struct

from calcdoc.digits.numbers import ALL_DIGITS, last_digit, rounded
from calcdoc.digits.substitution import Operand
from calcdoc.digits.values import PrintedValues
from calcdoc.formula.tree import Number
from calcdoc.project.composition import CaseTerm, LoadComponent
from calcdoc.project.model import Loads

_DIGITS = 4
_MARGIN = 0.999  # so that another calculator's rounding cannot tip a sum over


class PrintedSum(Struct, frozen=True):
    """One component of a load case: the number of each term that has a share, and their `total`."""

    component: LoadComponent
    numbers: dict[CaseTerm, Number]
    total: Number

    @property
    def text(self) -> str:
        """Such as 1.35*1000 + 1.5*(-20)."""
        pieces = []
        for term, number in self.numbers.items():
            digits = f"({number.text})" if number.value < 0 else number.text
            pieces.append(f"{'-' if term.factor < 0 else '+'} {abs(term.factor):f}*{digits}")
        return " ".join(pieces).removeprefix("+ ")


def printed_sums(loads: Loads, printed: PrintedValues, case: int, name: str) -> list[PrintedSum]:
    """The components of the input `name`. None in a case that is just one of the given rows."""
    composition = loads.composition
    if composition is None or not (terms := composition.terms(case)):
        return []
    result = printed.value(case, name)
    positions = composition.components_of(name)
    if not positions or not isinstance(result, Number):
        return []
    for digits in range(_DIGITS, ALL_DIGITS + 1):
        sums = [
            _sum(
                composition.components[position],
                [term for term in terms if position in term.components],
                result,
                digits,
            )
            for position in positions
        ]
        size = math.hypot(*(float(own.total.text) for own in sums))
        if abs(size - abs(float(result.text))) < _MARGIN * last_digit(result.text, _DIGITS):
            break
    return sums


def _sum(
    component: LoadComponent, terms: list[CaseTerm], result: Number, digits: int
) -> PrintedSum:
    """A whole input comes to its `result`. A part of a resultant is given `digits`."""
    unit, total = result.unit, result
    if component.resultant:
        shares = [float(term.factor) * component.values[term.row] for term in terms]
        exact = sum(shares) if abs(sum(shares)) > 1e-14 * sum(map(abs, shares)) else 0.0
        total = Number.of(rounded(unit.from_base(float(exact)), digits), unit)
    operands = {
        term: Operand(float(component.values[term.row]), unit, _DIGITS, component.typed[term.row])
        for term in terms
    }
    for more in range(_DIGITS, ALL_DIGITS + 1):
        numbers = {term: operand.number(more) for term, operand in operands.items()}
        retyped = sum(term.factor * Decimal(number.text) for term, number in numbers.items())
        if abs(retyped - Decimal(total.text)) < _MARGIN * last_digit(total.text, _DIGITS):
            break
    return PrintedSum(component, numbers, total)
