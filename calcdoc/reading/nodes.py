"""A YAML document as a tree. Every scalar stays text until its reader asks for a type."""

from __future__ import annotations

from typing import TypeVar

from msgspec import Struct, field

from calcdoc.errors import CalcdocError, Place, quoted, suggestion

Choice = TypeVar("Choice", bound=str)

YES = ("yes", "true", "on", "1")
NO = ("no", "false", "off", "0")


class Node(Struct):
    """A piece of a YAML document, with its place.

    Each `as_` method gives the content, or refuses a node of another shape.
    """

    place: Place

    @property
    def is_empty(self) -> bool:
        return False

    def refusal(self, cause: str, remedy: str) -> CalcdocError:
        return CalcdocError(cause, remedy, self.place)

    def as_text(self) -> str:
        raise self.refusal(
            "expected one value, found a list or a mapping",
            "Put the text in quotes if it starts with a bracket or holds ': '.",
        )

    def as_list(self) -> list[Node]:
        """The items of a list. A single value counts as a list of one."""
        return [] if self.is_empty else [self]

    def as_mapping(self) -> MappingNode:
        if self.is_empty:
            return MappingNode(self.place)
        raise self.refusal(
            "expected 'name: value' entries", "Check the indentation, and the space after ':'."
        )

    def as_flag(self) -> bool:
        text = self.as_text()
        if text.lower() not in YES + NO:
            raise self.refusal(f"{quoted(text)} is neither yes nor no", "Write yes or no.")
        return text.lower() in YES

    def as_whole(self, least: int, most: int) -> int:
        text = self.as_text()
        if not (
            text.isascii() and text.isdigit() and len(text) < 12 and least <= int(text) <= most
        ):
            raise self.refusal(
                f"{quoted(text)} is out of range", f"Write a whole number from {least} to {most}."
            )
        return int(text)

    def as_choice(self, choices: tuple[Choice, ...]) -> Choice:
        text = self.as_text()
        for choice in choices:
            if choice.lower() == text.lower():
                return choice
        raise self.refusal(f"unknown choice {quoted(text)}", suggestion(text, choices))


class ScalarNode(Node):
    """A single value, as text."""

    text: str = ""

    @property
    def is_empty(self) -> bool:
        return not self.text

    def as_text(self) -> str:
        return self.text.strip()


class SequenceNode(Node):
    """A list. `cut_number` is one that seems to be cut at its own comma, as in `[1,5, 2,5]`."""

    items: list[Node] = field(default_factory=list)
    cut_number: str = ""

    def as_list(self) -> list[Node]:
        return self.items


class MappingNode(Node):
    """A mapping, with the place of each key."""

    entries: dict[str, Node] = field(default_factory=dict)
    key_places: dict[str, Place] = field(default_factory=dict)

    def as_mapping(self) -> MappingNode:
        return self

    def items(self) -> list[tuple[str, Node, Place]]:
        """Each key, its value and the place of the key."""
        return [(key, node, self.key_places[key]) for key, node in self.entries.items()]
