"""Physical dimensions, as powers of force, length, time and temperature."""

from __future__ import annotations

from fractions import Fraction
from functools import lru_cache
from operator import add, sub

from msgspec import Struct

Exponent = int | Fraction

BASE_UNITS = ("N", "mm", "s", "K")

_NAMES: dict[tuple[Exponent, ...], str] = {
    (0, 0, 0, 0): "a pure number",
    (0, 1, 0, 0): "a length",
    (0, 2, 0, 0): "an area",
    (1, 0, 0, 0): "a force",
    (1, 1, 0, 0): "a moment",
    (1, -1, 0, 0): "a force per length",
    (1, -2, 0, 0): "a stress",
    (1, -1, 2, 0): "a mass",
    (0, 0, 1, 0): "a time",
    (0, 0, 0, 1): "a temperature difference",
}


class Dimension(Struct, frozen=True):
    """A physical dimension.

    `absolute` marks a temperature on a scale with an offset, as opposed to a difference.
    """

    powers: tuple[Exponent, ...] = (0, 0, 0, 0)
    absolute: bool = False

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(add, self.powers, other.powers)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(map(sub, self.powers, other.powers)))

    def __pow__(self, exponent: Exponent) -> Dimension:
        return Dimension(_raised(self.powers, exponent))

    def in_base_units(self) -> str:
        """The unit of this dimension that is made of N, mm, s and K alone."""

        def factor(name: str, power: Exponent) -> str:
            if power == 1:
                return name
            return f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"

        pairs = list(zip(BASE_UNITS, self.powers, strict=True))
        above = "*".join(factor(name, power) for name, power in pairs if power > 0)
        below = "".join(f"/{factor(name, -power)}" for name, power in pairs if power < 0)
        return (above or "1") + below if below else above

    def __str__(self) -> str:
        if self.absolute:
            return "a temperature"
        return _NAMES.get(self.powers) or f"a quantity in {self.in_base_units()}"


@lru_cache(maxsize=1024)
def _raised(powers: tuple[Exponent, ...], exponent: Exponent) -> tuple[Exponent, ...]:
    products = (power * exponent for power in powers)
    return tuple(int(p) if p.denominator == 1 else p for p in products)


PURE = Dimension()
TEMPERATURE = Dimension((0, 0, 0, 1), absolute=True)
TEMPERATURE_STEP = Dimension((0, 0, 0, 1))
