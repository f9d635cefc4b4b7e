"""The one error type. It holds every problem found, each with its place, cause and remedy."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

_MOST_SHOWN = 50
_MOST_NAMED = 8


@dataclass(frozen=True, slots=True)
class Place:
    """A file, with a line (or a table's row) and a table's column where they are known."""

    file: Path
    line: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        file = self.file
        with suppress(ValueError, OSError):
            file = file.relative_to(Path.cwd())
        line = "" if self.line is None else f":{self.line}"
        column = "" if self.column is None else f", column {self.column}"
        return f"{file}{line}{column}"


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong with the input, and what to do about it."""

    cause: str
    remedy: str = ""
    place: Place | None = None

    def __str__(self) -> str:
        place = f"{self.place}: " if self.place else ""
        remedy = f"\n  {self.remedy}" if self.remedy else ""
        return f"{place}{self.cause}{remedy}"


class CalcdocError(Exception):
    """Bad input or a failed build. `problems` lists all that was found."""

    def __init__(self, cause: str, remedy: str = "", place: Place | None = None) -> None:
        super().__init__(cause)
        self.problems: tuple[Problem, ...] = (Problem(cause, remedy, place),)

    @classmethod
    def of(cls, problems: Iterable[Problem]) -> CalcdocError:
        found = tuple(problems)
        error = cls(found[0].cause)
        error.problems = found
        return error

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) > _MOST_SHOWN:
            lines.append(f"... and {len(self.problems) - _MOST_SHOWN} more problems")
        return "\n".join(lines)


class Problems:
    """Collects problems, so that all those of a file are reported together."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def __len__(self) -> int:
        return len(self._found)

    @property
    def beyond_shown(self) -> bool:
        """Whether there are more than a message shows, so that costly remedies are not worth it."""
        return len(self._found) > _MOST_SHOWN

    def add(self, cause: str, remedy: str = "", place: Place | None = None) -> None:
        self._found[Problem(cause, remedy, place)] = None

    def add_error(self, error: CalcdocError, place: Place | None, subject: str) -> None:
        """Note each problem of `error`. One without a place gets `place` and `subject`."""
        for problem in error.problems:
            if problem.place is None:
                cause = f"{subject}: {problem.cause}" if subject else problem.cause
                problem = replace(problem, cause=cause, place=place)
            self._found[problem] = None

    @contextmanager
    def catching(self, place: Place | None = None, subject: str = "") -> Iterator[None]:
        """Note an error of the block, as `add_error` does, and carry on."""
        try:
            yield
        except CalcdocError as error:
            self.add_error(error, place, subject)

    def places(self) -> set[Place]:
        return {problem.place for problem in self._found if problem.place}

    def raise_any(self) -> None:
        if self._found:
            raise CalcdocError.of(sorted(self._found, key=_position))


def _position(problem: Problem) -> tuple[str, int]:
    return (str(problem.place.file), problem.place.line or 0) if problem.place else ("", 0)


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for. Never one of another meaning."""
    from difflib import get_close_matches

    names = list(known)
    same = [other for other in names if _parts(other, joined=True) == _parts(name, joined=True)]
    close = same or get_close_matches(name[:100], names, n=10, cutoff=0.4)
    return next((other for other in close if same or _is_slip(name[:100], other)), None)


def _parts(name: str, joined: bool = False) -> list[str]:
    """The words and numbers of a name, in small letters."""
    parts = re.findall(r"[^\W\d_]+|\d+", name.lower())
    return ["".join(parts)] if joined else parts


def _is_slip(typed: str, known: str) -> bool:
    """Whether the two differ as by a slip of the hand. I_t and I_z are two quantities."""
    from difflib import SequenceMatcher

    def alike(one: str, other: str) -> bool:
        if one.isdigit() or other.isdigit():
            return one == other
        if max(len(one), len(other)) < 4:
            return {*one} == {*other}  # a letter is doubled, or two are swapped
        return SequenceMatcher(None, one, other).ratio() >= 0.6

    ours, theirs = _parts(typed), _parts(known)
    if len(ours) == len(theirs):
        return all(map(alike, ours, theirs))
    fewer, more = sorted((ours, theirs), key=len)
    return bool(fewer) and any(
        all(map(alike, fewer, run)) for run in (more, more[-len(fewer) :] if fewer[0][3:] else more)
    )


def suggestion(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """A remedy for an unknown name: the nearest known one, or else a list or `otherwise`."""
    names = list(known)
    if match := nearest(name, names):
        return f"Did you mean '{match}'?"
    if otherwise or not names:
        return otherwise or "Remove it."
    return f"Use one of: {', '.join(names[:20])}{', ...' if len(names) > 20 else '.'}"


def first_few(texts: Sequence[str], most: int = _MOST_NAMED, separator: str = ", ") -> str:
    """Such as 'a, b and 3 more'."""
    shown = separator.join(texts[:most])
    return f"{shown} and {len(texts) - most} more" if len(texts) > most else shown


def quoted(text: str) -> str:
    """A user's text as a message shows it: on one line, and cut if it is long."""
    shown = "".join(character if character.isprintable() else " " for character in text[:60])
    return f"'{shown}{'...' if len(text) > 60 else ''}'"
