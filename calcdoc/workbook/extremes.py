"""The extreme over a range, as live columns: a coarse scan, and a zoom on its best point.

A spreadsheet cannot afford calcdoc's own search. So calcdoc's place joins the scan, and the
workbook agrees with the note. After a change, it may miss a narrow or a nearly equal peak.
"""

from __future__ import annotations

import math

import numpy as np
from msgspec.structs import replace

from calcdoc.formula import tree
from calcdoc.formula.operations import TIE
from calcdoc.formula.text import to_text
from calcdoc.workbook import integrals, terms
from calcdoc.workbook.formulas import FormulaWriter
from calcdoc.workbook.grid import Formula
from calcdoc.workbook.terms import UNKNOWN, Term, call, joined, literal
from calcdoc.workbook.values import CaseValues

_STEPS, _ROUNDS = 48, 16
_ZOOM = (0, -1, -2 / 3, -1 / 3, 1 / 3, 2 / 3, 1)  # the best so far comes first, and so wins a tie
_CAVEAT = f"an extreme is sought at {_STEPS} steps here, more coarsely than in the note"


def extremum(writer: FormulaWriter, node: tree.Extremum) -> Term:
    try:
        closed = writer.without_locals(node)
    except LookupError:
        return UNKNOWN
    assert isinstance(closed, tree.Extremum)
    scratch, values = writer.sheets.scratch, writer.sheets.values
    place = values.of(replace(closed, operator="argmax" if node.seeks_largest else "argmin"))
    # Where the note sought an extreme and found none, a coarser scan must not find one.
    cannot_scan = writer.owner in values.traced if math.isnan(place) else _is_nested(values, closed)
    if scratch.is_crowded or cannot_scan:
        return integrals.as_value(writer, node, closed)
    writer.caveats.add(_CAVEAT)
    points = [writer.repeatable(terms.scaled(writer.term(point))) for point in node.points]
    low, high = (
        scratch.cell(call(end, points[0], points[-1]), f"{writer.label}: end of the range")
        for end in ("MIN", "MAX")
    )
    step = joined(joined(high, "-", low), "/", literal(_STEPS))
    scan = [] if math.isnan(place) else [literal(place)]
    scan += [*points, *(joined(low, "+", joined(step, "*", literal(k))) for k in range(1, _STEPS))]
    best, value = _best(writer, node, scan, low, high)
    for level in range(_ROUNDS):
        near = [joined(best, "+", joined(step, "*", literal(share / 3**level))) for share in _ZOOM]
        best, value = _best(writer, node, near, low, high)
    return best if node.gives_place else value


def _is_nested(values: CaseValues, node: tree.Extremum) -> bool:
    """Whether the curve needs an integral or an extreme of its own, which a cell cannot hold."""
    scan = np.linspace(values.of(node.points[0]), values.of(node.points[-1]), _STEPS + 1)
    return bool(np.isnan(values.samples(node, scan)).any())


def _best(
    writer: FormulaWriter, node: tree.Extremum, places: list[Term], low: Term, high: Term
) -> tuple[Term, Term]:
    """The cells of the best of some places, and of the value there."""
    scratch, use = writer.sheets.scratch, f"for {writer.label}"
    xs, ys = (
        scratch.column(title, use, len(places)) for title in (node.variable, to_text(node.body))
    )
    xs.fill(Formula(call("MEDIAN", low, place, high).text) for place in places)
    rows = (writer.binding(tree.Local(node.variable), Term(xs[k])) for k in range(len(places)))
    found = terms.in_one_scale([row.guarded(node.body) for row in rows])
    ys.fill(Formula(term.text) for term in found)
    extreme = call("MAX" if node.seeks_largest else "MIN", Term(ys.address), scale=found[0].scale)
    value = scratch.cell(extreme, f"{writer.label}: the best value so far")
    # A later place wins only by more than rounding, or a smooth peak would wander.
    tie = f"ABS({ys[0]}-{value.text})<={TIE:G}*ABS({value.text})"
    place = Term(f"IF({tie},{xs[0]},INDEX({xs.address},MATCH({value.text},{ys.address},0)))")
    return scratch.cell(place, f"{writer.label}: its place"), value
