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
    """Write a row for each rule, index, function and table that stands on these sheets."""
    calculated, section = sheets.calculated, ""
    for name in calculated.needed:
        if not _is_step_of(sheets, name):
            continue
        entry = calculated.method.definitions[name]
        if entry.section and entry.section != section:
            section = entry.section
            rows.heading(sheets.steps, section)
        writer = Translator(sheets, name, name)
        if isinstance(entry, LookupTable):
            tables.write_table(calculated, entry)
            rule = f"See {calculated.tables.title}."
            rows.add(sheets.steps, replace(_row(sheets, entry), rule=rule))
        elif isinstance(entry, Function):
            rule = f"{name}({', '.join(entry.parameters)}) = {statement(entry)}"
            row = replace(_row(sheets, entry), unit="", state="written out", rule=rule)
            rows.add(sheets.steps, row)
        elif isinstance(entry, Index):
            _write_index(writer, entry)
        elif isinstance(entry, Rule) and entry.index:
            _write_indexed(writer, entry)
        elif isinstance(entry, Rule):
            _write_single(writer, entry)


def _is_step_of(sheets: CaseSheets, name: str) -> bool:
    """What the loads change is a step of each case, and all else one of the common sheets."""
    calculated = sheets.calculated
    if calculated.is_entered(name) or name in calculated.method.inputs:
        return False
    if sheets is calculated.common:
        return name not in calculated.record.varying
    return name in calculated.record.varying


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
    calculated, addresses = writer.sheets.calculated, RowAddresses.of_next_row(writer.sheets.steps)
    entry, agrees = calculated.method.definitions[writer.owner], rows.AGREES
    branch = writer.sheets.values.branch(entry) if _has_one_branch(entry) else None
    if {AS_VALUE, totals.AS_VALUE} & writer.caveats or (branch and isinstance(branch.body, Root)):
        agrees = VALUE
    state = Term(rows.agreement(addresses, noted, floor, agrees))
    if stale := [Term(cell) for cell in calculated.stale_cells(writer.owner)]:
        state = terms.if_else(writer.any_of(stale), terms.word(TRIAL), state)
    return replace(
        row,
        title="; ".join([row.title, *sorted(writer.caveats)]),
        live=Formula(term.text),
        noted=noted,
        difference=rows.difference(addresses, noted),
        state=Formula(state.text),
    )


def _write_single(writer: Translator, rule: Rule) -> None:
    sheets, name = writer.sheets, rule.name
    calculated, value = sheets.calculated, sheets.values.single(name)
    noted: Content = calculated.cell_value(name, value)
    if isinstance(calculated.method.kinds[name], Flag) and noted is not None:
        noted = bool(noted)
    floor = _rounding_floor(sheets, name, noted) if isinstance(noted, float) else 0.0
    if name in calculated.roots:
        roots.write_values(sheets, rule)
    row = _compared(writer, _row(sheets, rule), writer.rule(rule), noted, floor)
    sheets.define(calculated.identifiers.of(name), rows.add(sheets.steps, row))
    if name in calculated.roots:
        roots.write_residuals(writer, rule)


def _rounding_floor(sheets: CaseSheets, name: str, noted: float) -> float:
    """The difference to allow where a value is zero but for rounding, and no share of it fits."""
    calculated, printed = sheets.calculated, None
    if name in sheets.values.traced:
        printed = calculated.printed_values.value(sheets.case, name)
    if isinstance(printed, tree.Number) and printed.value == 0:
        return max(_RESIDUE, 100 * abs(noted))
    if abs(noted) >= _RESIDUE:
        return 0.0
    rests_on_root = bool(calculated.roots.keys() & calculated.upstream([name]))
    return _RESIDUE if printed is None or rests_on_root else 0.0


def _write_index(writer: Translator, index: Index) -> None:
    sheets = writer.sheets
    count = sum(not math.isnan(value) for value in sheets.values.series(index.name))
    term, most = series.count_of(writer, index), series.column_of(sheets, index.name).length
    row = _row(sheets, index)
    row = replace(row, title=f"{row.title}: how many (there are rows for {most})")
    address = rows.add(sheets.steps, _compared(writer, row, term, float(count) or None))
    sheets.define(sheets.calculated.identifiers.of(index.name, "count"), address)


def _write_indexed(writer: Translator, rule: Rule) -> None:
    """Write an indexed rule as a column. Its row shows the first value, and if any differs."""
    sheets, scratch = writer.sheets, writer.sheets.scratch
    column = series.fill(writer, rule)
    values = [
        sheets.calculated.cell_value(rule.name, value) for value in sheets.values.series(rule.name)
    ]
    values += [None] * (column.length - len(values))
    unit = sheets.calculated.printed_values.unit(rule.name).text
    noted = scratch.column(f"calcdoc's {rule.name}[{rule.index}]", unit, column.length)
    noted.fill(values, "noted")
    floor = _RESIDUE * max((abs(value) for value in values if isinstance(value, float)), default=0)
    states = scratch.column("Agreement", "", column.length)
    agreements = []
    for position, value in enumerate(values):
        live, own = column[position], noted[position]
        agreement = rows.agreement(RowAddresses(live, own, f"{live}-{own}"), value, floor)
        agreements.append(Formula(f'IF(IFERROR({live}&{own}="",FALSE),"",{agreement})'))
    states.fill(agreements, "state")
    row = _row(sheets, rule)
    row = replace(row, title=f"{row.title}: the first; all are on {scratch.sheet.title}")
    row = _compared(writer, row, Term(column[0]), values[0], floor)
    assert isinstance(row.state, Formula)
    others = (
        f'COUNTIF({states.address},"{rows.DIFFERS}")+COUNTIF({states.address},"{rows.NO_VALUE}")'
    )
    first = row.state.text
    state = f'IF(AND({first}="{rows.AGREES}",{others}>0),"{rows.DIFFERS}",{first})'
    rows.add(sheets.steps, replace(row, state=Formula(state)))
