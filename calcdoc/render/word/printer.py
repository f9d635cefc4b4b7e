"""Blocks as Word's paragraphs and tables, in the styles that templates/word defines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import assert_never

from calcdoc.document.blocks import (
    STEP_WIDTH,
    Banner,
    Block,
    Bullets,
    Document,
    Figure,
    Heading,
    Image,
    MathLine,
    PageBreak,
    Paragraph,
    Step,
    SymbolIndex,
    Table,
)
from calcdoc.document.tables import TABLE_EM, line_width
from calcdoc.document.text import Text
from calcdoc.render.word.drawing import ShapePrinter
from calcdoc.render.word.markup import ALIGN_RIGHT, KEEP_WITH_NEXT, TAB, change_bar, run, run_of
from calcdoc.render.word.maths import displayed_equation
from calcdoc.render.word.page import PagePrinter, section
from calcdoc.render.word.styles import WordStyles
from calcdoc.render.word.tables import STEP_INDENT, TablePrinter
from calcdoc.render.word.text import RunPrinter

# The text refers to headings by the document's numbers, so an office's style must not add its own.
_UNNUMBERED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>'
_NEW_PAGE = "<w:pageBreakBefore/>"


class WordPrinter:
    """Prints one document."""

    def __init__(self, document: Document, styles: WordStyles) -> None:
        self._document = document
        self._styles = styles
        self._shapes = ShapePrinter(styles)
        self._text = RunPrinter(styles, self._shapes, document.fingerprint)
        self._tables = TablePrinter(styles, self._text)
        self._is_first_section = True
        self.page = PagePrinter(document, styles, self._text, self._shapes)

    def body(self) -> str:
        blocks = "".join(map(self._block, self._document.blocks))
        return f"<w:body>{self.page.title_block()}{self._gap()}{blocks}{self._section(1)}</w:body>"

    def _paragraph(self, style: str, text: Text, properties: str = "") -> str:
        return self._styles.paragraph(style, self._text.runs(text), properties)

    def _gap(self, properties: str = "") -> str:
        """A paragraph of next to no height. Without one, Word joins two tables that touch."""
        return self._styles.paragraph("Gap", "", properties)

    def _section(self, columns: int) -> str:
        """The properties that end a section, which is all that came since the last."""
        is_first, self._is_first_section = self._is_first_section, False
        return section(self._document.paper, columns, is_first)

    def _block(self, item: Block) -> str:
        paragraph = self._styles.paragraph
        match item:
            case Step():
                return "".join(self._step(item))
            case Heading():
                content = (run(item.number) + TAB if item.number else "") + run(item.text)
                content = self._text.bookmarked(item.anchor, content)
                if not item.outcome:
                    return paragraph(f"heading {item.level}", content, _UNNUMBERED)
                # In the heading itself, the outcome would enter Word's navigation and page foot.
                outcome = self._paragraph("Small Text", item.outcome, KEEP_WITH_NEXT + ALIGN_RIGHT)
                return paragraph(f"heading {item.level}", content, _UNNUMBERED) + outcome
            case Paragraph():
                style = "Small Text" if item.small else "Body Text"
                return self._paragraph(style, item.text, KEEP_WITH_NEXT if item.leads else "")
            case Bullets():
                return "".join(self._paragraph("List Bullet", point) for point in item.items)
            case Table():
                return self._tables.table(item) + self._gap()
            case SymbolIndex():
                return "".join(self._index(item))
            case Banner():
                content = self._text.runs(item.headline, "Verdict Word")
                if item.text:
                    content += run_of("<w:br/>") + self._text.runs(item.text)
                return paragraph(f"Verdict {item.tone.title()}", content)
            case Image():
                return self._illustration(self._shapes.picture(item.picture), item.caption)
            case Figure():
                shapes = self._shapes.drawing(item.drawing, item.label)
                return self._illustration(shapes, item.caption)
            case PageBreak():
                return self._gap(KEEP_WITH_NEXT + _NEW_PAGE)
            case _:
                assert_never(item)

    def _illustration(self, graphic: str, caption: Text) -> str:
        if not caption:
            return self._styles.paragraph("Figure", graphic)
        figure = self._styles.paragraph("Figure", graphic, KEEP_WITH_NEXT)
        return figure + self._paragraph("caption", caption)

    def _index(self, index: SymbolIndex) -> Iterator[str]:
        yield self._gap(KEEP_WITH_NEXT + self._section(1))
        for term, meaning, place in index.entries:
            parts = (
                self._text.runs(term),
                self._text.runs(meaning),
                self._text.runs(place, "Quiet"),
            )
            yield self._styles.paragraph("Symbol Entry", TAB.join(parts))
        yield self._gap(self._section(2))
        yield self._gap()

    def _step(self, step: Step) -> Iterator[str]:
        def layout(keep: bool, gap: int = STEP_INDENT + 1) -> str:
            bar = f"<w:pBdr>{change_bar(gap)}</w:pBdr>" if step.changed else ""
            return (KEEP_WITH_NEXT if keep else "") + bar

        number = self._text.bookmarked(step.anchor, self._text.runs(step.number, bold=True))
        title = number + TAB + self._text.runs(step.title)
        aside = self._text.runs(step.aside, "Step Aside")
        aside += self._text.runs(("\u2003", step.outcome)) if step.outcome else ""
        # The title is set in 10 pt and the aside in 8 pt, with a gap between them.
        widths = 10 * line_width((step.title, step.outcome)) + 8 * line_width(step.aside)
        is_below = bool(aside) and widths / TABLE_EM + 10 > STEP_WIDTH
        if aside and not is_below:
            title += TAB + aside
        yield self._styles.paragraph("Step Title", title, layout(is_below or bool(step.lines), 1))
        if is_below:
            right = layout(bool(step.lines)) + ALIGN_RIGHT
            yield self._styles.paragraph("Step Remark", aside, right)
        for position, line in enumerate(step.lines, 1):
            keep = position < len(step.lines) and not step.is_long
            match line:
                case MathLine():
                    equation = displayed_equation(line.box)
                    yield self._styles.paragraph("Step Equation", equation, layout(keep))
                case Paragraph():
                    style = "Step Remark" if line.small else "Step Text"
                    yield self._paragraph(style, line.text, layout(keep))
                case Table():
                    yield self._tables.in_step(line, step.changed, keep=not step.is_long)
                    yield self._gap(layout(keep, 1))
                case _:
                    assert_never(line)
