"""Explains one value: how it was derived, and which inputs it is most sensitive to."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from msgspec.structs import replace

from calcdoc.digits.values import PrintedValues
from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.evaluate.derivation import Derivation, derive, governing_case
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.evaluate.run import Progress, evaluate
from calcdoc.evaluate.sensitivity import Sensitivity, sensitivities
from calcdoc.formula.tree import Number
from calcdoc.method.graph import reachable
from calcdoc.method.outcomes import is_ok
from calcdoc.project.loader import load_project
from calcdoc.project.model import Calculation, Project, Style
from calcdoc.terminal.derivation import DerivationTree, sensitivity_lines
from calcdoc.terminal.text import one_line
from calcdoc.workflows.check import Result


class Explanation:
    """A value in one load case. `str()` gives its derivation and its sensitivities."""

    def __init__(
        self, derivation: Derivation, style: Style, depth: int | None, governs: str
    ) -> None:
        self._derivation, self._depth, self._governs = derivation, depth, governs
        self._record = derivation.record
        self._printed_values = PrintedValues(derivation.record, style)

    @property
    def case(self) -> str:
        return self._record.calculation.loads.names[self._derivation.case]

    @property
    def ok(self) -> bool:
        """Whether no check of the calculation fails, and every case is covered."""
        return is_ok(self._record.verdict)

    @property
    def sensitivities(self) -> dict[str, tuple[float | None, float | None]]:
        """For each input, the largest first: the figure upwards and downwards, or None."""
        return {found.name: (found.up, found.down) for found in self._sensitivities}

    @cached_property
    def _sensitivities(self) -> list[Sensitivity]:
        derived = self._derivation
        if self._why_no_sensitivities():
            return []
        return sensitivities(self._record.calculation, derived.case, derived.subject, derived.steps)

    def _why_no_sensitivities(self) -> str:
        name, case = self._derivation.name, self._derivation.case
        if self._derivation.is_check:
            ratio = self._record.checks[name].utilisations[case]
            if math.isnan(ratio):
                return "has no utilisation"
            return "" if ratio else "is at zero"
        value = self._printed_values.value(case, name)
        if not isinstance(value, Number):
            return "is not a single number here"
        if value.unit.dimension.absolute:
            return "is a temperature, and a per cent of one depends on its scale"
        return "is zero" if not value.value else ""

    def _lines(self) -> Iterator[str]:
        record, case = self._record, self._derivation.case
        governs = f", which governs the check {self._governs}" if self._governs else ""
        verdict = record.verdict_in(case)
        yield f"Calculation {record.calculation.name}, load case {quoted(self.case)}{governs}"
        yield from (f"NOT COVERED: {gap.reason}" for gap in record.gaps if case in gap.cases)
        yield ""
        yield from DerivationTree(self._derivation, self._printed_values, self._depth).lines()
        yield ""
        if self._sensitivities:
            yield from sensitivity_lines(self._derivation, self._sensitivities)
        else:
            why = self._why_no_sensitivities() or "rests on no input"
            yield f"There are no sensitivities: {self._derivation.name} {why}."
        yield ""
        yield f"Verdict: {record.verdict.upper()}; in this case: {verdict.upper()}"

    def __str__(self) -> str:
        return "\n".join(map(one_line, self._lines()))


def explain(
    project: str | Path | Result,
    symbol: str,
    *,
    calculation: str | None = None,
    case: str | None = None,
    depth: int | None = None,
    progress: Progress | None = None,
) -> Explanation:
    """Derive one value down to the inputs.

    `symbol` names a rule, an input or a check. The tree has `depth` levels below it, or all.
    Without `case`, it is the one that governs the worst check which rests on `symbol`.
    """
    if depth is not None and depth < 0:
        raise CalcdocError("the depth is negative", "Give 0 or more.")
    loaded = project._record.project if isinstance(project, Result) else load_project(project)
    chosen = _calculation(loaded, symbol, calculation)
    record = evaluate(_narrowed(loaded, chosen.name), progress=progress).calculations[chosen.name]
    position, governs = (
        governing_case(record, symbol) if case is None else (_case(record, case), "")
    )
    return Explanation(derive(record, symbol, position), loaded.style, depth, governs)


def _narrowed(project: Project, wanted: str) -> Project:
    """The project with just one calculation, and those that feed it."""
    calculations = project.calculations
    feeders = {
        name: tuple(link.calculation for link in calculation.links.values())
        for name, calculation in calculations.items()
    }
    needed = reachable(feeders, [wanted])
    return replace(project, calculations={n: c for n, c in calculations.items() if n in needed})


def _calculation(project: Project, symbol: str, name: str | None) -> Calculation:
    calculations = project.calculations
    if name is not None and name not in calculations:
        raise CalcdocError(f"unknown calculation {quoted(name)}", suggestion(name, calculations))
    among = list(calculations.values()) if name is None else [calculations[name]]
    holders = [c for c in among if symbol in c.method.definitions or symbol in c.method.checks]
    if not holders:
        known = [other for c in among for other in (*c.method.definitions, *c.method.checks)]
        listing = "'calcdoc methods METHOD' lists the inputs, rules and checks."
        raise CalcdocError(f"unknown symbol {quoted(symbol)}", suggestion(symbol, known, listing))
    holders = [c for c in holders if symbol not in c.links] or holders
    if len(holders) > 1:
        raise CalcdocError(
            f"{len(holders)} calculations have {quoted(symbol)}",
            f"Choose one with --calculation: {', '.join(holder.name for holder in holders)}.",
        )
    (holder,) = holders
    if symbol not in holder.method.definitions and (holder.only or symbol in holder.waivers):
        raise CalcdocError(
            f"the project leaves out the check {quoted(symbol)}",
            "Remove 'only' or its waiver, or explain one of the values that it compares.",
        )
    return holder


def _case(record: CalculationRecord, name: str) -> int:
    names = record.calculation.loads.names
    if name not in names:
        raise CalcdocError(f"unknown load case {quoted(name)}", suggestion(name, names[:2000]))
    return names.index(name)
