"""Indexed values and sums, as columns.

A column has spare rows, which hold empty text while the index does not reach them. If the index
outgrows them, every row is unknown.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator

from calcdoc.formula import tree
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Index, Rule
from calcdoc.workbook import terms
from calcdoc.workbook.formulas import FormulaWriter
from calcdoc.workbook.grid import Formula
from calcdoc.workbook.model import CaseSheets
from calcdoc.workbook.scratch import ScratchColumn
from calcdoc.workbook.terms import UNDEFINED, UNKNOWN, Term, call, if_else, joined, literal

_LEAST_SPARE, _MOST_SPARE = 12, 200
_FUNCTIONS = {
    "sum": "SUM",
    "count": "SUM",
    "min": "MIN",
    "argmin": "MIN",
    "max": "MAX",
    "argmax": "MAX",
}
_EMPTY = terms.word("")


def column_of(sheets: CaseSheets, name: str) -> ScratchColumn:
    """The column of an index or an indexed rule. It is made when it is first asked for."""
    sheets = sheets.holding(name)
    calculated, entry = sheets.calculated, sheets.calculated.method.definitions[name]
    if name not in sheets.scratch.named:
        if isinstance(entry, Rule):
            title, length = f"{name}[{entry.index}]", column_of(sheets, entry.index).length
        else:
            used = sum(not math.isnan(value) for value in sheets.values.series(name))
            title, length = name, used + min(max(used, _LEAST_SPARE), _MOST_SPARE)
            if isinstance(entry, Index) and entry.is_listed:
                length = max(used, 1)
        column = sheets.scratch.column(title, calculated.printed_values.unit(name).text, length)
        sheets.scratch.named[name] = column
        sheets.define(calculated.identifiers.of(name), column.address)
    return sheets.scratch.named[name]


def count_of(writer: FormulaWriter, index: Index) -> Term:
    """The number of an index's values. This fills its column."""
    column = column_of(writer.sheets, index.name)
    if index.is_listed and index.name not in writer.sheets.calculated.calculation.lists:
        column.fill([Formula(UNDEFINED.text)])
        return UNDEFINED
    if index.is_listed:
        column.fill(map(float, range(1, column.length + 1)))
        return literal(column.length)
    first, last = (
        writer.repeatable(terms.scaled(writer.guarded(end))) for end in (index.first, index.last)
    )
    count = Term(writer.sheets.calculated.identifiers.of(index.name, "count"))
    column.fill(
        Formula(if_else(joined(row, "<", count), joined(first, "+", row), _EMPTY).text)
        for row in map(literal, range(column.length))
    )
    span = joined(joined(last, "-", first), "+", literal(1))
    sound = writer.all_of([_is_whole(first), _is_whole(last), joined(last, ">=", first)])
    return if_else(
        sound, if_else(joined(span, "<=", literal(column.length)), span, UNKNOWN), UNDEFINED
    )


def fill(writer: FormulaWriter, rule: Rule) -> ScratchColumn:
    column = column_of(writer.sheets, rule.name)
    column.fill(_formulas(writer, rule.index, [w.rule(rule) for w in _rows(writer, rule.index)]))
    return column


def element(writer: FormulaWriter, node: tree.Element) -> Term:
    calculated = writer.sheets.calculated
    entry, column = calculated.method.definitions[node.name], column_of(writer.sheets, node.name)
    start = writer.guarded(entry.start) if isinstance(entry, Rule) and entry.start else None
    here = writer.bound.get(tree.Symbol(entry.index))
    if here and (back := _rows_back(node.position, entry.index)) is not None:
        if here.row - back >= 0:
            return writer.read(node.name, column[here.row - back])
        return start if start and here.row - back == -1 else UNDEFINED
    first = writer.read(entry.index, column_of(writer.sheets, entry.index)[0])
    offset = writer.repeatable(joined(terms.scaled(writer.term(node.position)), "-", first))
    cells = calculated.identifiers.of(node.name)
    count = calculated.identifiers.of(entry.index, "count")
    if here and node.name == writer.owner:  # its own cell in the range would be a circle
        cells = column.part(0, here.row) if here.row else UNDEFINED.text
        count = str(here.row)
    there = [_is_whole(offset), joined(offset, ">=", literal(0)), joined(offset, "<", Term(count))]
    chosen = writer.read(
        node.name, call("INDEX", Term(cells), joined(offset, "+", literal(1))).text
    )
    beyond = UNDEFINED
    if start:
        start = start if chosen.sort == "word" else terms.scaled(start, chosen.scale)
        beyond = if_else(joined(offset, "==", literal(-1)), start, UNDEFINED)
    return if_else(writer.all_of(there), chosen, beyond)


