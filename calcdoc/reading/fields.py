"""A mapping with a known set of keys. Its problems are collected, not raised."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import TypeVar

from calcdoc.errors import CalcdocError, Place, Problems, nearest, quoted
from calcdoc.reading.nodes import Node
from calcdoc.version import FORMAT

T = TypeVar("T")
D = TypeVar("D")


class Fields:
    """A YAML mapping with a known set of keys."""

    def __init__(
        self, node: Node, allowed: Collection[str], problems: Problems, subject: str = ""
    ) -> None:
        mapping = node.as_mapping()
        self.place = node.place
        self.problems = problems
        self.subject = subject
        self.nodes = mapping.entries
        for key, value, place in mapping.items():
            if key not in allowed:
                match = nearest(key, allowed)
                remedy = f"Did you mean '{match}'? " if match else ""
                if value.is_empty and not match:
                    remedy = "Inside { }, put text that holds a comma in quotes. "
                remedy += f"The keys are: {', '.join(allowed)}."
                self.report(f"unknown key {quoted(key)}", remedy, place)

    def __contains__(self, key: str) -> bool:
        return key in self.nodes

    def report(self, cause: str, remedy: str, place: Place | None = None) -> None:
        subject = f"{self.subject}: " if self.subject else ""
        self.problems.add(subject + cause, remedy, place or self.place)

    def require(self, *keys: str) -> None:
        for key in keys:
            if key not in self.nodes or self.nodes[key].is_empty:
                self.report(f"'{key}' is missing", f"Add '{key}: ...'.")

    def require_choice(self, key: str, choices: tuple[str, ...]) -> str:
        if key not in self.nodes:
            self.report(f"'{key}' is missing", f"Add '{key}' with one of: {', '.join(choices)}.")
        return self.choice(key, choices)

    def require_format(self) -> None:
        if "format" not in self.nodes:
            self.report("'format' is missing", f"Start the file with 'format: {FORMAT}'.")
        elif (found := self.text("format")) != str(FORMAT):
            self.report(
                f"this calcdoc cannot read format {quoted(found)}",
                f"It reads format {FORMAT}. A later format needs a later calcdoc.",
                self.nodes["format"].place,
            )

    def read(self, key: str, reader: Callable[[Node], T], default: D) -> T | D:
        """What `reader` makes of the key's value; `default` if it is absent or refused."""
        if key in self.nodes:
            try:
                return reader(self.nodes[key])
            except CalcdocError as error:
                self.problems.add_error(error, self.nodes[key].place, self.subject)
        return default

    def text(self, key: str, default: str = "") -> str:
        return self.read(key, lambda node: node.as_text(), default)

    def flag(self, key: str, default: bool = False) -> bool:
        return self.read(key, lambda node: node.as_flag(), default)

    def choice(self, key: str, choices: tuple[str, ...]) -> str:
        """One of `choices`; the first by default."""
        return self.read(key, lambda node: node.as_choice(choices), choices[0])

    def listed(self, key: str) -> list[Node]:
        return self.nodes[key].as_list() if key in self.nodes else []

    def texts(self, key: str) -> tuple[str, ...]:
        return self.read(key, lambda node: tuple(item.as_text() for item in node.as_list()), ())

    def named(self, key: str) -> list[tuple[str, Node, Place]]:
        """The entries of the mapping under `key`."""
        return self.read(key, lambda node: node.as_mapping().items(), [])
