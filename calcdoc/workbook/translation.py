"""Expression trees as spreadsheet formulas that give the same value, or else an error."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import assert_never

from msgspec.structs import replace

from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import FUNCTIONS, RECIPROCALS
from calcdoc.formula.kinds import Flag
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Function, LookupTable, Root
from calcdoc.workbook import extremes, integrals, series, tables, terms, totals
from calcdoc.workbook.formulas import FormulaWriter, LocalTerm
from calcdoc.workbook.terms import (
    UNDEFINED,
    UNKNOWN,
    Term,
    call,
    if_else,
    in_one_scale,
    joined,
    literal,
    scaled,
)

_ZERO = literal(0)


class Translator(FormulaWriter, frozen=True):
    """A formula writer that knows the spreadsheet form of each construct."""

    def translated(self, node: Expression) -> Term:
        match node:
            case tree.Number():
                return _number(node)
            case tree.Constant():
                return {"pi": Term("PI()"), "true": terms.TRUE, "false": terms.FALSE}[node.name]
            case tree.Word():
                return terms.word(node.text)
            case tree.Local() | tree.Symbol() if node in self.bound:
                return self.bound[node].term
            case tree.Symbol():
                return self._symbol(node.name)
            case tree.Chain():
                return self._chain(node)
            case tree.Unary(operator="not"):
                return call("NOT", self.term(node.operand), sort="flag")
            case tree.Unary():
                return terms.negated(self.term(node.operand))
            case tree.Power():
                return self._power(self.term(node.base), scaled(self.term(node.exponent)))
            case tree.InUnit():
                return terms.in_unit(self.term(node.operand), node.unit)
            case tree.WithUnit():
                return terms.with_unit(self.term(node.operand), node.unit)
            case tree.Element():
                return series.element(self, node)
            case tree.Reduction():
                return self._once(node, lambda inner: series.reduction(inner, node))
            case tree.Total():
                return totals.total(self, node)
            case tree.Extremum():
                return self._once(node, lambda inner: extremes.extremum(inner, node))
            case tree.Rounding():
                return self._rounding(node)
            case tree.Integral():
                return self._once(node, lambda inner: integrals.integral(inner, node))
            case tree.Call():
                return self._built_in(node) if node.name in FUNCTIONS else self._call(node)
            case tree.Local():
                raise AssertionError(f"the local name {node.name} stands for nothing")
        assert_never(node)

    def _once(
        self, node: tree.Reduction | tree.OverRange, make: Callable[[FormulaWriter], Term]
    ) -> Term:
        """The cells of a sum or an integral serve every place in the rule where it is the same."""
        own = roles.variable_bound(node)
        free = (n for n in tree.walk(node) if isinstance(n, tree.Symbol | tree.Local) and n != own)
        key = (self.owner, node, *(self.bound[n].term for n in free if n in self.bound))
        if key not in self.sheets.written:
            inner = replace(self, stale_cells={}, caveats=set())
            self.sheets.written[key] = inner.unless_stale(make(inner)), inner.caveats
        term, caveats = self.sheets.written[key]
        self.caveats.update(caveats)
        return term

    def _symbol(self, name: str) -> Term:
        calculated = self.sheets.calculated
        cell = calculated.identifiers.of(name)
        term = self.read(name, cell)
        if isinstance(calculated.method.kinds[name], Flag):
            term = Term(
                f'EXACT({cell},"yes")' if calculated.is_entered(name) else cell, sort="flag"
            )
        if not calculated.may_be_blank(name):
            return term
        missing = UNDEFINED if calculated.method.inputs[name].optional else UNKNOWN
        return if_else(Term(f"ISBLANK({cell})"), missing, term)

    def _chain(self, node: tree.Chain) -> Term:
        operands, level = [self.term(operand) for operand in node.operands], node.precedence()
        if level in (tree.AND, tree.OR):
            return self.all_of(operands) if level == tree.AND else self.any_of(operands)
        if level == tree.COMPARISON:
            sides = [operands[0], *map(self.repeatable, operands[1:])]
            pairs = zip(pairwise(sides), node.operators, strict=True)
            return self.all_of([terms.compared(a, operator, b) for (a, b), operator in pairs])
        cancels = node in self.sheets.calculated.method.cancelling
        if level == tree.SUM:
            operands = [
                self.repeatable(term) if cancels else term for term in in_one_scale(operands)
            ]
        term = operands[0]
        for operator, operand in zip(node.operators, operands[1:], strict=True):
            term = self.bounded(joined(term, operator, operand))
        return self.without_residue(term, operands) if cancels else term

    def _power(self, base: Term, exponent: Term) -> Term:
        """A power as calcdoc has it. A spreadsheet gives -2 for (-8)^(1/3), and fails on 0^0."""
        power = exponent.literal
        if (base.literal or 0) > 0 or (power and power.denominator in (1, 2, 4)):
            return terms.raised(base, exponent)
        base, exponent = self.repeatable(terms.number(base)), self.repeatable(exponent)
        refused = joined(base, "<", _ZERO)
        if power:
            return if_else(refused, UNDEFINED, terms.raised(base, exponent))
        refused = self.all_of([refused, joined(exponent, "!=", call("INT", exponent))])
        naught = self.all_of([joined(base, "==", _ZERO), joined(exponent, "==", _ZERO)])
        return if_else(
            refused, UNDEFINED, if_else(naught, literal(1), terms.raised(base, exponent))
        )

    def _rounding(self, node: tree.Rounding) -> Term:
        """The count of steps is first cut to 12 decimals, so binary rounding decides nothing."""
        operands = [self.term(operand) for operand in node.operands]
        if len(operands) == 1:
            operands.append(literal(1))
        value, step = in_one_scale(operands)
        steps = call("ROUND", Term(joined(value, "/", step).text), literal(12))
        whole = {
            "round": call("ROUND", steps, _ZERO),
            "floor": call("INT", steps),
            "ceil": terms.negated(call("INT", terms.negated(steps))),
        }[node.operator]
        rounded = joined(whole, "*", step)
        if (step.literal or 0) > 0:
            return rounded
        return if_else(joined(step, ">", _ZERO), rounded, UNDEFINED)

    def _built_in(self, node: tree.Call) -> Term:
        name, calculated = node.name, self.sheets.calculated
        if name == "defined":
            match node.arguments[0]:
                case tree.Symbol(read) if read in calculated.method.inputs:
                    if calculated.method.inputs[read].optional:
                        return Term(f"NOT(ISBLANK({calculated.identifiers.of(read)}))", sort="flag")
            value = self.repeatable(self.term(node.arguments[0]))
            there = call("NOT", call("ISERROR", value), sort="flag")
            return if_else(call("ISNA", value), UNKNOWN, there)
        arguments = in_one_scale([self.term(argument) for argument in node.arguments])
        first = arguments[0]
        match name:
            case "min" | "max":
                return self.sheets.scratch.gathered(name.upper(), arguments, self.label, "number")
            case "abs":
                return terms.absolute(first)
            case "sign":
                return call("SIGN", first)
            case "atan2":  # a spreadsheet takes x first, and gives an error at the origin
                y, x = map(self.repeatable, arguments)
                origin = self.all_of([joined(x, "==", _ZERO), joined(y, "==", _ZERO)])
                return if_else(origin, _ZERO, call("ATAN2", x, y))
            case "floor":
                return call("INT", scaled(first))
            case "ceil":
                return terms.negated(call("INT", terms.negated(scaled(first))))
        if name in RECIPROCALS:
            return joined(literal(1), "/", call(RECIPROCALS[name].upper(), scaled(first)))
        return call(name.upper(), scaled(first))

    def _call(self, node: tree.Call) -> Term:
        definition = self.sheets.calculated.method.definitions[node.name]
        arguments = [self.repeatable(self.term(argument)) for argument in node.arguments]
        if isinstance(definition, LookupTable):
            return tables.look_up(self, definition, arguments)
        assert isinstance(definition, Function)
        given = zip(definition.parameters, arguments, node.arguments, strict=True)
        inner = replace(self, bound={tree.Local(p): LocalTerm(t, a, self) for p, t, a in given})
        bodies = [b.body for b in definition.branches if not isinstance(b.body, Root)]
        if len(bodies) == 1 and not definition.branches[0].when:
            return inner.term(bodies[0])
        outcomes = [inner.guarded(body) for body in bodies]
        if len({outcome.sort for outcome in outcomes}) > 1 or outcomes[0].sort == "number":
            outcomes = in_one_scale(outcomes)
        return inner.choice(definition.branches, outcomes)


@lru_cache(maxsize=1024)
def _number(node: tree.Number) -> Term:
    return terms.with_unit(literal(Fraction(node.text)), node.unit)
