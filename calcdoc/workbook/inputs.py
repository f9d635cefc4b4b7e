"""The cells that a checker may retype, and whether calcdoc would accept what they hold."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from msgspec.structs import replace

from calcdoc.formula.kinds import Flag, Words
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Function, Input, Named
from calcdoc.method.formulas import names_in
from calcdoc.workbook import rows, terms
from calcdoc.workbook.combinations import GivenRowCells
from calcdoc.workbook.grid import Formula, Worksheet
from calcdoc.workbook.links import linked_value
from calcdoc.workbook.model import CaseSheets, Typed, WorkbookCalculation
from calcdoc.workbook.rows import RowAddresses, SheetRow
from calcdoc.workbook.terms import Term, call, either
from calcdoc.workbook.translation import Translator

BAD_INPUT, CHANGED, LOOK_UP = "bad input", "changed", "look up again"

_ORIGINS = {"default": "default", "loads": "load table", "override": "OVERRIDE of the rule"}
_NOTHING = terms.word("")
_RESIDUE = 1e-9  # in the display unit, for a sum that is zero but for rounding


def write_common(sheets: CaseSheets, combined: GivenRowCells) -> None:
    """The sheet of the inputs that no load case changes."""
    calculated, page = sheets.calculated, sheets.calculated.inputs
    remark = "Retype the yellow cells, in the unit beside them. An empty one is not given."
    heads = ("Value", "In the note", "", "State", "Allowed", "Source")
    rows.start(page, "Inputs", remark, heads)
    names = [
        n
        for n in calculated.needed
        if calculated.is_entered(n) and n not in calculated.record.varying
    ]

    def group(name: str) -> str:
        return (
            calculated.method.inputs[name].group
            if name in calculated.method.inputs
            else "Overrides"
        )

    order = list(dict.fromkeys(map(group, names)))
    for title, members in groupby(sorted(names, key=lambda n: order.index(group(n))), group):
        if title:
            rows.heading(page, title)
        for name in members:
            _entry(sheets, page, name, combined.formula(sheets, name))


def write_loads(sheets: CaseSheets, combined: GivenRowCells) -> str:
    """The inputs of one load case, and the ranges that they bear on; it returns their states."""
    calculated, page = sheets.calculated, sheets.page
    entered = [name for name in calculated.needed if calculated.is_entered(name)]
    if calculated.record.varying.intersection(entered):
        rows.heading(page, "Loads")
    for name in entered:
        entry = calculated.method.definitions[name]
        if name in calculated.record.varying:
            _entry(sheets, page, name, combined.formula(sheets, name))
        elif isinstance(entry, Input) and entry.range and _range_varies(calculated, entry):
            state = either(_in_range(sheets, entry), _NOTHING, terms.word(BAD_INPUT))
            title, rule = f"Range of {name}", to_text(entry.range)
            rows.add(page, SheetRow(title=title, state=Formula(state.text), rule=rule))
    for entry in calculated.method.inputs.values():
        if entry.name in entered and entry.name in calculated.given:
            _look_ups(sheets, entry)
    return page.address(0, rows.STATE, page.rows)


def titled(calculated: WorkbookCalculation, entry: Named) -> str:
    """The title, with the name of the cell if that is not the entry's own."""
    cell = entry.name if isinstance(entry, Function) else calculated.identifiers.of(entry.name)
    return entry.title + (f" (named {cell} here)" if cell != entry.name else "")


