"""The load cases of a table without combinations: its rows, and the corners of Max and Min rows."""

from __future__ import annotations

from decimal import Decimal

import numpy as np
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Place, quoted
from calcdoc.method.model import Method
from calcdoc.project.composition import EnvelopeRows, GivenRows, Recipe
from calcdoc.project.loads.batches import CaseBatch, OrderedCases, codes_of, taken_from
from calcdoc.project.loads.corners import corners_of
from calcdoc.project.model import CaseGroups, Loads, Notice

_WHOLE = (Decimal(1),)


def uncombined(loads: Loads, method: Method) -> Loads:
    rows = loads.rows
    assert rows
    if rows.pairs:
        loads = _with_corners(loads, rows, rows.pairs, method)
    return replace(loads, notices=(*loads.notices, *_unfactored(loads, rows)))


def _unfactored(loads: Loads, rows: GivenRows) -> list[Notice]:
    if not rows.unfactored:
        return []
    marked = np.unique(np.concatenate(list(rows.unfactored.values())))
    if loads.composition:  # the rows are the cases of the first recipe, in their order
        marked = np.flatnonzero(loads.composition.recipe_of == 0)[marked]
    text = (
        f"The load table marks rows as unfactored or modal ({', '.join(rows.unfactored)}), "
        "but they are judged as design loads. Combine them under 'combinations', "
        "or leave them out with 'where'."
    )
    return [Notice("unfactored rows", text, marked)]


def _with_corners(loads: Loads, rows: GivenRows, pairs: EnvelopeRows, method: Method) -> Loads:
    count, components = len(loads.names), rows.components
    own = np.arange(count)
    families = own.copy()
    families[pairs.lower] = pairs.upper
    supports = loads.groups.supports if loads.groups else np.zeros_like(own)
    loads = replace(loads, groups=CaseGroups(supports, families))
    if rows.envelope == "rows" or not components:
        return loads
    others = {n: g for n, g in loads.inputs.items() if all(c.input != n for c in components)}
    if rows.envelope:
        _require_agreement(loads, pairs, list(others), method)
    table = np.array([component.values for component in components])
    sides = (pairs.upper[None], pairs.lower[None])
    found = corners_of(components, table, _WHOLE, sides, [table[:, side[0]] for side in sides])
    if not found.labels:
        return loads
    upper = pairs.upper[found.origins]
    prefixes = [f"{name} " for name in loads.supports] or [""]
    stems = [
        f"{prefixes[support]}{stem}".strip()
        for support, stem in zip(supports[pairs.upper], pairs.stems, strict=True)
    ]
    corners = CaseBatch(
        recipe=Recipe(_WHOLE, found.rows),
        sums=found.sums,
        names=[
            f"{stems[pair]} {label}".strip()
            for pair, label in zip(found.origins, found.labels, strict=True)
        ],
        ranks=np.maximum(pairs.upper, pairs.lower)[found.origins],
        supports=supports[upper],
        families=upper,
        terms=upper,
    )
    if not rows.envelope:
        return replace(loads, untried=OrderedCases([corners], components).as_untried(families))
    plain = CaseBatch(
        recipe=Recipe(_WHOLE, np.broadcast_to(own, (1, *table.shape))),
        sums=table,
        names=loads.names,
        ranks=own,
        supports=supports,
        families=families,
        terms=families,
    )
    cases = OrderedCases([plain, corners], components)
    others = {name: taken_from(given, cases.first_rows) for name, given in others.items()}
    # A corner has each whole component from one row, so it keeps the digits of that row.
    for position, component in enumerate(components):
        if not component.resultant:
            taken = cases.gathered([own, found.rows[0, position]])
            others[component.input] = taken_from(loads.inputs[component.input], taken)
    return cases.as_loads(loads, method, others)


def _require_agreement(loads: Loads, pairs: EnvelopeRows, names: list[str], method: Method) -> None:
    for name in names:
        given = loads.inputs[name]
        codes = codes_of(given, bool(method.inputs[name].catalogue))
        differing = np.flatnonzero(codes[pairs.upper] != codes[pairs.lower])
        if len(differing):
            upper, lower = pairs.upper[differing[0]], pairs.lower[differing[0]]
            raise CalcdocError(
                f"{name} differs between {quoted(loads.names[upper])} "
                f"and {quoted(loads.names[lower])}, so their corners have none",
                "Give both rows the same, or write 'envelope: rows'.",
                Place(given.place.file, loads.lines[lower], given.place.column),
            )
