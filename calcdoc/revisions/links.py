"""Follows the cause of a change back through the links between calculations."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from msgspec.structs import replace

from calcdoc.revisions.model import LOAD, CalculationChanges, Cause


def with_first_causes(parts: dict[str, CalculationChanges]) -> dict[str, CalculationChanges]:
    """The changes, with each linked input among the causes replaced by the edits behind it.

    Each of `parts` must follow those that feed it.
    """
    followed: dict[str, CalculationChanges] = {}
    for name, part in parts.items():
        behind = {key: _behind(link, followed) for key, link in part.new.basis.links.items()}
        first = partial(_replaced, behind)
        followed[name] = replace(
            part,
            moves=tuple(replace(move, causes=first(move.causes)) for move in part.moves),
            checks={n: replace(one, causes=first(one.causes)) for n, one in part.checks.items()},
            causes=first(part.causes),
        )
    return followed


def _replaced(behind: dict[str, list[Cause]], causes: Iterable[Cause]) -> tuple[Cause, ...]:
    found = []
    for cause in causes:
        further = behind.get(cause.name) if cause.kind in ("input", LOAD) else None
        found += further or [cause]
    return tuple(dict.fromkeys(found))


def _behind(link: tuple[str, str], parts: dict[str, CalculationChanges]) -> list[Cause]:
    """The edits behind a value of another calculation, each named with its calculation."""
    calculation, name = link
    if (part := parts.get(calculation)) is None:
        return []
    causes = [cause for move in part.moves if move.name == name for cause in move.causes]
    edits = [*part.edits, *(edit for found in part.loads.changed.values() for edit in found)]
    if name in part.new.basis.links:
        causes += _behind(part.new.basis.links[name], parts)
    elif name in part.new.basis.inputs:
        causes += [Cause(edit.kind, name) for edit in edits if edit.name == name]
    return [_qualified(cause, calculation) for cause in causes]


def _qualified(cause: Cause, calculation: str) -> Cause:
    """The cause with its calculation before its name, unless it has one already."""
    if "." in cause.name:
        return cause
    return Cause(cause.kind, f"{calculation}.{cause.name}" if cause.name else calculation)
