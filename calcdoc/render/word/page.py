"""The paper, the head and foot of each page, and the title block."""

from __future__ import annotations

from calcdoc.document.blocks import TEXT_WIDTH, Document, Heading
from calcdoc.document.text import Quiet, Strong
from calcdoc.render.templates import running_texts
from calcdoc.render.word.drawing import ShapePrinter
from calcdoc.render.word.markup import ALIGN_RIGHT, TAB, field, run, twips
from calcdoc.render.word.styles import WordStyles
from calcdoc.render.word.tables import cell, grid, row_of
from calcdoc.render.word.text import RunPrinter
from calcdoc.version import VERSION

# The names of the heads and feet: of their files, and of the relationships that lead to them.
HEAD, FIRST_HEAD = "header1", "header2"
FOOT, FIRST_FOOT = "footer1", "footer2"

_PAPERS = {"a4": (11906, 16838), "letter": (12240, 15840)}  # in twips, as are the margins
_MARGINS = 'w:top="1644" w:bottom="1247" w:header="794" w:footer="624" w:gutter="0"'
_NUMBER_WIDTH = 175.0
_LOGO_GAP = 10.0
_MAKER_WIDTH = 220.0
_AT_BOTTOM = '<w:vAlign w:val="bottom"/>'


def section(paper: str, columns: int, is_first: bool) -> str:
    """The properties of a stretch of pages. Only the number of its columns sets it apart."""
    width, height = _PAPERS[paper]
    side = (width - twips(TEXT_WIDTH)) // 2
    parts = (
        f'<w:headerReference w:type="default" r:id="{HEAD}"/>'
        f'<w:footerReference w:type="default" r:id="{FOOT}"/>'
        f'<w:headerReference w:type="first" r:id="{FIRST_HEAD}"/>'
        f'<w:footerReference w:type="first" r:id="{FIRST_FOOT}"/>'
    )
    return (
        "<w:sectPr>"
        + (parts if is_first else '<w:type w:val="continuous"/>')
        + f'<w:pgSz w:w="{width}" w:h="{height}"/>'
        f'<w:pgMar {_MARGINS} w:left="{side}" w:right="{side}"/>'
        f'<w:cols w:num="{columns}" w:space="320"/>{"<w:titlePg/>" if is_first else ""}</w:sectPr>'
    )


class PagePrinter:
    """Prints what stands round the blocks of one document."""

    def __init__(
        self, document: Document, styles: WordStyles, text: RunPrinter, shapes: ShapePrinter
    ) -> None:
        self._document = document
        self._styles = styles
        self._text = text
        self._shapes = shapes

    def title_block(self) -> str:
        document, paragraph = self._document, self._styles.paragraph
        fields = {
            "Project": document.project,
            "Client": document.client,
            "Office": document.office,
            "Document": document.number,
        }
        lines = [
            paragraph("Title Field", self._text.runs(Quiet(label)) + TAB + run(value))
            for label, value in fields.items()
            if value
        ]
        kind = paragraph("Small Text", self._text.runs(Quiet(document.kind)))
        return kind + paragraph("Title", run(document.title)) + "".join(lines)

    def head(self) -> str:
        paragraph, running = self._styles.paragraph, running_texts(self._document)
        revision = running["running_revision"]
        issue = (Strong(running["running_number"]), f"\u2003Rev. {revision}" if revision else "")
        page = run("Page ") + field("PAGE", "1") + run(" of ") + field("NUMPAGES", "…")
        right = paragraph("header", self._text.runs(issue), ALIGN_RIGHT)
        cells, room = [], TEXT_WIDTH - _NUMBER_WIDTH
        if logo := self._document.logo:
            cells.append((logo.width + _LOGO_GAP, paragraph("header", self._shapes.picture(logo))))
            room -= logo.width + _LOGO_GAP
        cells.append((room, paragraph("header", run(running["running_title"]))))
        cells.append((_NUMBER_WIDTH, right + paragraph("header", page, ALIGN_RIGHT)))
        return self._strip("Head Table", cells)

    def foot(self, is_first: bool) -> str:
        """The foot. After page 1 it names the chapter, which Word finds by its heading's style."""
        document, paragraph = self._document, self._styles.paragraph
        maker = f"calcdoc {VERSION}"
        maker += f"\u2003Fingerprint {document.fingerprint}" if document.fingerprint else ""
        right = ""
        if not is_first and any(isinstance(b, Heading) and b.level == 1 for b in document.blocks):
            right += field("STYLEREF 1", "", self._styles.character("Quiet"))
        if document.alert:
            right += self._text.runs(("\u2003", document.alert))
        cells = [
            (_MAKER_WIDTH, paragraph("footer", self._text.runs(Quiet(maker)))),
            (TEXT_WIDTH - _MAKER_WIDTH, paragraph("footer", right, ALIGN_RIGHT)),
        ]
        return self._strip("Foot Table", cells)

    def _strip(self, style: str, cells: list[tuple[float, str]]) -> str:
        """A table of one row, from the width and the paragraphs of each cell."""
        row = row_of(cell(width, content, _AT_BOTTOM) for width, content in cells)
        table = grid(self._styles.identifier(style), [width for width, _ in cells], [row])
        return table + self._styles.paragraph("Gap", "")
