"""The first sheet: what the workbook is, how to read it, and each verdict and check."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from calcdoc.evaluate.record import Record
from calcdoc.evaluate.supports import support_results
from calcdoc.terminal.summary import provisions
from calcdoc.units import ONE
from calcdoc.version import VERSION
from calcdoc.workbook import rows
from calcdoc.workbook.checks import VerdictAddresses
from calcdoc.workbook.grid import Cell, Formula, Worksheet
from calcdoc.workbook.inputs import CHANGED
from calcdoc.workbook.model import CaseSheets, WorkbookCalculation, cell_number
from calcdoc.workbook.roots import STALE
from calcdoc.workbook.terms import Term

WIDTHS = (11, 46, 28, 12, 15, 12, 15)

_KEY = (
    ("Yellow", "input", "An input. Retype it to see what follows."),
    ("Blue", "value", "A value from calcdoc that a spreadsheet cannot compute, such as a root."),
    ("Black", "live", "A live formula. If these cells are empty, let the program recalculate."),
    ("Grey", "noted", "calcdoc's value, as in the note. It does not follow the inputs."),
    ("#N/A", "noted", "The workbook cannot tell: a root is stale, or an input is not given."),
    ("#NUM!", "noted", "Like any other error: the method gives no value here."),
)


def write_head(sheet: Worksheet, record: Record) -> None:
    block, revision = record.project.block, record.project.block.revisions[-1]
    sheet.append(Cell(block.title, "title"))
    facts = {
        "Project": block.project,
        "Document": block.document,
        "Revision": ", ".join(filter(None, (revision.revision, revision.date))),
        "Made by": f"calcdoc {VERSION}, fingerprint {record.fingerprint}",
        "The note": f"Its verdict over all load cases: {record.verdict}",
    }
    for label, text in facts.items():
        if text:
            sheet.append(Cell(label, "remark"), Cell(text, "line"))


def write_calculation(
    sheet: Worksheet, calculated: WorkbookCalculation, judged: Mapping[CaseSheets, VerdictAddresses]
) -> None:
    sheet.append()
    sheet.append(Cell(calculated.calculation.title or calculated.method.title, "subtitle"))
    for remark in _remarks(calculated):
        sheet.append(Cell(remark, "remark"))
    _write_checks(sheet, calculated, judged)
    sheet.append()
    _write_supports(sheet, calculated)
    _write_tallies(sheet, calculated)
    if calculated.method.sources:
        sheet.append()
    for key, source in calculated.method.sources.items():
        sheet.append(Cell(key, "remark"), Cell(source.title, "remark"))


def _remarks(calculated: WorkbookCalculation) -> Iterator[str]:
    record, held, count = (
        calculated.record,
        len(calculated.cases),
        calculated.calculation.case_count,
    )
    if held < count:
        yield f"{held} of {count} load cases are here. With other inputs, another case may govern."
    for name in record.unreached:
        yield f"No load case reaches the essential check: {calculated.method.checks[name].title}."
    for warning in record.warning_texts():
        yield f"Warning. {warning.text}"
    yield from (gap.reason for gap in record.gaps if gap.kind in ("envelope", "unreached"))
    for text in provisions(record, calculated.printed_values).values():
        yield f"Provided that: {text}"


def _write_checks(
    sheet: Worksheet, calculated: WorkbookCalculation, judged: Mapping[CaseSheets, VerdictAddresses]
) -> None:
    """Write each check in its governing case, the waivers, and the verdict of each case."""
    calculation, record = calculated.calculation, calculated.record
    heads = ("Util., live", "Status, live", "Util., note", "Status, note")
    sheet.append(*(Cell(h, "head") for h in ("Step", "Check", "Load case")), *_heads(heads))
    for name in calculated.checks:
        case = record.checks[name].case
        _write_check(
            sheet, next((s for s in judged if s.case == case), calculated.cases[0]), name, judged
        )
    for name in calculation.waivers:
        title, waived = Cell(calculated.method.checks[name].title), Cell("waived", "status")
        sheet.append(Cell(), title, Cell(), Cell(), waived, Cell(), Cell("waived", "noted"))
    for sheets, found in judged.items():
        noted = Cell(record.verdict_in(sheets.case), "noted")
        live = Cell(Formula(found.verdict), "status")
        names = Cell("Verdict of the load case"), Cell(calculation.loads.names[sheets.case])
        sheet.append(Cell(), *names, Cell(), live, Cell(), noted)


def _write_tallies(sheet: Worksheet, calculated: WorkbookCalculation) -> None:
    """Write live counts of the rows in each state, over all sheets of the calculation."""
    counted = [calculated.inputs, calculated.given_rows, calculated.common.steps]
    counted += [sheets.steps for sheets in calculated.cases]
    states = [own.address(0, rows.STATE, own.rows) for own in counted if own.rows]
    tallies = {
        "Values that agree with the note": [rows.AGREES],
        "Values that differ from it, or have lapsed": [rows.DIFFERS, rows.NO_VALUE],
        "Inputs and roots that were retyped": [CHANGED],
        "Roots to be solved again": [STALE],
    }
    for label, words in tallies.items():
        counts = [f'COUNTIF({range_},"{text}")' for range_ in states for text in words]
        total = calculated.common.scratch.gathered("SUM", [*map(Term, counts)], label, "number")
        sheet.append(Cell(None, "line"), Cell(label), Cell(), Cell(Formula(total.text), "live"))


def _write_supports(sheet: Worksheet, calculated: WorkbookCalculation) -> None:
    """Write the note's verdict of each support. It is not live, as not all cases are here."""
    supports = support_results(calculated.record)
    if not supports:
        return
    heads = _heads(("", "", "Util., note", "Verdict, note"))
    sheet.append(*(Cell(text, "head") for text in ("Support", "Check", "Load case")), *heads)
    for support in supports:
        title = calculated.method.checks[support.check].title if support.check else ""
        names = (support.name, title, calculated.calculation.loads.names[support.case], None, None)
        noted = Cell(support.utilisation, "noted", "0.0000"), Cell(support.verdict, "noted")
        sheet.append(*map(Cell, names), *noted)
    sheet.append()


def write_key(sheet: Worksheet) -> None:
    sheet.append()
    sheet.append(Cell("How to read this workbook", "subtitle"))
    for sample, style, meaning in _KEY:
        sheet.append(Cell(sample, style), Cell(meaning, "line"))


def _heads(texts: tuple[str, ...]) -> list[Cell]:
    return [Cell(text, "head right") for text in texts]


def _write_check(
    sheet: Worksheet, sheets: CaseSheets, name: str, judged: Mapping[CaseSheets, VerdictAddresses]
) -> None:
    calculated, result = sheets.calculated, sheets.calculated.record.checks[name]
    utilisation, status = judged[sheets].checks[name]
    noted = cell_number(float(result.utilisations[sheets.case]), ONE)
    sheet.append(
        Cell(calculated.plan.checks.get(name), "step"),
        Cell(calculated.method.checks[name].title),
        Cell(calculated.calculation.loads.names[sheets.case]),
        Cell(Formula(utilisation) if utilisation else None, "live", "0.0000"),
        Cell(Formula(status), "status"),
        Cell(noted, "noted", "0.0000"),
        Cell(result.status_in(sheets.case), "noted"),
    )
