"""Judges a requirement that has an index, row by row, and finds the row that governs."""

from __future__ import annotations

import numpy as np
from msgspec import Struct

from calcdoc.evaluate.frames import Frame, RowSelection
from calcdoc.formula import tree
from calcdoc.formula.conditions import demand_and_resistance
from calcdoc.formula.operations import Array, apply, are_equal
from calcdoc.method.entries import Requirement
from calcdoc.method.formulas import rewritten
from calcdoc.units import TEMPERATURE

_BROKEN, _UNDEFINED, _MET, _EXCLUDED = range(4)  # from worst to best
_HUGE = np.finfo(float).max


class GoverningRows(Struct, frozen=True):
    """For each load case, the index value that governs, and how the requirement stands there.

    `lowest` is the least utilisation of any row that meets it.
    """

    numbers: Array
    excluded: np.typing.NDArray[np.bool_]
    holds: Array
    utilisations: Array
    lowest: Array


def utilisation_of(demand: Array, resistance: Array) -> Array:
    """Exactly 1 in a tie, and NaN for a resistance of zero or less."""
    demand = np.where(apply(are_equal, demand, resistance) == 1, resistance, demand)
    ratio: Array = apply(np.divide, demand, np.where(resistance > 0, resistance, np.nan))
    return ratio


def sides_of(requirement: Requirement, frame: Frame) -> tuple[tree.Expression, ...]:
    """The demand and the resistance, if they have a ratio. That of temperatures would mislead."""
    sides = demand_and_resistance(requirement.require)
    return sides if sides and frame.program.inference.alike(sides) != TEMPERATURE else ()


def governing_rows(
    requirement: Requirement, frame: Frame, cases: RowSelection = None
) -> GoverningRows:
    index = requirement.index
    every = np.arange(frame.count) if cases is None else cases
    numbers = frame.over(index, tree.Symbol(index), cases)
    applies = frame.over(index, requirement.when or tree.Constant("true"), cases).copy()
    applies[1:][np.isnan(numbers[1:])] = 0  # beyond the last row of a case
    holds, ratios = np.full(numbers.shape, np.nan), np.full(numbers.shape, np.nan)
    if len(asked := np.flatnonzero((applies == 1).any(axis=0))):
        holds[:, asked] = frame.over(index, requirement.require, every[asked])
        if sides := sides_of(requirement, frame):
            ratios[:, asked] = utilisation_of(*(frame.over(index, s, every[asked]) for s in sides))
    holds[applies != 1] = np.nan
    states = np.select(
        [applies == 0, holds == 1, holds == 0], [_EXCLUDED, _MET, _BROKEN], _UNDEFINED
    )
    ranks = np.where(np.isnan(ratios), np.where(states == _BROKEN, np.inf, -_HUGE), ratios)
    chosen = np.where(states == states.min(axis=0), ranks, -np.inf).argmax(axis=0)
    at = (chosen, np.arange(len(every)))
    lowest = np.fmin.reduce(np.where(states == _MET, ratios, np.nan), axis=0)
    return GoverningRows(numbers[at], states[at] == _EXCLUDED, holds[at], ratios[at], lowest)


def in_governing_row(requirement: Requirement, frame: Frame, case: int) -> Requirement:
    """The requirement as it reads for the index value that governs in `case`."""
    if not requirement.index:
        return requirement
    number = governing_rows(requirement, frame, np.array([case])).numbers[0]
    row = 1 if np.isnan(number) else int(number)
    return rewritten(requirement, lambda node: tree.at_row(node, requirement.index, row))
