"""Inputs that are values of another calculation: reading them, their order, and their cases."""

from __future__ import annotations

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

import numpy as np
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.formula.kinds import Words
from calcdoc.method.entries import Input
from calcdoc.method.model import Method
from calcdoc.method.names import is_single
from calcdoc.project.composition import Combination
from calcdoc.project.model import ONE_CASE, Calculation, Given, InputLink, LinkedValues, Loads
from calcdoc.reading import Fields, MappingNode, Node
from calcdoc.units import Dimension, plain_number, require_fit

LINK_KEYS = ("from", "factor", "case")


def is_link(node: Node) -> bool:
    return isinstance(node, MappingNode) and "from" in node.entries


def read_links(fields: Fields, method: Method) -> dict[str, InputLink]:
    links = {}
    for name, node, place in fields.named("inputs"):
        if name in method.inputs and not method.inputs[name].index and is_link(node):
            link = Fields(node, LINK_KEYS, fields.problems, name)
            calculation, _, value = link.text("from").rpartition(".")
            factor = link.read("factor", lambda node: plain_number(node.as_text()), "1")
            case = link.text("case") if "case" in link else None
            links[name] = InputLink(calculation, value, place, factor, case)
    return links


def not_yet_known(link: InputLink) -> LinkedValues:
    return LinkedValues(Given(np.array([np.nan]), ("undefined",), "linked", link.place), None)


def zero_placeholders(values: Mapping[str, LinkedValues]) -> dict[str, Given]:
    """Zero for each linked value that may vary by case, while the loads are read.

    Such a load joins the combinations when they are made, so they neither lack nor factor it.
    """
    return {
        name: replace(value.given, values=np.zeros(1), typed=("0",))
        for name, value in values.items()
        if value.cases is not None or np.isnan(value.given.values).all()
    }


def in_link_order(
    calculations: dict[str, Calculation], problems: Problems
) -> dict[str, Calculation]:
    """The calculations, each after those that feed it, and with the values that it `exports`."""
    exports: dict[str, dict[str, None]] = {name: {} for name in calculations}
    for calculation in calculations.values():
        for name, link in calculation.links.items():
            with problems.catching(link.place, name):
                _require_fit(calculation.method, name, link, calculations)
                exports[link.calculation][link.name] = None
    problems.raise_any()
    return {
        name: replace(calculations[name], exports=tuple(exports[name]))
        for name in _order(calculations)
    }


def _require_fit(
    method: Method, name: str, link: InputLink, calculations: Mapping[str, Calculation]
) -> None:
    if not link.calculation:
        if link.name in calculations:
            raise CalcdocError("'from' names no value", f"Write 'from: {link.name}.NAME'.")
        raise CalcdocError(
            "'from' names no calculation", f"Write it like 'from: beam.{link.name}'."
        )
    if link.calculation not in calculations:
        cause = f"unknown calculation {quoted(link.calculation)}"
        raise CalcdocError(cause, suggestion(link.calculation, calculations))
    source, wanted = calculations[link.calculation].method, method.inputs[name]
    if (entry := source.definitions.get(link.name)) is None:
        cause = f"{link.calculation} has no value {quoted(link.name)}"
        raise CalcdocError(cause, suggestion(link.name, source.definitions))
    subject = quoted(f"{link.calculation}.{link.name}")
    catalogue = entry.catalogue if isinstance(entry, Input) and not entry.index else ""
    if catalogue != wanted.catalogue:
        raise CalcdocError(
            f"{subject} is not of the same catalogue", "Link two values of one kind."
        )
    if not catalogue and not is_single(entry):
        raise CalcdocError(
            f"{subject} is not a single value", "Link a rule that picks or sums its values."
        )
    found, needed = source.kinds[link.name], method.kinds[name]
    if isinstance(found, Words) and isinstance(needed, Words):
        if unknown := found.words - needed.words:
            cause = f"{subject} may be {quoted(min(unknown))}, which is no choice here"
            raise CalcdocError(cause, suggestion(min(unknown), sorted(needed.words)))
    elif found != needed:
        raise CalcdocError(f"{subject} is {found}, but {needed} is needed", "Link another value.")
    elif entry.unit.turns:
        require_fit(entry.unit, wanted.unit, subject)
    if link.factor != "1" and (catalogue or not isinstance(found, Dimension) or found.absolute):
        raise CalcdocError(f"{subject} cannot be scaled", "Remove 'factor'.")


