"""The line of a check: both sides with their numbers, and the outcome."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import replace

from calcdoc.digits.printed import PrintedEquation
from calcdoc.document.blocks import Paragraph, Step, StepLine
from calcdoc.document.breaking import displayed
from calcdoc.document.maths import atoms
from calcdoc.document.maths.boxes import EQUALS, row, words
from calcdoc.document.maths.layout import OPERATORS
from calcdoc.document.text import Strong, Text, joined
from calcdoc.document.wording import STATUS_WORDS, sentence
from calcdoc.evaluate.traces import TracedLine, TracedRequirement
from calcdoc.formula import tree
from calcdoc.formula.conditions import utilisation_in
from calcdoc.method.entries import Entry, Requirement
from calcdoc.method.formulas import names_in
from calcdoc.note import wording
from calcdoc.note.framing import StepFrame, framed
from calcdoc.note.gaps import gap_reason
from calcdoc.note.lines import side_by_side
from calcdoc.note.model import NoteCalculation
from calcdoc.note.plan.model import PlannedCheck, PlannedStep
from calcdoc.note.plan.reasons import grounds_of
from calcdoc.note.reasons import StatedReasons
from calcdoc.note.steps import printed_equation


def check_step(
    noted: NoteCalculation, item: PlannedCheck, chapter: int, reasons: StatedReasons
) -> Step:
    case, check, result = item.case, noted.method.checks[item.name], noted.record.checks[item.name]
    test = noted.record.traces[case].checks[item.name]
    entries: list[Entry] = [check]
    refs, reads = [*check.refs], _reads(noted, test, case)
    if item.folded and test.require and (ratio := noted.shown(item.folded, case)):
        rule, trace = (
            noted.method.definitions[ratio.name],
            noted.record.traces[case].steps[ratio.name],
        )
        entries.append(rule)
        refs += (trace.branch and trace.branch.refs) or rule.refs
        reads = [name for name, _ in noted.plan.operands[noted.plan.key(ratio)]]
        ending, lines = reasons.of(ratio, check.title)
        lines += _folded(noted, ratio, test.require)
    else:
        ending, lines = "", _statements(noted, test, case)
    lines = _with_sides(noted, item, lines)
    lines += _applies(noted, check, test, case)
    if result.status == "fail":
        lines.append(_required(noted, check, case))
    if result.status == "not-covered":
        gaps = [gap for gap in noted.record.gaps if case in gap.cases]
        lines += [Paragraph(gap_reason(noted, gap), small=True) for gap in gaps]
    where: list[Text] = [noted.other_case(case, chapter)] if noted.varies(item.name) else []
    if (number := result.row_in(case)) is not None:
        where.append(noted.calculation.row_label(check.index, number))
    text, bar = wording.utilisation(result)
    frame = StepFrame(
        entries=entries,
        number=item.number,
        case=case,
        chapter=chapter,
        title=(Strong(check.title or item.name), ending),
        refs=refs,
        reads=reads,
        remark=joined(where),
        outcome=((Strong(text), "\u00a0") if bar else "", STATUS_WORDS[result.status]),
    )
    return framed(noted, frame, lines)


def _with_sides(
    noted: NoteCalculation, item: PlannedCheck, lines: list[StepLine]
) -> list[StepLine]:
    """A ratio against 1 is followed by the demand and the resistance that it comes down to."""
    test = noted.record.traces[item.case].checks[item.name]
    ratio = utilisation_in(test.require.formula) if test.require else None
    if item.folded and (line := noted.record.traces[item.case].steps[item.folded].line):
        ratio = line.formula
    if not isinstance(ratio, tree.Symbol | tree.Call):
        return lines
    outcome = noted.printed_values.check(item.case, item.name)
    if not outcome.demand or not outcome.resistance or not outcome.resistance.unit.factors:
        return lines
    sign = OPERATORS["<=" if outcome.demand.value <= outcome.resistance.value else ">"]
    box = noted.layout(item.case).box
    sides = displayed(row(words("that is, "), box(outcome.demand), sign, box(outcome.resistance)))
    return [*lines[:-1], *side_by_side(lines[-1:], sides)]


def _reads(noted: NoteCalculation, test: TracedRequirement, case: int) -> Sequence[str]:
    return names_in(clause.formula for clause in grounds_of(noted.printed_values, test, case))


def _statements(noted: NoteCalculation, test: TracedRequirement, case: int) -> list[StepLine]:
    values, lines = noted.printed_values, list[StepLine]()
    for clause in grounds_of(values, test, case):
        statement = printed_equation(noted, case, values.statement(case, clause))
        own = noted.writer(case).statement(statement)
        lines[-1:] = side_by_side(lines[-1:], own) if len(lines) == 1 else [*lines[-1:], *own]
    return lines


def _applies(
    noted: NoteCalculation, check: Requirement, test: TracedRequirement, case: int
) -> list[StepLine]:
    """Which rows a check with an index leaves out."""
    if not (check.index and check.when and test.require):
        return []
    told = ("For the rows in which ", noted.writer(case).running(check.when), ".")
    return [Paragraph(told, small=True)]


def _required(noted: NoteCalculation, entry: Requirement, case: int) -> Paragraph:
    asked = noted.writer(case).running(entry.require)
    return Paragraph(
        ("Required: ", asked, ". ", noted.prose(sentence(entry.otherwise))), small=True
    )


def _folded(noted: NoteCalculation, ratio: PlannedStep, require: TracedLine) -> list[StepLine]:
    """The check `u <= 1` together with the step of `u`. A quotient gives the two sides."""
    case, values, writer = ratio.case, noted.printed_values, noted.writer(ratio.case)
    symbol = atoms.symbol(noted.method.definitions[ratio.name].symbol)
    equation = values.step(case, ratio.name).equation
    line = noted.record.traces[case].steps[ratio.name].line
    assert equation and line and isinstance(require.formula, tree.Chain)
    is_strict = "=" not in require.formula.operators[0]
    if sides := _sides(noted, line, case, "<" if is_strict else "<=", require.value):
        is_named = noted.plan.key(ratio) in noted.plan.reread
        named = row(symbol, EQUALS, writer.value(equation.value)) if is_named else None
        return writer.statement(printed_equation(noted, case, sides), named)
    (clause,) = values.clauses(case, require)
    bound = values.statement(case, clause)
    return writer.bounded(symbol, printed_equation(noted, case, equation), bound)


def _sides(
    noted: NoteCalculation, line: TracedLine, case: int, operator: str, holds: float
) -> PrintedEquation | None:
    """The numerator against the denominator, if the line is a quotient with a positive one."""
    values, found = noted.printed_values, []
    for node in (line.formula, line.plain):
        if not isinstance(node, tree.Chain) or node.operators[-1] != "/":
            return None
        *above, below = node.operands
        demand = tree.Chain(tuple(above), node.operators[:-1]) if above[1:] else above[0]
        found.append(tree.Chain((demand, below), (operator,)))
    formula, plain = found
    if (
        not values.exact(case, line, plain.operands[1]) > 0
        or values.exact(case, line, plain) != holds
    ):
        return None
    (clause,) = values.clauses(case, replace(line, formula=formula, plain=plain, value=holds))
    return values.statement(case, clause)
