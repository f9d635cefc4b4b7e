"""One method's part of the verification report."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import chain

from calcdoc.document.blocks import (
    STEP_WIDTH,
    Block,
    Bullets,
    Column,
    Paragraph,
    Step,
    Subhead,
    Table,
    TableRow,
)
from calcdoc.document.breaking import inline
from calcdoc.document.maths import atoms
from calcdoc.document.maths.layout import Layout
from calcdoc.document.outline import Outline
from calcdoc.document.prose import prose
from calcdoc.document.tables import fitted
from calcdoc.document.text import Badge, Quiet, Strong, Text, joined
from calcdoc.document.wording import DASH, counted, sentence
from calcdoc.errors import CalcdocError
from calcdoc.formula.tree import Number
from calcdoc.method.citations import citations, references_text
from calcdoc.method.entries import Entry
from calcdoc.method.model import Example, Method
from calcdoc.units import parse_unit
from calcdoc.verification.coverage import (
    LEVELS,
    STATUS,
    UNREACHED,
    Coverage,
    WrittenFormula,
    coverage,
)
from calcdoc.verification.derivations import opinion_blocks, proof_blocks
from calcdoc.verification.evidence import ComparedValue, Evidence

AGREES, DIFFERS = Badge("agrees", "good"), Badge("DIFFERS", "bad")

_KEPT_TOGETHER = 8  # a longer table stands on its own, and repeats its head on each page
_COMPARED = (
    Column("Value"),
    Column("Meaning", grow=True),
    Column("Origin"),
    Column("Expected", "right"),
    Column("Obtained", "right"),
    Column("Unit"),
    Column("Within", "right"),
    Column("Result"),
)
_LEVELS = (
    "Behind a published value",
    "Behind a computed value, but no published one",
    "Behind the status of a check or a verdict only",
    "Reached by no example",
)


@dataclass
class Chapter:
    """One method's part of the verification report. `key` starts its anchors."""

    key: str
    evidence: Evidence

    @property
    def method(self) -> Method:
        return self.evidence.method

    @cached_property
    def coverage(self) -> Coverage:
        return coverage(self.evidence)

    def number(self, example: str) -> int:
        return list(self.method.examples).index(example) + 1

    def anchor(self, example: str) -> str:
        return f"{self.key}-example-{self.number(example)}"

    def blocks(self, outline: Outline) -> Iterator[Block]:
        method = self.method
        yield outline.heading(1, method.title, self.key)
        files = f"{counted(len(method.files), 'rule file')} with the digest {self.evidence.digest}"
        yield Paragraph(("The method ", Strong(method.name), f", from {files}."))
        if method.description:
            yield Paragraph(self._prose(method.description))
        if rows := [TableRow((key, source.title)) for key, source in method.sources.items()]:
            yield from fitted([Column("Source"), Column(grow=True)], rows)
        yield outline.heading(2, "How far it has been verified")
        if method.verification:
            yield Bullets(tuple(map(self._prose, method.verification)))
        else:
            yield Paragraph("The rule files make no statement on this.")
        parts = {
            "Published values that are not reproduced": self._unreproduced(),
            "What the examples reach": self._reach(),
            "Worked examples": chain(*map(self._example, method.examples.values())),
            "SciPy's second opinion": opinion_blocks(method, self.evidence.second_opinions),
            "Proofs": proof_blocks(self.key, method, self.evidence.proofs),
            "Numbered equations and tables of the sources": self._citations(),
        }
        for title, part in parts.items():
            if blocks := list(part):
                yield outline.heading(2, title)
                yield from blocks

    def symbol(self, name: str) -> Text:
        return inline(self._layout.name(name)) if name in self.method.definitions else name

    @cached_property
    def _layout(self) -> Layout:
        spellings = {name: entry.symbol for name, entry in self.method.definitions.items()}
        return Layout(spellings, flat=True)

    def _prose(self, text: str) -> Text:
        return prose(text, self._layout)

    def _example(self, example: Example) -> Iterator[Block]:
        calculations = (record.calculation for record in self.evidence.records)
        calculation = next(one for one in calculations if one.name == example.name)
        source = (Strong("Source: "), example.source or "none is given")
        lines: list[Paragraph | Table] = [Paragraph(source, small=True)]
        if example.note:
            lines.append(Paragraph(self._prose(sentence(example.note)), small=True))
        typed = {
            name: given for name, given in calculation.inputs.items() if given.origin == "typed"
        }
        for label, listed in (("Inputs: ", typed), ("In place of rules: ", calculation.overrides)):
            if listed:
                pairs: list[Text] = [self._given(n, g.typed_in(0)) for n, g in listed.items()]
                lines.append(Paragraph((Strong(label), joined(pairs, "; "), "."), small=True))
        compared = [c for c in self.evidence.comparisons if c.example == example.name]
        rows = [self._comparison(comparison) for comparison in compared]
        short = len(rows) <= _KEPT_TOGETHER
        if short:
            lines += fitted(_COMPARED, rows, STEP_WIDTH)
        agrees = all(comparison.agrees for comparison in compared)
        number, anchor = str(self.number(example.name)), self.anchor(example.name)
        aside = (Quiet(example.name), "\u2002", AGREES if agrees else DIFFERS)
        yield Step(number, anchor, example.title or example.name, aside, tuple(lines))
        if not short:
            yield from fitted(_COMPARED, rows)

    def _given(self, name: str, typed: str) -> Text:
        entry = self.method.inputs.get(name)
        if entry and entry.catalogue:
            return f"{entry.title}: {typed}"
        return (self.symbol(name), "\u00a0=\u00a0", quantity(typed))

    def _comparison(self, comparison: ComparedValue) -> TableRow:
        entry = self.method.definitions.get(comparison.name)
        published = comparison.origin == "published"
        name, meaning = comparison.name, entry.title if entry else ""
        if not entry and (check := self.method.checks.get(name.removeprefix("check "))):
            name, meaning = "status", check.title
        expected, obtained = comparison.expected, comparison.obtained
        unit: Text = ""
        if number := _number(expected):
            unit = inline(atoms.unit(number.unit)) if number.unit.factors else ""
            expected, obtained = number.text, obtained.partition(" ")[0]
            if "e" not in expected and number.value and _number(obtained):
                obtained = f"{Decimal(obtained):f}"  # in the same notation
        return TableRow(
            (
                self.symbol(name) if entry else name,
                meaning,
                Strong(comparison.origin) if published else comparison.origin,
                quantity(expected),
                quantity(obtained),
                unit,
                quantity(comparison.tolerance) or "exact",
                AGREES.word if comparison.agrees else DIFFERS,
            )
        )

    def _unreproduced(self) -> Iterator[Block]:
        rows = [
            TableRow(
                (
                    value.where,
                    self.symbol(value.symbol),
                    quantity(value.printed),
                    quantity(value.computed) or DASH,
                    self._prose(value.cause),
                )
            )
            for value in self.method.unreproduced
        ]
        if rows:
            yield Paragraph(
                "As the rule files state them. They were not recomputed for this report."
            )
            numbers = Column("Published", "right"), Column("Computed", "right")
            columns = [Column("Where"), Column("Symbol"), *numbers, Column("Cause", grow=True)]
            yield from fitted(columns, rows)
        causes = {word for value in self.method.unreproduced for word in _words(value.cause)}
        rows = [
            TableRow((Strong(key), references_text(erratum.refs), self._prose(erratum.reason)))
            for key, erratum in self.method.errata.items()
            if key in causes
        ]
        if rows:
            yield from fitted(
                [Column("Departure"), Column("Where"), Column("Reason", grow=True)], rows
            )

    def _reach(self) -> Iterator[Block]:
        found = self.coverage
        of_rules = [written.level for written in found.written if not written.branch]
        of_branches = [written.level for written in found.written if written.branch]
        kinds = (of_rules, of_branches)
        rows: list[TableRow | Subhead] = [
            TableRow((_LEVELS[level], *(str(levels.count(level)) for levels in kinds)))
            for level in LEVELS
        ]
        rows.append(TableRow((Strong("In all"), *(Strong(str(len(levels))) for levels in kinds))))
        counts = Column("Plain rules, tables", "right"), Column("Branches", "right")
        yield from fitted([Column(grow=True), *counts], rows)
        rows = []
        for level in (UNREACHED, STATUS):
            if listed := [self._written(w) for w in found.written if w.level == level]:
                rows += [Subhead(_LEVELS[level]), *listed]
        if rows:
            yield from fitted(
                [Column("Rule"), Column("Meaning", grow=True), Column("Branch")], rows
            )
        lists = {
            "Copies that no example reaches, though it reaches the rule elsewhere: ": joined(
                [self.symbol(name) for name in found.copies], "; "
            ),
            "Checks that no example expects to pass: ": _titles(found.never_passed),
            "Checks that no example expects to fail: ": _titles(found.never_failed),
            "Limits that no example with a status or verdict breaks: ": _titles(found.never_broken),
        }
        for label, names in lists.items():
            if names:
                yield Paragraph((Strong(label), names, "."), small=True)

    def _written(self, written: WrittenFormula) -> TableRow:
        entry, branch = written.entry, written.branch
        told: list[Text] = []
        if branch:
            when = ("if ", inline(self._layout.box(branch.when))) if branch.when else "otherwise"
            told = [when, Quiet(branch.title) if branch.title else ""]
        title = (entry.title, Quiet(" (and its copies)") if written.copied else "")
        return TableRow((self.symbol(entry.name), title, joined(told, ": ") or DASH))

    def _citations(self) -> Iterator[Block]:
        method, last = self.method, ""
        rows: list[TableRow | Subhead] = []
        for key, item, names in citations(method):
            if key != last:
                rows.append(Subhead(method.sources[key].title))
                last = key
            reason = Quiet(("No rule: ", self._prose(method.sources[key].uncited.get(item, ""))))
            rows.append(TableRow((item, joined([*map(self.symbol, names)], "; ") or reason)))
        if rows:
            yield from fitted([Column("Item"), Column("What cites it", grow=True)], rows)


def quantity(text: str) -> Text:
    """A number and its unit as mathematics, with the same digits. Other text stays as it is."""
    return inline(atoms.quantity(number)) if (number := _number(text)) else text


def _number(text: str) -> Number | None:
    digits, _, unit = text.partition(" ")
    if not re.fullmatch(r"-?\d+(\.\d+)?(e[-+]?\d{1,3})?", digits):
        return None
    try:
        return Number.of(digits, parse_unit(unit))
    except (CalcdocError, OverflowError):
        return None


def _words(text: str) -> list[str]:
    return re.findall(r"\w+(?:[.-]\w+)*", text)


def _titles(entries: Sequence[Entry]) -> Text:
    return "; ".join(entry.title for entry in entries)
