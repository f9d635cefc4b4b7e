"""The lines of what has no single value: a function, a table, an index or an indexed rule."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from calcdoc.document.blocks import Paragraph, StepLine
from calcdoc.document.breaking import displayed, inline
from calcdoc.document.maths import atoms
from calcdoc.document.maths.boxes import EQUALS, QUAD, Box, Fenced, Token, is_tall, row, words
from calcdoc.document.maths.layout import listed
from calcdoc.document.text import Quiet, Text, joined
from calcdoc.formula import tree
from calcdoc.method.entries import Function, Index, LookupTable, Root, Rule
from calcdoc.note.backing import grid
from calcdoc.note.lines import side_by_side
from calcdoc.note.model import NoteCalculation

_LARGEST_TABLE = 400  # entries; of a larger one, only those that are read are printed
_INTERPOLATIONS = {
    "linear": "Linear interpolation",
    "lower": "The entry at or below the argument is taken",
    "upper": "The entry at or above the argument is taken",
    "exact": "Only the listed arguments are allowed",
}
_EDGES = {"hold": "the nearest entry holds", "extend": "it is extended linearly"}


def index_lines(noted: NoteCalculation, index: Index, case: int) -> list[StepLine]:
    box = noted.layout(case).box
    numbers = [row for row, _ in noted.record.traces[case].steps[index.name].elements]
    stages: list[tuple[Box, Box]] = [
        (EQUALS, listed([box(index.first), Token("sign", "…"), box(index.last)]))
    ]
    if numbers and not all(isinstance(end, tree.Number) for end in (index.first, index.last)):
        stages.append((QUAD, words(f"({numbers[0]} to {numbers[-1]})")))
    return [*displayed(atoms.symbol(index.symbol), *stages)]


def function_lines(noted: NoteCalculation, function: Function, case: int) -> list[StepLine]:
    parameters = Fenced(listed(map(atoms.symbol, function.parameters)))
    return [*_branches(noted, function, row(atoms.symbol(function.symbol), parameters), case)]


def indexed_lines(noted: NoteCalculation, rule: Rule, case: int) -> list[StepLine]:
    """Its formula, and that of its governing row with numbers."""
    writer = noted.writer(case)
    lead = atoms.symbol(rule.symbol, writer.layout.name(rule.index))
    lines = [*_branches(noted, rule, lead, case)]
    if rule.start:
        before = row(words("before the first row, "), atoms.symbol(rule.symbol))
        lines = side_by_side(lines, displayed(before, (EQUALS, writer.layout.box(rule.start))))
    sample = None if writer.short else noted.printed_values.sample(case, rule.name)
    if sample is None or isinstance(sample[1].substituted, tree.Fixed):
        return lines
    lead = atoms.symbol(rule.symbol, atoms.digits(str(sample[0])))
    return side_by_side(lines, writer.equation(lead, sample[1], symbols=False))


def _branches(noted: NoteCalculation, rule: Rule, lead: Box, case: int) -> Iterator[StepLine]:
    """Every branch, in symbols."""
    stacked = noted.layout(case)

    def box(node: tree.Expression) -> Box:
        low = replace(stacked, low=True).box(node)
        return stacked.box(node) if is_tall(low) else low

    for position, branch in enumerate(rule.branches):
        if isinstance(body := branch.body, Root):
            equation = row(box(body.left), EQUALS, box(body.right))
            stages: list[tuple[Box, Box]] = [(words(" solves "), equation)]
            stages += [(words(" from "), box(body.low)), (words(" to "), box(body.high))]
        else:
            stages = [(EQUALS, box(body))]
        if branch.when is not None:
            stages.append((row(QUAD, words("else if " if position else "if ")), box(branch.when)))
        elif position:
            stages.append((QUAD, words("otherwise")))
        yield from displayed(lead, *stages)
        if about := joined([branch.title, noted.references(branch.refs)]):
            yield Paragraph(Quiet(about), small=True)


def table_lines(noted: NoteCalculation, table: LookupTable, whole: bool) -> Iterator[StepLine]:
    """How it is read. Its entries print if it must be `whole`; a look-up has its neighbours."""
    axes = [atoms.symbol(axis.symbol) for axis in table.axes]
    told: list[Text] = [inline(row(atoms.symbol(table.symbol), Fenced(listed(axes))))]
    told.append(f". {_INTERPOLATIONS[table.interpolation]}.")
    for axis, box in zip(table.axes, axes, strict=True):
        for side, edge in (("below", axis.below), ("above", axis.above)):
            if edge in _EDGES and not axis.is_choice:
                told += [" For ", inline(box), f" {side} the table, {_EDGES[edge]}."]
    yield Paragraph(tuple(told), small=True)
    if not whole or len(table.texts) > _LARGEST_TABLE:
        return
    layout = noted.layout(noted.plan.main, flat=True)
    points = [[*map(axis.heading, range(len(axis.texts)))] for axis in table.axes]
    values = [tree.Number.of(text, table.unit) for text in table.texts]
    if len(axes) == 2:
        down, across = map(inline, axes)
        yield from grid(layout, points[0], points[1], values, (down, " \\ ", across))
    else:
        yield from grid(layout, [tree.Local(table.symbol)], points[0], values, inline(axes[0]))