def _order(calculations: dict[str, Calculation]) -> list[str]:
    """The names in the order of the file, as far as the links allow."""
    feeders = {n: [link.calculation for link in c.links.values()] for n, c in calculations.items()}
    sorter = TopologicalSorter(feeders)
    try:
        sorter.prepare()
    except CycleError as error:
        loop = error.args[1]
        links = calculations[loop[1]].links.values()
        place = next(link.place for link in links if link.calculation == loop[0])
        cause = f"these calculations feed each other in a circle: {' -> '.join(loop)}"
        raise CalcdocError(
            cause, "Type one of the values, or join the two in one method.", place
        ) from None
    order = []
    ready: set[str] = set()
    while sorter.is_active():
        ready.update(sorter.get_ready())
        first = next(name for name in calculations if name in ready)
        order.append(first)
        ready.remove(first)
        sorter.done(first)
    return order


def with_linked_cases(loads: Loads, values: Mapping[str, LinkedValues]) -> Loads:
    """The load cases, with the linked values that vary by case. Cases pair by their names."""
    for name, value in values.items():
        given = value.given
        if name in loads.inputs:
            raise CalcdocError(
                f"{name} is linked, and the loads give it too", "Keep one.", given.place
            )
        if value.cases is None:
            continue
        if value.cases.untried or loads.untried:
            raise CalcdocError(
                f"{name} is linked by load case, and the corners of Max and Min rows would be lost",
                "Write 'envelope: corners' or 'envelope: rows' under the 'loads' that have them.",
                given.place,
            )
        if loads is ONE_CASE:
            cases = value.cases
            loads = Loads(cases.names, {}, groups=cases.groups, supports=cases.supports)
        rows = {case: row for row, case in enumerate(value.cases.names)}
        _require_pairs(name, given, rows, loads)
        _require_same_generated(name, given, value.cases, loads)
        order = [rows[case] for case in loads.names]
        paired = replace(given, values=given.values[order], typed=[given.typed[k] for k in order])
        loads = replace(loads, inputs=loads.inputs | {name: paired})
    return loads


def _require_pairs(name: str, given: Given, theirs: Mapping[str, int], loads: Loads) -> None:
    ours = set(loads.names)
    lacking = [f"it has no case {quoted(case)}" for case in loads.names if case not in theirs]
    lacking += [
        f"its case {quoted(case)} is not among those here" for case in theirs if case not in ours
    ]
    if lacking:
        remedy = "Name the cases alike on both sides, or pick one with 'case'."
        if _combinations(loads):
            remedy = "A linked value is not factored. Give both sides the same combinations."
        cause = f"{name}: the load cases of {given.source} do not pair: {lacking[0]}"
        raise CalcdocError(cause, remedy, given.place)


def _combinations(loads: Loads) -> dict[str, Combination]:
    return {one.name: one for one in loads.composition.combinations} if loads.composition else {}


def _require_same_generated(name: str, given: Given, theirs: Loads, ours: Loads) -> None:
    """Generated combinations are only numbered, so one name may stand for different sums."""
    others = _combinations(theirs)
    for own in _combinations(ours).values():
        other = others.get(own.name)
        if other and (own.expression or other.expression) and own.factors != other.factors:
            raise CalcdocError(
                f"{name}: {quoted(own.name)} is {own.text} here, but {other.text} "
                f"for {given.source}",
                "List the same 'actions' on both sides, in the same order.",
                given.place,
            )
