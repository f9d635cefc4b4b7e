"""The dependency graph. Nothing here recurses, so a chain of rules may be of any length."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Container, Iterable, Mapping

from msgspec import Struct

from calcdoc import bounds
from calcdoc.errors import Problems
from calcdoc.method.entries import Definition, Rule
from calcdoc.method.formulas import formulas, names_in, roots, totals_in

Edges = Mapping[str, tuple[str, ...]]


class Graph(Struct, frozen=True):
    """The dependency graph of a method.

    `order` puts each name after all that it `reads`, but a root before its equation's `scope`. A
    root's scope holds the names that are evaluated anew for each of its trial values.
    """

    reads: dict[str, tuple[str, ...]]
    order: tuple[str, ...]
    scopes: dict[str, frozenset[str]]


def reads_of(definition: Definition, equations: bool = True) -> tuple[str, ...]:
    names = [*names_in(formulas(definition, equations))]
    names += [outer for root in roots(definition) for outer in root.inside]
    names += [definition.index] if definition.index else []
    if isinstance(definition, Rule) and definition.start:  # it may read its own earlier values
        names = [name for name in names if name != definition.name]
    return tuple(dict.fromkeys(names))


def reachable(edges: Edges, starts: Iterable[str], stop: Container[str] = ()) -> set[str]:
    """The starts and all that they lead to. A name in `stop` is reached, but not passed."""
    found = set(starts)
    pending = list(found)
    while pending:
        if (name := pending.pop()) not in stop:
            fresh = [other for other in edges.get(name, ()) if other not in found]
            found.update(fresh)
            pending += fresh
    return found


def dependents(reads: Edges, starts: Iterable[str], stop: Container[str] = ()) -> set[str]:
    """The starts and all that depend on them. A name in `stop` depends on nothing."""
    readers = defaultdict(list)
    for name, operands in reads.items():
        if name not in stop:
            for operand in operands:
                readers[operand].append(name)
    return reachable({name: tuple(names) for name, names in readers.items()}, starts)


def build_graph(definitions: Mapping[str, Definition], problems: Problems) -> Graph:
    reads = {name: reads_of(definition) for name, definition in definitions.items()}
    solved = [name for name, definition in definitions.items() if roots(definition)]
    fixed = reads | {name: reads_of(definitions[name], equations=False) for name in solved}
    before, scopes = dict(fixed), {}
    for name in solved:
        outer = reachable(fixed, fixed[name]) & {*solved}
        equation = names_in(side for r in roots(definitions[name]) for side in (r.left, r.right))
        seen = reachable(reads, equation, stop=outer | {name})
        scope = dependents({n: reads[n] for n in seen}, [name], stop=outer | {name})
        scopes[name] = frozenset(scope)
        operands = [*equation, *(n for member in sorted(scope - {name}) for n in reads[member])]
        before[name] += tuple(dict.fromkeys(n for n in operands if n not in scope))
        if name not in seen:
            cause = f"{name}: its equation does not depend on it"
            problems.add(cause, "Solve an equation that holds it.", definitions[name].place)
    _check_nesting(definitions, scopes, problems)
    order = _order(definitions, before)
    if len(order) < len(definitions):
        _report_cycles(definitions, before, set(order), problems)
    return Graph(reads, tuple(order), scopes)


def check_totals(definitions: Mapping[str, Definition], graph: Graph, problems: Problems) -> None:
    """A root is sought case by case, so its trial values cannot be summed over the cases."""
    for root, scope in graph.scopes.items():
        for total in totals_in(definitions[name] for name in scope):
            if total.name in scope:
                problems.add(
                    f"{root}: its equation reads total({total.name}), which depends on it",
                    "Take the total after the root has been found.",
                    definitions[root].place,
                )


def _check_nesting(
    definitions: Mapping[str, Definition], scopes: dict[str, frozenset[str]], problems: Problems
) -> None:
    for name, scope in scopes.items():
        enclosing = [other for other in scopes if other != name and name in scopes[other]]
        place = definitions[name].place
        for other in enclosing:
            if other in scope and other < name:
                problems.add(
                    f"the roots {other} and {name} each need the other",
                    f"Solve one for each trial value of the other: add 'inside: {other}' here.",
                    place,
                )
        if len(enclosing) >= bounds.ROOT_DEPTH:
            cause = f"{name}: roots are nested more than {bounds.ROOT_DEPTH} deep"
            problems.add(cause, "Eliminate an unknown.", place)


def _order(definitions: Mapping[str, Definition], before: Edges) -> list[str]:
    """The order of the files as far as may be, and a section left only when it must be."""
    names = list(definitions)
    waiting = {name: len(set(before[name])) for name in names}
    readers = defaultdict(list)
    ready: dict[str, list[int]] = defaultdict(list)
    for position, name in enumerate(names):
        for operand in set(before[name]):
            readers[operand].append(position)
        if not waiting[name]:
            ready[definitions[name].section].append(position)
    order: list[str] = []
    while queues := [queue for queue in ready.values() if queue]:
        queue = min(queues, key=lambda queue: queue[0])
        while queue:
            order.append(names[heapq.heappop(queue)])
            for position in readers[order[-1]]:
                waiting[names[position]] -= 1
                if not waiting[names[position]]:
                    heapq.heappush(ready[definitions[names[position]].section], position)
    return order


def _report_cycles(
    definitions: Mapping[str, Definition], before: Edges, ordered: set[str], problems: Problems
) -> None:
    visited = set(ordered)
    for name in definitions:
        path: dict[str, int] = {}
        while name not in visited:
            visited.add(name)
            path[name] = len(path)
            name = next(operand for operand in before[name] if operand not in ordered)
        if name in path:
            loop = " -> ".join([*list(path)[path[name] :], name])
            problems.add(
                f"these depend on each other in a circle: {loop}",
                "To read the row before, give the rule a 'start': its value before the first row."
                if definitions[name].index and len(path) - path[name] == 1
                else "Break the circle, or make one of them a root with 'solve'.",
                definitions[name].place,
            )
