"""Puts the steps of one chapter in order, so that each value is printed before it is read."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from msgspec.structs import replace

from calcdoc.method.entries import Function, Rule
from calcdoc.note.plan.model import (
    CopiedValue,
    CopyTable,
    Key,
    PlannedStep,
    Replacements,
    WorkedStep,
)
from calcdoc.note.plan.needs import Needs


class StepOrder:
    """The steps of a chapter that wait for their operands.

    The chapter's own case is worked as far as it goes. Then comes a table of the copies that can
    be had by then, and after it what needed those, or belongs to another case.
    """

    def __init__(
        self,
        needs: Needs,
        keys: Sequence[Key],
        followers: dict[Key, tuple[Key, Replacements]],
        case: int | None,
        positions: Mapping[str, int],
    ) -> None:
        self._needs, self._followers, self._case = needs, followers, case
        self._places = {key: place for place, key in enumerate(keys)}
        self._waiting: dict[Key, set[Key]] = {}
        self._readers: dict[Key, list[Key]] = defaultdict(list)
        self._ready: dict[int | None, list[tuple[int, Key]]] = defaultdict(list)
        self._copies: list[Key] = []
        for key in keys:
            # A root's equation may read what follows it.
            earlier = (k for k in needs.operands[key] if positions[k[0]] < positions[key[0]])
            awaited = {*earlier, *(followers[key][:1] if key in followers else ())}
            self._waiting[key] = awaited & self._places.keys()
            for other in self._waiting[key]:
                self._readers[other].append(key)
        for key in keys:
            self._offer(key)

    def items(
        self, placed: dict[Key, PlannedStep], numbers: Iterator[int], chapter: int
    ) -> Iterator[WorkedStep | CopyTable]:
        """Each takes the next of `numbers`, and joins the steps that are `placed`."""

        def place(key: Key, number: int) -> PlannedStep:
            placed[key] = PlannedStep(key[0], self._needs.cases[key], number, chapter)
            return placed[key]

        case = self._case
        while self._waiting:
            if self._ready[None] or self._ready[case]:
                yield from (WorkedStep(place(key, next(numbers))) for key in self._next_run(case))
            elif self._copies:
                if keys := self._next_copies(placed):
                    number = next(numbers)
                    copies = [(place(key, number), *self._followers[key]) for key in keys]
                    yield CopyTable(
                        number, tuple(CopiedValue(own, placed[k], r) for own, k, r in copies)
                    )
            elif ready := [queue[0] for queue in self._ready.values() if queue]:
                case = self._case if self._ready[self._case] else min(ready)[1][1]
            else:
                self._break_deadlock()

    def tabulated(self, items: list[WorkedStep | CopyTable]) -> list[WorkedStep | CopyTable]:
        """Indexed rules share one table, under the last of them, until another step reads one."""
        untabled: dict[str, list[tuple[int, PlannedStep]]] = defaultdict(list)

        def close(index: str) -> None:
            if members := untabled.pop(index, None):
                last, step = members[-1]
                items[last] = WorkedStep(step, tuple(column for _, column in members))

        for position, item in enumerate(items):
            if isinstance(item, CopyTable):
                for index in list(untabled):
                    close(index)
                continue
            own, key = self._index(item.step.name), self._needs.key(item.step.name, item.step.case)
            for index, members in list(untabled.items()):
                keys = {self._needs.key(step.name, step.case) for _, step in members}
                is_read = index != own and not keys.isdisjoint(self._needs.operands[key])
                if is_read or len({key[1], *(case for _, case in keys)} - {None}) > 1:
                    close(index)
            if own:
                untabled[own].append((position, item.step))
        for index in list(untabled):
            close(index)
        return items

    def _offer(self, key: Key) -> None:
        if self._waiting[key]:
            return
        if key in self._followers:
            self._copies.append(key)
        else:
            heapq.heappush(self._ready[key[1]], (self._places[key], key))

    def _done(self, key: Key) -> None:
        del self._waiting[key]
        for reader in self._readers[key]:
            if key in self._waiting.get(reader, ()):
                self._waiting[reader].remove(key)
                self._offer(reader)

    def _index(self, name: str) -> str:
        entry = self._needs.method.definitions[name]
        return entry.index if isinstance(entry, Rule) else ""

    def _next_run(self, case: int | None) -> list[Key]:
        """The next step. An indexed rule brings along all others of its index that are ready."""
        queues = [self._ready[own] for own in {None, case}]
        run = [heapq.heappop(min(filter(None, queues), key=lambda queue: queue[0]))[1]]
        self._done(run[0])
        index = self._index(run[0][0])
        while index and (
            alike := [one for queue in queues for one in queue if self._index(one[1][0]) == index]
        ):
            entry = min(alike)
            self._ready[entry[1][1]].remove(entry)
            heapq.heapify(self._ready[entry[1][1]])
            run.append(entry[1])
            self._done(entry[1])
        return run

    def _next_copies(self, placed: dict[Key, PlannedStep]) -> list[Key]:
        """All copies that can be had. A function is defined once, whatever the case."""
        keys = []
        while self._copies:
            self._done(key := self._copies.pop())
            if self._is_repeat(key):
                placed[key] = replace(placed[self._followers[key][0]], case=self._needs.cases[key])
            else:
                keys.append(key)
        return sorted(keys, key=self._places.__getitem__)

    def _is_repeat(self, key: Key) -> bool:
        is_function = isinstance(self._needs.method.definitions[key[0]], Function)
        return is_function and self._followers[key][0][0] == key[0]

    def _break_deadlock(self) -> None:
        """A copy waits for a leader that reads it, so the copy is worked itself."""
        key = next(
            key
            for key, awaited in self._waiting.items()
            if key in self._followers and awaited.isdisjoint(self._needs.operands[key])
        )
        del self._followers[key]
        self._waiting[key].clear()
        self._offer(key)
