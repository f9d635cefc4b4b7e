"""An expression tree as boxes, with its terms in the author's order and the brackets they need."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from msgspec import Struct, field
from msgspec.structs import replace

from calcdoc.document.maths import atoms
from calcdoc.document.maths.boxes import (
    COMMA,
    THIN,
    TIMES,
    Box,
    Fenced,
    Fraction,
    Linked,
    Radical,
    Row,
    Scripts,
    Token,
    Underlined,
    leftmost,
    row,
    words,
)
from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import FUNCTIONS
from calcdoc.formula.tree import Expression

OPERATORS = {
    "+": Token("operator", "+"),
    "-": Token("operator", "−"),
    "<": Token("relation", "<"),
    ">": Token("relation", ">"),
    "<=": Token("relation", "≤"),
    ">=": Token("relation", "≥"),
    "==": Token("relation", "="),
    "!=": Token("relation", "≠"),
    "and": Token("relation", "\u2009and\u2009"),
    "or": Token("relation", "\u2009or\u2009"),
}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_INVERSES = {
    **{f"a{name}": f"arc{name}" for name in ("sin", "cos", "tan")},
    **{f"a{name}": f"ar{name}" for name in ("sinh", "cosh", "tanh")},
}
_CONSTANTS = {"pi": Token("variable", "π"), "true": words("yes"), "false": words("no")}
DIVIDED = Token("operator", "/")


def _bare(node: Expression) -> Expression:
    while type(node) is tree.InUnit or type(node) is tree.WithUnit:
        node = node.operand
    return node


def _unsigned(node: Expression) -> Expression:
    node = _bare(node)
    return _unsigned(node.operand) if type(node) is tree.Unary else node


def _is_compound(node: Expression) -> bool:
    """Whether it is a number that prints as a product: with a unit, or a power of ten."""
    return isinstance(node, tree.Number) and bool(node.unit.factors or "e" in node.text.lower())


def listed(items: Iterable[Box]) -> Box:
    return Row(tuple(box for item in items for box in (COMMA, item))[1:])


class Layout(Struct, frozen=True, eq=False):
    """The way in which expressions are turned into boxes.

    `spellings` says how names print, and `anchors` where they are defined. A `flat` layout divides
    with a slash, as running text and exponents do. A `low` one does so where the divisor
    needs no brackets. `governing` gives, for a `min` or `max`, the
    position of the term to underline.
    """

    spellings: Mapping[str, str] = field(default_factory=dict)
    anchors: Mapping[str, str] = field(default_factory=dict)
    flat: bool = False
    low: bool = False
    governing: Mapping[Expression, int] = field(default_factory=dict)

    def name(self, name: str, position: Box | None = None) -> Box:
        spelling = self.spellings.get(name, name)
        box = atoms.symbol(spelling) if position is None else atoms.symbol(spelling, position)
        return Linked(box, self.anchors[name]) if name in self.anchors else box

    def box(self, node: Expression) -> Box:
        match node:
            case tree.Symbol():
                return self.name(node.name)
            case tree.Number():
                return atoms.quantity(node)
            case tree.Chain():
                return self._product(node) if node.precedence() == tree.PRODUCT else self._row(node)
            case tree.Power():
                return Scripts(self._base(node.base), above=self._script(node.exponent))
            case tree.Call():
                return self._call(node)
            case tree.Unary("not", tree.Call("defined", (argument,))):
                return row(self.box(argument), words(" has no value"))
            case tree.Unary(operator="not"):
                return row(words("not "), self._operand(node.operand, tree.ATOM))
            case tree.Unary():
                return row(atoms.MINUS, self._operand(node.operand, tree.POWER))
            case tree.Local():
                return atoms.symbol(node.name)
            case tree.Constant():
                return _CONSTANTS[node.name]
            case tree.Word():
                return words(f"“{node.text}”")
            case tree.Element():
                return self.name(node.name, self._script(node.position))
            case tree.Reduction():
                return self._reduction(node)
            case tree.Integral():
                low, high = self._script(node.points[0]), self._script(node.points[-1])
                differential = row(THIN, Token("upright", "d"), atoms.symbol(node.variable))
                sign = Scripts(Token("large", "∫"), low, high)
                return row(sign, self._operand(node.body, tree.PRODUCT), differential)
            case tree.Extremum():
                return self._extremum(node)
            case tree.Rounding():
                return row(
                    Token("upright", node.operator), Fenced(listed(map(self.box, node.operands)))
                )
            case tree.Total():
                sign = Scripts(Token("large", "∑"), below=Token("upright", "cases"))
                return row(sign, self.name(node.name))
            case tree.InUnit() | tree.WithUnit():
                return self.box(node.operand)

    def _script(self, node: Expression) -> Box:
        return (
            atoms.quantity(node)
            if type(node) is tree.Number
            else replace(self, flat=True).box(node)
        )

    def _operand(self, node: Expression, least: int, first: bool = False) -> Box:
        """In brackets if it binds less tightly than `least`, or puts two signs in a row."""
        box = self.box(node)
        loose = node.precedence() < least and not isinstance(box, Fraction)
        return Fenced(box) if loose or (not first and leftmost(box) == atoms.MINUS) else box

    def _base(self, node: Expression) -> Box:
        node, box = _bare(node), self.box(node)
        open_ended = roles.is_loop(node) or isinstance(node, tree.Total) or isinstance(box, Radical)
        if node.precedence() < tree.ATOM or _is_compound(node) or open_ended:
            return Fenced(box)
        return box

    def _row(self, node: tree.Chain) -> Box:
        level = node.precedence()
        # `and` inside `or` gets brackets too: few readers know which binds first.
        least = tree.NOT if level == tree.OR else level + 1
        items = [self._operand(node.operands[0], least, first=True)]
        for operator, operand in zip(node.operators, node.operands[1:], strict=True):
            items += [OPERATORS[operator], self._operand(operand, least, first=level < tree.SUM)]
        return Row(tuple(items))

    def _product(self, node: tree.Chain) -> Box:
        """a*b/c/d*e/f is (a b over c d) times (e over f)."""
        groups: list[tuple[list[Expression], list[Expression]]] = [([node.operands[0]], [])]
        for operator, operand in zip(node.operators, node.operands[1:], strict=True):
            if operator == "*" and groups[-1][1]:
                groups.append(([], []))
            groups[-1][operator == "/"].append(operand)
        items: list[Box] = []
        for above, below in groups:
            if not below:
                box = self._factors(above, first=not items)
            elif self.low and not self.flat and len(groups) == 1 and _is_simple(above, below):
                divisor = self._operand(below[0], tree.POWER)
                box = row(self._factors(above, first=True), DIVIDED, divisor)
            elif not self.flat:
                box = Fraction(self._whole(above), self._whole(below))
            else:
                box = self._slashed(above, below, first=not items)
                box = Fenced(box) if len(groups) > 1 else box
            items += [TIMES, box]
        return items[1] if len(items) == 2 else Row(tuple(items[1:]))

    def _whole(self, factors: list[Expression]) -> Box:
        return self.box(factors[0]) if len(factors) == 1 else self._factors(factors, first=True)

    def _factors(self, factors: list[Expression], first: bool) -> Box:
        items: list[Box] = []
        for position, factor in enumerate(factors, 1):
            box = self._operand(factor, tree.SIGN, first=first and position == 1)
            if position < len(factors) and _ends_in_sum(factor) and not isinstance(box, Fenced):
                box = Fenced(box)
            items += [TIMES, box]
        return Row(tuple(items[1:]))

    def _slashed(self, above: list[Expression], below: list[Expression], first: bool) -> Box:
        """A slash never touches a unit, so that `a/2 mm` cannot be misread."""
        top = self._factors(above, first)
        last = _unsigned(above[-1])
        if _is_compound(last) or _ends_in_sum(last):
            top = Fenced(top)
        divisor = _bare(below[0])
        if (
            len(below) > 1
            or _is_compound(divisor)
            or isinstance(divisor, tree.Reduction | tree.Total)
        ):
            return row(top, atoms.SLASH, Fenced(self._whole(below)))
        return row(top, atoms.SLASH, self._operand(divisor, tree.POWER))

    def _call(self, node: tree.Call) -> Box:
        arguments = [self.box(argument) for argument in node.arguments]
        if self.governing and (governs := self.governing.get(node)) is not None:
            arguments[governs] = Underlined(arguments[governs])
        name: Box
        if node.name in self.spellings and node.name not in FUNCTIONS:
            name = self.name(node.name)
        elif node.name == "defined":
            return row(arguments[0], words(" has a value"))
        elif node.name == "sqrt":
            return Radical(arguments[0])
        elif node.name in _FENCES:
            return Fenced(arguments[0], *_FENCES[node.name])
        elif node.name == "log10":
            name = Scripts(Token("upright", "log"), below=Token("number", "10"))
        elif node.name in FUNCTIONS:
            name = Token("upright", _INVERSES.get(node.name, node.name))
        else:
            name = atoms.symbol(node.name)
        return row(name, Fenced(listed(arguments)))

    def _extremum(self, node: tree.Extremum) -> Box:
        low, high = self._script(node.points[0]), self._script(node.points[-1])
        at_most = Token("sign", "≤")
        span = row(low, at_most, atoms.symbol(node.variable), at_most, high)
        name = {"largest": "max", "smallest": "min"}.get(node.operator, node.operator)
        return row(Scripts(Token("upright", name), below=span), Fenced(self.box(node.body)))

    def _reduction(self, node: tree.Reduction) -> Box:
        is_sum = node.operator == "sum"
        sign: Box = Token("large", "∑") if is_sum else Token("upright", node.operator)
        if node.index:
            sign = Scripts(sign, below=self.name(node.index))
        body = self._operand(node.body, tree.PRODUCT) if is_sum else Fenced(self.box(node.body))
        return row(sign, body)


def _is_simple(above: list[Expression], below: list[Expression]) -> bool:
    """Whether the divisor is one name, number or call, or a power of one.

    No unit beside the slash may have a slash or a dot of its own, which would blur where it ends.
    """
    base = _bare(below[0])
    base = _bare(base.base) if isinstance(base, tree.Power) else base
    is_plain = isinstance(base, tree.Leaf | tree.Number | tree.Constant | tree.Element | tree.Call)
    if below[1:] or not is_plain:
        return False
    if any(roles.holds_loop(factor) or tree.Total in factor.constructs for factor in above):
        return False
    last, divisor = _unsigned(above[-1]), _bare(below[0])
    if isinstance(last, tree.Number) and any(power < 0 for _, power in last.unit.factors):
        return False
    return not isinstance(divisor, tree.Number) or not (
        divisor.unit.factors[1:] or "e" in divisor.text
    )


def _ends_in_sum(node: Expression) -> bool:
    """Whether a factor after `node` would seem to stand under its sum sign."""
    node = _unsigned(node)
    return type(node) is tree.Total or (type(node) is tree.Reduction and node.operator == "sum")
