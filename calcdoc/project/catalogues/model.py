"""A catalogue, and the value of one field of one entry."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal

from msgspec import Struct

from calcdoc.errors import CalcdocError, Place, quoted
from calcdoc.formula import tree
from calcdoc.formula.calculator import calculate
from calcdoc.formula.text import to_text
from calcdoc.formula.tree import Expression
from calcdoc.project.catalogues.names import NamePattern, closest, in_decimals, plain
from calcdoc.units import Quantity, Unit

USUAL_DIGITS = 4


class CatalogueField(Struct, frozen=True, kw_only=True):
    """A property of the entries or, if `given`, a value that the method hands over.

    It is tabulated, banded `by` a given value, or computed and rounded to `digits`.
    """

    name: str
    title: str
    unit: Unit
    source: str = ""
    given: bool = False
    by: str = ""
    formula: Expression | None = None
    digits: int = USUAL_DIGITS


class Band(Struct, frozen=True):
    """A field's value over a range of a given value, such as a thickness."""

    up_to: Quantity
    value: Quantity


class CatalogueEntry(Struct, frozen=True):
    """One row of a catalogue, such as a bolt size.

    `own_source` is set when the source of the entry goes before those of the fields.
    """

    name: str
    values: dict[str, Quantity | tuple[Band, ...]]
    source: str
    place: Place | None = None
    own_source: bool = False


class FieldValue(Struct, frozen=True):
    """The value of one field of one entry.

    `text` is a number with its unit, and is exactly the value to use. `fraction` is that number
    as the catalogue has it, if that is a fraction of an inch.
    """

    text: str
    source: str
    fraction: str = ""


