"""Bracketed roots for many rows at once, by Chandrupatla's method.

SciPy's elementwise solver takes about a millisecond to set up each call, which four nested
searches cannot afford. Each row's iterates here depend on that row alone.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcdoc import bounds
from calcdoc.formula.operations import Array, defined_where

Rows = NDArray[np.intp]
Sides = Callable[[Array], tuple[Array, Array]]
# Given some rows, which may repeat, both sides of their equation as a function of the unknown.
Equation = Callable[[Rows], Sides]

_TOLERANCE = 1e-12  # of the root
_FLOOR = 1e-15  # of the bracket, for a root at or near zero
_COARSEST = 1e-9  # the floor, in base units, of a bracket that stands for infinity
_EQUAL = 1e-13  # two sides that differ by this share of their size are equal
_BISECTING = 16  # a search this long may have closed in on a jump or a pole
_PROBE = 1e-6  # of the bracket
_NEAR = 1e-2  # the probe's most, as a share of the root or of one base unit
_FIRST_STEP = 0.05  # the first trial lies on the chord, but this share of the bracket from its ends
_ZOOMS = 6
# Between samples, a curve is taken to fall by less than this many times its rise to the next one.
_REACH = 10


def solve(equation: Equation, low: Array, high: Array, scan: int) -> Array:
    """The root in each row, or NaN."""
    sides = equation(np.arange(len(low)))
    if scan:
        return _search(equation, sides, *_first_change(equation, low, high, scan))
    return _search(equation, sides, low, high, _residual(sides, low), _residual(sides, high))


def is_zero(root: float, low: float, high: float) -> bool:
    """Whether a search over this bracket cannot tell `root` from zero."""
    return abs(root) <= 10 * min(_FLOOR * (abs(low) + abs(high)), _COARSEST)


def _residual(sides: Sides, x: Array) -> Array:
    """Left minus right, with mere rounding taken as zero, so that an end can be the root."""
    left, right = sides(x)
    residual: Array = defined_where(left - right, x)
    residual[np.abs(residual) <= _EQUAL * np.abs(left)] = 0
    return residual


def _first_change(
    equation: Equation, low: Array, high: Array, steps: int
) -> tuple[Array, Array, Array, Array]:
    """The first step of a scan over which the sign changes, and the residual at its ends."""
    found = np.full((4, len(low)), np.nan)
    rows = np.arange(len(low))
    for _ in range(_ZOOMS):
        x = low + (high - low) * np.linspace(0, 1, steps + 1)[:, None]
        f = _residual(equation(np.tile(rows, steps + 1)), x.ravel()).reshape(x.shape)
        # An undefined point ends the scan too, since it may hide the first root.
        ends = ~(np.sign(f[:-1]) * np.sign(f[1:]) > 0)
        columns, first, ended = np.arange(len(rows)), ends.argmax(axis=0), ends.any(axis=0)
        for position, (array, offset) in enumerate(((x, 0), (x, 1), (f, 0), (f, 1))):
            found[position, rows[ended]] = array[first + offset, columns][ended]
        # Two roots can lie within one step; they would be next to the point that came nearest.
        nearest = np.abs(f).argmin(axis=0)
        low = x[np.maximum(nearest - 1, 0), columns]
        high = x[np.minimum(nearest + 1, steps), columns]
        distance = np.abs(f[nearest, columns])
        rise = (
            np.abs(f[np.clip([nearest - 1, nearest + 1], 0, steps), columns]).max(axis=0) - distance
        )
        hopeful = ~ended & (distance < _REACH * rise)
        rows, low, high = rows[hopeful], low[hopeful], high[hopeful]
        if not len(rows):
            break
    return found[0], found[1], found[2], found[3]


def _search(equation: Equation, sides: Sides, x1: Array, x2: Array, f1: Array, f2: Array) -> Array:
    root = np.where(f1 == 0, x1, np.where((f2 == 0) & ~np.isnan(f1), x2, np.nan))
    going = np.sign(f1) * np.sign(f2) < 0
    if not going.any():
        return root
    ends = (np.minimum(x1, x2), np.maximum(x1, x2))
    floor = np.minimum(_FLOOR * (ends[1] - ends[0]), _COARSEST)
    rows: Rows = np.arange(len(root))
    leap = np.zeros(len(root))  # of the residual across the final bracket, after a long search
    x1 = np.where(going, x1, np.nan)
    t: Array = np.clip(f1 / np.where(going, f1 - f2, np.nan), _FIRST_STEP, 1 - _FIRST_STEP)
    left = np.count_nonzero(going)
    for step in range(bounds.SOLVER_STEPS):
        if left <= len(rows) // 2:
            x1, x2, f1, f2, t, floor = (array[going] for array in (x1, x2, f1, f2, t, floor))
            rows, going = rows[going], going[going]
            sides = equation(rows)
        x = x1 + t * (x2 - x1)
        f = np.subtract(*sides(x))
        x1, x2, f1, f2, t, open_ = _advance(x, f, x1, x2, f1, f2, floor)
        if (still := np.count_nonzero(open_)) < left:
            ended = going & ~open_
            root[rows[ended]] = defined_where(np.where(np.abs(f1) <= np.abs(f2), x1, x2), f1)[ended]
            if step >= _BISECTING:
                leap[rows[ended]] = np.where(f1 == 0, 0, np.abs(f1 - f2))[ended]
            going, left, x1 = open_, still, np.where(open_, x1, np.nan)
            if not left:
                break
    _drop_jumps(equation, root, leap, ends)
    return root


def _advance(*state: Array) -> tuple[Any, ...]:
    """One step's bookkeeping. A single row goes through it as scalars, which is much faster."""
    with np.errstate(all="ignore"):
        if len(state[2]) > 1:
            return _step(np.where, *state)
        numbers = _step(lambda test, a, b: a if test else b, *(array[0] for array in state))
    return tuple(np.array([number]) for number in numbers)


def _step(pick: Callable[..., Any], *state: Any) -> tuple[Any, ...]:
    """The new bracket, the share of it at which to try next, and whether to go on."""
    x, f, x1, x2, f1, f2, floor = state
    same = (f > 0) == (f1 > 0)
    x3, f3 = pick(same, x1, x2), pick(same, f1, f2)
    x2, f2 = pick(same, x2, x1), pick(same, f2, f1)
    width, across, span = x2 - x, f2 - f, f2 - f3
    least = (_TOLERANCE * abs(x) + floor) / abs(width)
    xi, phi = width / (x2 - x3), across / span
    rest = 1 - phi
    smooth = (phi * phi < xi) & (rest * rest < 1 - xi)
    t = pick(smooth, f / span * (f3 / across - (x3 - x) / width * f2 / (f3 - f)), 0.5)
    t = pick(t < least, least, pick(t > 1 - least, 1 - least, t))
    return x, x2, f, f2, t, (least < 0.5) & (abs(f) > 0)


def _drop_jumps(equation: Equation, root: Array, leap: Array, ends: tuple[Array, Array]) -> None:
    """At a true root the residual changes far less across the final bracket than a wider one."""
    rows = np.flatnonzero(leap > 0)
    if len(rows):
        sides, low, high = equation(rows), ends[0][rows], ends[1][rows]
        size = np.abs(root[rows])
        reach = np.minimum(_PROBE * (high - low), _NEAR * np.maximum(size, 1))
        reach += 1000 * _TOLERANCE * size
        below = _residual(sides, np.maximum(root[rows] - reach, low))
        above = _residual(sides, np.minimum(root[rows] + reach, high))
        root[rows[~(leap[rows] <= 0.1 * np.abs(above - below))]] = np.nan
