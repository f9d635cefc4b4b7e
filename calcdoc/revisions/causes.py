"""Traces a value that moved back to the edits behind it."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Mapping

from calcdoc.revisions.model import Cause
from calcdoc.revisions.snapshot import CalculationSnapshot

MOST_CAUSES = 50  # for one value; when all rules of a long chain change, each has them all


class CauseFinder:
    """The edits that lie behind each value.

    `sources` gives the edit of each name that has one. An edit reaches a value along what that
    value read, in either issue. In a `case`, it stops at a value that is `unchanged`. Without a
    case, all that a rule names counts.
    """

    def __init__(
        self,
        snapshots: Collection[CalculationSnapshot],
        sources: Mapping[str, Cause],
        case: str | None = None,
        unchanged: Collection[str] = (),
    ) -> None:
        readers = defaultdict(list)
        overridden = {name for snapshot in snapshots for name in snapshot.basis.overrides}
        for snapshot in snapshots:
            uses = {} if case is None else snapshot.cases[case].uses
            for name, rule in snapshot.basis.rules.items():
                if name not in unchanged and name not in overridden:
                    for operand in uses.get(name, rule.reads):
                        readers[operand].append(name)
        self._causes = list(sources.values())
        # A set of causes is an integer with one bit for each, so that long chains stay cheap.
        self._bits = {name: 1 << position for position, name in enumerate(sources)}
        pending = deque(sources)
        while pending:
            operand = pending.popleft()
            bits = self._bits[operand]
            for name in readers[operand]:
                if bits & ~self._bits.get(name, 0):
                    self._bits[name] = bits | self._bits.get(name, 0)
                    pending.append(name)

    def of(self, names: Iterable[str]) -> tuple[Cause, ...]:
        """The edits behind any of `names`, in the order of `sources`."""
        found: list[Cause] = []
        bits = 0
        for name in names:
            bits |= self._bits.get(name, 0)
        while bits and len(found) < MOST_CAUSES:
            lowest_bit = bits & -bits
            found.append(self._causes[lowest_bit.bit_length() - 1])
            bits -= lowest_bit
        return tuple(found)
