"""Sets the panels of each figure side by side, with their titles and legends, over a caption."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from string import ascii_lowercase

from msgspec import Struct

from calcdoc.cache import cached
from calcdoc.digits.numbers import rounded
from calcdoc.digits.values import PrintedValues
from calcdoc.document.blocks import TEXT_WIDTH
from calcdoc.document.drawing import Drawing, Ink, Item, bounds_of, moved
from calcdoc.document.maths import atoms
from calcdoc.document.plane import Bounds
from calcdoc.document.text import Math, Text, joined
from calcdoc.evaluate.record import CalculationRecord
from calcdoc.figures.canvas import Canvas, stacked
from calcdoc.figures.geometry import FigureGeometry, PanelGeometry
from calcdoc.figures.legend import keys, legend
from calcdoc.figures.lettering import Lettering, plain_lines
from calcdoc.figures.plot import plot
from calcdoc.figures.sketch import Sketch, sketches

_MARGIN = 1.5
_GUTTER = 14.0
_ROOM = TEXT_WIDTH - 2 * _MARGIN - 1
_WIDE_PLOT = 380.0  # one this wide has its legend beside it
_LEGEND_COLUMN = 135.0


class _ItemBox(Struct, frozen=True):
    """Items that fill a box with its lower left corner at the origin."""

    items: tuple[Item, ...]
    width: float
    height: float
    middle: float = 0.0

    @classmethod
    def of(cls, items: Iterable[Item], middle: float = 0.0) -> _ItemBox:
        if not (items := tuple(items)):
            return cls((), 0, 0)
        box = Bounds.of_all(map(bounds_of, items))
        placed = tuple(moved(item, -box.left, -box.bottom) for item in items)
        return cls(placed, box.width, box.height, middle - box.bottom)

    def at(self, x: float, y: float) -> list[Item]:
        return [moved(item, x, y) for item in self.items]


def drawings(
    record: CalculationRecord, printed_values: PrintedValues, geometries: Iterable[FigureGeometry]
) -> list[Drawing]:
    """The drawing of each geometry that fits on a page."""
    found = (_drawing(record, printed_values, geometry) for geometry in geometries)
    return [drawing for drawing in found if drawing]


def _drawing(
    record: CalculationRecord, printed_values: PrintedValues, geometry: FigureGeometry
) -> Drawing | None:
    """A sketch takes long to letter, and seldom changes with the loads."""
    figure, case = geometry.figure, geometry.case
    shapes = [drawn for view in geometry.views for drawn in view.drawn]

    def content() -> object:
        pieces = [
            (drawn.shape, piece.points.tobytes(), piece.radius, piece.speaks, piece.readings)
            for drawn in shapes
            for piece in drawn.pieces
        ]
        printed = [printed_values.value(case, r.name) for *_, readings in pieces for r in readings]
        return (
            printed_values.look,
            [(view.panel, view.spans) for view in geometry.views],
            pieces,
            printed,
        )

    def make() -> Drawing | None:
        return _FigureLayout(record, printed_values, geometry).drawing()

    if geometry.varies or figure.after or any(drawn.shape.all_cases for drawn in shapes):
        return make()
    return cached(("drawing", record.calculation.name, figure.name), content, make)


class _FigureLayout:
    """One figure while its panels are arranged."""

    def __init__(
        self, record: CalculationRecord, printed_values: PrintedValues, geometry: FigureGeometry
    ) -> None:
        self._record = record
        self._geometry = geometry
        self._lettering = Lettering(record, printed_values, geometry)
        self._room = _ROOM - _GUTTER * (len(geometry.figure.panels) - 1)

    def drawing(self) -> Drawing | None:
        geometry, record = self._geometry, self._record
        figure, sketched = geometry.figure, dict(self._sketches())
        shown = [(n, v) for n, v in enumerate(geometry.views) if v.panel.axes or n in sketched]
        if not shown:
            return None
        columns = []
        for letter, (number, view) in zip(ascii_lowercase, shown, strict=False):
            sketch, title = sketched.get(number), view.panel.title
            width = sketch.width if sketch else self._room * view.panel.width
            if sketch:
                title = f"{title}, scale" if title else "Scale"
                title += f"\u00a0{_ratio(sketch.scale)}"
            lines = plain_lines((f"({letter}) " if len(shown) > 1 else "") + title, width)
            heading = _ItemBox.of(stacked(lines, (0, 0), "center", Ink("accent")))
            columns.append((heading, *self._panel(view, sketch.canvas if sketch else None, width)))
        whole = _side_by_side(columns)
        in_case = geometry.varies or figure.after in record.varying
        return Drawing(
            name=figure.name,
            caption=self._caption(),
            width=whole.width + 2 * _MARGIN,
            height=whole.height + 2 * _MARGIN,
            items=tuple(whole.at(_MARGIN, _MARGIN)),
            scales=tuple(sketch.scale for sketch in sketched.values()),
            after=figure.after,
            case=geometry.case if in_case and figure.after else None,
        )

    def _sketches(self) -> Iterator[tuple[int, Sketch]]:
        """Each sketch that can be drawn, with its position among the views."""
        views = self._geometry.views
        numbers = [number for number, view in enumerate(views) if not view.panel.axes]
        together = self._geometry.figure.same_scale and numbers
        for group in [numbers] if together else [[number] for number in numbers]:
            width = self._room * sum(views[number].panel.width for number in group)
            found = sketches([views[number] for number in group], self._lettering, width)
            yield from zip(group, found, strict=False)

    def _panel(
        self, view: PanelGeometry, sketch: Canvas | None, width: float
    ) -> tuple[_ItemBox, _ItemBox]:
        """The sketch or plot, and the legend that stands below it."""
        record, case = self._record, self._geometry.case
        beside = sketch is None and width > _WIDE_PLOT
        room = _LEGEND_COLUMN if beside else width
        entries = keys(view, record, case, self._lettering, room)
        key = _ItemBox.of(legend(entries, room, beside).items())
        width -= key.width + _GUTTER if beside and entries else 0
        canvas = sketch or plot(view, record, case, self._lettering, width)
        body = _ItemBox.of(canvas.items(), canvas.middle)
        if not beside:
            return body, key
        column = key.at(body.width + _GUTTER, body.height - key.height - 4)
        return _ItemBox.of([*body.items, *column], body.middle), _ItemBox.of(())

    def _caption(self) -> Text:
        geometry, record, lettering = self._geometry, self._record, self._lettering
        sentences: list[Text] = [geometry.figure.title.removesuffix(".") + "."]
        sentences.append(lettering.prose(geometry.figure.note))
        if geometry.varies:
            sentences.append(f"Load case: {record.calculation.loads.names[geometry.case]}.")
        if geometry.figure.after and record.verdict_in(geometry.case) == "not-covered":
            sentences.append("The method does not cover this case.")
        if lettering.unit:
            unit: Text = Math((atoms.unit(lettering.unit),))
            sentences.append(
                ("Dimensions in ", "inches" if lettering.unit.text == "in" else unit, ".")
            )
        if lettering.shortens:
            sentences.append("Those with a break are not to scale.")
        return joined(sentences, " ")


def _ratio(scale: float) -> str:
    return f"1:{rounded(scale, 3)}" if scale >= 1 else f"{rounded(1 / scale, 3)}:1"


def _side_by_side(columns: list[tuple[_ItemBox, _ItemBox, _ItemBox]]) -> _ItemBox:
    """Columns of a title, a body and a legend. The titles share a line, and so do the legends."""
    widths = [max(block.width for block in column) for column in columns]
    titles = max(title.height for title, _, _ in columns)
    below = max(body.middle for _, body, _ in columns)
    bodies = below + max(body.height - body.middle for _, body, _ in columns)
    gap = min((_ROOM - sum(widths)) / max(len(columns) - 1, 1), 3 * _GUTTER)
    items: list[Item] = []
    left = 0.0
    for (title, body, key), width in zip(columns, widths, strict=True):
        items += title.at(left + (width - title.width) / 2, bodies + 5 + titles - title.height)
        items += body.at(left + (width - body.width) / 2, below - body.middle)
        items += key.at(left + (width - key.width) / 2, -5 - key.height)
        left += width + gap
    return _ItemBox.of(items)
