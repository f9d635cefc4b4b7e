"""Starts a project: a commented project file that builds as it is, and a Makefile."""

from __future__ import annotations

import json
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Template

from calcdoc import resources
from calcdoc.errors import CalcdocError, Place, Problems
from calcdoc.formula.text import to_text
from calcdoc.method.common import read_texts
from calcdoc.method.entries import Input
from calcdoc.method.files import MAIN_FILE, shipped_methods
from calcdoc.method.loader import load_method
from calcdoc.method.model import Method
from calcdoc.project.loader import PROJECT_FILE
from calcdoc.reading import Fields, MappingNode, Node, SequenceNode
from calcdoc.reading.paths import as_stored
from calcdoc.workflows.publish import publish

STARTER_KEYS = ("inputs", "loads")
_COMMENT_COLUMN = 36


class _StarterTemplate(Template):
    """A file of a new project, with gaps to fill."""

    delimiter = "@@"  # make has its own use for $


def new(
    method: str | Path | None = None,
    folder: str | Path | None = None,
    *,
    loads: str | Path | None = None,
) -> Path:
    """Write the files into `folder`, and return the project file. No file is overwritten.

    Without a method, the project is a one-off sheet. A single argument is its folder.
    With a table of `loads`, the project proposes how to read it, and builds once that is confirmed.
    """
    if folder is None:
        if method is None or method in shipped_methods() or Path(method).is_file():
            raise CalcdocError(
                "no folder is named",
                f"Write 'calcdoc new {method or 'METHOD'} DIR', with the folder to make as DIR. "
                "For a one-off sheet, write 'calcdoc new DIR'.",
            )
        return new(None, method, loads=loads)
    if method is None and loads is not None:
        raise CalcdocError(
            "a load table needs a method to match its columns to",
            "Write 'calcdoc new METHOD DIR --loads FILE'.",
        )
    folder = Path(folder)
    if (folder / PROJECT_FILE).exists():
        raise CalcdocError(
            "this file exists", "Choose another folder.", Place(folder / PROJECT_FILE)
        )
    values = {"python": Path(sys.executable).as_posix().replace("$", "$$")}
    values |= {} if method is None else _project_values(method, folder, loads)
    templates = {
        PROJECT_FILE: "sheet.yaml" if method is None else PROJECT_FILE,
        "Makefile": "Makefile",
    }
    files = {}
    for name, template in templates.items():
        if not (folder / name).exists():
            text = (resources.TEMPLATES / "new" / f"{template}.in").read_text(encoding="utf-8")
            files[name] = _StarterTemplate(text).substitute(values).encode()
    return publish(folder, files)[0]


def _project_values(method: str | Path, folder: Path, loads: str | Path | None) -> dict[str, str]:
    """What fills the gaps of a project file."""
    loaded = load_method(method)
    inputs, cases = _starter(loaded)
    load_lines = list(_load_lines(loaded, cases))
    if loads is not None:
        from calcdoc.workflows.proposal import proposed_loads

        first, table = next(iter(cases.values()), {}), as_stored(Path(loads))
        load_lines, given = proposed_loads(
            loaded, table, _path_from(folder, table.resolve()), first
        )
        inputs = {name: text for name, text in (inputs | first).items() if name not in given}
        cases = {"": dict.fromkeys(given, "")}
    return {
        "title": _scalar(loaded.title),
        "method": _scalar(str(method) if method in shipped_methods() else _path_to(loaded, folder)),
        "inputs": "\n".join(_input_lines(loaded, inputs, cases)),
        "loads": "\n".join(load_lines),
    }


def _path_to(method: Method, folder: Path) -> str:
    main = method.main.resolve()
    main = main.parent if main.name == MAIN_FILE else main
    return _path_from(folder, main)


def _path_from(folder: Path, target: Path) -> str:
    if target.anchor != folder.resolve().anchor:
        return target.as_posix()
    relative = Path(os.path.relpath(target, folder.resolve())).as_posix()
    return relative if relative.startswith(".") else f"./{relative}"


