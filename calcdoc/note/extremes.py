"""Where a line shows which term governs each `min` and `max`."""

from __future__ import annotations

from typing import NamedTuple

from calcdoc.digits.printed import PrintedExtreme
from calcdoc.formula import tree
from calcdoc.formula.tree import Expression


class ExtremeMarks(NamedTuple):
    """The marks by which a line shows the governing term of each `min` and `max`.

    That term is underlined, by `governing`. A `min` or `max` of longer terms has their values in
    `stages`, for a line or a side that is nothing else. The `others` need a sentence each.
    """

    governing: dict[Expression, int]
    stages: dict[Expression, Expression]
    others: tuple[PrintedExtreme, ...]


def placed(extremes: tuple[PrintedExtreme, ...], line: Expression | None) -> ExtremeMarks:
    """The marks for the extremes of one line. `line` is the substituted one, if it is printed."""
    nodes = tree.walk(line) if line and extremes else ()
    calls = [n for n in nodes if isinstance(n, tree.Call) and n.name in ("min", "max")]
    if len(calls) != len(extremes):  # one that the formula repeats is listed once
        calls = list(dict.fromkeys(calls))
    if len(calls) != len(extremes):
        return ExtremeMarks({}, {}, extremes)
    marks = ExtremeMarks({}, {}, ())
    for call, extreme in zip(calls, extremes, strict=True):
        marks.governing[call] = extreme.governs
        if not all(map(_is_plain, call.arguments)):
            marks.stages[call] = tree.Call(call.name, extreme.terms)
    return marks


def staged(marks: ExtremeMarks, whole: Expression | None) -> Expression | None:
    """The values of the terms, if `whole` is one `min` or `max`. The mark moves on to them."""
    if whole is None or not marks.stages or (stage := marks.stages.get(whole)) is None:
        return None
    marks.governing[stage] = marks.governing.pop(whole, marks.governing.get(stage, 0))
    return stage


def _is_plain(term: Expression) -> bool:
    """Whether its value can be read off."""
    return isinstance(term.operand if isinstance(term, tree.Unary) else term, tree.Number)