@dataclass
class Catalogue:
    """A list of named products or materials, with their properties.

    `fields` stand in an order in which each formula reads only earlier ones. Each of `unread`
    reads a file of further entries, and is called only for a name that is not found without it.
    """

    name: str
    source: str
    fields: dict[str, CatalogueField] = field(default_factory=dict)
    entries: dict[str, CatalogueEntry] = field(default_factory=dict)
    spellings: list[tuple[NamePattern, NamePattern]] = field(default_factory=list)
    designations: list[NamePattern] = field(default_factory=list)
    requirements: list[Expression] = field(default_factory=list)
    unread: list[Callable[[], None]] = field(default_factory=list)

    def key(self, name: str) -> str:
        """The same text for every spelling of a name."""
        for other, usual in self.spellings:
            if (numbers := other.numbers_in(name)) is not None:
                return plain(usual.written(numbers))
        return plain(name)

    def entry(self, name: str) -> CatalogueEntry:
        entry = self._listed(name) or self._designated(name) or self._of_equal_size(name)
        if entry is None:
            raise CalcdocError(
                f"the catalogue '{self.name}' has no entry {quoted(name)}", self._remedy(name)
            )
        for condition in self.requirements:
            if self._calculated(condition, entry, {}) != 1:
                raise CalcdocError(
                    f"{quoted(entry.name)} breaks the condition {to_text(condition)}",
                    "Check its numbers and their order.",
                    entry.place,
                )
        return entry

    def needs(self, entry: CatalogueEntry, name: str) -> set[str]:
        """The given values on which this field of the entry depends."""
        definition = self.fields[name]
        if name in entry.values:
            return set() if isinstance(entry.values[name], Quantity) else {definition.by}
        needed, reached = set(), {name}
        for other in reversed(self.fields.values()):
            if other.name not in reached:
                continue
            if other.given:
                needed.add(other.name)
            elif other.name in entry.values:
                needed |= self.needs(entry, other.name)
            elif other.formula:
                reached |= symbols(other.formula)
        return needed

    def look_up(self, entry: CatalogueEntry, name: str, given: dict[str, float]) -> FieldValue:
        definition, stored = self.fields[name], entry.values.get(name)
        source = entry.source if entry.own_source else definition.source or entry.source
        if isinstance(stored, Quantity):
            return FieldValue(str(stored), source, stored.fraction)
        if stored:
            band = self._band(entry, name, stored, given)
            title = self.fields[definition.by].title.lower()
            return FieldValue(str(band.value), f"{source}, {title} up to {band.up_to}")
        value = definition.unit.from_base(self._value(entry, name, dict(given)))
        number = Decimal(f"{value:.{definition.digits}g}")
        return FieldValue(f"{number:f} {definition.unit}".strip(), f"computed from {source}")

    def _value(self, entry: CatalogueEntry, name: str, known: dict[str, float]) -> float:
        """A field's value in base units, unrounded. `known` holds those given or found so far."""
        if name not in known:
            stored, formula = entry.values.get(name), self.fields[name].formula
            if isinstance(stored, Quantity):
                known[name] = stored.value
            elif stored:
                known[name] = self._band(entry, name, stored, known).value.value
            else:
                known[name] = self._calculated(formula, entry, known) if formula else math.nan
            if not math.isfinite(known[name]):
                raise CalcdocError(
                    f"{quoted(entry.name)} has no value for '{name}' in the catalogue "
                    f"'{self.name}'",
                    "Add it to the entry, or type the input that it would fill.",
                    entry.place,
                )
        return known[name]

    def _calculated(
        self, formula: Expression, entry: CatalogueEntry, known: dict[str, float]
    ) -> float:
        operands = {name: self._value(entry, name, known) for name in sorted(symbols(formula))}
        return calculate(formula, operands)

    def _band(
        self, entry: CatalogueEntry, name: str, bands: tuple[Band, ...], given: dict[str, float]
    ) -> Band:
        argument = self.fields[self.fields[name].by]
        for band in bands:
            if given[argument.name] <= band.up_to.value:
                return band
        found = f"{argument.unit.from_base(given[argument.name]):g} {argument.unit}".strip()
        raise CalcdocError(
            f"the catalogue '{self.name}' gives '{name}' of {entry.name} for a "
            f"{argument.title.lower()} up to {bands[-1].up_to}, not {found}",
            "Type the value beside the name, with its source.",
        )

    def _listed(self, name: str) -> CatalogueEntry | None:
        while True:
            entry = self.entries.get(plain(name)) or self.entries.get(self.key(name))
            if entry or not self.unread:
                return entry
            read_next_file = self.unread.pop(0)
            read_next_file()

    def _of_equal_size(self, name: str) -> CatalogueEntry | None:
        """The one entry whose name differs only in how its sizes are written."""
        wanted = self.key(in_decimals(name))
        found = [entry for key, entry in self.entries.items() if in_decimals(key) == wanted]
        return found[0] if len(found) == 1 else None

    def _designated(self, name: str) -> CatalogueEntry | None:
        for pattern in self.designations:
            if (numbers := pattern.numbers_in(name)) is not None:
                values: dict[str, Quantity | tuple[Band, ...]] = {}
                for slot, number in numbers.items():
                    unit = self.fields[slot].unit
                    values[slot] = Quantity(unit.to_base(number), number, unit)
                usual = next(p for p in self.designations if set(p.slots) == set(numbers))
                return CatalogueEntry(usual.written(numbers), values, self.source)
        return None

    def _remedy(self, name: str) -> str:
        by_size = {in_decimals(key): entry for key, entry in self.entries.items()}
        match = closest(self.key(in_decimals(name)), by_size)
        hints = [f"Did you mean '{by_size[match].name}'?"] if match else []
        if self.designations:
            hints.append(f"Write it as {self.designations[0].text}, with numbers only.")
        elif self.entries and not match:
            names = [entry.name for entry in self.entries.values()]
            hints.append(f"Its entries run from {names[0]} to {names[-1]}.")
        return " ".join([*hints, "A project can add entries under 'catalogues'."])


def symbols(formula: Expression) -> set[str]:
    return {node.name for node in tree.walk(formula) if isinstance(node, tree.Symbol)}
