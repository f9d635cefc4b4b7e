"""Plain text for the terminal: users' text on one line, and aligned columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence


def one_line(text: str) -> str:
    """Users' text, unable to move the cursor or to pose as a line of ours."""
    return "".join(character if character.isprintable() else " " for character in text)


def status_word(status: str) -> str:
    """A status or a verdict in a table, where a failure must stand out."""
    return "FAIL" if status == "fail" else status


def columns(rows: Iterable[Sequence[str]], indent: str = "  ") -> list[str]:
    table = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return [(indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in table]
