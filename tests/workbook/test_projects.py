"""The example projects, recalculated by LibreOffice before and after an input is changed.

The expected values are calcdoc's own for the same inputs: LibreOffice is the independent party.
"""

import math
from functools import cache

import pytest
from msgspec.structs import replace
from support import PROJECTS, load_once
from workbooks import LIBREOFFICE, Sheets, recalculated

from calcdoc.digits.values import printed_values_of
from calcdoc.evaluate.run import evaluate, evaluate_calculation
from calcdoc.method.formulas import formulas, names_in, totals_in
from calcdoc.method.graph import dependents
from calcdoc.note.plan.chapters import plan
from calcdoc.project.loader import load_project
from calcdoc.units import Dimension
from calcdoc.workbook.compose import workbook
from calcdoc.workbook.grid import Book
from calcdoc.workbook.model import WorkbookCalculation

pytestmark = LIBREOFFICE
# The building repeats portal-base on forty sheets, which takes a minute. Combinations and supports
# are recalculated in the tests of the loads.
EXAMPLES = [folder for folder in PROJECTS if folder.name != "analysis-export"]
NAMES = [folder.name for folder in EXAMPLES]
# Lest a test compare nothing, it counts its values. These first calculations have fewer than 50.
FEW_STEPS = {"bolt-group": 12, "canopy": 1}


class Trial:
    """A project's first calculation with its most influential input 2 % larger."""

    def __init__(self, project, folder):
        record = evaluate(load_project(project, load_once))
        printed_values = printed_values_of(record)
        self.paths = [folder / f"{project.name}{end}.xlsx" for end in ("", "-changed", "-solved")]
        self.paths[0].write_bytes(workbook(record, printed_values))
        key, first = next(iter(record.calculations.items()))
        numbered = plan(first, printed_values[key], iter(range(10**6)))
        label = key if len(record.calculations) > 1 else ""
        self.before = WorkbookCalculation(Book(), first, printed_values[key], numbered, label)
        calculation, name = first.calculation, _influential(self.before)
        given = replace(calculation.inputs[name], values=calculation.inputs[name].values * 1.02)
        changed = replace(calculation, inputs=calculation.inputs | {name: given})
        self.record = evaluate_calculation(
            changed, also=[case_sheets.case for case_sheets in self.before.cases]
        )
        after = WorkbookCalculation(Book(), self.record, printed_values[key], numbered, label)
        sheet = after.cases[0].steps.title
        changes = {(after.identifiers.of(name), sheet): after.common.entered(name)}
        sheets = Sheets(self.paths[0], formulas=True)
        sheets.retype(changes, self.paths[1])
        if not after.roots:
            self.paths.pop()
            return
        for case_sheets in after.cases:
            for root in after.roots:
                for branch, cell in after.root_cells(root, "root"):
                    rule = after.method.definitions[root]
                    changes[cell, case_sheets.steps.title] = case_sheets.found_root(rule, branch)
        sheets.retype(changes, self.paths[2])

    def pairs(self, sheets):
        """Each value and status that calcdoc has for the changed input, and the live one."""
        calculated = self.before
        for case_sheets in calculated.cases:
            for name, step in self.record.traces[case_sheets.case].steps.items():
                if not calculated.is_entered(name) and not math.isnan(step.value):
                    live = sheets.value(calculated.identifiers.of(name), case_sheets.steps.title)
                    yield name, calculated.cell_value(name, step.value), live
            statuses = [
                row[3]
                for row in sheets.book[case_sheets.steps.title].values
                if str(row[1]).endswith(": status")
            ]
            for name, live in zip(calculated.checks, statuses, strict=True):
                yield name, self.record.checks[name].status_in(case_sheets.case), live


def _totals_as_values(calculated):
    """The rules that sum over more cases than the workbook holds. They lapse on any change."""
    if len(calculated.cases) == calculated.calculation.case_count:
        return set()
    return {name for name, entry in calculated.method.definitions.items() if totals_in([entry])}


def _lapsing(calculated):
    """Those totals, and the values and checks that read them."""
    values = dependents(calculated.method.graph.reads, _totals_as_values(calculated))
    checks = calculated.method.checks
    return values | {name for name in checks if values & {*names_in(formulas(checks[name]))}}


def _influential(calculated):
    inputs, reads = calculated.method.inputs, calculated.method.graph.reads
    looked_up = {name for entry in inputs.values() for name in entry.given.values()}
    candidates = [
        name
        for name, given in calculated.calculation.inputs.items()
        if name in calculated.needed and name not in looked_up | calculated.record.varying
        if isinstance(calculated.method.kinds[name], Dimension) and inputs[name].unit.text
        if given.values[0] and not inputs[name].catalogue
    ]
    return max(candidates, key=lambda name: len(dependents(reads, [name])))


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    folder = tmp_path_factory.mktemp("projects")
    trials = {project.name: Trial(project, folder) for project in EXAMPLES}
    paths = recalculated([path for trial in trials.values() for path in trial.paths], folder)
    return trials, cache(lambda name: Sheets(paths[name]))


def _same(expected, live):
    if isinstance(expected, str) or isinstance(live, str):
        return live == expected
    return live == pytest.approx(expected, rel=1e-7, abs=1e-9)


@pytest.mark.parametrize("name", NAMES)
def test_every_step_agrees_with_the_note(trials, name):
    states = trials[1](name).states()
    assert [s for s in states if s[0] not in ("agrees", "value", "written out", "not used")] == []
    calculated = trials[0][name].before
    as_values = len(calculated.roots) + len(_totals_as_values(calculated))
    assert sum(state == "value" for state, _ in states) <= as_values * len(calculated.cases)
    assert sum(state == "agrees" for state, _ in states) > FEW_STEPS.get(name, 50)


@pytest.mark.parametrize("name", NAMES)
def test_after_a_change_nothing_is_stale(trials, name):
    """A value is right, or unknown, or a trial value of a root that is to be solved again."""
    trial, sheets = trials[0][name], trials[1](f"{name}-changed")
    searched = set().union(*trial.before.roots.values())
    others = [pair for pair in trial.pairs(sheets) if not _same(*pair[1:])]
    assert [p for p in others if p[2] not in ("#N/A", "unknown") and p[0] not in searched] == []
    states = [state for state, _ in sheets.states()]
    assert states.count("changed") == 1
    assert "differs" in states
    assert ("solve again" in states) >= bool(others)


@pytest.mark.parametrize("name", NAMES)
def test_with_the_new_roots_typed_in_all_follows_the_change(trials, name):
    trial = trials[0][name]
    pairs = list(trial.pairs(trials[1](trial.paths[-1].stem)))
    lapsing = _lapsing(trial.before)
    others = [pair for pair in pairs if not _same(*pair[1:])]
    assert [p for p in others if p[0] not in lapsing or p[2] not in ("#N/A", "unknown")] == []
    assert len(pairs) > FEW_STEPS.get(name, 50)
