"""Runs a method's worked examples, and compares each with what it expects."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from msgspec.structs import replace

from calcdoc.document.wording import counted
from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.evaluate.run import evaluate_calculation
from calcdoc.formula import tree
from calcdoc.formula.kinds import Words
from calcdoc.method.citations import citations
from calcdoc.method.entries import Rule
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.frequencies import frequency_doubts
from calcdoc.method.graph import reachable
from calcdoc.method.model import Example, Expected, Method
from calcdoc.method.names import NameResolver
from calcdoc.project.calculations import ProjectContext, gather_inputs, gather_lists
from calcdoc.project.catalogues import CatalogueLibrary
from calcdoc.project.catalogues.filling import require_declaration
from calcdoc.project.inputs import defaults, read_inputs, read_overrides
from calcdoc.project.model import Calculation
from calcdoc.project.values import read_value
from calcdoc.units import parse_quantity
from calcdoc.verification.evidence import ComparedValue, SecondOpinion
from calcdoc.verification.proofs.run import ProofResult


@dataclass(frozen=True, slots=True)
class Verification:
    """The worked examples and proofs of one method. `str()` gives a summary with each fault."""

    method: str
    comparisons: tuple[ComparedValue, ...]
    remarks: tuple[str, ...] = ()
    proofs: tuple[ProofResult, ...] = ()
    second_opinions: tuple[SecondOpinion, ...] = ()

    @property
    def ok(self) -> bool:
        return (
            all(comparison.agrees for comparison in self.comparisons)
            and all(proof.outcome != "false" for proof in self.proofs)
            and all(opinion.outcome != "differs" for opinion in self.second_opinions)
        )

    def __str__(self) -> str:
        lines = [*self._opinion_lines(), *self._proof_lines()]
        lines += [f"Remark: {remark}" for remark in self.remarks]
        return "\n  ".join([self._outcome(), *lines])

    def _opinion_lines(self) -> Iterator[str]:
        others = [opinion for opinion in self.second_opinions if opinion.outcome != "agrees"]
        if count := len(self.second_opinions):
            yield f"SciPy agrees on {count - len(others)} of {count} roots, integrals and extremes"
        for o in others:
            word = "DIFFERS" if o.outcome == "differs" else "Unconfirmed"
            subject = f"the root {o.name}" if o.search == "root" else f"in {o.name}, {o.search}"
            yield f"{word} {o.example}: {subject} is {o.ours}, and by SciPy {o.scipy}"

    def _proof_lines(self) -> Iterator[str]:
        others = [proof for proof in self.proofs if proof.outcome != "proved"]
        if count := len(self.proofs):
            yield f"SymPy proves {count - len(others)} of {counted(count, 'claim')}"
        for proof in others:
            if proof.outcome == "false":
                yield f"FALSE {proof.name}: {proof.detail}"
            else:
                yield f"{proof.name} agrees numerically: {proof.detail}"

    def _outcome(self) -> str:
        if not self.comparisons:
            sound = "the rule files are sound; " if self.ok else ""
            return f"{self.method}: {sound}there are no worked examples"
        counts = []
        for origin in ("published", "computed"):
            found = [c.agrees for c in self.comparisons if c.origin == origin]
            if found:
                counts.append(f"{sum(found)} of {len(found)} {origin}")
        examples = len({comparison.example for comparison in self.comparisons})
        lines = [
            f"{self.method}: {counted(examples, 'example')}; {' and '.join(counts)} values agree"
        ]
        lines += [
            f"  DIFFERS {c.example}: {c.name} is {c.obtained}, not {c.expected} ({c.origin}"
            + (f", within {c.tolerance})" if c.tolerance else ")")
            for c in self.comparisons
            if not c.agrees
        ]
        return "\n".join(lines)


def run_examples(
    method: Method, traced: bool = False
) -> tuple[Verification, list[CalculationRecord]]:
    """The verification, and the records behind it."""
    problems = Problems()
    defaults(method, problems)
    library = CatalogueLibrary(method.catalogues)
    for entry in method.inputs.values():
        if entry.catalogue in library:  # a project's own catalogue is checked where it is used
            with problems.catching(entry.place, entry.name):
                require_declaration(method, entry, library[entry.catalogue])
    for source, item, entries in citations(method):
        if not entries and item not in method.sources[source].uncited:
            cause = f"{method.name}: nothing cites {quoted(item)} of the source '{source}'"
            problems.add(cause, "Cite it in a 'ref', or give the reason under 'uncited'.")
    comparisons: list[ComparedValue] = []
    records = []
    for example in method.examples.values():
        with problems.catching(example.place, example.name):
            calculation = _calculation(method, example)
            if example.expect:
                records.append(evaluate_calculation(calculation, traced))
                comparisons += _values(example, records[-1], problems)
            if example.checks or example.verdict:
                records.append(evaluate_calculation(replace(calculation, only=()), traced))
                comparisons += _statuses(example, records[-1])
    problems.raise_any()
    return Verification(method.name, tuple(comparisons), tuple(_remarks(method))), records


def _remarks(method: Method) -> Iterator[str]:
    """What is allowed and easily a slip, but which the dimensions cannot reveal."""
    compared = {name for example in method.examples.values() for name in example.expect}
    for name, rule in method.definitions.items():
        empirical = isinstance(rule, Rule) and rule.empirical
        if empirical and rule.unit.text in ("%", "‰") and name not in compared:
            yield (
                f"{name} is empirical, so a result of 1 is read as 1 {rule.unit}. If the formula "
                "gives a plain ratio, remove its unit. If not, confirm it with a worked example."
            )
    yield from (doubt for _, doubt in frequency_doubts(method))
    for name in _idle_inputs(method):
        yield f"{name} reaches no check, limit or provision, so no value of it can fail a design."


def _idle_inputs(method: Method) -> list[str]:
    """The inputs on which no verdict rests, in a method that gives verdicts."""
    deciding = [*method.checks.values(), *method.limits.values(), *method.provided.values()]
    reads = dict(method.graph.reads)
    for name, entry in method.inputs.items():
        for filled in entry.fills:
            reads[filled] += (name, *entry.given.values())
    reached = reachable(reads, names_in(f for entry in deciding for f in formulas(entry)))
    return [name for name in method.inputs if name not in reached] if method.checks else []


def _calculation(method: Method, example: Example) -> Calculation:
    problems = Problems()
    typed = read_inputs(example.inputs, method, problems)
    context = ProjectContext(example.place.file.parent, problems)
    inputs, loads = gather_inputs(method, typed, {}, context)
    lists = gather_lists(method, example.inputs, inputs, context)
    overrides = read_overrides(example.overrides, method, problems)
    for name, expected in example.expect.items():
        with problems.catching(expected.place):
            NameResolver(method.definitions, problems).formula(tree.Symbol(name))
    problems.raise_any()
    return Calculation(
        name=example.name,
        title=example.title,
        place=example.place,
        method=method,
        inputs=inputs,
        loads=loads,
        overrides=overrides,
        lists=lists,
        only=tuple(example.expect),
    )


def _values(example: Example, record: CalculationRecord, problems: Problems) -> list[ComparedValue]:
    found = []
    for name, expected in example.expect.items():
        with problems.catching(expected.place, name):
            found.append(_compared(example, name, expected, record))
    return found


def _compared(
    example: Example, name: str, expected: Expected, record: CalculationRecord
) -> ComparedValue:
    method = record.calculation.method
    wanted, typed = read_value(method, name, expected.value)
    value, unit = float(record.values[name][0]), method.definitions[name].unit
    allowed, tolerances = expected.relative * abs(wanted), []
    if expected.relative:
        tolerances.append(f"{100 * expected.relative:g} %")
    if expected.absolute:
        allowed = max(allowed, parse_quantity(expected.absolute, unit).value)
        tolerances.append(expected.absolute)
    if math.isnan(value):
        obtained = "undefined"
    elif isinstance(method.kinds[name], Words):
        obtained = method.words[int(value)]
    elif typed in ("yes", "no"):
        obtained = "yes" if value else "no"
    else:
        unit = parse_quantity(expected.value, unit).unit
        obtained = f"{unit.from_base(value):z.7g} {unit}".strip()
    agrees = abs(value - wanted) <= allowed
    return ComparedValue(
        example.name, name, typed, obtained, " or ".join(tolerances), expected.origin, agrees
    )


def _statuses(example: Example, record: CalculationRecord) -> Iterator[ComparedValue]:
    outcomes: list[tuple[str, str, str]] = []
    for name, status in example.checks.items():
        if name not in record.checks:
            raise CalcdocError(f"unknown check {quoted(name)}", suggestion(name, record.checks))
        outcomes.append((f"check {name}", status, record.checks[name].status))
    if example.verdict:
        outcomes.append(("verdict", example.verdict, record.verdict))
    for name, expected, obtained in outcomes:
        yield ComparedValue(
            example.name, name, expected, obtained, "", "computed", expected == obtained
        )
