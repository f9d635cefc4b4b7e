"""Sums over the load cases. Each term is read live from the sheet of its case."""

from __future__ import annotations

import math

from msgspec.structs import replace

from calcdoc.formula import tree
from calcdoc.method.entries import Rule
from calcdoc.workbook import terms
from calcdoc.workbook.formulas import FormulaWriter
from calcdoc.workbook.model import CaseSheets
from calcdoc.workbook.terms import Term, if_else, literal

AS_VALUE = (
    "a total over more cases than the workbook holds enters as a value, which lapses on any change"
)


def total(writer: FormulaWriter, node: tree.Total) -> Term:
    sheets, calculated = writer.sheets, writer.sheets.calculated
    groups = calculated.calculation.groups
    support = groups.supports[sheets.case]
    members = [own for own in calculated.cases if groups.supports[own.case] == support]
    if len(members) < (groups.supports == support).sum():
        return _as_value(writer, node)
    alternatives: dict[int, list[Term]] = {}
    for own in members:
        alternatives.setdefault(groups.terms[own.case], []).append(_term(writer, own, node.name))
    gathered = sheets.scratch.gathered
    worst = [gathered("MAX", cells, writer.label, "number") for cells in alternatives.values()]
    return gathered("SUM", worst, writer.label, "number")


def _term(writer: FormulaWriter, own: CaseSheets, name: str) -> Term:
    """The cell of one case's share: its value where that applies, and else zero."""
    inner = replace(writer, sheets=own, bound={}, stale_cells={})
    term = terms.scaled(inner.guarded(tree.Symbol(name)))
    rule = own.calculated.method.definitions[name]
    if isinstance(rule, Rule) and rule.when:
        term = if_else(inner.guarded(rule.when), term, literal(0))
    return own.scratch.cell(term, f"The share of this case in total({name}), in mm, N, s and K")


def _as_value(writer: FormulaWriter, node: tree.Total) -> Term:
    writer.caveats.add(AS_VALUE)
    value = writer.sheets.values.of(node)
    if math.isnan(value):
        return writer.no_value([node.name])
    label = f"total({node.name}), as a value in mm, N, s and K"
    return writer.while_unchanged(
        [node.name], Term(writer.sheets.scratch.stored(value, label, "value"))
    )
