"""Finds what the designer edited: inputs, load cases, rules, overrides and waivers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TypeVar

from msgspec.structs import replace

from calcdoc.revisions.basis import REQUIREMENTS, GivenValues, ListValues, RuleStatement
from calcdoc.revisions.model import Edit, LoadChanges
from calcdoc.revisions.snapshot import CalculationSnapshot, share

T = TypeVar("T")

# An input that is converted to another unit and back differs by no more than this share.
CONVERSION = 1e-15


_NO_ROWS = ListValues(0, (), {})


def paired(old: Mapping[str, T], new: Mapping[str, T]) -> Iterator[tuple[str, T | None, T | None]]:
    """Each name of either side, in the order of the new one."""
    return ((name, old.get(name), new.get(name)) for name in dict.fromkeys([*new, *old]))


def edits(old: CalculationSnapshot, new: CalculationSnapshot) -> Iterator[Edit]:
    """The edits of a calculation, apart from those of single load cases."""
    if old.method != new.method:
        yield Edit("method", "", old.method, new.method)
    if {*old.only} != {*new.only}:
        yield Edit("only", "", ", ".join(old.only) or None, ", ".join(new.only) or None)
    yield from _constants("input", old.basis.inputs, new.basis.inputs)
    for index, before, after in paired(old.basis.lists, new.basis.lists):
        yield from _rows(index, before or _NO_ROWS, after or _NO_ROWS)
    yield from _constants("override", old.basis.overrides, new.basis.overrides)
    for name, was, now in paired(old.waivers, new.waivers):
        if was != now:
            yield Edit("waiver", name, was, now)
    for name, was, now in paired(old.combinations, new.combinations):
        if was != now:
            yield Edit("combination", name, was, now)
    yield from _statements(old.basis.rules, new.basis.rules)
    for kind in REQUIREMENTS:
        yield from _statements(old.basis.requirements[kind], new.basis.requirements[kind])


def _constants(
    kind: str, old: Mapping[str, GivenValues], new: Mapping[str, GivenValues]
) -> Iterator[Edit]:
    def text(column: GivenValues | None) -> str | None:
        if column is None:
            return None
        return column.typed[0] if column.is_constant else "by load case"

    for name, was, now in paired(old, new):
        if was is None or now is None:
            yield Edit(kind, name, text(was), text(now))
        elif was.is_constant and now.is_constant and was.digest != now.digest:
            yield _edit(kind, name, was, 0, now, 0)


def _rows(index: str, old: ListValues, new: ListValues) -> Iterator[Edit]:
    """The edits of a list. Its rows are compared by their position, since their order counts."""
    if old.count != new.count:
        yield Edit("input", index, f"{old.count} rows", f"{new.count} rows")
    for name, was, now in paired(old.columns, new.columns):
        if was and now and was.digest == now.digest:
            continue
        for row in range(max(old.count, new.count)):
            names = new.names if row < new.count else old.names
            label = f"row {row + 1} ({names[row]})" if names else f"row {row + 1}"
            before = was.typed[row] if was and row < old.count else None
            after = now.typed[row] if now and row < new.count else None
            if not (was and now) or before is None or after is None:
                if before != after:
                    yield Edit("input", name, before, after, row=label)
            elif (was.values[row], was.unit) != (now.values[row], now.unit):
                yield replace(_edit("input", name, was, row, now, row), row=label)


def _edit(
    kind: str, name: str, old: GivenValues, old_row: int, new: GivenValues, new_row: int
) -> Edit:
    was, now, change = old.values[old_row], new.values[new_row], None
    # A share of a temperature would depend on its scale.
    if isinstance(was, float) and isinstance(now, float) and old.unit == new.unit != "K":
        change = share(now - was, was)
    return Edit(kind, name, old.typed[old_row], new.typed[new_row], change)


def _statements(
    old: Mapping[str, RuleStatement], new: Mapping[str, RuleStatement]
) -> Iterator[Edit]:
    for name, was, now in paired(old, new):
        if was and now and was.digest == now.digest:
            continue
        if either := now or was:
            before, after = (side.formula if side else None for side in (was, now))
            yield Edit(either.kind, name, before, after)


def load_changes(old: CalculationSnapshot, new: CalculationSnapshot) -> LoadChanges:
    same_cases = old.basis.names_digest == new.basis.names_digest
    columns = {
        name: (was, now)
        for name, was, now in paired(old.basis.inputs, new.basis.inputs)
        if was and now and not (was.is_constant and now.is_constant)
        if not same_cases or was.digest != now.digest
    }
    if not (old.basis.names and new.basis.names):
        # results.json does not list the cases of a long table, but only holds the governing ones.
        reported = {}
        for case in new.cases:
            if case in old.cases and (found := list(_reported(old, new, case, columns))):
                reported[case] = found
        unlisted = tuple(columns) if same_cases else ()
        return LoadChanges(changed=reported, unlisted=unlisted, other_cases=not same_cases)
    old_rows = {name: row for row, name in enumerate(old.basis.names)}
    new_rows = {name: row for row, name in enumerate(new.basis.names)}
    shared = [case for case in new_rows if case in old_rows]
    changed: dict[str, list[Edit]] = {}
    if columns:
        for case in shared:
            for name, (was, now) in columns.items():
                before = 0 if was.is_constant else old_rows[case]
                after = 0 if now.is_constant else new_rows[case]
                if was.values[before] != now.values[after] or was.unit != now.unit:
                    edit = _edit("input", name, was, before, now, after)
                    changed.setdefault(case, []).append(edit)
    return LoadChanges(
        added=tuple(case for case in new_rows if case not in old_rows),
        removed=tuple(case for case in old_rows if case not in new_rows),
        changed=changed,
        reordered=shared != [case for case in old_rows if case in new_rows],
    )


def _reported(
    old: CalculationSnapshot, new: CalculationSnapshot, case: str, names: Mapping[str, object]
) -> Iterator[Edit]:
    """The edits of a case of a long table, which results.json holds because it governs."""
    for name in names:
        was, now = old.cases[case].values.get(name), new.cases[case].values.get(name)
        if was and now and not was.equals(now, CONVERSION):
            yield Edit("input", name, was.plain, now.plain, was.distance(now)[1])
