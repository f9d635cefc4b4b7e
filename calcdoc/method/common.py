"""Reads what all entries of a rule file have in common: name, title, references, formulas."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

from msgspec import Struct

from calcdoc.errors import CalcdocError, Place, Problems, quoted, suggestion
from calcdoc.formula import tree
from calcdoc.formula.builtins import RESERVED
from calcdoc.formula.parser import NAME, parse
from calcdoc.method.entries import Reference
from calcdoc.reading import Fields, MappingNode, Node, ScalarNode
from calcdoc.units import ONE, Unit, parse_unit

ENTRY_KEYS = ("title", "ref", "note", "errata", "added")
NAMED_KEYS = (*ENTRY_KEYS, "symbol", "unit")

# Stands in for a formula that was refused, so that reading can go on to find further problems.
REFUSED = tree.Symbol("")

_LONGEST_NAME = 60


class EntryContext(Struct, frozen=True):
    """What an entry's file and method give it."""

    problems: Problems
    section: str
    sources: Collection[str]
    errata: Collection[str]
    own_functions: Collection[str] = ()
    infers_units: bool = False

    def formula(self, node: Node) -> tree.Expression:
        return parse(node.as_text(), self.own_functions)

    def required_formula(self, fields: Fields, key: str) -> tree.Expression:
        if key not in fields:
            fields.require(key)
        return fields.read(key, self.formula, REFUSED)

    def fields(self, name: str, node: Node, place: Place, keys: Collection[str]) -> Fields:
        fields = Fields(node, keys, self.problems, name)
        fields.place = place
        return fields

    def references(self, fields: Fields) -> tuple[Reference, ...]:
        found = []
        for text in fields.texts("ref"):
            key, _, where = text.partition(",")
            known = key.strip() in self.sources
            found.append(Reference(key.strip(), where.strip()) if known else Reference("", text))
        return tuple(found)

    def entry(self, name: str, fields: Fields) -> dict[str, Any]:
        """The arguments of every Entry."""
        errata = fields.texts("errata")
        for key in errata:
            if key not in self.errata:
                fields.report(f"unknown erratum {quoted(key)}", suggestion(key, self.errata))
        return {
            "name": name,
            "title": fields.text("title") or name,
            "place": fields.place,
            "section": self.section,
            "refs": self.references(fields),
            "note": fields.text("note"),
            "errata": errata,
            "added": fields.text("added"),
            "text": fields.text("text"),
        }

    def named(self, name: str, fields: Fields) -> dict[str, Any]:
        """The arguments of every Named."""
        unit = fields.read("unit", read_unit, ONE)
        return {**self.entry(name, fields), "symbol": fields.text("symbol") or name, "unit": unit}


def valid_name(name: str) -> str:
    if name in RESERVED:
        raise CalcdocError(f"'{name}' is a reserved word", "Choose another name.")
    if not re.fullmatch(NAME, name) or len(name) > _LONGEST_NAME:
        raise CalcdocError(
            f"{quoted(name)} cannot be a name",
            f"Start with a letter, and use up to {_LONGEST_NAME} letters, digits and underscores.",
        )
    return name


def name_and_index(key: str) -> tuple[str, str]:
    """The two parts of `z[i]`. The index of a plain name is empty."""
    indexed = re.fullmatch(r"(.*?)\s*\[\s*(.*?)\s*\]", key)
    return (indexed[1], valid_name(indexed[2])) if indexed else (key, "")


def with_key(node: Node, key: str, place: Place) -> Node:
    """An entry that is just its formula, as if that stood under `key`."""
    if isinstance(node, ScalarNode) and not node.is_empty:
        return MappingNode(place, {key: node}, {key: place})
    return node


def read_unit(node: Node) -> Unit:
    return parse_unit(node.as_text())


def read_texts(node: Node) -> dict[str, str]:
    return {key: value.as_text() for key, value, _ in node.as_mapping().items()}
