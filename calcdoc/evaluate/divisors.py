"""The cases in which a negative divisor reaches a check. See `method.divisors`."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from calcdoc.evaluate.checks import Mask
from calcdoc.evaluate.frames import Frame
from calcdoc.formula.tree import Expression
from calcdoc.method.divisors import DivisorMap, Way
from calcdoc.method.entries import Check

NegativeDivisors = dict[Expression, Mask]  # each divisor that is negative, and the cases


def negative_divisors(checks: Iterable[Check], frame: Frame) -> dict[str, NegativeDivisors]:
    """Those of each check. The checks must have been judged, as nothing more is computed."""
    program = frame.program
    ways = DivisorMap(program.method, program.inference, checks, program.fixed)
    of_rules: dict[str, NegativeDivisors] = {}

    everywhere = np.ones(frame.count, dtype=bool)

    @lru_cache(maxsize=64)  # many rules divide by the same value
    def where(condition: Expression) -> Mask:
        return np.asarray(frame.known(condition) == 1)

    def where_open(way: Way) -> Mask:
        is_open = everywhere
        for condition in way.conditions:
            is_open = is_open & where(condition)
            if not is_open.any():
                break
        return is_open

    def along(several: list[Way]) -> NegativeDivisors:
        found: NegativeDivisors = {}
        for way in several:
            ahead = {way.divisor: everywhere} if way.divisor else of_rules[way.name]
            is_open = where_open(way) if ahead else everywhere
            for divisor, cases in ahead.items():
                if (reached := cases & is_open).any():
                    found[divisor] = found.get(divisor, reached) | reached
        return found

    for name, several in ways.rules.items():
        of_rules[name] = along(several)
    return {name: along(several) for name, several in ways.checks.items()}
