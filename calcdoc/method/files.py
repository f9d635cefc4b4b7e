"""Finds the files of a method, in reading order."""

from __future__ import annotations

from pathlib import Path

from calcdoc import bounds, resources
from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.reading import Fields, MappingNode, Node, read_yaml
from calcdoc.reading.paths import as_stored
from calcdoc.reading.text import plain_text
from calcdoc.reading.tracking import YAML_ENDINGS, track_read

MAIN_FILE = "method.yaml"
# The key that marks another kind of file, with what that file is and how it is used.
_OTHER_KINDS = {
    "calculations": ("a project", "Run 'calcdoc check' on it, or name the method that it uses."),
    "given": ("a one-off sheet", "Run 'calcdoc check' on it. A rule file declares 'inputs'."),
    "catalogue": ("a catalogue", "List it under 'catalogues' in a project or a rule file."),
}

FILE_KEYS = (
    *("format", "title", "description", "section", "include", "catalogues"),
    *("signs", "assumptions", "not_checked", "verification", "sources", "errata"),
    *("inputs", "rules", "functions", "tables", "indices", "groups", "use", "cite", "variants"),
    *("checks", "limits", "warnings", "provided", "results"),
    *("schedules", "figures", "examples", "proofs", "unreproduced", "starter"),
)


def shipped_methods() -> list[str]:
    return sorted(path.parent.name for path in resources.RULES.glob(f"*/{MAIN_FILE}"))


def locate(name: str, folder: Path) -> Path:
    """The main file of a shipped method, or of one at a path relative to `folder`."""
    if name in shipped_methods():
        return resources.RULES / name / MAIN_FILE
    path = relative_path(folder, name)
    if path.is_dir():
        path /= MAIN_FILE
    if not path.is_file():
        listing = f"Give the path of a rule file, or one of: {', '.join(shipped_methods())}."
        remedy = suggestion(name, shipped_methods(), listing)
        if relative_path(folder, f"{name}.yaml").is_file():
            remedy = f"Did you mean {quoted(f'{name}.yaml')}?"
        raise CalcdocError(f"there is no method {quoted(name)}", remedy)
    return path


def relative_path(folder: Path, text: str) -> Path:
    """A path typed in a file, with either kind of slash and either way to spell an accent."""
    path = folder / text.replace("\\", "/")
    track_read(path)
    try:
        path.exists()
        path = as_stored(path)
    except OSError as error:
        raise CalcdocError(f"cannot use {quoted(text)}: {error.strerror}", "Check it.") from None
    track_read(path)
    return path


def read_files(
    main: Path, problems: Problems, shipped: Path = resources.RULES
) -> tuple[Fields, list[Fields]]:
    """The main file, and all the files. An included file precedes the one that includes it.

    An include that is not beside its file is looked for in `shipped`.
    """
    content = read_yaml(main, problems)
    _refuse_other_kinds(content)
    reader = _FileReader(problems, shipped)
    first = reader.read(main, 0, content)
    first.require_format()
    if main.name == MAIN_FILE:
        track_read(main.parent)
        for path in sorted(main.parent.iterdir(), key=lambda path: (plain_text(path.name), path)):
            if path.suffix.lower() in YAML_ENDINGS and not path.name.startswith("."):
                with problems.catching():
                    reader.read_neighbour(path)
    return first, reader.files


def _refuse_other_kinds(content: Node) -> None:
    """Say what the file is, where each of its keys would be reported as unknown."""
    if not isinstance(content, MappingNode):
        return
    for key, (kind, remedy) in _OTHER_KINDS.items():
        if key in content.entries:
            cause = f"this file has '{key}', so it is {kind} and not a rule file"
            raise CalcdocError(cause, remedy, content.entries[key].place)


class _FileReader:
    """The reader of a method's files. It reads each once."""

    def __init__(self, problems: Problems, shipped: Path) -> None:
        self._shipped = shipped
        self.files: list[Fields] = []
        self._seen: dict[Path, Fields] = {}
        self._problems = problems

    def read_neighbour(self, path: Path) -> None:
        """A project or a catalogue may share the method's folder, and is no part of it."""
        if path.resolve() not in self._seen:
            content = read_yaml(path, self._problems)
            if content.as_mapping().entries.keys().isdisjoint(_OTHER_KINDS):
                self.read(path, 0, content)

    def read(self, path: Path, depth: int, content: Node | None = None) -> Fields:
        if known := self._seen.get(path.resolve()):
            return known
        fields = Fields(content or read_yaml(path, self._problems), FILE_KEYS, self._problems)
        self._seen[path.resolve()] = fields
        if "format" in fields:
            fields.require_format()
        for node in fields.listed("include"):
            with self._problems.catching(node.place):
                if depth == bounds.YAML_DEPTH:
                    raise CalcdocError("includes are nested too deeply", "Flatten them.")
                self.read(_included(node, path.parent, self._shipped), depth + 1)
        self.files.append(fields)
        return fields


def own_catalogues(files: list[Fields]) -> tuple[Path, ...]:
    """The catalogue files that the rule files name."""
    found = []
    listed = [(file, node) for file in files for node in file.listed("catalogues")]
    for file, node in listed:
        with file.problems.catching(node.place):
            path = relative_path(file.place.file.parent, node.as_text())
            if not path.is_file():
                cause = f"there is no catalogue file {quoted(node.as_text())}"
                raise CalcdocError(cause, "Give its path, relative to this file.")
            found.append(path)
    return tuple(dict.fromkeys(found))


def _included(node: Node, folder: Path, shipped: Path) -> Path:
    for base in (folder, shipped):
        path = relative_path(base, node.as_text())
        if path.is_file():
            return path
        if path.is_dir():
            names = [
                f"{node.as_text().rstrip('/')}/{file.name}" for file in sorted(path.glob("*.y*ml"))
            ]
            raise node.refusal(
                f"{quoted(node.as_text())} is a folder, and 'include' takes files",
                f"List those that you need: include: [{', '.join(names[:3] or ['rules.yaml'])}].",
            )
    raise node.refusal(
        f"there is no file {quoted(node.as_text())} to include",
        "Give a path relative to this file, or to the shipped rules folder.",
    )
