"""A project file and its load tables, read and checked."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Literal

import numpy as np
from msgspec import Struct, field
from numpy.typing import NDArray

from calcdoc.errors import Place
from calcdoc.method.model import Method
from calcdoc.project.composition import Composition, GivenRows, UntriedCorners
from calcdoc.units import Unit

Origin = Literal["typed", "default", "catalogue", "loads", "override", "linked"]


class Given(Struct, frozen=True):
    """The values of an input or an override: one for all load cases, or one for each.

    `values` are in base units; a flag is 0 or 1, and a choice its position in the method's words.
    `typed` holds the text of each (`1.10 mm`, `ultimate`, `HE 200 B`), with a decimal point.
    `replaces` describes the catalogue value that a typed value displaced. `fraction` is the number
    as it was typed, if that was a fraction of an inch.
    """

    values: NDArray[np.float64]
    typed: Sequence[str]
    origin: Origin
    place: Place
    source: str = ""
    replaces: str = ""
    exceeds_catalogue: bool = False
    fraction: str = ""

    def value_in(self, case: int) -> float:
        return float(self.values[case if len(self.values) > 1 else 0])

    def typed_in(self, case: int) -> str:
        return self.typed[case if len(self.values) > 1 else 0]


class MappedColumn(Struct, frozen=True):
    """A column of a load table, and the input that it feeds after `factor`."""

    heading: str
    input: str
    unit: str
    factor: str = "1"


class LoadTable(Struct, frozen=True):
    """How a load table was read. `file` is as the project names it; `filters` are in words.

    Of one `block` of a file, its first and last case's rows are known, and how many lie outside.
    `noise` counts the values that were taken as zero.
    """

    path: Path
    file: str
    sheet: str
    columns: tuple[MappedColumn, ...]
    ignored: tuple[str, ...]
    filters: tuple[str, ...]
    rows_left_out: int
    rows_read: int = 0
    block: tuple[int, int, int] | None = None
    supports_left_out: tuple[str, ...] = ()
    noise: int = 0


class CaseGroups(Struct, frozen=True):
    """For each load case, the number of its support, and that of its term in a `total`.

    Cases that share a term are alternatives, of which a sum takes only the worst.
    """

    supports: NDArray[np.intp]
    terms: NDArray[np.intp]

    @classmethod
    def of_one_support(cls, count: int) -> CaseGroups:
        return cls(np.zeros(count, dtype=np.intp), np.arange(count))


class Notice(Struct, frozen=True):
    """A warning that calcdoc itself gives, whatever the method. Without `cases`, it is of all."""

    name: str
    text: str
    cases: NDArray[np.intp] | None = None


class Loads(Struct, frozen=True):
    """The load cases. `lines` gives the line or row of each, for messages.

    `supports` names those that `groups` numbers. `rows` are what was given, and there is a
    `composition` where the cases are not just those rows.
    """

    names: Sequence[str]
    inputs: dict[str, Given]
    lines: Sequence[int] = ()
    table: LoadTable | None = None
    groups: CaseGroups | None = None
    notices: tuple[Notice, ...] = ()
    supports: tuple[str, ...] = ()
    rows: GivenRows | None = None
    composition: Composition | None = None
    untried: UntriedCorners | None = None

    @property
    def files(self) -> list[Path]:
        sources = self.composition.sources if self.composition else ()
        files = [file for source in sources for file in source.files]
        return [self.table.path, *files] if self.table else files


ONE_CASE = Loads(("default",), {})


class RowList(Struct, frozen=True):
    """The inputs that share one index. Each of `columns` has a value for each row.

    `names` are empty where the rows have none. `table` tells how their file was read.
    """

    count: int
    names: Sequence[str]
    columns: dict[str, Given]
    table: LoadTable | None = None
    lines: Sequence[int] = ()  # of each row in the file
    notices: tuple[Notice, ...] = ()


class InputLink(Struct, frozen=True):
    """An input that is the value `name` of another calculation, in one `case` or in all."""

    calculation: str
    name: str
    place: Place
    factor: str = "1"
    case: str | None = None

    def __str__(self) -> str:
        factor = "" if self.factor == "1" else f"{self.factor} × "
        case = "" if self.case is None else f" in case {self.case}"
        return f"{factor}{self.calculation}.{self.name}{case}"


class LinkedValues(Struct, frozen=True):
    """What a link brings: one value, or one for each of the `cases`. NaN is undefined."""

    given: Given
    cases: Loads | None


class DisplayChoice(Struct, frozen=True):
    """The unit and the digits in which a project wants a value printed."""

    unit: Unit | None = None
    digits: int | None = None


class Passage(Struct, frozen=True):
    """The project's own content: a `heading`, a paragraph of `text`, or an `image` with `text`."""

    text: str = ""
    heading: str = ""
    image: Path | None = None


