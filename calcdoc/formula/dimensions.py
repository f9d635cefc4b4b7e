"""Proves what kind of value a formula gives, before any number exists."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction

from msgspec import Struct, field
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.formula import tree
from calcdoc.formula.builtins import FUNCTIONS
from calcdoc.formula.calculator import calculate
from calcdoc.formula.kinds import FLAG, ZERO, Flag, Kind, Words
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression
from calcdoc.units import PURE, TEMPERATURE, TEMPERATURE_STEP, Dimension

EMPIRICAL = "If the formula is empirical, name the units it takes: 'empirical: {f_ck: MPa}'."
_DIFFERENCE = "Use a temperature difference, in K."


def _no_calls(name: str, _: tuple[Kind, ...]) -> Kind:
    raise CalcdocError(f"unknown function '{name}'", suggestion(name, FUNCTIONS))


def _shown(node: Expression) -> str:
    return quoted(to_text(node))


class Inference(Struct, frozen=True):
    """The prover of a formula's kind: its dimension, or yes or no, or a choice.

    `symbols` gives the kind of each name; `call` that of a function or table on arguments.
    """

    symbols: Mapping[str, Kind]
    call: Callable[[str, tuple[Kind, ...]], Kind] = _no_calls
    locals: Mapping[str, Kind] = field(default_factory=dict)

    def kind(self, node: Expression) -> Kind:
        match node:
            case tree.Symbol():
                return self._named(node.name)
            case tree.Chain():
                return self._chain(node)
            case tree.Number():
                return ZERO if node.value == 0 and not node.unit.text else node.unit.dimension
            case tree.Constant():
                return PURE if node.name == "pi" else FLAG
            case tree.Word():
                return Words(frozenset([node.text]))
            case tree.Local():
                return self.locals[node.name]
            case tree.Element():
                self.require(node.position, PURE)
                return self._named(node.name)
            case tree.Unary(operator="not") | tree.Reduction(operator="count"):
                self.condition(node.children()[0])
                return FLAG if isinstance(node, tree.Unary) else PURE
            case tree.Unary() | tree.Reduction(operator="sum"):
                return self._factor(node.children()[0])
            case tree.Reduction():
                kind = self.alike([node.body])
                return PURE if node.operator in ("argmax", "argmin") else kind
            case tree.Extremum():
                variable = self.alike(node.points)
                inside = replace(self, locals={**self.locals, node.variable: variable})
                kind = inside.alike([node.body])
                return variable if node.gives_place else kind
            case tree.Rounding(_, (value,)):
                self.require(value, PURE, "Give the step, as in round(t, 5[mm]).")
                return PURE
            case tree.Rounding():
                self._factor(node.operands[0])
                return self.alike(node.operands)
            case tree.Power():
                return self._power(node)
            case tree.Call():
                return self._call(node)
            case tree.Integral():
                variable = self.alike(node.points)
                inside = replace(self, locals={**self.locals, node.variable: variable})
                return inside._factor(node.body) * _dimension(variable)
            case tree.Total():
                return self._factor(tree.Symbol(node.name))
            case tree.InUnit():
                self.require(node.operand, node.unit.dimension, "Correct it under 'empirical'.")
                return PURE
            case tree.WithUnit():
                self.require(node.operand, PURE, "List each operand's unit under 'empirical'.")
                return node.unit.dimension

    def condition(self, node: Expression) -> None:
        if (kind := self.kind(node)) != FLAG:
            raise CalcdocError(
                f"{_shown(node)} is {kind}, but a condition is needed",
                "Compare it with something, as in a <= b.",
            )

    def require(self, node: Expression, wanted: Dimension, remedy: str = EMPIRICAL) -> None:
        kind = self._number(node)
        if kind != wanted and (kind != ZERO or wanted.absolute):
            raise CalcdocError(f"{_shown(node)} is {kind}, but {wanted} is needed", remedy)

    def alike(self, nodes: Sequence[Expression]) -> Kind:
        """The one dimension that all of `nodes` have."""
        return _common(nodes, [self._number(node) for node in nodes])

    def _named(self, name: str) -> Kind:
        if name not in self.symbols:
            raise CalcdocError(f"unknown name '{name}'", suggestion(name, self.symbols))
        return self.symbols[name]

    def _number(self, node: Expression) -> Kind:
        return _as_number(node, self.kind(node))

    def _factor(self, node: Expression) -> Dimension:
        dimension = _dimension(self._number(node))
        if dimension.absolute:
            raise CalcdocError(
                f"{_shown(node)} is a temperature, which cannot be scaled or summed", _DIFFERENCE
            )
        return dimension

    def _chain(self, node: tree.Chain) -> Kind:
        level = node.precedence()
        if level == tree.SUM:
            return self._sum(node)
        if level == tree.PRODUCT:
            product = self._factor(node.operands[0])
            for operator, operand in zip(node.operators, node.operands[1:], strict=True):
                factor = self._factor(operand)
                product = product * factor if operator == "*" else product / factor
            return product
        if level == tree.COMPARISON:
            self._comparison(node)
        else:
            for operand in node.operands:
                self.condition(operand)
        return FLAG

    def _sum(self, node: tree.Chain) -> Kind:
        kinds = [self._number(operand) for operand in node.operands]
        signs = [
            (1 if operator == "+" else -1, operand)
            for operator, operand, kind in zip(
                ("+", *node.operators), node.operands, kinds, strict=True
            )
            if kind == TEMPERATURE
        ]
        total = _common(node.operands, [TEMPERATURE_STEP if k == TEMPERATURE else k for k in kinds])
        balance = sum(sign for sign, _ in signs)
        if balance not in (0, 1):
            names = " and ".join(_shown(operand) for _, operand in signs)
            raise CalcdocError(f"temperatures cannot be added up: {names}", _DIFFERENCE)
        return TEMPERATURE if balance else total

    def _comparison(self, node: tree.Chain) -> None:
        kinds = [self.kind(operand) for operand in node.operands]
        match kinds, node.operators:
            case [Words(left), Words(right)], ("==" | "!=",):
                if not left & right:
                    fewer, more = sorted((left, right), key=len)
                    raise CalcdocError(
                        f"the two sides of {_shown(node)} have no choice in common",
                        suggestion(min(fewer), sorted(more)),
                    )
            case _:
                _common(node.operands, list(map(_as_number, node.operands, kinds)))

    def _power(self, node: tree.Power) -> Dimension:
        base = self._factor(node.base)
        self.require(node.exponent, PURE)
        if base == PURE:
            return PURE
        if isinstance(node.exponent, tree.Number) and node.exponent.value in (2, 3, 4):
            return base ** int(node.exponent.value)
        arithmetic = tree.Number | tree.Chain | tree.Unary | tree.Power
        constant = all(isinstance(part, arithmetic) for part in tree.walk(node.exponent))
        value = calculate(node.exponent) if constant else math.nan
        exponent = Fraction(value).limit_denominator(1000) if abs(value) < 1000 else None
        if exponent is None or abs(exponent - value) > 1e-12:
            raise CalcdocError(
                f"{_shown(node.base)} is {base}, so its exponent must be a plain fraction",
                EMPIRICAL,
            )
        return base**exponent

    def _call(self, node: tree.Call) -> Kind:
        match node.name:
            case "sqrt":
                return self._factor(node.arguments[0]) ** Fraction(1, 2)
            case "abs":
                return self._factor(node.arguments[0])
            case "min" | "max":
                return self.alike(node.arguments)
            case "sign" | "atan2":
                self.alike(node.arguments)
                return PURE
            case "defined":
                self.kind(node.arguments[0])
                return FLAG
            case name if name in FUNCTIONS:
                stepped = f"Give the step, as in {name}(t, 5[mm]). {EMPIRICAL}"
                self.require(
                    node.arguments[0], PURE, stepped if name in ("ceil", "floor") else EMPIRICAL
                )
                return PURE
        return self.call(node.name, tuple(map(self.kind, node.arguments)))


def _dimension(kind: Kind) -> Dimension:
    return kind if isinstance(kind, Dimension) else PURE


def _as_number(node: Expression, kind: Kind) -> Kind:
    if isinstance(kind, Words):
        raise CalcdocError(
            f"{_shown(node)} is a choice, not a number", 'Compare it with a word: a == "word".'
        )
    return PURE if isinstance(kind, Flag) else kind


def _common(nodes: Sequence[Expression], kinds: Sequence[Kind]) -> Kind:
    pairs = list(zip(nodes, kinds, strict=True))
    if TEMPERATURE not in kinds:
        pairs = [(node, kind) for node, kind in pairs if kind != ZERO]
    if not pairs:
        return ZERO
    first, wanted = pairs[0]
    for node, kind in pairs[1:]:
        if kind != wanted:
            remedy = "Only values of one dimension can be added or compared."
            if PURE in (kind, wanted) or ZERO in (kind, wanted):
                remedy = f"Give a constant its unit, as in 30[mm]. {EMPIRICAL}"
            raise CalcdocError(f"{_shown(first)} is {wanted}, but {_shown(node)} is {kind}", remedy)
    return wanted
