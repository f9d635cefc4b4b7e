"""Evaluates one calculation that a program describes, with no project file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Place, Problem, Problems, quoted, suggestion
from calcdoc.evaluate.run import Progress, evaluate
from calcdoc.method.cache import MethodCache
from calcdoc.method.files import MAIN_FILE, locate
from calcdoc.project.calculations import CALCULATION_KEYS
from calcdoc.project.loader import PROJECT_FILE, PROJECT_KEYS, read_project
from calcdoc.project.model import Project
from calcdoc.project.one_off import CALCULATION_NAME, SHEET_KEYS, is_one_off, read_one_off
from calcdoc.reading import Fields, MappingNode, Node, ScalarNode, read_yaml
from calcdoc.reading.python_values import ArgumentReader
from calcdoc.workflows.check import Result

_PLACE = Place(Path("inputs"))  # of the calculation as a whole, whose only fault is to lack some
_KEYS = [k for k in (*CALCULATION_KEYS, *PROJECT_KEYS) if k not in ("format", "calculations")]
_METHODS = MethodCache()  # a study calls the same method many times


def calculate(
    method: str | Path,
    inputs: Any = None,
    loads: Any = None,
    *,
    progress: Progress | None = None,
    **keys: Any,
) -> Result:
    """Evaluate a method, given by its shipped name or its path.

    `inputs` and `loads` take what a project file takes, and Pint quantities of any registry. A
    pandas DataFrame may stand for a table's file. `keys` are any further keys of a calculation or
    a project, such as `combinations`, `overrides` or `title`. Paths start at the working folder.

    `method` may also be a one-off sheet, whose values and keys the arguments then replace.
    """
    reader, problems, nodes = ArgumentReader(), Problems(), {}
    for name, value in {"method": method, "inputs": inputs, "loads": loads, **keys}.items():
        with problems.catching():
            if name not in _KEYS:
                remedy = suggestion(name, _KEYS, "Give the method's inputs under 'inputs'.")
                raise CalcdocError(f"unknown argument {quoted(name)}", remedy)
            if value is not None or name == "method":
                nodes[name] = reader.node(name, value)
    problems.raise_any()
    try:
        return Result(evaluate(_project(nodes), progress=progress), reader.registry)
    except CalcdocError as error:
        # Only a table's rows have numbers. Other arguments stand on no line.
        raise CalcdocError.of(map(_without_line_zero, error.problems)) from None


def _without_line_zero(problem: Problem) -> Problem:
    if problem.place is None or problem.place.line:
        return problem
    return Problem(
        problem.cause, problem.remedy, Place(problem.place.file, None, problem.place.column)
    )


def _project(nodes: dict[str, Node]) -> Project:
    """The project that a file with these keys would be."""
    file, problems = Path.cwd() / PROJECT_FILE, Problems()
    project_keys: dict[str, Node] = {}
    calculation_keys: dict[str, Node] = {}
    with problems.catching(nodes["method"].place):
        name = nodes["method"].as_text()
        if sheet := _sheet_at(locate(name, file.parent), problems):
            file = sheet.place.file
            method, calculation = read_one_off(sheet, file)
            project_keys = {key: node for key, node in sheet.nodes.items() if key in PROJECT_KEYS}
            calculation_keys = calculation.as_mapping().entries
        else:
            method = _METHODS.method(name, file.parent)
            project_keys = {
                "format": ScalarNode(_PLACE, "1"),
                "title": ScalarNode(_PLACE, method.title),
            }
    problems.raise_any()
    for key, node in nodes.items():
        if key == "inputs" and key in calculation_keys:
            node = _mapping(calculation_keys[key].as_mapping().entries | node.as_mapping().entries)
        if key in PROJECT_KEYS:
            project_keys[key] = node
        else:
            calculation_keys[key] = node
    project_keys["calculations"] = _mapping({CALCULATION_NAME: _mapping(calculation_keys)})
    project = read_project(_mapping(project_keys), file, problems, lambda *_: method)
    # The arguments stand in made-up files, which the result must not list among its own.
    made_up = {node.place.file for node in nodes.values()}
    if not sheet:
        made_up.add(file)
    return replace(project, files=tuple(path for path in project.files if path not in made_up))


def _sheet_at(path: Path, problems: Problems) -> Fields | None:
    """The file's keys, if it is a one-off sheet: rules that bring their own values."""
    if path.name == MAIN_FILE:
        return None
    content = read_yaml(path, problems).as_mapping()
    if "calculations" in content.entries:
        raise CalcdocError("this is a project file, and no method", "Pass it to calcdoc.check.")
    if not is_one_off(content) or content.entries.keys().isdisjoint(("given", "loads")):
        return None
    return Fields(content, (*PROJECT_KEYS, *SHEET_KEYS), problems)


def _mapping(entries: dict[str, Node]) -> MappingNode:
    return MappingNode(_PLACE, entries, {key: node.place for key, node in entries.items()})
