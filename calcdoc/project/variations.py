"""The inputs that `size` varies: which calculations each name reaches, and that it takes effect."""

from __future__ import annotations

from collections.abc import Iterable

from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.project.lists import list_keys
from calcdoc.project.model import Calculation, Project
from calcdoc.project.values import require_input

Target = tuple[str, str]  # a calculation, and one of its inputs


def targets_of(project: Project, keys: Iterable[str]) -> dict[str, list[Target]]:
    """The inputs that each key varies: CALCULATION.INPUT, or INPUT in all that have it."""
    targets = {key: _targets(project, key) for key in keys}
    owners: dict[Target, str] = {}
    for key, found in targets.items():
        for target in found:
            if owners.setdefault(target, key) != key:
                cause = f"{quoted(owners[target])} and {quoted(key)} vary the same input"
                raise CalcdocError(cause, "Keep one, or name the calculation in both.")
    for calculation, name in owners:
        varied = {other for of, other in owners if of == calculation}
        _require_effect(project.calculations[calculation], name, varied)
    return targets


def _targets(project: Project, key: str) -> list[Target]:
    calculations = project.calculations
    prefix, dot, name = key.rpartition(".")
    if dot and prefix not in calculations:
        cause = f"unknown calculation {quoted(prefix)}"
        raise CalcdocError(cause, suggestion(prefix, calculations))
    among = [calculations[prefix]] if dot else list(calculations.values())
    if any(name in list_keys(one.method) for one in among):
        cause = f"{quoted(name)} is a list, and only single values are varied"
        raise CalcdocError(cause, "Let a single input scale the list, and vary that.")
    found = [(one.name, name) for one in among if name in one.method.inputs]
    if not found:  # require_input then raises, and says whether the name is unknown or derived
        methods = [one.method for one in among]
        require_input(next((m for m in methods if name in m.definitions), methods[0]), name)
    return found


def _require_effect(calculation: Calculation, name: str, varied: set[str]) -> None:
    require_input(calculation.method, name)
    if link := calculation.links.get(name):
        raise CalcdocError(
            f"{name} comes from {link}", "Vary an input of that calculation.", link.place
        )
    if given := calculation.loads.inputs.get(name):
        raise CalcdocError(
            f"the load cases give {name}, and would override each value that is tried",
            "Take it out of the load cases, or vary another input.",
            given.place,
        )
    fixed = [
        filled
        for filled in calculation.method.inputs[name].fills
        if filled not in varied and filled in calculation.inputs
        if calculation.inputs[filled].origin in ("typed", "loads")
    ]
    if fixed:
        first = calculation.inputs[fixed[0]]
        raise CalcdocError(
            f"the project gives {', '.join(fixed)} itself, which would not follow {name}",
            f"Remove {'it' if len(fixed) == 1 else 'them'}, so that the catalogue decides. "
            f"To keep one, vary it too: --vary '{fixed[0]}={first.typed[0]}'.",
            first.place,
        )
