"""A method: rule files, read, joined and checked."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path

from msgspec import Struct, field

from calcdoc.errors import Place
from calcdoc.formula import tree
from calcdoc.formula.kinds import Kind
from calcdoc.method.entries import (
    Check,
    Definition,
    Entry,
    Index,
    Input,
    Provision,
    Reference,
    Requirement,
    Schedule,
)
from calcdoc.method.figures.model import FigureDeclaration
from calcdoc.method.formulas import totals_in
from calcdoc.method.graph import Graph
from calcdoc.method.outcomes import Status, Verdict
from calcdoc.method.proofs import Proof
from calcdoc.method.ties import cancelling_sums
from calcdoc.reading import Node


class Source(Struct, frozen=True):
    """A paper or a standard that a method cites.

    `items` lists its numbered equations and tables; `uncited` says why one needs no rule.
    A step cites it by its `short` name.
    """

    title: str
    items: tuple[str, ...] = ()
    uncited: dict[str, str] = field(default_factory=dict)
    short: str = ""

    @property
    def cited_as(self) -> str:
        return self.short or self.title.partition(",")[0].strip()


class Erratum(Struct, frozen=True):
    """A departure from a source: where, what it prints, what is used, and the evidence.

    One that is `examples_only` concerns the source's worked examples, and no formula.
    """

    refs: tuple[Reference, ...]
    printed: str
    used: str
    reason: str
    status: str
    examples_only: bool = False


class Expected(Struct, frozen=True):
    """A value that a worked example expects, with its tolerance.

    `origin` is `published` or `computed`. `absolute` is a quantity, or empty.
    """

    value: str
    relative: float
    absolute: str
    origin: str
    place: Place


class Example(Struct, frozen=True):
    """A worked example. `checks` gives the status expected of each check that it names."""

    name: str
    title: str
    source: str
    note: str
    inputs: Node | None
    overrides: Node | None
    expect: dict[str, Expected]
    checks: dict[str, Status]
    verdict: Verdict | None
    place: Place


class Unreproduced(Struct, frozen=True):
    """A published value that the method does not return, or returns only by a fit."""

    where: str
    symbol: str
    printed: str
    computed: str
    cause: str


class Method(Struct, frozen=True, kw_only=True, dict=True):
    """A method: its rule files, read, joined and checked.

    `definitions` are in reading order, with groups and variants written out. A choice is held as
    its position in `words`. `starter` is what `calcdoc new` fills in.
    """

    name: str
    title: str
    main: Path
    files: tuple[Path, ...]
    catalogues: tuple[Path, ...]
    description: str
    signs: tuple[str, ...]
    assumptions: tuple[str, ...]
    not_checked: tuple[str, ...]
    verification: tuple[str, ...]
    sources: dict[str, Source]
    errata: dict[str, Erratum]
    definitions: dict[str, Definition]
    checks: dict[str, Check]
    limits: dict[str, Requirement]
    warnings: dict[str, Requirement]
    provided: dict[str, Provision]
    schedules: dict[str, Schedule]
    results: tuple[str, ...]
    examples: dict[str, Example]
    proofs: dict[str, Proof]
    unreproduced: tuple[Unreproduced, ...]
    starter: Node | None
    graph: Graph
    kinds: dict[str, Kind]
    words: tuple[str, ...]
    figures: dict[str, FigureDeclaration]

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {name: d for name, d in self.definitions.items() if isinstance(d, Input)}

    @cached_property
    def lists(self) -> dict[str, Index]:
        """The indices that take their length from a project's data."""
        return {n: d for n, d in self.definitions.items() if isinstance(d, Index) and d.is_listed}

    @cached_property
    def requirements(self) -> list[Requirement | Provision]:
        tables = (self.checks, self.limits, self.warnings, self.provided)
        return [entry for table in tables for entry in table.values()]

    @cached_property
    def entries(self) -> list[Entry]:
        return [*self.definitions.values(), *self.requirements]

    @cached_property
    def totals(self) -> tuple[tree.Total, ...]:
        defined = (total for totals in self.totals_read.values() for total in totals)
        return tuple(dict.fromkeys([*defined, *totals_in(self.requirements)]))

    @cached_property
    def totals_read(self) -> dict[str, tuple[tree.Total, ...]]:
        """For each definition that sums over the load cases, its sums."""
        found = {name: totals_in([entry]) for name, entry in self.definitions.items()}
        return {name: totals for name, totals in found.items() if totals}

    @cached_property
    def cancelling(self) -> frozenset[tree.Expression]:
        """The sums that count as zero where their terms cancel but for rounding."""
        return cancelling_sums(self.definitions, self.entries)

    @cached_property
    def word_codes(self) -> dict[str, float]:
        return {word: float(position) for position, word in enumerate(self.words)}
