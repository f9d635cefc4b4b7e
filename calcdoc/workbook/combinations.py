"""Combined loads, kept live: the given rows and the factors stand once, on a sheet of their own."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from calcdoc.project.composition import CaseTerm, Composition
from calcdoc.workbook import rows, terms
from calcdoc.workbook.grid import Formula, Worksheet
from calcdoc.workbook.model import CaseSheets, WorkbookCalculation, cell_number
from calcdoc.workbook.rows import RowAddresses, SheetRow

_REMARK = "The rows and factors that the load cases here are made of. Retype the yellow cells."


@dataclass
class GivenRowCells:
    """The addresses of the cells for each row and component, and for each factor.

    `bad` and `changed` are the words for the state of a cell.
    """

    calculated: WorkbookCalculation
    bad: str
    changed: str
    values: dict[tuple[int, int], str] = field(default_factory=dict)
    factors: dict[tuple[str, int], str] = field(default_factory=dict)

    @property
    def _page(self) -> Worksheet:
        return self.calculated.given_rows

    def write(self) -> None:
        """Write the rows and factors that the workbook's load cases are made of."""
        composition = self.calculated.calculation.loads.composition
        if composition is None:
            return
        cases = [own.case for own in self.calculated.cases]
        used = sorted({term.row for case in cases for term in composition.terms(case)})
        if not used:
            return
        heads = ("Value", "In the note", "", "State", "", "Source")
        rows.start(self._page, "Given loads", _REMARK, heads)
        for row in used:
            rows.heading(self._page, composition.row_names[row])
            self._write_row(composition, row)
        combinations = {own.name: own for case in cases if (own := composition.combination(case))}
        for name, combination in combinations.items():
            rows.heading(self._page, f"Factors of {name}")
            for position, (case, factor) in enumerate(combination.factors.items()):
                cell = self._add_input(case, float(factor), "", combination.expression)
                self.factors[name, position] = cell

    def _write_row(self, composition: Composition, row: int) -> None:
        table = self.calculated.calculation.loads.table
        where = f"{table.file}, row" if table else "project file, line"
        for position, component in enumerate(composition.components):
            unit = self.calculated.printed_values.unit(component.input)
            title = component.label
            if title != component.input:
                title += f", for {component.input}"
            value = cell_number(float(component.values[row]), unit)
            source = f"{where} {composition.row_lines[row]}"
            self.values[row, position] = self._add_input(title, value, unit.text, source)

    def _add_input(self, title: str, value: float | None, unit: str, source: str) -> str:
        at = RowAddresses.of_next_row(self._page)
        state = f'IF(ISNUMBER({at.live}),IF({at.live}={at.noted},"","{self.changed}"),"{self.bad}")'
        row = SheetRow(
            title=title,
            live=value,
            style="input",
            unit=unit,
            noted=value,
            state=Formula(state),
            reference=source,
        )
        return rows.add(self._page, row)

    def formula(self, sheets: CaseSheets, name: str) -> Formula | None:
        """The formula of a load that is summed from several rows, or None for any other input.

        It is unknown while one of the cells is empty.
        """
        composition = self.calculated.calculation.loads.composition
        if not (composition and self.values and composition.terms(sheets.case)):
            return None
        sums, cells = [], []
        for position in composition.components_of(name):
            shares = list(self._shares(composition, sheets.case, position))
            sums.append("+".join("*".join(share) for share in shares))
            cells += [cell for share in shares for cell in share]
            component = composition.components[position]
        if not sums:
            return None
        text = sums[0]
        if component.resultant:
            text = f"{'-' if component.factor < 0 else ''}SQRT(SUMSQ({','.join(sums)}))"
        complete = f"COUNT({','.join(cells)})={len(cells)}"
        return Formula(f"IF({complete},{text},{terms.UNKNOWN.text})")

    def _shares(self, composition: Composition, case: int, position: int) -> Iterator[list[str]]:
        """For each term, the cells of its factor and of its value."""
        combination = composition.combination(case)
        own: list[CaseTerm] = [t for t in composition.terms(case) if position in t.components]
        for number, term in enumerate(own):
            factor = [self.factors[combination.name, number]] if combination else []
            yield [*factor, self.values[term.row, position]]
