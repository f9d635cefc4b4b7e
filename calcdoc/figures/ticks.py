"""Round numbers for the axis of a plot."""

from __future__ import annotations

import math
from decimal import Decimal

from msgspec import Struct

from calcdoc.digits.numbers import rounded
from calcdoc.document.maths import atoms
from calcdoc.document.maths.boxes import Box
from calcdoc.formula.operations import Array

_HEADROOM = 0.02  # between the data and the end of an axis, unless that is zero
_RESOLUTION = 1e-6
_STEPS = ("1", "2", "2.5", "5", "10", "20", "50")
_DEGREES = (15, 30, 45, 90, 180)


class Ticks(Struct, frozen=True):
    """An axis runs from its first value to its last."""

    values: tuple[float, ...]
    texts: tuple[Box, ...]

    def shares(self, values: Array) -> Array:
        return (values - self.values[0]) / (self.values[-1] - self.values[0])


def ticks(low: float, high: float, most: int, exact: tuple[float, ...], degrees: bool) -> Ticks:
    """At most `most` steps, or three, from `low` to `high`. An `exact` end gets no headroom."""
    if high - low <= _RESOLUTION * abs(high) or high - low < 1e-200:
        low, high = low - abs(low) / 10, high + (abs(high) / 10 or 1)
    span = high - low
    low -= 0 if low in exact or abs(low) < _RESOLUTION * span else _HEADROOM * span
    high += 0 if high in exact or abs(high) < _RESOLUTION * span else _HEADROOM * span
    power = math.floor(math.log10(span / max(most, 3)))
    steps = [Decimal(step).scaleb(power) for step in _STEPS]
    if degrees and 90 <= span <= 360:
        steps = [Decimal(step) for step in _DEGREES]
    for step in steps:
        first = math.floor(low / float(step) + 1e-6)
        last = math.ceil(high / float(step) - 1e-6)
        if last - first <= max(most, 3):
            break
    values = [number * step for number in range(first, last + 1)]
    decimals = -int(step.normalize().as_tuple().exponent)
    plain = decimals <= 5 and max(map(abs, values)) < 10**7
    texts = (f"{v:.{max(decimals, 0)}f}" if plain and v else rounded(float(v), 12) for v in values)
    return Ticks(tuple(map(float, values)), tuple(map(atoms.digits, texts)))
