"""Carries an override over to the copies that variants made of its rule.

A check that reads such a copy would otherwise pass on the formula that the user meant to replace.
"""

from __future__ import annotations

import numpy as np
from msgspec.structs import replace

from calcdoc.errors import Problems
from calcdoc.evaluate.frames import frame_of
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula.operations import are_equal
from calcdoc.formula.tree import Symbol
from calcdoc.method.entries import Rule
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.graph import reachable
from calcdoc.project.model import Calculation, Given


def carried_overrides(record: CalculationRecord) -> dict[str, Given]:
    """The overrides to add. Where a variant that a verdict rests on differs, both must be given."""
    calculation = record.calculation
    overrides, definitions = calculation.overrides, calculation.method.definitions
    carried, problems = {}, Problems()
    for name in record.values if overrides and not calculation.only else ():
        copy = original = definitions[name]
        while isinstance(original, Rule) and original.variant_of and original.name not in overrides:
            original = definitions.get(original.variant_of, replace(original, variant_of=""))
        if original is copy or original.name not in overrides:
            continue
        given = overrides[original.name]
        if _are_alike(record, original.name, name):
            source = f"As {original.name}, whose formula gives the same value. {given.source}"
            carried[name] = replace(given, source=source.strip())
        elif name in _behind_verdict(calculation):
            problems.add(
                f"{original.name} is overridden, but its variant {name} ({copy.title}) is not",
                f"The two differ by their formulas. Give '{name}' under 'overrides' too.",
                given.place,
            )
    problems.raise_any()
    return carried


def _behind_verdict(calculation: Calculation) -> set[str]:
    method = calculation.method
    read = names_in(formula for entry in method.requirements for formula in formulas(entry))
    return reachable(method.graph.reads, read, stop=calculation.overrides)


def _are_alike(record: CalculationRecord, original: str, copy: str) -> bool:
    """Whether the two formulas agree in every case that needs the copy."""
    others = {n: given for n, given in record.calculation.overrides.items() if n != original}
    frame = frame_of(replace(record.calculation, overrides=others))
    needed = np.flatnonzero(~np.isnan(np.broadcast_to(record.values[copy], frame.count)))
    if not len(needed):
        return False
    return bool(are_equal(*(frame.evaluate(Symbol(n), needed) for n in (original, copy))).all())
