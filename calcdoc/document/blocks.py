"""A document as plain blocks, which LaTeX, Typst and HTML print alike.

Every `str` is plain text, and is escaped by the printers. An anchor is made of ASCII letters,
digits and hyphens. Lengths are in points. Tables come from `tables.fitted`, and mathematics from
`breaking`, so that everything fits the page before any engine sees it.
"""

from __future__ import annotations

from typing import Literal

from msgspec import Struct

from calcdoc.document.drawing import Drawing
from calcdoc.document.maths.boxes import Box
from calcdoc.document.maths.widths import shortened
from calcdoc.document.text import (
    Badge,
    Strong,
    Text,
    Tone,
)

TEXT_WIDTH = 482.0  # 170 mm, on A4 and on Letter
STEP_WIDTH = TEXT_WIDTH - 32  # beside the step numbers
BAR_WIDTH = 40.0
CELL_PADDING = 4.0  # on each side


class Heading(Struct, frozen=True):
    """A heading. Levels 1 to 3. Each heading with an anchor is a bookmark.

    Its `outcome` stands at the right, in the size of the text.
    """

    level: int
    text: str
    number: str = ""
    anchor: str = ""
    outcome: Text = ""

    @property
    def label(self) -> str:
        return f"{self.number} {self.text}".strip()

    @property
    def running(self) -> str:
        """How the foot of a page names it."""
        return shortened(self.label, 26.0)


class Paragraph(Struct, frozen=True):
    """A paragraph of running text. One that `leads` stays on the page of what follows it."""

    text: Text
    small: bool = False
    leads: bool = False


class Bullets(Struct, frozen=True):
    """A list with bullets."""

    items: tuple[Text, ...]


class Column(Struct, frozen=True):
    """A column of a table.

    Columns that `grow` share the width that is left over. `tables.fitted` raises `width`.
    """

    head: Text = ""
    align: Literal["left", "right", "center"] = "left"
    grow: bool = False
    width: float = 0.0


class TableRow(Struct, frozen=True):
    """A row of a table. A `tall` one leaves room to sign."""

    cells: tuple[Text, ...]
    anchor: str = ""
    changed: bool = False
    tall: bool = False


class Subhead(Struct, frozen=True):
    """A row that spans a table, and heads the rows below it."""

    text: Text


class WideRow(Struct, frozen=True):
    """A row of running text that spans a table."""

    text: Text
    anchor: str = ""
    changed: bool = False


AnyRow = TableRow | Subhead | WideRow


class Table(Struct, frozen=True):
    """A table with fixed column widths.

    The head repeats on each page. It is left out if no column has one.
    """

    columns: tuple[Column, ...]
    rows: tuple[AnyRow, ...]

    @property
    def has_head(self) -> bool:
        return any(column.head for column in self.columns)


class SymbolIndex(Struct, frozen=True):
    """The index of symbols.

    Small print in two columns. Each entry is a term, its meaning, and where to find it.
    """

    entries: tuple[tuple[Text, Text, Text], ...]


class MathLine(Struct, frozen=True):
    """One line of mathematics that fits STEP_WIDTH."""

    box: Box


StepLine = MathLine | Paragraph | Table


class Beside(Struct, frozen=True):
    """The layout of a step whose first `count` lines stand beside its title.

    The title and those lines each have a cell of the given width. The aside has the rest, at the
    right, or with an `aside` of zero it follows the title. A printer that ignores this, as with
    an office's older template, sets the lines below the title.
    """

    count: int
    title: float
    lines: float
    aside: float


class Step(Struct, frozen=True):
    """A numbered step or check. `changed` prints a bar.

    `aside` stands right of the title in small print, and after it a check's `outcome`.
    """

    number: str
    anchor: str
    title: Text
    aside: Text
    lines: tuple[StepLine, ...]
    changed: bool = False
    outcome: Text = ""
    beside: Beside | None = None

    @property
    def is_long(self) -> bool:
        """Whether it may run over the end of a page."""
        rows = sum(len(line.rows) for line in self.lines if isinstance(line, Table))
        return len(self.lines) + rows / 3 > 5


class Banner(Struct, frozen=True):
    """The box that holds the verdict."""

    tone: Tone
    headline: str
    text: Text = ""


class Picture(Struct, frozen=True):
    """A PNG or JPEG file. `name` is safe as a file name, and follows from `data`."""

    name: str
    data: bytes
    width: float
    height: float


class Image(Struct, frozen=True):
    """A picture in the text, with its caption."""

    picture: Picture
    caption: Text = ""


class Figure(Struct, frozen=True):
    """A vector drawing. `label` stands before its caption.

    One that `floats` lets the steps after it fill a page on which it finds no room.
    """

    drawing: Drawing
    label: str
    floats: bool = False

    @property
    def caption(self) -> Text:
        return (Strong(self.label), " ", self.drawing.caption)


class PageBreak(Struct, frozen=True):
    """The end of a page."""


Block = (
    Heading | Paragraph | Bullets | Table | SymbolIndex | Step | Banner | Image | Figure | PageBreak
)


class Document(Struct, frozen=True, kw_only=True):
    """A whole document.

    The title block and the head and foot of each page are made from all but `blocks`. `kind` stands
    above the title. `alert` is repeated on every page.
    """

    title: str
    blocks: tuple[Block, ...]
    kind: str = "Calculation note"
    project: str = ""
    client: str = ""
    office: str = ""
    number: str = ""
    revision: str = ""
    date: str = ""
    fingerprint: str = ""
    alert: Badge | None = None
    logo: Picture | None = None
    paper: str = "a4"
