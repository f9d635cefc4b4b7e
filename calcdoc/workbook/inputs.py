"""The cells that a checker may retype, and whether calcdoc would accept what they hold."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import replace

from calcdoc.formula.kinds import Flag, Kind, Words
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Function, Input, Named
from calcdoc.method.formulas import names_in
from calcdoc.workbook import rows, terms
from calcdoc.workbook.combinations import GivenRowCells
from calcdoc.workbook.grid import Formula, Worksheet
from calcdoc.workbook.links import linked_value
from calcdoc.workbook.model import CaseSheets, CellValue, WorkbookCalculation
from calcdoc.workbook.rows import RowAddresses, SheetRow
from calcdoc.workbook.terms import Term, call, if_else
from calcdoc.workbook.translation import Translator

BAD_INPUT, CHANGED, LOOK_UP = "bad input", "changed", "look up again"

_ORIGINS = {"default": "default", "loads": "load table", "override": "OVERRIDE of the rule"}
_NOTHING = terms.word("")
_RESIDUE = 1e-9  # in the display unit, for a sum that is zero but for rounding


def write_common(sheets: CaseSheets, combined: GivenRowCells) -> None:
    """Write the sheet of the inputs that no load case changes."""
    calculated, sheet = sheets.calculated, sheets.calculated.inputs
    remark = "Retype the yellow cells, in the unit beside them. An empty one is not given."
    heads = ("Value", "In the note", "", "State", "Allowed", "Source")
    rows.start(sheet, "Inputs", remark, heads)
    groups: dict[str, list[str]] = {}
    for name in calculated.needed:
        if calculated.is_entered(name) and name not in calculated.record.varying:
            entry = calculated.method.inputs.get(name)
            groups.setdefault(entry.group if entry else "Overrides", []).append(name)
    for title, members in groups.items():
        if title:
            rows.heading(sheet, title)
        for name in members:
            _write_entry(sheets, sheet, name, combined.formula(sheets, name))


def write_loads(sheets: CaseSheets, combined: GivenRowCells) -> str:
    """Write a load case's inputs and the ranges that read them. Return their range of states."""
    calculated, sheet = sheets.calculated, sheets.steps
    entered = [name for name in calculated.needed if calculated.is_entered(name)]
    if calculated.record.varying.intersection(entered):
        rows.heading(sheet, "Loads")
    for name in entered:
        entry = calculated.method.definitions[name]
        if name in calculated.record.varying:
            _write_entry(sheets, sheet, name, combined.formula(sheets, name))
        elif isinstance(entry, Input) and entry.range and _range_varies(calculated, entry):
            state = if_else(_in_range(sheets, entry), _NOTHING, terms.word(BAD_INPUT))
            title, rule = f"Range of {name}", to_text(entry.range)
            rows.add(sheet, SheetRow(title=title, state=Formula(state.text), rule=rule))
    for entry in calculated.method.inputs.values():
        if entry.name in entered and entry.name in calculated.given:
            _write_look_ups(sheets, entry)
    return sheet.address(0, rows.STATE, sheet.rows)


def titled(calculated: WorkbookCalculation, entry: Named) -> str:
    """The title, with the name of the cell if that is not the entry's own."""
    cell = entry.name if isinstance(entry, Function) else calculated.identifiers.of(entry.name)
    return entry.title + (f" (named {cell} here)" if cell != entry.name else "")


def _write_entry(sheets: CaseSheets, sheet: Worksheet, name: str, summed: Formula | None) -> None:
    """Write an input's row. A combined load holds the formula `summed`, and is not retyped."""
    calculated, addresses = sheets.calculated, RowAddresses.of_next_row(sheet)
    entry, given = calculated.method.definitions[name], calculated.given.get(name)
    content, choices = sheets.entered(name), _choices(calculated.method.kinds[name])
    fixed = isinstance(entry, Input) and bool(entry.catalogue)
    if fixed:
        valid = unchanged(addresses, content)
    else:
        valid = _valid(sheets, name, Term(addresses.live), choices)
    edited = if_else(unchanged(addresses, content), _NOTHING, terms.word(CHANGED))
    row = SheetRow(
        title=titled(calculated, entry),
        symbol="" if fixed else entry.symbol,
        live=content,
        style="noted" if fixed else "input",
        choices=choices,
        unit=calculated.printed_values.unit(name).text,
        noted=content,
        state=Formula(if_else(valid, edited, terms.word(BAD_INPUT)).text),
        rule="Not live: retype the values that it fills." if fixed else _allowed(entry, choices),
        reference=(given.source or _ORIGINS.get(given.origin, "")) if given else "not given",
    )
    if summed:
        floor = _RESIDUE if content == 0 else 0.0
        agreement = Term(rows.agreement(addresses, content, floor))
        row = replace(
            row,
            live=summed,
            style="live",
            difference=rows.difference(addresses, content),
            state=Formula(if_else(valid, agreement, terms.word(BAD_INPUT)).text),
            reference=calculated.given_rows.title,
        )
    if name in calculated.calculation.links and not fixed and (live := linked_value(sheets, name)):
        sound = call("OR", call("ISERROR", Term(addresses.live)), valid)
        state = if_else(sound, Term(rows.agreement(addresses, content)), terms.word(BAD_INPUT))
        row = replace(
            row,
            live=Formula(live.text),
            style="live",
            choices=(),
            difference=rows.difference(addresses, content),
            state=Formula(state.text),
        )
    sheets.define(calculated.identifiers.of(name), rows.add(sheet, row))


