"""Compiles each expression tree, once, into nested functions on arrays.

The last axis of every array runs over the rows: load cases, or trial values. A sum or an
integral puts a new axis in front, so that all outer values broadcast against it. A value that all
rows share is worked on as a NumPy scalar: as strict as an array, and several times faster.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, assert_never

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from calcdoc import bounds
from calcdoc.errors import CalcdocError
from calcdoc.evaluate.branches import branches_taken
from calcdoc.evaluate.extremes import largest
from calcdoc.evaluate.quadrature import integrate
from calcdoc.evaluate.tables import look_up
from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import CONSTANTS, FUNCTIONS
from calcdoc.formula.operations import (
    ON_NUMPY_VALUES,
    Array,
    Operation,
    apply,
    are_equal,
    cancelling_sum,
    defined_where,
    operation_of,
    without_residue,
)
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Function, Index, LookupTable, Root, Rule
from calcdoc.method.formulas import formulas
from calcdoc.method.model import Method

UNDEFINED = np.full(1, np.nan)

# How each reduction folds its terms, and the term that changes nothing.
_REDUCERS: dict[str, tuple[Operation, float]] = {
    **dict.fromkeys(("sum", "count"), (np.sum, 0.0)),
    **dict.fromkeys(("min", "argmin"), (np.min, np.inf)),
    **dict.fromkeys(("max", "argmax"), (np.max, -np.inf)),
}
_FEW = 4  # a branch that at most one row in this many takes is evaluated in those rows alone


class KernelScope(Struct):
    """The values that a compiled formula can read.

    `bound` holds the parameters, variables and indices in force; `axes` counts those in use.
    """

    values: Mapping[str, Array]
    bound: Mapping[str, Array]
    axes: int = 1

    def with_axis(self, name: str, value: Array) -> KernelScope:
        return KernelScope(self.values, {**self.bound, name: value}, self.axes + 1)

    def over(self, index: str) -> KernelScope:
        """An index has a value for each position and row, and NaN beyond that row's range."""
        numbers = self.values[index]
        if self.bound:
            outer = np.broadcast_shapes(*(np.shape(value) for value in self.bound.values()))
            if len(numbers) * math.prod(outer) > bounds.ARRAY_VALUES:
                raise CalcdocError(
                    f"a sum over {index} within another loop takes more than "
                    f"{bounds.ARRAY_VALUES} values",
                    "Give it a rule of its own, or use 'start' for a running sum.",
                )
        shape = (len(numbers),) + (1,) * (self.axes - 1) + numbers.shape[1:]
        return self.with_axis(_index_key(index), numbers.reshape(shape))

    def at(self, index: str, position: int) -> KernelScope:
        """The scope of one position of an index."""
        return self.with_axis(_index_key(index), self.values[index][position : position + 1])

    def narrowed(self, needs: Iterable[str], rows: NDArray[np.intp]) -> KernelScope:
        values = {name: in_rows(self.values[name], rows) for name in needs}
        bound = {name: in_rows(value, rows) for name, value in self.bound.items()}
        return KernelScope(values, bound, self.axes)


def in_rows(values: Array, rows: NDArray[np.intp]) -> Array:
    if not values.ndim or values.shape[-1] == 1:
        return values
    return values.take(rows, axis=-1)


Kernel = Callable[[KernelScope], Any]  # gives an array, or a scalar


class CompiledFormula(Struct, frozen=True):
    """A formula as a function on arrays.

    `needs` names the values that must be there before `run`, those of its functions too.
    """

    kernel: Kernel
    needs: tuple[str, ...]

    def run(self, scope: KernelScope) -> Array:
        result: Array = self.kernel(scope)
        return result if result.ndim else np.array((result,))


def _index_key(index: str) -> str:
    return f"[{index}]"


