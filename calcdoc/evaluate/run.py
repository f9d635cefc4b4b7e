"""Evaluates a project, once, into its record."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping

import numpy as np
from msgspec import Struct, field
from msgspec.structs import replace
from numpy.typing import NDArray

from calcdoc.errors import CalcdocError, Problems
from calcdoc.evaluate.checks import (
    FAIL,
    PASS,
    Judgement,
    Mask,
    conclude,
    judge,
    judge_provision,
    never_applies,
)
from calcdoc.evaluate.divisors import negative_divisors
from calcdoc.evaluate.envelopes import envelope_gaps
from calcdoc.evaluate.fingerprint import fingerprint
from calcdoc.evaluate.frames import frame_of
from calcdoc.evaluate.gaps import find_gaps, negative_gap
from calcdoc.evaluate.links import source_case, with_linked_values
from calcdoc.evaluate.notices import notices_of
from calcdoc.evaluate.overrides import carried_overrides
from calcdoc.evaluate.record import (
    CalculationRecord,
    Cases,
    CheckResult,
    Demand,
    Finding,
    Gap,
    Record,
)
from calcdoc.evaluate.supports import unreached_gaps
from calcdoc.evaluate.traces import CaseTrace
from calcdoc.evaluate.tracing import Tracer
from calcdoc.formula import tree
from calcdoc.formula.operations import strictly
from calcdoc.method.entries import Provision, Requirement, Rule
from calcdoc.method.formulas import formulas, names_in, tested_for_a_value
from calcdoc.method.graph import dependents, reachable
from calcdoc.method.names import as_one_value, is_single
from calcdoc.method.outcomes import VERDICTS, verdict_rank, worst
from calcdoc.project.missing import report_missing
from calcdoc.project.model import Calculation, Project

# Up to this many cases are all reported in full. Of more, only the governing ones are.
FEW_CASES = 20

Progress = Callable[[str], None]


def evaluate(
    project: Project,
    traced: bool = True,
    progress: Progress | None = None,
    known: Mapping[str, CalculationRecord] | None = None,
) -> Record:
    """The record of a project. Without `traced` it serves for verdicts and values only.

    `known` holds the records of calculations that need no second evaluation.
    """
    _keep_freed_memory()
    problems, records = Problems(), dict[str, CalculationRecord]()
    for name, calculation in project.calculations.items():
        with problems.catching():
            if known and name in known:
                records[name] = known[name]
            elif all(link.calculation in records for link in calculation.links.values()):
                whole = with_linked_values(calculation, records)
                records[name] = evaluate_calculation(whole, traced, progress)
    problems.raise_any()
    if traced:
        _trace_sources(records)
    if any(calculation.links for calculation in project.calculations.values()):
        project = replace(project, calculations={n: r.calculation for n, r in records.items()})
    return Record(project=project, calculations=records, fingerprint=fingerprint(project))


def _keep_freed_memory() -> None:
    """Have the allocator reuse the memory of temporary arrays.

    On Linux it returns their memory to the system after each formula and asks for it again, which
    can take longer than the arithmetic. Once it has seen a large block freed, it keeps up to twice
    that size. This block is never written to, so it costs nothing.
    """
    np.empty(16_000_000, dtype=np.uint8)


def _trace_sources(records: dict[str, CalculationRecord]) -> None:
    """Have each linked value worked in those cases in which it governs further on."""
    for name in reversed(records):
        record, names = records[name], records[name].calculation.loads.names
        governing = (result.case for result in record.checks.values() if result.case is not None)
        cases = {record.main_case, *governing, *record.fed} if record.calculation.links else ()
        for link in record.calculation.links.values():
            source = records[link.calculation]
            fed = dict(source.fed)
            for case in {source_case(link, source, names[own]) for own in cases}:
                if case is not None:
                    fed[case] = (*fed.get(case, ()), link.name)
            if not fed.keys() <= source.traces.keys():
                source = evaluate_calculation(source.calculation, also=fed)
            records[link.calculation] = replace(source, fed=dict(sorted(fed.items())))


def evaluate_calculation(
    calculation: Calculation,
    traced: bool = True,
    progress: Progress | None = None,
    also: Collection[int] = (),
) -> CalculationRecord:
    """The record of one calculation. `also` names cases to trace beside those that a note needs."""
    try:
        with strictly():
            record = _Run(calculation, progress or (lambda _: None)).record(traced, also)
            if carried := carried_overrides(record):
                calculation = replace(calculation, overrides=calculation.overrides | carried)
                return evaluate_calculation(calculation, traced, progress, also)
            return record
    except (RecursionError, MemoryError):
        raise CalcdocError(
            f"the calculation '{calculation.name}' is too large or too deeply nested to evaluate",
            "Split it, or its load cases.",
            calculation.place,
        ) from None


def _evaluate_untraced(calculation: Calculation) -> CalculationRecord:
    return evaluate_calculation(calculation, traced=False)


class _Judgements(Struct):
    """The judgement of each check, limit and warning, by its name."""

    checks: dict[str, Judgement]
    limits: dict[str, Judgement]
    warnings: dict[str, Judgement]
    provided: dict[str, Judgement] = field(default_factory=dict)


class _Run:
    """One evaluation of one calculation."""

    def __init__(self, calculation: Calculation, progress: Progress) -> None:
        self._calculation = calculation
        self._method = calculation.method
        self._progress = progress
        self._frame = frame_of(calculation)
        self._tracer = Tracer(self._frame)
        exports = [n for n in calculation.exports if is_single(self._method.definitions[n])]
        self._results = tuple(
            dict.fromkeys([*(calculation.only or self._method.results), *exports])
        )

    @property
    def _linked(self) -> list[str]:
        """The linked inputs. Even an optional one must not pass for one that is not given."""
        return [name for name in self._calculation.links if is_single(self._method.inputs[name])]

    def record(self, traced: bool, also: Collection[int]) -> CalculationRecord:
        calculation, method, frame = self._calculation, self._method, self._frame
        undefined_results = {
            name: self._undefined(name) for name in (*self._results, *self._linked)
        }
        judged = self._judge_all()
        outside = np.zeros(frame.count, dtype=bool)
        for judgement in judged.limits.values():
            outside |= judgement.broken | judgement.undefined
        checks, negative = self._conclude(judged.checks, outside)
        requirements: list[tuple[Requirement | Provision, Judgement]] = [
            *((method.limits[name], judgement) for name, judgement in judged.limits.items()),
            *((method.checks[name], judgement) for name, judgement in judged.checks.items()),
            *((method.warnings[name], judgement) for name, judgement in judged.warnings.items()),
            *((method.provided[name], judgement) for name, judgement in judged.provided.items()),
        ]
        gaps = find_gaps(frame, self._tracer, judged.limits, requirements, undefined_results)
        gaps += negative + unreached_gaps(calculation, checks)
        provided = {
            name: self._demand(method.provided[name], cases)
            for name, judgement in judged.provided.items()
            if len(cases := np.flatnonzero((judgement.holds == 1) & ~outside))
        }
        case_verdicts = _case_verdicts(frame.count, checks.values(), (gap.cases for gap in gaps))
        for gap in envelope_gaps(calculation, case_verdicts, _evaluate_untraced):
            gaps += (gap,)
            case_verdicts[gap.cases] = verdict_rank("not-covered")
        unreached = tuple(
            name
            for name in judged.checks
            if method.checks[name].essential and checks[name].case is None
        )
        verdicts = {VERDICTS[code] for code in np.flatnonzero(np.bincount(case_verdicts))}
        verdicts |= {"not-covered"} if unreached else set()
        # A case that no check applies to does not undo the checks of the others.
        verdicts -= {"unchecked"} if "pass" in verdicts else set()
        limits, warnings = _findings(judged.limits), _findings(judged.warnings)
        reported = list(range(frame.count))
        if frame.count > FEW_CASES:
            governing = {check.case for check in checks.values() if check.case is not None}
            reported = sorted(governing or {int(case_verdicts.argmin())})
        shown = {*reported, *also, *(int(gap.cases[0]) for gap in gaps)}
        for finding in (*limits.values(), *warnings.values()):
            shown.update(finding.broken[:1].tolist())
            if not np.isin(finding.applies, reported).any():
                shown.update(finding.applies[:1].tolist())
        for demand in provided.values():
            shown.update([demand.case, *demand.largest.values()])
        traces = {case: self._trace(case, judged, checks) for case in sorted(shown) if traced}
        values = {name: frame.values[name] for name in method.graph.order if name in frame.values}
        return CalculationRecord(
            calculation=calculation,
            verdict=worst(verdicts),
            case_verdicts=case_verdicts,
            values=values,
            totals={text: frame.values[text] for text in frame.program.totals if frame.has(text)},
            varying=frozenset(name for name in method.definitions if name in frame.own),
            results=self._results,
            checks=checks,
            limits=limits,
            warnings=warnings,
            notices=notices_of(calculation, checks, self._needed(values)),
            provided=provided,
            gaps=gaps,
            unreached=unreached,
            reported=tuple(reported),
            traces=traces,
        )

    def _conclude(
        self, judged: dict[str, Judgement], outside: Mask
    ) -> tuple[dict[str, CheckResult], tuple[Gap, ...]]:
        """The result of each check, and the gaps that negative divisors leave."""
        if self._calculation.only:
            return {}, ()
        method, frame = self._method, self._frame
        negative = negative_divisors((method.checks[name] for name in judged), frame)
        results = {name: never_applies(frame.count) for name in method.checks}
        gaps = []
        for name, judgement in judged.items():
            check = method.checks[name]
            uncovered = np.zeros_like(outside) if check.always else outside
            for divisor, reached in negative[name].items():
                if len(cases := np.flatnonzero(reached & ~uncovered & ~np.isnan(judgement.holds))):
                    gaps.append(negative_gap(check, divisor, cases, frame, self._tracer))
                    uncovered = uncovered | reached
            results[name] = conclude(check, judgement, uncovered, frame)
        return results, tuple(gaps)

    def _demand(self, provision: Provision, cases: Cases) -> Demand:
        largest = {
            name: int(cases[self._frame.evaluate(tree.Symbol(name), cases).argmax()])
            for name in provision.shown
        }
        return Demand(cases, largest)

    def _needed(self, values: Iterable[str]) -> set[str]:
        """The names of `values`, and all that the rules behind them read.

        Without traces, a value that only load-free rules read never enters the cases' frame.
        """
        given = self._calculation.inputs | self._calculation.overrides
        reads = self._method.graph.reads
        computed = (name for name in reads if name not in given and self._frame.has(name))
        return {*values, *(read for name in computed for read in reads[name])}

    def _undefined(self, name: str) -> Mask:
        """The cases in which a result has no value, though it should have one."""
        definition = self._method.definitions[name]
        self._progress(definition.title)
        undefined = np.isnan(self._frame.evaluate(as_one_value(definition)))
        if isinstance(definition, Rule) and definition.when and undefined.any():
            undefined &= self._frame.evaluate(definition.when) != 0
        return undefined

    def _judge_all(self) -> _Judgements:
        calculation, method = self._calculation, self._method
        if calculation.only:
            self._require_inputs()
            computed = {*self._frame.values, *calculation.inputs, *calculation.columns}
            computed.update(reachable(method.graph.reads, calculation.only, calculation.overrides))
            warnings = [w for w in method.warnings.values() if computed >= {*names_in(formulas(w))}]
            return _Judgements(
                {}, self._where_given(method.limits.values()), self._where_given(warnings)
            )
        checks = [check for name, check in method.checks.items() if name not in calculation.waivers]
        judged = _Judgements(
            self._judge(checks),
            self._judge(method.limits.values()),
            self._judge(method.warnings.values()),
        )
        for name, provision in method.provided.items():
            judged.provided[name] = judge_provision(provision, self._frame)
        self._require_inputs()
        return judged

    def _judge(self, requirements: Iterable[Requirement]) -> dict[str, Judgement]:
        judgements = {}
        for requirement in requirements:
            self._progress(requirement.title)
            judgements[requirement.name] = judge(requirement, self._frame)
        return judgements

    def _where_given(self, requirements: Iterable[Requirement]) -> dict[str, Judgement]:
        """Judge `requirements` in the cases in which they turn out to need no missing input."""
        judgements = self._judge(requirements := list(requirements))
        reads, fixed = self._method.graph.reads, self._calculation.overrides
        lacking = dependents(reads, self._frame.program.missing, fixed)
        for requirement in requirements if lacking else ():
            behind = lacking & reachable(reads, names_in(formulas(requirement)), fixed)
            if not behind:
                continue
            found = judgements[requirement.name]
            entries = (requirement, *(self._method.definitions[name] for name in behind))
            # `defined` would take the lack of an input for an answer.
            asked = behind.intersection(tested_for_a_value(entries))
            if asked or (found.undefined.any() and not found.broken.any()):
                del judgements[requirement.name]
            else:
                judgements[requirement.name] = Judgement(np.isnan(found.holds), found.holds)
        return judgements

    def _require_inputs(self) -> None:
        problems = Problems()
        report_missing(self._calculation, self._frame.program.missing, problems)
        problems.raise_any()

    def _trace(
        self, case: int, judged: _Judgements, concluded: Mapping[str, CheckResult]
    ) -> CaseTrace:
        method, tracer = self._method, self._tracer
        checks = {name: tracer.test(method.checks[name], case) for name in judged.checks}
        limits = {name: tracer.test(method.limits[name], case) for name in judged.limits}
        warnings = {name: tracer.test(method.warnings[name], case) for name in judged.warnings}
        provided = {name: tracer.provision(method.provided[name], case) for name in judged.provided}
        tests = [*checks.values(), *limits.values(), *warnings.values()]
        tests += [provided[name] for name, one in judged.provided.items() if one.holds[case] == 1]
        results = self._results
        if not self._calculation.only and any(j.broken[case] for j in judged.limits.values()):
            # The limit is the reason. Pages of undefined steps would only bury it.
            results = tuple(name for name in results if self._has_value(name, case))
        names = [*results, *(name for test in tests for name in test.uses)]
        steps = tracer.with_samples(tracer.steps(names, case), case, self._rows(case, concluded))
        return CaseTrace(steps, checks, limits, warnings, provided)

    def _rows(self, case: int, concluded: Mapping[str, CheckResult]) -> dict[str, int]:
        """For each index that checks run over, the row that governs the most utilised of them."""
        ranked = sorted(
            (np.nan_to_num(result.utilisations[case]), self._method.checks[name].index, row)
            for name, result in concluded.items()
            if (row := result.row_in(case)) is not None
        )
        return {index: row for _, index, row in ranked}

    def _has_value(self, name: str, case: int) -> bool:
        step = self._tracer.step(name, case)
        return bool(step.elements) or not np.isnan(step.value)


def _findings(judgements: dict[str, Judgement]) -> dict[str, Finding]:
    return {
        name: Finding(np.flatnonzero(~judgement.excluded), np.flatnonzero(judgement.broken))
        for name, judgement in judgements.items()
    }


def _case_verdicts(
    count: int, checks: Collection[CheckResult], uncovered: Iterable[Cases]
) -> NDArray[np.int8]:
    verdicts = np.full(count, verdict_rank("unchecked"), dtype=np.int8)
    for check in checks:
        verdicts[check.statuses == PASS] = verdict_rank("pass")
    for cases in uncovered:
        verdicts[cases] = verdict_rank("not-covered")
    for check in checks:
        verdicts[check.statuses == FAIL] = verdict_rank("fail")
    return verdicts
