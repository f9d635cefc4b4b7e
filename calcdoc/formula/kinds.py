"""What a formula can give: a quantity of some dimension, yes or no, or one of some words."""

from __future__ import annotations

from msgspec import Struct

from calcdoc.units import Dimension


class Flag(Struct, frozen=True):
    """The kind of a condition. In arithmetic, yes counts as 1 and no as 0."""

    def __str__(self) -> str:
        return "a yes/no condition"


class Words(Struct, frozen=True):
    """The kind of a choice, with the words that it can be."""

    words: frozenset[str]

    def __str__(self) -> str:
        return "a choice"


class Zero(Struct, frozen=True):
    """A bare 0, which fits every dimension."""

    def __str__(self) -> str:
        return "a pure number"


FLAG = Flag()
ZERO = Zero()

Kind = Dimension | Flag | Words | Zero
