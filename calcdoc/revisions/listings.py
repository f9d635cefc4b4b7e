"""A comparison in words and tables, for the terminal and for the note's page of changes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from msgspec import Struct

from calcdoc.digits.numbers import rounded, utilisation_text
from calcdoc.document.wording import DASH, counted
from calcdoc.errors import first_few
from calcdoc.method.outcomes import Status
from calcdoc.revisions.basis import DEFINITIONS
from calcdoc.revisions.model import LOAD, CalculationChanges, Cause, Changes, Edit, Move
from calcdoc.revisions.snapshot import (
    CheckSummary,
    ProvisionSummary,
    ResultsSnapshot,
    StoredValue,
    SupportSummary,
)

VALUES = "Values that moved"

_MOST_NAMED = 6  # causes or cases in one cell
_LONG = 100  # characters, above which two statements are cut down to where they differ
_CONTEXT = 20
_GIVEN = ("input", "override")
_SETTINGS = ("method", "only", "waiver")
_COUNTED = {
    "verdict": "with the verdict {}",
    "limit": "outside the limit {}",
    "undefined": "in which {} is undefined",
    "negative": "with a negative divisor in {}",
    "envelope": "with a corner of their {} that does not pass",
    "unreached": "of supports that do not reach the check {}",
    "warning": "with the warning {}",
}


class SymbolName(Struct, frozen=True):
    """The name of an input or a rule. The note follows a `titled` one with its title."""

    text: str
    titled: bool = False


class Amount(Struct, frozen=True):
    """A value as it was typed or printed: 64 mm."""

    text: str


class StatusWord(Struct, frozen=True):
    """A status or a verdict."""

    text: str


CellPiece = str | SymbolName | Amount | StatusWord
ListingCell = CellPiece | tuple[CellPiece, ...]


class Listing(Struct, frozen=True):
    """A table of changes, with remarks below it."""

    title: str
    heads: tuple[str, ...]
    rows: Sequence[tuple[ListingCell, ...]]
    remarks: Sequence[str] = ()


def described(snapshot: ResultsSnapshot) -> str:
    revision = f"revision {snapshot.revision}, " if snapshot.revision else ""
    return f"{revision}fingerprint {snapshot.fingerprint}"


def overview(changes: Changes) -> Iterator[ListingCell]:
    """Sentences on the note as a whole."""
    old, new = changes.old, changes.new
    if not changes.changed:
        yield "No change in the inputs, load cases, rules or results."
    for name in changes.added:
        yield (f"The calculation {name} is new: ", StatusWord(new.calculations[name].verdict), ".")
    for name in changes.removed:
        yield (
            f"The calculation {name} is gone. It was ",
            StatusWord(old.calculations[name].verdict),
            ".",
        )
    if old.version != new.version:
        yield f"The old results are of calcdoc {old.version}, and the new of {new.version}."
    found = [cause for part in changes.calculations.values() for cause in part.causes]
    yield verdicts(old.verdict, new.verdict, list(dict.fromkeys(found)))


def verdicts(old: str, new: str, causes: Sequence[Cause]) -> ListingCell:
    if old == new:
        return ("Verdict: ", StatusWord(new), ", as before.")
    why = (", because of ", *_causes(causes)) if causes else ()
    return ("Verdict: ", StatusWord(new), ", and it was ", StatusWord(old), *why, ".")


def listings(part: CalculationChanges) -> Iterator[Listing]:
    """A calculation's tables of changes, from cause to effect. One may have only remarks."""
    given = [edit for edit in part.edits if edit.kind in _GIVEN]
    settings = [edit for edit in part.edits if edit.kind in _SETTINGS]
    combined = [edit for edit in part.edits if edit.kind == "combination"]
    rules = [edit for edit in part.edits if edit.kind not in (*_GIVEN, *_SETTINGS, "combination")]
    warnings = [(was or DASH, now or DASH) for was, now in part.warnings.values()]
    sides = ("Old", "New")
    every = (
        Listing("Inputs and overrides", ("Name", *sides, "Change"), [*map(_value_row, given)]),
        Listing("Combinations", ("What", *sides), [*map(_text_row, combined)]),
        _loads(part),
        Listing("Method, scope and waivers", ("What", *sides), [*map(_text_row, settings)]),
        Listing("Rules", ("What", *sides), [*map(_text_row, rules)]),
        _values(part),
        _checks(part),
        _supports(part),
        _provided(part),
        Listing("Warnings", sides, warnings),
    )
    return (listing for listing in every if listing.rows or listing.remarks)


