"""Tries listed values of some inputs, and chooses the first that passes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from calcdoc import bounds
from calcdoc.digits.values import PrintedValues
from calcdoc.errors import CalcdocError, Problems, first_few, quoted
from calcdoc.evaluate.candidates import Candidate, judged
from calcdoc.evaluate.run import Progress, evaluate
from calcdoc.method.loader import load_method
from calcdoc.project.loader import load_project
from calcdoc.project.model import Given, Project
from calcdoc.project.values import read_given
from calcdoc.project.variations import targets_of
from calcdoc.terminal.sizing import sizing_json, sizing_text
from calcdoc.terminal.summary import provisions

_MOST_NAMED = 6


class Sizing:
    """The outcome of `size`. `str()` gives the table of candidates."""

    def __init__(self, project: Project, candidates: Sequence[Candidate]) -> None:
        self._project, self._candidates = project, candidates
        self._chosen = next((one for one in candidates if one.verdict == "pass"), None)

    @property
    def chosen(self) -> dict[str, str] | None:
        """The first candidate that passes every check in every case: each name and its value."""
        return dict(self._chosen.values) if self._chosen else None

    @property
    def ok(self) -> bool:
        return self._chosen is not None

    @property
    def results(self) -> dict[str, Any]:
        """What `calcdoc size --json` prints."""
        return sizing_json(self._candidates, self._chosen, [*self._remarks()])

    def _remarks(self) -> Iterator[str]:
        if failing := self._later_failures():
            candidates = [", ".join(one.values.values()) for one in failing]
            named = first_few(candidates, _MOST_NAMED, "; ")
            yield f"Larger is not always safer. These later candidates do not pass: {named}"
        for calculation in self._project.calculations.values():
            for name, given in calculation.overrides.items():
                yield f"Overridden for every candidate: {name} = {given.typed_in(0)}"
            for name, reason in calculation.waivers.items():
                yield f"Waived for every candidate: {name}: {reason}"

    def _later_failures(self) -> list[Candidate]:
        """Those that do not pass, though none of their values is listed before the chosen one's."""
        if self._chosen is None:
            return []
        onwards = {}
        for name, value in self._chosen.values.items():
            listed = list(dict.fromkeys(one.values[name] for one in self._candidates))
            onwards[name] = listed[listed.index(value) :]
        return [
            one
            for one in self._candidates
            if one.verdict in ("fail", "not-covered")
            and all(value in onwards[name] for name, value in one.values.items())
        ]

    def __str__(self) -> str:
        several = len(self._project.calculations) > 1
        return sizing_text(self._candidates, self._chosen, [*self._remarks()], several)


def size(
    project: str | Path, vary: Mapping[str, Sequence[str]], *, progress: Progress | None = None
) -> Sizing:
    """Find the first candidate that passes.

    `vary` gives, for each input or CALCULATION.INPUT, its values as a project would type them.
    Every combination is tried, with the last name changing fastest. No file is written.
    """
    _require_grid(vary)
    trials, problems, candidates = _Trials(project, vary), Problems(), []
    for combination in product(*vary.values()):
        values = dict(zip(vary, combination, strict=True))
        if progress:
            progress(f"Trying {', '.join(combination)}")
        try:
            candidates.append(trials.candidate(values))
        except CalcdocError as error:
            first = error.problems[0]
            problems.add(first.cause, first.remedy, first.place)
            candidates.append(
                Candidate(values, "bad-input", None, f"{first.cause}. {first.remedy}")
            )
    if all(candidate.verdict == "bad-input" for candidate in candidates):
        problems.raise_any()
    return Sizing(trials.project, candidates)


def _require_grid(vary: Mapping[str, Sequence[str]]) -> None:
    if not vary:
        raise CalcdocError("nothing is varied", "Name an input and its values.")
    for name, values in vary.items():
        texts = not isinstance(values, str) and all(isinstance(value, str) for value in values)
        if not (texts and values and all(value.strip() for value in values)):
            raise CalcdocError(
                f"the values of {quoted(name)} are not a list of texts, or one is empty",
                "List them like t=20mm,25mm,30mm.",
            )
    if (count := math.prod(map(len, vary.values()))) > bounds.CANDIDATES:
        raise CalcdocError(
            f"there are {count} candidates", f"List fewer values. The limit is {bounds.CANDIDATES}."
        )


class _Trials:
    """The evaluation of the candidates of `size`.

    Each candidate is the project, read again as if its values had been typed into it.
    """

    def __init__(self, path: str | Path, vary: Mapping[str, Sequence[str]]) -> None:
        self._methods = cache(load_method)
        self.project = load_project(path, self._methods)
        self._targets = targets_of(self.project, vary)
        varied = {calculation for found in self._targets.values() for calculation, _ in found}
        for name, calculation in self.project.calculations.items():
            if any(link.calculation in varied for link in calculation.links.values()):
                varied.add(name)
        others = {n: one for n, one in self.project.calculations.items() if n not in varied}
        unvaried = replace(self.project, calculations=others)
        self._fixed = evaluate(unvaried, traced=False).calculations

    def candidate(self, values: dict[str, str]) -> Candidate:
        retyped: dict[str, dict[str, Given]] = {}
        problems = Problems()
        for key, text in values.items():
            for calculation_name, name in self._targets[key]:
                calculation = self.project.calculations[calculation_name]
                with problems.catching(subject=key):
                    given = read_given(calculation.method, name, text, "typed", calculation.place)
                    retyped.setdefault(calculation_name, {})[name] = given
        problems.raise_any()
        project = load_project(self.project.path, self._methods, retyped)
        records = list(evaluate(project, traced=False, known=self._fixed).calculations.values())
        provided: list[str] = []
        for record in records:
            provided += provisions(record, PrintedValues(record, self.project.style)).values()
        return replace(judged(values, records), provided=tuple(provided))
