"""Builds the tree from the events of PyYAML's safe parser. No object is ever constructed."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import yaml
from msgspec import Struct

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, Problems, quoted
from calcdoc.reading.nodes import MappingNode, Node, ScalarNode, SequenceNode
from calcdoc.reading.text import read_text
from calcdoc.version import FORMAT

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_HARD_SPACES = "\u00a0\u2002-\u200a\u202f\u3000"
_GAP = re.compile(f"(?<! ) *+[{_HARD_SPACES}][ {_HARD_SPACES}]*")
_CURLY_QUOTED = re.compile("[“„]([^“”„]*)[”“]|‘([^‘’]*)’")
_AFTER_COMMA = re.compile(r"(?<=[0-9]),[0-9]+")
_NUMBER_SIGN = re.compile(r" #[0-9]\S*")


def read_yaml(path: Path, problems: Problems) -> Node:
    """The file's one document. A repeated key goes to `problems`; broken YAML is raised."""
    text = _with_plain_spaces(read_text(path, bounds.YAML_BYTES))
    builder = _TreeBuilder(path, text, problems)
    try:
        for event in yaml.parse(text, Loader=_LOADER):
            builder.take(event)
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, path) from None
    if builder.document is None:
        remedy = f"Start it with 'format: {FORMAT}'."
        raise CalcdocError("this file is empty", remedy, Place(path, 1))
    return builder.document


def _with_plain_spaces(text: str) -> str:
    """Text pasted from a web page or a mail has no-break spaces where YAML needs plain ones."""
    if text.isascii():
        return text
    return _GAP.sub(lambda gap: " " * len(gap[0]) if _is_syntax(gap) else gap[0], text)


def _is_syntax(gap: re.Match[str]) -> bool:
    before, after = gap.string[gap.start() - 1 : gap.start()], gap.string[gap.end() : gap.end() + 1]
    return before in "\n:,-{[\"'" or after in "\n#}]"


def _syntax_error(error: yaml.YAMLError, text: str, path: Path) -> CalcdocError:
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        line, cause = error.problem_mark.line + 1, error.problem
    else:
        odd = (i for i, c in enumerate(text) if not c.isprintable() and not c.isspace())
        line, cause = text.count("\n", 0, next(odd, 0)) + 1, "it holds a control character"
    content = "".join(text.split("\n")[line - 1 : line])
    if "\t" in content:
        remedy = "Indent with spaces, not tabs."
    elif re.search("[“”„‘]", content):
        remedy = 'Use straight quotes ("), not curly ones.'
    elif "\\" in content:
        remedy = "Put text that holds a backslash in single quotes."
    elif sign := re.search(r"(?:: |^ *- )([%`@])", content):
        remedy = f"Put text that starts with {sign[1]} in quotes."
    elif "{" in content:
        remedy = "Inside { }, put text that holds a comma, a colon or square brackets in quotes."
    else:
        remedy = "Check the indentation, and quote text that holds ': ' or starts with a sign."
    return CalcdocError(f"this is not valid YAML: {cause}", remedy, Place(path, line))


class _OpenNode(Struct):
    """A list or a mapping whose end has not been read yet."""

    node: SequenceNode | MappingNode
    anchor: str | None
    values_before: int
    key: Node | None = None
    merged: Node | None = None
    is_spaced: bool = False  # whether a comma between its items has a space behind it
    tight: str = ""  # its first two items that only a comma between digits parts


