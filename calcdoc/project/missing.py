"""Inputs that a calculation needs and lacks."""

from __future__ import annotations

from collections.abc import Collection, Container

from calcdoc.errors import Problems
from calcdoc.method.entries import Definition, Function, Rule
from calcdoc.method.formulas import formulas, names_in, tested_for_a_value
from calcdoc.method.graph import reachable, reads_of
from calcdoc.project.model import Calculation


def report_missing(calculation: Calculation, names: Container[str], problems: Problems) -> None:
    excused = _excused(calculation)
    for name, entry in calculation.method.inputs.items():
        if name in names and not entry.optional and name not in excused:
            shape = " or ".join(entry.choices) or (
                "yes or no" if entry.flag else f"... {entry.unit}"
            )
            shape = f"[{shape.strip()}, ...]" if entry.index else shape
            where = "" if entry.index else ", or as a column of the loads"
            title = "" if entry.title == name else f" ({entry.title})"
            remedy = f"Add '{name}: {shape.strip()}' under 'inputs'{where}."
            for key, chooser in calculation.method.inputs.items():
                if name in chooser.fills and key not in calculation.inputs:
                    remedy += f" A catalogue name under '{key}' fills it too."
            problems.add(f"the input {name}{title} is missing", remedy, calculation.place)


def _excused(calculation: Calculation) -> set[str]:
    """What a waived check or an overridden rule reads, and no result does.

    A project may leave these out, so it still opens when its method gains a check that reads them.
    They are then undefined, and a case that needs one is not covered.
    """
    method, fixed = calculation.method, calculation.overrides
    if not calculation.waivers and not fixed:
        return set()
    reads = method.graph.reads
    waived = (f for name in calculation.waivers for f in formulas(method.checks[name]))
    set_aside = reachable(reads, [*names_in(waived), *fixed])
    results = [*(calculation.only or method.results), *calculation.exports]
    # `defined` would take the lack of an input for an answer, and the case could pass.
    asked = tested_for_a_value(method.entries)
    return set_aside - reachable(reads, [*results, *asked], stop=fixed)


def surely_missing(calculation: Calculation, mentioned: Collection[str]) -> set[str]:
    """What is needed whichever branches are taken, and is not among the `mentioned` names.

    Evaluation finds all that is missing, but a file with other faults never gets that far.
    """
    method = calculation.method
    wanted = list(calculation.only)
    if not wanted:
        checks = [c for name, c in method.checks.items() if name not in calculation.waivers]
        requirements = (*checks, *method.limits.values(), *method.warnings.values())
        wanted = [*method.results, *names_in(next(formulas(entry)) for entry in requirements)]
        for provision in method.provided.values():
            wanted += names_in([provision.when] if provision.when else provision.show)
    given = {*mentioned, *calculation.inputs, *calculation.columns}
    for name, index in method.lists.items():
        if index.rows in mentioned:  # its rows, which may be at fault, can hold any of them
            given.update(n for n, entry in method.inputs.items() if entry.index == name)
    given.update(name for key in given & method.inputs.keys() for name in method.inputs[key].fills)
    reads = {name: _always_read(entry) for name, entry in method.definitions.items()}
    return reachable(reads, wanted, stop=given) - given


def _always_read(entry: Definition) -> tuple[str, ...]:
    if isinstance(entry, Rule) and not isinstance(entry, Function) and not entry.index:
        condition = entry.when or entry.branches[0].when
        if condition:
            return names_in([condition])
    return reads_of(entry)
