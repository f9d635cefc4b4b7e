"""A method's tables on a sheet of their own, and look-ups in them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

from calcdoc.formula.tree import SUM
from calcdoc.method.citations import references_text
from calcdoc.method.entries import Axis, LookupTable
from calcdoc.workbook import terms
from calcdoc.workbook.formulas import FormulaWriter
from calcdoc.workbook.grid import Cell, Content
from calcdoc.workbook.model import WorkbookCalculation, cell_number
from calcdoc.workbook.terms import Term

_AXES = ("rows", "columns")
_BETWEEN = {
    "linear": "Linear between the entries.",
    "lower": "The entry at or below the argument.",
    "upper": "The entry at or above the argument.",
    "exact": "Only at the entries.",
}


def start_table(calculated: WorkbookCalculation, title: str, remark: str) -> None:
    sheet = calculated.tables
    if not sheet.rows:
        sheet.append(Cell("Tables", "title"))
    sheet.append()
    sheet.append(Cell(title, "subtitle"))
    sheet.append(Cell(remark, "remark"))


def write_table(calculated: WorkbookCalculation, table: LookupTable) -> None:
    sheet, (down, *across) = calculated.tables, table.axes
    edges = [f"{axis.symbol}: {axis.below} below, {axis.above} above." for axis in table.axes]
    remark = " ".join([_BETWEEN[table.interpolation], *edges, references_text(table.refs)])
    start_table(calculated, f"{_headed(table.name, table.unit.text)}: {table.title}", remark)
    corner = " \\ ".join(_headed(axis.symbol, axis.unit.text) for axis in table.axes)
    points: list[Content] = [_point(axis, k) for axis in across for k in range(len(axis.points))]
    heads = points or [table.name]
    top = sheet.append(*(Cell(head, "head right") for head in (corner, *heads))) + 1
    for row in range(len(down.points)):
        values = table.values[row * len(heads) : (row + 1) * len(heads)]
        cells = (Cell(cell_number(value, table.unit), "live") for value in values)
        sheet.append(Cell(_point(down, row), "axis"), *cells)
    define, name_of = calculated.common.define, calculated.identifiers.of
    define(name_of(table.name, "rows"), sheet.address(top, 0, rows=len(down.points)))
    if across:
        define(name_of(table.name, "columns"), sheet.address(top - 1, 1, columns=len(heads)))
    define(name_of(table.name), sheet.address(top, 1, len(down.points), len(heads)))


def _point(axis: Axis, position: int) -> Content:
    return axis.texts[position] if axis.is_choice else cell_number(axis.points[position], axis.unit)


def look_up(writer: FormulaWriter, table: LookupTable, arguments: Sequence[Term]) -> Term:
    """The formula of a look-up: the sum of the neighbouring entries, each times its weight."""
    places = [
        _place(writer, table, role, axis, argument)
        for role, axis, argument in zip(_AXES, table.axes, arguments, strict=False)
    ]
    sides = [((at, f"(1-{weight})"), (f"{at}+1", weight)) for at, weight in places]
    name, shares = writer.sheets.calculated.identifiers.of(table.name), []
    for corner in product(*sides):
        positions, weights = zip(*corner, strict=True)
        shares.append("*".join([f"INDEX({name},{','.join(positions)})", *weights]))
    return terms.with_unit(Term("+".join(shares), SUM), table.unit)


def _place(
    writer: FormulaWriter, table: LookupTable, role: str, axis: Axis, at: Term
) -> tuple[str, str]:
    """The cells of the position at or below the argument, and of the weight of the next one."""

    def cell(formula: str, meaning: str) -> str:
        label = f"{writer.label}: {meaning} {axis.symbol} in {table.name}"
        return writer.sheets.scratch.cell(Term(formula), label).text

    points = writer.sheets.calculated.identifiers.of(table.name, role)
    if axis.is_choice:  # MATCH would ignore case
        numbers = (
            f"EXACT({at.text},INDEX({points},{k}))*{k}" for k in range(1, len(axis.points) + 1)
        )
        total = writer.sheets.scratch.gathered("SUM", [*map(Term, numbers)], writer.label, "number")
        found = cell(total.text, "position of")
        last = len(axis.points)
        lower = cell(f"IF({found}=0,{terms.UNDEFINED.text},MIN({found},{last - 1}))", "entry at")
        return lower, f"({found}={last})"
    x = cell(terms.in_unit(at, axis.unit).text, "argument")
    position = f"IF({x}<INDEX({points},1),1,MIN(MATCH({x},{points},1),{len(axis.points) - 1}))"
    lower = cell(position, "entry below")
    start, end = f"INDEX({points},{lower})", f"INDEX({points},{lower}+1)"
    share = cell(f"ROUND(({x}-{start})/({end}-{start}),12)", "share of the step to")
    within = {
        "linear": share,
        "lower": f"INT({share})",
        "upper": f"-INT(-{share})",
        "exact": f"IF({share}=INT({share}),{share},{terms.UNDEFINED.text})",
    }[table.interpolation]
    below, above = (
        {"refuse": terms.UNDEFINED.text, "hold": held, "extend": within}[edge]
        for edge, held in ((axis.below, "0"), (axis.above, "1"))
    )
    return lower, cell(f"IF({share}<0,{below},IF({share}>1,{above},{within}))", "weight beyond")


def _headed(symbol: str, unit: str) -> str:
    return f"{symbol} [{unit}]" if unit else symbol