class _TreeBuilder:
    """The builder of a tree of nodes from the parser's events."""

    def __init__(self, path: Path, text: str, problems: Problems) -> None:
        self.document: Node | None = None
        self._text = text
        self._place = Place(path, 1)  # of the latest node, which the others on its line share
        self._problems = problems
        self._open: list[_OpenNode] = []
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = 0

    def take(self, event: Any) -> None:
        if isinstance(event, yaml.NodeEvent):
            line = event.start_mark.line + 1 if event.start_mark else 1
            if line != self._place.line:
                self._place = Place(self._place.file, line)
            self._start(event, self._place)
        elif isinstance(event, yaml.CollectionEndEvent):
            closed = self._open.pop()
            if closed.merged and isinstance(closed.node, MappingNode):
                _merge(closed.node, closed.merged)
            self._add(closed.node, closed.anchor, self._values - closed.values_before)

    def _start(self, event: Any, place: Place) -> None:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise CalcdocError(
                    f"unknown alias *{event.anchor}", "Define it first, or quote the text.", place
                )
            node, size = self._anchors[event.anchor]
            self._count(size, place)
            self._add(node, None, size)
            return
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise CalcdocError(
                "YAML tags are not allowed", "Remove the tag, or quote the text.", place
            )
        self._count(1, place)
        if isinstance(event, yaml.ScalarEvent):
            self._add(ScalarNode(place, self._text_of(event, place)), event.anchor, 1)
            self._note_comma(event)
        elif len(self._open) == bounds.YAML_DEPTH:
            raise CalcdocError(f"nested more than {bounds.YAML_DEPTH} deep", "Flatten it.", place)
        else:
            opened = MappingNode if isinstance(event, yaml.MappingStartEvent) else SequenceNode
            self._open.append(_OpenNode(opened(place), event.anchor, self._values - 1))

    def _text_of(self, event: Any, place: Place) -> str:
        text: str = event.value
        if event.style or not text:
            return text
        if lost := _NUMBER_SIGN.match(self._text, event.end_mark.index):
            self._problems.add(
                f"YAML would drop {quoted(lost[0].strip())} after {quoted(text)} as a comment",
                "Put the whole text in quotes, or a space after the # of a comment.",
                place,
            )
        curly = None if text.isascii() else _CURLY_QUOTED.fullmatch(text)
        return curly[1] or curly[2] or "" if curly else text

    def _note_comma(self, event: Any) -> None:
        """A comma between digits is no separator in a list whose separators have a space."""
        parent = self._open[-1] if self._open else None
        if parent is None or not isinstance(parent.node, SequenceNode):
            return
        end = event.end_mark.index
        parent.is_spaced |= self._text.startswith(", ", end)
        if (rest := _AFTER_COMMA.match(self._text, end)) and not parent.tight:
            parent.tight = event.value + rest[0]
        if parent.is_spaced:
            parent.node.cut_number = parent.tight

    def _count(self, values: int, place: Place) -> None:
        self._values += values
        if self._values > bounds.YAML_VALUES:
            raise CalcdocError(
                f"this file holds more than {bounds.YAML_VALUES} values, counting its aliases",
                "Split it, or use fewer aliases.",
                place,
            )

    def _add(self, node: Node, anchor: str | None, size: int) -> None:
        if anchor:
            self._anchors[anchor] = (node, size)
        if not self._open:
            if self.document is not None and not node.is_empty:
                raise node.refusal("a second YAML document starts here", "Remove the '---'.")
            self.document = self.document or (None if node.is_empty else node)
            return
        parent = self._open[-1]
        if isinstance(parent.node, SequenceNode):
            parent.node.items.append(node)
        elif parent.key is None:
            parent.key = node
        else:
            key, place = parent.key.as_text(), parent.key.place
            parent.key = None
            if key in parent.node.entries:
                first = parent.node.key_places[key].line
                cause = f"{quoted(key)} is given twice, on lines {first} and {place.line}"
                self._problems.add(cause, "Remove one of them.", place)
            elif key == "<<" and parent.merged is None:
                parent.merged = node
            else:
                parent.node.entries[key] = node
                parent.node.key_places[key] = place


def _merge(target: MappingNode, sources: Node) -> None:
    for source in sources.as_list():
        for key, node, place in source.as_mapping().items():
            target.entries.setdefault(key, node)
            target.key_places.setdefault(key, place)
