"""Formula text to an expression tree, by precedence climbing."""

from __future__ import annotations

import re
from collections.abc import Container
from functools import lru_cache

from msgspec import Struct

from calcdoc import bounds
from calcdoc.errors import CalcdocError, quoted
from calcdoc.formula import tree
from calcdoc.formula.builtins import CONSTANTS, FUNCTIONS, KEYWORDS, REDUCTIONS
from calcdoc.formula.tree import Expression
from calcdoc.units import parse_unit, plain_number

NAME = r"[^\W\d_²³¹]\w*"

_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*\[(?P<unit>[^\]]*)\])?
      | (?P<name>{NAME})
      | "(?P<word>[^"]*)"
      | (?P<sign><=|>=|==|!=|\*\*|\S)
    )""",
    re.VERBOSE,
)
_OVER_A_RANGE = ("integral", "largest", "smallest", "argmax", "argmin")
_OVER_AN_INDEX = {name: name for name in (*REDUCTIONS, "argmax", "argmin")}
_OVER_AN_INDEX |= {"largest": "max", "smallest": "min"}
_SPELLINGS = {"=": "==", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-", "·": "*", "×": "*"}


class _Lexeme(Struct, frozen=True):
    """One number, name, word or sign of a formula's text."""

    text: str  # an operator or a name; empty for a value and at the end
    value: Expression | None
    start: int
    is_name: bool = False


def parse(text: str, own: Container[str] = ()) -> Expression:
    """The tree of a formula. `own` are the method's functions, which hide later built-in ones."""
    if len(text) > bounds.FORMULA_CHARACTERS:
        raise CalcdocError(
            f"the formula is longer than {bounds.FORMULA_CHARACTERS} characters",
            "Split it into several rules.",
        )
    return _Parser(text.strip(), own).whole()


def _tokens(text: str) -> list[_Lexeme]:
    tokens = []
    for match in _TOKEN.finditer(text):
        digits, unit, name, word, sign = match.groups()
        if name:
            tokens.append(_Lexeme(name, None, match.start(), is_name=True))
        elif sign:
            tokens.append(_Lexeme(_SPELLINGS.get(sign, sign), None, match.start()))
        elif digits:
            tokens.append(_Lexeme("", _number(digits, unit or ""), match.start()))
        else:
            tokens.append(_Lexeme("", tree.Word(word), match.start()))
    return [*tokens, _Lexeme("", None, len(text))]


@lru_cache(maxsize=1024)
def _number(digits: str, unit: str) -> tree.Number:
    return tree.Number.of(plain_number(digits), parse_unit(unit))


