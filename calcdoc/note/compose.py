"""A record as a calculation note."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import accumulate, count
from pathlib import Path

from calcdoc.digits.values import PrintedValues
from calcdoc.document.blocks import Block, Document, PageBreak
from calcdoc.document.heights import height
from calcdoc.document.maths.widths import shortened
from calcdoc.document.outline import Outline
from calcdoc.document.pictures import read_picture
from calcdoc.document.text import Link
from calcdoc.document.wording import STATUS_WORDS
from calcdoc.evaluate.record import Record
from calcdoc.note.appendices import appendices
from calcdoc.note.basis import basis, passages
from calcdoc.note.change_bars import bars
from calcdoc.note.changes import heading_of, page_of_changes
from calcdoc.note.chapters import chapters
from calcdoc.note.figures import FigureQueue
from calcdoc.note.inputs import inputs
from calcdoc.note.lists import input_lists
from calcdoc.note.load_cases import has_loads, loads_chapter
from calcdoc.note.model import MethodUsage, NoteCalculation, tied
from calcdoc.note.plan.chapters import plan
from calcdoc.note.summary import brief_contents, contents, summary, verdict_of
from calcdoc.revisions.model import Changes

# The room below the title. A taller summary may run over, and the text follows it at once.
_PAGE_1 = {"a4": 610.0, "letter": 560.0}
_SHORT_NOTE = 6 * 690.0  # one that is less tall has no contents, and no page to its summary
_LOGO = (90.0, 28.0)
_WIDEST_CITATION = 16.0  # ems


def compose(
    record: Record,
    printed_values: Mapping[str, PrintedValues],
    changes: Changes | None = None,
) -> Document:
    """`changes` since an earlier issue get a page after the summary, and change bars."""
    project, calculations = record.project, noted_calculations(record, printed_values, changes)
    outline, figure_numbers = Outline(), count(1)
    body: list[Block] = []
    if project.passages:
        body += [outline.heading(1, "Introduction"), *passages(project.passages)]
    for noted in calculations:
        if len(calculations) > 1:
            body.append(outline.heading(1, noted.title, noted.key, verdict_of(noted)))
        figures = FigureQueue(noted, figure_numbers)
        body += _calculation(noted, outline, 1 if len(calculations) == 1 else 2, figures)
    # Before the appendices, which explain the marks on the provisions too.
    front = [*summary(record, calculations)]
    body += appendices(record, calculations, outline)
    if _is_long(body):
        headings = [heading_of(changes), *outline.headings] if changes else outline.headings
        if height([*front, *(listed := contents(headings))]) <= _PAGE_1[project.style.paper]:
            front += listed if changes else [*listed, PageBreak()]
        else:
            front.append(brief_contents(headings))
    if changes:
        front += [PageBreak(), *page_of_changes(changes, calculations), PageBreak()]
    block = project.block
    return Document(
        title=block.title,
        blocks=(*front, *body),
        project=block.project,
        client=block.client,
        office=block.office,
        number=block.document,
        revision=block.revisions[-1].revision,
        date=block.revisions[-1].date,
        fingerprint=record.fingerprint,
        alert=None if record.verdict == "pass" else STATUS_WORDS[record.verdict],
        logo=read_picture(block.logo, *_LOGO) if block.logo else None,
        paper=project.style.paper,
    )


def noted_calculations(
    record: Record, printed_values: Mapping[str, PrintedValues], changes: Changes | None = None
) -> list[NoteCalculation]:
    """Each calculation with its plan. Steps are numbered through them all."""
    numbers, sources = count(1), _sources(record)
    usages: dict[tuple[Path, ...], MethodUsage] = {}
    by_name: dict[str, NoteCalculation] = {}
    for position, (name, calculated) in enumerate(record.calculations.items(), 1):
        key, values = f"part-{position}", printed_values[name]
        by_name[name] = NoteCalculation(
            key,
            calculated,
            values,
            plan(calculated, values, numbers),
            sources,
            bars(calculated, changes.calculations.get(name)) if changes else (),
            usages.setdefault(calculated.calculation.method.files, MethodUsage(key)),
            by_name,
        )
    return list(by_name.values())


def _sources(record: Record) -> dict[str, Link]:
    """The name by which each source is cited. Two editions that share one get numbers."""
    methods = (calculated.calculation.method for calculated in record.calculations.values())
    names = {
        source.title: tied(shortened(source.cited_as, _WIDEST_CITATION))
        for method in methods
        for source in method.sources.values()
    }
    editions = {(name, title.partition(",")[0]) for title, name in names.items()}
    counts = Counter(name for name, _ in editions)
    return {
        title: Link(name if counts[name] == 1 else f"{name} [{number}]", f"source-{number}")
        for number, (title, name) in enumerate(names.items(), 1)
    }


def _is_long(body: list[Block]) -> bool:
    heights = accumulate(height([block]) for block in body)
    return any(tall > _SHORT_NOTE for tall in heights)


def _calculation(
    noted: NoteCalculation, outline: Outline, level: int, figures: FigureQueue
) -> Iterator[Block]:
    yield from basis(noted, outline, level)
    given = [*figures.with_inputs(), *inputs(noted), *input_lists(noted)]
    if has_loads(noted):
        given += loads_chapter(noted)
    if given:
        yield outline.heading(level, "Inputs and loads" if has_loads(noted) else "Inputs")
        yield from given
    yield from chapters(noted, outline, level, figures)
