"""Sets the first lines of a step beside its title, where that saves room."""

from __future__ import annotations

from collections.abc import Iterator

from msgspec.structs import replace

from calcdoc.document.blocks import STEP_WIDTH, Beside, MathLine, Paragraph, Step
from calcdoc.document.heights import BODY_LINE, line_height, lines_taken
from calcdoc.document.maths.widths import width
from calcdoc.document.tables import TABLE_EM, extent, line_width
from calcdoc.document.text import Text

GUTTER = 8.0  # between two cells
# Where the lines may start, and the height that a place must save over the usual one.
_TABS = {168.0: 0.0, 126.0: 4.0, 210.0: 4.0}
_MOST_BESIDE = 3
_BODY, _SMALL_PRINT = 9.85 / TABLE_EM, 8.35 / TABLE_EM
_MATHS_EM = 9.9
_ASIDE_LINE = 10.0
_NARROWEST_TEXT = 150.0


def compacted(step: Step) -> Step:
    """`step` in the layout that is least tall. Its equations are never parted from each other."""
    count = max(
        (n for n, line in enumerate(step.lines, 1) if isinstance(line, MathLine)), default=1
    )
    if count > min(_MOST_BESIDE, len(step.lines)):
        return step
    widths = (width(line.box) for line in step.lines[:count] if isinstance(line, MathLine))
    if _MATHS_EM * max(widths, default=0.0) > STEP_WIDTH - min(_TABS):
        return step
    title, aside = _Extent(step.title, _BODY), _Extent(step.aside, _SMALL_PRINT)
    outcome = _Extent(step.outcome, _BODY)
    head = BODY_LINE * lines_taken(title.whole + aside.whole + outcome.whole + 15, STEP_WIDTH)
    stacked = head + sum(map(line_height, step.lines[:count]))
    layouts = _layouts(step, count, title, aside, outcome)
    best, tall = min(layouts, key=lambda pair: pair[1], default=(None, stacked))
    return replace(step, beside=best) if tall < stacked - 1 else step


class _Extent:
    """The width of a text on one line, and that of its widest word."""

    def __init__(self, text: Text, size: float) -> None:
        least, whole = extent(text) if text else (0.0, 0.0)
        self.least, self.whole = size * least, size * whole


def _layouts(
    step: Step, count: int, title: _Extent, aside: _Extent, outcome: _Extent
) -> Iterator[tuple[Beside, float]]:
    lines, needed, wanted = step.lines[:count], 0.0, 0.0
    texts = [line for line in lines if not isinstance(line, MathLine)]
    maths = sum(line_height(line) for line in lines if isinstance(line, MathLine))
    for line in lines:
        if isinstance(line, MathLine):
            needed = max(needed, _MATHS_EM * width(line.box))
        elif isinstance(line, Paragraph):
            wanted = max(wanted, line_width(line.text) * (1 if line.small else _BODY))
            needed = max(needed, min(wanted, _NARROWEST_TEXT), _BODY * extent(line.text)[0])
        else:
            return
    at_right = aside.whole + outcome.whole + (GUTTER if outcome.whole else 0)
    for tab, cost in _TABS.items():
        room, cell = STEP_WIDTH - tab, tab - GUTTER
        if needed > room or max(title.least, aside.least) > cell:
            continue
        spare = min(room - needed - GUTTER, max(at_right, 1))
        if spare >= max(aside.least, outcome.whole, 1):
            middle = room - spare - GUTTER
            tall = max(
                BODY_LINE * lines_taken(title.whole, cell),
                maths + sum(line_height(line, middle) for line in texts),
                _ASIDE_LINE * lines_taken(at_right, spare),
            )
            yield Beside(count, cell, middle, spare), tall + cost
        if not outcome.whole:
            tall = max(
                BODY_LINE * lines_taken(title.whole + GUTTER + aside.whole, cell),
                maths + sum(line_height(line, room) for line in texts),
            )
            yield Beside(count, cell, room, 0.0), tall + cost + 2
