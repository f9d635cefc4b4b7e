"""Load cases that are listed in the project file, as a mapping from case name to inputs."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from calcdoc.errors import CalcdocError, Place, Problems, quoted
from calcdoc.method.model import Method
from calcdoc.project.composition import GivenRows, LoadComponent
from calcdoc.project.model import Given, Loads
from calcdoc.project.values import read_value, require_input, value_and_source
from calcdoc.reading import MappingNode, Node, ScalarNode

_Stated = dict[str, tuple[float, str] | None]
"""One input's value and text, by case. None where it was refused."""


def read_listed(
    cases: MappingNode,
    method: Method,
    common: dict[str, Given],
    problems: Problems,
    factored: Collection[str] = (),
) -> Loads:
    """The listed cases. One that omits a `factored` input has it zero."""
    if not cases.entries:
        raise cases.refusal("there are no load cases", "List some, or remove 'loads'.")
    stated: dict[str, _Stated] = {}
    places: dict[str, Place] = {}
    readable: dict[str, Place] = {}
    sources: dict[str, dict[str, list[str]]] = {}
    for case, node, case_place in cases.items():
        with problems.catching():
            for name, value, place in _inputs_of(case, node, case_place):
                with problems.catching(place, f"case {quoted(case)}"):
                    require_input(method, name)
                    places.setdefault(name, place)
                    stated.setdefault(name, {})[case] = None
                    with problems.catching(value.place, f"case {quoted(case)}, {name}"):
                        text, source = value_and_source(name, value, problems)
                        stated[name][case] = read_value(method, name, text)
                        if source:
                            sources.setdefault(name, {}).setdefault(source, []).append(case)
            readable[case] = case_place

    # A catalogue outranks a default, and is looked up only once the cases are known.
    named = (method.inputs[name] for name in (*common, *stated))
    filled = {name for entry in named for name in entry.fills}
    inputs = {}
    for name, given in stated.items():
        omitting = [case for case in readable if case not in given]
        other, source = common.get(name), ""
        if name in factored:
            given |= dict.fromkeys(omitting, (0.0, f"0 {method.inputs[name].unit}".strip()))
        elif other is None or (other.origin == "default" and name in filled):
            for case in omitting:
                problems.add(
                    f"case {quoted(case)} has no {name}, though {quoted(next(iter(given)))} has",
                    "Give it in every case, or under 'inputs' for the cases that omit it.",
                    readable[case],
                )
        elif omitting:
            given |= dict.fromkeys(omitting, (other.value_in(0), other.typed_in(0)))
            whose = other.source or ("the default" if other.origin == "default" else "the project")
            source = f"Load cases; where one omits it, {other.typed_in(0)} from {whose}"
        read = list(filter(None, map(given.get, cases.entries)))
        if len(read) == len(cases.entries):
            values, typed = zip(*read, strict=True)
            cited = [
                text if len(which) == len(read) else f"{text} ({', '.join(which)})"
                for text, which in sources.get(name, {}).items()
            ]
            source = "; ".join(filter(None, [*cited, source]))
            inputs[name] = Given(np.array(values), typed, "loads", places[name], source)
    lines = [place.line or 0 for place in cases.key_places.values()]
    components = tuple(
        LoadComponent(name, name, given.values, given.typed)
        for name, given in inputs.items()
        if name in factored
    )
    names = tuple(cases.entries)
    return Loads(names, inputs, lines, rows=GivenRows(names, components))


def _inputs_of(case: str, node: Node, place: Place) -> list[tuple[str, Node, Place]]:
    if not case:
        raise CalcdocError("a load case has no name", "Give it one.", place)
    if isinstance(node, ScalarNode):
        raise CalcdocError(
            f"the load case {quoted(case)} lists no inputs",
            "Write a case like 'ULS 1: {N: 100 kN}', or name a load table with 'file: loads.csv'.",
            place,
        )
    return node.as_mapping().items()