class Compiler:
    """The compiler of one method's formulas. It compiles each once."""

    def __init__(self, method: Method) -> None:
        self._method = method
        self._definitions = method.definitions
        self._cancelling = method.cancelling
        self._compiled: dict[int, tuple[object, CompiledFormula]] = {}

    def formula(self, node: Expression) -> CompiledFormula:
        if not (known := self._compiled.get(id(node))):  # the node is kept, so its id stays its own
            known = self._compiled[id(node)] = (
                node,
                CompiledFormula(self._kernel(node), self._needs(node)),
            )
        return known[1]

    def branches(self, rule: Rule) -> CompiledFormula:
        """A function's or an indexed rule's branches, chosen element by element."""
        if id(rule) not in self._compiled:
            needs = [name for part in formulas(rule) for name in self.formula(part).needs]
            whole = CompiledFormula(_choice(rule, self.formula), tuple(dict.fromkeys(needs)))
            self._compiled[id(rule)] = rule, whole
        return self._compiled[id(rule)][1]

    def _needs(self, node: Expression) -> tuple[str, ...]:
        needs: list[str] = []
        if self._method.totals and tree.Total in node.constructs:
            needs += [to_text(part) for part in tree.walk(node) if isinstance(part, tree.Total)]
        for name in node.names:
            definition = self._definitions[name]
            if isinstance(definition, Function):
                needs += self.branches(definition).needs
            elif definition.index:
                needs += (name, definition.index)
                if isinstance(definition, Rule) and definition.start:
                    needs += self.formula(definition.start).needs
            elif not isinstance(definition, LookupTable):
                needs.append(name)
        return tuple(dict.fromkeys(needs))

    def _kernel(self, node: Expression) -> Kernel:
        match node:
            case tree.Symbol():
                return self._symbol(node.name)
            case tree.Chain():
                return self._arithmetic(node)
            case tree.Number():
                return _constant(node.value)
            case tree.Power(base, tree.Number(value=exponent)) if exponent:
                return _power(self._kernel(base), exponent)
            case tree.Call():
                return self._arithmetic(node) if node.name in FUNCTIONS else self._call(node)
            case tree.Constant():
                return _constant(CONSTANTS[node.name])
            case tree.Word():
                return _constant(self._method.word_codes[node.text])
            case tree.Total():
                return _stored(to_text(node))
            case tree.Local(name):
                return lambda scope: scope.bound[name]
            case tree.Element():
                return self._element(node)
            case tree.Reduction():
                return _reduction(node, self._kernel(node.body), self._cancels(node))
            case tree.Integral():
                return _integral(node, self._kernel(node.body), [*map(self._array, node.points)])
            case tree.Extremum():
                return _extremum(node, self._kernel(node.body), [*map(self._array, node.points)])
        if isinstance(node, tree.Arithmetic):
            return self._arithmetic(node)
        assert_never(node)

    def _symbol(self, name: str) -> Kernel:
        if type(self._definitions[name]) is Index:
            key = _index_key(name)
            return lambda scope: scope.bound[key]
        return _stored(name)

    def _arithmetic(self, node: tree.Arithmetic | tree.Call) -> Kernel:
        operands = [self._kernel(child) for child in node.children()]
        if isinstance(node, tree.Chain) and self._cancels(node):
            return _operation(cancelling_sum(node), operands)
        if isinstance(node, tree.Chain) and node.precedence() != tree.COMPARISON:
            return _chain([ON_NUMPY_VALUES[sign] for sign in node.operators], operands)
        operation = operation_of(node)
        assert operation
        return _operation(operation, operands)

    def _cancels(self, node: Expression) -> bool:
        return bool(self._cancelling) and roles.is_sum(node) and node in self._cancelling

    def _call(self, node: tree.Call) -> Kernel:
        operands = [self._kernel(argument) for argument in node.arguments]
        definition = self._definitions[node.name]
        if isinstance(definition, LookupTable):
            return _operation(
                partial(look_up, definition, self._method.words),
                [CompiledFormula(o, ()).run for o in operands],
            )
        assert isinstance(definition, Function)
        body = self.branches(definition).kernel
        arguments = list(zip(definition.parameters, operands, strict=True))
        return lambda scope: body(
            KernelScope(scope.values, {name: value(scope) for name, value in arguments}, scope.axes)
        )

    def _array(self, node: Expression) -> Kernel:
        return CompiledFormula(self._kernel(node), ()).run

    def _element(self, node: tree.Element) -> Kernel:
        entry, position = self._definitions[node.name], self._array(node.position)
        start = self.formula(entry.start) if isinstance(entry, Rule) and entry.start else None

        def one(scope: KernelScope) -> Array:
            values = scope.values[node.name]
            offset = position(scope) - scope.values[entry.index][0]
            valid = (offset >= 0) & (offset < len(values)) & (offset == np.floor(offset))
            chosen = values[np.where(valid, offset, 0).astype(np.intp), np.arange(values.shape[1])]
            beyond = np.where(offset == -1, start.kernel(scope), np.nan) if start else np.nan
            return np.where(valid, chosen, beyond)

        def each(scope: KernelScope) -> Array:
            values, numbers = scope.values[node.name], position(scope)
            if len(numbers) < len(values):  # a rule with a `start` goes through them one by one
                return one(scope)
            return values.reshape(numbers.shape[:-1] + values.shape[1:])

        return each if node.position == tree.Symbol(entry.index) else one


