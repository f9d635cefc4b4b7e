"""SciPy's searches, set to the tasks that a rule file gives ours."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise

import numpy as np

from calcdoc.formula.operations import Array

Curve = Callable[[Array], Array]

AGREEMENT = 1e-6

_STEPS = 4099  # a prime, so that the samples are not those of our own search
_PEAKS = 8
_ACCURACY = 1e-11
_NEAR_ZERO = 1e-10  # of the bracket, or of 10,000 base units if it is wider
_ROUNDING = 1e-12  # a residual of this share of the largest one seen is zero
_AT_A_ROOT = 1e-7  # a larger share is left at a jump or a pole


def root_by_scipy(residual: Curve, low: float, high: float, scan: int) -> float:
    """The root by Brent's method, or NaN. With `scan` steps, it is the first from `low`."""
    from scipy.optimize import brentq, minimize_scalar

    @cache
    def at(x: float) -> float:
        if math.isnan(value := float(residual(np.array([x]))[0])):
            raise FloatingPointError
        return value

    places = np.linspace(low, high, max(scan, 1) + 1)
    values = residual(places)
    largest = np.nan_to_num(np.abs(values)).max()
    changes = np.flatnonzero(~(np.sign(values[:-1]) * np.sign(values[1:]) > 0))
    try:
        if len(changes):
            ends = places[changes[0]], places[changes[0] + 1]
            if values[changes[0]] == 0:
                return float(ends[0])
        else:
            nearest = int(np.abs(values).argmin())
            if abs(values[nearest]) <= _ROUNDING * largest:
                return float(places[nearest])
            if not scan:
                return math.nan
            # Two roots may lie within one step, beside the point that came nearest.
            around, side = places[max(nearest - 1, 0) : nearest + 2], np.sign(values[nearest])
            options = {"xatol": 1e-8 * abs(high - low)}
            bounds = (around.min(), around.max())
            dip = minimize_scalar(lambda x: side * at(x), bounds=bounds, options=options)
            if dip.fun > 0:
                return math.nan
            ends = around[0], dip.x
        floor = _floor(low, high) / 1000
        root = float(brentq(at, *ends, xtol=floor, rtol=_ACCURACY, maxiter=500))
        return root if abs(at(root)) <= _AT_A_ROOT * largest else math.nan
    except (FloatingPointError, ValueError, RuntimeError):
        return math.nan


def roots_agree(residual: Curve, ours: float, theirs: float, low: float, high: float) -> bool:
    """Whether they are the same root, or both lie on a stretch over which the equation holds."""
    if math.isnan(ours) or math.isnan(theirs):
        return math.isnan(ours) and math.isnan(theirs)
    if abs(ours - theirs) <= AGREEMENT * abs(theirs) + _floor(low, high):
        return True
    between = np.abs(residual(np.linspace(ours, theirs, 8)))
    return bool(between.max() <= _ROUNDING * np.abs(residual(np.array([low, high]))).min())


def _floor(low: float, high: float) -> float:
    return _NEAR_ZERO * min(abs(high - low), 1e4)


def largest_by_scipy(curve: Curve, points: Sequence[float]) -> tuple[float, float, float]:
    """The largest value from the first point to the last, its place, and the curve's size."""
    from scipy.optimize import minimize_scalar

    ends = np.unique(np.clip(points, min(points[0], points[-1]), max(points[0], points[-1])))
    pieces = [np.linspace(a, b, _STEPS + 1) for a, b in pairwise(ends)]
    x = np.unique(np.concatenate([ends, *pieces]))
    if np.isnan(y := curve(x)).any():
        return math.nan, math.nan, math.nan
    around = np.pad(y, 1, mode="edge")
    peaks = np.flatnonzero((y >= around[:-2]) & (y >= around[2:]))
    best = float(y.max()), float(x[y.argmax()])
    size = float(np.abs(y).max())
    if len(x) == 1:
        return *best, size
    highest_first = peaks[np.argsort(-y[peaks], kind="stable")]
    for peak in highest_first[:_PEAKS].tolist():
        # The search counts from the sample, since its accuracy is a share of the unknown's size.
        low, high = x[max(peak - 1, 0)] - x[peak], x[min(peak + 1, len(x) - 1)] - x[peak]
        found = minimize_scalar(
            lambda step, start: -curve(np.array([start + step]))[0],
            bounds=(low, high),
            args=(x[peak],),
            options={"xatol": 1e-9 * (high - low)},
        )
        if -found.fun > best[0]:
            best = float(-found.fun), float(x[peak] + found.x)
    return *best, size
