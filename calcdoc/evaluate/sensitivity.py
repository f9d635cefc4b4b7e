"""By how many per cent a value moves for one per cent of each input.

Each input is nudged twice up and twice down, and all these are rows of one evaluation, so roots,
tables and integrals need no treatment of their own. Each side gives a slope of second order,
and its second difference tells whether the value is smooth there.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np
from msgspec import Struct

from calcdoc.evaluate.frames import Frame
from calcdoc.evaluate.roots import Rows
from calcdoc.formula import tree
from calcdoc.formula.operations import Array, strictly
from calcdoc.method.entries import Input, Rule
from calcdoc.method.formulas import nodes_in
from calcdoc.method.model import Method
from calcdoc.project.model import Calculation, CaseGroups
from calcdoc.units import Dimension

_NUDGES = np.array([0.0, 1, 2, -1, -2])  # in steps
_KINK = 1e-3  # slopes that differ by more than this share are two slopes
_BEND = 0.02  # a side whose slope changes by more than this share is not smooth
_CURVED = 1e-3  # a slope may change by this much beside a smooth peak, where it is itself zero
_INPUTS_AT_ONCE = 200

Subject = Callable[[Frame], Array]


class _Nudge(Struct, frozen=True):
    """The `step` of an input, and the `noise` below which a figure is an error of evaluation."""

    step: float
    noise: float

    def cleaned(self, figure: float) -> float:
        return figure if abs(figure) > self.noise else 0.0

    def agree(self, up: float, down: float) -> bool:
        return abs(up - down) <= _KINK * max(abs(up), abs(down)) + 10 * self.noise

    def slopes(self, rows: Array, scale: float) -> tuple[float | None, float | None]:
        """Upwards and downwards, as a share of `scale`. None for a side that is not smooth."""
        start, *nudged = rows.tolist()
        curved = max(_CURVED, 10 * self.noise)

        def slope(near: float, far: float, step: float) -> float | None:
            first, second = (near - start) / step / scale, (far - near) / step / scale
            smooth = abs(second - first) <= _BEND * abs(first) + curved  # false for NaN
            return float(1.5 * first - 0.5 * second) if smooth else None

        return slope(nudged[0], nudged[1], self.step), slope(nudged[2], nudged[3], -self.step)


_FINE = _Nudge(1e-5, 1e-6)  # far above the error of a root, and small enough to ignore curvature
_COARSE = _Nudge(1e-3, 5e-4)  # the place of a smooth peak has only seven digits


class Sensitivity(Struct, frozen=True):
    """The figure as an input grows in size, and as it shrinks. They differ at a kink.

    One is None where there is none. `remark` says why, or where the kink is.
    """

    name: str
    up: float | None
    down: float | None
    remark: str = ""

    @property
    def size(self) -> float:
        return max(abs(self.up or 0.0), abs(self.down or 0.0))


def sensitivities(
    calculation: Calculation, case: int, subject: Subject, steps: Iterable[str]
) -> list[Sensitivity]:
    """Those of `subject` to the inputs and overrides among its `steps`, the largest first.

    The subject must be a number other than zero.
    """
    given = calculation.inputs | calculation.overrides
    steps = list(steps)
    found, nudged = [], []
    sizes = {name: entry.value_in(case) for name, entry in given.items()}
    sizes |= {name: float(abs(column.values).max()) for name, column in calculation.columns.items()}
    for name in filter(sizes.__contains__, steps):
        if remark := _why_not(calculation, name, sizes[name]):
            found.append(Sensitivity(name, None, None, remark))
        else:
            nudged.append(name)
    for start in range(0, len(nudged), _INPUTS_AT_ONCE):
        found += _nudging(
            calculation, case, subject, steps, nudged[start : start + _INPUTS_AT_ONCE]
        )
    return sorted(found, key=lambda sensitivity: -round(sensitivity.size, 6))


def _why_not(calculation: Calculation, name: str, value: float) -> str:
    entry, kind = calculation.method.definitions[name], calculation.method.kinds[name]
    if not isinstance(kind, Dimension) or (isinstance(entry, Input) and entry.catalogue):
        return "it is a choice"
    if isinstance(entry, Input) and entry.whole:
        return "it is a whole number"
    if kind.absolute:
        return "a per cent of a temperature depends on its scale"
    return "it is undefined" if math.isnan(value) else "" if value else "it is zero"


def _nudging(
    calculation: Calculation, case: int, subject: Subject, steps: Sequence[str], names: list[str]
) -> Iterator[Sensitivity]:
    given, groups = calculation.inputs | calculation.overrides, calculation.groups
    # A total needs the other cases of the support, so each nudge takes all of them along.
    cases = np.array([case])
    if calculation.method.totals:
        cases = np.flatnonzero(groups.supports == groups.supports[case])
    nudge, shape = _nudge_for(calculation.method, steps), (len(names), len(_NUDGES))
    count = shape[0] * shape[1]
    values = {
        name: entry.values if len(entry.values) == 1 else np.tile(entry.values[cases], count)
        for name, entry in given.items()
    }
    values |= calculation.list_values  # a list is nudged as a whole
    for position, name in enumerate(names):
        factors = np.ones(shape)
        factors[position] = 1 + nudge.step * _NUDGES
        values[name] = values[name] * factors.ravel().repeat(len(cases))
    supports = np.arange(count).repeat(len(cases))
    terms = supports * (groups.terms.max() + 1) + np.tile(groups.terms[cases], count)
    frame = Frame.of(calculation.method, values, len(supports), CaseGroups(supports, terms))
    own_rows = np.flatnonzero(np.tile(cases == case, count)).reshape(shape)
    with strictly():
        results = subject(frame)[own_rows]
    for position, name in enumerate(names):
        rows = results[position]
        up, down = nudge.slopes(rows, rows[0])
        if up is not None and down is not None and nudge.agree(up, down):
            central = nudge.cleaned((up + down) / 2)
            yield Sensitivity(name, central, central)
        else:
            where = _where(frame, steps, own_rows[position], nudge)
            yield Sensitivity(name, up and nudge.cleaned(up), down and nudge.cleaned(down), where)


def _nudge_for(method: Method, steps: Sequence[str]) -> _Nudge:
    entries = [*map(method.definitions.__getitem__, steps), *method.checks.values()]
    places = (node.gives_place for node in nodes_in(entries, tree.Extremum))
    return _COARSE if any(places) else _FINE


def _where(frame: Frame, steps: Sequence[str], rows: Rows, nudge: _Nudge) -> str:
    """The first step that is not smooth, and in which way."""
    for name in steps:
        rule, values = frame.program.method.definitions[name], frame.values.get(name)
        if not isinstance(rule, Rule) or values is None or values.shape[-1] == 1:
            continue
        if not isinstance(frame.program.method.kinds[name], Dimension):
            continue  # a condition that flips shows in the number that it decides
        for nudged in np.atleast_2d(values)[:, rows]:
            if not np.isnan(nudged[0]) and (fault := _fault(nudged, nudge)):
                at_branch = len(rule.branches) > 1 and fault != "becomes undefined"
                return f"{name} {fault}" + (", where its branch changes" if at_branch else "")
    return "the value is not smooth here"


def _fault(rows: Array, nudge: _Nudge) -> str:
    if np.isnan(rows).any():
        return "becomes undefined"
    up, down = nudge.slopes(rows, float(np.abs(rows).max()) or 1.0)
    if up is None or down is None:
        return "jumps or bends sharply"
    return "" if nudge.agree(up, down) else "has a kink"
