"""A project file to a checked Project."""

from __future__ import annotations

from os import PathLike
from pathlib import Path

from calcdoc.errors import CalcdocError, Place, Problems
from calcdoc.method.files import relative_path
from calcdoc.method.loader import load_method
from calcdoc.project.account import noting_forgotten_supports
from calcdoc.project.calculations import MethodLoader, ProjectContext, Retyped, read_calculation
from calcdoc.project.links import in_link_order
from calcdoc.project.model import Project
from calcdoc.project.one_off import (
    CALCULATION_NAME,
    SHEET_KEYS,
    is_one_off,
    read_one_off,
    refuse_rule_file,
)
from calcdoc.project.presentation import (
    BLOCK_KEYS,
    REVISION_KEYS,
    STYLE_KEYS,
    read_block,
    read_passages,
    read_style,
)
from calcdoc.reading import Fields, MappingNode, read_yaml
from calcdoc.reading.paths import as_stored

PROJECT_FILE = "project.yaml"
PROJECT_KEYS = (
    *("format", *BLOCK_KEYS, *REVISION_KEYS, *STYLE_KEYS, "text", "catalogues", "calculations"),
)


def project_file(path: str | Path) -> Path:
    """The project file that `path` is, or holds."""
    if not isinstance(path, str | PathLike):
        raise CalcdocError(
            f"project: a {type(path).__name__} cannot be used here",
            "Give the path of a project file, or of its folder.",
        )
    given = as_stored(Path(path))
    file = given / PROJECT_FILE if given.is_dir() else given
    if not file.exists():
        raise CalcdocError(
            "there is no such project file",
            "Check the path, or start a project with 'calcdoc new METHOD DIR'.",
            Place(file),
        )
    return file


def load_project(
    path: str | Path, loader: MethodLoader = load_method, retyped: Retyped | None = None
) -> Project:
    file, problems = project_file(path), Problems()
    content = read_yaml(file, problems).as_mapping()
    refuse_rule_file(content, file)
    return read_project(content, file, problems, loader, retyped)


def read_project(
    content: MappingNode,
    file: Path,
    problems: Problems,
    loader: MethodLoader,
    retyped: Retyped | None = None,
) -> Project:
    """The project that `content` describes. Its paths start at the folder of `file`."""
    folder = file.parent
    keys = (*PROJECT_KEYS[:-1], *SHEET_KEYS) if is_one_off(content) else PROJECT_KEYS
    fields = Fields(content, keys, problems)
    fields.require_format()
    block, style = read_block(fields, folder), read_style(fields, folder)
    passages = read_passages(fields, folder)
    context = ProjectContext(folder, problems, loader=loader, retyped=retyped or {})
    context.catalogues = fields.read(
        "catalogues", lambda node: [relative_path(folder, n.as_text()) for n in node.as_list()], []
    )
    calculations = {}
    entries = fields.named("calculations")
    if is_one_off(content):
        method, node = read_one_off(fields, file)
        context.loader = lambda *_: method
        entries = [(CALCULATION_NAME, node, fields.place)]
    if not entries:
        fields.report("there are no calculations", "Add one under 'calculations', with its method.")
    for name, node, place in entries:
        with problems.catching(place):
            if calculation := read_calculation(name, node, place, context):
                calculations[name] = calculation
    problems.raise_any()
    calculations = noting_forgotten_supports(calculations)
    shown = [*passages, *(passage for c in calculations.values() for passage in c.passages)]
    images = [image for image in (block.logo, *(passage.image for passage in shown)) if image]
    return Project(
        path=file,
        block=block,
        style=style,
        calculations=in_link_order(calculations, problems),
        passages=passages,
        files=tuple(dict.fromkeys([file, *context.files, *images])),
    )
