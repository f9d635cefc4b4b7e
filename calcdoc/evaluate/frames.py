"""Computes values on demand, for just the rows that need them.

A frame holds rows of values. It computes its `own` names and takes the others from its parent.
What no load case changes lives in a frame of one row, the load cases in a child of that, and
the trial values of a root in a child of whichever frame is solving it.
"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Container, Iterable, Iterator, Mapping

import numpy as np
from msgspec import Struct, field
from numpy.typing import NDArray

from calcdoc import bounds
from calcdoc.errors import CalcdocError
from calcdoc.evaluate.kernels import UNDEFINED, CompiledFormula, Compiler, KernelScope, in_rows
from calcdoc.evaluate.roots import Rows, Sides, solve
from calcdoc.evaluate.totals import totals_of
from calcdoc.formula.dimensions import Inference
from calcdoc.formula.operations import Array, apply, defined_where
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression, Symbol
from calcdoc.method.dimensions import DimensionProof
from calcdoc.method.entries import Index, Input, Root, Rule
from calcdoc.method.graph import dependents
from calcdoc.method.model import Method
from calcdoc.project.model import Calculation, CaseGroups

RowSelection = Rows | None  # None stands for every row
Request = tuple[Iterable[str], RowSelection]

_NO_ROWS: Rows = np.arange(0)
_BLOCK = 8192  # rows searched at once, scan points included; it bounds the memory of a search


class CompiledMethod(Struct):
    """What all frames of an evaluation share. `missing` collects inputs needed but not given."""

    method: Method
    compiler: Compiler
    inference: Inference
    fixed: frozenset[str]
    groups: CaseGroups | None
    totals: dict[str, str]  # the text of each `total`, and the name that it sums
    missing: dict[str, None] = field(default_factory=dict)
    _plain: dict[str, CompiledFormula | None] = field(default_factory=dict)

    def plain(self, name: str) -> CompiledFormula | None:
        """The rule's formula, if it is just one formula with one value."""
        if name not in self._plain:
            rule, self._plain[name] = self.method.definitions.get(name), None
            if isinstance(rule, Rule) and not (rule.when or rule.index or rule.branches[0].when):
                body = rule.branches[0].body
                self._plain[name] = None if isinstance(body, Root) else self.compiler.formula(body)
        return self._plain[name]


