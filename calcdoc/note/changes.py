"""The page of changes since an earlier issue."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from calcdoc.document.blocks import Block, Column, Heading, Paragraph, TableRow
from calcdoc.document.tables import fitted
from calcdoc.document.text import Quiet, Text
from calcdoc.document.wording import STATUS_WORDS
from calcdoc.errors import CalcdocError
from calcdoc.formula.tree import Number
from calcdoc.method.entries import Input
from calcdoc.note.model import NoteCalculation
from calcdoc.revisions import listings as told
from calcdoc.revisions.model import Changes
from calcdoc.units import parse_quantity

_MOST_ROWS = 60
_GROWING = ("Name", "What", "Check", "Because of")


def heading_of(changes: Changes) -> Heading:
    since = f"revision {changes.old.revision}" if changes.old.revision else "the earlier issue"
    return Heading(1, f"Changes since {since}", anchor="changes")


def page_of_changes(changes: Changes, calculations: Sequence[NoteCalculation]) -> Iterator[Block]:
    yield heading_of(changes)
    bars = (
        " A bar at the left marks each input, step and check whose rule or numbers changed, "
        "and each that the earlier issue did not work through."
    )
    compared = f"Compared with {told.described(changes.old)}."
    yield Paragraph(compared + (bars if changes.changed else ""), small=True)
    yield from (Paragraph(_text(sentence, calculations[0])) for sentence in told.overview(changes))
    for noted in calculations:
        part = changes.calculations.get(noted.calculation.name)
        if part and len(calculations) > 1:
            yield Heading(2, noted.title)
            verdicts = told.verdicts(part.old.verdict, part.new.verdict, part.causes)
            yield Paragraph(_text(verdicts, noted) if part.changed else "As before.")
        if part and part.changed:
            # The checker reads the outcome before the long list of values.
            for listing in sorted(told.listings(part), key=lambda one: one.title == told.VALUES):
                yield from _listing(listing, noted)


def _listing(listing: told.Listing, noted: NoteCalculation) -> Iterator[Block]:
    yield Heading(3, listing.title)
    rows = [
        TableRow(tuple(_text(cell, noted) for cell in row)) for row in listing.rows[:_MOST_ROWS]
    ]
    columns = [Column(head, grow=head in _GROWING) for head in listing.heads]
    yield from fitted(columns, rows) if rows else ()
    remarks = [*listing.remarks]
    if len(listing.rows) > _MOST_ROWS:
        remarks.insert(0, f"And {len(listing.rows) - _MOST_ROWS} more, which calcdoc diff lists.")
    if remarks:
        yield Paragraph(" ".join(remarks), small=True)


def _text(cell: told.ListingCell, noted: NoteCalculation) -> Text:
    match cell:
        case tuple():
            return tuple(_text(piece, noted) for piece in cell if piece)
        case told.StatusWord():
            return STATUS_WORDS[cell.text]
        case told.SymbolName():
            return _name(cell, noted)
        case told.Amount():
            return _amount(cell.text, noted)
    return cell


def _name(name: told.SymbolName, noted: NoteCalculation) -> Text:
    if (entry := noted.method.definitions.get(name.text)) is None:
        return name.text
    symbol = name.text if isinstance(entry, Input) and entry.catalogue else noted.symbol(name.text)
    return (
        (symbol, "\u2002 ", Quiet(entry.title))
        if name.titled and entry.title != name.text
        else symbol
    )


def _amount(text: str, noted: NoteCalculation) -> Text:
    """A quantity is set as mathematics, and a word or a catalogue name as it is."""
    try:
        quantity = parse_quantity(text)
    except CalcdocError:
        return text
    if str(quantity) != text:
        return text
    return noted.value(Number(quantity.number, quantity.unit, quantity.value))
