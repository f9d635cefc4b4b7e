"""The table of checks, as `check` and `build` print it."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.digits.numbers import utilisation_text
from calcdoc.digits.printed import plain_value
from calcdoc.digits.values import PrintedValues
from calcdoc.evaluate.record import CalculationRecord, Cases, Record
from calcdoc.project.model import Style
from calcdoc.terminal.loads import load_lines
from calcdoc.terminal.text import columns, one_line, status_word

_MOST_NAMED = 5


def summary(record: Record) -> str:
    style = record.project.style
    lines = [line for found in record.calculations.values() for line in _calculation(found, style)]
    return "\n".join([*lines, f"Verdict: {record.verdict.upper()}"])


def provisions(record: CalculationRecord, printed: PrintedValues) -> dict[str, str]:
    """Each provision that applies, as a sentence with its values."""
    found = {}
    for name, demand in record.provided.items():
        values = (
            f"{n} = {plain_value(printed.value(case, n))}" for n, case in demand.largest.items()
        )
        title = record.calculation.method.provided[name].title.replace("`", "")
        found[name] = f"{title} ({', '.join(values)})" if demand.largest else title
    return found


def _calculation(record: CalculationRecord, style: Style) -> Iterator[str]:
    calculation, method = record.calculation, record.calculation.method
    names, count = calculation.loads.names, calculation.case_count

    def named(cases: Cases) -> str:
        listed = ", ".join(names[case] for case in cases[:_MOST_NAMED])
        more = ", ..." if len(cases) > _MOST_NAMED else ""
        return f"{len(cases)} of {count} cases ({listed}{more})"

    yield one_line(
        f"{calculation.name}: {calculation.title}, {count} load case{'s' if count > 1 else ''}"
    )
    rows = [("Check", "Status", "Utilisation", "Case", "Title")]
    for name, result in record.checks.items():
        utilisation = result.utilisation
        where = [] if result.case is None else [names[result.case]]
        if (row := result.row_in(result.case)) is not None:
            where.append(calculation.row_label(method.checks[name].index, row))
        rows.append(
            (
                name,
                "waived" if name in calculation.waivers else status_word(result.status),
                "" if utilisation is None else utilisation_text(utilisation, result.status),
                ", ".join(where),
                method.checks[name].title,
            )
        )
    yield from columns(rows) if record.checks else ["  Nothing is checked."]
    yield from load_lines(record)
    remarks = [f"Not covered in {named(gap.cases)}: {gap.reason}" for gap in record.gaps]
    remarks += [
        f"Not covered: no load case reaches the check {name}. Add one, or waive the check."
        for name in record.unreached
    ]
    remarks += [
        f"Warning. {one.text}"
        if one.cases is None
        else f"Warning in {named(one.cases)}. {one.text}"
        for one in record.warning_texts()
    ]
    remarks += [
        f"Provided that: {text}"
        for text in provisions(record, PrintedValues(record, style)).values()
    ]
    for name, given in calculation.overrides.items():
        kept = ", ".join(record.not_overridden(name))
        remarks.append(
            f"Overridden: {name} = {given.typed_in(0)}" + (f", but not {kept}" if kept else "")
        )
    remarks += [f"Waived: {name}: {reason}" for name, reason in calculation.waivers.items()]
    yield from (f"  {one_line(remark)}".rstrip() for remark in remarks)