class Frame:
    """Rows of values, computed when they are asked for. A row is a load case or a trial."""

    def __init__(
        self,
        program: CompiledMethod,
        count: int,
        own: Container[str],
        parent: Frame | None = None,
        parent_rows: RowSelection = None,
    ) -> None:
        self.program = program
        self.count = count
        self.own = own
        self.values: dict[str, Array] = {}
        self._parent = parent
        self._parent_rows = parent_rows
        self._complete: set[str] = set()
        self._pending: dict[str, NDArray[np.bool_]] = {}
        self._scope = KernelScope(self.values, {})

    @classmethod
    def of(
        cls,
        method: Method,
        given: Mapping[str, Array],
        count: int,
        groups: CaseGroups | None = None,
    ) -> Frame:
        """The frame of `count` cases. Each of `given` has one value, or one for each case.

        A `total` is summed over the `groups`, unless it is given under its text.
        """
        inference = DimensionProof(method.definitions, method.kinds).inference
        totals = {to_text(total): total.name for total in method.totals}
        program = CompiledMethod(
            method, Compiler(method), inference, frozenset(given), groups, totals
        )
        varying = {name: values for name, values in given.items() if values.shape[-1] > 1}
        base = cls(program, 1, method.definitions)
        summed = [*totals, *method.totals_read]
        starts = [*varying, *(name for name in summed if name not in given)]
        frame = cls(program, count, dependents(method.graph.reads, starts, stop=given), base)
        for name, values in given.items():
            (frame if name in varying else base).store(name, values, None)
        return frame

    def evaluate(self, formula: Expression, rows: RowSelection = None) -> Array:
        """The value of any formula of the method, in each of `rows`."""
        compiled = self.program.compiler.formula(formula)
        self.demand(compiled.needs, rows)
        return self._spread(self._run(compiled, rows), rows)

    def over(self, index: str, formula: Expression, rows: RowSelection = None) -> Array:
        """The value of a formula for each value of `index`, down a column for each of `rows`."""
        compiled = self.program.compiler.formula(formula)
        self.demand(needs := (*compiled.needs, index), rows)
        scope = self.scope(needs, rows)
        values = defined_where(compiled.run(scope.over(index)), scope.values[index])
        return np.broadcast_to(values, (len(values), self.count if rows is None else len(rows)))

    def along(self, variable: str, formula: Expression, row: int, places: Array) -> Array:
        """The value of a formula in one row, with its `variable` at each of `places`."""
        compiled, rows = self.program.compiler.formula(formula), np.array([row])
        self.demand(compiled.needs, rows)
        scope = self.scope(compiled.needs, rows).with_axis(variable, places[:, None])
        return np.broadcast_to(compiled.run(scope), (len(places), 1))[:, 0]

    def residual(self, name: str, root: Root, row: int, trials: Array) -> Array:
        """Left minus right of a root's equation in one row, at each of `trials`."""
        inner = self.program.method.graph.scopes[name] - self.program.fixed
        trial = Frame(self.program, len(trials), inner, self, np.full(len(trials), row))
        trial.store(name, trials, None)
        return trial.evaluate(root.left) - trial.evaluate(root.right)

    def known(self, formula: Expression) -> Array:
        """The value of a formula in each row, as far as its operands have been computed."""
        compiled = self.program.compiler.formula(formula)
        values = ChainMap(self.values, self._parent.values if self._parent else {})
        if not all(name in values for name in compiled.needs):
            return np.full(self.count, np.nan)
        return self._spread(compiled.run(KernelScope(values, {})), None)

    def terms_of(self, name: str) -> tuple[Array, Array]:
        """The value of `name` in every row, and whether it applies there: 1, 0 or NaN."""
        rule = self.program.method.definitions[name]
        when = rule.when if isinstance(rule, Rule) else None
        applies = self.evaluate(when) if when else np.ones(self.count)
        return defined_where(self.evaluate(Symbol(name)), applies), applies

    def has(self, name: str) -> bool:
        """Whether anything has needed `name` so far, here or in a frame above."""
        return name in self.values or bool(self._parent and self._parent.has(name))

    def scope(self, needs: Iterable[str], rows: RowSelection) -> KernelScope:
        if rows is None or len(rows) == self.count:
            return self._scope
        return self._scope.narrowed(needs, rows)

    def demand(self, names: Iterable[str], rows: RowSelection = None) -> None:
        """Compute `names` in `rows`, which rise, and first all that they turn out to need."""
        # Recursion would limit the length of a chain of rules, so the pending work is a stack.
        # Each level holds the names that it still waits for, their rows, and the task to finish
        # once they are there: a plain rule with its name, or a generator of further requests.
        stack: list[
            tuple[
                Iterator[str], RowSelection, tuple[str, CompiledFormula] | Iterator[Request] | None
            ]
        ]
        stack = [(iter(names), rows, None)]
        complete, pending = self._complete, self._pending
        while stack:
            waiting, rows, task = stack[-1]
            for name in waiting:
                if name in complete:
                    continue
                wanted = rows
                if rows is not None or name in pending:
                    wanted = self._still_wanted(name, rows)
                    if wanted is not None and not len(wanted):
                        continue
                if name not in self.own:
                    self._fetch(name, wanted)
                    continue
                if compiled := self.program.plain(name):
                    stack.append((iter(compiled.needs), wanted, (name, compiled)))
                else:
                    stack.append((iter(()), None, self._compute(name, wanted)))
                break
            else:
                stack.pop()
                if not isinstance(task, tuple):
                    if task and (request := next(task, None)):
                        stack.append((iter(request[0]), request[1], task))
                elif rows is None:
                    self.values[task[0]] = task[1].run(self._scope)
                    complete.add(task[0])
                else:
                    self.store(task[0], self._run(task[1], rows), rows)

    def store(self, name: str, values: Array, rows: RowSelection) -> None:
        if rows is None or len(rows) == self.count:
            self.values[name] = values
        else:
            if name not in self._pending:
                self.values[name] = np.full((*values.shape[:-1], self.count), np.nan)
            self.values[name][..., rows] = values
        self._mark(name, rows)

    def _mark(self, name: str, rows: RowSelection) -> None:
        if rows is not None:
            self._pending.setdefault(name, np.ones(self.count, dtype=bool))[rows] = False
        if rows is None or not self._pending[name].any():
            self._complete.add(name)
            self._pending.pop(name, None)

    def _still_wanted(self, name: str, rows: RowSelection) -> RowSelection:
        if (pending := self._pending.get(name)) is None:
            return None if rows is not None and len(rows) == self.count else rows
        return np.flatnonzero(pending) if rows is None else rows[pending[rows]]

    def _fetch(self, name: str, rows: RowSelection) -> None:
        parent, mapping = self._parent, self._parent_rows
        assert parent
        if name not in parent._complete:
            if mapping is None or parent.count == 1:
                parent.demand([name])
            else:
                asked = np.bincount(mapping if rows is None else mapping[rows])
                parent.demand([name], np.flatnonzero(asked))
        values = parent.values[name]
        self.values[name] = values if mapping is None else in_rows(values, mapping)
        self._mark(name, None if name in parent._complete else rows)

    def _run(self, compiled: CompiledFormula, rows: RowSelection) -> Array:
        return compiled.run(self.scope(compiled.needs, rows))

    def _spread(self, values: Array, rows: RowSelection) -> Array:
        count = self.count if rows is None else len(rows)
        return values if len(values) == count else np.full(count, values[0])

    def _compute(self, name: str, rows: RowSelection) -> Iterator[Request]:
        if name in self.program.totals:
            values, applies = self.terms_of(self.program.totals[name])
            groups = self.program.groups or CaseGroups.of_one_support(self.count)
            self.store(name, totals_of(values, applies, groups), None)
            return
        definition = self.program.method.definitions[name]
        compiler = self.program.compiler
        if isinstance(definition, Input):
            if not definition.optional:
                self.program.missing[name] = None
            self.store(name, UNDEFINED[:, None] if definition.index else UNDEFINED, None)
        elif isinstance(definition, Index) and definition.is_listed:
            inputs = self.program.method.inputs.values()
            yield [entry.name for entry in inputs if entry.index == name], None
            self.store(name, UNDEFINED[:, None], None)
        elif isinstance(definition, Rule) and definition.start:
            needs = [need for need in compiler.branches(definition).needs if need != name]
            yield (needs := [*needs, definition.index]), rows
            self.store(name, self._row_by_row(definition, self.scope(needs, rows), needs), rows)
        elif isinstance(definition, Index):
            first, last = compiler.formula(definition.first), compiler.formula(definition.last)
            yield (*first.needs, *last.needs), None
            ends = self._run(first, None), self._run(last, None)
            self.store(name, _index_values(definition, *ends), None)
        elif isinstance(definition, Rule) and definition.index:
            compiled = compiler.branches(definition)
            needs = [*compiled.needs, definition.index]
            yield needs, rows
            scope = self.scope(needs, rows)
            values = compiled.run(scope.over(definition.index))
            self.store(name, defined_where(values, scope.values[definition.index]), rows)
        elif isinstance(definition, Rule):
            yield from self._branches(definition, rows)

    def _row_by_row(self, rule: Rule, scope: KernelScope, needs: list[str]) -> Array:
        """The values of an indexed rule that may read its own earlier ones."""
        known = {name: scope.values[name] for name in needs}
        numbers, compiled = known[rule.index], self.program.compiler.branches(rule)
        width = max(values.shape[-1] for values in known.values())
        known[rule.name] = values = np.full((len(numbers), width), np.nan)
        inner = KernelScope(known, {})
        for position in range(len(numbers)):
            found = compiled.run(inner.at(rule.index, position))
            values[position] = defined_where(found, numbers[position])
        return values

    def _branches(self, rule: Rule, rows: RowSelection) -> Iterator[Request]:
        formula = self.program.compiler.formula
        found: list[tuple[RowSelection, Array]] = []
        undecided = rows
        if rule.when:
            yield formula(rule.when).needs, rows
            undecided, _ = self._split(formula(rule.when), rows)
        for branch in rule.branches:
            if undecided is _NO_ROWS:
                break
            taken = undecided
            if branch.when:
                yield formula(branch.when).needs, undecided
                taken, undecided = self._split(formula(branch.when), undecided)
            if taken is _NO_ROWS:
                continue
            if isinstance(body := branch.body, Root):
                inner = self.program.method.graph.scopes[rule.name]
                parts = (body.low, body.high, body.left, body.right)
                yield (n for p in parts for n in formula(p).needs if n not in inner), taken
                chosen = np.arange(self.count) if taken is None else taken
                found.append((taken, self._solve(rule.name, body, chosen)))
            else:
                yield formula(body).needs, taken
                found.append((taken, self._run(formula(body), taken)))
        if len(found) == 1 and found[0][0] is rows:
            self.store(rule.name, found[0][1], rows)
            return
        result = np.full(self.count, np.nan)
        for taken, values in found:
            result[taken] = values
        self.store(rule.name, result if rows is None else result[rows], rows)

    def _split(
        self, condition: CompiledFormula, rows: RowSelection
    ) -> tuple[RowSelection, RowSelection]:
        """The rows in which the condition holds, and those in which it fails."""
        holds = self._run(condition, rows)
        if len(holds) == 1:
            return (rows if holds[0] == 1 else _NO_ROWS), (rows if holds[0] == 0 else _NO_ROWS)
        return _where(holds == 1, rows), _where(holds == 0, rows)

    def _solve(self, name: str, root: Root, rows: Rows) -> Array:
        size = max(_BLOCK // (root.scan + 1), 1)
        if len(rows) > size:
            blocks = (rows[start : start + size] for start in range(0, len(rows), size))
            return np.concatenate([self._solve(name, root, block) for block in blocks])
        program = self.program
        inner = program.method.graph.scopes[name] - program.fixed
        left, right = program.compiler.formula(root.left), program.compiler.formula(root.right)
        needs = frozenset((*left.needs, *right.needs))

        def equation(chosen: Rows) -> Sides:
            trial = Frame(program, len(chosen), inner, self, rows[chosen])

            def sides(unknown: Array) -> tuple[Array, Array]:
                trial._complete -= inner
                trial.values[name] = unknown
                trial._complete.add(name)
                for member in inner.intersection(trial._pending):
                    del trial._pending[member]
                if not needs <= trial._complete:
                    trial.demand(needs)
                return left.run(trial._scope), right.run(trial._scope)

            return sides

        low, high = self.evaluate(root.low, rows), self.evaluate(root.high, rows)
        result: Array = apply(solve, equation, low, high, root.scan)
        return result


def _where(chosen: NDArray[np.bool_], rows: RowSelection) -> RowSelection:
    """Some of `rows`. All of them and none of them can be told by identity."""
    count = np.count_nonzero(chosen)
    if count in (0, len(chosen)):
        return rows if count else _NO_ROWS
    return np.flatnonzero(chosen) if rows is None else rows[chosen]


def _index_values(index: Index, first: Array, last: Array) -> Array:
    """The numbers from first to last, down each row's column, and NaN below them."""
    count = np.where((first % 1 == 0) & (last % 1 == 0) & (last >= first), last - first + 1, 0)
    longest = max(int(count.max()), 1)
    if longest > bounds.INDEX_RANGE or longest * len(count) > bounds.ARRAY_VALUES:
        raise CalcdocError(
            f"the index {index.name} runs over {longest:.6g} values",
            f"Check its inputs. The limit is {bounds.INDEX_RANGE}, "
            f"and {bounds.ARRAY_VALUES} over all load cases.",
            index.place,
        )
    steps = np.arange(longest)[:, None]
    return np.where(steps < count, first + steps, np.nan)


def frame_of(calculation: Calculation) -> Frame:
    """The frame of all the load cases of a calculation."""
    given = calculation.inputs | calculation.overrides
    values = {name: entry.values for name, entry in given.items()}
    values |= calculation.list_values
    return Frame.of(calculation.method, values, calculation.case_count, calculation.loads.groups)
