"""Compares two issues of a design, each a project or its results.json."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Place
from calcdoc.evaluate.record import CalculationRecord, Record
from calcdoc.evaluate.run import FEW_CASES, Progress, evaluate, evaluate_calculation
from calcdoc.method.outcomes import is_ok
from calcdoc.project.loader import PROJECT_FILE, load_project
from calcdoc.reading.paths import as_stored
from calcdoc.results.json_file import RESULTS_FILE
from calcdoc.revisions.basis import basis_of
from calcdoc.revisions.compare import compare
from calcdoc.revisions.model import Changes
from calcdoc.revisions.reader import read_snapshot, snapshot_of
from calcdoc.revisions.snapshot import ResultsSnapshot
from calcdoc.terminal.changes import changes_json, changes_text
from calcdoc.workflows.check import Result

Side = Result | ResultsSnapshot


class Comparison:
    """What changed between two issues. `str()` gives it as text."""

    def __init__(self, changes: Changes) -> None:
        self._changes = changes

    @property
    def changed(self) -> bool:
        return self._changes.changed

    @property
    def ok(self) -> bool:
        """Whether, in the new issue, no check fails and every case is covered."""
        return is_ok(self._changes.new.verdict)

    @cached_property
    def results(self) -> dict[str, Any]:
        """What `calcdoc diff --json` prints."""
        return changes_json(self._changes)

    def __str__(self) -> str:
        return changes_text(self._changes)


def diff(
    old: str | Path | Result, new: str | Path | Result, *, progress: Progress | None = None
) -> Comparison:
    """Each side is a project, a results.json, a folder that holds one of these, or a Result."""
    found = [side if isinstance(side, Result) else side_file(side) for side in (old, new)]
    sides = (side if isinstance(side, Result) else read_side(side, progress) for side in found)
    return Comparison(changes_between(*sides))


def side_file(path: str | Path) -> Path:
    """The file that a side is read from. In a folder, a project goes before results."""
    given = as_stored(Path(path))
    files = [given / PROJECT_FILE, given / RESULTS_FILE] if given.is_dir() else [given]
    for file in files:
        if file.exists():
            return file
    raise CalcdocError(
        "there is nothing here to compare",
        f"Give a project, a {RESULTS_FILE}, or a folder that holds one of these.",
        Place(given),
    )


def read_side(file: Path, progress: Progress | None = None) -> Side:
    if file.suffix.lower() == ".json" or RESULTS_FILE in file.name.lower():
        return read_snapshot(file)
    return Result(evaluate(load_project(file), progress=progress))


def changes_between(old: Side, new: Side) -> Changes:
    """The changes, with values of the cases that either side reports and the first edited ones."""
    wanted: dict[str, set[str]] = defaultdict(set)
    for name, cases in (*_reported(old).items(), *_reported(new).items()):
        wanted[name] |= cases
    changes = compare(_snapshot(old, wanted), _snapshot(new, wanted))
    edited = {
        name: {*islice(p.loads.changed, FEW_CASES)} for name, p in changes.calculations.items()
    }
    can_evaluate = isinstance(old, Result) and isinstance(new, Result)
    if not can_evaluate or all(cases <= wanted[name] for name, cases in edited.items()):
        return changes
    wanted |= {name: wanted[name] | cases for name, cases in edited.items()}
    return compare(_snapshot(old, wanted), _snapshot(new, wanted))


def _reported(side: Side) -> dict[str, set[str]]:
    if isinstance(side, ResultsSnapshot):
        return {name: {*part.cases} for name, part in side.calculations.items()}
    return {
        name: {record.calculation.loads.names[case] for case in record.reported}
        for name, record in side._record.calculations.items()
    }


def _snapshot(side: Side, wanted: Mapping[str, set[str]]) -> ResultsSnapshot:
    """One side's snapshot. That of a project also has its whole load table and `wanted` cases."""
    if isinstance(side, ResultsSnapshot):
        return side
    record: Record = side._record
    widened = {
        name: _widened(found, wanted.get(name, set()))
        for name, found in record.calculations.items()
    }
    if any(widened[name] is not found for name, found in record.calculations.items()):
        side = Result(replace(record, calculations=widened))
    snapshot = snapshot_of(side.results)
    parts = {
        name: replace(part, basis=basis_of(widened[name].calculation))
        for name, part in snapshot.calculations.items()
    }
    return replace(snapshot, calculations=parts)


def _widened(record: CalculationRecord, wanted: set[str]) -> CalculationRecord:
    cases = {case for case, name in enumerate(record.calculation.loads.names) if name in wanted}
    if cases <= {*record.reported}:
        return record
    if not cases <= record.traces.keys():
        record = evaluate_calculation(record.calculation, also=cases)
    return replace(record, reported=tuple(sorted({*record.reported, *cases})))
