"""Which cells a project means by a text such as ULS*."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase


class DistinctCells:
    """The distinct cells of a column."""

    def __init__(self, cells: Iterable[str]) -> None:
        self._plain = {cell: _plain(cell) for cell in dict.fromkeys(cells)}

    def matching(self, pattern: str) -> set[str]:
        """The cells that match. A star is any text, unless a cell holds it too, like 1.35*G."""
        wanted = _plain(pattern)
        found = {cell for cell, text in self._plain.items() if text == wanted}
        if found or "*" not in wanted:
            return found
        wanted = re.sub(r"[\[?]", r"[\g<0>]", wanted)
        return {cell for cell, text in self._plain.items() if cell and fnmatchcase(text, wanted)}


def _plain(text: str) -> str:
    """The text without its capitals and spacing. A node number such as 12.0 becomes 12."""
    return re.sub(r"^([0-9]+)[.,]0$", r"\1", " ".join(text.casefold().split()))
