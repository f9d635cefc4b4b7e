"""Puts batches of composed load cases in order, and makes them a calculation's loads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
from msgspec import Struct
from msgspec.structs import replace

from calcdoc.errors import CalcdocError, quoted
from calcdoc.method.model import Method
from calcdoc.project.composition import (
    Composition,
    LazyTexts,
    LoadComponent,
    Positions,
    Recipe,
    UntriedCorners,
)
from calcdoc.project.loads.cells import computed_texts, resultant
from calcdoc.project.loads.corners import Values
from calcdoc.project.model import CaseGroups, Given, Loads


class CaseBatch(Struct, frozen=True, kw_only=True):
    """The load cases of one recipe. `sums` has the axes component and case.

    Cases are ordered by their `ranks`. Those that stem from the same Max and Min rows share a
    number in `families`, and those that a total takes only the worst of share one in `terms`.
    """

    recipe: Recipe
    sums: Values
    names: Sequence[str]
    ranks: Positions
    supports: Positions
    families: Positions
    terms: Positions


class OrderedCases:
    """The cases of several batches, in the order in which they are judged."""

    def __init__(self, batches: Sequence[CaseBatch], components: Sequence[LoadComponent]) -> None:
        self._batches, self._components = batches, tuple(components)
        self._order = np.argsort(np.concatenate([b.ranks for b in batches]), stable=True)
        counts = [len(batch.names) for batch in batches]
        self.recipe_of = np.repeat(np.arange(len(batches)), counts)[self._order]
        self.families = self.gathered([batch.families for batch in batches])
        self.first_rows = self.gathered([batch.recipe.rows[0, 0] for batch in batches])
        names = [name for batch in batches for name in batch.names]
        self.names = [names[position] for position in self._order.tolist()]

    def gathered(self, by_batch: Sequence[Positions]) -> Positions:
        return np.concatenate(by_batch)[self._order]

    def values(self) -> dict[str, Values]:
        """Each input's values. A resultant is taken only now, of components already summed."""
        sums = np.concatenate([batch.sums for batch in self._batches], axis=1)[:, self._order]
        parts: dict[str, list[Values]] = {}
        for component, own in zip(self._components, sums, strict=True):
            parts.setdefault(component.input, []).append(own + 0.0)  # -0.0 becomes 0.0
        return {
            c.input: resultant(parts[c.input], c.factor) if c.resultant else parts[c.input][0]
            for c in self._components
        }

    def as_loads(self, given: Loads, method: Method, others: dict[str, Given]) -> Loads:
        """These cases in place of the `given` rows. `others` are the inputs that are not summed."""
        if len(set(self.names)) < len(self.names):
            name = Counter(self.names).most_common(1)[0][0]
            raise CalcdocError(f"two load cases would be named {quoted(name)}", "Rename one.")
        summed = {
            name: replace(
                given.inputs[name],
                values=values,
                typed=computed_texts(values, method.inputs[name].unit),
            )
            for name, values in self.values().items()
        }
        batches, inputs = self._batches, summed | others
        return replace(
            given,
            names=self.names,
            inputs={name: inputs[name] for name in (*given.inputs, *others) if name in inputs},
            lines=np.asarray(given.lines)[self.first_rows].tolist(),
            groups=CaseGroups(
                self.gathered([batch.supports for batch in batches]),
                self.gathered([batch.terms for batch in batches]),
            ),
            composition=Composition(
                row_names=given.names,
                row_lines=given.lines,
                components=self._components,
                recipes=[batch.recipe for batch in batches],
                recipe_of=self.recipe_of,
                position_of=self.gathered([np.arange(len(batch.names)) for batch in batches]),
            ),
        )

    def as_untried(self, families: Positions) -> UntriedCorners:
        """These cases as the corners of judged ones, which have the `families`."""
        numbers, firsts = np.unique(families, return_index=True)
        parents = firsts[np.searchsorted(numbers, self.families)]
        return UntriedCorners(self.names, self.values(), parents, families, self.families)


def codes_of(given: Given, is_name: bool) -> Values:
    """A number for each row that is equal where the input is. Catalogue names are all zero."""
    if not is_name:
        return given.values
    return np.unique(list(given.typed), return_inverse=True)[1].astype(float)


def taken_from(given: Given, rows: Positions) -> Given:
    """The input with the value of one of its rows in each case."""
    typed = LazyTexts(len(rows), lambda case: given.typed[rows[case]])
    return replace(given, values=given.values[rows], typed=typed)
