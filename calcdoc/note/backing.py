"""What backs a number that no calculator gives: terms, ordinates, or a table's entries."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from msgspec.structs import replace

from calcdoc.digits.printed import PrintedExtreme, PrintedPart, Value
from calcdoc.document.blocks import STEP_WIDTH, Column, Paragraph, StepLine, Table, TableRow
from calcdoc.document.breaking import inline
from calcdoc.document.maths import atoms
from calcdoc.document.maths.layout import Layout
from calcdoc.document.tables import fitted
from calcdoc.document.text import Quiet, Text, joined
from calcdoc.formula import tree
from calcdoc.formula.tree import Expression

_MOST_WRITTEN_OUT = 8  # terms of a sum
_MOST_IN_A_PARAGRAPH = 100


def written_out(part: PrintedPart) -> Expression | None:
    """The part with its numbers: a call with its arguments, or the terms of a short sum."""
    node = part.formula
    if not isinstance(node, tree.Reduction):
        return part.substituted
    terms = tuple(term for _, term in part.terms if isinstance(term, tree.Number))
    if not 1 < len(terms) == len(part.terms) <= _MOST_WRITTEN_OUT:
        return None
    if node.operator == "sum":
        return tree.Chain(terms, ("+",) * (len(terms) - 1))
    is_listed = isinstance(node.body, tree.Element)  # by the table of its index
    return (
        tree.Call(node.operator, terms)
        if node.operator in ("min", "max") and not is_listed
        else None
    )


def backing(layout: Layout, part: PrintedPart, short: bool) -> list[StepLine]:
    layout, node = replace(layout, flat=True), part.formula
    if isinstance(node, tree.Extremum) and part.other:
        found = _text(layout, part.other)
        place = ("Found at ", inline(atoms.symbol(node.variable)), " = ", found, ".")
        value = ("There ", _text(layout, node.body), " = ", found, ".")
        return [_remark(value if node.gives_place else place)]
    if isinstance(node, tree.Integral):
        return [_ordinates(layout, part)] if part.ordinates and not short else []
    if isinstance(node, tree.Total):
        return _by_case(layout, node, part)
    if isinstance(node, tree.Reduction):
        return [] if short or written_out(part) else _terms(layout, node, part)
    return _neighbours(layout, part)


def extremes_in_words(layout: Layout, extremes: Sequence[PrintedExtreme]) -> list[StepLine]:
    """For a line that has no numbers to underline."""

    def told(extreme: PrintedExtreme) -> Text:
        terms: list[Text] = [
            (_text(layout, term), " (governs)" if position == extreme.governs else "")
            for position, term in enumerate(extreme.terms)
        ]
        which = "Least" if extreme.function == "min" else "Greatest"
        return (f"{which} of ", joined(terms[:-1]), " and ", terms[-1], ".")

    return [_remark(joined([*map(told, dict.fromkeys(extremes))], " "))] if extremes else []


def grid(
    layout: Layout,
    down: Sequence[Expression],
    across: Sequence[Expression],
    entries: Sequence[tree.Number],
    corner: Text = "",
) -> list[Table]:
    """A table's `entries`, row by row, under and beside the points of its two axes."""
    columns = [Column(corner, "right"), *(Column(_text(layout, x), "right") for x in across)]
    rows = []
    for position, point in enumerate(down):
        cells = entries[position * len(across) : (position + 1) * len(across)]
        rows.append(TableRow((Quiet(_text(layout, point)), *(_text(layout, c) for c in cells))))
    return fitted(columns, rows, STEP_WIDTH)


def _text(layout: Layout, node: Expression | None) -> Text:
    return "undefined" if node is None else inline(layout.box(node))


def _remark(text: Text) -> Paragraph:
    return Paragraph(Quiet(text), small=True)


def _series(layout: Layout, values: Sequence[Value | None]) -> tuple[list[Text], Text]:
    """The values, and their unit if they share one that can be said once."""
    units = {value.unit for value in values if isinstance(value, tree.Number)}
    if len(units) != 1 or not (unit := units.pop()).factors:
        return [_text(layout, value) for value in values], ""
    texts = [
        inline(atoms.digits(value.text)) if isinstance(value, tree.Number) else _text(layout, value)
        for value in values
    ]
    return texts, (", in ", inline(atoms.unit(unit)))


def _ordinates(layout: Layout, part: PrintedPart) -> Paragraph:
    texts, unit = _series(layout, [value for stretch in part.ordinates for value in stretch])
    size = len(part.ordinates[0])
    stretches: list[Text] = [joined(texts[k : k + size]) for k in range(0, len(texts), size)]
    told: list[Text] = ["Ordinates at equal steps", unit, ": "]
    if part.substituted and stretches[1:]:
        points = [_text(layout, point) for point in part.substituted.children()[1:]]
        stretches = [(own, " up to ", end) for own, end in zip(stretches, points[1:], strict=True)]
    told += [joined(stretches, "; "), ". Simpson’s rule gives ", _text(layout, part.other), "."]
    return _remark(tuple(told))


def _by_case(layout: Layout, node: tree.Total, part: PrintedPart) -> list[StepLine]:
    terms = [
        (case, _text(layout, term)) for case, (_, term) in zip(part.cases, part.terms, strict=True)
    ]
    if len(terms) < 3:
        told: list[Text] = [(term, f" in {case}") for case, term in terms]
        start = "The terms are " if told[1:] else "The only term is "
        return [_remark((start, joined(told, " and "), "."))] if told else []
    columns = [Column("Load case"), Column(inline(layout.name(node.name)), "right")]
    return [*fitted(columns, [TableRow(term) for term in terms], STEP_WIDTH)]


def _terms(layout: Layout, node: tree.Reduction, part: PrintedPart) -> list[StepLine]:
    index = inline(layout.name(node.index))
    # The table of an indexed rule lists its values; only a sum may need more digits.
    if not part.terms or (node.operator != "sum" and isinstance(node.body, tree.Element)):
        return []
    if node.operator == "count" and part.value:
        counted = _runs([k for k, term in part.terms if term == tree.Constant("true")])
        return [_remark(("Counted: ", index, f" = {counted}."))] if counted else []
    lines: list[StepLine] = []
    for start in range(0, len(part.terms), _MOST_IN_A_PARAGRAPH):
        some = part.terms[start : start + _MOST_IN_A_PARAGRAPH]
        texts, unit = _series(layout, [term for _, term in some])
        rows = f" = {_runs([row for row, _ in some])}"
        lines.append(_remark(("Terms for ", index, rows, unit, ": ", joined(texts), ".")))
    return lines


def _neighbours(layout: Layout, part: PrintedPart) -> list[StepLine]:
    if not part.headings:
        return []
    places: list[Text] = [_text(layout, point) for point in part.headings[0]]
    if part.headings[1:]:
        across = part.headings[1]
        places = [("(", one, ", ", _text(layout, other), ")") for one in places for other in across]
    pairs: list[Text] = [
        (_text(layout, entry), " at ", place)
        for place, entry in zip(places, part.entries, strict=True)
    ]
    return [_remark(("From the table: ", joined(pairs, "; "), "."))]


def _runs(positions: Sequence[int]) -> str:
    """1, 2, 3 and 7 as "1 to 3, 7"."""
    groups = groupby(enumerate(positions), lambda pair: pair[1] - pair[0])
    runs = [[position for _, position in group] for _, group in groups]
    return ", ".join(
        f"{run[0]}" + (f"\u00a0to\u00a0{run[-1]}" if len(run) > 1 else "") for run in runs
    )
