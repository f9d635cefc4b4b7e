"""The entries of a rule file that take part in a calculation."""

from __future__ import annotations

from msgspec import Struct, field

from calcdoc.errors import Place
from calcdoc.formula.tree import Expression, Number, Symbol, Word
from calcdoc.units import ONE, Unit


class Reference(Struct, frozen=True):
    """A place in a source.

    `source` is a key of the method's sources, or empty when `where` is free text.
    """

    source: str
    where: str


class Entry(Struct, frozen=True, kw_only=True):
    """Anything that a rule file lists by name.

    `errata` are keys of the method's errata. `added` says why the source lacks this entry.
    """

    name: str
    title: str
    place: Place
    section: str = ""
    refs: tuple[Reference, ...] = ()
    note: str = ""
    errata: tuple[str, ...] = ()
    added: str = ""
    text: str = ""  # a paragraph that prints before it


class Named(Entry, frozen=True, kw_only=True):
    """What a formula can name. `symbol` is how it prints, in the syntax of a name.

    With an `index`, an input or a rule has one value for each value of that index.
    """

    symbol: str
    unit: Unit = ONE
    index: str = ""


class Input(Named, frozen=True, kw_only=True):
    """A number, a flag, one of `choices` (word to meaning), or a name from a `catalogue`.

    A catalogue name `fills` other inputs (input to field). `given` hands the catalogue the
    inputs that its fields depend on (field to input), such as a plate's thickness.
    A `load` is what a load combination factors.
    """

    group: str = ""
    default: str | None = None
    optional: bool = False
    range: Expression | None = None
    whole: bool = False
    flag: bool = False
    load: bool = False
    choices: dict[str, str] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    catalogue: str = ""
    fills: dict[str, str] = field(default_factory=dict)
    given: dict[str, str] = field(default_factory=dict)


class Root(Struct, frozen=True):
    """The value between `low` and `high` at which `left` equals `right`.

    It is solved anew for each trial value of the roots that it is `inside`. With `scan` steps,
    it is the first root from `low`.
    """

    left: Expression
    right: Expression
    low: Expression
    high: Expression
    inside: tuple[str, ...] = ()
    scan: int = 0


class Branch(Struct, frozen=True):
    """One case of a rule: its condition, and the formula or root that it then takes."""

    when: Expression | None
    body: Expression | Root
    title: str = ""
    refs: tuple[Reference, ...] = ()


class CopyMark(Struct, frozen=True):
    """What a group or a variant added to the name and the title of a rule that it copied."""

    suffix: str
    title: str
    is_variant: bool = False


class Rule(Named, frozen=True, kw_only=True):
    """A derived value. The first branch whose condition holds gives it; a formula is one branch.

    Outside `when` the rule has no value. `start` is an indexed rule's value before the first.
    `original` names the rule that a group or variant copied to make this one, and `variant_of`
    the very rule that a variant did. Each copying leaves one of the `marks`. Without `working`,
    only its value is shown. As a result, one that is `full_only` needs `detail: full` to print.
    """

    branches: tuple[Branch, ...]
    when: Expression | None = None
    start: Expression | None = None
    infers_unit: bool = False
    empirical: dict[str, Unit] = field(default_factory=dict)
    original: str = ""
    variant_of: str = ""
    marks: tuple[CopyMark, ...] = ()
    working: bool = True
    full_only: bool = False


class Function(Rule, frozen=True, kw_only=True):
    """A rule with parameters, which formulas call."""

    parameters: tuple[str, ...]


class Index(Named, frozen=True, kw_only=True):
    """A counter from `first` to `last`, over which indexed rules and sums run.

    One that `is_listed` counts the rows of a list, which a project may give under the name `rows`.
    """

    first: Expression
    last: Expression
    is_listed: bool = False
    rows: str = ""


class Axis(Struct, frozen=True):
    """One argument of a look-up table.

    `below` and `above` are `refuse`, `hold` or `extend`. `texts` are the `points` as typed.
    """

    symbol: str
    unit: Unit
    points: tuple[float, ...]
    texts: tuple[str, ...]
    below: str
    above: str
    is_choice: bool = False  # its `texts` are then words, and its `points` their positions

    def heading(self, position: int) -> Number | Word:
        text = self.texts[position]
        return Word(text) if self.is_choice else Number.of(text, self.unit)


class LookupTable(Named, frozen=True, kw_only=True):
    """A table of values over one or two axes.

    `values` (base units) and `texts` (as typed) run row by row. `interpolation` is `linear`,
    `lower`, `upper` or `exact`.
    """

    axes: tuple[Axis, ...]
    values: tuple[float, ...]
    texts: tuple[str, ...]
    interpolation: str


class Requirement(Entry, frozen=True, kw_only=True):
    """A validity limit or a warning. `otherwise` tells the reader what breaking it means.

    With an `index`, it must hold for each value of that index.
    """

    require: Expression
    when: Expression | None = None
    otherwise: str = ""
    index: str = ""


class Check(Requirement, frozen=True, kw_only=True):
    """A design cannot do without an `essential` check. One that holds `always` ignores limits.

    A `detailing` check, such as a spacing, can fail a design but never governs one that passes.
    """

    essential: bool = False
    always: bool = False
    detailing: bool = False


class Provision(Entry, frozen=True, kw_only=True):
    """Something that the design must have, and that no input describes. `show` gives its size."""

    when: Expression | None = None
    show: tuple[Expression, ...] = ()

    @property
    def shown(self) -> tuple[str, ...]:
        return tuple(node.name for node in self.show if isinstance(node, Symbol))


class Schedule(Entry, frozen=True, kw_only=True):
    """A table of results. `columns` are indexed values, with a row for each value of the index.

    Or else `rows` gives the single values of each row, by its label, under the `heads`.
    """

    columns: tuple[str, ...] = ()
    heads: tuple[str, ...] = ()
    rows: dict[str, tuple[str, ...]] = field(default_factory=dict)

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.columns, *(name for row in self.rows.values() for name in row))


Definition = Input | Rule | Index | LookupTable
