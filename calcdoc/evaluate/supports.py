"""The outcome at each support of a calculation."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from msgspec import Struct

from calcdoc.errors import first_few
from calcdoc.evaluate.checks import FAIL, NOT_APPLICABLE, PASS
from calcdoc.evaluate.record import CalculationRecord, CheckResult, Gap
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.outcomes import VERDICTS, Status, Verdict, verdict_rank
from calcdoc.project.model import Calculation


class SupportResult(Struct, frozen=True):
    """A support's verdict, and its worst check in its worst case. `check` is None without any."""

    name: str
    verdict: Verdict
    case: int
    check: str | None = None
    status: Status = "not-applicable"
    utilisation: float | None = None


def unreached_gaps(calculation: Calculation, checks: Mapping[str, CheckResult]) -> tuple[Gap, ...]:
    """The supports at which no case reaches an essential check, though it is reached at others."""
    names, supports, gaps = calculation.loads.supports, calculation.groups.supports, []
    for name, result in checks.items() if names else ():
        check = calculation.method.checks[name]
        if not check.essential or result.case is None:
            continue
        reached = supports[result.statuses != NOT_APPLICABLE]
        if len(cases := np.flatnonzero(~np.isin(supports, reached))):
            lacking = [names[support] for support in np.unique(supports[cases])]
            reason = (
                f"{check.title or name}: no load case reaches this essential check at "
                f"support{'s' if lacking[1:] else ''} {first_few(lacking)}."
            )
            gaps.append(Gap("unreached", name, reason, cases))
    return tuple(gaps)


def support_results(record: CalculationRecord) -> list[SupportResult]:
    """The worst first. Detailing, or a check that no load changes, governs only by not passing."""
    names, supports = record.calculation.loads.supports, record.calculation.groups.supports
    if not names:
        return []
    checks, ranks, ratios = _worst_checks(record)
    # A case that no check applies to does not undo the checks of the others.
    unchecked = record.case_verdicts == verdict_rank("unchecked")
    order = np.lexsort((-ratios, ranks, record.case_verdicts, unchecked))
    _, firsts = np.unique(supports[order], return_index=True)
    check_names, found = list(record.checks), []
    for case in order[np.sort(firsts)].tolist():
        rank = int(record.case_verdicts[case])
        if record.unreached:
            rank = min(rank, verdict_rank("not-covered"))
        name, verdict = names[supports[case]], VERDICTS[rank]
        if ranks[case] == NOT_APPLICABLE:
            found.append(SupportResult(name, verdict, case))
            continue
        check = check_names[checks[case]]
        result = record.checks[check]
        ratio = None if np.isnan(result.utilisations[case]) else float(result.utilisations[case])
        found.append(SupportResult(name, verdict, case, check, result.status_in(case), ratio))
    return found


def _worst_checks(record: CalculationRecord) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each case: the position of its worst check, the rank of that status, and its ratio."""
    count, method = record.calculation.case_count, record.calculation.method
    checks = np.zeros(count, dtype=np.intp)
    ranks, ratios = np.full(count, NOT_APPLICABLE), np.full(count, -np.inf)
    for position, (name, result) in enumerate(record.checks.items()):
        failed = result.statuses == FAIL
        own = np.where(
            np.isnan(result.utilisations), np.where(failed, np.inf, -np.inf), result.utilisations
        )
        if record.varying and record.varying.isdisjoint(names_in(formulas(method.checks[name]))):
            own = np.where(result.statuses == PASS, -np.inf, own)
        worse = (result.statuses < ranks) | ((result.statuses == ranks) & (own > ratios))
        if method.checks[name].detailing:
            worse &= result.statuses != PASS
        checks[worse], ranks[worse], ratios[worse] = position, result.statuses[worse], own[worse]
    return checks, ranks, ratios
