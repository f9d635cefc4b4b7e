"""The loads of the cases that are worked, and the appendix of all load cases."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from msgspec.structs import replace

from calcdoc.digits.numbers import utilisation_text
from calcdoc.digits.printed import Value
from calcdoc.document.blocks import Block, Column, Paragraph, Table, TableRow
from calcdoc.document.breaking import inline
from calcdoc.document.maths import atoms
from calcdoc.document.tables import fits, fitted, unwrapped
from calcdoc.document.text import Badge, Link, Quiet, Strong, Text, joined
from calcdoc.document.wording import DASH, STATUS_WORDS, counted
from calcdoc.errors import first_few
from calcdoc.evaluate.supports import support_results
from calcdoc.formula import tree
from calcdoc.note.change_bars import WHOLE_CASE
from calcdoc.note.combinations import arithmetic, factor_table
from calcdoc.note.model import NoteCalculation, step_anchor
from calcdoc.project.account import rows_in_words
from calcdoc.project.model import LoadTable, MappedColumn

MOST_ROWS = 100
_FEW = 8  # load cases, which then all stand in the chapter of loads
_MOST_RESULTS = 6
_ENVELOPES = {
    "corners": "Of Max and Min rows, every pairing of the components' extremes is judged.",
    "rows": "The project states that the values of each Max or Min row act together.",
    "": "Max and Min rows are covered only if every pairing of their extremes passes too.",
}


def has_loads(noted: NoteCalculation) -> bool:
    loads = noted.calculation.loads
    return len(loads.names) > 1 or bool(loads.table or loads.composition)


def has_appendix(noted: NoteCalculation) -> bool:
    composition = noted.calculation.loads.composition
    return noted.calculation.case_count > _FEW or bool(composition and composition.combinations)


def loads_chapter(noted: NoteCalculation) -> Iterator[Block]:
    """The loads that the steps read. Of few cases it has all, with their utilisations."""
    count, table = noted.calculation.case_count, noted.calculation.loads.table
    cases = sorted(noted.plan.cases) if count > _FEW else list(range(count))
    if table and not has_appendix(noted):
        yield from _reading(noted, table)
    if count > _FEW:
        told = f"Of {count} load cases, these are worked in the steps. The appendix lists more."
        yield from [Paragraph(told, small=True, leads=True)] if cases else ()
    for position, part in enumerate(
        _by_case(noted, cases, *_values(noted, cases), tagged=count > 1) if cases else ()
    ):
        yield part if position else _anchored(noted, part, cases)
    for case in noted.plan.cases or ([0] if count == 1 else ()):
        yield from arithmetic(noted, case)


def _anchored(noted: NoteCalculation, table: Table, cases: Sequence[int]) -> Table:
    rows = [row for row in table.rows if isinstance(row, TableRow)]
    anchors = map(noted.case_anchor, cases)
    return replace(
        table, rows=tuple(replace(r, anchor=a) for r, a in zip(rows, anchors, strict=True))
    )


def _values(noted: NoteCalculation, cases: Sequence[int]) -> list[tuple[Column, list[Text]]]:
    """The loads, and the verdict unless a few all pass. Some results too, if no check varies."""
    record, loads = noted.record, noted.calculation.loads.inputs
    names = [name for name in noted.method.inputs if name in noted.inputs]
    names = [name for name in names if name in loads or name in record.varying]
    if not any(map(noted.varies, noted.plan.checks)):
        single = [name for name in record.results if record.values[name].ndim == 1]
        names += [name for name in single if name in record.varying][:_MOST_RESULTS]
    columns = [value_column(noted, name, cases) for name in names]
    verdicts: list[Text] = [STATUS_WORDS[record.verdict_in(case)] for case in cases]
    is_plain = noted.calculation.case_count <= _FEW and set(verdicts) == {STATUS_WORDS["pass"]}
    return [*columns, (Column("Verdict"), verdicts)] if record.checks and not is_plain else columns


def few_utilisations(noted: NoteCalculation) -> Iterator[Block]:
    """Each check that depends on the load, with a column for each of a few cases."""
    cases = range(noted.calculation.case_count)
    checks = [name for name in noted.plan.checks if noted.varies(name)]
    if not 1 < len(cases) <= _FEW or not checks:
        return
    rows = []
    for name in checks:
        head, cells = _utilisations(noted, name, cases)
        rows.append(TableRow((head.head, noted.method.checks[name].title, *cells)))

    def heads(named: Callable[[int], Text]) -> list[Column]:
        first = [Column("Step", "right"), Column("Utilisation, the governing one in bold")]
        return [*first, *(Column(named(case), "right") for case in cases)]

    columns = heads(noted.case_name)
    yield from fitted(columns if fits(columns, rows) else heads(noted.case_tag), rows)


def load_cases(noted: NoteCalculation, earlier: Sequence[NoteCalculation] = ()) -> Iterator[Block]:
    """Combinations that one of the `earlier` calculations has too are not listed again."""
    count = noted.calculation.case_count
    if table := noted.calculation.loads.table:
        yield from _reading(noted, table)
    yield from factor_table(noted, earlier)
    if count <= _FEW:
        return
    cases = _listed(noted)
    told: list[Text] = [f"{counted(count, 'load case')}."]
    if len(cases) < count and noted.calculation.loads.supports:
        told.append(
            "The table has those that govern a check or a support, "
            f"up to {MOST_ROWS}. The file cases.csv has all {count}."
        )
    elif len(cases) < count:
        told.append(
            f"The table is capped at {MOST_ROWS} rows: the governing cases, then the worst of the "
            f"others. The file cases.csv has all {count}."
        )
    checks = [name for name in noted.plan.checks if noted.varies(name)]
    values, ratios = _values(noted, cases), [_utilisations(noted, name, cases) for name in checks]
    if checks:
        key: list[Text] = [
            (Strong(str(noted.plan.checks[n])), "\u00a0", noted.method.checks[n].title)
            for n in checks
        ]
        told.append(
            ("Utilisations, the governing ones in bold, of checks ", joined(key, "; "), ".")
        )
    yield Paragraph(joined(told, " "), small=True, leads=True)
    tables = _by_case(noted, cases, *values[:-1], *ratios, *values[-1:])
    if len(tables) > 1 and ratios:
        tables = _by_case(noted, cases, *values) + _by_case(noted, cases, *ratios)
    yield from tables


def _by_case(
    noted: NoteCalculation,
    cases: Sequence[int],
    *columns: tuple[Column, list[Text]],
    tagged: bool = False,
) -> list[Table]:
    """A row for each of `cases`. If `tagged`, each has the tag that narrow tables go by."""
    names = [noted.case_name(case) for case in cases]
    if tagged:
        names = [
            (Quiet(f"({case + 1})\u00a0"), name) for case, name in zip(cases, names, strict=True)
        ]
    heads = [Column("Case", width=unwrapped(names)), *(head for head, _ in columns)]
    cells = zip(names, *(cells for _, cells in columns), strict=True)
    rows = [
        TableRow(row, changed=noted.has_bar(WHOLE_CASE, case))
        for case, row in zip(cases, cells, strict=True)
    ]
    return fitted(heads, rows)


def _listed(noted: NoteCalculation) -> list[int]:
    """The cases of the table, in the project's order."""
    record = noted.record
    highest = np.zeros(noted.calculation.case_count)
    for name, result in record.checks.items():
        if noted.varies(name):
            highest = np.fmax(highest, result.utilisations)
    governing = [*noted.plan.cases, *(r.case for r in record.checks.values() if r.case is not None)]
    if noted.calculation.loads.supports and noted.calculation.case_count > MOST_ROWS:
        governing += [support.case for support in support_results(record)]
        return sorted([*dict.fromkeys(governing)][:MOST_ROWS])
    worst_first = np.lexsort((-highest, record.case_verdicts))[:MOST_ROWS].tolist()
    return sorted([*dict.fromkeys(governing + worst_first)][:MOST_ROWS])


