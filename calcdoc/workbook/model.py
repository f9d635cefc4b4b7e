"""One calculation, as all parts of the workbook see it: what stands where, and under what name."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

from calcdoc.digits.values import PrintedValues
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.formula.dimensions import Inference
from calcdoc.formula.kinds import Flag, Words
from calcdoc.method.dimensions import DimensionProof
from calcdoc.method.divisors import DivisorMap
from calcdoc.method.entries import Branch, Function, Input, Provision, Requirement, Root, Rule
from calcdoc.method.formulas import formulas, names_in
from calcdoc.method.graph import dependents, reachable
from calcdoc.note.plan.model import Plan
from calcdoc.units import Unit
from calcdoc.workbook.grid import Book, DefinedName, Identifiers, Worksheet
from calcdoc.workbook.rows import WIDTHS
from calcdoc.workbook.scratch import ScratchSheet
from calcdoc.workbook.terms import Term
from calcdoc.workbook.values import CaseValues

CellValue = float | str | None  # a number in its display unit, a word, or an empty cell

_TABLE_WIDTHS = (16,)


@dataclass(eq=False)
class CaseSheets:
    """The sheets of one load case, or of what no load changes.

    `steps` is the main one, and `scratch` stands beside it. The names that it defines are known on
    the sheets of `scope`. `written` holds the sums and integrals so far, with their caveats.
    """

    calculated: WorkbookCalculation
    case: int
    steps: Worksheet
    scratch: ScratchSheet
    values: CaseValues
    scope: Sequence[Worksheet]
    verdict: str = ""  # the address of its verdict, once that is written
    written: dict[object, tuple[Term, set[str]]] = field(default_factory=dict)

    def define(self, name: str, address: str) -> None:
        self.calculated.book.names.append(DefinedName(name, address, self.scope))

    def holding(self, name: str) -> CaseSheets:
        """The sheets on which a value stands: these, or the common ones if no load changes it."""
        return self if name in self.calculated.record.varying else self.calculated.common

    def entered(self, name: str) -> CellValue:
        """An input or an override, as its cell starts out."""
        calculated, entry = self.calculated, self.calculated.method.definitions[name]
        if (given := calculated.given.get(name)) is None:
            return None
        if isinstance(entry, Input) and entry.catalogue:
            return given.typed_in(self.case)
        if isinstance(calculated.method.kinds[name], Flag):
            value = given.value_in(self.case)
            if math.isnan(value):
                return None
            return "yes" if value else "no"
        return calculated.cell_value(name, given.value_in(self.case))

    def found_root(self, rule: Rule, branch: Branch) -> CellValue:
        """calcdoc's root of this branch, if it took the branch and found one."""
        taken = self.values.branch(rule) is branch
        return (
            self.calculated.cell_value(rule.name, self.values.single(rule.name)) if taken else None
        )


