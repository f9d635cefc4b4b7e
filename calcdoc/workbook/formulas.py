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
from calcdoc.workbook.model import CaseSheets, CellValue
from calcdoc.workbook.terms import (
    UNDEFINED,
    UNKNOWN,
    Term,
    call,
    if_else,
    joined,
    literal,
)

_NEVER = tree.Constant("false")  # as a variant may leave it


class LocalTerm(Struct, frozen=True):
    """What a function's parameter, an index or a variable of integration stands for.

    `term` is its spreadsheet form. `source` is the same value in the rule language, whose own
    local names are those of the writer `caller`; a variable of integration has none. For an index,
    `row` counts its values from 0.
    """

    term: Term
    source: Expression | None = None
    caller: FormulaWriter | None = None
    row: int = 0


class FormulaWriter(Struct, frozen=True):
    """Writes the formulas of one rule or requirement, which `owner` names.

    A root is a typed value, and goes stale when an input changes. `stale_cells` gathers the cells
    that tell this of each root behind the branch in hand. `caveats` gathers what the checker must
    be told of the whole rule. `label` names the scratch cells, and `bound` holds the local names.
    """

    sheets: CaseSheets
    owner: str
    label: str
    bound: Mapping[Expression, LocalTerm] = field(default_factory=dict)
    stale_cells: dict[str, None] = field(default_factory=dict)
    caveats: set[str] = field(default_factory=set)

    def binding(
        self, name: Expression, term: Term, source: Expression | None = None, row: int = 0
    ) -> FormulaWriter:
        """A copy of this writer, in which `name` stands for `term`."""
        return replace(self, bound={**self.bound, name: LocalTerm(term, source, row=row)})

    def guarded(self, node: Expression) -> Term:
        """The formula of `node`, which is unknown as long as a root that it reads is stale."""
        inner = replace(self, stale_cells={})
        return inner.unless_stale(inner.term(node))

    def unless_stale(self, term: Term) -> Term:
        stale = [Term(cell) for cell in self.stale_cells]
        return if_else(self.any_of(stale), UNKNOWN, term) if stale else term

    def rule(self, rule: Rule) -> Term:
        """The content of the rule's cell."""
        calculated = self.sheets.calculated
        kind, unit = calculated.method.kinds[rule.name], calculated.printed_values.unit(rule.name)

        def outcome(branch: Branch) -> Term:
            if isinstance(branch.body, Root):
                return self._root(rule, branch)
            inner = replace(self, caveats=set())
            term = inner.guarded(branch.body)
            if inner.caveats:
                taken = rule.index or self.sheets.values.branch(rule) is branch
                self.caveats.update(
                    m if taken else f"in another branch, {m}" for m in inner.caveats
                )
            if isinstance(kind, Flag) and not rule.index:
                return term if term.sort == "flag" else joined(term, "!=", literal(0))
            return term if isinstance(kind, Words) else terms.in_unit(term, unit)

        branches = [branch for branch in rule.branches if branch.when != _NEVER]
        term = self.choice(branches, [outcome(branch) for branch in branches])
        return if_else(self.guarded(rule.when), term, UNDEFINED) if rule.when else term

    def choice(self, branches: Iterable[Branch], outcomes: list[Term]) -> Term:
        """Nested IFs that give the outcome of the first branch whose condition holds."""
        term = UNDEFINED
        for branch, outcome in reversed(list(zip(branches, outcomes, strict=True))):
            term = self.bounded(
                if_else(self.guarded(branch.when), outcome, term) if branch.when else outcome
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
        return if_else(tie, literal(0, total.scale), total)

    def all_of(self, conditions: list[Term]) -> Term:
        conditions = [condition for condition in conditions if condition != terms.TRUE]
        return self.sheets.scratch.gathered("AND", conditions or [terms.TRUE], self.label, "flag")

    def any_of(self, conditions: list[Term]) -> Term:
        return self.sheets.scratch.gathered("OR", conditions or [terms.FALSE], self.label, "flag")

    def depend_on(self, name: str) -> None:
        """Make the formula in hand unknown while a root behind `name` is stale."""
        self.stale_cells.update(dict.fromkeys(self.sheets.calculated.stale_cells(name, self.owner)))

    def read(self, name: str, address: str) -> Term:
        """The value of `name` in the cell or range at `address`."""
        calculated = self.sheets.calculated
        self.depend_on(name)
        if isinstance(calculated.method.kinds[name], Words):
            return Term(address, sort="word")
        return terms.with_unit(Term(address), calculated.printed_values.unit(name))

    def while_unchanged(self, names: Iterable[str], term: Term) -> Term:
        """`term` as long as all that `names` rest on is as it was written, and unknown after."""
        sheets, calculated = self.sheets, self.sheets.calculated
        upstream = calculated.upstream(names)
        cells: list[tuple[str, CellValue]] = []
        lists: list[Term] = []
        for name in filter(upstream.__contains__, calculated.needed):
            rule = calculated.method.definitions[name]
            if calculated.is_entered(name):
                cells.append((calculated.identifiers.of(name), sheets.entered(name)))
            elif name in calculated.method.inputs:
                lists.append(Term(calculated.identifiers.of(name, "same")))
            elif name in calculated.roots and isinstance(rule, Rule):
                found = calculated.root_cells(name, "root")
                cells += [(cell, sheets.found_root(rule, branch)) for branch, cell in found]
        same = self.all_of([*(self._still_holds(*pair) for pair in cells), *lists])
        label = f"{self.label}: whether all that it rests on is as in the note"
        return if_else(sheets.scratch.cell(same, label), term, UNKNOWN)

    def no_value(self, names: Collection[str]) -> Term:
        """The formula for a value that calcdoc sought and did not find.

        It is undefined, or unknown if calcdoc may only have lacked an input.
        """
        calculated = self.sheets.calculated
        inputs = calculated.upstream(names) & calculated.method.inputs.keys()
        lacking = inputs - {*calculated.given, *calculated.calculation.columns}
        required = any(not calculated.method.inputs[name].optional for name in lacking)
        if required and self.owner not in self.sheets.values.traced:
            return UNKNOWN
        return self.while_unchanged(names, UNDEFINED)

    def without_locals(
        self, node: Expression, inner: frozenset[Expression | None] = frozenset()
    ) -> Expression:
        """`node` with its local names and indices written out, apart from the `inner` ones.

        It raises LookupError if one of them stands for no single value.
        """
        if isinstance(node, tree.Leaf) and node in self.bound and node not in inner:
            bound = self.bound[node]
            if bound.source is None:
                raise LookupError(node.name)
            return bound.caller.without_locals(bound.source) if bound.caller else bound.source
        if isinstance(node, tree.Reduction | tree.OverRange):
            body = self.without_locals(node.body, inner | {roles.variable_bound(node)})
            others = (self.without_locals(operand, inner) for operand in roles.outer_operands(node))
            return node.with_children((body, *others))
        return tree.rebuilt(node, lambda child: self.without_locals(child, inner))

    def _still_holds(self, cell: str, content: CellValue) -> Term:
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
        if sheets.values.branch(rule) is branch and sheets.found_root(rule, branch) is None:
            missing = self.no_value([rule.name])
        return if_else(Term(f"ISNUMBER({cell})"), Term(cell), missing)
