"""The steps of a calculation: each rule's live formula beside calcdoc's value."""

from __future__ import annotations

import math
from typing import TypeGuard

from msgspec.structs import replace

from calcdoc.formula import tree
from calcdoc.formula.kinds import Flag
from calcdoc.method.citations import references_text
from calcdoc.method.entries import Function, Index, LookupTable, Named, Root, Rule
from calcdoc.method.formulas import statement
from calcdoc.workbook import roots, rows, series, tables, terms, totals
from calcdoc.workbook.grid import Content, Formula
from calcdoc.workbook.inputs import titled
from calcdoc.workbook.integrals import AS_VALUE
from calcdoc.workbook.model import CaseSheets
from calcdoc.workbook.rows import RowAddresses, SheetRow
from calcdoc.workbook.terms import Term
from calcdoc.workbook.translation import Translator

TRIAL, VALUE = "trial value", "value"

_RESIDUE = 1e-9  # in the display unit, for a value that is zero but for rounding


def write(sheets: CaseSheets) -> None:
    calculated, section = sheets.calculated, ""
    for name in calculated.needed:
        entry = calculated.method.definitions[name]
        if (
            calculated.is_entered(name)
            or name in calculated.method.inputs
            or sheets.of(name) is not sheets
        ):
            continue
        if sheets is calculated.common and name in calculated.record.varying:
            continue
        if entry.section and entry.section != section:
            rows.heading(sheets.page, section := entry.section)
        writer = Translator(sheets, name, name)
        if isinstance(entry, LookupTable):
            tables.write_table(calculated, entry)
            rows.add(
                sheets.page, replace(_row(sheets, entry), rule=f"See {calculated.tables.title}.")
            )
        elif isinstance(entry, Function):
            head = f"{name}({', '.join(entry.parameters)})"
            rule = f"{head} = {statement(entry)}"
            rows.add(
                sheets.page, replace(_row(sheets, entry), unit="", state="written out", rule=rule)
            )
        elif isinstance(entry, Index):
            _index(writer, entry)
        elif isinstance(entry, Rule):
            _indexed(writer, entry) if entry.index else _single(writer, entry)


def _row(sheets: CaseSheets, entry: Named) -> SheetRow:
    calculated = sheets.calculated
    shown = calculated.plan.shown(entry.name, sheets.case)
    branch = sheets.values.branch(entry) if _has_one_branch(entry) else None
    return SheetRow(
        step=shown.number if shown else None,
        title=titled(calculated, entry),
        symbol=entry.symbol,
        unit=calculated.printed_values.unit(entry.name).text,
        rule=statement(entry),
        reference=references_text(branch.refs if branch and branch.refs else entry.refs),
    )


def _has_one_branch(entry: Named) -> TypeGuard[Rule]:
    """Whether one branch gives its value in a load case."""
    return type(entry) is Rule and not entry.index


def _compared(
    writer: Translator, row: SheetRow, term: Term, noted: Content, floor: float = 0
) -> SheetRow:
    """`row`, with the live formula, calcdoc's value, and how the two stand."""
    calculated, addresses = writer.sheets.calculated, RowAddresses.on(writer.sheets.page)
    entry, agrees = calculated.method.definitions[writer.reader], rows.AGREES
    branch = writer.sheets.values.branch(entry) if _has_one_branch(entry) else None
    if {AS_VALUE, totals.AS_VALUE} & writer.marks or (branch and isinstance(branch.body, Root)):
        agrees = VALUE
    state = Term(rows.agreement(addresses, noted, floor, agrees))
    if stale := [Term(cell) for cell in calculated.gates(writer.reader)]:
        state = terms.either(writer.any_of(stale), terms.word(TRIAL), state)
    return replace(
        row,
        title="; ".join([row.title, *sorted(writer.marks)]),
        live=Formula(term.text),
        noted=noted,
        difference=rows.difference(addresses, noted),
        state=Formula(state.text),
    )


def _single(writer: Translator, rule: Rule) -> None:
    sheets, name = writer.sheets, rule.name
    calculated, value = sheets.calculated, sheets.values.single(name)
    noted: Content = calculated.shown(name, value)
    if isinstance(calculated.method.kinds[name], Flag) and noted is not None:
        noted = bool(noted)
    floor = 0.0
    if isinstance(noted, float):
        printed = (
            calculated.printed_values.value(sheets.case, name)
            if name in sheets.values.traced
            else None
        )
        if isinstance(printed, tree.Number) and printed.value == 0:
            floor = max(_RESIDUE, 100 * abs(noted))
        elif abs(noted) < _RESIDUE and (
            printed is None or calculated.roots.keys() & calculated.upstream([name])
        ):
            floor = _RESIDUE
    if name in calculated.roots:
        roots.write_values(sheets, rule)
    row = _compared(writer, _row(sheets, rule), writer.rule(rule), noted, floor)
    sheets.define(calculated.identifiers.of(name), rows.add(sheets.page, row))
    if name in calculated.roots:
        roots.write_residuals(writer, rule)


def _index(writer: Translator, index: Index) -> None:
    sheets = writer.sheets
    count = sum(not math.isnan(value) for value in sheets.values.series(index.name))
    term, most = series.count_of(writer, index), series.column_of(sheets, index.name).length
    row = _row(sheets, index)
    row = replace(row, title=f"{row.title}: how many (there are rows for {most})")
    address = rows.add(sheets.page, _compared(writer, row, term, float(count) or None))
    sheets.define(sheets.calculated.identifiers.of(index.name, "count"), address)


def _indexed(writer: Translator, rule: Rule) -> None:
    """The row shows the first value, and counts those that differ."""
    sheets, scratch = writer.sheets, writer.sheets.scratch
    column = series.fill(writer, rule)
    values = [
        sheets.calculated.shown(rule.name, value) for value in sheets.values.series(rule.name)
    ]
    values += [None] * (column.length - len(values))
    unit = sheets.calculated.printed_values.unit(rule.name).text
    noted = scratch.column(f"calcdoc's {rule.name}[{rule.index}]", unit, column.length)
    noted.fill(values, "noted")
    floor = _RESIDUE * max((abs(value) for value in values if isinstance(value, float)), default=0)
    states = scratch.column("Agreement", "", column.length)
    cells = [
        RowAddresses(column[k], noted[k], f"{column[k]}-{noted[k]}") for k in range(column.length)
    ]
    states.fill(
        (
            Formula(f'IF(IFERROR({addresses.live}&{addresses.noted}="",FALSE),"",{agreement})')
            for addresses, value in zip(cells, values, strict=True)
            for agreement in [rows.agreement(addresses, value, floor)]
        ),
        "state",
    )
    row = _row(sheets, rule)
    row = replace(row, title=f"{row.title}: the first; all are on {scratch.page.title}")
    row = _compared(writer, row, Term(column[0]), values[0], floor)
    assert isinstance(row.state, Formula)
    others = f'COUNTIF({states.whole},"{rows.DIFFERS}")+COUNTIF({states.whole},"{rows.NO_VALUE}")'
    first = row.state.text
    state = f'IF(AND({first}="{rows.AGREES}",{others}>0),"{rows.DIFFERS}",{first})'
    rows.add(sheets.page, replace(row, state=Formula(state)))
