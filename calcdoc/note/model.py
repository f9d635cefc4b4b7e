"""One calculation, as all parts of the note see it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from functools import cached_property

from msgspec import Struct, field

from calcdoc.digits.printed import Value
from calcdoc.digits.values import PrintedValues
from calcdoc.document.blocks import Heading
from calcdoc.document.breaking import inline
from calcdoc.document.maths.layout import Layout
from calcdoc.document.prose import prose
from calcdoc.document.text import Link, Strong, Text, joined
from calcdoc.document.wording import DASH
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula.tree import Word
from calcdoc.method.entries import Entry, Index, Reference
from calcdoc.method.model import Method
from calcdoc.note.change_bars import Mark
from calcdoc.note.input_rows import InputRow, input_rows
from calcdoc.note.lines import LineWriter
from calcdoc.note.plan.model import Plan, PlannedStep
from calcdoc.project.model import Calculation


def step_anchor(number: int) -> str:
    return f"step-{number}"


def step_link(number: int) -> Link:
    return Link(str(number), step_anchor(number))


def tied(place: str) -> str:
    """No line breaks between "Table" and its number."""
    return re.sub(r"(?<=[A-Za-z.]) (?=\d)", "\u00a0", place)


class MethodUsage(Struct):
    """What the calculations that share a method have printed of it. `key` starts its anchors.

    `errata` and `additions` gather, for the appendix, links to what was marked. `explained` has
    the step at which an addition's reason stands, and `remarks` the texts that are printed.
    `basis` is the heading under which the method is described.
    """

    key: str
    errata: dict[str, list[Text]] = field(default_factory=dict)
    additions: dict[str, list[Text]] = field(default_factory=dict)
    explained: dict[str, int] = field(default_factory=dict)
    remarks: set[str] = field(default_factory=set)
    basis: Heading | None = None

    def is_new(self, remark: str) -> bool:
        """Whether there is a remark that has not been printed. From now on, it has."""
        is_new = bool(remark) and remark not in self.remarks
        self.remarks.add(remark)
        return is_new


class NoteCalculation(Struct, dict=True):
    """One calculation, as all parts of the note see it.

    `key` starts its anchors. `sources` has the link by which each is cited, under its title.
    """

    key: str
    record: CalculationRecord
    printed_values: PrintedValues
    plan: Plan
    sources: dict[str, Link]
    changed: Collection[Mark]
    usage: MethodUsage
    others: dict[str, NoteCalculation] = field(default_factory=dict)  # of the same note, by name

    @property
    def calculation(self) -> Calculation:
        return self.record.calculation

    @property
    def method(self) -> Method:
        return self.record.calculation.method

    @property
    def title(self) -> str:
        return self.calculation.title or self.method.title

    @property
    def detail(self) -> str:
        return self.printed_values.style.detail

    @cached_property
    def inputs(self) -> dict[str, str]:
        """The anchor of each input that is listed: all that were typed, and others if used."""
        return {name: row.anchor for row in self.input_rows for name in row.names}

    @cached_property
    def input_rows(self) -> list[InputRow]:
        return input_rows(self.record, self.key, lambda name: self.has_bar(name, None))

    @cached_property
    def list_anchors(self) -> dict[str, str]:
        """The anchor of the table of each list that is printed: all that were typed or used."""
        return {
            name: f"{self.key}-list-{position}"
            for position, rows in enumerate(self.calculation.lists.values(), 1)
            for name, column in rows.columns.items()
            if column.origin == "typed" or name in self.record.values
        }

    def has_bar(self, name: str, case: int | None) -> bool:
        """Whether `name` changed in `case`; with None, in the table of inputs."""
        return name in self.changed or (name, case) in self.changed

    def chapter_anchor(self, position: int) -> str:
        return f"{self.key}-chapter-{position + 1}"

    def case_anchor(self, case: int) -> str:
        return f"{self.key}-case-{case + 1}"

    def case_name(self, case: int) -> Text:
        """A link to the loads of the case, if the note works through it."""
        return self._case_link(self.calculation.loads.names[case], case)

    def other_case(self, case: int, chapter: int) -> Text:
        """The name of a case, unless it is the one that the chapter opens with."""
        return "" if case == self.plan.chapters[chapter].case else Strong(self.case_name(case))

    def case_tag(self, case: int) -> Text:
        """Its number, for a table that has no room for names."""
        return self._case_link(f"({case + 1})", case)

    def case_key(self, cases: Iterable[int]) -> Text:
        """What the tags of `cases` stand for."""
        names = self.calculation.loads.names
        return joined([f"({case + 1})\u00a0{names[case]}" for case in sorted(set(cases))], "; ")

    def _case_link(self, text: str, case: int) -> Text:
        is_listed = case in self.plan.cases and self.calculation.case_count > 1
        return Link(text, self.case_anchor(case)) if is_listed else text

    def varies(self, check: str) -> bool:
        """Whether the check depends on the load case."""
        case = self.record.checks[check].case
        uses = () if case is None else self.record.traces[case].checks[check].uses
        return not self.record.varying.isdisjoint(uses)

    @cached_property
    def _layouts(self) -> dict[int | None, Layout]:
        spellings = {name: entry.symbol for name, entry in self.method.definitions.items()}
        anchors: dict[int | None, dict[str, str]] = {None: self.inputs | self.list_anchors}
        loads = self.inputs.keys() & self.record.varying
        anchors |= {case: dict.fromkeys(loads, self.case_anchor(case)) for case in self.plan.cases}
        for (name, case), step in self.plan.steps.items():
            anchors[case][name] = step_anchor(step.number)
        return {case: Layout(spellings, anchors[None] | own) for case, own in anchors.items()}

    def layout(self, case: int, flat: bool = False) -> Layout:
        """Symbols link to their steps in `case`."""
        layout = self._layouts.get(case, self._layouts[None])
        return Layout(layout.spellings, layout.anchors, flat=True) if flat else layout

    def writer(self, case: int) -> LineWriter:
        return LineWriter(self.layout(case), self.detail == "short")

    def brief_writer(self, case: int) -> LineWriter:
        """For a condition or a limit, whose sides only a full note substitutes."""
        return LineWriter(self.layout(case), self.detail != "full")

    def shown(self, name: str, case: int) -> PlannedStep | None:
        return self.plan.shown(name, case)

    def symbol(self, name: str) -> Text:
        return inline(self.layout(self.plan.main).name(name))

    def prose(self, text: str) -> Text:
        return prose(text, self.layout(self.plan.main, flat=True))

    def value(self, value: Value | None) -> Text:
        if isinstance(value, Word):
            return value.text
        return DASH if value is None else inline(Layout().box(value))

    def uses(self, names: Iterable[str], case: int, but_chapter: int | None = None) -> Text:
        """Links to the steps that define `names`."""
        values = (name for name in names if not isinstance(self.method.definitions[name], Index))
        steps = filter(None, (self.shown(name, case) for name in values))
        numbers = {step.number for step in steps if step.chapter != but_chapter}
        return joined([step_link(number) for number in sorted(numbers)])

    def references(self, refs: Iterable[Reference]) -> Text:
        """A source is named once for all the places in it."""
        places: dict[str, dict[str, None]] = {}
        for ref in refs:
            places.setdefault(ref.source, {})[tied(ref.where)] = None
        cited: list[Text] = [
            joined([self.sources[self.method.sources[key].title] if key else "", *wheres])
            for key, wheres in places.items()
        ]
        return joined(cited, "; ")

    def departures(self, errata: Iterable[str], place: Text) -> Text:
        """Links to why an entry departs from its source. The appendix links back with `place`."""
        keys, links = list(dict.fromkeys(errata)), list[Text]()
        if self.detail != "full":
            keys = [key for key in keys if not self.method.errata[key].examples_only]
        for key in keys:
            self.usage.errata.setdefault(key, []).append(place)
            word = "" if links else f"departure{'s' if keys[1:] else ''}\u00a0"
            links.append(Link(Strong(word + key), self.erratum_anchor(key)))
        return joined(links)

    def marks(self, entry: Entry, place: Text) -> Text:
        """The departures of an entry that has no step, and a link to why it was added."""
        marks = [self.departures(entry.errata, place)]
        if entry.added:
            self.usage.additions.setdefault(entry.added, []).append(place)
            number = list(self.usage.additions).index(entry.added) + 1
            marks.append(Link(Strong(f"addition\u00a0{number}"), self.addition_anchor(number)))
        return joined(marks)

    def erratum_anchor(self, key: str) -> str:
        return f"{self.usage.key}-departure-{list(self.method.errata).index(key) + 1}"

    def addition_anchor(self, number: int) -> str:
        return f"{self.usage.key}-addition-{number}"


def by_method(calculations: Iterable[NoteCalculation]) -> list[list[NoteCalculation]]:
    groups: dict[str, list[NoteCalculation]] = {}
    for noted in calculations:
        groups.setdefault(noted.usage.key, []).append(noted)
    return [*groups.values()]
