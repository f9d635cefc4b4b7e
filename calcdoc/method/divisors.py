"""Finds the quotients whose sign could let a check pass.

`V/V_R <= 1` holds for any negative V_R. So a case is not covered where a positive value over a
negative one reaches the lesser side of a check: directly, or through names, sums, extremes,
powers and plain factors. This module lists the ways there; the evaluator and the workbook follow
them. Any other factor is on such a way only while it is negative, and makes its product so. That
tells an amplification past its pole from a moment factor that holds a ratio of end moments.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import pairwise

from msgspec import Struct
from msgspec.structs import replace

from calcdoc.formula import roles, tree
from calcdoc.formula.dimensions import Inference
from calcdoc.formula.kinds import FLAG, Kind
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Check, Function, Input, Root, Rule
from calcdoc.method.model import Method
from calcdoc.units import PURE

_ZERO, _ONE = tree.Number.of("0"), tree.Number.of("1")
_PASSING_ON = ("abs", "max", "min", "sqrt")
_SHARES = tuple(map(tree.Number.of, ("0", "0.3", "0.5", "0.7", "1")))  # of a range


class Way(Struct, frozen=True):
    """One way by which a negative divisor reaches a value, where all `conditions` hold.

    It leads either to the value `name`, or to a quotient, whose signs the conditions then test.
    """

    conditions: tuple[Expression, ...] = ()
    name: str = ""
    divisor: Expression | None = None


class DivisorMap:
    """The ways of each check, and those of each rule that they lead through, in graph order."""

    def __init__(
        self, method: Method, inference: Inference, checks: Iterable[Check], fixed: Iterable[str]
    ) -> None:
        self._method = method
        self._inference = inference
        self._fixed = fixed = set(fixed)
        self._never_negative = {
            name for name, entry in method.inputs.items() if _must_not_be_negative(entry)
        }
        of_checks = {check.name: [*self._in_check(check)] for check in checks}
        of_rules: dict[str, list[Way]] = {name: [] for name in fixed}
        pending = [way.name for ways in of_checks.values() for way in ways if way.name]
        while pending:
            if (name := pending.pop()) not in of_rules:
                of_rules[name] = [*self._in_rule(name)]
                pending += [way.name for way in of_rules[name] if way.name]
        self.rules: dict[str, list[Way]] = {}
        for name in filter(of_rules.__contains__, method.graph.order):
            if ways := self._leading_somewhere(of_rules[name]):
                self.rules[name] = ways
        self.checks = {name: self._leading_somewhere(ways) for name, ways in of_checks.items()}

    def _leading_somewhere(self, ways: list[Way]) -> list[Way]:
        return [way for way in ways if not way.name or way.name in self.rules]

    def _in_check(self, check: Check) -> Iterator[Way]:
        for way in self._in_condition(check.require):
            if check.index and check.when:
                way = replace(way, conditions=(check.when, *way.conditions))
            yield _over(check.index, way) if check.index else way

    def _in_rule(self, name: str) -> Iterator[Way]:
        rule = self._method.definitions[name]
        if isinstance(rule, Rule):
            ways = self._in_branches(rule, {}, self._method.kinds[name] == FLAG)
            yield from (_over(rule.index, way) for way in ways) if rule.index else ways

    def _in_branches(
        self, rule: Rule, arguments: dict[Expression, Expression], is_condition: bool
    ) -> Iterator[Way]:
        not_earlier: list[Expression] = []
        for branch in rule.branches:
            when = [tree.replaced(branch.when, arguments)] if branch.when else []
            if not isinstance(branch.body, Root):
                body = tree.replaced(branch.body, arguments) if arguments else branch.body
                for way in self._in_condition(body) if is_condition else self._in_value(body):
                    yield replace(way, conditions=(*not_earlier, *when, *way.conditions))
            not_earlier += [tree.Unary("not", condition) for condition in when]

    def _in_condition(self, node: Expression, wanted: bool = True) -> Iterator[Way]:
        """The ways to each side that must be the lesser for the condition to come out `wanted`."""
        match node:
            case tree.Unary("not", operand):
                yield from self._in_condition(operand, not wanted)
            case tree.Chain(operands, ("and" | "or", *_)):
                for operand in operands:
                    yield from self._in_condition(operand, wanted)
            case tree.Chain(operands, operators):
                for (left, right), operator in zip(pairwise(operands), operators, strict=True):
                    if operator in ("<", "<=", ">", ">="):
                        is_left = operator.startswith("<") == wanted
                        lesser, greater = (left, right) if is_left else (right, left)
                        yield from self._in_value(lesser)
                        if isinstance(lesser, tree.Number) and lesser.value == 0:
                            yield from self._in_margin(greater)
            case _ if wanted:
                yield from self._in_value(node)

    def _in_margin(self, node: Expression) -> Iterator[Way]:
        """What is taken off a margin, as in `1 - V/V_R >= 0`, stands for the lesser side."""
        if isinstance(node, tree.Symbol) and node.name not in self._fixed:
            rule = self._method.definitions[node.name]
            if isinstance(rule, Rule) and not rule.branches[0].when:
                body = rule.branches[0].body
                node = node if isinstance(body, Root) else body
        if isinstance(node, tree.Chain) and roles.is_sum(node):
            for operator, operand in zip(node.operators, node.operands[1:], strict=True):
                if operator == "-":
                    yield from self._in_value(operand)

    def _in_value(self, node: Expression) -> Iterator[Way]:
        operands: Iterable[Expression] = ()
        match node:
            case tree.Chain() if node.precedence() == tree.PRODUCT:
                yield from self._in_product(node)
            case tree.Chain() if node.precedence() == tree.SUM:
                operands = node.operands
            case tree.Symbol() | tree.Element() | tree.Total():
                yield Way(name=node.name)
            case tree.Reduction(operator="count" | "argmax" | "argmin"):
                pass
            case tree.Reduction():
                yield from (_over(node.index, way) for way in self._in_value(node.body))
            case tree.Integral() | tree.Extremum(operator="largest" | "smallest"):
                ways = (way for body in _samples(node) for way in self._in_value(body))
                yield from dict.fromkeys(ways)
            case tree.Power():
                if _inverts(node) and not self._is_never_negative(node.base):
                    yield Way((_negative(node.base),), divisor=node.base)
                operands = [node.base]
            case tree.Rounding():
                operands = node.operands[:1]
            case tree.InUnit() | tree.WithUnit():
                operands = [node.operand]
            case tree.Call(name, arguments) if name in _PASSING_ON:
                operands = arguments
            case tree.Call(name, arguments):
                if isinstance(function := self._method.definitions.get(name), Function):
                    parameters = map(tree.Local, function.parameters)
                    given = dict[Expression, Expression](zip(parameters, arguments, strict=True))
                    yield from self._in_branches(
                        function, given, self._inference.kind(node) == FLAG
                    )
        for operand in operands:
            yield from self._in_value(operand)

    def _in_product(self, node: tree.Chain) -> Iterator[Way]:
        pairs = list(zip(("*", *node.operators), node.operands, strict=True))
        above = [operand for operator, operand in pairs if operator == "*"]
        below = [operand for operator, operand in pairs if operator == "/"]
        if not all(map(self._is_never_negative, below)):
            signs = (_negative(_product(below)), tree.Chain((_product(above), _ZERO), (">",)))
            yield Way(signs, divisor=_product(below))
        carrier = self._carrier(node, above, below)
        for factor in above:
            if factor is carrier:
                yield from self._in_value(factor)
            elif not self._is_never_negative(factor):
                turned = (_negative(factor), _negative(node))
                for way in self._in_value(factor):
                    yield replace(way, conditions=(*turned, *way.conditions))

    def _carrier(
        self, node: tree.Chain, above: list[Expression], below: list[Expression]
    ) -> Expression | None:
        """The one factor that a product only scales, or sets against a value of its own kind."""
        carriers = [operand for operand in above if not self._is_plain_factor(operand)]
        if len(carriers) > 1:
            carriers = [one for one in carriers if self._inference.kind(one) != PURE]
        if len(carriers) != 1:
            return None
        others = [operand for operand in above if operand is not carriers[0]]
        scales = self._dimension(others) == self._dimension(below)
        return carriers[0] if scales or self._inference.kind(node) == PURE else None

    def _dimension(self, factors: list[Expression]) -> Kind:
        return self._inference.kind(_product([_ONE, *factors])) if factors else PURE

    def _is_plain_factor(self, node: Expression) -> bool:
        given = isinstance(node, tree.Symbol) and node.name in self._method.inputs
        return (given or isinstance(node, tree.Fixed)) and self._inference.kind(node) == PURE

    def _is_never_negative(self, node: Expression) -> bool:
        match node:
            case tree.Symbol() | tree.Element():
                return node.name in self._never_negative
            case tree.Number() | tree.Constant() | tree.Call("abs" | "sqrt"):
                return True
            case tree.Power(exponent=tree.Number(value=exponent)) if exponent % 2 == 0:
                return True
            case tree.Chain() if "-" not in node.operators:
                return all(map(self._is_never_negative, node.operands))
        return False


def _must_not_be_negative(entry: Input) -> bool:
    sides = (tree.Symbol(entry.name), _ZERO)
    return entry.range in (tree.Chain(sides, (">",)), tree.Chain(sides, (">=",)))


def _product(factors: list[Expression]) -> Expression:
    return tree.Chain(tuple(factors), ("*",) * (len(factors) - 1)) if factors[1:] else factors[0]


def _negative(node: Expression) -> Expression:
    return tree.Chain((node, _ZERO), ("<",))


def _inverts(power: tree.Power) -> bool:
    """Whether it divides by its base and keeps the sign, as `R^-1` does."""
    match power.exponent:
        case tree.Unary("-", tree.Number(value=value)):
            return value % 2 == 1
    return False


def _samples(node: tree.Integral | tree.Extremum) -> Iterator[Expression]:
    """The body at both ends of its range, and at a few places between."""
    first, last = node.points[0], node.points[-1]
    length = tree.Chain((last, first), ("-",))
    for share in _SHARES:
        place = tree.Chain((first, _product([share, length])), ("+",))
        yield tree.replaced(node.body, {tree.Local(node.variable): place})


def _over(index: str, way: Way) -> Way:
    """A way that stands under an index is open if it is for any value of the index."""
    if not way.conditions:
        return way
    every = way.conditions[0]
    if way.conditions[1:]:
        every = tree.Chain(way.conditions, ("and",) * (len(way.conditions) - 1))
    count = tree.Reduction("count", every, index, named=True)
    return replace(way, conditions=(tree.Chain((count, _ZERO), (">",)),))
