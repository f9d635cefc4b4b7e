"""Fills a calculation's inputs from the catalogue entries that it names."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Problems, quoted, suggestion
from calcdoc.method.entries import Input
from calcdoc.method.model import Method
from calcdoc.project.catalogues.library import CatalogueLibrary
from calcdoc.project.catalogues.model import Catalogue, CatalogueEntry, FieldValue
from calcdoc.project.model import Given
from calcdoc.project.values import read_value
from calcdoc.units import require_fit

_MOST_LISTED = 4
_ROUNDED = 0.002  # a typed value may be the catalogue's, rounded up by this share


def fill(
    method: Method, inputs: dict[str, Given], extra: Sequence[Path], problems: Problems
) -> tuple[dict[str, Given], tuple[Path, ...]]:
    """The completed inputs, and the files that were read.

    A catalogue value goes before a default, and a typed value before both.
    """
    with problems.catching():
        library = CatalogueLibrary(extra)
        return _Filling(method, inputs, library, problems).completed(), tuple(library.files)
    return inputs, tuple(extra)


def require_declaration(method: Method, chooser: Input, catalogue: Catalogue) -> None:
    """Refuse a method's `fills` and `given` unless the fields exist and the dimensions agree."""
    pairs = [(name, field, False) for name, field in chooser.fills.items()]
    pairs += [(name, field, True) for field, name in chooser.given.items()]
    for name, field, given in pairs:
        known = [other.name for other in catalogue.fields.values() if other.given == given]
        if field not in known:
            what = "given value" if given else "field"
            cause = f"the catalogue '{catalogue.name}' has no {what} {quoted(field)}"
            raise CalcdocError(cause, suggestion(field, known))
        try:
            require_fit(catalogue.fields[field].unit, method.inputs[name].unit, "")
        except CalcdocError:
            raise CalcdocError(
                f"the field '{field}' is {catalogue.fields[field].unit.dimension}, but the input "
                f"'{name}' is {method.inputs[name].unit.dimension}",
                "Pair each input with a field of the same dimension.",
            ) from None


