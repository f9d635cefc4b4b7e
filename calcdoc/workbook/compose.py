"""A record as a workbook."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count

from calcdoc.digits.values import PrintedValues
from calcdoc.evaluate.record import Record
from calcdoc.note.plan.chapters import plan
from calcdoc.workbook import checks, inputs, lists, rows, steps, summary
from calcdoc.workbook.combinations import GivenRowCells
from calcdoc.workbook.grid import Book, Worksheet
from calcdoc.workbook.model import WorkbookCalculation
from calcdoc.workbook.xlsx import written

_LONGEST_LABEL = 12


def workbook(record: Record, printed_values: Mapping[str, PrintedValues]) -> bytes:
    """The content of note.xlsx."""
    book, numbers = Book(), count(1)
    summary_sheet = book.add_sheet("Summary", summary.WIDTHS)
    summary.write_head(summary_sheet, record)
    done: dict[str, WorkbookCalculation] = {}
    for name, found in record.calculations.items():
        label = name[:_LONGEST_LABEL] if len(record.calculations) > 1 else ""
        values = printed_values[name]
        calculated = WorkbookCalculation(book, found, values, plan(found, values, numbers), label)
        calculated.earlier = dict(done)
        _write_calculation(calculated, summary_sheet)
        done[name] = calculated
    summary.write_key(summary_sheet)
    return written(book, record.project)


def _write_calculation(calculated: WorkbookCalculation, summary_sheet: Worksheet) -> None:
    combined = GivenRowCells(calculated, inputs.BAD_INPUT, inputs.CHANGED)
    combined.write()
    inputs.write_common(calculated.common, combined)
    lists.write_lists(calculated.common)
    input_states = calculated.inputs.address(0, rows.STATE, calculated.inputs.rows)

    remark = "The steps that no load case changes. A row without a number is not in the note."
    rows.start(calculated.common.steps, calculated.method.title, remark)
    steps.write(calculated.common)

    judged = {}
    for sheets in calculated.cases:
        case = calculated.calculation.loads.names[sheets.case]
        rows.start(
            sheets.steps, f"Load case: {case}", "Names on this sheet are those of this case."
        )
        load_states = inputs.write_loads(sheets, combined)
        steps.write(sheets)
        judged[sheets] = checks.write(sheets, (input_states, load_states))
        sheets.verdict = judged[sheets].verdict
    summary.write_calculation(summary_sheet, calculated, judged)