def _choices(kind: Kind) -> tuple[str, ...]:
    if isinstance(kind, Words):
        return tuple(sorted(kind.words))
    return ("yes", "no") if isinstance(kind, Flag) else ()


def unchanged(addresses: RowAddresses, content: CellValue) -> Term:
    """The test that a row's live cell still holds its first `content`."""
    if content is None:
        return Term(f"ISBLANK({addresses.live})")
    if isinstance(content, str):
        return Term(f"IFERROR(EXACT({addresses.live},{addresses.noted}),FALSE)")
    return Term(f"IF(ISNUMBER({addresses.live}),{addresses.live}={addresses.noted},FALSE)")


def _allowed(entry: Named, choices: Sequence[str]) -> str:
    told = [" or ".join(choices)]
    if isinstance(entry, Input):
        told += ["whole" if entry.whole else "", "optional" if entry.optional else ""]
        told += [to_text(entry.range)] if entry.range else []
    return "; ".join(filter(None, told))


def _valid(sheets: CaseSheets, name: str, cell: Term, choices: Sequence[str]) -> Term:
    """The test that calcdoc would accept what the cell holds.

    A spreadsheet alone would take an empty cell as zero, and text as larger than any number.
    """
    calculated, writer = sheets.calculated, Translator(sheets, name, name)
    entry = calculated.method.inputs.get(name)
    words = [call("EXACT", cell, terms.word(choice)) for choice in choices]
    tests = [writer.any_of(words) if choices else call("ISNUMBER", cell)]
    if entry and entry.whole:
        tests.append(terms.joined(cell, "==", call("INT", cell)))
    if entry and entry.range:
        is_tested_by_case = name not in calculated.record.varying and _range_varies(
            calculated, entry
        )
        if not is_tested_by_case:  # else write_loads gives the range a row in each case
            tests.append(_in_range(sheets, entry))
    valid = call("IFERROR", writer.all_of(tests), terms.FALSE)
    return call("OR", call("ISBLANK", cell), valid) if calculated.may_be_blank(name) else valid


def _range_varies(calculated: WorkbookCalculation, entry: Input) -> bool:
    return bool(entry.range and calculated.record.varying.intersection(names_in([entry.range])))


def _in_range(sheets: CaseSheets, entry: Input) -> Term:
    """The test of an input's range, which binds only where all that it names is given."""
    assert entry.range
    calculated, writer = sheets.calculated, Translator(sheets, entry.name, entry.name)
    absent = [
        Term(f"ISBLANK({calculated.identifiers.of(name)})")
        for name in names_in([entry.range])
        if calculated.may_be_blank(name)
    ]
    return writer.any_of([*absent, call("IFERROR", writer.guarded(entry.range), terms.FALSE)])


def _write_look_ups(sheets: CaseSheets, chooser: Input) -> None:
    """Write a row for each input that a catalogue value was looked up for.

    Catalogues are not in the workbook, so the checker confirms what a change does to them.
    """
    calculated = sheets.calculated
    filled = [
        name
        for name in chooser.fills
        if name in calculated.needed and name in calculated.given
        if calculated.given[name].origin == "catalogue"
    ]
    if not filled:
        return
    for name in chooser.given.values():
        if (content := sheets.entered(name)) is None:
            continue
        live = RowAddresses.of_next_row(sheets.steps).live
        same = f"IFERROR({live}={calculated.identifiers.of(name)},FALSE)"
        row = SheetRow(
            title=f"{name} for which {sheets.entered(chooser.name)} was looked up",
            symbol=calculated.method.inputs[name].symbol,
            live=content,
            style="input",
            unit=calculated.printed_values.unit(name).text,
            noted=content,
            state=Formula(if_else(Term(same), _NOTHING, terms.word(LOOK_UP)).text),
            rule=f"After changing {name}, look up {', '.join(filled)}, then type {name} here.",
        )
        rows.add(sheets.steps, row)
