"""Reports the bad cells of a column, up to a number beyond which more would not help."""

from __future__ import annotations

from collections.abc import Iterable

from calcdoc.errors import CalcdocError, Problems
from calcdoc.project.loads.header import LoadColumn
from calcdoc.reading.tables import Grid

_MOST = 20

Fault = tuple[int, CalcdocError]
"""The position of a row in its grid, and what is wrong there."""


def report_faults(
    faults: Iterable[Fault], grid: Grid, column: LoadColumn, problems: Problems
) -> bool:
    """Report the first faults, and tell whether there was any. The others are not read."""
    count = 0
    for count, (position, error) in enumerate(faults, 1):
        place = grid.place(grid.lines[position], column.heading)
        if count > _MOST:
            problems.add("this column has more faults from here on", "Mend those above.", place)
            break
        problems.add(error.problems[0].cause, error.problems[0].remedy, place)
    return count > 0
