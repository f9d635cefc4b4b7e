"""Reads one entry under `calculations`."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from msgspec import Struct, field
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Place, Problems, quoted, suggestion
from calcdoc.method.common import read_unit
from calcdoc.method.loader import load_method
from calcdoc.method.model import Method
from calcdoc.method.names import NameResolver
from calcdoc.project.inputs import check_ranges, defaults, read_inputs, read_overrides
from calcdoc.project.links import not_yet_known, read_links, with_linked_cases, zero_placeholders
from calcdoc.project.list_values import completed_list
from calcdoc.project.lists import ListReader
from calcdoc.project.missing import report_missing, surely_missing
from calcdoc.project.model import (
    ONE_CASE,
    Calculation,
    DisplayChoice,
    Given,
    LinkedValues,
    Loads,
    Notice,
    RowList,
)
from calcdoc.project.presentation import read_digits, read_passages
from calcdoc.reading import Fields, MappingNode, Node
from calcdoc.reading.nodes import NO, YES
from calcdoc.units import PURE, require_fit

CALCULATION_KEYS = (
    *("method", "title", "inputs", "loads", "only", "overrides", "waive", "display", "text"),
    *("combinations", "actions", "factored"),
)
_NO_REASONS = (*YES, *NO, "y", "n", "", "-", "~", "null", "none", "nothing")
DISPLAY_KEYS = ("unit", "digits")

MethodLoader = Callable[[str, Path], Method]
Retyped = Mapping[str, Mapping[str, Given]]  # by calculation, inputs in place of the typed ones


class ProjectContext(Struct):
    """What the calculations of a project share. `files` collects all that they read."""

    folder: Path
    problems: Problems
    catalogues: Sequence[Path] = ()
    files: list[Path] = field(default_factory=list)
    loader: MethodLoader = load_method
    retyped: Retyped = field(default_factory=dict)
    _methods: dict[str, Method] = field(default_factory=dict)

    def catalogues_for(self, method: Method) -> list[Path]:
        """The method's own catalogue files, then the project's, each once."""
        paths = {path.resolve(): path for path in (*method.catalogues, *self.catalogues)}
        return list(paths.values())

    def method(self, name: str) -> Method:
        if name not in self._methods:
            self._methods[name] = self.loader(name, self.folder)
        return self._methods[name]


def read_calculation(
    name: str,
    node: Node,
    place: Place,
    context: ProjectContext,
    linked: Mapping[str, LinkedValues] | None = None,
) -> Calculation | None:
    """One with links is whole only once it is read again with their values, `linked`."""
    problems = context.problems
    fields = Fields(node, CALCULATION_KEYS, problems, name)
    fields.place = place
    fields.require("method")
    method = fields.read("method", lambda node: context.method(node.as_text()), None)
    if method is None:
        return None
    context.files += method.files
    typed = read_inputs(fields.nodes.get("inputs"), method, problems)
    faults = len(problems)
    typed.update(context.retyped.get(name, {}))
    links, gathering = read_links(fields, method), context
    if links and linked is None:  # what is at fault here may only lack the linked values
        gathering = replace(context, problems=Problems())
        linked = {key: not_yet_known(link) for key, link in links.items()}
    inputs, loads = gather_inputs(method, typed, fields.nodes, gathering, linked)
    if "loads" not in fields and fields.nodes.keys() & {"combinations", "actions", "factored"}:
        fields.report(
            "there are no load cases to combine", "Give the unfactored ones under 'loads'."
        )
    sound_loads = "loads" not in fields or (len(problems) == faults and not links)
    calculation = Calculation(
        name=name,
        title=fields.text("title") or method.title,
        place=place,
        method=method,
        inputs=inputs,
        loads=loads,
        overrides=read_overrides(fields.nodes.get("overrides"), method, problems),
        only=_only(fields, method),
        waivers=_waivers(fields, method),
        display=_display(fields, method),
        passages=read_passages(fields, context.folder),
        lists=gather_lists(method, fields.nodes.get("inputs"), inputs, gathering),
        links=links,
        complete=partial(_read_again, name, node, place, context)
        if gathering is not context
        else None,
    )
    # A load table with faults may hold any of the inputs.
    if len(problems) and sound_loads:
        mentioned = [name for key in ("inputs", "overrides") for name, _, _ in fields.named(key)]
        report_missing(calculation, surely_missing(calculation, mentioned), problems)
    return calculation


def _read_again(
    name: str, node: Node, place: Place, context: ProjectContext, linked: Mapping[str, LinkedValues]
) -> Calculation:
    context = replace(context, problems=Problems(), files=[])
    calculation = read_calculation(name, node, place, context, linked)
    context.problems.raise_any()
    assert calculation
    return calculation


def gather_lists(
    method: Method, node: Node | None, singles: dict[str, Given], context: ProjectContext
) -> dict[str, RowList]:
    """The lists among the inputs under `node`, by their index."""
    items = node.items() if isinstance(node, MappingNode) else []
    stated, lists = {name: (value, place) for name, value, place in items}, {}
    catalogues, problems = context.catalogues_for(method), context.problems
    for name, index in method.lists.items():
        if rows := ListReader(method, index, context.folder, problems).read(stated):
            lists[name], files = completed_list(method, name, rows, singles, catalogues, problems)
            context.files += [*files, *([rows.table.path] if rows.table else [])]
    return lists


def gather_inputs(
    method: Method,
    typed: dict[str, Given],
    keys: Mapping[str, Node],
    context: ProjectContext,
    linked: Mapping[str, LinkedValues] | None = None,
) -> tuple[dict[str, Given], Loads]:
    """Defaults, then catalogues, typed values and the loads among `keys`; the later wins."""
    problems, linked = context.problems, linked or {}
    inputs, loads = defaults(method, problems) | typed, ONE_CASE
    inputs |= {name: value.given for name, value in linked.items() if value.cases is None}
    if (node := keys.get("loads")) is not None:
        from calcdoc.project.loads import read_loads

        with problems.catching(node.place):
            common = inputs | zero_placeholders(linked)
            loads = read_loads(node, method, context.folder, problems, common, keys)
            loads = _noting_displaced(loads, typed)
            inputs |= loads.inputs
            context.files += loads.files
    with problems.catching():
        loads = with_linked_cases(loads, linked)
        inputs |= loads.inputs
    if any(method.inputs[name].catalogue for name in inputs):
        from calcdoc.project.catalogues import fill

        with problems.catching():
            inputs, files = fill(method, inputs, context.catalogues_for(method), problems)
            context.files += files
    check_ranges(method, inputs, loads, problems)
    return inputs, loads


def _noting_displaced(loads: Loads, typed: dict[str, Given]) -> Loads:
    """The loads, with a warning for each typed value that they leave unused in every case."""
    notices = [
        Notice(
            f"displaced {name}",
            f"{name} = {given.typed_in(0)} under 'inputs' is used in no load case: "
            "the loads give it too.",
        )
        for name, given in typed.items()
        if name in loads.inputs and not _holds(loads.inputs[name], given)
    ]
    return replace(loads, notices=(*loads.notices, *notices))


def _holds(column: Given, given: Given) -> bool:
    """Whether any case has the given value. Catalogue names all have the value zero."""
    value = given.value_in(0)
    return bool(value and value in column.values) or given.typed_in(0) in column.typed


def _only(fields: Fields, method: Method) -> tuple[str, ...]:
    if "only" in fields and not fields.listed("only"):
        fields.report("'only' is empty", "List the values to compute, or remove it.")
    names = []
    for node in fields.listed("only"):
        with fields.problems.catching(node.place, "only"):
            names.append(NameResolver(method.definitions, fields.problems).result(node.as_text()))
    return tuple(dict.fromkeys(names))


def _waivers(fields: Fields, method: Method) -> dict[str, str]:
    waivers = {}
    for name, node, place in fields.named("waive"):
        with fields.problems.catching(place):
            if name not in method.checks:
                raise CalcdocError(f"unknown check {quoted(name)}", suggestion(name, method.checks))
            if node.as_text().lower().strip(" .!") in _NO_REASONS:
                raise CalcdocError(
                    f"the waiver of '{name}' gives no reason",
                    "Say why the check may be left out. To keep the check, remove this line.",
                )
            waivers[name] = node.as_text()
    return waivers


def _display(fields: Fields, method: Method) -> dict[str, DisplayChoice]:
    display = {}
    for name, node, place in fields.named("display"):
        with fields.problems.catching(place, "display"):
            definition = NameResolver(method.definitions, fields.problems).lookup(name)
            choice = Fields(node, DISPLAY_KEYS, fields.problems, name)
            unit = choice.read("unit", read_unit, None)
            if unit and not (unit.dimension == definition.unit.dimension == PURE):
                require_fit(unit, definition.unit, f"{name} in {quoted(unit.text)}")
            display[name] = DisplayChoice(unit, choice.read("digits", read_digits, None))
    return display
