"""Tells the noise of a solver, such as 4.8e-13 kN, from a small load."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from msgspec.structs import replace
from numpy.typing import NDArray

from calcdoc.project.composition import LazyTexts
from calcdoc.project.loads.cells import ColumnValues
from calcdoc.units import Unit

# Noise is small in every way: beside the table's largest load, beside the unit that the method
# has for it, and in newtons and metres.
_SHARE = 1e-9
_SIZE = 1e-5
_MM_PER_M = 1000.0

Sizes = dict[str, float]
"""The largest value in newtons and metres, for each family of loads."""


def family(unit: Unit) -> str:
    """The family of loads that a unit belongs to, or "". Moments count among the forces."""
    force, length, *others = unit.dimension.powers
    if force != 1 or any(others):
        return ""
    return {1: "force", 0: "force", -1: "line load", -2: "pressure"}.get(int(length), "")


def largest_sizes(columns: Iterable[tuple[Unit, NDArray[np.float64]]]) -> Sizes:
    sizes: Sizes = {}
    for unit, values in columns:
        if kind := family(unit):
            sizes[kind] = max(sizes.get(kind, 0.0), float(np.abs(values).max()) / _per_metre(unit))
    return sizes


def noise_level(unit: Unit, largest: Sizes, declared: Iterable[Unit]) -> float:
    """The size below which a value is noise, in base units. `declared` are the loads' units."""
    if not (kind := family(unit)):
        return 0.0
    scales = [float(own.scale) / _per_metre(own) for own in declared if family(own) == kind]
    return min(_SHARE * min([largest.get(kind, 0.0), *scales]), _SIZE) * _per_metre(unit)


def without_noise(column: ColumnValues, unit: Unit, largest: Sizes) -> tuple[ColumnValues, int]:
    """The column with its noise as zero, so that no later step prints it; and how much there is."""
    noisy = (np.abs(column.values) < noise_level(unit, largest, [unit])) & (column.values != 0)
    if not noisy.any():
        return column, 0
    zero = f"0 {column.unit or unit}"
    typed = LazyTexts(len(noisy), lambda row: zero if noisy[row] else column.typed[row])
    cleaned = replace(column, values=np.where(noisy, 0.0, column.values), typed=typed)
    return cleaned, int(noisy.sum())


def _per_metre(unit: Unit) -> float:
    return float(_MM_PER_M ** unit.dimension.powers[1])
