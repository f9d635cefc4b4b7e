"""Compound units such as kN*m/m. A unit keeps its spelling and is never simplified."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import TypeVar

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from calcdoc.errors import CalcdocError, quoted
from calcdoc.units.dimension import PURE, TEMPERATURE, Dimension, Exponent
from calcdoc.units.vocabulary import defined_name, meaning, spelling

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–‑º˚∙•\u212a", "0123456789----°°··K")
_TOKEN = re.compile(
    r"""\s*(?:
        (?P<word>Δ?°[CF]?|[%‰"'″′]|[^\W\d]+)
        (?:\s*(?:\^|\*\*)\s*(?P<power>[-+]?\d+(?:\.\d+)?|\([-+]?\d+(?:/[1-9]\d*)?\))
           |(?P<attached>-?\d(?!\d)))?
      | (?P<sign>[*·⋅×.\-/()]|1(?!\d))
    )""",
    re.VERBOSE,
)
# Beside a US length, k can only be a kip: k-ft, in-k, k/ft.
_KIP_BY_ITS_LENGTH = re.compile(r"^k(?=[-*·./ ](ft|in)(?![a-z]))|(?<=^(?:ft|in)[-*·. ])k$")
_LONGEST = 60
_LARGEST_POWER = 12
_ZERO_POINTS = {"degC": Fraction(0), "degF": Fraction(-160, 9)}  # in °C
_ANGLES = {"rad", "mrad", "deg"}
_CYCLES = {"Hz", "rpm"}
_FREQUENCY = Dimension((0, 0, -1, 0))
_RATIOS = {"percent", "permille"}


Values = TypeVar("Values", float, NDArray[np.float64])


class Unit(Struct, frozen=True, cache_hash=True):
    """A unit as it was spelled. `factors` are the words and their powers, in the order written."""

    text: str
    factors: tuple[tuple[str, Exponent], ...]
    dimension: Dimension
    scale: Fraction
    offset: Fraction = Fraction(0)

    def to_base(self, number: str | float) -> float:
        """Exact until the last rounding, so that 6.4 cm and 64 mm give the same float."""
        if self.scale == 1 and not self.offset:
            return float(number) + 0.0  # -0 is 0 in every unit
        if self.offset:
            return float(Fraction(number) * self.scale + self.offset)
        top, bottom = Decimal(number).as_integer_ratio()
        return top * self.scale.numerator / (bottom * self.scale.denominator)

    def all_to_base(self, numbers: Sequence[str]) -> NDArray[np.float64]:
        """The same floats as `to_base` gives, several times as fast."""
        shift = round(math.log10(abs(self.scale)))
        is_decimal = abs(self.scale) == Fraction(10) ** shift and not self.offset
        if is_decimal and numbers and all(numbers):  # loadtxt would pass over an empty one
            exponent = f"e{shift}"
            shifted = [number + exponent for number in numbers] if shift else numbers
            with suppress(ValueError):  # some number has an exponent already
                values = np.loadtxt(shifted, comments=None, ndmin=1)
                return math.copysign(1, self.scale) * values + 0.0
        below = self.scale.denominator * self.offset.denominator
        scale, offset = int(self.scale * below), int(self.offset * below)
        ratios = map(Decimal.as_integer_ratio, map(Decimal, numbers))
        return np.array(
            [(top * scale + bottom * offset) / (bottom * below) for top, bottom in ratios]
        )

    def from_base(self, value: Values) -> Values:
        return (value - float(self.offset or 0)) * self.scale.denominator / self.scale.numerator

    @property
    def is_angle(self) -> bool:
        return self._is_made_of(_ANGLES)

    @property
    def turns(self) -> str:
        """What a frequency in this unit counts: "radians", "cycles", or "" if it does not say."""
        if self.dimension != _FREQUENCY:
            return ""
        names = {defined_name(word) for word, _ in self.factors}
        return "radians" if names & _ANGLES else "cycles" if names & _CYCLES else ""

    @property
    def is_ratio(self) -> bool:
        return self._is_made_of(_RATIOS)

    def _is_made_of(self, names: set[str]) -> bool:
        return self.dimension == PURE and any(defined_name(w) in names for w, _ in self.factors)

    def __str__(self) -> str:
        return self.text


ONE = Unit("", (), PURE, Fraction(1))


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    text = re.sub(r"(?<=[a-z])\.$", "", " ".join(text.split()))  # "in." is "in"
    if text in ("", "-", "1"):
        return ONE
    factors = _factors(text)
    scale, dimension = Fraction(1), PURE
    for word, power in factors:
        size, word_dimension = meaning(word)
        scale *= Fraction(size**power)
        dimension *= word_dimension**power
    if not 1e-100 < scale < 1e100:
        raise _unreadable(text)
    if len(factors) == 1 and factors[0][1] == 1:
        zero = _ZERO_POINTS.get(defined_name(factors[0][0]))
        if zero is not None:
            return Unit(text, factors, TEMPERATURE, scale, zero)
    return Unit(text, factors, dimension, scale)


def _unreadable(text: str) -> CalcdocError:
    return CalcdocError(
        f"cannot read the unit {quoted(text)}", "Write it like kN*m, N/mm^2 or kN/(m*K)."
    )


def _factors(text: str) -> tuple[tuple[str, Exponent], ...]:
    if len(text) > _LONGEST:
        raise _unreadable(text)
    plain = text.translate(_RAISED).replace("℃", "°C").replace("℉", "°F")
    plain = _KIP_BY_ITS_LENGTH.sub("kip", plain)
    factors: list[tuple[str, Exponent]] = []
    sides = [1]  # for each open bracket: whether it stands above or below the line
    side, position, awaited = 1, 0, True
    while position < len(plain):
        token = _TOKEN.match(plain, position)
        if token is None:
            raise _unreadable(text)
        position, sign = token.end(), token["sign"]
        if sign in (None, "("):
            if not awaited and side != sides[-1]:
                raise CalcdocError(
                    f"the unit {quoted(text)} does not show where its denominator ends",
                    "Use brackets, as in kN/(m*K).",
                )
            if sign == "(":
                sides.append(side)
            else:
                power = Fraction((token["power"] or token["attached"] or "1").strip("()")) * side
                if abs(power) > _LARGEST_POWER:
                    raise _unreadable(text)
                whole = power.denominator == 1
                factors.append((spelling(token["word"]), int(power) if whole else power))
            awaited = sign == "("
        elif sign == "1" and awaited:
            awaited = False
        elif awaited or sign == "1" or (sign == ")" and len(sides) == 1):
            raise _unreadable(text)
        elif sign == ")":
            side = sides.pop()
        elif sign in "/*":
            side, awaited = -sides[-1] if sign == "/" else sides[-1], True
    if awaited or len(sides) > 1 or not factors:
        raise _unreadable(text)
    return tuple(factors)
