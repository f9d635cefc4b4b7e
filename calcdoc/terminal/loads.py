"""Supports and combinations, as `check` and `explain` print them."""

from __future__ import annotations

from collections.abc import Iterator

from calcdoc.digits.combinations import printed_sums
from calcdoc.digits.numbers import utilisation_text
from calcdoc.digits.printed import plain_value
from calcdoc.digits.values import PrintedValues
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.evaluate.supports import support_results
from calcdoc.project.account import rows_in_words
from calcdoc.project.model import Loads
from calcdoc.terminal.text import columns, one_line, status_word

_MOST_SUPPORTS = 200


def load_lines(record: CalculationRecord) -> Iterator[str]:
    """A line for each support, the factors of the governing combinations, and the count of rows."""
    loads, supports = record.calculation.loads, support_results(record)
    rows = [
        (
            own.name,
            status_word(own.verdict),
            "" if own.utilisation is None else utilisation_text(own.utilisation, own.status),
            loads.names[own.case],
            own.check or "",
        )
        for own in supports[:_MOST_SUPPORTS]
    ]
    if rows:
        yield from columns([("Support", "Verdict", "Utilisation", "Case", "Check"), *rows])
    if more := len(supports[_MOST_SUPPORTS:]):
        yield f"  ... and {more} more, none of them worse, which --json lists."
    if composition := loads.composition:
        cases = [result.case for result in record.checks.values() if result.case is not None]
        cases += [own.case for own in supports[:_MOST_SUPPORTS]]
        governing = {own.name for own in map(composition.combination, cases) if own}
        for combination in composition.combinations:
            if combination.name in governing:
                yield one_line(f"  {combination.name} = {combination.text}")
    if loads.table and (loads.table.rows_left_out or loads.composition or loads.supports):
        yield f"  {rows_in_words(loads)}"


def combined_lines(loads: Loads, printed: PrintedValues, case: int, name: str) -> Iterator[str]:
    """How a load follows from the given rows."""
    sums = printed_sums(loads, printed, case, name)
    if not (sums and loads.composition):
        return
    names, lines = loads.composition.row_names, loads.composition.row_lines
    if sums[0].component.resultant:
        squares = " + ".join(f"({own.component.label})^2" for own in sums)
        yield f"= {'-' if sums[0].component.factor < 0 else ''}sqrt({squares})"
    for own in sums:
        label = "" if own.component.label == name else f"{own.component.label} "
        yield f"{label}= {own.text} = {plain_value(own.total)}"
        where = "row" if loads.table else "line"
        yield "of " + ", ".join(f"{names[t.row]} ({where} {lines[t.row]})" for t in own.numbers)
