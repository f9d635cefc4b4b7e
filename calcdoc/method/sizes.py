"""Refuses formulas that would take too long, or nest too deeply, to evaluate."""

from __future__ import annotations

from collections.abc import Iterable

from calcdoc import bounds
from calcdoc.errors import Problems
from calcdoc.formula import roles, tree
from calcdoc.method.entries import Entry, Function
from calcdoc.method.formulas import formulas


def check_sizes(entries: Iterable[Entry], problems: Problems) -> None:
    """Report each entry that is too large. `entries` list each function before all that call it."""
    measured: dict[str, tuple[int, int, int]] = {}

    def measure(node: tree.Expression) -> tuple[int, int, int]:
        """The number of operations, their depth, and the depth of integrals and sums."""
        if not node.children():
            return 1, 1, 0
        parts = [*map(measure, node.children())]
        if type(node) is tree.Call and node.name in measured:
            parts.append(measured[node.name])
        size, depth, loops = _together(parts)
        return size + 1, depth + 1, loops + roles.is_loop(node)

    for entry in entries:
        name = entry.name
        size, depth, loops = _together([measure(formula) for formula in formulas(entry)])
        if size > bounds.FORMULA_OPERATIONS or depth > bounds.EXPANDED_DEPTH:
            cause = f"{name}: the formula is too large or too deep, with its functions written out"
            problems.add(cause, "Split it into several rules.", entry.place)
        elif loops > bounds.INTEGRAL_DEPTH:
            cause = f"{name}: integrals and sums are nested more than {bounds.INTEGRAL_DEPTH} deep"
            problems.add(cause, "Give an inner one a rule of its own.", entry.place)
        elif isinstance(entry, Function):
            measured[name] = (size, depth, loops)


def _together(parts: list[tuple[int, int, int]]) -> tuple[int, int, int]:
    if not parts:
        return 0, 0, 0
    sizes, depths, loops = zip(*parts, strict=True)
    return sum(sizes), max(depths), max(loops)
