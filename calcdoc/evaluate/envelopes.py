"""Tries the corners of Max and Min rows, where the project does not say whether they can occur."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from msgspec.structs import replace
from numpy.typing import NDArray

from calcdoc.errors import CalcdocError
from calcdoc.evaluate.record import CalculationRecord, Gap
from calcdoc.method.outcomes import status_rank, verdict_rank
from calcdoc.project.composition import LazyTexts, UntriedCorners
from calcdoc.project.model import Calculation, CaseGroups, Given, Loads

_REMEDY = (
    "Under 'loads', write 'envelope: corners' to judge every such pairing, "
    "or 'envelope: rows' if the values of each row act together."
)


def envelope_gaps(
    calculation: Calculation,
    verdicts: NDArray[np.int8],
    evaluate: Callable[[Calculation], CalculationRecord],
) -> tuple[Gap, ...]:
    """The Max and Min rows that pass, though one of their corners does not."""
    corners = calculation.loads.untried
    if corners is None or calculation.only:
        return ()
    uncovered = verdict_rank("not-covered")
    open_ = ~np.isin(corners.corner_families, corners.families[verdicts <= uncovered])
    if not open_.any():
        return ()
    try:
        record = evaluate(_with_corners(calculation, corners))
    except CalcdocError as error:  # a corner takes a branch that needs a further input
        bad, told = open_, f"their corners cannot be judged: {error.problems[0].cause}"
    else:
        bad = open_ & (record.case_verdicts[len(verdicts) :] <= uncovered)
        if not bad.any():
            return ()
        told = _worst(record, np.flatnonzero(bad) + len(verdicts))
    cases = np.flatnonzero(np.isin(corners.families, corners.corner_families[bad]))
    reason = (
        f"Max and Min rows pass, but their extremes need not act together, and {told}. {_REMEDY}"
    )
    return (Gap("envelope", "envelope", reason, cases),)


def _with_corners(calculation: Calculation, corners: UntriedCorners) -> Calculation:
    """The corners follow the cases, so that each `total` has all its terms."""
    count, groups = calculation.case_count, calculation.groups
    like = np.concatenate([np.arange(count), corners.parents])

    def extended(name: str, given: Given) -> Given:
        if name in corners.values:
            values = np.concatenate([given.values, corners.values[name]])
        elif given.values.shape[-1] == count > 1:
            values = given.values[..., like]
        else:
            return given
        return replace(
            given, values=values, typed=LazyTexts(len(like), lambda k: given.typed_in(like[k]))
        )

    inputs = {name: extended(name, given) for name, given in calculation.inputs.items()}
    loads = Loads(
        [*calculation.loads.names, *corners.names],
        {name: inputs[name] for name in calculation.loads.inputs},
        groups=CaseGroups(groups.supports[like], groups.terms[like]),
    )
    return replace(calculation, inputs=inputs, loads=loads)


def _worst(record: CalculationRecord, cases: NDArray[np.intp]) -> str:
    names, failures = record.calculation.loads.names, []
    for name, result in record.checks.items():
        if len(failed := cases[result.statuses[cases] == status_rank("fail")]):
            ratios = np.nan_to_num(result.utilisations[failed], nan=0.0)
            failures.append((float(ratios.max()), int(failed[ratios.argmax()]), name))
    if not failures:
        return f"the method does not cover the corner {names[cases[0]]}"
    ratio, case, name = max(failures)
    at = f" at {max(ratio, 1.001):.3f}" if ratio > 1 else ""
    return f"the corner {names[case]} fails the check {name}{at}"
