"""A typed number with its unit."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from fractions import Fraction

from calcdoc.errors import CalcdocError, quoted
from calcdoc.units.dimension import PURE, TEMPERATURE, TEMPERATURE_STEP
from calcdoc.units.numbers import plain_number, plain_signs
from calcdoc.units.unit import ONE, Unit, parse_unit

_LONGEST = 120
_WEIGHTS = {"kg": "kgf", "t": "tf", "tonne": "tf", "tonnes": "tf", "lbm": "lbf"}
_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_INCHES = ("in", "in.", "inch", "inches", '"', "″")
_MIXED = r"(?:(?P<whole>[0-9]+)[ -]+)?(?P<above>[0-9]+)/(?P<below>[1-9][0-9]*)"
_FRACTION = re.compile(rf"(?P<sign>[-+]?) ?{_MIXED}(?![0-9.,]) ?(?P<unit>.*)")
_FEET_AND_INCHES = re.compile(
    r"(?P<sign>[-+]?)(?P<feet>[0-9]+) ?(?:ft|'|′)[ -]*"
    rf"(?:{_MIXED}|(?P<inches>[0-9]+(?:\.[0-9]+)?)) ?(?:in|\"|″|'')"
)
_DECIMAL = re.compile(
    r"(?P<number>[-+]? ?[0-9.,]+(?:[ '][0-9]{3}(?![0-9])[0-9.,]*)*(?:[eE][-+]?[0-9]+)?)"
    r" ?(?P<unit>.*)"
)


@dataclass(frozen=True, slots=True)
class Quantity:
    """A typed number with its unit.

    `value` is in base units; `number` holds the digits that were typed, in `unit`. `exact` differs
    from `number` only for a fraction such as 1/3, which prints rounded. `fraction` is the number
    as it was typed, if that was a fraction of an inch.
    """

    value: float
    number: str
    unit: Unit
    exact: str = field(default="", compare=False)
    fraction: str = field(default="", compare=False)

    def __str__(self) -> str:
        return f"{self.number} {self.unit}".strip()


def parse_quantity(text: str, wanted: Unit | None = None, decimal: str | None = None) -> Quantity:
    """Read `text`, which must be convertible to `wanted` if that is given."""
    number, exact, unit_text = _split(text, decimal)
    if re.match(r"([*×·+^]|/ ?|- )\s*[0-9(]", unit_text):
        raise CalcdocError(
            f"{quoted(text)} is a sum to be worked out, and a value is one number",
            "Write its result. Or make it a rule, with each unit in brackets: 2*20[kN].",
        )
    if re.match(r"[*×·+]", unit_text):
        raise CalcdocError(
            f"{quoted(text)} is a formula, and a value is one number",
            "Write a number and its unit, like 64 mm. Or make it a rule.",
        )
    if unit_text.startswith("[") and unit_text.endswith("]"):
        unit_text = unit_text[1:-1]
    if unit_text in ("1", "-") or re.match(r"[0-9]+(?![0-9/])|¹", unit_text):
        raise _unreadable(text)
    unit = parse_unit("1" + unit_text if unit_text.startswith("/") else unit_text)
    if wanted is not None:
        if unit is ONE and wanted.is_ratio:
            unit = wanted
        require_fit(unit, wanted, quoted(text))
    fraction = inch_fraction(text) if unit_text.lower() in _INCHES else ""
    return Quantity(unit.to_base(exact), number, unit, exact, fraction)


def inch_fraction(text: str) -> str:
    """The number of `1 3/4 in` as a drawing has it, 1-3/4. Any other text gives nothing."""
    match = _FRACTION.fullmatch(_plain(text))
    if not match or match["sign"] == "-" or match["unit"].lower() not in _INCHES:
        return ""
    fraction = f"{match['above']}/{match['below']}"
    return f"{match['whole']}-{fraction}" if match["whole"] else fraction


def require_fit(unit: Unit, wanted: Unit, subject: str) -> None:
    """Refuse a typed `unit` that cannot stand for `wanted`."""
    if unit is ONE and (wanted.is_angle or wanted.dimension != PURE):
        raise CalcdocError(f"{subject} has no unit", f"Add one, such as {wanted}.")
    if (unit.dimension, wanted.dimension) == (TEMPERATURE, TEMPERATURE_STEP):
        raise CalcdocError(
            f"{subject} is a temperature, but a temperature difference is needed",
            "Give the difference in K or delta_degF.",
        )
    if unit.dimension != wanted.dimension or unit.is_angle != wanted.is_angle:
        found, needed = ("an angle" if u.is_angle else u.dimension for u in (unit, wanted))
        remedy = f"Give it in {wanted} or the like." if wanted.text else "Leave the unit out."
        if weight := _as_weight(unit, wanted):
            remedy = f"A mass is no force. For its weight, write {weight}."
        raise CalcdocError(f"{subject} is {found}, but {needed} is needed", remedy)
    if unit.turns and wanted.turns and unit.turns != wanted.turns:
        raise CalcdocError(
            f"{subject} counts {unit.turns}, but {wanted} counts {wanted.turns}",
            f"They differ by 2π: 1 Hz is 6.283 rad/s. Give it in {wanted}.",
        )


def _as_weight(unit: Unit, wanted: Unit) -> str:
    """The unit with each mass as its weight, if that makes it fit: kgf/cm2 for kg/cm2."""
    text = re.sub(r"[A-Za-z]+", lambda word: _WEIGHTS.get(word[0].lower(), word[0]), unit.text)
    return text if parse_unit(text).dimension == wanted.dimension != unit.dimension else ""


def _unreadable(text: str) -> CalcdocError:
    return CalcdocError(
        f"cannot read {quoted(text)} as a quantity", "Write a number and its unit, like 64 mm."
    )


def _split(text: str, decimal: str | None) -> tuple[str, str, str]:
    """The number as it prints, the number exactly, and the unit."""
    if len(text) > _LONGEST:
        raise _unreadable(text)
    plain = _plain(text)
    if match := _FEET_AND_INCHES.fullmatch(plain):
        inches = Fraction(match["inches"]) if match["inches"] else _mixed(match)
        size, unit = 12 * int(match["feet"]) + inches, "in"
    elif match := _FRACTION.fullmatch(plain):
        size, unit = _mixed(match), match["unit"]
    elif match := _DECIMAL.fullmatch(plain):
        number = plain_number(match["number"], decimal)
        return number, number, match["unit"]
    else:
        raise _unreadable(text)
    size = -size if match["sign"] == "-" else size
    short = f"{float(size):.10g}"
    if Fraction(short) == size:
        return short, short, unit
    return f"{float(size):.4g}", repr(float(size)), unit


def _plain(text: str) -> str:
    for sign, fraction in _VULGAR.items():
        text = text.replace(sign, f" {fraction}")
    return " ".join(plain_signs(text).split())


def _mixed(match: re.Match[str]) -> Fraction:
    return int(match["whole"] or 0) + Fraction(int(match["above"]), int(match["below"]))
