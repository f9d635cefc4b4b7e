"""What stands round the lines of a step or a check: number, title, sources, marks and remarks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from msgspec import Struct

from calcdoc.document.blocks import Paragraph, Step, StepLine
from calcdoc.document.breaking import inline
from calcdoc.document.compact import compacted
from calcdoc.document.maths import atoms
from calcdoc.document.text import Link, Quiet, Strong, Text, joined
from calcdoc.document.wording import sentence
from calcdoc.method.entries import Entry, Reference, Rule
from calcdoc.note.model import NoteCalculation, step_anchor, step_link


class StepFrame(Struct, frozen=True, kw_only=True):
    """A numbered step, less its lines.

    `entries` are the rule or the check, and any rule that is folded into it. `reads` are its
    operands: it names the steps of those that stand in another `chapter`.
    """

    entries: Sequence[Entry]
    number: int
    case: int
    chapter: int
    title: Text
    refs: Sequence[Reference] = ()
    reads: Iterable[str] = ()
    remark: Text = ""
    outcome: Text = ""


def framed(
    noted: NoteCalculation,
    frame: StepFrame,
    lines: Sequence[StepLine],
    last: Sequence[StepLine] = (),
) -> Step:
    """An entry's remark prints once, however often the entry does. `last` follows it."""
    entries, number = frame.entries, frame.number
    uses = noted.uses(frame.reads, frame.case, frame.chapter)
    aside = [frame.remark, *(_units(noted, entry) for entry in entries)]
    aside.append(uses and ("uses\u00a0", uses))
    remarks, marks = remarks_and_marks(noted, entries, number)
    aside += marks
    below = [Paragraph(Quiet(remarks), small=True)] if remarks else []
    step = Step(
        str(number),
        step_anchor(number),
        frame.title,
        joined([*aside, noted.references(frame.refs)], " · "),
        (*lines, *below, *last),
        any(noted.has_bar(entry.name, frame.case) for entry in entries),
        frame.outcome,
    )
    return compacted(step)


def remarks_and_marks(
    noted: NoteCalculation, entries: Sequence[Entry], number: int
) -> tuple[Text, list[Text]]:
    """What is new of their notes and of why they were added; and links to what stands elsewhere."""
    marks = [noted.departures((key for one in entries for key in one.errata), step_link(number))]
    remarks: list[Text] = []
    for reason in dict.fromkeys(entry.added for entry in entries if entry.added):
        first = noted.usage.explained.setdefault(reason, number)
        if first == number:
            remarks.append((Strong("Addition."), " ", noted.prose(sentence(reason))))
        else:
            marks.append(Link((Strong("addition"), f"\u00a0as\u00a0{first}"), step_anchor(first)))
    remarks += [noted.prose(sentence(one.note)) for one in entries if noted.usage.is_new(one.note)]
    return joined(remarks, " "), marks


def text_before(noted: NoteCalculation, entries: Iterable[Entry]) -> Iterator[Paragraph]:
    """An entry's own paragraphs. They print once, however often the entry does."""
    for text in (entry.text for entry in entries if noted.usage.is_new(entry.text)):
        *others, last = [" ".join(part.split()) for part in text.split("\n\n") if part.strip()] or [
            ""
        ]
        yield from (Paragraph(noted.prose(paragraph)) for paragraph in others)
        yield Paragraph(noted.prose(last), leads=True)


def _units(noted: NoteCalculation, entry: Entry) -> Text:
    """Those in which an empirical formula takes its numbers."""
    layout = noted.layout(noted.plan.main)
    units = entry.empirical.items() if isinstance(entry, Rule) else ()
    names: dict[str, tuple[Text, list[Text]]] = {}
    for name, unit in units:
        if unit.factors:
            symbol = inline(atoms.symbol(layout.spellings.get(name, name)))
            spelled: Text = "inches" if unit.text == "in" else inline(atoms.unit(unit))
            names.setdefault(unit.text, (spelled, []))[1].append(symbol)
    return joined([(joined(symbols), "\u00a0in\u00a0", unit) for unit, symbols in names.values()])
