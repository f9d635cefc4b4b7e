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
from calcdoc.workbook.terms import Term, call, either, joined, literal, word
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
    calculated, page = sheets.calculated, sheets.page
    method, trace = calculated.method, calculated.record.traces[sheets.case]
    limits = _findings(sheets, "Validity limits", method.limits, trace.limits)
    warnings = _findings(sheets, "Warnings", method.warnings, trace.warnings)
    provided = _provisions(sheets)
    negative = _negative_divisors(sheets)
    rows.heading(page, "Checks")
    inputs = _first(
        [("+".join(_count(range_, s) for range_ in states), s) for s in (BAD_INPUT, LOOK_UP)], MET
    )
    sound = rows.add(page, SheetRow(title="The inputs are sound", live=inputs, style="status"))
    tests = [
        (f"{_count(limits, BROKEN)}+{_undefined(limits)}", BROKEN),
        (_unknown(limits), UNKNOWN),
    ]
    valid = _first(tests if limits else [], MET)
    within = rows.add(
        page, SheetRow(title="The case is within the limits", live=valid, style="status")
    )
    results = rows.add(page, _results(sheets))
    first = page.rows
    judged = {
        name: _check(sheets, method.checks[name], sound, within, negative.get(name))
        for name in calculated.checks
    }
    for name, reason in calculated.calculation.waivers.items():
        row = SheetRow(title=method.checks[name].title, live="waived", style="status", rule=reason)
        rows.add(page, row)
    statuses = page.address(first, rows.LIVE, page.rows - first) if judged else ""
    others = [range_ for range_ in (results, warnings, provided) if range_]
    outside = [f'({within}="{BROKEN}")', _count(statuses, "not-covered"), *map(_undefined, others)]
    # What was judged over other load cases cannot be judged again here, so it stands.
    gaps = (gap for gap in calculated.record.gaps if gap.kind in ("envelope", "unreached"))
    outside += ["1" for gap in gaps if sheets.case in gap.cases]
    unknown = [f'({within}="{UNKNOWN}")', _count(statuses, UNKNOWN), *map(_unknown, others)]
    verdict = _first(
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
    rows.heading(page, "Verdict")
    row = SheetRow(title="Verdict of this load case", live=verdict, style="status")
    return VerdictAddresses(_beside(sheets, row, calculated.record.verdict_in(sheets.case)), judged)


def _count(range_: str, text: str) -> str:
    return f'COUNTIF({range_},"{text}")' if range_ else "0"


def _undefined(range_: str) -> str:
    return f"SUMPRODUCT(--ISERR({range_}))"


def _unknown(range_: str) -> str:
    return f"SUMPRODUCT(--ISNA({range_}))"


def _first(tests: Sequence[tuple[str, str]], otherwise: str) -> Formula:
    """The word of the first test that is true, or not zero."""
    term = word(otherwise)
    for test, outcome in reversed(tests):
        term = either(Term(test), word(outcome), term)
    return Formula(term.text)


def _beside(sheets: CaseSheets, row: SheetRow, noted: Content, floor: float = 0.0) -> str:
    addresses = RowAddresses.on(sheets.page)
    state = Formula(rows.agreement(addresses, noted, floor))
    compared = replace(row, noted=noted, difference=rows.difference(addresses, noted), state=state)
    return rows.add(sheets.page, compared)


def _outcome(writer: FormulaWriter, entry: Requirement) -> Term:
    term = either(writer.whole(entry.require), word(MET), word(BROKEN))
    return either(writer.whole(entry.when), term, word(EXCLUDED)) if entry.when else term


def _over_rows(writer: FormulaWriter, entry: Requirement) -> Term:
    """The worst outcome of a requirement with an index."""
    outcomes = series.by_row(writer, entry.index, entry.name, lambda row: _outcome(row, entry))[
        1
    ].text
    term = either(Term(_count(outcomes, MET)), word(MET), word(EXCLUDED))
    term = either(Term(_unknown(outcomes)), terms.UNKNOWN, term)
    term = either(Term(_undefined(outcomes)), terms.UNDEFINED, term)
    return either(Term(_count(outcomes, BROKEN)), word(BROKEN), term)


def _ratio(writer: FormulaWriter, sides: Sequence[tree.Expression]) -> Term:
    demand, resistance = (writer.repeatable(writer.whole(side)) for side in sides)
    ratio = terms.scaled(demand if resistance == literal(1) else joined(demand, "/", resistance))
    if (resistance.literal or 0) <= 0:
        return either(joined(resistance, ">", literal(0)), ratio, word(""))
    return ratio


def _largest_ratio(writer: FormulaWriter, check: Check, sides: Sequence[tree.Expression]) -> Term:
    """That of a check with an index. A row that fails without any resistance leaves it none."""

    def of_row(row: FormulaWriter) -> Term:
        ratio, outcome = row.repeatable(_ratio(row, sides)), row.repeatable(_outcome(row, check))
        lacking = either(Term(f'{outcome.text}="{BROKEN}"'), word(BROKEN), word(""))
        term = either(
            Term(f'{outcome.text}="{EXCLUDED}"'),
            word(""),
            either(call("ISNUMBER", ratio), ratio, lacking),
        )
        return call("IFERROR", term, word(""), sort="word")

    ratios = series.by_row(writer, check.index, f"Utilisation of {check.name}", of_row)[1]
    none = Term(f"OR({_count(ratios.text, BROKEN)}>0,COUNT({ratios.text})=0)")
    return either(none, word(""), call("MAX", ratios))


def _condition(sheets: CaseSheets, entry: Requirement, test: TracedRequirement, title: str) -> str:
    writer = Translator(sheets, "", entry.name)
    term = _over_rows(writer, entry) if entry.index else _outcome(writer, entry)
    noted = EXCLUDED if test.when and test.when.value == 0 else None
    if test.require and not math.isnan(test.require.value):
        noted = MET if test.require.value else BROKEN
    row = SheetRow(
        title="; ".join([title, *sorted(writer.marks)]),
        live=Formula(term.text),
        style="status",
        rule=statement(entry),
        reference=references_text(entry.refs),
    )
    return _beside(sheets, row, noted)


def _findings(
    sheets: CaseSheets,
    title: str,
    entries: Mapping[str, Requirement],
    tests: Mapping[str, TracedRequirement],
) -> str:
    """The range of their outcomes; empty if there are none."""
    if not tests:
        return ""
    rows.heading(sheets.page, title)
    for name, test in tests.items():
        _condition(sheets, entries[name], test, entries[name].title)
    return sheets.page.address(sheets.page.rows - len(tests), rows.LIVE, len(tests))


def _provisions(sheets: CaseSheets) -> str:
    """The range that tells which provisions apply; empty if there are none."""
    calculated, page = sheets.calculated, sheets.page
    if not calculated.provisions:
        return ""
    rows.heading(page, "Provided that")
    for provision in calculated.provisions:
        writer = Translator(sheets, "", provision.name)
        there = [writer.whole(tree.Call("defined", (shown,))) for shown in provision.show]
        term = either(writer.all_of(there), word(APPLIES), terms.UNDEFINED)
        if provision.when:
            term = either(writer.whole(provision.when), term, word(EXCLUDED))
        row = SheetRow(
            title=provision.title.replace("`", ""),
            live=Formula(term.text),
            style="status",
            rule=statement(provision),
            reference=references_text(provision.refs),
        )
        rows.add(page, row)
    count = len(calculated.provisions)
    return page.address(page.rows - count, rows.LIVE, count)


def _negative_divisors(sheets: CaseSheets) -> dict[str, str]:
    """For each check that could have one, the cell that tells if a negative divisor reaches it."""
    divisors, cells = sheets.calculated.divisors, dict[str, Term]()

    def cell(name: str, ways: list[Way]) -> Term:
        writer, opened = Translator(sheets, "", name), []
        for way in ways:
            tests = [*map(writer.whole, way.conditions), *([cells[way.name]] if way.name else [])]
            opened.append(terms.call("IFERROR", writer.all_of(tests), terms.FALSE))
        label = f"{name}: whether it rests on a positive value over a negative one"
        return sheets.scratch.cell(writer.any_of(opened), label)

    for name, ways in divisors.rules.items():
        cells[name] = cell(name, ways)
    return {name: cell(name, ways).text for name, ways in divisors.checks.items() if ways}


def _results(sheets: CaseSheets) -> SheetRow:
    writer, there = Translator(sheets, "", "results"), []
    for name in sheets.calculated.record.results:
        entry = sheets.calculated.method.definitions[name]
        term = writer.whole(tree.Call("defined", (as_one_value(entry),)))
        if isinstance(entry, Rule) and entry.when:
            term = either(writer.whole(entry.when), term, terms.TRUE)
        there.append(term)
    live = Formula(either(writer.all_of(there), word(MET), word(BROKEN)).text)
    return SheetRow(title="Each result has a value", live=live, style="status")


def _check(
    sheets: CaseSheets, check: Check, sound: str, within: str, negative: str | None
) -> tuple[str, str]:
    calculated, result = sheets.calculated, sheets.calculated.record.checks[check.name]
    test = calculated.record.traces[sheets.case].checks[check.name]
    holds = _condition(sheets, check, test, f"{check.title}: condition")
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
        step=number, title=f"{check.title}: status", live=_first(tests, "pass"), style="status"
    )
    status = _beside(sheets, row, result.status_in(sheets.case))
    sides = demand_and_resistance(check.require)
    if not sides or calculated.inference.alike(sides) == TEMPERATURE:
        return "", status
    writer = Translator(sheets, "", check.name)
    ratio = _largest_ratio(writer, check, sides) if check.index else _ratio(writer, sides)
    decided = writer.any_of([Term(f'{status}="{s}"') for s in ("pass", "fail", LOOK_UP)])
    noted = float(result.utilisations[sheets.case])
    row = SheetRow(
        title=f"{check.title}: utilisation", live=Formula(either(decided, ratio, word("")).text)
    )
    return _beside(sheets, row, "" if math.isnan(noted) else noted, _RESIDUE), status