def _rows_back(position: tree.Expression, index: str) -> int | None:
    """0 for `i`, 1 for `i - 1`, and so on. None for any other position."""
    match position:
        case tree.Symbol(name) if name == index:
            return 0
        case tree.Chain((tree.Symbol(name), tree.Number(value=back)), ("-",)) if name == index:
            return int(back) if back.is_integer() else None
    return None


def by_row(
    writer: FormulaWriter, index: str, title: str, make: Callable[[FormulaWriter], Term]
) -> tuple[ScratchColumn, Term]:
    """A new column with a formula for each value of the index, and the term of its whole range."""
    writer.depend_on(index)
    found = [make(row) for row in _rows(writer, index)]
    found = found if found[0].sort == "word" else terms.in_one_scale(found)
    column = writer.sheets.scratch.column(title, f"for {writer.label}", len(found))
    column.fill(_formulas(writer, index, found))
    scale = next((term.scale for term in found if term.literal != 0), terms.BASE)
    return column, Term(column.address, scale=scale)


def reduction(writer: FormulaWriter, node: tree.Reduction) -> Term:
    calculated, function = writer.sheets.calculated, _FUNCTIONS[node.operator]
    gives_index = node.operator in ("argmax", "argmin")
    match node.body:
        case tree.Element(name, tree.Symbol(index)) if index == node.index and not gives_index:
            term = writer.read(name, calculated.identifiers.of(name))
            if term.level == tree.ATOM and calculated.method.definitions[name].index == index:
                return _reduced(writer, node, function, term)
    column, cells = by_row(
        writer, node.index, to_text(node.body), lambda row: row.guarded(node.body)
    )
    if not gives_index:
        return _reduced(writer, node, function, cells)
    best = writer.sheets.scratch.cell(
        call(function, Term(cells.text)), f"{writer.label}: the extreme"
    )

    def number_if_best(row: FormulaWriter) -> Term:
        number = row.bound[tree.Symbol(node.index)]
        return if_else(terms.compared(Term(column[number.row]), "==", best), number.term, _EMPTY)

    _, numbers = by_row(writer, node.index, "Index, if it is the extreme", number_if_best)
    return call("MIN", numbers)


def _reduced(writer: FormulaWriter, node: tree.Reduction, function: str, cells: Term) -> Term:
    result = call(function, cells, scale=cells.scale)
    cancels = node in writer.sheets.calculated.method.cancelling
    return writer.without_residue(result, [cells]) if cancels else result


def _rows(writer: FormulaWriter, index: str) -> Iterator[FormulaWriter]:
    """A writer for each row of the index's column."""
    column = column_of(writer.sheets, index)
    values = writer.sheets.holding(index).values.series(index)
    for row in range(column.length):
        known = row < len(values) and not math.isnan(values[row])
        source = tree.Number.of(repr(values[row])) if known else None
        yield writer.binding(tree.Symbol(index), Term(column[row]), source, row)


def _formulas(writer: FormulaWriter, index: str, found: list[Term]) -> Iterator[Formula]:
    numbers = column_of(writer.sheets, index)
    for row, term in enumerate(found):
        yield Formula(if_else(Term(f'{numbers[row]}=""'), _EMPTY, term).text)


def _is_whole(term: Term) -> Term:
    return joined(term, "==", call("INT", term))
