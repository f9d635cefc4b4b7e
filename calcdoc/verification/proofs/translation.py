"""An expression tree as an exact expression of SymPy's. No text is ever parsed by SymPy."""

from __future__ import annotations

import operator
from collections.abc import Container, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import assert_never

import sympy

from calcdoc.formula import tree
from calcdoc.formula.builtins import FUNCTIONS
from calcdoc.formula.kinds import FLAG, Words
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Function, Index, Root, Rule
from calcdoc.method.model import Method
from calcdoc.units import Unit, parse_unit
from calcdoc.verification.proofs import calculus
from calcdoc.verification.proofs.facts import (
    NEGATIVE,
    POSITIVE,
    ZERO,
    Expr,
    Facts,
    NotProvedError,
    Signs,
    UndecidedError,
)

# The signs of left minus right at which each comparison holds.
HOLDS = {
    "<": NEGATIVE,
    "<=": NEGATIVE | ZERO,
    "==": ZERO,
    "!=": NEGATIVE | POSITIVE,
    ">=": ZERO | POSITIVE,
    ">": POSITIVE,
}
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_CIRCULAR = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
_SAME_NAME = ("sqrt", "exp", "atan2", "cot", "sec", "csc", "coth", *_CIRCULAR)
_FUNCTIONS = {
    **{name: getattr(sympy, name) for name in (*_SAME_NAME, *(f"a{name}" for name in _CIRCULAR))},
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
}

_COUNTER = sympy.Symbol("any index", integer=True)

Bound = Mapping[tree.Leaf, Expr]  # the parameters, variables and indices in force