class _Parser:
    """The parser of one formula."""

    def __init__(self, text: str, own: Container[str]) -> None:
        self._own = own
        self._text = text
        self._tokens = _tokens(text)
        self._position = 0
        self._next = self._tokens[0]
        self._depth = 0

    def _advance(self) -> None:
        self._position += 1
        self._next = self._tokens[self._position]

    def _accept(self, text: str) -> bool:
        if self._next.text != text:
            return False
        self._advance()
        return True

    def _unexpected(self, wanted: str) -> CalcdocError:
        rest = self._text[self._next.start :].strip()
        if not rest:
            return CalcdocError(f"the formula ends where {wanted} is expected", "Complete it.")
        remedy = "Check the operators and brackets."
        if self._next.text == "**":
            remedy = "Write a power with ^."
        elif self._next.text == ",":
            remedy = "In a formula the decimal mark is a point."
        elif wanted != "a value" and (rest[0].isalnum() or rest[0] == "("):
            remedy = "Write * to multiply, and a unit in square brackets, as in 30[mm]."
        return CalcdocError(f"expected {wanted} at {quoted(rest)}", remedy)

    def _expect(self, text: str) -> None:
        if not self._accept(text):
            raise self._unexpected(f"'{text}'")

    def whole(self) -> Expression:
        node = self._expression()
        if self._position < len(self._tokens) - 1:
            raise self._unexpected("an operator")
        return node

    def _expression(self, least: int = tree.OR) -> Expression:
        """An expression whose operators bind at least as tightly as `least`."""
        self._depth += 1
        if self._depth > bounds.FORMULA_DEPTH:
            raise CalcdocError(
                f"the formula is nested more than {bounds.FORMULA_DEPTH} deep",
                "Split it into several rules.",
            )
        node = self._operand(least)
        if least <= tree.COMPARISON and self._at_membership():
            node = self._membership(node)
        while (level := tree.LEVELS.get(self._next.text, -1)) >= least:
            operands, operators = [node], []
            while tree.LEVELS.get(self._next.text) == level:
                operators.append(self._next.text)
                self._advance()
                operands.append(self._expression(level + 1))
            node = tree.Chain(tuple(operands), tuple(operators))
        self._depth -= 1
        return node

    def _at_membership(self) -> bool:
        if not self._next.is_name:
            return False
        coming = [token.text for token in self._tokens[self._position : self._position + 3]]
        return coming[:2] == ["in", "["] or coming == ["not", "in", "["]

    def _membership(self, node: Expression) -> Expression:
        """`x in [a, b]` is `x == a or x == b`."""
        sign, joint = ("!=", "and") if self._accept("not") else ("==", "or")
        self._expect("in")
        self._expect("[")
        tests = [tree.Chain((node, option), (sign,)) for option in self._listed("]")]
        return tree.Chain(tuple(tests), (joint,) * (len(tests) - 1)) if tests[1:] else tests[0]

    def _listed(self, end: str) -> tuple[Expression, ...]:
        items = [self._expression()]
        while self._accept(","):
            items.append(self._expression())
        self._expect(end)
        return tuple(items)

    def _operand(self, least: int) -> Expression:
        if least <= tree.NOT and self._accept("not"):
            return tree.Unary("not", self._expression(tree.NOT))
        if self._accept("-"):
            operand = self._expression(tree.SIGN)
            if isinstance(operand, tree.Number) and operand.unit.dimension.absolute:
                return tree.Number.of(f"-{operand.text}".removeprefix("--"), operand.unit)
            return tree.Unary("-", operand)
        if self._accept("+"):
            return self._expression(tree.SIGN)
        base = self._atom()
        return tree.Power(base, self._expression(tree.SIGN)) if self._accept("^") else base

    def _atom(self) -> Expression:
        if self._accept("("):
            node = self._expression()
            self._expect(")")
            return node
        name, value = self._next.text, self._next.value
        if value is None and (name in KEYWORDS or not self._next.is_name):
            raise self._unexpected("a value")
        self._advance()
        if value is not None:
            return value
        if name in CONSTANTS:
            return tree.Constant(name)
        if self._accept("["):
            position = self._expression()
            self._expect("]")
            return tree.Element(name, position)
        if not self._accept("("):
            return tree.Symbol(name)
        arguments = self._listed(")")
        return tree.Call(name, arguments) if name in self._own else _call(name, arguments)


def _call(name: str, arguments: tuple[Expression, ...]) -> Expression:
    first, *others = arguments
    if name in _OVER_AN_INDEX and not others:
        return tree.Reduction(_OVER_AN_INDEX[name], first)
    if name in _OVER_AN_INDEX and name not in ("min", "max") and len(others) == 1:
        if not isinstance(others[0], tree.Symbol):
            raise CalcdocError(
                f"the second argument of {name} names its index",
                f"Write it like {name}(a[i]*b[j], j). In a formula the decimal mark is a point.",
            )
        return tree.Reduction(_OVER_AN_INDEX[name], first, others[0].name, named=True)
    if name in _OVER_A_RANGE:
        return _over_range(name, first, others)
    if name == "total":
        if others or not isinstance(first, tree.Symbol):
            raise CalcdocError(
                "total takes the name of one value",
                "Give what is summed a rule of its own, and write total(D).",
            )
        return tree.Total(first.name)
    if (name == "round" and not others) or (
        name in ("round", "ceil", "floor") and len(others) == 1
    ):
        return tree.Rounding(name, arguments)
    wanted = FUNCTIONS.get(name, 1 if name in ("sum", "count", "round") else None)
    if wanted is not None and len(arguments) != wanted:
        raise CalcdocError(
            f"{name} takes {wanted} argument{'s' if wanted > 1 else ''}, not {len(arguments)}",
            "In a formula the decimal mark is a point, and commas separate arguments.",
        )
    return tree.Call(name, arguments)


def _over_range(name: str, body: Expression, others: list[Expression]) -> Expression:
    if len(others) < 3 or not isinstance(others[0], tree.Symbol):
        subject = (
            "an integral needs its integrand" if name == "integral" else f"{name} needs a formula"
        )
        raise CalcdocError(
            f"{subject}, its variable and two limits", f"Write it like {name}(q(x)*x, x, 0, L)."
        )
    variable, points = others[0].name, tuple(others[1:])
    body = tree.replaced(body, {others[0]: tree.Local(variable)})
    if name == "integral":
        return tree.Integral(body, variable, points)
    return tree.Extremum(name, body, variable, points)