class _Filling:
    """The filling of one calculation's inputs from catalogues."""

    def __init__(
        self,
        method: Method,
        inputs: dict[str, Given],
        library: CatalogueLibrary,
        problems: Problems,
    ) -> None:
        self._method = method
        self._inputs = dict(inputs)
        self._library = library
        self._problems = problems
        # A chooser is an input whose value is the name of a catalogue entry.
        self._entries: dict[str, dict[str, CatalogueEntry]] = {}  # by chooser and name as typed
        self._pending: dict[str, list[Input]] = {}  # an input, and the choosers that fill it
        self._failed: set[str] = set()  # inputs left unfilled by a fault that is already reported

    def completed(self) -> dict[str, Given]:
        for chooser in self._method.inputs.values():
            if chooser.catalogue and chooser.name in self._inputs:
                self._failed |= set(chooser.fills)
                with self._problems.catching(chooser.place, chooser.name):
                    require_declaration(self._method, chooser, self._library[chooser.catalogue])
                    self._find_entries(chooser)
        self._failed -= set(self._pending)
        while self._pending:
            self._fill(next(iter(self._pending)), ())
        return self._inputs

    def _find_entries(self, chooser: Input) -> None:
        chosen, catalogue = self._inputs[chooser.name], self._library[chooser.catalogue]
        names, entries = dict.fromkeys(chosen.typed), {}
        for name in names:
            with self._problems.catching(chosen.place, chooser.name):
                entries[name] = catalogue.entry(name)
        if len(entries) == len(names):
            self._entries[chooser.name] = entries
            for name, field in chooser.fills.items():
                # An office's entry may lack a field that a method can do without.
                omitted = not catalogue.fields[field].formula and all(
                    field not in entry.values for entry in entries.values()
                )
                filled = self._method.inputs[name]
                if omitted and (filled.optional or filled.default is not None):
                    self._failed.discard(name)
                else:
                    self._pending.setdefault(name, []).append(chooser)

    def _fill(self, name: str, waiting: tuple[str, ...]) -> None:
        """Fill one input, after those that its field depends on."""
        choosers = self._pending.pop(name)
        chooser, own = choosers[0], self._inputs.get(name)
        typed = own if own and own.origin != "default" else None
        self._failed.add(name)
        with self._problems.catching(self._inputs[chooser.name].place, chooser.name):
            if len(choosers) > 1 and not typed:
                raise CalcdocError(
                    f"'{choosers[1].name}' fills '{name}' too", "Give only one of the two."
                )
            try:
                filled = self._looked_up(chooser, name, (*waiting, name))
            except CalcdocError:
                if not typed:
                    raise
                filled = None
            if typed and filled:
                was = f"{_listed(filled.typed)} ({filled.source})"
                self._inputs[name] = replace(
                    typed, replaces=was, exceeds_catalogue=self._exceeds(name, typed, filled)
                )
            elif filled:
                self._inputs[name] = filled
            if typed or filled:
                self._failed.discard(name)

    def _exceeds(self, name: str, typed: Given, filled: Given) -> bool:
        """Whether a typed strength, area or the like claims more than the named product has.

        A larger length, such as a washer's, is a choice of the designer and no such claim.
        """
        dimension = self._method.inputs[name].unit.dimension
        if dimension.powers[0] == 0 and dimension.powers[1] <= 1:
            return False
        return bool((typed.values > filled.values * (1 + _ROUNDED)).any())

    def _looked_up(self, chooser: Input, name: str, waiting: tuple[str, ...]) -> Given | None:
        """The catalogue's value for an input. None if one that it depends on was refused."""
        catalogue, field = self._library[chooser.catalogue], chooser.fills[name]
        chosen, entries = self._inputs[chooser.name], self._entries[chooser.name]
        needs = sorted({need for e in entries.values() for need in catalogue.needs(e, field)})
        arguments = [self._argument(chooser, need, waiting) for need in needs]
        columns = [argument.values.tolist() for argument in arguments if argument]
        if len(columns) < len(needs):
            return None
        count = max(map(len, [chosen.typed, *columns]))
        rows = list(zip(*(_spread(c, count) for c in [chosen.typed, *columns]), strict=True))
        found: dict[tuple[object, ...], FieldValue] = {}
        for row in dict.fromkeys(rows):
            given = dict(zip(needs, row[1:], strict=True))
            found[row] = catalogue.look_up(entries[row[0]], field, given)
        read = {row: read_value(self._method, name, f.text, ".") for row, f in found.items()}
        sources = (f"{entries[str(row[0])].name}, {f.source}" for row, f in found.items())
        source = f"Catalogue {catalogue.name}: {_listed(sources)}"
        rows = rows if len(set(read.values())) > 1 else rows[:1]
        values, texts = zip(*(read[row] for row in rows), strict=True)
        fraction = found[rows[0]].fraction
        return Given(np.array(values), texts, "catalogue", chosen.place, source, fraction=fraction)

    def _argument(self, chooser: Input, need: str, waiting: tuple[str, ...]) -> Given | None:
        if need not in chooser.given:
            raise CalcdocError(
                f"'{chooser.name}' does not hand '{need}' to its catalogue",
                f"Add 'given: {{{need}: INPUT}}' to it.",
                chooser.place,
            )
        name = chooser.given[need]
        own = self._inputs.get(name)
        if own and own.origin != "default":
            return own
        if name in waiting:
            loop = " -> ".join([*waiting[waiting.index(name) :], name])
            raise CalcdocError(f"these inputs fill each other: {loop}", "Type one of them.")
        if name in self._pending:
            self._fill(name, waiting)
        if name in self._failed:
            return None
        if name not in self._inputs:
            title = self._method.inputs[name].title
            raise CalcdocError(f"its values depend on '{name}' ({title})", f"Give '{name}' too.")
        return self._inputs[name]


def _spread(column: Sequence[object], count: int) -> Sequence[object]:
    return column if len(column) == count else [column[0]] * count


def _listed(texts: Iterable[str]) -> str:
    different = list(dict.fromkeys(texts))
    more = len(different) - _MOST_LISTED
    return "; ".join(different[:_MOST_LISTED]) + (f"; and {more} more" if more > 0 else "")