def _stored(name: str) -> Kernel:
    return lambda scope: value[0] if len(value := scope.values[name]) == 1 else value


def _constant(value: float) -> Kernel:
    number = np.float64(value)
    return lambda _: number


def _operation(operation: Operation, operands: list[Kernel]) -> Kernel:
    if len(operands) == 1:
        (only,) = operands
        return lambda scope: apply(operation, only(scope))
    return lambda scope: apply(operation, *[operand(scope) for operand in operands])


def _power(base: Kernel, exponent: float) -> Kernel:
    """Not `**`, which may round a scalar otherwise than the same number in an array."""
    if exponent == 2:
        return lambda scope: apply(operator.mul, value := base(scope), value)
    return lambda scope: apply(np.power, base(scope), exponent)


def _chain(operations: list[Operation], operands: list[Kernel]) -> Kernel:
    """The innermost loop of every search, hence `apply` only after a fault."""
    first, steps = operands[0], list(zip(operations, operands[1:], strict=True))

    def run(scope: KernelScope) -> Any:
        result = first(scope)
        for operation, operand in steps:
            value = operand(scope)
            try:
                result = operation(result, value)
            except FloatingPointError:
                result = apply(operation, result, value)
        return result

    return run


def _choice(rule: Rule, compiled: Callable[[Expression], CompiledFormula]) -> Kernel:
    """The value of the branch that each element takes."""
    bodies = [compiled(b.body) for b in rule.branches if not isinstance(b.body, Root)]
    if rule.branches[0].when is None:
        return bodies[0].kernel

    def run(scope: KernelScope) -> Any:
        result = UNDEFINED
        for position, taken in branches_taken(rule, lambda when, _: compiled(when).kernel(scope)):
            if taken.all():
                return bodies[position].kernel(scope)
            result = _merged(result, taken, bodies[position], scope)
        return result

    return run


def _merged(result: Array, taken: Any, body: CompiledFormula, scope: KernelScope) -> Array:
    """`result`, with the body's value where it is `taken`."""
    count = taken.shape[-1]
    rows = np.flatnonzero(taken.reshape(-1, count).any(axis=0))
    if _FEW * len(rows) > count:
        return np.where(taken, body.kernel(scope), result)
    few = body.run(scope.narrowed(body.needs, rows))
    values = np.full((*few.shape[:-1], count), np.nan)
    values[..., rows] = few
    return np.where(taken, values, result)


def _reduction(node: tree.Reduction, body: Kernel, cancels: bool) -> Kernel:
    reduce, neutral = _REDUCERS[node.operator]

    def run(scope: KernelScope) -> Array:
        inner = scope.over(node.index)
        numbers = inner.bound[_index_key(node.index)]
        beyond = np.isnan(numbers)
        beyond[0] = False  # a row without any index value is undefined
        terms = np.where(beyond, neutral, defined_where(body(inner), numbers))
        result: Array = apply(reduce, terms, 0)
        if node.operator in ("argmax", "argmin"):
            first = are_equal(np.where(beyond, np.nan, terms), result).argmax(axis=0)
            result = defined_where(numbers[0] + first, result)
        elif cancels:
            result = without_residue(result, np.abs(terms).max(axis=0))
        return result

    return run


def _extremum(node: tree.Extremum, body: Kernel, points: list[Kernel]) -> Kernel:
    whole, sign = CompiledFormula(body, ()).run, 1.0 if node.seeks_largest else -1.0

    def run(scope: KernelScope) -> Array:
        def curve(variable: Array) -> Array:
            return sign * whole(scope.with_axis(node.variable, variable))

        value, place = largest(curve, [point(scope) for point in points], scope.axes)
        return place if node.gives_place else sign * value

    return run


def _integral(node: tree.Integral, body: Kernel, points: list[Kernel]) -> Kernel:
    whole = CompiledFormula(body, ()).run

    def run(scope: KernelScope) -> Array:
        def integrand(variable: Array) -> Array:
            return whole(scope.with_axis(node.variable, variable))

        def in_row(row: int) -> Callable[[Array], Array]:
            narrow = scope.narrowed(scope.values, np.array([row]))
            return lambda variable: whole(narrow.with_axis(node.variable, variable))

        result: Array = apply(integrate, integrand, [p(scope) for p in points], scope.axes, in_row)
        return result

    return run
