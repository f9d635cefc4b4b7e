"""Proposes which column gives which load. Only the engineer can know, so each has its reason."""

from __future__ import annotations

import re
from contextlib import suppress

from msgspec import Struct

from calcdoc.errors import CalcdocError
from calcdoc.method.entries import Input
from calcdoc.project.loads.cells import shortened
from calcdoc.project.loads.decimals import decimal_mark
from calcdoc.project.loads.header import LoadColumn, fits, is_unit, loosely
from calcdoc.project.loads.noise import family
from calcdoc.reading.tables import StoredNumber
from calcdoc.units import Unit, parse_quantity, parse_unit
from calcdoc.workflows.proposal.layout import TableLayout

_MOMENT = parse_unit("N*m")
_AXIS = re.compile(r"(?:(?<![a-z])|Bs)[FMPRV]_?([xyz123])(?![a-su-z])|\b([xyz])\b", re.IGNORECASE)
_LIKE_A_MOMENT = re.compile(r"[MT](?![a-su-w])|.*(moment|torsion)", re.IGNORECASE)
_AXIAL_COLUMN = re.compile(r"[PN]|.*(axial|vertical).*", re.IGNORECASE)
_AXIAL = re.compile(r"axial|normal force|vertical|compression|tension", re.IGNORECASE)
_TORSION = re.compile(r"torsion|torque|twist", re.IGNORECASE)
_TENSION_POSITIVE = re.compile(r"tension positive|positive in tension", re.IGNORECASE)


class ForceColumn(Struct, frozen=True):
    """A column of forces or moments, and its extremes. `unit` is None if the file states none."""

    column: LoadColumn
    unit: Unit | None
    numbers: list[float]
    unread: int

    @property
    def is_moment(self) -> bool:
        if self.unit:
            return fits(self.unit, _MOMENT)
        return bool(_LIKE_A_MOMENT.match(self.column.name))

    @property
    def axis(self) -> str:
        found = _AXIS.search(self.column.name)
        letter = (found[1] or found[2]).lower() if found else ""
        return letter.translate(str.maketrans("123", "xyz"))

    @property
    def size(self) -> float:
        return max(map(abs, self.numbers)) * float(self.unit.scale if self.unit else 1)

    @property
    def extremes(self) -> str:
        low, high = (shortened(f"{end(self.numbers):.6g}") for end in (min, max))
        unread = f", but {self.unread} of its cells cannot be read" if self.unread else ""
        return (
            f"{self.column.bare_name} runs from {low} to {high} {self.unit or '(no unit)'}{unread}"
        )


class ProposedLoad(Struct, frozen=True):
    """The column for an input, whether its sign is reversed, and the reason."""

    source: ForceColumn
    reversed: bool = False
    reason: str = ""


def force_columns(layout: TableLayout) -> list[ForceColumn]:
    decimal = decimal_mark(layout.rows, layout.rows, layout.forces)
    found = []
    for column in layout.forces:
        texts = (column.unit, layout.units.get(column.index))
        units = [parse_unit(text) for text in texts if text and is_unit(text)]
        units += [unit for _, unit in column.trailing_units() if family(unit)]
        numbers = []
        for cell in column.cells(layout.rows):
            with suppress(CalcdocError):
                mark = "." if isinstance(cell, StoredNumber) else decimal or "."
                quantity = parse_quantity(cell, None, mark)
                numbers.append(float(quantity.exact))
                if quantity.unit.text and not units:
                    units.append(quantity.unit)
        unread = len(layout.rows) - len(numbers)
        found.append(ForceColumn(column, next(iter(units), None), numbers or [0.0], unread))
    return found


def proposed(loads: list[Input], columns: list[ForceColumn]) -> dict[str, ProposedLoad]:
    """A column for each load: by its heading, or else by the load's title and the sizes."""
    found = {
        entry.name: ProposedLoad(column, reason="by its heading")
        for entry in loads
        for column in columns
        if column.column.name == entry.name
        or ("_" in column.column.name and loosely(column.column.name) == loosely(entry.name))
    }
    free = [column for column in columns if all(column is not p.source for p in found.values())]
    forces = [column for column in free if not column.is_moment]
    moments = [column for column in free if column.is_moment]
    wanted = [entry for entry in loads if entry.name not in found and family(entry.unit) == "force"]
    moment_inputs = [entry for entry in wanted if fits(entry.unit, _MOMENT)]
    force_inputs = [entry for entry in wanted if entry not in moment_inputs]

    vertical = "z"
    axial = next((entry for entry in force_inputs if _AXIAL.search(entry.title)), None)
    if axial and forces:
        column = max(forces, key=_likeness_to_weight)
        forces.remove(column)
        force_inputs.remove(axial)
        vertical, presses_if_positive = column.axis, sum(column.numbers) > 0
        reason = f"taking its {'positive' if presses_if_positive else 'negative'} values to press"
        is_reversed = presses_if_positive == bool(_TENSION_POSITIVE.search(axial.title))
        found[axial.name] = ProposedLoad(column, is_reversed, reason)

    torsion_columns = [c for c in moments if c.axis and c.axis == vertical]
    torsion_columns = torsion_columns or [c for c in moments if c.column.name == "T"]
    bending_columns = sorted(
        (c for c in moments if c not in torsion_columns), key=lambda c: -c.size
    )
    torsion_inputs = [entry for entry in moment_inputs if _TORSION.search(entry.title)]
    bending_inputs = [entry for entry in moment_inputs if entry not in torsion_inputs]
    # The shear that goes with a moment acts across that moment's axis.
    major = bending_columns[0].axis if bending_columns else ""
    forces.sort(key=lambda column: (bool(major) and column.axis == major, -column.size))
    for entries, sources, reason in (
        (torsion_inputs, torsion_columns, "about the axis of the axial force"),
        (bending_inputs, bending_columns, "the moments in order of size"),
        (force_inputs, forces, "the shears in the order of their moments"),
    ):
        for entry, source in zip(entries, sources, strict=False):
            found[entry.name] = ProposedLoad(source, reason=reason)
    return {entry.name: found[entry.name] for entry in loads if entry.name in found}


def _likeness_to_weight(column: ForceColumn) -> tuple[bool, float]:
    """How likely a column is the axial force. Unlike wind, weight mostly keeps its sign."""
    scale = float(column.unit.scale) if column.unit else 1.0
    return bool(_AXIAL_COLUMN.fullmatch(column.column.name)), abs(sum(column.numbers)) * scale
