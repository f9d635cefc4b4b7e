"""A calculation's inputs and overrides, from all their sources, and within their ranges."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

import numpy as np

from calcdoc.errors import CalcdocError, Place, Problems, quoted, suggestion
from calcdoc.formula import tree
from calcdoc.formula.calculator import calculate_all
from calcdoc.formula.conditions import utilisation_in
from calcdoc.formula.operations import Array
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Input, Root, Rule
from calcdoc.method.formulas import names_in
from calcdoc.method.model import Method
from calcdoc.method.names import is_single
from calcdoc.project.links import is_link
from calcdoc.project.lists import list_keys
from calcdoc.project.model import Given, Loads, Origin
from calcdoc.project.values import read_given, require_input, value_and_source
from calcdoc.reading import Node

_MOST_ROWS_NAMED = 20


def defaults(method: Method, problems: Problems, index: str = "") -> dict[str, Given]:
    """The defaults of the single inputs, or else of those with `index`."""
    found = {}
    for name, entry in method.inputs.items():
        if entry.default is not None and entry.index == index:
            with problems.catching(entry.place, f"the default of {name}"):
                found[name] = read_given(method, name, entry.default, "default", entry.place)
    return found


def read_inputs(node: Node | None, method: Method, problems: Problems) -> dict[str, Given]:
    """The single values. Lists and links have readers of their own."""
    found, lists = {}, list_keys(method)
    for name, value, place in _items(node, problems):
        if name in lists or (name in method.inputs and is_link(value)):
            continue
        with problems.catching(place):
            if value.is_empty and name[:1].isdigit():
                raise CalcdocError(
                    f"{quoted(name)} stands alone",
                    "Inside { }, put a value with a decimal comma in quotes.",
                )
            require_input(method, name)
            with problems.catching(place, name):
                found[name] = _given(method, name, value, "typed", problems)
    return found


def read_overrides(node: Node | None, method: Method, problems: Problems) -> dict[str, Given]:
    found = {}
    for name, value, place in _items(node, problems):
        with problems.catching(place):
            _require_replaceable(method, name)
            with problems.catching(place, name):
                found[name] = _given(method, name, value, "override", problems)
    return found


def _items(node: Node | None, problems: Problems) -> list[tuple[str, Node, Place]]:
    with problems.catching():
        return node.as_mapping().items() if node else []
    return []


def _given(method: Method, name: str, node: Node, origin: Origin, problems: Problems) -> Given:
    text, source = value_and_source(name, node, problems)
    return read_given(method, name, text, origin, node.place, source)


def _require_replaceable(method: Method, name: str) -> None:
    if name in method.inputs:
        raise CalcdocError(f"'{name}' is an input, not a rule", "Give it under 'inputs'.")
    rules = [n for n, d in method.definitions.items() if isinstance(d, Rule) and is_single(d)]
    if name not in rules:
        cause = f"{quoted(name)} is no rule with a single value"
        raise CalcdocError(cause, suggestion(name, rules, "Name a rule of the method."))
    for check in method.checks.values():
        if name in _verdicts_in(method, check.require):
            raise CalcdocError(
                f"'{name}' decides the check '{check.name}' by itself, and cannot be overridden",
                "Override a demand or a resistance, or leave the check out with 'waive'.",
            )


def _verdicts_in(method: Method, condition: tree.Expression) -> Iterator[str]:
    """The utilisations and yes/no values that a check reads its status from."""
    pending, seen = [condition], set()
    while pending:
        match node := pending.pop():
            case tree.Symbol(name) if name not in seen:
                seen.add(name)
                yield name
                rule = method.definitions[name]
                if isinstance(rule, Rule):
                    bodies = (branch.body for branch in rule.branches)
                    pending += [body for body in bodies if not isinstance(body, Root)]
            case tree.Call("max" | "abs") | tree.Unary("not") | tree.Chain(_, ("and" | "or", *_)):
                pending += node.children()
            case tree.Chain() if utilisation := utilisation_in(_with_unity(method, node)):
                pending.append(utilisation)


def _with_unity(method: Method, node: tree.Expression) -> tree.Expression:
    """`node` with 1 for each allowed utilisation in it: an input that defaults to 1."""

    def operand(part: tree.Expression) -> tree.Expression:
        entry = method.inputs.get(part.name) if isinstance(part, tree.Symbol) else None
        unity = entry and re.fullmatch(r"1(\.0*)?|100 ?%", entry.default or "")
        return tree.Number.of("1") if unity else part

    return tree.rebuilt(node, operand)


def check_ranges(
    method: Method, inputs: dict[str, Given], loads: Loads, problems: Problems
) -> None:
    values = {name: given.values for name, given in inputs.items()}
    for name, given in inputs.items():
        entry = method.inputs[name]
        if entry.whole:
            complaint = "is not a whole number", "Give a whole number."
            _refuse(entry, given.values % 1 > 0, complaint, inputs, loads, problems)
        if entry.range and values.keys() >= set(names_in([entry.range])):
            outside = outside_range(method, entry.range, values)
            complaint = "is out of range", f"The method needs {to_text(entry.range)}."
            _refuse(entry, outside, complaint, inputs, loads, problems)


def outside_range(
    method: Method, condition: tree.Expression, values: Mapping[str, Array]
) -> np.typing.NDArray[np.bool_]:
    """Where a range does not hold. It says nothing of a value that is undefined."""
    outside: np.typing.NDArray[np.bool_] = calculate_all(_coded(condition, method), values) != 1
    for name in names_in([condition]):
        outside = outside & ~np.isnan(values[name])
    return outside


def _coded(node: tree.Expression, method: Method) -> tree.Expression:
    """`node` with each choice as the number that stands for it in an input's values."""
    if isinstance(node, tree.Word):
        return tree.Number.of(str(method.words.index(node.text)))
    return tree.rebuilt(node, lambda child: _coded(child, method))


def _refuse(
    entry: Input,
    cases: np.typing.NDArray[np.bool_],
    complaint: tuple[str, str],
    inputs: dict[str, Given],
    loads: Loads,
    problems: Problems,
) -> None:
    given = inputs[entry.name]
    for case in np.flatnonzero(cases)[:_MOST_ROWS_NAMED].tolist():
        cause, place = f"{entry.name} = {given.typed_in(case)} {complaint[0]}", given.place
        if len(cases) > 1 or given.origin == "loads":
            cause += f" in case {quoted(loads.names[case])}"
        if given.origin == "loads" and loads.lines:
            place = Place(place.file, loads.lines[case], place.column)
        problems.add(cause, complaint[1], place)
