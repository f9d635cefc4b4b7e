"""Over every example: each operand is printed before its use, and each copy follows its formula."""

from functools import cache

import numpy as np
import pytest
from msgspec.structs import replace
from notes import EXAMPLES, everything, example_note, example_values, plain, steps_of

from calcdoc.digits.substitution import NEAR
from calcdoc.document.blocks import Heading, MathLine, Step, TableRow, WideRow
from calcdoc.document.maths import atoms
from calcdoc.document.maths.boxes import Linked
from calcdoc.document.text import Link, PageOf
from calcdoc.evaluate.frames import Frame
from calcdoc.formula import tree
from calcdoc.formula.operations import strictly
from calcdoc.method.entries import Function, Index, Input, LookupTable, Root
from calcdoc.method.formulas import formulas, names_in, rewritten
from calcdoc.note.compose import noted_calculations
from calcdoc.note.plan.model import CopyTable, PlannedCheck, WorkedStep

examples = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.parent.name)


@cache
def items_of(path):
    calculations = noted_calculations(*example_values(path))
    return [
        (n, item) for n in calculations for chapter in n.plan.chapters for item in chapter.items
    ]


@examples
def test_every_link_has_one_target_and_every_symbol_links_backwards(path):
    note = example_note(path)
    places = everything(note.blocks, (Step, Heading, TableRow, WideRow))
    anchors = [place.anchor for place in places if place.anchor]
    order = {anchor: position for position, anchor in enumerate(anchors)}
    assert len(order) == len(anchors)
    assert {link.target for link in everything(note.blocks, (Link, PageOf, Linked))} <= order.keys()
    numbers = [int(anchor[5:]) for anchor in anchors if anchor.startswith("step-")]
    assert numbers == list(range(1, len(numbers) + 1))
    for step in steps_of(note):
        lines = [line for line in step.lines if isinstance(line, MathLine)]
        used = {symbol.target for symbol in everything([step.title, *lines], Linked)}
        # Only the equation of a root may read what follows it.
        assert "Solve for" in plain(step) or all(order[t] <= order[step.anchor] for t in used), step


def reads(noted, step):
    """The names in the formula that gives a value, by the rule itself; and if it is a root."""
    entry, trace = (
        noted.method.definitions[step.name],
        noted.record.traces[step.case].steps[step.name],
    )
    if trace.branch is None:
        is_bare = not getattr(entry, "working", True) or step.name in noted.calculation.overrides
        return () if is_bare or trace.conditions else names_in(formulas(entry)), False
    body = trace.branch.body
    if isinstance(body, Root):
        return names_in([body.left, body.right, body.low, body.high]), True
    return names_in([body]), False


@examples
def test_each_operand_is_an_input_or_is_printed_earlier(path):
    count = 0
    for noted, item in items_of(path):
        if isinstance(item, WorkedStep | CopyTable):
            steps = [item.step] if isinstance(item, WorkedStep) else [c.step for c in item.copies]
            lines = [(step.number, step.case, *reads(noted, step)) for step in steps]
        elif isinstance(item, PlannedCheck):
            require = noted.record.traces[item.case].checks[item.name].require.formula
            is_plain = require.precedence() == tree.COMPARISON
            lines = [(item.number, item.case, names_in([require]) if is_plain else (), False)]
            if item.folded:
                lines.append(
                    (item.number, item.case, *reads(noted, noted.shown(item.folded, item.case)))
                )
        else:
            continue
        for number, case, names, is_root in lines:
            for name in names:
                entry, count = noted.method.definitions[name], count + 1
                if isinstance(entry, Input):
                    is_given = name in noted.calculation.inputs or name in noted.calculation.columns
                    assert name in noted.inputs | noted.list_anchors or not is_given, name
                    assert name not in noted.record.varying or case in noted.plan.cases, name
                elif not (isinstance(entry, Index) and entry.is_listed):
                    assert is_root or noted.shown(name, case).number <= number, (number, name)
                    assert noted.shown(name, case), (number, name)
    assert count > 30