def value_column(
    noted: NoteCalculation, name: str, cases: Sequence[int]
) -> tuple[Column, list[Text]]:
    """A column of values, with their unit in its head."""
    entry = noted.method.inputs.get(name)
    if entry and (entry.catalogue or entry.choices):
        given = noted.calculation.inputs[name]
        return Column(noted.symbol(name)), [given.typed_in(case) for case in cases]
    unit = noted.printed_values.unit(name)

    def cell(value: Value | None) -> Text:
        if isinstance(value, tree.Number) and value.unit == unit:
            return inline(atoms.digits(value.text))
        return noted.value(value)

    head = (noted.symbol(name), " [", inline(atoms.unit(unit)), "]")
    cells = [cell(noted.printed_values.value(case, name)) for case in cases]
    return Column(head if unit.factors else head[0], "right"), cells


def _utilisations(
    noted: NoteCalculation, name: str, cases: Sequence[int]
) -> tuple[Column, list[Text]]:
    result, number = noted.record.checks[name], noted.plan.checks[name]
    cells: list[Text] = []
    for case in cases:
        status, ratio = result.status_in(case), float(result.utilisations[case])
        text: Text = STATUS_WORDS[status] if status in ("pass", "fail") else DASH
        if status in ("pass", "fail") and not math.isnan(ratio):
            digits = utilisation_text(ratio, status)
            text = Badge(digits, "bad") if status == "fail" else digits
        cells.append(Strong(text) if case == result.case else text)
    return Column(Link(str(number), step_anchor(number)), "right"), cells


def _reading(noted: NoteCalculation, table: LoadTable) -> Iterator[Block]:
    told = [f"Read from {table.file}{f', sheet {table.sheet}' if table.sheet else ''}."]
    if table.block:
        first, last, outside = table.block
        others = counted(outside, "other row")
        told.append(
            f"The cases stand in rows {first} to {last}; the file has {others} outside the table."
        )
    if table.filters:
        left_out = counted(table.rows_left_out, "other row")
        told.append(f"Only rows where {' and '.join(table.filters)}; {left_out} left out.")
    if table.supports_left_out:
        told.append(f"Supports left out: {first_few(table.supports_left_out)}.")
    told.append(rows_in_words(loads := noted.calculation.loads))
    if loads.rows and loads.rows.pairs:
        told.append(_ENVELOPES[loads.rows.envelope])
    if table.noise:
        told.append(f"Taken as zero, being a solver's noise: {counted(table.noise, 'value')}.")
    if table.ignored:
        told.append(f"Columns ignored: {', '.join(table.ignored)}.")
    columns = [column for column in table.columns if column.input in noted.method.definitions]
    if all(_is_plain(column) for column in columns):
        yield Paragraph(" ".join(told), small=True)
        return
    mapped: list[Text] = [
        (
            noted.symbol(column.input),
            " from ",
            "" if column.factor == "1" else f"{column.factor.replace('-', '−')}\u00a0×\u00a0",
            f"“{column.heading}”",
            f" in {column.unit}" if column.unit and column.unit not in column.heading else "",
        )
        for column in columns
    ]
    yield Paragraph((" ".join(told), " Columns read: ", joined(mapped, "; "), "."), small=True)


def _is_plain(column: MappedColumn) -> bool:
    """Whether it is headed by the name of its input, and read as it stands."""
    plain = (column.input, f"{column.input} [{column.unit}]")
    return column.factor == "1" and column.heading == plain[bool(column.unit)]
