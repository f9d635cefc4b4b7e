"""One value of a record, as a program wants it."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np

from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.evaluate.frames import Frame, frame_of
from calcdoc.evaluate.kernels import in_rows
from calcdoc.evaluate.record import CalculationRecord, Record
from calcdoc.formula.kinds import FLAG, Words
from calcdoc.formula.operations import Array, strictly
from calcdoc.method.entries import Function, Input, Rule
from calcdoc.units.pint_quantities import as_pint


class ValueFinder:
    """The source of a record's values. One that no check has needed is computed on demand."""

    def __init__(self, record: Record, registry: Any) -> None:
        self._record = record
        self._registry = registry
        self._frames: dict[str, Frame] = {}
        self._cases: dict[str, dict[str, int]] = {}

    def value(self, name: str, case: str | None, calculation: str | None) -> Any:
        records = self._record.calculations
        record = records[_chosen("calculation", calculation, records)]
        method, own = record.calculation.method, record.calculation
        entry = method.definitions.get(name)
        if not isinstance(entry, Input | Rule) or isinstance(entry, Function):
            known = [n for n, d in method.definitions.items() if type(d) in (Input, Rule)]
            remedy = suggestion(str(name), known, f"calcdoc.describe({method.name!r}) lists them.")
            if name in method.checks:
                remedy = "It is a check. Its status and utilisation are in the results."
            raise CalcdocError(f"name: {quoted(str(name))} is no input or rule", remedy)
        if own.name not in self._cases:
            self._cases[own.name] = {label: row for row, label in enumerate(own.loads.names)}
        cases, row = self._cases[own.name], 0
        if case is not None or name in record.varying:
            row = cases[_chosen("case", case, cases)]
        if isinstance(entry, Input) and entry.catalogue and name in own.inputs:
            return own.inputs[name].typed_in(row)
        values = self._values(record, name, row)
        if entry.index:
            values = values[~np.isnan(self._values(record, entry.index, row))]
        if np.isnan(values).any() or not values.size:
            where = f" in the case {quoted(own.loads.names[row])}" if len(cases) > 1 else ""
            raise CalcdocError(
                f"{name} has no value{where}",
                "It is undefined, does not apply, or needs an input that is not given.",
            )
        kind = method.kinds[name]
        if isinstance(kind, Words):
            return np.array(method.words)[values.astype(int)].tolist()
        if kind == FLAG:
            return (values == 1).tolist()
        return as_pint(values if entry.index else float(values), entry.unit, self._registry)

    def _values(self, record: CalculationRecord, name: str, row: int) -> Array:
        rows, key = np.array([row]), record.calculation.name
        if name in record.values:
            known = in_rows(record.values[name], rows)
            if not np.isnan(known).any():
                return known[..., 0]
        if key not in self._frames:
            self._frames[key] = frame_of(record.calculation)
        with strictly():
            self._frames[key].demand([name], rows)
        return in_rows(self._frames[key].values[name], rows)[..., 0]


def _chosen(argument: str, name: str | None, known: Collection[str]) -> str:
    if name is None and len(known) == 1:
        return next(iter(known))
    if name is None:
        raise CalcdocError(
            f"{argument}: there are {len(known)}, so name one", suggestion("", known)
        )
    if str(name) not in known:
        raise CalcdocError(
            f"{argument}: there is no {quoted(str(name))}", suggestion(str(name), known)
        )
    return str(name)
