"""Reads one catalogue file into a new or an existing catalogue."""

from __future__ import annotations

from itertools import pairwise
from pathlib import Path

from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.formula.dimensions import Inference
from calcdoc.formula.kinds import FLAG, ZERO, Kind
from calcdoc.formula.parser import parse
from calcdoc.formula.tree import Expression
from calcdoc.method.common import read_unit
from calcdoc.project.catalogues.model import (
    USUAL_DIGITS,
    Band,
    Catalogue,
    CatalogueEntry,
    CatalogueField,
    symbols,
)
from calcdoc.project.catalogues.names import NamePattern
from calcdoc.reading import Fields, MappingNode, Node, read_yaml
from calcdoc.units import ONE, Quantity, Unit, parse_quantity

_FILE_KEYS = (
    *("format", "catalogue", "source", "given", "fields", "require"),
    *("spellings", "designations", "columns", "entries"),
)
_GIVEN_KEYS = ("title", "unit")
_FIELD_KEYS = (*_GIVEN_KEYS, "source", "by", "formula", "digits")
_MOST_FIELDS = 200


def open_file(path: Path, problems: Problems) -> Fields:
    file = Fields(read_yaml(path, problems), _FILE_KEYS, problems)
    file.require_format()
    file.require("catalogue", "source")
    return file


def read_into(catalogue: Catalogue, file: Fields) -> None:
    problems, before = file.problems, len(file.problems)
    for key, allowed in (("given", _GIVEN_KEYS), ("fields", _FIELD_KEYS)):
        for name, node, place in file.named(key):
            with problems.catching(place, name):
                keys = Fields(node, allowed, problems, name)
                defined = _field(catalogue, name, keys, key == "given")
                catalogue.fields.pop(name, None)  # it must follow all that its formula reads
                catalogue.fields[name] = defined
    if len(problems) > before:
        return
    for node in file.listed("require"):
        with problems.catching(node.place):
            catalogue.requirements.append(_condition(catalogue, node.as_text()))
    for usual, others, place in file.named("spellings"):
        with problems.catching(place):
            catalogue.spellings += [_spelling(node.as_text(), usual) for node in others.as_list()]
    for node in file.listed("designations"):
        with problems.catching(node.place):
            pattern = NamePattern.of(node.as_text())
            for slot in pattern.slots:
                _tabulated(catalogue, slot)
            catalogue.designations.append(pattern)
    _read_entries(catalogue, file)


def _field(catalogue: Catalogue, name: str, keys: Fields, given: bool) -> CatalogueField:
    if name in catalogue.fields and not _may_redefine(catalogue, name):
        raise CalcdocError("the catalogue has this field already", "Leave it out, or rename it.")
    if len(catalogue.fields) == _MOST_FIELDS:
        raise CalcdocError(f"a catalogue holds at most {_MOST_FIELDS} fields", "Split it.")
    unit = keys.read("unit", read_unit, ONE)
    by = keys.text("by")
    arguments = [other.name for other in catalogue.fields.values() if other.given]
    if by and by not in arguments:
        remedy = suggestion(by, arguments, "Declare it under 'given'.")
        raise CalcdocError(f"{quoted(by)} is not a given value", remedy)
    formula = keys.read("formula", lambda node: _formula(catalogue, node.as_text(), unit), None)
    if formula and name in symbols(formula):
        raise CalcdocError("the formula reads its own field", "Give the new field another name.")
    return CatalogueField(
        name=name,
        title=keys.text("title", name),
        unit=unit,
        source=keys.text("source"),
        given=given,
        by=by,
        formula=formula,
        digits=keys.read("digits", lambda node: node.as_whole(1, 15), USUAL_DIGITS),
    )


def _may_redefine(catalogue: Catalogue, name: str) -> bool:
    """Whether a file may define this field anew: it is computed, and no other field reads it."""
    formulas = [other.formula for other in catalogue.fields.values() if other.formula]
    is_read = any(name in symbols(formula) for formula in formulas)
    return catalogue.fields[name].formula is not None and not is_read


