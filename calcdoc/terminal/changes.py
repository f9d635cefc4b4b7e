"""A comparison as text for the terminal, and as JSON."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from msgspec.structs import asdict

from calcdoc.document.wording import DASH
from calcdoc.results.json_file import Json
from calcdoc.revisions.listings import (
    ListingCell,
    StatusWord,
    described,
    listings,
    overview,
    verdicts,
)
from calcdoc.revisions.model import CalculationChanges, Cause, Changes, Edit, Move
from calcdoc.revisions.snapshot import CheckSummary, ProvisionSummary, ResultsSnapshot, StoredValue
from calcdoc.terminal.text import columns, one_line
from calcdoc.version import FORMAT

_MOST_ROWS = 200


def changes_text(changes: Changes) -> str:
    lines = [f"Old: {described(changes.old)}", f"New: {described(changes.new)}"]
    for name, part in changes.calculations.items():
        if part.changed:
            lines += ["", f"{name}:", *_part_lines(part)]
            if len(changes.calculations) > 1:
                verdict = verdicts(part.old.verdict, part.new.verdict, part.causes)
                lines.append(f"  {_text(verdict)}")
        elif changes.changed:
            lines += ["", f"{name}: as before"]
    return "\n".join(map(one_line, [*lines, "", *map(_text, overview(changes))]))


def _part_lines(part: CalculationChanges) -> Iterator[str]:
    for listing in listings(part):
        yield f"  {listing.title}"
        if rows := [[*map(_text, row)] for row in listing.rows[:_MOST_ROWS]]:
            yield from columns([listing.heads, *rows], indent="    ")
        if len(listing.rows) > _MOST_ROWS:
            yield f"    ... and {len(listing.rows) - _MOST_ROWS} more, which --json lists."
        yield from (f"    {remark}" for remark in listing.remarks)


def _text(cell: ListingCell) -> str:
    match cell:
        case tuple():
            return "".join(map(_text, cell))
        case str():
            return "-" if cell == DASH else cell
        case StatusWord("fail"):
            return "FAIL"
    return cell.text


def changes_json(changes: Changes) -> Json:
    def side(snapshot: ResultsSnapshot) -> Json:
        return {
            "verdict": snapshot.verdict,
            "revision": snapshot.revision,
            "fingerprint": snapshot.fingerprint,
            "calcdoc": snapshot.version,
        }

    return {
        "format": FORMAT,
        "changed": changes.changed,
        "old": side(changes.old),
        "new": side(changes.new),
        "added": changes.added,
        "removed": changes.removed,
        "calculations": {name: _part(part) for name, part in changes.calculations.items()},
    }


def _part(part: CalculationChanges) -> Json:
    loads = part.loads
    return {
        "changed": part.changed,
        "verdict": {"old": part.old.verdict, "new": part.new.verdict, **_causes(part.causes)},
        "edits": [*map(_edit, part.edits)],
        "load_cases": {
            "count": {"old": part.old.case_count, "new": part.new.case_count},
            "added": [*loads.added],
            "removed": [*loads.removed],
            "changed": {case: [*map(_edit, found)] for case, found in loads.changed.items()},
            "reordered": loads.reordered,
            "unlisted": [*loads.unlisted],
            "other_cases": loads.other_cases,
        },
        "compared": [*part.compared],
        "values": [*map(_move, part.moves)],
        "checks": {
            name: {
                "changed": check.changed,
                "old": _check_summary(check.old),
                "new": _check_summary(check.new),
                **_causes(check.causes),
            }
            for name, check in part.checks.items()
        },
        "provided": {
            name: {"old": _provision(was), "new": _provision(now)}
            for name, (was, now) in part.provided.items()
        },
        "supports": {
            name: {"old": was and asdict(was), "new": now and asdict(now)}
            for name, (was, now) in part.supports.items()
        },
        "warnings": {name: {"old": was, "new": now} for name, (was, now) in part.warnings.items()},
        "counts": [
            {"kind": kind, "name": name, "old": was, "new": now}
            for (kind, name), (was, now) in part.counts.items()
        ],
    }


def _causes(causes: Iterable[Cause]) -> Json:
    return {"causes": [cause._asdict() for cause in causes]}


def _edit(edit: Edit) -> Json:
    found = {key: getattr(edit, key) for key in ("kind", "name", "old", "new", "change")}
    return found | {"row": edit.row} if edit.row else found


def _move(move: Move) -> Json:
    return {
        "name": move.name,
        "cases": [*move.cases],
        "old": _value(move.old),
        "new": _value(move.new),
        "difference": move.difference,
        "change": move.change,
        **_causes(move.causes),
    }


def _value(value: StoredValue | None) -> Json | None:
    if value is None:
        return None
    if value.indexed:
        return {"values": [*value.items], "unit": value.unit.text}
    return {"value": value.items[0], "unit": value.unit.text, "printed": value.printed}


def _provision(summary: ProvisionSummary | None) -> Json | None:
    if summary is None:
        return None
    return {"title": summary.title, "values": {n: _value(v) for n, v in summary.values.items()}}


def _check_summary(summary: CheckSummary | None) -> Json | None:
    if summary is None:
        return None
    return {"status": summary.status, "utilisation": summary.utilisation, "case": summary.case}
