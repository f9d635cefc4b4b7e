"""The compiler for trying a claim, which can tell a fault of the claim from one of arithmetic."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from calcdoc.evaluate.adaptive import adaptive_integral
from calcdoc.evaluate.kernels import Compiler, Kernel, KernelScope
from calcdoc.evaluate.quadrature import integrate
from calcdoc.formula import roles, tree
from calcdoc.formula.builtins import OF_PURE_NUMBERS, RECIPROCALS
from calcdoc.formula.operations import Array, apply
from calcdoc.method.entries import Index
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.graph import reachable
from calcdoc.verification.proofs.theorem import Theorem

_NUDGE = 2e-15
_PANELS = 1021
_MOST_CAREFUL = 20  # elements at once; an integral within another has more
_SMOOTH = {*OF_PURE_NUMBERS, *RECIPROCALS} - {"floor", "ceil"}


class TrialCompiler(Compiler):
    """A compiler whose integrals are either quick, by the Gauss rules alone, or `careful`.

    When `nudging`, it moves the last digits of each term of a sum and of each argument. Those are
    the places at which a rounding error can grow, so the result shows how far it can.
    """

    def __init__(self, theorem: Theorem, careful: bool, nudging: bool) -> None:
        super().__init__(theorem.method)
        self._careful = careful
        self._nudging = nudging
        self._random = np.random.RandomState(0)
        operands = {
            id(operand)
            for node in theorem.nodes()
            if roles.is_sum(node) or (isinstance(node, tree.Call) and node.name in _SMOOTH)
            for operand in node.children()
        }
        exact = {id(node) for whole in _counting(theorem) for node in tree.walk(whole)}
        self._nudged = operands - exact

    def _kernel(self, node: tree.Expression) -> Kernel:
        kernel = self._integral(node) if isinstance(node, tree.Integral) else super()._kernel(node)
        if not self._nudging or id(node) not in self._nudged:
            return kernel

        def nudged(scope: KernelScope) -> Array:
            value = kernel(scope)
            factor = 1 + self._random.uniform(-_NUDGE, _NUDGE, np.shape(value))
            moved: Array = apply(np.multiply, value, factor)
            return moved

        return nudged

    def _integral(self, node: tree.Integral) -> Kernel:
        body, points = self.formula(node.body), [self.formula(point) for point in node.points]

        def run(scope: KernelScope) -> Array:
            def integrand(variable: Array) -> Array:
                return body.run(scope.with_axis(node.variable, variable))

            ends = [point.run(scope) for point in points]
            quick: Array = apply(integrate, integrand, ends, scope.axes, None)
            if not self._careful or quick.size > _MOST_CAREFUL:
                return quick
            return adaptive_integral(integrand, ends, scope.axes, _PANELS, np.ones_like(quick))[0]

        return run


def _counting(theorem: Theorem) -> Iterator[tree.Expression]:
    """The formulas that may have to give a whole number exactly."""
    definitions = theorem.method.definitions
    wholes = [
        f for entry in definitions.values() if isinstance(entry, Index) for f in formulas(entry)
    ]
    wholes += [node.position for node in theorem.nodes() if isinstance(node, tree.Element)]
    for name in reachable(theorem.method.graph.reads, names_in(wholes)):
        yield from formulas(definitions[name])
    yield from wholes
    yield from (node.exponent for node in theorem.nodes() if isinstance(node, tree.Power))