def _parsed(catalogue: Catalogue, text: str) -> tuple[Expression, Kind]:
    formula = parse(text)
    if unknown := symbols(formula) - set(catalogue.fields):
        remedy = "A formula reads only the fields above it."
        raise CalcdocError(f"unknown field {quoted(min(unknown))}", remedy)
    kinds: dict[str, Kind] = {name: f.unit.dimension for name, f in catalogue.fields.items()}
    return formula, Inference(kinds).kind(formula)


def _formula(catalogue: Catalogue, text: str, unit: Unit) -> Expression:
    formula, kind = _parsed(catalogue, text)
    if kind not in (unit.dimension, ZERO):
        raise CalcdocError(
            f"the formula gives {kind}, but its unit is that of {unit.dimension}",
            "Correct the formula or the unit.",
        )
    return formula


def _condition(catalogue: Catalogue, text: str) -> Expression:
    condition, kind = _parsed(catalogue, text)
    if kind != FLAG:
        raise CalcdocError(f"{quoted(text)} is not a condition", "Write it like 2*t < D.")
    for name in sorted(symbols(condition)):
        definition = catalogue.fields[name]
        if definition.given or definition.by or definition.formula:
            raise CalcdocError(
                f"a condition cannot read '{name}'", "Use the fields that entries list as numbers."
            )
    return condition


def _spelling(other: str, usual: str) -> tuple[NamePattern, NamePattern]:
    patterns = NamePattern.of(other), NamePattern.of(usual)
    if set(patterns[0].slots) != set(patterns[1].slots):
        raise CalcdocError(
            f"{quoted(other)} and {quoted(usual)} do not hold the same numbers",
            "Use the same names between the braces of both.",
        )
    return patterns


def _tabulated(catalogue: Catalogue, name: str) -> CatalogueField:
    """The field to which an entry may give a value."""
    known = {key: field for key, field in catalogue.fields.items() if not field.given}
    if name not in known:
        raise CalcdocError(f"unknown field {quoted(name)}", suggestion(name, known))
    return known[name]


def _read_entries(catalogue: Catalogue, file: Fields) -> None:
    columns, source = file.texts("columns"), file.text("source")
    if len(set(columns)) < len(columns):
        file.report("a column is listed twice", "Remove one.", file.nodes["columns"].place)
    extends = bool(catalogue.entries or source != catalogue.source)
    seen: dict[str, str] = {}
    for name, node, place in file.named("entries"):
        with file.problems.catching(place, name):
            key = catalogue.key(name)
            if seen.setdefault(key, name) != name:
                raise CalcdocError(f"this is the same name as {quoted(seen[key])}", "Remove one.")
            cells = _cells(node, columns)
            own = cells.pop("source").as_text() if "source" in cells else ""
            values = {field: _stored(catalogue, field, cell) for field, cell in cells.items()}
            catalogue.entries[key] = CatalogueEntry(
                name, values, own or source, place, extends or bool(own)
            )


def _cells(node: Node, columns: tuple[str, ...]) -> dict[str, Node]:
    if isinstance(node, MappingNode):
        return dict(node.entries)
    row = node.as_list()
    if len(row) != len(columns):
        raise CalcdocError(
            f"the row has {len(row)} values, but 'columns' lists {len(columns)}",
            "Give one value for each column, with a decimal point.",
        )
    return dict(zip(columns, row, strict=True))


def _stored(catalogue: Catalogue, name: str, cell: Node) -> Quantity | tuple[Band, ...]:
    definition = _tabulated(catalogue, name)
    if not (definition.by and isinstance(cell, MappingNode)):
        return _quantity(cell.as_text(), definition.unit)
    unit = catalogue.fields[definition.by].unit
    bands = tuple(
        Band(_quantity(edge, unit), _quantity(value.as_text(), definition.unit))
        for edge, value, _ in cell.items()
    )
    if not bands or any(low.up_to.value >= high.up_to.value for low, high in pairwise(bands)):
        raise CalcdocError(
            f"the bands of '{name}' do not rise", "List them in order, like {16: 355, 40: 345}."
        )
    return bands


def _quantity(text: str, unit: Unit) -> Quantity:
    """A bare number is in the unit of its field."""
    bare = parse_quantity(text).unit is ONE
    return parse_quantity(f"{text} {unit}" if bare else text, unit)
