"""The table of values that other cases, groups and variants get from formulas already worked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal

from msgspec import Struct, field

from calcdoc.document.blocks import STEP_WIDTH, Column, Paragraph, Step, StepLine, Table, TableRow
from calcdoc.document.breaking import inline
from calcdoc.document.compact import compacted
from calcdoc.document.maths import atoms
from calcdoc.document.tables import fits, fitted, line_width
from calcdoc.document.text import Quiet, Text, joined
from calcdoc.formula import tree
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import CopyMark, Function, Reference, Rule
from calcdoc.note.lists import indexed_values, unit_of, value_cell
from calcdoc.note.model import NoteCalculation, step_anchor, step_link
from calcdoc.note.plan.copies import marks_beyond
from calcdoc.note.plan.model import CopiedValue, CopyTable, PlannedStep, WorkedStep

_FEWEST_ROWS, _MOST_PARTS = 3, 4  # of a lone column
# From the widest to the narrowest: whether a table has titles, symbols in its cells, brief heads.
_FORMS = ((True, True, False), (False, True, False), (False, False, False), (False, False, True))
_WIDEST_HEAD = 110.0  # a wider one would take more than two lines


class CopyColumn(Struct):
    """Copies that were made in the same way, and that belong to one load case or to none."""

    marks: tuple[CopyMark, ...]
    case: int | None
    copies: list[CopiedValue] = field(default_factory=list)

    def has_room_for(self, copy: CopiedValue) -> bool:
        return all(own.leader.number != copy.leader.number for own in self.copies)


def copy_table(noted: NoteCalculation, item: CopyTable) -> Step:
    table = _CopyPrinter(noted, item)
    changed = any(noted.has_bar(copy.step.name, copy.step.case) for copy in item.copies)
    lines = tuple(table.lines())
    anchor = step_anchor(item.number)
    return compacted(Step(str(item.number), anchor, table.title(), table.key(), lines, changed))


def columns_of(noted: NoteCalculation, item: CopyTable) -> list[CopyColumn]:
    """What no load changes joins the first case that has the same marks."""
    columns: list[CopyColumn] = []
    cases = {copy.step: noted.plan.key(copy.step)[1] for copy in item.copies}
    for copy in sorted(item.copies, key=lambda c: (cases[c.step] is None, cases[c.step] or 0)):
        marks, case = marks_beyond(noted.method, copy.step.name, copy.leader.name), cases[copy.step]
        alike = (c for c in columns if c.marks == marks and case in (None, c.case))
        if not (column := next((c for c in alike if c.has_room_for(copy)), None)):
            columns.append(column := CopyColumn(marks, case))
        column.copies.append(copy)
    return sorted(columns, key=lambda c: (c.case or 0, sum(mark.is_variant for mark in c.marks)))


class _CopyPrinter:
    """Writes the lines of one table of copies."""

    def __init__(self, noted: NoteCalculation, item: CopyTable) -> None:
        self._noted, self._item = noted, item
        self._columns = columns_of(noted, item)
        cases = {noted.plan.key(s)[1] for copy in item.copies for s in (copy.step, copy.leader)}
        opening = noted.plan.chapters[item.copies[0].step.chapter].case
        self._has_cases = bool(cases - {None, opening})
        self._is_brief = False  # whether the heads have tags and suffixes, for want of room
        self._own = {noted.plan.key(copy.step) for copy in item.copies}

    def title(self) -> Text:
        if len(self._columns) == 1:
            steps = "steps" if self._item.copies[1:] else "step"
            return (f"The same {steps}: ", self._head(self._columns[0]))
        if all(copy.step.name == copy.leader.name for copy in self._item.copies):
            return "The same steps in other load cases"
        return "The same steps, with other values"

    def key(self) -> Text:
        """What the tags and the suffixes in the heads stand for, once the lines are written."""
        if not self._is_brief:
            return ""
        cases = [c.case for c in self._columns if c.case is not None and self._has_cases]
        marks = dict.fromkeys(m for c in self._columns for m in c.marks if m.suffix and m.title)
        return joined(
            [self._noted.case_key(cases), *(f"{m.suffix}: {m.title}" for m in marks)], "; "
        )

    def lines(self) -> Iterator[StepLine]:
        noted = self._noted
        single = [column for column in map(self._single, self._columns) if column.copies]
        if single:
            yield from self._tables(single) if self._columns[1:] else self._across(single[0])
        indexed = [
            (copy.step, joined([self._about(column), ("as\u00a0", step_link(copy.leader.number))]))
            for column in self._columns
            for copy in column.copies
            if self._rule(copy.step).index
        ]
        for index in dict.fromkeys(self._rule(step).index for step, _ in indexed):
            yield from indexed_values(
                noted, [c for c in indexed if self._rule(c[0]).index == index]
            )
        remarks = [*dict.fromkeys(map(self._remark, self._columns)), self._further()]
        if told := joined(remarks, " "):
            yield Paragraph(Quiet(told), small=True)

    def _rule(self, step: PlannedStep) -> Rule:
        rule = self._noted.method.definitions[step.name]
        assert isinstance(rule, Rule)
        return rule

    def _single(self, column: CopyColumn) -> CopyColumn:
        """Without the indexed rules, and the functions that only the table itself calls."""
        kept = [
            copy
            for copy in column.copies
            if not (rule := self._rule(copy.step)).index
            and (not isinstance(rule, Function) or self._is_called(copy.step))
        ]
        return CopyColumn(column.marks, column.case, kept)

    def _about(self, column: CopyColumn) -> Text:
        """For the head of an indexed rule's column, which is narrow."""
        self._is_brief |= bool(self._columns[1:])
        return self._head(column) if self._columns[1:] else ""

    def _is_called(self, function: PlannedStep) -> bool:
        plan = self._noted.plan
        items = (item for chapter in plan.chapters for item in chapter.items)
        worked = (plan.key(item.step) for item in items if isinstance(item, WorkedStep))
        return any(plan.key(function) in plan.operands[key] for key in worked)

    def _head(self, column: CopyColumn) -> Text:
        named = self._noted.case_tag if self._is_brief else self._noted.case_name
        case = named(column.case) if column.case is not None and self._has_cases else ""
        return joined([case, self._label(column)]) or "Value"

    def _label(self, column: CopyColumn) -> str:
        names = (
            (m.suffix, m.title) if self._is_brief else (m.title, m.suffix) for m in column.marks
        )
        return ", ".join(first or second for first, second in names)

    def _across(self, column: CopyColumn) -> list[StepLine]:
        """A lone column is set in parts side by side, with the step of each formula."""
        noted, cells = self._noted, list[Text]()
        for copy in sorted(column.copies, key=lambda copy: copy.leader.number):
            rule, step = self._rule(copy.step), copy.step
            value = ("\u00a0=\u00a0", noted.value(noted.printed_values.value(step.case, step.name)))
            told = (inline(atoms.symbol(rule.symbol)), "" if isinstance(rule, Function) else value)
            cells.append((told, Quiet(("\u2002as\u00a0", step_link(copy.leader.number)))))
        if len(cells) < _FEWEST_ROWS:
            return [Paragraph(joined(cells, "; "))]
        for parts in range(min(len(cells), _MOST_PARTS), 0, -1):
            length = -(-len(cells) // parts)
            padded = cells + [""] * (length * parts - len(cells))
            rows = [TableRow(tuple(padded[start::length])) for start in range(length)]
            if fits([Column()] * parts, rows, STEP_WIDTH):
                break
        return [*fitted([Column(grow=True)] * parts, rows, STEP_WIDTH)]

    def _tables(self, columns: list[CopyColumn]) -> list[Table]:
        """With titles, symbols and names as far as there is room, and at last in two halves."""
        for titled, spelled, is_brief in _FORMS[-1:] if self._is_brief else _FORMS:
            self._is_brief = is_brief
            heads = [Column("Step", "right"), Column(), *([Column()] if titled else [])]
            heads += [Column(self._head(column), "right") for column in columns]
            rows = self._rows(columns, titled, spelled)
            is_low = all(line_width(head.head) < _WIDEST_HEAD for head in heads)
            if (is_low or is_brief) and fits(heads, rows, STEP_WIDTH):
                return fitted(heads, rows, STEP_WIDTH)
        if half := len(columns) // 2:
            return self._tables(columns[:half]) + self._tables(columns[half:])
        return fitted(heads, rows, STEP_WIDTH)

    def _rows(self, columns: list[CopyColumn], titled: bool, spelled: bool) -> list[TableRow]:
        leaders = {copy.leader.number: copy.leader for own in columns for copy in own.copies}
        copies = [{copy.leader.number: copy for copy in own.copies} for own in columns]
        rows = []
        for number, leader in sorted(leaders.items()):
            own = [column.get(number) for column in copies]
            present = [copy for copy in own if copy]
            power = 0 if spelled or any(map(self._is_renamed, present)) else self._power(present)
            cells = (self._cell(copy, spelled, power) if copy else "" for copy in own)
            rows.append(TableRow((*self._start(leader, titled, power), *cells)))
        return rows

    def _power(self, copies: list[CopiedValue]) -> int:
        """A power of ten that all the values of a row print with, and that its head can take."""
        values = self._noted.printed_values
        numbers = [values.value(copy.step.case, copy.step.name) for copy in copies]
        powers = {n.text.partition("e")[2] if isinstance(n, tree.Number) else "" for n in numbers}
        is_alike = all(values.unit(c.step.name) == values.unit(c.leader.name) for c in copies)
        return int(powers.pop() or 0) if is_alike and len(powers) == 1 else 0

    def _start(self, leader: PlannedStep, titled: bool, power: int) -> Sequence[Text]:
        noted, rule = self._noted, self._rule(leader)
        unit = "" if isinstance(rule, Function) else unit_of(noted, leader.name, power)
        title = rule.title
        for mark in reversed(rule.marks):
            title = title.removesuffix(f", {mark.title}")
        symbol = (inline(atoms.symbol(rule.symbol)), unit)
        return [step_link(leader.number), symbol, *([Quiet(title)] if titled else [])]

    def _cell(self, copy: CopiedValue, spelled: bool, power: int) -> Text:
        """The value, after its symbol unless the head of its column gives that away."""
        noted, rule, values = self._noted, self._rule(copy.step), self._noted.printed_values
        symbol = inline(atoms.symbol(rule.symbol))
        if isinstance(rule, Function):
            return symbol
        value = values.value(copy.step.case, rule.name)
        is_alike = values.unit(rule.name) == values.unit(copy.leader.name)
        if power and isinstance(value, tree.Number):
            value = tree.Number.of(f"{Decimal(value.text).scaleb(-power):f}")
        text = value_cell(noted, value) if is_alike else noted.value(value)
        if rule.name == copy.leader.name or not (spelled or self._is_renamed(copy)):
            return text
        return (Quiet((symbol, "\u00a0=\u00a0")), text)

    def _is_renamed(self, copy: CopiedValue) -> bool:
        """Whether its symbol is other than that of its row with the suffixes of its column."""
        rule, leader = self._rule(copy.step), self._rule(copy.leader)
        is_regular = all(mark.suffix and f"_{mark.suffix}" in rule.symbol for mark in rule.marks)
        return rule is not leader and not (is_regular and rule.symbol.startswith(leader.symbol))

    def _remark(self, column: CopyColumn) -> Text:
        """The operands that a column reads in place of the worked ones, and its own sources."""
        noted, copies = self._noted, column.copies
        running = noted.writer(copies[0].step.case).running
        plain = noted.writer(copies[0].leader.case).running
        changes = {old: new for copy in copies for old, new in self._replacements(copy)}
        told: list[Text] = [(running(b), "\u00a0for\u00a0", plain(a)) for a, b in changes.items()]
        refs: dict[Reference, None] = {}
        errata: list[str] = []
        for copy in copies:
            rule, leader = self._rule(copy.step), self._rule(copy.leader)
            refs |= dict.fromkeys(ref for ref in rule.refs if ref not in leader.refs)
            errata += (key for key in rule.errata if key not in leader.errata)
        marks = noted.departures(errata, step_link(self._item.number))
        about = joined([joined(told), marks, noted.references(refs)], "; ")
        label = self._label(column) or "Value"
        start = (f"In “{label}”, " if self._columns[1:] else "Here ") if told else f"“{label}”: "
        return (start, "take " if told else "", about, ".") if about else ""

    def _replacements(self, copy: CopiedValue) -> Iterator[tuple[Expression, Expression]]:
        """But for names that only get their column's suffixes, and those in silent guards."""
        noted, plan = self._noted, self._noted.plan
        read = {name for name, _ in plan.operands[plan.key(copy.step)]} | noted.inputs.keys()
        own, worked = (self._rule(step).marks for step in (copy.step, copy.leader))
        entries = noted.method.definitions
        for old, new in copy.replacements.items():
            if not (isinstance(new, tree.Symbol) and isinstance(old, tree.Symbol)):
                yield old, new
                continue
            step = noted.shown(new.name, copy.step.case)
            is_beside = step is not None and plan.key(step) in self._own
            is_suffixed = _stem(entries[new.name].symbol, own) == _stem(
                entries[old.name].symbol, worked
            )
            if new.name in read and not is_beside and not is_suffixed:
                yield old, new

    def _further(self) -> Text:
        """The operands whose usual digits are too few, since terms cancel."""
        noted, found = self._noted, dict[PlannedStep, tree.Number]()
        for copy in self._item.copies:
            equation = noted.printed_values.step(copy.step.case, copy.step.name).equation
            for name, number in (equation and equation.further) or ():
                if step := noted.shown(name, copy.step.case):
                    found[step] = max(found.get(step, number), number, key=lambda n: len(n.text))
        told: list[Text] = [
            (
                inline(atoms.symbol(noted.method.definitions[step.name].symbol)),
                "\u00a0=\u00a0",
                noted.value(number),
                ("\u00a0in ", noted.case_tag(step.case)) if self._is_loaded(step) else "",
            )
            for step, number in found.items()
        ]
        return ("Terms cancel, so take ", joined(told, "; "), ".") if told else ""

    def _is_loaded(self, step: PlannedStep) -> bool:
        return self._has_cases and self._noted.plan.key(step)[1] is not None


def _stem(symbol: str, marks: Sequence[CopyMark]) -> str:
    for mark in reversed(marks):
        symbol = symbol.removesuffix(f"_{mark.suffix}")
    return symbol