def _starter(method: Method) -> tuple[dict[str, str], dict[str, dict[str, str]]]:
    if method.starter is None:
        examples = sorted(method.examples.values(), key=lambda example: example.verdict != "pass")
        node = examples[0].inputs if examples else None
        return (_written(node) if node else {}), {}
    problems = Problems()
    fields = Fields(method.starter, STARTER_KEYS, problems, "starter")
    inputs: dict[str, str] = fields.read("inputs", _written, {})
    loads = {name: read_texts(node) for name, node, _ in fields.named("loads")}
    problems.raise_any()
    return inputs, loads


def _written(node: Node) -> dict[str, str]:
    """Each input's value as YAML on one line."""
    return {name: _flow(value) for name, value, _ in node.as_mapping().items()}


def _flow(node: Node) -> str:
    if isinstance(node, MappingNode):
        return "{" + ", ".join(f"{_scalar(k)}: {text}" for k, text in _written(node).items()) + "}"
    if isinstance(node, SequenceNode):
        return f"[{', '.join(map(_flow, node.items))}]"
    return _scalar(node.as_text())


def _scalar(text: str) -> str:
    plain = re.fullmatch(r"(-(?=\d))?[\w.][\w ./*^+%°-]*(?<! )", text)
    return text if plain else json.dumps(text, ensure_ascii=False)


def _meaning(entry: Input) -> str:
    options = (
        f": {', '.join(entry.choices)}" if entry.choices else (": yes or no" if entry.flag else "")
    )
    options += f"; a name from the catalogue '{entry.catalogue}'" if entry.catalogue else ""
    bounded = entry.range and not to_text(entry.range).endswith(("> 0", ">= 0"))
    limits = f"; {to_text(entry.range)}" if entry.range and bounded else ""
    return " ".join(f"{entry.title}{options}{limits}".split())


def _input_lines(
    method: Method, inputs: dict[str, str], loads: dict[str, dict[str, str]]
) -> Iterator[str]:
    varying = {name for case in loads.values() for name in case}
    filled = {
        name: key for key in inputs if key in method.inputs for name in method.inputs[key].fills
    }
    groups = [entry.group for entry in method.inputs.values()]
    group = ""
    for index in (index for index in method.lists.values() if index.rows in inputs):
        yield f"      {index.rows}: {inputs[index.rows]}"
        filled |= {n: index.rows for n, entry in method.inputs.items() if entry.index == index.name}
    for name, entry in sorted(method.inputs.items(), key=lambda item: groups.index(item[1].group)):
        if name in varying and name not in inputs:
            continue
        if entry.group != group:
            group = entry.group
            yield f"      # --- {' '.join(group.split())}"
        remark = ""
        if name in inputs:
            line = f"{name}: {inputs[name]}"
        elif name in filled:
            line, remark = f"# {name}:", f" (filled by '{filled[name]}')"
        elif entry.default is not None:
            line, remark = f"# {name}: {_scalar(entry.default)}", " (the default)"
        elif inputs or entry.optional or entry.catalogue:
            line, remark = f"# {name}:", " (optional)"
        else:
            value = _scalar(next(iter(entry.choices), f"1 {entry.unit}".strip()))
            line = f"{name}: [{value}]" if entry.index else f"{name}: {value}"
        yield f"      {line}".ljust(_COMMENT_COLUMN) + f" # {_meaning(entry)}{remark}"


def _heading(entry: Input) -> str:
    return f"{entry.name} [{entry.unit}]" if str(entry.unit) else entry.name


def _load_lines(method: Method, loads: dict[str, dict[str, str]]) -> Iterator[str]:
    varying = dict.fromkeys(name for case in loads.values() for name in case)
    columns = varying or [name for name, entry in method.inputs.items() if entry.load]
    headings = ",".join(_heading(method.inputs[name]) for name in columns) or "M [kN*m],N [kN]"
    yield "    # Inputs that vary by load case go under 'loads': a mapping from case to inputs,"
    yield f"    # or a CSV file or workbook with headings such as  case,{headings}"
    for name in varying:
        yield f"    #   {name}: {_meaning(method.inputs[name])}"
    yield "    loads:" if loads else "    # loads: loads.csv"
    for case, values in loads.items():
        pairs = ", ".join(f"{name}: {_scalar(text)}" for name, text in values.items())
        yield f"      {_scalar(case)}: {{{pairs}}}"
