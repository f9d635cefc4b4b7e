"""Warns of the forces and moments in a load table that no input takes."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from msgspec import Struct

from calcdoc.errors import CalcdocError
from calcdoc.project.composition import LoadComponent
from calcdoc.project.loads.binding import Binding
from calcdoc.project.loads.cells import CellReader, shortened
from calcdoc.project.loads.header import NUMBER, Header, LoadColumn, is_unit, unit_of
from calcdoc.project.loads.noise import family, largest_sizes, noise_level
from calcdoc.project.model import Notice
from calcdoc.reading.tables import Grid, StoredNumber
from calcdoc.units import Unit, parse_quantity, parse_unit

# The headings of forces and moments, for a column whose unit is not stated or not known.
_LIKE_A_FORCE = re.compile(
    r"[FMNPQRTV]_?[xyztu123]{0,2}(?:[_,]?Ed|_?d)?['’]?|.*(?:force|moment|shear|torsion|axial).*",
    re.IGNORECASE,
)
_MOST_WARNINGS = 12
_PRESUMED = parse_unit("kN")  # only to tell noise, where there is no unit


class _Peak(Struct, frozen=True):
    """The largest value of a column. `size` is in base units, and `text` as a message shows it."""

    row: int
    size: float
    unit: Unit
    text: str


def is_force(column: LoadColumn, grid: Grid, header: Header) -> bool:
    """Whether a column holds forces or moments, by its unit, or else by its heading."""
    if unit := unit_of(column, grid, header):
        return family(unit) == "force"
    trailing = any(family(unit) == "force" for _, unit in column.trailing_units())
    return trailing or bool(_LIKE_A_FORCE.fullmatch(column.name))


def ignored_forces(
    reader: CellReader, binding: Binding, names: Sequence[str], read: Sequence[LoadComponent]
) -> list[Notice]:
    """A warning for each ignored force that is not zero. Beyond a dozen, they share one."""
    peaks = {
        column: peak
        for column in binding.ignored
        if column.part is None and (peak := _peak(column, reader))
    }
    inputs = reader.method.inputs
    sizes = [(inputs[component.input].unit, component.values) for component in read]
    largest = largest_sizes(sizes + [(peak.unit, np.array([peak.size])) for peak in peaks.values()])
    found = [
        (column, f"{peak.text}, in {names[peak.row]}")
        for column, peak in peaks.items()
        if peak.size > noise_level(peak.unit, largest, (declared for declared, _ in sizes))
    ]
    headings = [column.name for column, _ in found]
    notices = [
        Notice(
            f"ignored {column.lettered if headings.count(column.name) > 1 else column.name}",
            f"The column {column.name} of the load table is ignored, but is not zero: "
            f"its largest value is {peak}.",
        )
        for column, peak in found[:_MOST_WARNINGS]
    ]
    if more := "; ".join(f"{column.name}, {peak}" for column, peak in found[_MOST_WARNINGS:]):
        notices.append(Notice("ignored columns", f"Also ignored, and not zero: {more}."))
    return notices


def _peak(column: LoadColumn, reader: CellReader) -> _Peak | None:
    """The largest value of a column. None for what is no force or moment."""
    texts = [text for text in (column.unit, reader.units.get(column.index)) if text]
    stated = [parse_unit(text) for text in texts if is_unit(text)]
    trailing = [unit for _, unit in column.trailing_units() if family(unit) == "force"]
    unit = next(iter(stated or trailing), None)
    if unit and family(unit) != "force":
        return None
    cells = column.cells(reader.grid)
    first = next((cell for cell in cells if NUMBER.match(cell)), "")
    own = _quantity(first, None, reader) if not NUMBER.fullmatch(first) else None
    if not (unit or own or (_LIKE_A_FORCE.fullmatch(column.name) and texts != ["-"])):
        return None
    row = _largest_row(cells, unit or _PRESUMED, reader)
    if not (found := _quantity(cells[row], unit or _PRESUMED, reader)):
        return None
    size, number, in_cell = found
    is_bare = unit is None and NUMBER.fullmatch(cells[row])
    shown = " ".join(texts[:1]) if is_bare else in_cell.text
    return _Peak(row, size, in_cell, f"{shortened(number)} {shown}".strip())


def _largest_row(cells: list[str], unit: Unit, reader: CellReader) -> int:
    if reader.decimal != ",":
        with suppress(ValueError):  # the fast way, where all are plain numbers
            return int(np.nan_to_num(np.abs(np.array(cells, dtype=float)), posinf=0).argmax())
    sizes = {cell: _quantity(cell, unit, reader) for cell in set(cells)}
    return int(np.argmax([found[0] if (found := sizes[cell]) else -1.0 for cell in cells]))


def _quantity(cell: str, unit: Unit | None, reader: CellReader) -> tuple[float, str, Unit] | None:
    """The size, digits and unit of a force or a moment; None for any other cell."""
    for decimal in (".",) if isinstance(cell, StoredNumber) else (reader.decimal, None, "."):
        with suppress(CalcdocError):
            quantity = parse_quantity(cell, None, decimal)
            own = quantity.unit if quantity.unit.text else unit
            if own and family(own) == "force":
                return abs(own.to_base(quantity.exact)), quantity.number, own
    return None
