"""What one case of a proof knows of the signs of expressions."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import product
from typing import Any

import sympy
from msgspec import Struct

Expr = Any  # an expression of SymPy's, which has no type annotations
Signs = frozenset[int]
Changes = tuple[tuple[Expr, Expr], ...]  # symbols, each with what stands in its place

NEGATIVE, ZERO, POSITIVE = (frozenset([sign]) for sign in (-1, 0, 1))
ANY_SIGN = NEGATIVE | ZERO | POSITIVE

_WORDS = {
    POSITIVE: "positive",
    NEGATIVE: "negative",
    ZERO | POSITIVE: "nonnegative",
    NEGATIVE | ZERO: "nonpositive",
}
_LONGEST_FACTORED = 150  # operations


class NotProvedError(Exception):
    """A step that cannot be justified. It says nothing on whether the claim is true."""


class UndecidedError(Exception):
    """The proof depends on whether `expression` has one of the `wanted` signs."""

    def __init__(self, expression: Expr, wanted: Signs, others: Signs) -> None:
        self.expression, self.wanted, self.others = expression, wanted, others


class Facts(Struct, frozen=True):
    """The facts of one case.

    A linear fact becomes one of the `changes` of variable: from b > a, b is a + s with a positive
    s. SymPy then sees by itself which signs follow. `signs` holds every fact in those variables.
    The formulas keep their own, which are shorter, but for the symbols that `equations` remove.
    """

    equations: Changes = ()
    changes: Changes = ()
    signs: tuple[tuple[Expr, Signs], ...] = ()

    def value_of(self, symbol: Expr) -> Expr:
        return dict(self.equations).get(symbol, symbol)

    def changed(self, expression: Expr) -> Expr:
        return expression.xreplace(dict(self.changes))

    def signed(self, symbols: Iterable[Expr]) -> dict[Expr, Expr]:
        """For each symbol whose sign is known, one that tells SymPy so."""
        return {
            symbol: sympy.Symbol(symbol.name, **{word: True})
            for symbol in symbols
            if _evident(symbol) == ANY_SIGN and (word := _WORDS.get(self.signs_of(symbol)))
        }

    def with_fact(self, expression: Expr, signs: Signs) -> Facts:
        equations = self.equations
        if signs == ZERO and (solved := _change_of_variable(expression, ZERO, "")):
            equations = _joined(equations, solved)
        known = (*self.signs, (self.changed(expression), signs))
        change = _change_of_variable(*known[-1], f"slack {len(known)}")
        if change is None:
            return Facts(equations, self.changes, known)
        symbol, value = change
        known += ((symbol, _evident(symbol)),)
        known = tuple((fact.xreplace({symbol: value}), signs) for fact, signs in known)
        return Facts(equations, _joined(self.changes, change), known)

    def signs_of(self, expression: Expr) -> Signs:
        """The signs that the expression may have. Too many are harmless, and too few are not."""
        expression = self.changed(expression)
        signs = self._recorded(expression)
        if len(signs) > 1 and not expression.is_Atom and _size(expression) <= _LONGEST_FACTORED:
            factors = map(self._of_factor, sympy.Mul.make_args(sympy.factor(expression)))
            by_factors = POSITIVE
            for factor in factors:
                by_factors = frozenset(a * b for a, b in product(by_factors, factor))
            signs &= by_factors
        return signs

    def _of_factor(self, factor: Expr) -> Signs:
        base, exponent = factor.as_base_exp()
        if exponent.is_Integer:
            return frozenset(sign ** abs(int(exponent)) for sign in self._recorded(base))
        return self._recorded(factor)

    def _recorded(self, expression: Expr) -> Signs:
        signs = _evident(expression)
        for fact, known in self.signs:
            if len(signs) > 1 and fact.free_symbols == expression.free_symbols:
                if sympy.expand_mul(expression - fact) == 0:
                    signs &= known
                elif sympy.expand_mul(expression + fact) == 0:
                    signs &= {-sign for sign in known}
        return signs


def _joined(changes: Changes, last: tuple[Expr, Expr]) -> Changes:
    """The changes with one more, which is also made within the earlier ones."""
    symbol, value = last
    return (*((old, new.xreplace({symbol: value})) for old, new in changes), last)


def _size(expression: Expr) -> int:
    return int(sympy.count_ops(expression))


def _evident(expression: Expr) -> Signs:
    """The signs that SymPy sees by itself.

    It calls what is not real "not positive" too, so only what it affirms is used.
    """
    if expression.is_zero:
        return ZERO
    if expression.is_positive:
        return POSITIVE
    if expression.is_negative:
        return NEGATIVE
    if expression.is_nonnegative:
        return ZERO | POSITIVE
    return NEGATIVE | ZERO if expression.is_nonpositive else ANY_SIGN


def _change_of_variable(expression: Expr, signs: Signs, name: str) -> tuple[Expr, Expr] | None:
    """A symbol, and a value for it that covers every point at which the fact holds."""
    if signs >= NEGATIVE | POSITIVE:
        return None
    slack = sympy.S.Zero
    if signs != ZERO:
        slack = sympy.Symbol(name, **{"nonnegative" if 0 in signs else "positive": True})
        slack = slack if 1 in signs else -slack
    found: dict[tuple[bool, bool], tuple[Expr, Expr]] = {}
    for symbol in sorted(expression.free_symbols, key=lambda symbol: symbol.name):
        rest, term = sympy.expand_mul(expression).as_independent(symbol, as_Add=True)
        factor, plain = term.as_coeff_Mul()
        if plain == symbol:
            value = (slack - rest) / factor
            keeps_sign = _evident(value) <= _evident(symbol)
            if keeps_sign or signs == ZERO:
                # Best is a value that shows the symbol's sign, and then one that adds its slack.
                rank = (not keeps_sign, bool((slack / factor).is_nonpositive))
                found.setdefault(rank, (symbol, value))
    return found[min(found)] if found else None
