"""The limits, warnings and checks of one load case, and its verdict, judged as calcdoc does."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.evaluate.traces import TracedRequirement
from calcdoc.formula import tree
from calcdoc.formula.conditions import demand_and_resistance
from calcdoc.method.citations import references_text
from calcdoc.method.divisors import Way
from calcdoc.method.entries import Check, Requirement, Rule
from calcdoc.method.formulas import statement
from calcdoc.method.names import as_one_value
from calcdoc.units import TEMPERATURE
from calcdoc.workbook import rows, series, terms
from calcdoc.workbook.formulas import FormulaWriter
from calcdoc.workbook.grid import Content, Formula
from calcdoc.workbook.inputs import BAD_INPUT, LOOK_UP
from calcdoc.workbook.model import CaseSheets
from calcdoc.workbook.rows import RowAddresses, SheetRow
from calcdoc.workbook.terms import Term, call, if_else, joined, literal, word
from calcdoc.workbook.translation import Translator

MET, BROKEN, EXCLUDED, UNKNOWN = "met", "not met", "n/a", "unknown"

APPLIES = "applies"
_RESIDUE = 1e-12


class VerdictAddresses(Struct, frozen=True):
    """The addresses of a case's verdict, and of each check's utilisation and status."""

    verdict: str
    checks: dict[str, tuple[str, str]]


def write(sheets: CaseSheets, states: Sequence[str]) -> VerdictAddresses:
    """Write a case's checks and its verdict.

    `states` are the ranges that tell whether the inputs are sound.
    """
    calculated, sheet = sheets.calculated, sheets.steps
    method, trace = calculated.method, calculated.record.traces[sheets.case]
    limits = _write_findings(sheets, "Validity limits", method.limits, trace.limits)
    warnings = _write_findings(sheets, "Warnings", method.warnings, trace.warnings)
    provided = _write_provisions(sheets)
    negative = _negative_divisors(sheets)

    rows.heading(sheet, "Checks")
    sound = rows.add(sheet, _inputs_row(states))
    within = rows.add(sheet, _limits_row(limits))
    results = rows.add(sheet, _results_row(sheets))
    first = sheet.rows
    judged = {
        name: _write_check(sheets, method.checks[name], sound, within, negative.get(name))
        for name in calculated.checks
    }
    for name, reason in calculated.calculation.waivers.items():
        row = SheetRow(title=method.checks[name].title, live="waived", style="status", rule=reason)
        rows.add(sheet, row)
    statuses = sheet.address(first, rows.LIVE, sheet.rows - first) if judged else ""
    others = [range_ for range_ in (results, warnings, provided) if range_]
    outside = [
        f'({within}="{BROKEN}")',
        _count(statuses, "not-covered"),
        *map(_count_undefined, others),
    ]
    # What was judged over other load cases cannot be judged again here, so it stands.
    gaps = (gap for gap in calculated.record.gaps if gap.kind in ("envelope", "unreached"))
    outside += ["1" for gap in gaps if sheets.case in gap.cases]
    unknown = [f'({within}="{UNKNOWN}")', _count(statuses, UNKNOWN), *map(_count_unknown, others)]
    verdict = _first_word(
        [
            (f'{sound}="{BAD_INPUT}"', BAD_INPUT),
            (_count(statuses, "fail"), "fail"),
            ("+".join([*outside, f'IFERROR({results}="{BROKEN}",0)']), "not-covered"),
            ("+".join(unknown), UNKNOWN),
            (f'{sound}="{LOOK_UP}"', LOOK_UP),
            (_count(statuses, "pass"), "pass"),
        ],
        "unchecked",
    )
    rows.heading(sheet, "Verdict")
    row = SheetRow(title="Verdict of this load case", live=verdict, style="status")
    return VerdictAddresses(
        _add_compared(sheets, row, calculated.record.verdict_in(sheets.case)), judged
    )


def _inputs_row(states: Sequence[str]) -> SheetRow:
    """The row that shows the worst state of any input."""
    tests = []
    for state in (BAD_INPUT, LOOK_UP):
        tests.append(("+".join(_count(range_, state) for range_ in states), state))
    return SheetRow(title="The inputs are sound", live=_first_word(tests, MET), style="status")


def _limits_row(limits: str) -> SheetRow:
    """The row that shows the worst outcome in the range `limits`, which may be empty."""
    tests = []
    if limits:
        tests.append((f"{_count(limits, BROKEN)}+{_count_undefined(limits)}", BROKEN))
        tests.append((_count_unknown(limits), UNKNOWN))
    return SheetRow(
        title="The case is within the limits", live=_first_word(tests, MET), style="status"
    )


def _count(range_: str, text: str) -> str:
    return f'COUNTIF({range_},"{text}")' if range_ else "0"


def _count_undefined(range_: str) -> str:
    return f"SUMPRODUCT(--ISERR({range_}))"


def _count_unknown(range_: str) -> str:
    return f"SUMPRODUCT(--ISNA({range_}))"


def _first_word(tests: Sequence[tuple[str, str]], otherwise: str) -> Formula:
    """The word of the first test that is true, or not zero."""
    term = word(otherwise)
    for test, outcome in reversed(tests):
        term = if_else(Term(test), word(outcome), term)
    return Formula(term.text)


def _add_compared(sheets: CaseSheets, row: SheetRow, noted: Content, floor: float = 0.0) -> str:
    """Add the row, with calcdoc's value beside the live one. Return the live cell's address."""
    addresses = RowAddresses.of_next_row(sheets.steps)
    state = Formula(rows.agreement(addresses, noted, floor))
    compared = replace(row, noted=noted, difference=rows.difference(addresses, noted), state=state)
    return rows.add(sheets.steps, compared)


def _outcome(writer: FormulaWriter, entry: Requirement) -> Term:
    term = if_else(writer.guarded(entry.require), word(MET), word(BROKEN))
    return if_else(writer.guarded(entry.when), term, word(EXCLUDED)) if entry.when else term


def _over_rows(writer: FormulaWriter, entry: Requirement) -> Term:
    """The worst outcome of a requirement with an index."""
    column, _ = series.by_row(writer, entry.index, entry.name, lambda row: _outcome(row, entry))
    outcomes = column.address
    term = if_else(Term(_count(outcomes, MET)), word(MET), word(EXCLUDED))
    term = if_else(Term(_count_unknown(outcomes)), terms.UNKNOWN, term)
    term = if_else(Term(_count_undefined(outcomes)), terms.UNDEFINED, term)
    return if_else(Term(_count(outcomes, BROKEN)), word(BROKEN), term)


def _ratio(writer: FormulaWriter, sides: Sequence[tree.Expression]) -> Term:
    demand, resistance = (writer.repeatable(writer.guarded(side)) for side in sides)
    ratio = terms.scaled(demand if resistance == literal(1) else joined(demand, "/", resistance))
    if (resistance.literal or 0) <= 0:
        return if_else(joined(resistance, ">", literal(0)), ratio, word(""))
    return ratio


def _largest_ratio(writer: FormulaWriter, check: Check, sides: Sequence[tree.Expression]) -> Term:
    """The utilisation of a check with an index. It has none if a row fails with no resistance."""

    def of_row(row: FormulaWriter) -> Term:
        ratio, outcome = row.repeatable(_ratio(row, sides)), row.repeatable(_outcome(row, check))
        lacking = if_else(Term(f'{outcome.text}="{BROKEN}"'), word(BROKEN), word(""))
        term = if_else(
            Term(f'{outcome.text}="{EXCLUDED}"'),
            word(""),
            if_else(call("ISNUMBER", ratio), ratio, lacking),
        )
        return call("IFERROR", term, word(""), sort="word")

    _, ratios = series.by_row(writer, check.index, f"Utilisation of {check.name}", of_row)
    none = Term(f"OR({_count(ratios.text, BROKEN)}>0,COUNT({ratios.text})=0)")
    return if_else(none, word(""), call("MAX", ratios))


def _write_condition(
    sheets: CaseSheets, entry: Requirement, test: TracedRequirement, title: str
) -> str:
    writer = Translator(sheets, "", entry.name)
    term = _over_rows(writer, entry) if entry.index else _outcome(writer, entry)
    noted = EXCLUDED if test.when and test.when.value == 0 else None
    if test.require and not math.isnan(test.require.value):
        noted = MET if test.require.value else BROKEN
    row = SheetRow(
        title="; ".join([title, *sorted(writer.caveats)]),
        live=Formula(term.text),
        style="status",
        rule=statement(entry),
        reference=references_text(entry.refs),
    )
    return _add_compared(sheets, row, noted)


def _write_findings(
    sheets: CaseSheets,
    title: str,
    entries: Mapping[str, Requirement],
    tests: Mapping[str, TracedRequirement],
) -> str:
    """Write the limits or the warnings. Return the range of their outcomes, or "" for none."""
    if not tests:
        return ""
    rows.heading(sheets.steps, title)
    for name, test in tests.items():
        _write_condition(sheets, entries[name], test, entries[name].title)
    return sheets.steps.address(sheets.steps.rows - len(tests), rows.LIVE, len(tests))


def _write_provisions(sheets: CaseSheets) -> str:
    """Write the provisions. Return the range that tells which apply, or "" for none."""
    calculated, sheet = sheets.calculated, sheets.steps
    if not calculated.provisions:
        return ""
    rows.heading(sheet, "Provided that")
    for provision in calculated.provisions:
        writer = Translator(sheets, "", provision.name)
        there = [writer.guarded(tree.Call("defined", (shown,))) for shown in provision.show]
        term = if_else(writer.all_of(there), word(APPLIES), terms.UNDEFINED)
        if provision.when:
            term = if_else(writer.guarded(provision.when), term, word(EXCLUDED))
        row = SheetRow(
            title=provision.title.replace("`", ""),
            live=Formula(term.text),
            style="status",
            rule=statement(provision),
            reference=references_text(provision.refs),
        )
        rows.add(sheet, row)
    count = len(calculated.provisions)
    return sheet.address(sheet.rows - count, rows.LIVE, count)


def _negative_divisors(sheets: CaseSheets) -> dict[str, str]:
    """For each check that could have one, the cell that tells if a negative divisor reaches it."""
    divisors = sheets.calculated.divisors
    cells: dict[str, Term] = {}

    def cell(name: str, ways: list[Way]) -> Term:
        writer, opened = Translator(sheets, "", name), []
        for way in ways:
            tests = [writer.guarded(condition) for condition in way.conditions]
            if way.name:
                tests.append(cells[way.name])
            opened.append(terms.call("IFERROR", writer.all_of(tests), terms.FALSE))
        label = f"{name}: whether it rests on a positive value over a negative one"
        return sheets.scratch.cell(writer.any_of(opened), label)

    for name, ways in divisors.rules.items():
        cells[name] = cell(name, ways)
    return {name: cell(name, ways).text for name, ways in divisors.checks.items() if ways}


def _results_row(sheets: CaseSheets) -> SheetRow:
    writer, there = Translator(sheets, "", "results"), []
    for name in sheets.calculated.record.results:
        entry = sheets.calculated.method.definitions[name]
        term = writer.guarded(tree.Call("defined", (as_one_value(entry),)))
        if isinstance(entry, Rule) and entry.when:
            term = if_else(writer.guarded(entry.when), term, terms.TRUE)
        there.append(term)
    live = Formula(if_else(writer.all_of(there), word(MET), word(BROKEN)).text)
    return SheetRow(title="Each result has a value", live=live, style="status")


def _write_check(
    sheets: CaseSheets, check: Check, sound: str, within: str, negative: str | None
) -> tuple[str, str]:
    """Write a check. Return the addresses of its utilisation, if it has one, and its status."""
    calculated, result = sheets.calculated, sheets.calculated.record.checks[check.name]
    test = calculated.record.traces[sheets.case].checks[check.name]
    holds = _write_condition(sheets, check, test, f"{check.title}: condition")
    limits = [(f'{within}="{BROKEN}"', "not-covered"), (f'{within}="{UNKNOWN}"', UNKNOWN)]
    tests = [
        (f'{sound}="{BAD_INPUT}"', BAD_INPUT),
        (f'IFERROR({holds}="{EXCLUDED}",FALSE)', "not-applicable"),
        (f"ISERR({holds})", "not-covered"),
        *([] if check.always else limits),
        (f"ISNA({holds})", UNKNOWN),
        *([(negative, "not-covered")] if negative else []),
        (f'{holds}="{BROKEN}"', "fail"),
        (f'{sound}="{LOOK_UP}"', LOOK_UP),
    ]
    number = calculated.plan.checks.get(check.name) if result.case == sheets.case else None
    row = SheetRow(
        step=number, title=f"{check.title}: status", live=_first_word(tests, "pass"), style="status"
    )
    status = _add_compared(sheets, row, result.status_in(sheets.case))
    sides = demand_and_resistance(check.require)
    if not sides or calculated.inference.alike(sides) == TEMPERATURE:
        return "", status
    writer = Translator(sheets, "", check.name)
    ratio = _largest_ratio(writer, check, sides) if check.index else _ratio(writer, sides)
    decided = writer.any_of([Term(f'{status}="{s}"') for s in ("pass", "fail", LOOK_UP)])
    noted = float(result.utilisations[sheets.case])
    row = SheetRow(
        title=f"{check.title}: utilisation", live=Formula(if_else(decided, ratio, word("")).text)
    )
    return _add_compared(sheets, row, "" if math.isnan(noted) else noted, _RESIDUE), status
