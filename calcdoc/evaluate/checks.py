"""Judges a check, a limit or a warning in every case."""

from __future__ import annotations

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from calcdoc.evaluate.frames import Frame
from calcdoc.evaluate.record import CheckResult
from calcdoc.evaluate.rows import GoverningRows, governing_rows, sides_of, utilisation_of
from calcdoc.formula.operations import Array, defined_where
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Check, Provision, Requirement
from calcdoc.method.formulas import names_in, totals_in
from calcdoc.method.graph import reachable
from calcdoc.method.outcomes import status_rank

Mask = NDArray[np.bool_]

FAIL = status_rank("fail")
NOT_COVERED = status_rank("not-covered")
PASS = status_rank("pass")
NOT_APPLICABLE = status_rank("not-applicable")


class Judgement(Struct, frozen=True):
    """The outcome of one check, limit or warning in every case.

    `holds` is 1, 0 or NaN where the requirement is not `excluded` by its `when`.
    """

    excluded: Mask
    holds: Array
    rows: GoverningRows | None = None  # of a requirement with an index

    @property
    def broken(self) -> Mask:
        return np.asarray(self.holds == 0)

    @property
    def undefined(self) -> Mask:
        return np.isnan(self.holds) & ~self.excluded


def judge(requirement: Requirement, frame: Frame) -> Judgement:
    if requirement.index:
        governing = governing_rows(requirement, frame)
        return Judgement(governing.excluded, governing.holds, governing)
    applies = frame.evaluate(requirement.when) if requirement.when else np.ones(frame.count)
    holds = np.full(frame.count, np.nan)
    if len(rows := np.flatnonzero(applies == 1)):
        holds[rows] = frame.evaluate(requirement.require, rows)
    return Judgement(applies == 0, holds)


def judge_provision(provision: Provision, frame: Frame) -> Judgement:
    """Where a provision applies, it holds as long as the values that it shows are defined."""
    applies = frame.evaluate(provision.when) if provision.when else np.ones(frame.count)
    holds = np.where(applies == 1, 1.0, np.nan)
    if len(rows := np.flatnonzero(applies == 1)):
        for shown in provision.show:
            holds[rows] = defined_where(holds[rows], frame.evaluate(shown, rows))
    return Judgement(applies == 0, holds)


def conclude(check: Check, judgement: Judgement, uncovered: Mask, frame: Frame) -> CheckResult:
    """A check's status and utilisation in every case. It cannot judge the `uncovered` ones."""
    statuses = np.where(judgement.holds == 1, PASS, FAIL).astype(np.int8)
    statuses[judgement.undefined | uncovered] = NOT_COVERED
    statuses[judgement.excluded] = NOT_APPLICABLE
    utilisations = np.full(frame.count, np.nan)
    rows = np.flatnonzero((statuses == PASS) | (statuses == FAIL))
    if judgement.rows:
        utilisations[rows] = judgement.rows.utilisations[rows]
    elif len(rows) and (sides := sides_of(check, frame)):
        utilisations[rows] = utilisation_of(*(frame.evaluate(side, rows) for side in sides))
    case = _governing(statuses, utilisations, _share(check, frame))
    if judgement.rows:
        return CheckResult(
            statuses, utilisations, case, judgement.rows.numbers, judgement.rows.lowest
        )
    return CheckResult(statuses, utilisations, case)


def never_applies(count: int) -> CheckResult:
    return CheckResult(np.full(count, NOT_APPLICABLE, dtype=np.int8), np.full(count, np.nan), None)


def _share(check: Check, frame: Frame) -> Array | None:
    """Each case's term in the total that the check rests on, if it rests on one."""
    method = frame.program.method
    if not method.totals:
        return None
    behind = reachable(method.graph.reads, names_in([check.require]), frame.program.fixed)
    totals = [*totals_in([check])]
    totals += [total for name, own in method.totals_read.items() if name in behind for total in own]
    taken = [total for total in totals if frame.has(to_text(total))]
    return frame.terms_of(taken[0].name)[0] if taken else None


def _governing(statuses: NDArray[np.int8], utilisations: Array, share: Array | None) -> int | None:
    """By status, utilisation and `share`. A failure without any resistance is the worst."""
    status = statuses.min()
    if status == NOT_APPLICABLE:
        return None
    cases = np.flatnonzero(statuses == status)
    ranks = np.nan_to_num(utilisations[cases], nan=np.inf if status == FAIL else -np.inf)
    cases = cases[ranks == ranks.max()]
    return int(cases[0 if share is None else np.nan_to_num(share[cases], nan=-np.inf).argmax()])
