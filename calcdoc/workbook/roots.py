"""A root as a value that the checker may retype, with the live proof that it is one."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.formula import tree
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Branch, Root, Rule
from calcdoc.units import ONE, Dimension, usual_unit
from calcdoc.workbook import rows, terms
from calcdoc.workbook.grid import Formula
from calcdoc.workbook.inputs import CHANGED, unchanged
from calcdoc.workbook.model import CaseSheets
from calcdoc.workbook.rows import RowAddresses, SheetRow
from calcdoc.workbook.terms import FALSE, TRUE, Term, call, if_else, joined, literal
from calcdoc.workbook.translation import Translator

STALE = "solve again"

_SIDES = 1e-7  # where calcdoc found no root to measure by, the sides must agree to this share
_BRACKET = 1 + 1e-9
# Excel's Goal Seek stops within 0.001 of its goal, so ten times that must count as solved.
_SCALED_LIMIT = 0.01


def write_values(sheets: CaseSheets, rule: Rule) -> None:
    """Write a cell with calcdoc's root, for each branch of the rule that is a root."""
    for branch, cell in sheets.calculated.root_cells(rule.name, "root"):
        found = sheets.found_root(rule, branch)
        same = unchanged(RowAddresses.of_next_row(sheets.steps), found)
        advice = "After a change, retype it, or use Goal Seek to set the scaled residual to zero."
        if _root(branch).scan:
            advice += " It must be the first root from the start, which is not tested."
        row = SheetRow(
            title=f"Root for {rule.name}: a value from calcdoc, not a formula",
            symbol=rule.symbol,
            live=found,
            style="value",
            unit=sheets.calculated.printed_values.unit(rule.name).text,
            state=Formula(f'IF({same.text},"","{CHANGED}")'),
            noted=found,
            rule=advice,
        )
        sheets.define(cell, rows.add(sheets.steps, row))


def write_residuals(writer: Translator, rule: Rule) -> None:
    """Write three rows for each root: its residual, that residual scaled, and if it is stale."""
    sheets, calculated = writer.sheets, writer.sheets.calculated
    roles = ("root", "residual", "scaled", "stale")
    cells = (calculated.root_cells(rule.name, role) for role in roles)
    for (branch, value), (_, residual), (_, scaled), (_, stale) in zip(*cells, strict=True):
        root = _root(branch)
        difference = tree.Chain((root.left, root.right), ("-",))
        kind = calculated.inference.kind(difference)
        unit = usual_unit(kind) if isinstance(kind, Dimension) else ONE
        row = SheetRow(
            title=f"Residual for {rule.name}",
            live=Formula(terms.scaled(writer.guarded(difference), unit.scale).text),
            style="residual",
            unit=unit.text,
            rule=to_text(difference),
        )
        sheets.define(residual, rows.add(sheets.steps, row))
        if sheets.found_root(rule, branch) is None:
            size = terms.scaled(terms.absolute(writer.guarded(root.left)), unit.scale)
            allowed = joined(literal(_SIDES), "*", Term(size.text, size.level))
            most = f"{_SIDES:.0e} of the left side"
        else:
            limit = sheets.values.allowed_residual(rule.name, root) / unit.scale
            allowed = literal(float(f"{limit:.1e}"))
            most = f"{limit:.1e} {unit}".strip()
        sheets.define(scaled, rows.add(sheets.steps, _scaled_row(rule, Term(residual), allowed)))
        small = joined(call("ABS", Term(scaled)), "<=", literal(_SCALED_LIMIT))
        solved = writer.all_of([small, _in_bracket(writer, rule.name, value, root)])
        in_use = writer.all_of([*_conditions(writer, rule, branch)])
        tests = [
            call("ISNUMBER", Term(value)),
            in_use if in_use == TRUE else call("IFERROR", in_use, FALSE),
            call("IFERROR", call("NOT", solved), TRUE),
        ]
        state = if_else(
            Term(RowAddresses.of_next_row(sheets.steps).live), terms.word(STALE), terms.word("")
        )
        row = SheetRow(
            title=f"Is the root for {rule.name} stale?",
            live=Formula(writer.all_of(tests).text),
            state=Formula(state.text),
            rule="Yes if it is in use, and is outside its bracket or leaves a residual above "
            f"{most}. What rests on it then shows #N/A.",
        )
        sheets.define(stale, rows.add(sheets.steps, row))


def _scaled_row(rule: Rule, residual: Term, allowed: Term) -> SheetRow:
    """The cell for Goal Seek. Where no residual at all is allowed, any but zero is an error."""
    share = joined(joined(literal(_SCALED_LIMIT), "*", residual), "/", allowed)
    return SheetRow(
        title=f"Scaled residual for {rule.name}",
        live=Formula(if_else(joined(residual, "==", literal(0)), literal(0), share).text),
        style="residual",
        rule=f"For Goal Seek or Solver. The largest residual allowed shows as {_SCALED_LIMIT}.",
    )


def _root(branch: Branch) -> Root:
    assert isinstance(branch.body, Root)
    return branch.body


def _in_bracket(writer: Translator, name: str, cell: str, root: Root) -> Term:
    value = terms.with_unit(Term(cell), writer.sheets.calculated.printed_values.unit(name))
    low, high = (writer.repeatable(writer.guarded(end)) for end in (root.low, root.high))
    offset = joined(joined(value, "-", low), "+", joined(value, "-", high))
    width = joined(terms.absolute(joined(high, "-", low)), "*", literal(_BRACKET))
    return joined(terms.absolute(offset), "<=", width)


def _conditions(writer: Translator, rule: Rule, branch: Branch) -> Iterator[Term]:
    """The conditions under which the rule takes `branch`."""
    if rule.when:
        yield writer.guarded(rule.when)
    for other in rule.branches:
        holds = writer.guarded(other.when) if other.when else TRUE
        yield holds if other is branch else call("NOT", holds)
        if other is branch:
            return
