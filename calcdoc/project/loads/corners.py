"""Sums of factored rows, and the corners of Max and Min rows, for all supports at once."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from calcdoc import bounds
from calcdoc.errors import CalcdocError
from calcdoc.project.composition import LoadComponent, Positions

Values = NDArray[np.float64]

_RESIDUE = 1e-14  # of the terms that cancel


class Corners(Struct, frozen=True):
    """Pairings of extremes. `rows` has the axes term, component and corner.

    `origins` gives the position of the pair that each stems from, and `labels` says which
    extreme of each component it has.
    """

    rows: Positions
    sums: Values
    origins: Positions
    labels: list[str]


def require_room(count: int) -> None:
    if count > bounds.COMPOSED_CASES:
        raise CalcdocError(
            f"the combinations and corners make more than {bounds.COMPOSED_CASES:,} load cases",
            "Split the supports over several calculations with 'where', or use fewer combinations. "
            "If the values of each Max or Min row act together, write 'envelope: rows'.",
        )


def summed(table: Values, factors: Sequence[Decimal], rows: Positions) -> Values:
    """The factored sums, by component and case. `table` has the values by component and row."""
    terms = table[np.arange(len(table))[:, None], rows] * np.array(factors, float)[:, None, None]
    sums = terms.sum(axis=0)
    return np.where(np.abs(sums) <= _RESIDUE * np.abs(terms).sum(axis=0), 0.0, sums)


def corners_of(
    components: Sequence[LoadComponent],
    table: Values,
    factors: Sequence[Decimal],
    sides: tuple[Positions, Positions],
    known: Sequence[Values],
) -> Corners:
    """Every pairing of the components' extremes, but those that equal one of the `known` sums.

    `sides` are the Max and the Min rows, by term and pair. A term with one row has it in both.
    """
    one, other = (side[:, None, :] for side in sides)
    each = np.arange(len(table))[:, None]
    rising = (table[each, one] - table[each, other]) * np.array(factors, float)[:, None, None]
    high, low = np.where(rising >= 0, one, other), np.where(rising > 0, other, one)
    differs = (rising != 0).any(axis=0)
    require_room(int(np.minimum(2.0 ** differs.sum(axis=0), 1e12).sum()))
    # Corner number k of a pair has its n-th differing component low if bit n of k is set.
    counts = 2 ** differs.sum(axis=0)
    origins = np.repeat(np.arange(len(counts)), counts)
    numbers = np.arange(len(origins)) - np.repeat(counts.cumsum() - counts, counts)
    bits = np.maximum(differs.cumsum(axis=0) - 1, 0)[:, origins]
    is_low = differs[:, origins] & (((numbers >> bits) & 1) == 1)
    rows = np.where(is_low, low[:, :, origins], high[:, :, origins])
    sums = summed(table, factors, rows)
    fresh = np.ones(len(origins), dtype=bool)
    for values in known:
        fresh &= (sums != values[:, origins]).any(axis=0)
    states = (differs[:, origins].astype(int) + is_low)[:, fresh]
    distinct, which = np.unique(states, axis=1, return_inverse=True)
    labels = [_label(components, state) for state in distinct.T.tolist()]
    return Corners(
        rows[:, :, fresh], sums[:, fresh], origins[fresh], [labels[k] for k in which.ravel()]
    )


def _label(components: Sequence[LoadComponent], states: list[int]) -> str:
    """A corner's name, in the table's own signs: (FZ max, MY min).

    A state is 0 for a component without a range, 1 for its high end and 2 for its low end.
    """
    columns = [component.column for component in components]
    words = [
        f"{component.input if columns.count(component.column) > 1 else component.column} "
        + ("max" if (state == 1) == (component.factor > 0) else "min")
        for component, state in zip(components, states, strict=True)
        if state
    ]
    return f"({', '.join(words)})"
