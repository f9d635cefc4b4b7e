"""What an analysis program says of its rows: Max and Min, unfactored, or a mode shape."""

from __future__ import annotations

import re

import numpy as np

from calcdoc.errors import first_few
from calcdoc.project.composition import EnvelopeRows, Positions
from calcdoc.project.loads.binding import REMARK_HEADINGS, Binding
from calcdoc.project.loads.header import NUMBER, LoadColumn, loosely
from calcdoc.project.model import Notice
from calcdoc.reading.tables import Grid

SIDES = {
    spelling: side
    for side, words in (("max", ("max", "max.", "maximum")), ("min", ("min", "min.", "minimum")))
    for word in words
    for spelling in (word, word.title(), word.upper())
}
# ETABS up to 2016 ends the case's own cell so.
_ENDINGS = {" Max": "max", " Min": "min"}

MODAL = re.compile(r"linmod(eigen|ritz)|modal.*|mode|(lin)?buckling", re.IGNORECASE)
UNFACTORED = re.compile(
    r"(lin|non)(static|respspec|moving|msstat|dirhist|modhist)|(non)?linear static"
    r"|response spectrum|load case",
    re.IGNORECASE,
)
# Programs that tell the two by name: a load case, and a combination. RFEM, then Robot.
_BY_NAME = (
    (re.compile(r"L[CF] ?\d+\b.*"), re.compile(r"(CO|RC|LK|EK) ?\d+\b.*")),
    (re.compile(r"(\d+ ?/ ?)?\d+"), re.compile(r".*\d \(C\).*")),
)
_IN_NAMES_OF_COMBINATIONS = ("CO", "RC", "LK", "EK", "(C)")  # quicker to look for than the above


def envelope_rows(
    rows: Grid, binding: Binding, supports: list[str], names: list[str], envelope: str
) -> tuple[EnvelopeRows | None, list[Notice]]:
    """The pairs of Max and Min rows, and a warning of such rows that are in no pair."""
    columns = [column.cells(rows) for column in binding.case]
    marked: set[int] = set()
    for column in (*binding.case, *_other_labels(rows, binding)):
        if not SIDES.keys().isdisjoint(cells := column.cells(rows)):
            marked.update(row for row, cell in enumerate(cells) if cell in SIDES)
    ending: set[int] = set()
    for cells in columns:
        if " Max\n" in "\n".join(cells) + "\n":  # quicker than looking at each cell's end
            ending.update(row for row, cell in enumerate(cells) if cell[-4:] in _ENDINGS)
    sides: dict[tuple[str, ...], dict[str, int]] = {}
    for row in sorted(marked | ending):
        if found := _stem([cells[row] for cells in columns]):
            stem, side = found
            sides.setdefault((supports[row] if supports else "", *stem), {})[side] = row
    pairs = {key: (of["max"], of["min"]) for key, of in sides.items() if len(of) == 2}
    doubtful = marked - {row for pair in pairs.values() for row in pair}
    if not envelope:  # a name that only ends in Max may be anything, so the project must say
        doubtful |= {row for pair in pairs.values() for row in pair if row not in marked}
        pairs = {key: pair for key, pair in pairs.items() if pair[0] in marked}
    notices = []
    if doubtful and envelope != "rows":
        named = first_few([names[row] for row in sorted(doubtful)])
        text = (
            f"Rows marked Max or Min are judged as they stand: {named}. Other pairings of their "
            "extremes may be worse. Keep both rows of each pair, name their Max and Min column "
            "under 'case', and write 'envelope: corners' or 'envelope: rows'."
        )
        notices.append(Notice("unpaired envelope", text))
    if not pairs:
        return None, notices
    upper, lower = np.array(list(pairs.values())).T
    return EnvelopeRows(upper, lower, [" ".join(filter(None, key[1:])) for key in pairs]), notices


def _stem(cells: list[str]) -> tuple[list[str], str] | None:
    """The cells of a case's name without its Max or Min, and which of the two it has."""
    for position in reversed(range(len(cells))):
        if cells[position] in SIDES:
            return [*cells[:position], "", *cells[position + 1 :]], SIDES[cells[position]]
    for position, cell in enumerate(cells):
        if cell[-4:] in _ENDINGS:
            return [*cells[:position], cell[:-4], *cells[position + 1 :]], _ENDINGS[cell[-4:]]
    return None


def unfactored_rows(
    rows: Grid, whole: Grid, binding: Binding
) -> tuple[dict[str, Positions], tuple[int, ...]]:
    """The rows that are marked as no combination, by their mark; and those of mode shapes."""
    found: dict[str, Positions] = {}
    modal: set[int] = set()
    for column in dict.fromkeys((*binding.case, *_other_labels(rows, binding))):
        cells = column.cells(rows)
        if "type" in loosely(column.heading) or column not in binding.case:
            for mark in sorted(set(cells)):
                if MODAL.fullmatch(mark) or UNFACTORED.fullmatch(mark):
                    found[mark] = np.flatnonzero([cell == mark for cell in cells])
                    if MODAL.fullmatch(mark):
                        modal.update(found[mark].tolist())
            continue
        all_cells = column.cells(whole)
        text = "\n".join(all_cells)
        if not any(word in text for word in _IN_NAMES_OF_COMBINATIONS):
            continue
        for single, combined in _BY_NAME:
            if any(map(combined.fullmatch, set(all_cells))):
                own = np.flatnonzero([bool(single.fullmatch(cell)) for cell in cells])
                if len(own):
                    found["a single load case"] = own
    return found, tuple(sorted(modal))


def _other_labels(rows: Grid, binding: Binding) -> list[LoadColumn]:
    """The columns that may hold a program's marks, though they do not name the cases."""
    return [
        column
        for column in (*binding.ignored, *(column for column, _ in binding.filters))
        if not REMARK_HEADINGS.fullmatch(loosely(column.heading))
        if not NUMBER.fullmatch(rows.columns[column.index][0]) or column.part
    ]
