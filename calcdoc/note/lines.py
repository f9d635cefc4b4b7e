"""The lines of a step: equations, and the statements that conditions come to."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.digits.printed import PrintedEquation, PrintedPart, Value
from calcdoc.document.blocks import MathLine, StepLine
from calcdoc.document.breaking import displayed, inline
from calcdoc.document.heights import BODY_LINE, line_height
from calcdoc.document.maths.boxes import (
    EQUALS,
    QUAD,
    Box,
    Fenced,
    Fraction,
    Row,
    Scripts,
    Token,
    leftmost,
    row,
    words,
)
from calcdoc.document.maths.layout import DIVIDED, OPERATORS, Layout
from calcdoc.document.text import Text
from calcdoc.formula import tree
from calcdoc.formula.tree import Expression
from calcdoc.note.backing import backing, extremes_in_words, written_out
from calcdoc.note.extremes import ExtremeMarks, placed, staged

_UNDEFINED = words("undefined")
_YES, _NO = tree.Constant("true"), tree.Constant("false")

Stages = list[tuple[Box, Box]]  # boxes, each after its sign


class LineWriter(Struct, frozen=True):
    """Writes the lines of one case. A `short` note leaves out the substituted ones."""

    layout: Layout
    short: bool

    def value(self, value: Value | None) -> Box:
        return _UNDEFINED if value is None else self.layout.box(value)

    def running(self, node: Expression) -> Text:
        return inline(replace(self.layout, flat=True).box(node))

    def equation(
        self,
        lead: Box | None,
        equation: PrintedEquation,
        label: str = "",
        symbols: bool = True,
        then: Box | None = None,
    ) -> list[StepLine]:
        """lead = formula = substituted = value, each stage once; then what backs it.

        Without `symbols`, the formula is left out. `then` follows the value.
        """
        return self._lowest(lambda writer: writer._equation(lead, equation, label, symbols, then))

    def _lowest(self, write: Callable[[LineWriter], list[StepLine]]) -> list[StepLine]:
        """Simple quotients take a slash, unless that saves no room."""
        lines = write(
            LineWriter(Layout(self.layout.spellings, self.layout.anchors, low=True), self.short)
        )
        if len(lines) == 1 and line_height(lines[0]) < 2 * BODY_LINE:
            return lines
        if any(isinstance(line, MathLine) and _has_slash(line.box) for line in lines):
            return min(write(self), lines, key=lambda own: sum(map(line_height, own)))
        return lines

    def _equation(
        self,
        lead: Box | None,
        equation: PrintedEquation,
        label: str,
        symbols: bool,
        then: Box | None,
    ) -> list[StepLine]:
        parts, substituted = list(equation.asides), equation.substituted
        below: list[StepLine] = []
        if substituted is None and len(parts) == 1 and _is_whole(parts[0], equation.formula):
            substituted = written_out(parts[0])
            below = backing(self.layout, parts.pop(), self.short)
        if self.short or substituted in (tree.Unary("not", _YES), tree.Unary("not", _NO)):
            substituted = None
        marks = placed(equation.extremes, substituted)
        stage = staged(marks, substituted)
        nodes = [equation.formula if symbols else None, substituted, stage, equation.reduced]
        layout = self._marking(marks)
        stages = [_side(layout, node) for node in nodes if node is not None and not _is_zero(node)]
        stages = _distinct([*([lead] if lead else []), *stages, self.value(equation.value)])
        if then:
            stages[-1] = row(stages[-1], then)
        if stage:  # it stays with the value
            stages[-2:] = [row(stages[-2], EQUALS, stages[-1])]
        first = row(words(label), stages[0]) if label else stages[0]
        lines: list[StepLine] = [*displayed(first, *((EQUALS, box) for box in stages[1:]))]
        return lines + below + self.parts(parts) + extremes_in_words(self.layout, marks.others)

    def statement(self, equation: PrintedEquation, then: Box | None = None) -> list[StepLine]:
        """A clause on display: a = 3 mm ≤ 2·b = 2·4 mm = 8 mm. `then` follows it."""
        return self._lowest(lambda writer: writer._statement(equation, then))

    def _statement(self, equation: PrintedEquation, then: Box | None) -> list[StepLine]:
        (_, lead), *stages = self._stages(equation, flat=False)
        stages += [(QUAD, row(QUAD, then))] if then else []
        lines = displayed(lead, *stages)
        if lines[1:] and equation.reduced:  # each side starts a line, if that takes no more
            sides: list[Stages] = [[(QUAD, lead)]]
            for sign, box in stages:
                if sign in (EQUALS, QUAD):
                    sides[-1].append((sign, box))
                else:
                    sides.append([(sign, box)])
            lines = min(_by_side(sides), lines, key=len)
        sides_alone = equation.formula.children() if equation.reduced else ()
        whole = [p for p in equation.asides if p.formula in sides_alone and not written_out(p)]
        below = [line for part in whole for line in backing(self.layout, part, self.short)]
        return [*lines, *below, *self.parts([p for p in equation.asides if p not in whole])]

    def bounded(
        self, lead: Box, equation: PrintedEquation, bound: PrintedEquation
    ) -> list[StepLine]:
        """An equation whose value is then compared, as the clause `bound` has it: = 0.83 ≤ 1."""
        assert isinstance(bound.reduced, tree.Chain)
        (one, other), (operator,) = bound.reduced.operands, bound.reduced.operators
        if isinstance(bound.formula.children()[0], tree.Number):
            one, other, operator = other, one, operator.translate(str.maketrans("<>", "><"))
        if one != equation.value:  # it takes more digits to show on which side it lies
            return [*self.equation(lead, equation), *self.statement(bound)]
        return self.equation(lead, equation, then=row(OPERATORS[operator], self.layout.box(other)))

    def stated(self, equation: PrintedEquation) -> Text:
        """A clause as running text."""
        (_, lead), *stages = self._stages(equation, flat=True)
        return inline(row(lead, *(box for stage in stages for box in stage)))

    def parts(self, parts: Sequence[PrintedPart]) -> list[StepLine]:
        """A line for each sum, integral, look-up or long function that enters as one number."""
        lines: list[StepLine] = []
        for part in dict.fromkeys(parts):
            below = backing(self.layout, part, self.short)
            if _is_tabulated(part.formula) and not below and not written_out(part):
                continue
            nodes = [part.formula, None if self.short else written_out(part)]
            stages = [self.layout.box(node) for node in nodes if node is not None]
            first, *others = _distinct([*stages, self.value(part.value)])
            lines += displayed(row(QUAD, words("with "), first), *((EQUALS, b) for b in others))
            lines += below
        return lines

    def _marking(self, marks: ExtremeMarks) -> Layout:
        return replace(self.layout, governing=marks.governing) if marks.governing else self.layout

    def _stages(self, equation: PrintedEquation, flat: bool) -> Stages:
        formula, numbers, reduced = equation.formula, equation.substituted, equation.reduced
        plain = replace(self.layout, flat=flat)
        if equation.value is None:
            return [(QUAD, plain.box(formula)), (words(" is "), _UNDEFINED)]
        if fact := _fact(equation):
            return [(QUAD, plain.box(fact))]
        if not (isinstance(formula, tree.Chain) and numbers and reduced):
            return [(QUAD, plain.box(formula))]
        marks = placed(equation.extremes, None if self.short else numbers)
        sides = []
        for side, filled, value in zip(
            formula.operands, numbers.children(), reduced.children(), strict=True
        ):
            is_plain = self.short or isinstance(side, tree.Fixed | tree.Symbol)
            sides.append([side, *([] if is_plain else [filled, staged(marks, filled)]), value])
        layout, stages = replace(self._marking(marks), flat=flat), Stages()
        signs = (QUAD, *(OPERATORS[operator] for operator in formula.operators))
        for sign, nodes in zip(signs, sides, strict=True):
            if _is_zero(nodes[0]):
                nodes = nodes[:1]
            first, *others = _distinct([layout.box(node) for node in nodes if node is not None])
            stages += [(sign, first), *((EQUALS, box) for box in others)]
        return stages


def side_by_side(left: Sequence[StepLine], right: Sequence[StepLine]) -> list[StepLine]:
    """Both on one line, if each is one line and there is room."""
    match left, right:
        case [MathLine(first)], [MathLine(second), *below]:
            is_whole = not any(isinstance(line, MathLine) for line in below)
            if is_whole and len(both := displayed(first, (QUAD, row(QUAD, second)))) == 1:
                return [*both, *below]
    return [*left, *right]


def _by_side(sides: list[Stages]) -> list[MathLine]:
    """A side that fits on the line before stays there."""
    lines: list[MathLine] = []
    for (sign, first), *stages in sides:
        if lines and len(longer := displayed(lines[-1].box, (sign, first), *stages)) == 1:
            lines[-1:] = longer
        else:
            lines += displayed(row(QUAD, sign, first) if lines else first, *stages)
    return lines


def _fact(equation: PrintedEquation) -> Expression | None:
    """A clause about a flag or a choice, as the value that it has."""
    match equation.formula, equation.substituted:
        case tree.Symbol() | tree.Element() as flag, _:
            return tree.Chain((flag, _YES), ("==",))
        case tree.Unary("not", tree.Symbol() | tree.Element() as flag), _:
            return tree.Chain((flag, _NO), ("==",))
        case tree.Chain((name, tree.Word()), _), tree.Chain((word, _), _):
            return tree.Chain((name, word), ("==",))
        case tree.Chain((tree.Symbol(), tree.Number()), ("==",)), _:
            return equation.formula
        case tree.Chain((tree.Symbol() as name, tree.Number(value=0) as zero), _), tree.Chain(
            (tree.Number(value=0), _), _
        ):
            return tree.Chain((name, zero), ("==",))
    return None


def _is_tabulated(node: Expression) -> bool:
    """Whether its value can be read off the table of an indexed rule."""
    return isinstance(node.body if isinstance(node, tree.Reduction) else node, tree.Element)


def _has_slash(box: Box) -> bool:
    if isinstance(box, Token):
        return box is DIVIDED
    if isinstance(box, Row | Fraction):
        return any(map(_has_slash, box.items if isinstance(box, Row) else (box.top, box.bottom)))
    return _has_slash(box.base if isinstance(box, Scripts) else box.body)


def _side(layout: Layout, node: Expression) -> Box:
    """A condition is bracketed where it stands after an equals sign."""
    box = layout.box(node)
    return Fenced(box) if node.precedence() <= tree.COMPARISON else box


def _is_zero(node: Expression | None) -> bool:
    return isinstance(node, tree.Number) and not node.value


def _is_whole(part: PrintedPart, formula: Expression) -> bool:
    return part.formula == (formula.operand if isinstance(formula, tree.WithUnit) else formula)


def _distinct(stages: list[Box]) -> list[Box]:
    """The stages, less those that print like the one before."""
    return [box for k, box in enumerate(stages) if not k or not _alike(box, stages[k - 1])]


def _alike(one: Box, other: Box) -> bool:
    """Whether they differ in nothing but how they are parted into rows."""
    return leftmost(one) == leftmost(other) and [*_flat(one)] == [*_flat(other)]


def _flat(box: Box) -> Iterator[Box]:
    if isinstance(box, Row):
        for item in box.items:
            yield from _flat(item)
    else:
        yield box
