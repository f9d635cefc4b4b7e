"""The choice of a rule's branch: the first whose condition holds, and none after an undefined one.

Two places state the same choice in other terms. `Frame` must pause between conditions to ask for
their operands, and the workbook writes it as nested IFs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Branch, Rule


def branches_taken(
    rule: Rule, holds: Callable[[Expression, Any], Any], among: Any = np.True_
) -> Iterator[tuple[int, Any]]:
    """The position of each branch that is taken `among` some elements, and a mask of where.

    `holds` gets a condition and the mask of the elements that still ask it. It gives 1, 0 or NaN.
    """
    undecided = among
    if rule.when and undecided.any():
        undecided = undecided & (holds(rule.when, undecided) == 1)
    for position, branch in enumerate(rule.branches):
        if not undecided.any():
            return
        outcome = holds(branch.when, undecided) if branch.when else 1
        taken, undecided = undecided & (outcome == 1), undecided & (outcome == 0)
        if taken.any():
            yield position, taken


def branch_taken(rule: Rule, holds: Callable[[Expression], float]) -> Branch | None:
    """The branch that gives a single value, if any does."""
    if rule.when is None and rule.branches[0].when is None:
        return rule.branches[0]
    for position, _ in branches_taken(rule, lambda condition, _: holds(condition)):
        return rule.branches[position]
    return None