def replaced(node, changes):
    """What a reader does with the words below a table: read this for that."""
    if node in changes:
        return changes[node]
    node = tree.rebuilt(node, lambda child: replaced(child, changes))
    for field in ("name", "index"):
        if (
            not isinstance(node, tree.Leaf)
            and (old := tree.Symbol(getattr(node, field, ""))) in changes
        ):
            node = replace(node, **{field: changes[old].name})
    return node


def number_of(noted, value):
    if isinstance(value, tree.Word):
        return noted.method.word_codes.get(value.text, 0.0)
    if isinstance(value, tree.Constant):
        return float(value.name == "true")
    return np.nan if value is None else value.value


def as_printed(noted, copy):
    """A frame that holds nothing but the printed digits of all that the note shows in this case."""
    case, values, given = copy.step.case, noted.printed_values, dict(noted.calculation.list_values)
    for name in (*noted.calculation.inputs, *(name for name, _ in noted.plan.steps)):
        entry = noted.method.definitions[name]
        if isinstance(entry, Function | LookupTable | Index):
            continue
        if isinstance(entry, Input):
            given[name] = np.array([noted.calculation.inputs[name].value_in(case)])
        elif noted.shown(name, case) and entry.index:
            elements = values.step(case, name).elements
            given[name] = np.array([[number_of(noted, value)] for _, value in elements])
        elif noted.shown(name, case):
            given[name] = np.array([number_of(noted, values.value(case, name))])
    equation = values.step(case, copy.step.name).equation
    given |= {name: np.array([n.value]) for name, n in (equation.further if equation else ())}
    return Frame.of(noted.method, given, 1)


def followed(noted, copy):
    """What the worked step's formula gives for a copy, and what the table prints."""
    frame, leader = as_printed(noted, copy), noted.method.definitions[copy.leader.name]
    printed = frame.evaluate(tree.Symbol(copy.step.name)) if not leader.index else None
    if leader.index:
        rule = rewritten(leader, lambda formula: replaced(formula, copy.replacements))
        index, compiled = (
            noted.method.definitions[copy.step.name].index,
            frame.program.compiler.branches(rule),
        )
        frame.demand([*compiled.needs, index, copy.step.name])
        found = compiled.run(frame.scope(compiled.needs, None).over(index))
        return np.broadcast_arrays(found, frame.values[copy.step.name])
    body = noted.record.traces[copy.leader.case].steps[leader.name].branch.body
    if isinstance(body, Root):
        return [
            frame.evaluate(replaced(side, copy.replacements)) for side in (body.left, body.right)
        ]
    return frame.evaluate(replaced(body, copy.replacements)), printed


@examples
def test_each_number_in_a_table_of_copies_follows_from_the_formula_that_it_points_to(path):
    blocks = {step.number: step for step in steps_of(example_note(path))}
    for noted, table in items_of(path):
        for copy in table.copies if isinstance(table, CopyTable) else ():
            rule, block = noted.method.definitions[copy.step.name], blocks[str(table.number)]
            if isinstance(rule, Function):
                continue
            assert f"step-{copy.leader.number}" in {link.target for link in everything(block, Link)}
            assert copy.leader.number < table.number
            value = noted.printed_values.value(copy.step.case, rule.name)
            if isinstance(value, tree.Number):
                assert plain(atoms.digits(value.text.partition("e")[0])) in plain(block)
            with strictly():
                found, printed = followed(noted, copy)
            slack = 2 * NEAR * np.abs(printed).max() + 1e-9
            assert np.abs(found - printed).max() <= slack, (table.number, rule.name, found, printed)


def test_the_examples_have_copies_of_every_kind():
    copies = [
        (noted.method.definitions[copy.step.name], copy)
        for path in EXAMPLES
        for noted, table in items_of(path)
        if isinstance(table, CopyTable)
        for copy in table.copies
    ]
    assert sum(copy.step.name == copy.leader.name for _, copy in copies) > 100
    assert sum(bool(rule.variant_of) for rule, _ in copies) > 50
    assert sum(bool(rule.original and not rule.variant_of) for rule, _ in copies) > 100
    assert any(rule.index for rule, _ in copies)