def _signed(number: float, unit: str) -> tuple[CellPiece, ...]:
    return "+" if number > 0 else "", Amount(f"{rounded(number, 3)} {unit}".strip())


def _percent(share: float | None) -> tuple[CellPiece, ...]:
    return () if share is None else _signed(100 * share, "%")


def _value_row(edit: Edit) -> tuple[ListingCell, ...]:
    name = (
        SymbolName(edit.name, titled=True),
        " (override)" if edit.kind == "override" else "",
        f", {edit.row}" if edit.row else "",
    )
    old, new = (DASH if text is None else Amount(text) for text in (edit.old, edit.new))
    return name, old, new, _percent(edit.change)


def _text_row(edit: Edit) -> tuple[ListingCell, ...]:
    old, new = edit.old or DASH, edit.new or DASH
    if max(len(old), len(new)) > _LONG:
        start = max(_shared_start(old, new) - _CONTEXT, 0)
        end = max(_shared_start(old[start:][::-1], new[start:][::-1]) - _CONTEXT, 0)
        old, new = (_cut(text, start, len(text) - end) for text in (old, new))
    return _cause(Cause(edit.kind, edit.name)), old, new


def _shared_start(old: str, new: str) -> int:
    """For how many characters the two start alike."""
    differing = (k for k, pair in enumerate(zip(old, new, strict=False)) if pair[0] != pair[1])
    return next(differing, min(len(old), len(new)))


def _cut(text: str, start: int, end: int) -> str:
    end = min(end, start + 3 * _LONG)
    return ("... " if start > 0 else "") + text[start:end] + (" ..." if end < len(text) else "")


def _loads(part: CalculationChanges) -> Listing:
    loads, counts = part.loads, (part.old.case_count, part.new.case_count)
    remarks = [
        f"{counted(len(cases), 'case')} {what}: {first_few(cases, _MOST_NAMED)}."
        for what, cases in (("added", loads.added), ("removed", loads.removed))
        if cases
    ]
    if loads.reordered:
        remarks.append("The cases stand in another order.")
    if loads.other_cases:
        remarks.append(
            f"The list of cases differs: there were {counts[0]}, and there are {counts[1]}. "
            "The loads of any case may differ too."
        )
    if loads.unlisted:
        named = first_few(loads.unlisted, _MOST_NAMED)
        remarks.append(f"In one or more of the {counts[1]} cases, {named} changed.")
    if loads.other_cases or loads.unlisted:
        remarks.append(
            "Of so long a table, results.json holds only the governing cases. "
            "Compare the two projects to have every changed case named."
        )
    rows = [(case, *_value_row(edit)) for case, found in loads.changed.items() for edit in found]
    return Listing("Load cases", ("Case", "Name", "Old", "New", "Change"), rows, remarks)


def _values(part: CalculationChanges) -> Listing:
    governing = part.new.governing

    def rank(move: Move) -> tuple[int, int]:
        """Values that moved in all compared cases come first, then those of a governing one."""
        if move.cases == part.compared:
            return 0, 0
        group = 2 if governing.isdisjoint(move.cases) else 1
        return group, part.compared.index(move.cases[0])

    def cases_of(move: Move) -> str:
        if move.cases != part.compared:
            return first_few(move.cases, 1)
        return "all" if len(move.cases) == part.new.case_count else "all compared"

    def row(move: Move) -> tuple[ListingCell, ...]:
        change = _percent(move.change)
        if not change and move.new and move.difference:
            change = _signed(move.difference, move.new.unit.text)
        if change and move.new and move.new.indexed:
            change = ("up to ", *change)
        return (
            SymbolName(move.name),
            cases_of(move),
            _amount(move.old),
            _amount(move.new),
            change,
            _causes(move.causes),
        )

    remarks = []
    if len(part.compared) < part.new.case_count - len(part.loads.added):
        cases = f"{len(part.compared)} of the {part.new.case_count} cases"
        remarks.append(
            f"Values were compared in {cases}: {first_few(part.compared, _MOST_NAMED) or DASH}."
        )
    heads = ("Name", "Case", "Old", "New", "Change", "Because of")
    return Listing(VALUES, heads, [*map(row, sorted(part.moves, key=rank))], remarks)


