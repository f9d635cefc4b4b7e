"""Integrals as weighted sums over a column, by the two Gauss rules that calcdoc compares.

An integral within an integral, or one that needs many points, enters as a marked value.
"""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np

from calcdoc.evaluate.quadrature import AGREEMENT, gauss_rules
from calcdoc.formula import tree
from calcdoc.formula.text import to_text
from calcdoc.method.formulas import names_in
from calcdoc.workbook import terms
from calcdoc.workbook.formulas import FormulaWriter
from calcdoc.workbook.grid import Cell, Formula
from calcdoc.workbook.model import WorkbookCalculation
from calcdoc.workbook.tables import start_table
from calcdoc.workbook.terms import UNKNOWN, Term, call, if_else, joined, literal
from calcdoc.workbook.values import CaseValues

AS_VALUE = (
    "an integral or an extreme enters as a value, which lapses when anything before it changes"
)

_PANELS = (1, 4, 16)
_MARGIN = 1e-2  # more panels than calcdoc needed leave room for other inputs
_ROLES = ("nodes", "rough", "fine")


def integral(writer: FormulaWriter, node: tree.Integral) -> Term:
    try:
        closed = writer.without_locals(node)
    except LookupError:
        return UNKNOWN
    assert isinstance(closed, tree.Integral)
    sheets = writer.sheets
    if not sheets.scratch.is_crowded and (panels := _panels(sheets.values, closed)):
        return _summed(writer, node, panels)
    return as_value(writer, node, closed)


def as_value(writer: FormulaWriter, node: tree.OverRange, closed: tree.OverRange) -> Term:
    """calcdoc's value in place of a formula. `closed` is `node` without its local names."""
    sheets = writer.sheets
    writer.caveats.add(AS_VALUE)
    names, value = names_in([closed]), sheets.values.of(closed)
    for name in names:
        writer.depend_on(name)
    if math.isnan(value):
        return writer.no_value(names)
    label = f"{writer.label}: {to_text(node)}, as a value in mm, N, s and K"
    return writer.while_unchanged(names, Term(sheets.scratch.stored(value, label, "value")))


def _panels(values: CaseValues, node: tree.Integral) -> int:
    """How many panels a piece needs; 0 if the workbook cannot follow calcdoc."""
    pieces = list(pairwise(values.of(point) for point in node.points))
    for panels in _PANELS:
        nodes, rough, fine = gauss_rules(panels)
        found = np.array([values.samples(node, a + (b - a) * nodes) * (b - a) for a, b in pieces])
        if np.isnan(found).any():
            return panels if math.isnan(values.of(node)) else 0
        if abs((found @ (fine - rough)).sum()) <= _MARGIN * AGREEMENT * (abs(found) @ fine).sum():
            return 0 if math.isnan(values.of(node)) else panels  # its poles may cancel
    return 0


def _summed(writer: FormulaWriter, node: tree.Integral, panels: int) -> Term:
    calculated, scratch = writer.sheets.calculated, writer.sheets.scratch
    nodes = _nodes(calculated, panels)
    limits = terms.in_one_scale([writer.term(point) for point in node.points])
    pieces = list(pairwise(scratch.repeatable(limit, writer.label) for limit in limits))
    length, use = len(nodes) * len(pieces), f"for {writer.label}"
    points = scratch.column(node.variable, use, length)
    weighed = scratch.column(f"{to_text(node.body)} times the width of its piece", use, length)
    spans = [(a, joined(b, "-", a), at) for a, b in pieces for at in nodes]
    points.fill(Formula(joined(a, "+", joined(wide, "*", at)).text) for a, wide, at in spans)
    found = []
    for row, (_, wide, _) in enumerate(spans):
        inner = writer.binding(tree.Local(node.variable), Term(points[row], scale=wide.scale))
        found.append(joined(inner.guarded(node.body), "*", wide))
    weighed.fill(Formula(term.text) for term in found)

    def total(role: str, function: str, meaning: str) -> Term:
        weights = _name(calculated, role, panels)
        parts = (weighed.part(row, len(nodes)) for row in range(0, length, len(nodes)))
        sums = [Term(f"SUMPRODUCT({weights},{function.format(part)})") for part in parts]
        summed = scratch.gathered("SUM", sums, writer.label, "number")
        return scratch.cell(summed, f"{writer.label}: {meaning}")

    fine = total("fine", "{}", "integral by the fine rule")
    error = call("ABS", joined(fine, "-", total("rough", "{}", "integral by the rough rule")))
    allowed = joined(literal(AGREEMENT), "*", total("fine", "ABS({})", "integral of the size"))
    return if_else(joined(error, "<=", allowed), Term(fine.text, scale=found[0].scale), UNKNOWN)


def _name(calculated: WorkbookCalculation, role: str, panels: int) -> str:
    return calculated.identifiers.of("gauss", role, str(panels))


def _nodes(calculated: WorkbookCalculation, panels: int) -> list[Term]:
    """The cells of the nodes. Their table is written when it is first needed."""
    sheet, columns = calculated.tables, gauss_rules(panels)
    count = len(columns[0])
    if panels not in calculated.gauss_rows:
        remark = "An integral stands only if the rough and the fine rule agree on it."
        start_table(calculated, f"Gauss rules on 0 to 1, with {count} nodes in all", remark)
        heads = ("Node", "Rough weight", "Fine weight")
        sheet.append(*(Cell(head, "head right") for head in heads))
        top = calculated.gauss_rows[panels] = sheet.rows
        for row in zip(*columns, strict=True):
            sheet.append(*(Cell(float(number), "live") for number in row))
        for column, role in enumerate(_ROLES):
            calculated.common.define(
                _name(calculated, role, panels), sheet.address(top, column, count)
            )
    return [Term(sheet.address(calculated.gauss_rows[panels] + row, 0)) for row in range(count)]
