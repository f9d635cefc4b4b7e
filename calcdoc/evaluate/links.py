"""Hands the values of one calculation to another."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula.kinds import Flag, Words
from calcdoc.method.model import Method
from calcdoc.project.composition import Combination
from calcdoc.project.model import Calculation, Given, InputLink, LinkedValues

Records = Mapping[str, CalculationRecord]


def with_linked_values(calculation: Calculation, records: Records) -> Calculation:
    """The whole calculation. `records` must hold those that feed it."""
    if calculation.complete is None:
        return calculation
    values = {
        name: _brought(calculation.method, name, link, records[link.calculation])
        for name, link in calculation.links.items()
    }
    whole = replace(calculation.complete(values), exports=calculation.exports)
    _require_same_combinations(whole, records)
    return whole


def _require_same_combinations(calculation: Calculation, records: Records) -> None:
    """Cases pair by name, and the number of a generated one follows the order of the actions."""
    known: dict[str, Combination] = {}
    for combination in _combinations_behind(calculation, records):
        other = known.setdefault(combination.name, combination)
        if other.factors != combination.factors and (other.expression or combination.expression):
            raise CalcdocError(
                f"linked cases pair by name, but {quoted(other.name)} is {other.text} in one "
                f"calculation and {combination.text} in another",
                "Give both the same 'actions', in the same order, or type the combinations.",
                other.place,
            )


def _combinations_behind(calculation: Calculation, records: Records) -> Iterator[Combination]:
    """Its own, and those of every calculation whose cases reach it."""
    pending, seen = [calculation], {calculation.name}
    while pending:
        own = pending.pop()
        if own.loads.composition:
            yield from own.loads.composition.combinations
        for link in own.links.values():
            source = records[link.calculation]
            if link.calculation not in seen and _brings_cases(link, source):
                seen.add(link.calculation)
                pending.append(source.calculation)


def source_case(link: InputLink, source: CalculationRecord, case_name: str) -> int | None:
    """The case of `source` that a link reads for a case of this name. None if any would do."""
    names = source.calculation.loads.names
    if link.case is not None:
        if link.case not in names:
            cause = f"{link.calculation} has no load case {quoted(link.case)}"
            raise CalcdocError(cause, suggestion(link.case, names[:2000]), link.place)
        return names.index(link.case)
    return names.index(case_name) if _brings_cases(link, source) else None


def _brings_cases(link: InputLink, source: CalculationRecord) -> bool:
    calculation = source.calculation
    varies = link.name in source.varying or link.name in calculation.loads.inputs
    return link.case is None and varies and calculation.case_count > 1


def _brought(method: Method, name: str, link: InputLink, source: CalculationRecord) -> LinkedValues:
    count = source.calculation.case_count
    covered = np.ones(count, dtype=bool)
    for gap in source.gaps:
        covered[gap.cases] = False
    cases = list(range(count))
    if not _brings_cases(link, source):
        picked = source_case(link, source, "")
        cases = [int(covered.argmax()) if picked is None else picked]
    if method.inputs[name].catalogue:
        chosen = source.calculation.inputs.get(link.name)
        if chosen is None:
            raise CalcdocError(f"{link} is not given", "Give it there.", link.place)
        values, typed = np.zeros(len(cases)), [chosen.typed_in(case) for case in cases]
    else:
        values = (
            np.where(covered, source.values[link.name], np.nan)[cases] * float(link.factor) + 0.0
        )
        if isinstance(method.kinds[name], Words):
            words = source.calculation.method.words
            codes = [np.nan if np.isnan(v) else method.word_codes[words[int(v)]] for v in values]
            values = np.array(codes)
        typed = [_text(method, name, value) for value in values.tolist()]
    given = Given(values, typed, "linked", link.place, str(link))
    return LinkedValues(given, source.calculation.loads if len(cases) > 1 else None)


def _text(method: Method, name: str, value: float) -> str:
    if np.isnan(value):
        return "undefined"
    if isinstance(method.kinds[name], Words):
        return method.words[int(value)]
    if isinstance(method.kinds[name], Flag):
        return "yes" if value else "no"
    unit = method.inputs[name].unit
    return f"{unit.from_base(value):.6g} {unit}".strip()