class SympyTranslator:
    """The translator for one case of a proof.

    A branch that the facts leave open raises UndecidedError. What has no exact form, such as a root
    or a look-up, becomes an unknown, so that what is proved holds whatever its value. So do the
    rules named in `opaque`.
    """

    def __init__(self, method: Method, facts: Facts, opaque: Container[str]) -> None:
        self._method = method
        self._facts = facts
        self._opaque = opaque
        self._values: dict[str, Expr] = {}
        self._running: list[tuple[Expr, Expr]] = []  # each variable of a loop, and where it lies

    def holds(self, condition: Expression, bound: Bound | None = None) -> bool:
        if (truth := self.value(condition, bound)) not in (0, 1):
            raise NotProvedError
        return bool(truth == 1)

    def signs_of(self, expression: Expr) -> Signs:
        for variable, place in reversed(self._running):
            expression = expression.xreplace({variable: place})
        return self._facts.signs_of(expression)

    def is_zero(self, expression: Expr, thorough: bool) -> bool:
        signed = expression.xreplace(self._facts.signed(expression.free_symbols))
        if calculus.vanishes(expression, thorough=False) or calculus.vanishes(signed, thorough):
            return True
        return thorough and calculus.vanishes(self._facts.changed(expression), thorough=False)

    def has_sign(self, expression: Expr, wanted: Signs) -> bool:
        """Whether its sign is one of `wanted`. It raises UndecidedError if the facts do not say."""
        signs = self.signs_of(calculus.finite(expression))
        if signs <= wanted:
            return True
        if signs.isdisjoint(wanted):
            return False
        raise UndecidedError(expression, signs & wanted, signs - wanted)

    def value(self, node: Expression, bound: Bound | None = None) -> Expr:
        bound = bound or {}
        match node:
            case tree.Number():
                return _exact(Fraction(node.text)) * _scale(node.unit) + _exact(node.unit.offset)
            case tree.Constant():
                return sympy.pi if node.name == "pi" else _truth(node.name == "true")
            case tree.Word():
                return sympy.Integer(self._method.words.index(node.text))
            case tree.Symbol() | tree.Local():
                return bound[node] if node in bound else self._named(node.name)
            case tree.Chain():
                return self._chain(node, bound)
            case tree.Unary():
                operand = self.value(node.operand, bound)
                return -operand if node.operator == "-" else 1 - operand
            case tree.Power():
                return self.value(node.base, bound) ** self.value(node.exponent, bound)
            case tree.InUnit():
                number = self.value(node.operand, bound) - _exact(node.unit.offset)
                return number / _scale(node.unit)
            case tree.WithUnit():
                number = self.value(node.operand, bound)
                return number * _scale(node.unit) + _exact(node.unit.offset)
            case tree.Call():
                return self._call(node, bound)
            case tree.Integral():
                return self._integral(node, bound)
            case tree.Element():
                return self._element(node, bound)
            case tree.Reduction():
                return self._reduction(node, bound)
            case tree.Rounding():
                operands = [self.value(operand, bound) for operand in node.operands]
                return self._unknown(f"{node.operator}()", operands)
            case tree.Extremum():
                return self._unknown_part(node, bound)
            case tree.Total():
                return self._unknown(to_text(node), [])
        assert_never(node)

    def _unknown(self, name: str, arguments: list[Expr]) -> Expr:
        if arguments:
            return sympy.Function(name, real=True)(*arguments)
        return self._facts.value_of(sympy.Symbol(name, real=True))

    def _unknown_part(self, node: Expression, bound: Bound) -> Expr:
        """An unknown that is the same wherever the same formula stands, on the same values."""
        used = [part for part in tree.walk(node) if isinstance(part, tree.Leaf) and part in bound]
        return self._unknown(repr((node, used)), [bound[part] for part in used])

    def _named(self, name: str) -> Expr:
        if name not in self._values:
            entry = self._method.definitions[name]
            if isinstance(entry, Rule) and name not in self._opaque:
                self._values[name] = self._branches(entry, {})
            else:
                self._values[name] = self._free(name)
        return self._values[name]

    def _free(self, name: str, *position: Expr) -> Expr:
        kind, symbol = self._method.kinds[name], self._unknown(name, [*position])
        if kind == FLAG:
            return _truth(self.has_sign(symbol, POSITIVE))
        if isinstance(kind, Words):
            *codes, last = (self._method.words.index(word) for word in sorted(kind.words))
            return sympy.Integer(next((c for c in codes if self.has_sign(symbol - c, ZERO)), last))
        return symbol

    def _branches(self, rule: Rule, bound: Bound) -> Expr:
        """The value of the branch that is taken.

        The last needs no test: where no branch applies, the claim says nothing.
        """
        *others, last = rule.branches
        taken = next((b for b in others if not b.when or self.holds(b.when, bound)), last)
        if isinstance(taken.body, Root):
            return self._free(rule.name)
        return calculus.finite(self.value(taken.body, bound))

    def _chain(self, node: tree.Chain, bound: Bound) -> Expr:
        if node.precedence() in (tree.AND, tree.OR):
            joined = all if node.precedence() == tree.AND else any
            return _truth(joined(self.holds(operand, bound) for operand in node.operands))
        first, *others = (self.value(operand, bound) for operand in node.operands)
        if node.precedence() == tree.COMPARISON:
            links = zip([first, *others], node.operators, others, strict=False)
            return _truth(all(self.has_sign(a - b, HOLDS[sign]) for a, sign, b in links))
        for sign, operand in zip(node.operators, others, strict=True):
            first = calculus.finite(_OPERATORS[sign](first, operand))
        return first

    def _call(self, node: tree.Call, bound: Bound) -> Expr:
        if node.name == "defined":
            return _truth(self.has_sign(self._unknown_part(node, bound), POSITIVE))
        arguments = [self.value(argument, bound) for argument in node.arguments]
        entry = None if node.name in FUNCTIONS else self._method.definitions.get(node.name)
        if isinstance(entry, Function):
            parameters = map(tree.Local, entry.parameters)
            return self._branches(entry, dict(zip(parameters, arguments, strict=True)))
        first, *others = arguments
        if entry is None and node.name in _FUNCTIONS:
            return calculus.finite(_FUNCTIONS[node.name](*arguments))
        if node.name == "abs":
            return first if self._is_at_least(first, 0) else -first
        if node.name == "sign":
            return _truth(self.has_sign(first, POSITIVE)) - _truth(self.has_sign(first, NEGATIVE))
        if node.name in ("min", "max"):
            for other in others:
                if self._is_at_least(other, first) == (node.name == "max"):
                    first = other
            return first
        return self._unknown(f"{node.name}()", arguments)

    def _is_at_least(self, one: Expr, other: Expr) -> bool:
        """Whether `one` is the larger, for a choice in which a tie may go either way."""
        if self.signs_of(one - other) <= NEGATIVE | ZERO:
            return False
        return self.has_sign(one - other, ZERO | POSITIVE)

    def _integral(self, node: tree.Integral, bound: Bound) -> Expr:
        points = [self.value(point, bound) for point in node.points]
        total = sympy.S.Zero
        for low, high in pairwise(points):
            if self.signs_of(high - low) == ZERO:
                continue
            try:
                total += self._piece(node, bound, low, high)
            except NotProvedError:
                # The proof may go through once the order of the ends is known. If that is open,
                # one of these raises UndecidedError, which splits the case.
                self.has_sign(high - low, POSITIVE)
                self.has_sign(high - low, ZERO)
                raise
        return total

    def _piece(self, node: tree.Integral, bound: Bound, low: Expr, high: Expr) -> Expr:
        depth = len(self._running)
        x = sympy.Symbol(f"variable {depth}", real=True)
        weight = sympy.Symbol(f"weight {depth}", positive=True)
        self._running.append((x, (low + weight * high) / (1 + weight)))
        try:
            integrand = self._body(node.body, {**bound, tree.Local(node.variable): x}, x)
            signed = self._facts.signed(integrand.free_symbols)
            return calculus.integral(integrand, x, (low, high), self.signs_of, signed)
        finally:
            self._running.pop()

    def _body(self, body: Expression, bound: Bound, variable: Expr) -> Expr:
        """The body of a loop. A branch that changes with its variable cannot be a case."""
        try:
            return self.value(body, bound)
        except UndecidedError as error:
            if error.expression.has(variable):
                raise NotProvedError from None
            raise

    def _element(self, node: tree.Element, bound: Bound) -> Expr:
        rule, position = self._method.definitions[node.name], self.value(node.position, bound)
        if isinstance(rule, Rule) and not rule.start:
            return self._branches(rule, {tree.Symbol(rule.index): position})
        return self._free(node.name, position)

    def _reduction(self, node: tree.Reduction, bound: Bound) -> Expr:
        """A sum is taken term by term. Any other reduction stays unknown."""
        index, counter = self._method.definitions[node.index], sympy.Dummy(integer=True)
        if node.operator != "sum" or not isinstance(index, Index):
            return self._unknown_part(node, bound)
        try:
            body = self._body(node.body, {**bound, tree.Symbol(node.index): counter}, counter)
        except NotProvedError:
            return self._unknown_part(node, bound)
        if body.atoms(sympy.Dummy) - {counter} or body.has(_COUNTER):  # one sum within another
            return self._unknown_part(node, bound)
        total = sympy.S.Zero
        for term in sympy.Add.make_args(sympy.expand(body.xreplace({counter: _COUNTER}))):
            factor, shape = term.as_independent(_COUNTER, as_Add=False)
            total += factor * self._sum(shape, index)
        return total

    def _sum(self, shape: Expr, index: Index) -> Expr:
        if not shape.is_polynomial(_COUNTER):
            return self._unknown(f"sum over {index.name}", [shape])
        first, last = sympy.symbols("first last", integer=True, cls=sympy.Dummy)
        ends = {first: self.value(index.first), last: self.value(index.last)}
        if index.is_listed:
            ends[last] = self._unknown(f"rows of {index.name}", [])
        return sympy.summation(shape, (_COUNTER, first, last)).xreplace(ends)


def _truth(holds: bool) -> Expr:
    return sympy.Integer(int(holds))


def _exact(number: Fraction | int) -> Expr:
    return sympy.Rational(number.numerator, number.denominator)


def _scale(unit: Unit) -> Expr:
    """The size of a unit. That of a degree, or of a unit under a root, is no fraction."""
    scale = sympy.S.One
    for word, power in unit.factors:
        single = parse_unit(word).scale
        size = sympy.pi / 180 if single == parse_unit("deg").scale else _exact(single)
        scale *= size ** _exact(power)
    return scale
