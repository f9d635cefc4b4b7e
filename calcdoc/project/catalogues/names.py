"""Names as people type them, and patterns such as `CHS {D}x{t}` with a number at each brace."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from decimal import Decimal

from msgspec import Struct

from calcdoc.errors import CalcdocError, nearest, quoted

_ALIKE = str.maketrans("×*,⌀", "xx.ø")
_SLOT = re.compile(r"\{(\w+)\}")
_NUMBER = r"([0-9]{1,9}+(?:\.[0-9]{1,9}+)?+)"
_SIGNS = {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
_SIZE = re.compile(
    r"(?:(?P<whole>[0-9]{1,9})[ -])?(?P<above>[0-9]{1,2})/(?P<below>64|32|16|8|4|2)(?![0-9])"
    rf"|{_NUMBER}|(?<=x)\.[0-9]{{1,9}}"
)


def plain(name: str) -> str:
    """What is left of a name without case and spaces. A space between digits stays."""
    spaced = " ".join(name.lower().translate(_ALIKE).split())
    return re.sub(r"(?<![0-9]) | (?![0-9])", "", spaced)


def in_decimals(name: str) -> str:
    """The plain name with each size as its shortest decimal: 3-1/2 and 3.50 both give 3.5."""

    def shortest(size: re.Match[str]) -> str:
        if not size["below"]:
            return f"{Decimal(size[0]).normalize():f}"
        above, below = Decimal(size["above"]), Decimal(size["below"])
        if above >= below:  # 11/4 may be 1 1/4 that has lost its space
            return size[0]
        return f"{Decimal(size['whole'] or 0) + above / below:f}"

    return _SIZE.sub(shortest, plain(name.translate(str.maketrans(_SIGNS))))


def closest(name: str, known: Collection[str]) -> str | None:
    """The nearest size of the same series, or else the nearest spelling."""

    def sizes(text: str) -> list[float]:
        return [float(number) for number in re.findall(_NUMBER, text)]

    series = re.split(_NUMBER, name)[::2]
    alike = [other for other in known if re.split(_NUMBER, other)[::2] == series]
    if alike:
        return min(alike, key=lambda other: math.dist(sizes(other), sizes(name)))
    return nearest(name, known)


class NamePattern(Struct, frozen=True):
    """A name with a number at each brace, such as `CHS {D}x{t}`."""

    text: str
    slots: tuple[str, ...]
    expression: re.Pattern[str]

    @classmethod
    def of(cls, text: str) -> NamePattern:
        parts = _SLOT.split(text)
        fixed, slots = [plain(part) for part in parts[::2]], tuple(parts[1::2])
        if not all(fixed[1:-1]) or len(set(slots)) < len(slots):
            raise CalcdocError(
                f"the numbers of {quoted(text)} cannot be told apart",
                "Name each once, with a letter or a sign between them: {D}x{t}.",
            )
        return cls(text, slots, re.compile(_NUMBER.join(map(re.escape, fixed))))

    def numbers_in(self, name: str) -> dict[str, str] | None:
        match = self.expression.fullmatch(plain(name))
        return dict(zip(self.slots, match.groups(), strict=True)) if match else None

    def written(self, numbers: dict[str, str]) -> str:
        return _SLOT.sub(lambda slot: numbers[slot[1]], self.text)
