"""A step that is worked with its numbers."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from calcdoc.digits.printed import PrintedEquation, PrintedPart, PrintedRoot, PrintedStep
from calcdoc.document.blocks import Paragraph, Step, StepLine
from calcdoc.document.breaking import displayed, inline
from calcdoc.document.maths import atoms
from calcdoc.document.maths.boxes import EQUALS, QUAD, Box, row, words
from calcdoc.document.text import Quiet, Text, joined
from calcdoc.document.wording import OVERRIDDEN, sentence
from calcdoc.formula import tree
from calcdoc.method import entries
from calcdoc.method.formulas import names_in
from calcdoc.method.graph import reachable
from calcdoc.note import definitions
from calcdoc.note.backing import written_out
from calcdoc.note.framing import StepFrame, framed
from calcdoc.note.lines import LineWriter, side_by_side
from calcdoc.note.lists import indexed_values
from calcdoc.note.model import NoteCalculation
from calcdoc.note.plan.model import CopyTable, PlannedStep, WorkedStep
from calcdoc.note.reasons import StatedReasons, because


def worked_step(noted: NoteCalculation, item: WorkedStep, reasons: StatedReasons) -> Step:
    step = item.step
    name, case, entry = step.name, step.case, noted.method.definitions[step.name]
    frame = StepFrame(
        entries=[entry],
        number=step.number,
        case=case,
        chapter=step.chapter,
        title=entry.title or name,
        refs=entry.refs,
        remark=noted.other_case(case, step.chapter) if name in noted.record.varying else "",
        reads=[operand for operand, _ in noted.plan.operands[noted.plan.key(step)]],
    )
    if name in noted.calculation.overrides:
        bare = entries.Entry(name=name, title=entry.title, place=entry.place)
        return framed(noted, replace(frame, entries=[bare], refs=()), _overridden(noted, step))
    if isinstance(entry, entries.LookupTable):
        whole = _is_read_unseen(noted, name) or not entry.refs
        return framed(noted, frame, [*definitions.table_lines(noted, entry, whole)])
    if isinstance(entry, entries.Index):
        return framed(noted, frame, definitions.index_lines(noted, entry, case))
    if isinstance(entry, entries.Function):
        return framed(noted, frame, definitions.function_lines(noted, entry, case))
    assert isinstance(entry, entries.Rule)
    trace, lead = noted.record.traces[case].steps[name], atoms.symbol(entry.symbol)
    if entry.index:
        table = indexed_values(noted, [(column, "") for column in item.columns])
        return framed(noted, frame, definitions.indexed_lines(noted, entry, case), table)
    if trace.branch is None and trace.conditions:
        return framed(noted, frame, _without_value(noted, step, lead))
    ending, lines = reasons.of(step, entry.title)
    lines += _working(noted, step, lead)
    refs = (trace.branch and trace.branch.refs) or entry.refs
    title = (frame.title, ending) if ending else frame.title
    return framed(noted, replace(frame, title=title, refs=refs), lines)


def printed_equation(noted: NoteCalculation, case: int, line: PrintedEquation) -> PrintedEquation:
    """A long sum does not list terms that the table of its index has with the same digits."""

    def kept(part: PrintedPart) -> PrintedPart:
        match part.formula:
            case tree.Reduction(body=tree.Element(name)) if not written_out(part):
                if part.terms == noted.printed_values.step(case, name).elements:
                    return replace(part, terms=())
        return part

    return replace(line, asides=tuple(map(kept, line.asides))) if line.asides else line


def _is_read_unseen(noted: NoteCalculation, table: str) -> bool:
    """Whether a copy, a function or an indexed rule reads it, which show no neighbours."""
    plan, rules = noted.plan, noted.method.definitions
    tables = (item for one in plan.chapters for item in one.items if isinstance(item, CopyTable))
    copied = {plan.key(copy.step) for one in tables for copy in one.copies}
    return noted.detail == "full" or any(
        key in copied or rules[key[0]].index or isinstance(rules[key[0]], entries.Function)
        for key, operands in plan.operands.items()
        if (table, None) in operands
    )


def _overridden(noted: NoteCalculation, step: PlannedStep) -> list[StepLine]:
    given, entry = noted.calculation.overrides[step.name], noted.method.definitions[step.name]
    value = noted.writer(step.case).value(noted.printed_values.value(step.case, step.name))
    source = f" {sentence(given.source)}" if given.source else ""
    told = f" The project gives this value in place of the method's rule.{source}"
    line = displayed(atoms.symbol(entry.symbol), (EQUALS, value))
    return [*line, Paragraph((OVERRIDDEN, told), small=True)]


def _without_value(noted: NoteCalculation, step: PlannedStep, lead: Box) -> list[StepLine]:
    applies = noted.record.traces[step.case].steps[step.name].applies
    since, below = because(noted, noted.plan.reasons[noted.plan.key(step)], step.case)
    what = " is undefined, since " if applies else " does not apply, since "
    return [Paragraph((inline(lead), what, since, ".")), *below]


def _working(noted: NoteCalculation, step: PlannedStep, lead: Box) -> list[StepLine]:
    writer, working = noted.writer(step.case), noted.printed_values.step(step.case, step.name)
    if noted.record.traces[step.case].steps[step.name].branch:
        if working.solution and working.branch and isinstance(working.branch.body, entries.Root):
            found = working.solution
            left, right = (printed_equation(noted, step.case, s) for s in (found.left, found.right))
            solution = replace(found, left=left, right=right)
            return [*_root(writer, lead, working.branch.body, solution, working)]
        if working.equation and (lines := _through_call(noted, step, lead, working.equation)):
            return lines
        if working.equation:
            equation = _called_again(noted, step, working.equation)
            return writer.equation(lead, printed_equation(noted, step.case, equation))
    return [*displayed(lead, (EQUALS, writer.value(working.value)))]


def _through_call(
    noted: NoteCalculation, step: PlannedStep, lead: Box, call: PrintedEquation
) -> list[StepLine]:
    """A call of a function with cases is followed by the case that is taken, with its numbers."""
    writer, called = noted.writer(step.case), noted.printed_values.called(step.case, step.name)
    if writer.short or not called or called[0].substituted is None:
        return []
    taken, clauses = called
    line = printed_equation(noted, step.case, replace(taken, formula=call.formula))
    since, below = because(noted, clauses, step.case)
    reason = [Paragraph(("Since ", since, ":"), small=True), *below] if since else []
    return [*reason, *writer.equation(lead, line)]


def _called_again(
    noted: NoteCalculation, step: PlannedStep, line: PrintedEquation
) -> PrintedEquation:
    """A function that has been written out with numbers once then takes just its arguments.

    It is written out again where the governing check rests on it.
    """
    call = line.formula
    if not isinstance(call, tree.Call) or noted.detail == "full" or line.substituted is None:
        return line
    if not isinstance(noted.method.definitions.get(call.name), entries.Function):
        return line
    numbers: dict[tree.Expression, tree.Expression | None] = {
        tree.Symbol(name): noted.printed_values.value(step.case, name)
        for name in names_in(call.arguments)
    }
    is_first = noted.usage.is_new(f"{noted.key} calls {call.name}")
    if is_first or line.further != () or line.value is None or not all(numbers.values()):
        return line
    if _is_behind_governing(noted, step.name):
        return line
    filled = tree.replaced(call, {name: number for name, number in numbers.items() if number})
    return PrintedEquation(call, filled, line.value)


def _is_behind_governing(noted: NoteCalculation, name: str) -> bool:
    record = noted.record
    for check, case in record.worst_first.items():
        if not noted.method.checks[check].detailing:
            return name in reachable(
                noted.method.graph.reads, record.traces[case].checks[check].uses
            )
    return False


def _root(
    writer: LineWriter, lead: Box, root: entries.Root, solution: PrintedRoot, working: PrintedStep
) -> Iterator[StepLine]:
    left, right = writer.layout.box(root.left), writer.layout.box(root.right)
    task = displayed(row(words("Solve for "), lead, words(":"), QUAD, left), (EQUALS, right))
    low = writer.equation(None, solution.low, "between ")
    yield from side_by_side(task, side_by_side(low, writer.equation(None, solution.high, "and ")))
    how: list[Text] = []
    if root.scan:
        how.append(f"The first root is taken, in a scan of {root.scan} steps.")
    if root.inside:
        outer = joined([inline(writer.layout.name(name)) for name in root.inside])
        how.append(("Solved anew for each trial value of ", outer, "."))
    if how:
        yield Paragraph(Quiet(joined(how, " ")), small=True)
    if working.value is None:
        yield Paragraph(("No root was found, so ", inline(lead), " is undefined."))
        return
    found = displayed(row(words("Root: "), lead), (EQUALS, writer.value(working.value)))
    residual = displayed(words("Residual"), (EQUALS, writer.value(solution.residual)))
    sides = [
        [] if isinstance(side.formula, tree.Number) else writer.equation(None, side, label)
        for label, side in (("Left side: ", solution.left), ("Right side: ", solution.right))
    ]
    yield from side_by_side(side_by_side(found, residual), side_by_side(*sides))
