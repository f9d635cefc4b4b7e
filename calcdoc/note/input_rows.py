"""Which inputs share a row of the table of inputs, and so an anchor."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from msgspec import Struct

from calcdoc.document.maths.widths import text_width
from calcdoc.evaluate.record import CalculationRecord

_WIDEST = 40.0  # ems. An input that has more to say takes a whole row


class InputRow(Struct, frozen=True):
    """Two inputs side by side; or if it `is_wide`, one, or a catalogue name and its values."""

    group: str
    names: tuple[str, ...]
    anchor: str
    is_wide: bool


def input_rows(
    record: CalculationRecord, key: str, is_changed: Callable[[str], bool]
) -> list[InputRow]:
    """All inputs that were typed, and others if used. A changed one has a row to itself."""
    given, entries = record.calculation.inputs, record.calculation.method.inputs
    listed = [
        name
        for name in entries
        if name in given
        and (given[name].origin in ("typed", "loads", "linked") or name in record.values)
    ]
    filled = dict.fromkeys(name for name in listed if given[name].origin == "catalogue")
    catalogues: dict[str, tuple[str, ...]] = {}
    for name in (name for name in listed if entries[name].catalogue):
        members = [n for n in entries[name].fills if n in filled and not entries[n].catalogue]
        catalogues[name] = (name, *members)
        for member in members:
            del filled[member]
    taken = {name for names in catalogues.values() for name in names}
    groups: dict[str, list[str]] = {"": []}
    for name in listed:
        if name in catalogues or name not in taken:
            groups.setdefault(entries[name].group, []).append(name)
    rows, numbers = [], count(1)
    for group, names in groups.items():
        narrow = [
            n for n in names if n not in catalogues and not is_changed(n) and _is_narrow(record, n)
        ]
        half = (len(narrow) + 1) // 2
        found = [(catalogues[name], True) for name in names if name in catalogues]
        found += [(tuple(narrow[position::half]), False) for position in range(half)]
        found += [
            ((name,), True) for name in names if name not in catalogues and name not in narrow
        ]
        rows += [InputRow(group, own, f"{key}-input-{next(numbers)}", wide) for own, wide in found]
    return rows


def _is_narrow(record: CalculationRecord, name: str) -> bool:
    entry, given = record.calculation.method.inputs[name], record.calculation.inputs[name]
    chosen = entry.choices.get(given.typed_in(0), "")
    meaning = f"{entry.title} {entry.note} {chosen} {given.source} {given.replaces}"
    value = "by case" if name in record.varying else given.typed_in(0)
    return given.origin != "linked" and text_width(f"{entry.symbol} = {value} {meaning}") <= _WIDEST