class WorkbookCalculation:
    """One calculation, as all parts of the workbook see it.

    `label` starts the titles of its sheets, if the workbook holds several calculations.
    """

    def __init__(
        self,
        book: Book,
        record: CalculationRecord,
        printed_values: PrintedValues,
        plan: Plan,
        label: str,
    ) -> None:
        self.book = book
        self.record = record
        self.printed_values = printed_values
        self.plan = plan
        self.calculation = record.calculation
        self.method = record.calculation.method
        self.given = self.calculation.inputs | self.calculation.overrides
        self.identifiers = Identifiers()
        self.stale_cells = cache(self._stale_cells)
        self.gauss_rows: dict[int, int] = {}  # where each rule starts on the sheet of tables
        for name in self.needed:
            if not isinstance(self.method.definitions[name], Function):  # which has no cell
                self.identifiers.of(name)

        def new_sheet(title: str, widths: Sequence[float] = WIDTHS) -> Worksheet:
            return book.add_sheet(f"{label} {title}", widths)

        first = len(book.sheets)
        cases = [plan.main, *plan.cases]
        if record.totals and len(record.reported) == self.calculation.case_count:
            cases += record.reported
        values = {case: CaseValues(record, case) for case in dict.fromkeys(cases)}
        names = self.calculation.loads.names
        self.inputs = new_sheet("Inputs")
        self.given_rows = new_sheet("Given loads")
        self.lists = new_sheet("Lists", _TABLE_WIDTHS)
        self.earlier: dict[str, WorkbookCalculation] = {}  # those that a link may read, by name
        steps = new_sheet("Calculation")
        case_sheets = {
            case: new_sheet(names[case] if len(names) > 1 else "Checks") for case in values
        }
        self.tables = new_sheet("Tables", _TABLE_WIDTHS)
        scratch = ScratchSheet(new_sheet("Working"), "what no load changes", self.calculation.place)
        self.cases = []
        for number, (case, own) in enumerate(case_sheets.items(), 1):
            aside = ScratchSheet(new_sheet(f"Working {number}"), own.title, self.calculation.place)
            self.cases.append(CaseSheets(self, case, own, aside, values[case], (own, aside.sheet)))
        scope = book.sheets[first:] if label else ()
        self.common = CaseSheets(self, plan.main, steps, scratch, values[plan.main], scope)

    @cached_property
    def inference(self) -> Inference:
        return DimensionProof(self.method.definitions, self.method.kinds).inference

    @cached_property
    def checks(self) -> list[str]:
        return [name for name in self.record.checks if name not in self.calculation.waivers]

    @cached_property
    def provisions(self) -> list[Provision]:
        return [] if self.calculation.only else list(self.method.provided.values())

    @cached_property
    def divisors(self) -> DivisorMap:
        checks = (self.method.checks[name] for name in self.checks)
        return DivisorMap(self.method, self.inference, checks, self.given)

    @cached_property
    def needed(self) -> list[str]:
        """All that any branch reads, and the catalogue names behind it. Inputs come first."""
        method, record = self.method, self.record
        requirements: list[Requirement | Provision] = [method.checks[name] for name in self.checks]
        requirements += [method.limits[name] for name in record.limits]
        requirements += [method.warnings[name] for name in record.warnings]
        requirements += self.provisions
        read = names_in(formula for entry in requirements for formula in formulas(entry))
        read += tuple(
            entry.index for entry in requirements if isinstance(entry, Requirement) and entry.index
        )
        read += tuple(self.calculation.links)
        # A result that is overridden is still wanted only where its `when` holds.
        results = (method.definitions[name] for name in record.results)
        read += names_in(rule.when for rule in results if isinstance(rule, Rule) and rule.when)
        found = self.upstream([*record.results, *read])
        # An input also needs those that its range names, and those that look it up in a catalogue.
        companions = {
            name: (*names_in([entry.range] if entry.range else []), *entry.given.values())
            for name, entry in method.inputs.items()
        }
        for name, entry in method.inputs.items():
            if name in self.given or entry.index:
                for filled in entry.fills:
                    companions[filled] += (name,)
        found = reachable(companions, found)
        return [n for n in dict.fromkeys([*method.inputs, *method.graph.order]) if n in found]

    def upstream(self, names: Iterable[str]) -> set[str]:
        return reachable(self.method.graph.reads, names, stop=self.given)

    def is_entered(self, name: str) -> bool:
        """Whether it has one cell that a checker may retype."""
        entry = self.method.inputs.get(name)
        return name in self.given or (entry is not None and not entry.index)

    def may_be_blank(self, name: str) -> bool:
        entry = self.method.inputs.get(name)
        return entry is not None and not entry.index and (entry.optional or name not in self.given)

    @cached_property
    def roots(self) -> dict[str, set[str]]:
        """Each root, and what is evaluated anew for each of its trial values."""
        graph = self.method.graph
        return {
            name: dependents({n: graph.reads[n] for n in graph.scopes[name]}, [name], self.given)
            for name in self.needed
            if name in graph.scopes and name not in self.given
        }

    def root_cells(self, name: str, role: str) -> list[tuple[Branch, str]]:
        """Each branch of a rule that is a root, and the name of its cell for `role`."""
        rule = self.method.definitions[name]
        assert isinstance(rule, Rule)
        solved = [branch for branch in rule.branches if isinstance(branch.body, Root)]
        cells = []
        for number, branch in enumerate(solved, 1):
            suffix = f"{role}{number}" if len(solved) > 1 else role
            cells.append((branch, self.identifiers.of(name, suffix)))
        return cells

    def _stale_cells(self, name: str, reader: str = "") -> list[str]:
        """The cells that tell the entry `reader` whether `name` rests on a stale root.

        Within a nest of roots nothing is held back, so that the residuals can be driven to zero.
        """
        nests = [scope for scope in self.roots.values() if reader in scope]
        behind = [
            scope
            for root, scope in self.roots.items()
            if name in scope and not any(root in nest for nest in nests)
        ]
        stale = [root for root in self.roots if any(root in scope for scope in behind)]
        return [cell for root in stale for _, cell in self.root_cells(root, "stale")]

    def cell_value(self, name: str, value: float) -> CellValue:
        """A number or a choice, as the cell of `name` holds it."""
        if isinstance(self.method.kinds[name], Words) and not math.isnan(value):
            return self.method.words[int(value)]
        return cell_number(value, self.printed_values.unit(name))


def cell_number(value: float, unit: Unit) -> float | None:
    """A value in a unit, without the last digits that converting to and fro may have added."""
    if not math.isfinite(number := unit.from_base(value)):
        return None
    short = f"{number:.13g}"
    return float(short) if unit.to_base(short) == value else number