def _amount(value: StoredValue | None) -> ListingCell:
    if value is None:
        return "undefined"
    return value.printed if value.indexed else Amount(value.plain)


def _checks(part: CalculationChanges) -> Listing:
    def cells(summary: CheckSummary | None, waived: bool) -> ListingCell:
        if waived:
            return "waived"
        if summary is None:
            return DASH
        ratio = summary.utilisation
        number = "" if ratio is None else f"{utilisation_text(ratio, summary.status)} "
        return number, StatusWord(summary.status)

    rows = []
    for name, check in part.checks.items():
        sides = [side for side in (check.old, check.new) if side]
        cases = dict.fromkeys(side.case for side in sides if side.case is not None)
        rows.append(
            (
                sides[-1].title if sides[-1].title == name else f"{sides[-1].title} ({name})",
                cells(check.old, name in part.old.waivers),
                cells(check.new, name in part.new.waivers),
                ", was ".join(reversed(cases)),
                _causes(check.causes) if check.changed else "as before",
            )
        )
    remarks = [
        f"Load cases {_COUNTED[kind].format(name)}: {now}, and there were {was}."
        for (kind, name), (was, now) in part.counts.items()
        if kind != "verdict" or (name != "pass" and part.new.case_count > 1)
        if kind != "warning" or name not in part.warnings
    ]
    return Listing("Checks", ("Check", "Old", "New", "Governing case", "Because of"), rows, remarks)


def _supports(part: CalculationChanges) -> Listing:
    def cell(side: SupportSummary | None) -> ListingCell:
        if side is None:
            return DASH
        status: Status = "fail" if side.verdict == "fail" else "pass"
        number = (
            "" if side.utilisation is None else f"{utilisation_text(side.utilisation, status)} "
        )
        return number, StatusWord(side.verdict)

    rows = [
        (name, cell(was), cell(now), either.check or DASH, either.case)
        for name, (was, now) in part.supports.items()
        if (either := now or was)
    ]
    return Listing("Supports", ("Support", "Old", "New", "Governing check", "Case"), rows)


def _provided(part: CalculationChanges) -> Listing:
    def cell(side: ProvisionSummary | None) -> ListingCell:
        if side is None:
            return DASH
        if not side.values:
            return "applies"
        pieces: list[CellPiece] = []
        for name, value in side.values.items():
            pieces += ["; ", SymbolName(name), " = ", Amount(value.plain)]
        return tuple(pieces[1:])

    rows = [
        (either.title.replace("`", ""), cell(was), cell(now))
        for was, now in part.provided.values()
        if (either := now or was)
    ]
    return Listing("Provided that", ("What", "Old", "New"), rows)


def _cause(cause: Cause) -> tuple[CellPiece, ...]:
    if cause.kind in ("input", LOAD):
        return (SymbolName(cause.name),)
    if cause.kind in (*DEFINITIONS, "override"):
        return (f"{cause.kind} ", SymbolName(cause.name))
    return (f"{cause.kind} {cause.name}".strip(),)


def _causes(causes: Sequence[Cause]) -> tuple[CellPiece, ...]:
    if not causes:
        return ("no edit found",)
    pieces = [piece for cause in causes[:_MOST_NAMED] for piece in (", ", *_cause(cause))]
    return (*pieces[1:], " and others" if len(causes) > _MOST_NAMED else "")
