"""A derivation as a tree for the terminal, with the digits that the note prints."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator, Sequence

from calcdoc.digits.numbers import utilisation_text
from calcdoc.digits.printed import PrintedEquation, PrintedStep, Value, plain_value
from calcdoc.digits.values import PrintedValues
from calcdoc.evaluate.derivation import Derivation
from calcdoc.evaluate.sensitivity import Sensitivity
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression, Extremum
from calcdoc.method.entries import Function, Index, Input, LookupTable, Root, Rule
from calcdoc.method.formulas import statement
from calcdoc.terminal.loads import combined_lines
from calcdoc.terminal.text import columns, one_line

_DEEPEST = 16  # levels in one tree; a deeper derivation goes on in a tree of its own
_MOST_ELEMENTS = 12
_MOST_RANKED = 10
_ORIGINS = {"typed": "input", "loads": "load", "override": "overridden"}


class DerivationTree:
    """A derivation as lines of text.

    Each value is worked out once, at the highest place where it stands, and named elsewhere.
    """

    def __init__(
        self, derivation: Derivation, printed_values: PrintedValues, depth: int | None
    ) -> None:
        self._derivation, self._printed_values, self._depth = derivation, printed_values, depth
        self._case = derivation.case
        self._calculation = derivation.record.calculation
        self._method = self._calculation.method
        self._trace = derivation.record.traces[derivation.case]
        self._levels = {derivation.name: 0}
        self._parents: dict[str, str] = {}
        pending = deque([derivation.name])
        while pending:
            name = pending.popleft()
            for operand in self._operands(name):
                if operand not in self._levels:
                    self._levels[operand], self._parents[operand] = self._levels[name] + 1, name
                    pending.append(operand)

    def lines(self) -> Iterator[str]:
        tops = deque([self._derivation.name])
        worked: set[str] = set()
        while tops:
            top = tops.popleft()
            if worked:
                yield ""
            # Each with its parent, the start of its first line, and that of the lines below it.
            stack: list[tuple[str, str | None, str, str]] = [(top, None, "", "")]
            while stack:
                name, parent, lead, margin = stack.pop()
                operands = self._operands(name)
                if parent and self._parents.get(name) != parent:
                    where = "above" if name in worked else "below"
                    yield f"{lead}{self._headline(name)}  (see {where})"
                elif parent and operands and self._levels[name] % _DEEPEST == 0:
                    yield f"{lead}{self._headline(name)}  (see below)"
                    tops.append(name)
                else:
                    worked.add(name)
                    yield f"{lead}{self._headline(name)}  {self._about(name)}".rstrip()
                    bar = "|  " if operands else "   "
                    yield from (f"{margin}{bar}{line}" for line in self._working(name))
                    for position, operand in enumerate(reversed(operands)):
                        starts = ("+- ", "|  ") if position else ("`- ", "   ")
                        stack.append((operand, name, margin + starts[0], margin + starts[1]))

    def _is_check(self, name: str) -> bool:
        return name not in self._method.definitions

    def _operands(self, name: str) -> tuple[str, ...]:
        if self._levels[name] == self._depth:
            return ()
        return (self._trace.checks if self._is_check(name) else self._trace.steps)[name].uses

    def _headline(self, name: str) -> str:
        if self._is_check(name):
            result = self._derivation.record.checks[name]
            status, ratio = result.status_in(self._case), result.utilisations[self._case]
            headline = f"{name}: {status.replace('fail', 'FAIL')}"
            if not math.isnan(ratio):
                headline += f", utilisation {utilisation_text(float(ratio), status)}"
            return headline
        entry, step = self._method.definitions[name], self._trace.steps[name]
        if isinstance(entry, Function):
            return f"{name}({', '.join(entry.parameters)})"
        if isinstance(entry, LookupTable):
            return f"{name}({', '.join(axis.symbol for axis in entry.axes)})"
        if isinstance(entry, Index) and step.elements:
            return f"{name} = {step.elements[0][0]} to {step.elements[-1][0]}"
        if entry.index:
            return f"{name}[{entry.index}]"
        if not step.applies:
            return f"{name} does not apply"
        value = self._printed_values.value(self._case, name)
        absent = value is None and isinstance(entry, Input)
        return f"{name} is not given" if absent else f"{name} = {plain_value(value)}"

    def _about(self, name: str) -> str:
        entry = (
            self._method.checks[name] if self._is_check(name) else self._method.definitions[name]
        )
        title = "" if entry.title == name else entry.title
        if given := self._calculation.overrides.get(name) or self._calculation.inputs.get(name):
            if given.origin == "linked":
                return f"{title} (from {given.source})".strip()
            return f"{title} ({_ORIGINS.get(given.origin, given.origin)})".strip()
        return title

    def _working(self, name: str) -> Iterator[str]:
        if self._is_check(name):
            outcome = self._printed_values.check(self._case, name)
            if outcome.when:
                yield from _condition("applies if", outcome.when)
            if outcome.require:
                yield from _condition("require", outcome.require)
            return
        entry = self._method.definitions[name]
        yield from combined_lines(self._calculation.loads, self._printed_values, self._case, name)
        if isinstance(entry, Input) and entry.index:
            yield f"= {_some(self._printed_values.step(self._case, name).elements)}"
        elif isinstance(entry, LookupTable):
            yield f"a table, with {entry.interpolation} interpolation"
        elif isinstance(entry, Function | Index):
            yield f"= {statement(entry)}"
        elif isinstance(entry, Rule) and entry.index:
            yield f"= {statement(entry)}"
            yield f"= {_some(self._printed_values.step(self._case, name).elements)}"
        elif isinstance(entry, Rule) and name not in self._calculation.overrides:
            yield from _worked(self._printed_values.step(self._case, name))
            units = [f"{read} in {unit}" for read, unit in entry.empirical.items() if unit.text]
            if units:
                yield f"empirical: {', '.join(units)}"
        for gap in self._derivation.record.gaps:
            if (gap.kind, gap.name, gap.cases[0]) == ("undefined", name, self._case):
                yield gap.reason


def _some(elements: Sequence[tuple[int, Value | None]]) -> str:
    more = len(elements) - _MOST_ELEMENTS
    texts = [plain_value(value) for _, value in elements[:_MOST_ELEMENTS]] or ["undefined"]
    return ", ".join(texts) + (f" and {more} more" if more > 0 else "")


def _stages(*nodes: Expression | None) -> list[str]:
    """The texts of the stages of a line, without those that repeat an earlier one."""
    return list(dict.fromkeys(to_text(node) for node in nodes if node is not None))


def _whole(equation: PrintedEquation) -> str:
    return " = ".join(_stages(equation.formula, equation.substituted, equation.value))


def _worked(working: PrintedStep) -> Iterator[str]:
    for condition in working.conditions:
        yield from _condition("if", condition)
    if working.branch and working.branch.title:
        yield f"hence {working.branch.title}"
    if equation := working.equation:
        yield from (f"= {stage}" for stage in _stages(equation.formula, equation.substituted))
        yield from _backing(equation)
    if (solution := working.solution) and working.branch and isinstance(working.branch.body, Root):
        yield f"root of {to_text(solution.left.formula)} = {to_text(solution.right.formula)}"
        yield f"from {_whole(solution.low)}"
        yield f"to {_whole(solution.high)}"
        if working.value:
            sides = f"{plain_value(solution.left.value)} = {plain_value(solution.right.value)}"
            yield f"at the root, {sides}; residual {plain_value(solution.residual)}"


def _condition(label: str, equation: PrintedEquation) -> Iterator[str]:
    stages = _stages(equation.formula, equation.substituted, equation.reduced)
    yield f"{label} {'  ->  '.join(stages)}: {plain_value(equation.value)}"
    yield from _backing(equation)


def _backing(equation: PrintedEquation) -> Iterator[str]:
    """The lines below an equation: its parts that are worked aside, and each min or max."""
    for aside in dict.fromkeys(equation.asides):
        stages = [*_stages(aside.formula, aside.substituted), plain_value(aside.value)]
        yield f"with {' = '.join(stages)}"
        if isinstance(search := aside.formula, Extremum) and aside.other:
            subject = to_text(search.body) if search.gives_place else search.variable
            yield f"where {subject} = {plain_value(aside.other)}"
    for extreme in dict.fromkeys(equation.extremes):
        terms = (
            plain_value(term) + (" (governs)" if position == extreme.governs else "")
            for position, term in enumerate(extreme.terms)
        )
        yield f"{'least' if extreme.function == 'min' else 'greatest'} of {', '.join(terms)}"


def sensitivity_lines(derivation: Derivation, found: Sequence[Sensitivity]) -> Iterator[str]:
    """The largest figures, and every input whose figure is one-sided or absent."""
    definitions = derivation.record.calculation.method.definitions
    plain = [one for one in found if not one.remark and one.size]
    shown = {one.name for one in plain[:_MOST_RANKED]}

    def figure(one: Sensitivity) -> str:
        up, down = ("none" if side is None else _signed(side) for side in (one.up, one.down))
        return up if up == down else f"{up} upwards, {down} downwards"

    def about(one: Sensitivity) -> str:
        title = definitions[one.name].title
        told = [] if title == one.name else [title]
        if one.remark:
            told.append(one.remark)
        return ": ".join(told)

    rows = [(one.name, figure(one), about(one)) for one in found if one.remark or one.name in shown]
    subject = f"the utilisation of {derivation.name}" if derivation.is_check else derivation.name
    yield one_line(f"Per cent change of {subject} for one per cent more of:")
    yield from columns(rows)
    if smaller := plain[_MOST_RANKED:]:
        yield f"  {len(smaller)} more, none beyond {abs(smaller[0].size):.3g}"
    if idle := [one.name for one in found if not one.remark and not one.size]:
        yield f"  No effect here: {', '.join(idle)}"


def _signed(figure: float) -> str:
    if not figure:
        return "0"
    return f"{figure:+.3f}" if 0.001 <= abs(figure) < 1000 else f"{figure:+.1e}"