class Calculation(Struct, frozen=True, kw_only=True, dict=True):
    """One use of a method in a project, with its inputs and load cases.

    `inputs` holds every input that has a value: typed, default, catalogue or load.
    """

    name: str
    title: str
    place: Place
    method: Method
    inputs: dict[str, Given]
    loads: Loads
    overrides: dict[str, Given] = field(default_factory=dict)
    only: tuple[str, ...] = ()
    waivers: dict[str, str] = field(default_factory=dict)
    display: dict[str, DisplayChoice] = field(default_factory=dict)
    passages: tuple[Passage, ...] = ()
    lists: dict[str, RowList] = field(default_factory=dict)  # by their index
    links: dict[str, InputLink] = field(default_factory=dict)
    exports: tuple[str, ...] = ()  # the values that other calculations take from this one
    # With links, it gives the whole calculation once their values are known.
    complete: Callable[[Mapping[str, LinkedValues]], Calculation] | None = None

    @cached_property
    def columns(self) -> dict[str, Given]:
        """The inputs that are lists."""
        return {name: one for rows in self.lists.values() for name, one in rows.columns.items()}

    @cached_property
    def list_values(self) -> dict[str, NDArray[np.float64]]:
        """Each list and its index, as a column that all load cases share."""
        numbers = {index: np.arange(1.0, rows.count + 1) for index, rows in self.lists.items()}
        values = numbers | {name: column.values for name, column in self.columns.items()}
        return {name: column[:, None] for name, column in values.items()}

    @property
    def only_feeds(self) -> bool:
        return bool(self.exports) and not self.method.checks

    def row_label(self, index: str, row: int) -> str:
        """How a value of an index is named to a reader: row 2 (Soft clay), or i = 2."""
        if index not in self.lists:
            return f"{index} = {row}"
        names = self.lists[index].names
        return f"row {row} ({names[row - 1]})" if names else f"row {row}"

    @property
    def case_count(self) -> int:
        return len(self.loads.names)

    @property
    def groups(self) -> CaseGroups:
        return self.loads.groups or CaseGroups.of_one_support(self.case_count)


class Revision(Struct, frozen=True):
    """One row of the revision history."""

    revision: str = ""
    date: str = ""
    description: str = ""
    prepared: str = ""
    checked: str = ""
    approved: str = ""


class TitleBlock(Struct, frozen=True, kw_only=True):
    """What a project says of itself at the head of its note.

    `revisions` run from the first to the current one, and there is at least one.
    """

    title: str
    project: str = ""
    client: str = ""
    office: str = ""
    document: str = ""
    revisions: tuple[Revision, ...] = (Revision(),)
    logo: Path | None = None


class Style(Struct, frozen=True, kw_only=True):
    """How the note looks. `detail` says how many lines have their numbers put in."""

    paper: str = "a4"  # or letter
    engine: str = "auto"  # or latex, typst
    templates: Path | None = None
    customary: bool = False
    detail: str = "standard"  # or full, short
    digits: int = 4


class Project(Struct, frozen=True, kw_only=True):
    """A project file, read and checked. `files` are all that were read to make it."""

    path: Path
    block: TitleBlock
    style: Style
    calculations: dict[str, Calculation]
    passages: tuple[Passage, ...]
    files: tuple[Path, ...]