def _entry(sheets: CaseSheets, page: Worksheet, name: str, summed: Formula | None) -> None:
    """An input's row. That of a combined load holds its `summed` rows, and is not retyped."""
    calculated, addresses = sheets.calculated, RowAddresses.on(page)
    entry, given = calculated.method.definitions[name], calculated.given.get(name)
    content, kind = sheets.entered(name), calculated.method.kinds[name]
    choices: tuple[str, ...] = ("yes", "no") if isinstance(kind, Flag) else ()
    choices = tuple(sorted(kind.words)) if isinstance(kind, Words) else choices
    fixed = isinstance(entry, Input) and bool(entry.catalogue)
    valid = (
        unchanged(addresses, content)
        if fixed
        else _valid(sheets, name, Term(addresses.live), choices)
    )
    edited = either(unchanged(addresses, content), _NOTHING, terms.word(CHANGED))
    row = SheetRow(
        title=titled(calculated, entry),
        symbol="" if fixed else entry.symbol,
        live=content,
        style="noted" if fixed else "input",
        choices=choices,
        unit=calculated.printed_values.unit(name).text,
        noted=content,
        state=Formula(either(valid, edited, terms.word(BAD_INPUT)).text),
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
            state=Formula(either(valid, agreement, terms.word(BAD_INPUT)).text),
            reference=calculated.given_rows.title,
        )
    if name in calculated.calculation.links and not fixed and (live := linked_value(sheets, name)):
        sound = call("OR", call("ISERROR", Term(addresses.live)), valid)
        state = either(sound, Term(rows.agreement(addresses, content)), terms.word(BAD_INPUT))
        row = replace(
            row, live=Formula(live.text), style="live", choices=(), state=Formula(state.text)
        )
        row = replace(row, difference=rows.difference(addresses, content))
    sheets.define(calculated.identifiers.of(name), rows.add(page, row))


def unchanged(addresses: RowAddresses, content: Typed) -> Term:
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
    """A spreadsheet would take an empty cell as zero, and text as larger than any number."""
    calculated, writer = sheets.calculated, Translator(sheets, name, name)
    entry = calculated.method.inputs.get(name)
    words = [call("EXACT", cell, terms.word(choice)) for choice in choices]
    tests = [writer.any_of(words) if choices else call("ISNUMBER", cell)]
    if entry and entry.whole:
        tests.append(terms.joined(cell, "==", call("INT", cell)))
    if (
        entry
        and entry.range
        and (name in calculated.record.varying or not _range_varies(calculated, entry))
    ):
        tests.append(_in_range(sheets, entry))
    valid = call("IFERROR", writer.all_of(tests), terms.FALSE)
    return call("OR", call("ISBLANK", cell), valid) if calculated.may_be_blank(name) else valid


def _range_varies(calculated: WorkbookCalculation, entry: Input) -> bool:
    return bool(entry.range and calculated.record.varying.intersection(names_in([entry.range])))


def _in_range(sheets: CaseSheets, entry: Input) -> Term:
    """A range binds only where all that it names is given."""
    assert entry.range
    calculated, writer = sheets.calculated, Translator(sheets, entry.name, entry.name)
    absent = [
        Term(f"ISBLANK({calculated.identifiers.of(name)})")
        for name in names_in([entry.range])
        if calculated.may_be_blank(name)
    ]
    return writer.any_of([*absent, call("IFERROR", writer.whole(entry.range), terms.FALSE)])


def _look_ups(sheets: CaseSheets, chooser: Input) -> None:
    """Catalogues are not in the workbook, so the checker confirms what a change does to them."""
    calculated = sheets.calculated
    filled = [
        name
        for name in chooser.fills
        if name in calculated.needed and name in calculated.given
        if calculated.given[name].origin == "catalogue"
    ]
    for name in chooser.given.values() if filled else ():
        if (content := sheets.entered(name)) is None:
            continue
        same = (
            f"IFERROR({RowAddresses.on(sheets.page).live}={calculated.identifiers.of(name)},FALSE)"
        )
        row = SheetRow(
            title=f"{name} for which {sheets.entered(chooser.name)} was looked up",
            symbol=calculated.method.inputs[name].symbol,
            live=content,
            style="input",
            unit=calculated.printed_values.unit(name).text,
            noted=content,
            state=Formula(either(Term(same), _NOTHING, terms.word(LOOK_UP)).text),
            rule=f"After changing {name}, look up {', '.join(filled)}, then type {name} here.",
        )
        rows.add(sheets.page, row)
