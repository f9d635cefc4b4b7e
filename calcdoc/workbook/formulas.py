"""What the spreadsheet formulas of all constructs share: names, branches and stale roots."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping

from msgspec import Struct, field
from msgspec.structs import replace

from calcdoc.formula import roles, tree
from calcdoc.formula.kinds import Flag, Words
from calcdoc.formula.operations import TIE
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Branch, Root, Rule
from calcdoc.workbook import terms
from calcdoc.workbook.model import CaseSheets, Typed
from calcdoc.workbook.terms import (
    UNDEFINED,
    UNKNOWN,
    Term,
    call,
    either,
    joined,
    literal,
)

_NEVER = tree.Constant("false")  # as a variant may leave it


class LocalTerm(Struct, frozen=True):
    """What a local name or an index stands for: a term, and `source` as read `within`.

    For an index, `row` counts its values from 0. A variable of integration has no source.
    """

    term: Term
    source: Expression | None = None
    within: FormulaWriter | None = None
    row: int = 0


class FormulaWriter(Struct, frozen=True):
    """Writes the formulas of the rule or requirement `reader`.

    `gates` gathers the roots that the branch in hand rests on. `marks` gathers what the reader of
    the workbook must be told of the whole rule.
    """

    sheets: CaseSheets
    reader: str
    label: str
    bound: Mapping[Expression, LocalTerm] = field(default_factory=dict)
    gates: dict[str, None] = field(default_factory=dict)
    marks: set[str] = field(default_factory=set)

    def binding(
        self, name: Expression, term: Term, source: Expression | None = None, row: int = 0
    ) -> FormulaWriter:
        return replace(self, bound={**self.bound, name: LocalTerm(term, source, row=row)})

    def whole(self, node: Expression) -> Term:
        """The formula, which is unknown as long as a root that it reads is stale."""
        inner = replace(self, gates={})
        return inner.gated(inner.term(node))

    def gated(self, term: Term) -> Term:
        stale = [Term(cell) for cell in self.gates]
        return either(self.any_of(stale), UNKNOWN, term) if stale else term

    def rule(self, rule: Rule) -> Term:
        """The content of the rule's cell."""
        calculated = self.sheets.calculated
        kind, unit = calculated.method.kinds[rule.name], calculated.printed_values.unit(rule.name)

        def outcome(branch: Branch) -> Term:
            if isinstance(branch.body, Root):
                return self._root(rule, branch)
            inner = replace(self, marks=set())
            term = inner.whole(branch.body)
            if inner.marks:
                taken = rule.index or self.sheets.values.branch(rule) is branch
                self.marks.update(m if taken else f"in another branch, {m}" for m in inner.marks)
            if isinstance(kind, Flag) and not rule.index:
                return term if term.sort == "flag" else joined(term, "!=", literal(0))
            return term if isinstance(kind, Words) else terms.stripped(term, unit)

        branches = [branch for branch in rule.branches if branch.when != _NEVER]
        term = self.choice(branches, [outcome(branch) for branch in branches])
        return either(self.whole(rule.when), term, UNDEFINED) if rule.when else term

    def choice(self, branches: Iterable[Branch], outcomes: list[Term]) -> Term:
        term = UNDEFINED
        for branch, outcome in reversed(list(zip(branches, outcomes, strict=True))):
            term = self.bounded(
                either(self.whole(branch.when), outcome, term) if branch.when else outcome
            )
        return term

    def term(self, node: Expression) -> Term:
        return self.bounded(self.translated(node))

    def translated(self, node: Expression) -> Term:
        """The formula of one construct. `Translator` knows them all."""
        raise NotImplementedError

    def bounded(self, term: Term) -> Term:
        return self.sheets.scratch.bounded(term, self.label)

    def repeatable(self, term: Term) -> Term:
        return self.sheets.scratch.repeatable(term, self.label)

    def without_residue(self, total: Term, addends: list[Term]) -> Term:
        """A sum, or zero where its `addends`, which may be ranges, cancel but for rounding."""
        total, gathered = self.repeatable(total), self.sheets.scratch.gathered
        ends = [gathered(end, addends, self.label, "number") for end in ("MAX", "MIN")]
        if len(addends) == 1:
            ends = [call(end, *addends, scale=total.scale) for end in ("MAX", "MIN")]
        largest = call("MAX", ends[0], terms.negated(ends[1]), scale=total.scale)
        tie = joined(terms.absolute(total), "<=", joined(literal(TIE), "*", largest))
        return either(tie, literal(0, total.scale), total)

    def all_of(self, conditions: list[Term]) -> Term:
        conditions = [condition for condition in conditions if condition != terms.TRUE]
        return self.sheets.scratch.gathered("AND", conditions or [terms.TRUE], self.label, "flag")

    def any_of(self, conditions: list[Term]) -> Term:
        return self.sheets.scratch.gathered("OR", conditions or [terms.FALSE], self.label, "flag")

    def read(self, name: str, address: str) -> Term:
        """The value of `name` in the cell or range at `address`."""
        calculated = self.sheets.calculated
        self.gates.update(dict.fromkeys(calculated.gates(name, self.reader)))
        if isinstance(calculated.method.kinds[name], Words):
            return Term(address, sort="word")
        return terms.measured(Term(address), calculated.printed_values.unit(name))

    def as_noted(self, names: Iterable[str], term: Term) -> Term:
        """`term` as long as all that `names` rest on is as it was written, and unknown after."""
        sheets, calculated = self.sheets, self.sheets.calculated
        upstream = calculated.upstream(names)
        cells: list[tuple[str, Typed]] = []
        lists: list[Term] = []
        for name in filter(upstream.__contains__, calculated.needed):
            rule = calculated.method.definitions[name]
            if calculated.is_entered(name):
                cells.append((calculated.identifiers.of(name), sheets.entered(name)))
            elif name in calculated.method.inputs:
                lists.append(Term(calculated.identifiers.of(name, "same")))
            elif name in calculated.roots and isinstance(rule, Rule):
                found = calculated.root_cells(name, "root")
                cells += [(cell, sheets.found(rule, branch)) for branch, cell in found]
        same = self.all_of([*(self._holds(*pair) for pair in cells), *lists])
        label = f"{self.label}: whether all that it rests on is as in the note"
        return either(sheets.scratch.cell(same, label), term, UNKNOWN)

    def no_value(self, names: Collection[str]) -> Term:
        """For what calcdoc sought and did not find, unless it may only have lacked an input."""
        calculated = self.sheets.calculated
        lacking = calculated.upstream(names) & calculated.method.inputs.keys() - {
            *calculated.given,
            *calculated.calculation.columns,
        }
        required = any(not calculated.method.inputs[name].optional for name in lacking)
        if required and self.reader not in self.sheets.values.traced:
            return UNKNOWN
        return self.as_noted(names, UNDEFINED)

    def closed(
        self, node: Expression, inner: frozenset[Expression | None] = frozenset()
    ) -> Expression:
        """`node` with what its local names and indices stand for, apart from the `inner` ones.

        It raises LookupError if one of them stands for no single value.
        """
        if isinstance(node, tree.Leaf) and node in self.bound and node not in inner:
            bound = self.bound[node]
            if bound.source is None:
                raise LookupError(node.name)
            return bound.within.closed(bound.source) if bound.within else bound.source
        if isinstance(node, tree.Reduction | tree.OverRange):
            body = self.closed(node.body, inner | {roles.variable_bound(node)})
            others = (self.closed(operand, inner) for operand in roles.outer_operands(node))
            return node.with_children((body, *others))
        return tree.rebuilt(node, lambda child: self.closed(child, inner))

    def _holds(self, cell: str, content: Typed) -> Term:
        if content is None:
            return Term(f"ISBLANK({cell})")
        if isinstance(content, str):
            return call("EXACT", Term(cell), terms.word(content))
        noted = self.sheets.scratch.stored(content, f"{cell} in the note", "noted")
        return Term(f"ABS({cell}-{noted})<={TIE:G}*ABS({noted})")

    def _root(self, rule: Rule, branch: Branch) -> Term:
        sheets = self.sheets
        cell = next(c for b, c in sheets.calculated.root_cells(rule.name, "root") if b is branch)
        missing = UNKNOWN
        if sheets.values.branch(rule) is branch and sheets.found(rule, branch) is None:
            missing = self.no_value([rule.name])
        return either(Term(f"ISNUMBER({cell})"), Term(cell), missing)
