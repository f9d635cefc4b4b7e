"""Combines unfactored rows into the load cases that are judged, support by support."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

import numpy as np
from msgspec import Struct
from msgspec.structs import replace
from numpy.typing import NDArray

from calcdoc.errors import CalcdocError, Place, Problems, first_few, quoted, suggestion
from calcdoc.method.model import Method
from calcdoc.project.composition import Combination, LazyTexts, Positions, Recipe
from calcdoc.project.loads.batches import CaseBatch, OrderedCases, codes_of
from calcdoc.project.loads.combinations import CombinationPlan
from calcdoc.project.loads.corners import corners_of, require_room, summed
from calcdoc.project.model import Given, Loads, Notice

_NO_ROW = -1


class _CaseRows(Struct, frozen=True):
    """The row of one unfactored case at each support.

    `choices` are the rows that a combination is made with, each with the word that it adds to the
    name. `upper` and `lower` are the Max and the Min row, or else the one row twice.
    """

    choices: list[tuple[str, Positions]]
    upper: Positions
    lower: Positions


class Combiner:
    """The maker of a calculation's load cases from its unfactored rows.

    `common` holds the project's typed values and the defaults.
    """

    def __init__(
        self, given: Loads, plan: CombinationPlan, method: Method, common: dict[str, Given]
    ) -> None:
        assert given.rows
        self._given, self._rows, self._plan = given, given.rows, plan
        self._method, self._common = method, common
        self._components = [c for c in given.rows.components if c.input in plan.factored]
        self._table = np.array([component.values for component in self._components])
        self._prefixes = [f"{name} " for name in given.supports] or [""]
        self._supports = np.arange(len(self._prefixes))
        self._made = 0
        self._cases: dict[str, _CaseRows] = {}

    def combined(self) -> Loads:
        plan = self._plan
        require_room(len(plan.combinations) * len(self._supports))
        self._check_loads()
        self._find_cases()
        batches, corners = [], []
        for number, combination in enumerate(plan.combinations.values()):
            plain = list(self._plain(number, combination))
            found = list(self._corners(combination, plain))
            batches += plain
            if self._rows.envelope:
                batches += found
            else:  # the project does not say whether corners can occur
                corners += found
        cases = OrderedCases(batches, self._components)
        others = self._other_inputs(batches, cases) | self._absent_loads()
        loads = cases.as_loads(self._given, self._method, others)
        used = self._used_rows()
        assert loads.composition
        composition = replace(
            loads.composition,
            combinations=tuple(plan.combinations.values()),
            sources=tuple(plan.sources),
            actions=plan.actions,
            unused_rows=int((~used).sum()),
        )
        untried = OrderedCases(corners, self._components) if corners else None
        return replace(
            loads,
            composition=composition,
            untried=untried.as_untried(cases.families) if untried else None,
            notices=(*loads.notices, *plan.notices.values(), *self._notices(used)),
        )

    def _used_rows(self) -> NDArray[np.bool_]:
        used = np.zeros(len(self._given.names), dtype=bool)
        for case in {case for own in self._plan.combinations.values() for case in own.factors}:
            for _, rows in self._cases[case].choices:
                used[rows] = True
            if self._rows.envelope == "corners":
                used[self._cases[case].upper] = used[self._cases[case].lower] = True
        return used

    def _check_loads(self) -> None:
        problems = Problems()
        for name in self._plan.factored:
            given, read = self._common.get(name), self._given.inputs.get(name)
            if given and given.origin != "default" and given.values.any():
                problems.add(
                    f"{name} is a load, and under 'inputs' it would not be factored",
                    "Give it in an unfactored case under 'loads'.",
                    given.place,
                )
            if read and all(component.input != name for component in self._components):
                remedy = "Give its column as numbers, without 'values'."
                problems.add(f"{name} is a load, and cannot be chosen", remedy, read.place)
        if not self._components:
            remedy = f"Give them one or more of: {', '.join(self._plan.factored)}."
            problems.add("the cases give no load to combine", remedy, self._plan.place)
        problems.raise_any()

    def _find_cases(self) -> None:
        """Looks up the rows of each case that the plan names."""
        count, pairs, problems = len(self._given.names), self._rows.pairs, Problems()
        own, groups = np.arange(count), self._given.groups
        supports = groups.supports if groups else np.zeros_like(own)
        upper, lower = own.copy(), own.copy()
        by_name: dict[str, list[int]] = {}
        for row, case in enumerate(self._rows.cases):
            by_name.setdefault(case, []).append(row)
        by_stem: dict[str, list[int]] = {}
        if pairs:
            upper[pairs.lower], lower[pairs.upper] = pairs.upper, pairs.lower
            for stem, row in zip(pairs.stems, pairs.upper.tolist(), strict=True):
                by_stem.setdefault(stem, []).append(row)
        for case, place in self._plan.named.items():
            named, paired = by_name.get(case, []), by_stem.get(case, [])
            rows = np.full(len(self._supports), _NO_ROW)
            rows[supports[paired]] = paired
            rows[supports[named]] = named
            if not (named or paired):
                known = [*by_stem, *by_name][:1000]
                problems.add(
                    f"there is no load case {quoted(case)}", suggestion(case, known), place
                )
            elif lacking := [self._given.supports[k] for k in np.flatnonzero(rows == _NO_ROW)]:
                problems.add(
                    f"the load case {quoted(case)} is missing at "
                    f"support{'s' if len(lacking) > 1 else ''} {first_few(lacking)}",
                    "Add its row, with zeros if need be, or leave the support out with 'except'.",
                    place,
                )
            elif not np.isin(paired, rows).all():
                remedy = "Rename one, or leave it out with 'except'."
                problems.add(
                    f"{quoted(case)} names both a row and a Max and Min pair", remedy, place
                )
            choices = [(" Max", upper[rows]), (" Min", lower[rows])] if paired else [("", rows)]
            self._cases[case] = _CaseRows(choices, upper[rows], lower[rows])
        problems.raise_any()

    def _plain(self, number: int, combination: Combination) -> Iterator[CaseBatch]:
        """The combination at every support: once, or with each of its Max and Min rows."""
        factors, supports = tuple(combination.factors.values()), self._supports
        families = supports * (len(self._plan.combinations) + 1)
        for chosen in product(*(self._cases[case].choices for case in combination.factors)):
            self._count(len(supports))
            name = combination.name + "".join(word for word, _ in chosen)
            shape = (len(factors), len(self._table), len(supports))
            rows = np.broadcast_to(np.array([own for _, own in chosen])[:, None, :], shape)
            yield CaseBatch(
                recipe=Recipe(factors, rows, combination),
                sums=summed(self._table, factors, rows),
                names=[prefix + name for prefix in self._prefixes],
                ranks=supports,
                supports=supports,
                families=families + number + 1,
                terms=families if combination.expression else families + number + 1,
            )

    def _corners(self, combination: Combination, plain: list[CaseBatch]) -> Iterator[CaseBatch]:
        if self._rows.envelope == "rows" or not self._rows.pairs:
            return
        first, cases = plain[0], [self._cases[case] for case in combination.factors]
        sides = np.array([case.upper for case in cases]), np.array([case.lower for case in cases])
        if (sides[0] == sides[1]).all():
            return
        known = [batch.sums for batch in plain]
        found = corners_of(self._components, self._table, first.recipe.factors, sides, known)
        self._count(len(found.labels))
        if found.labels:
            yield CaseBatch(
                recipe=replace(first.recipe, rows=found.rows),
                sums=found.sums,
                names=[
                    f"{self._prefixes[support]}{combination.name} {label}"
                    for support, label in zip(found.origins, found.labels, strict=True)
                ],
                ranks=found.origins,
                supports=found.origins,
                families=first.families[found.origins],
                terms=first.terms[found.origins],
            )

    def _count(self, more: int) -> None:
        self._made += more
        require_room(self._made)

    def _other_inputs(self, batches: list[CaseBatch], cases: OrderedCases) -> dict[str, Given]:
        """The inputs that are no loads: as a combination sets them, or its cases agree."""
        settings = [name for own in self._plan.combinations.values() for name in own.settings]
        found, problems = {}, Problems()
        for name in dict.fromkeys([*self._given.inputs, *settings]):
            if name not in self._plan.factored:
                with problems.catching():
                    found[name] = self._other_input(name, batches, cases)
        problems.raise_any()
        return found

    def _other_input(self, name: str, batches: list[CaseBatch], cases: OrderedCases) -> Given:
        read, entry = self._given.inputs.get(name), self._method.inputs[name]
        codes = codes_of(read, bool(entry.catalogue)) if read else None
        fixed: list[tuple[float, str] | None] = []
        for batch in batches:
            combination, rows = batch.recipe.combination, batch.recipe.rows
            assert combination
            if name in combination.settings:
                fixed.append(combination.settings[name])
            elif read is None or codes is None:
                fixed.append(self._otherwise(name, combination))
            elif len(other := rows[codes[rows] != codes[rows[0, 0]]]):
                position = np.argwhere(rows == other[0])[0][-1]
                told = [
                    f"{read.typed[row]} in {quoted(self._given.names[row])}"
                    for row in (rows[0, 0, position], other[0])
                ]
                raise CalcdocError(
                    f"{name} is no load, and differs between the cases of "
                    f"{quoted(combination.name)}: {' but '.join(told)}",
                    f"Give them the same, or set it under 'with: {{{name}: ...}}'.",
                    combination.place,
                )
            else:
                fixed.append(None)
        values = np.array([own[0] if own else np.nan for own in fixed])[cases.recipe_of]
        if read:
            values = np.where(np.isnan(values), read.values[cases.first_rows], values)

        def typed(case: int) -> str:
            own = fixed[int(cases.recipe_of[case])]
            return own[1] if own else self._given.inputs[name].typed[int(cases.first_rows[case])]

        texts = LazyTexts(len(values), typed)
        if read and not any(fixed):
            return replace(read, values=values, typed=texts)
        return Given(values, texts, "loads", self._plan.place, "By load combination")

    def _otherwise(self, name: str, combination: Combination) -> tuple[float, str]:
        """The value of an input that other combinations set. A catalogue outranks a default."""
        given, inputs = self._common.get(name), self._method.inputs
        if given and given.origin == "default" and any(name in e.fills for e in inputs.values()):
            named = {*self._common, *self._given.inputs}
            named.update(*(own.settings for own in self._plan.combinations.values()))
            if any(name in inputs[other].fills for other in named):
                given = None
        if given is None:
            raise CalcdocError(
                f"the combination {quoted(combination.name)} has no {name}, though another has",
                "Set it under 'with' in every combination, or under 'inputs' for the others.",
                combination.place,
            )
        return given.value_in(0), given.typed_in(0)

    def _absent_loads(self) -> dict[str, Given]:
        """Zero for each load that no case gives, whatever its default."""
        zero, place = np.zeros(1), Place(self._plan.place.file)
        absent = {}
        for name in self._plan.factored:
            entry, common = self._method.inputs[name], self._common.get(name)
            needs_zero = common.values.any() if common else not entry.optional
            if needs_zero and name not in self._given.inputs:
                typed = (f"0 {entry.unit}".strip(),)
                absent[name] = Given(zero, typed, "loads", place, "No case gives it")
        return absent

    def _notices(self, used: NDArray[np.bool_]) -> Iterator[Notice]:
        cases = self._rows.cases
        if unused := list(dict.fromkeys(cases[row] for row in np.flatnonzero(~used).tolist())):
            noun = "load cases" if len(unused) > 1 else "load case"
            yield Notice("unused cases", f"No combination uses the {noun} {first_few(unused)}.")
        if modal := list(dict.fromkeys(cases[row] for row in self._rows.modal if used[row])):
            yield Notice(
                "modal cases",
                f"The load table marks {first_few(modal)} as a mode shape, which has no scale, "
                "but a combination uses it.",
            )
        if self._given.table and (absent := list(self._absent_loads())):
            yield Notice(
                "absent loads",
                f"No column of the load table gives {', '.join(absent)}: taken as zero.",
            )
