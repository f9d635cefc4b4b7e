"""The sheet of the inputs that are lists. Their values can be retyped, but no row added."""

from __future__ import annotations

from calcdoc.formula import tree
from calcdoc.formula.kinds import Flag, Words
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Input
from calcdoc.method.formulas import names_in
from calcdoc.workbook import rows, terms
from calcdoc.workbook.formulas import FormulaWriter
from calcdoc.workbook.grid import Cell, Content, Formula
from calcdoc.workbook.inputs import BAD_INPUT, CHANGED
from calcdoc.workbook.model import CaseSheets
from calcdoc.workbook.rows import SheetRow
from calcdoc.workbook.scratch import ScratchColumn
from calcdoc.workbook.terms import Term, call, if_else, word
from calcdoc.workbook.translation import Translator


def write_lists(sheets: CaseSheets) -> None:
    """Write a column for each list, and a row on the sheet of inputs with its cells' state."""
    calculated = sheets.calculated
    entries = [
        e for name, e in calculated.method.inputs.items() if e.index and name in calculated.needed
    ]
    if entries:
        calculated.lists.head = 4
        calculated.lists.append(Cell("Lists", "title"))
        calculated.lists.append(Cell("Retype the yellow cells. A flag is 1 or 0.", "remark"))
        rows.heading(calculated.inputs, "Lists")
    position = 0
    for index in dict.fromkeys(entry.index for entry in entries):
        listed = calculated.calculation.lists.get(index)
        count = listed.count if listed else 1
        labels = listed.names if listed and listed.names else range(1, count + 1)
        title = calculated.method.definitions[index].title
        _column(sheets, position, title, "", count).fill(labels, "text")
        for entry in (entry for entry in entries if entry.index == index):
            position += 1
            unit = calculated.printed_values.unit(entry.name).text
            column = _column(sheets, position, entry.name, unit, count)
            sheets.scratch.named[entry.name] = column
            column.fill(_contents(sheets, entry), "noted" if entry.catalogue else "input")
            sheets.define(calculated.identifiers.of(entry.name), column.address)
        position += 2
    for entry in entries:
        _write_states(sheets, entry)


def _column(sheets: CaseSheets, position: int, title: str, unit: str, length: int) -> ScratchColumn:
    sheet = sheets.calculated.lists
    sheet.cells[2, position] = Cell(title, "head right")
    sheet.cells[3, position] = Cell(unit, "head right")
    return ScratchColumn(sheet, position, length)


def _contents(sheets: CaseSheets, entry: Input) -> list[Content]:
    calculated = sheets.calculated
    missing = Formula((terms.UNDEFINED if entry.optional else terms.UNKNOWN).text)
    if (column := calculated.calculation.columns.get(entry.name)) is None:
        return [missing] * sheets.scratch.named[entry.name].length
    if entry.catalogue:
        return [*column.typed]
    shown = (calculated.cell_value(entry.name, value) for value in column.values.tolist())
    return [missing if value is None else value for value in shown]


def _write_states(sheets: CaseSheets, entry: Input) -> None:
    calculated, column = sheets.calculated, sheets.scratch.named[entry.name]
    states = sheets.scratch.column(f"State of {entry.name}", "", column.length)
    found = []
    for row, content in enumerate(_contents(sheets, entry)):
        cell = Term(column[row])
        if isinstance(content, Formula):
            same = call("ISERROR", cell)
        elif isinstance(content, str):
            same = call("EXACT", cell, word(content))
        else:
            same = Term(f"AND(ISNUMBER({cell.text}),{cell.text}={content!r})")
        valid = terms.FALSE if entry.catalogue else _valid(sheets, entry, row)
        edited = if_else(valid, word(CHANGED), word(BAD_INPUT))
        found.append(Formula(if_else(call("IFERROR", same, terms.FALSE), word(""), edited).text))
    states.fill(found, "state")
    bad, changed = (Term(f'COUNTIF({states.address},"{state}")') for state in (BAD_INPUT, CHANGED))
    summary = SheetRow(
        title=f"{entry.title}: are its cells on {calculated.lists.title} as in the note?",
        symbol="" if entry.catalogue else entry.symbol,
        live=Formula(f"{bad.text}+{changed.text}=0"),
        state=Formula(
            if_else(bad, word(BAD_INPUT), if_else(changed, word(CHANGED), word(""))).text
        ),
        rule=to_text(entry.range) if entry.range else "",
    )
    sheets.define(
        calculated.identifiers.of(entry.name, "same"), rows.add(calculated.inputs, summary)
    )


def _valid(sheets: CaseSheets, entry: Input, row: int) -> Term:
    calculated, writer = sheets.calculated, Translator(sheets, entry.name, entry.name)
    cell, kind = Term(sheets.scratch.named[entry.name][row]), calculated.method.kinds[entry.name]
    if isinstance(kind, Words):
        tests = [writer.any_of([call("EXACT", cell, word(one)) for one in sorted(kind.words)])]
    elif isinstance(kind, Flag):
        tests = [call("ISNUMBER", cell), Term(f"OR({cell.text}=0,{cell.text}=1)")]
    else:
        tests = [call("ISNUMBER", cell)]
        if entry.whole:
            tests.append(Term(f"{cell.text}=INT({cell.text})"))
    if entry.range and calculated.record.varying.isdisjoint(names := names_in([entry.range])):
        inner: FormulaWriter = writer
        for name in names:
            if calculated.method.inputs[name].index:
                in_this_row = writer.read(name, sheets.scratch.named[name][row])
                inner = inner.binding(tree.Symbol(name), in_this_row)
        tests.append(inner.guarded(entry.range))
    return call("IFERROR", writer.all_of(tests), terms.FALSE)
