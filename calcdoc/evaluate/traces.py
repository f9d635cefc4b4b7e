"""How one load case came by its values. Plain data; `tracing` fills it in."""

from __future__ import annotations

from msgspec import Struct, field

from calcdoc.formula.kinds import Kind
from calcdoc.formula.roles import Part
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Branch


class TracedPart(Struct, frozen=True):
    """A piece of a formula that no calculator has a key for, and its value.

    It is a table look-up, a sum, an integral, an indexed value or a long function. `arguments`
    are those of a call, or the limits of an integral. `terms` pairs each index value of a sum
    with its term. `around` holds, for each axis of a table, the positions that were read.
    The terms of a `total` go by load case; -1 stands for all that are too small to list.
    An integral has `ordinates` at equal steps, for each stretch between its points.
    """

    formula: Part
    value: float
    kind: Kind
    arguments: tuple[tuple[float, Kind], ...] = ()
    terms: tuple[tuple[int, float], ...] = ()
    around: tuple[tuple[int, ...], ...] = ()
    other: tuple[float, Kind] | None = None  # the place of an extreme, or the value at a place
    ordinates: tuple[tuple[float, ...], ...] = ()


class TracedLine(Struct, frozen=True):
    """A formula in one case. `plain` is the same with short functions written out.

    In `plain`, the local name `str(k)` stands for `parts[k]`.
    """

    formula: Expression
    plain: Expression
    parts: tuple[TracedPart, ...]
    value: float


class TracedRoot(Struct, frozen=True):
    """A root's bracket, and the two sides of its equation at the root."""

    low: TracedLine
    high: TracedLine
    left: TracedLine
    right: TracedLine


class TracedStep(Struct, frozen=True):
    """One value. `conditions` are those tried, in order, and `branch` is the one taken.

    `uses` names what it read; for a root, also what its equation reads, which may come later.
    An indexed rule has `elements` in place of a value and a line, and as a `sample` the number and
    the step of its governing row. An input has neither line nor branch. A rule that its own `when`
    excludes does not `apply`. Where the whole formula is a call of a function with cases, `called`
    is that function's own step, with the arguments in place of its parameters.
    """

    value: float
    uses: tuple[str, ...] = ()
    conditions: tuple[TracedLine, ...] = ()
    branch: Branch | None = None
    line: TracedLine | None = None
    solve: TracedRoot | None = None
    elements: tuple[tuple[int, float], ...] = ()
    applies: bool = True
    sample: tuple[int, TracedStep] | None = None
    called: TracedStep | None = None


class TracedRequirement(Struct, frozen=True):
    """A check, limit or warning in one case. `require` is None where `when` does not hold."""

    when: TracedLine | None
    require: TracedLine | None
    uses: tuple[str, ...]


class CaseTrace(Struct, frozen=True):
    """All steps and requirements of one load case.

    `steps` holds all that the case needed, functions, tables and indices too, in order.
    """

    steps: dict[str, TracedStep]
    checks: dict[str, TracedRequirement]
    limits: dict[str, TracedRequirement]
    warnings: dict[str, TracedRequirement]
    provided: dict[str, TracedRequirement] = field(default_factory=dict)
