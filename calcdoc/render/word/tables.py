"""A table as Word's, with the column widths that the document has settled."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import assert_never

from calcdoc.document.blocks import AnyRow, Subhead, Table, TableRow, WideRow
from calcdoc.render.word.markup import KEEP_WITH_NEXT, change_bar, twips
from calcdoc.render.word.styles import WordStyles
from calcdoc.render.word.text import RunPrinter

STEP_INDENT = 30  # as in the styles of a step
_ROOM_TO_SIGN = 28.0
_CHANGED = f"<w:tcBorders>{change_bar(0)}</w:tcBorders>"


def grid(style_id: str, widths: Sequence[float], rows: Iterable[str], head: bool = False) -> str:
    """A table of rows that are already printed."""
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style_id}"/>'
        f'<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f'<w:tblLook w:val="{"0620" if head else "0600"}"/></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def row_of(cells: Iterable[str], properties: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def cell(width: float, paragraphs: str, properties: str = "") -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{size}{properties}</w:tcPr>{paragraphs}</w:tc>"


class TablePrinter:
    """Prints the tables of one file."""

    def __init__(self, styles: WordStyles, text: RunPrinter) -> None:
        self._styles = styles
        self._text = text

    def table(self, table: Table) -> str:
        return self._printed(table, "Note Table", margin="", keep=False)

    def in_step(self, table: Table, changed: bool, keep: bool) -> str:
        """A table within a step. An empty first column indents it, and carries the change bar."""
        blank = self._styles.paragraph("Table Text", "", KEEP_WITH_NEXT if keep else "")
        borders = (change_bar(0) if changed else "") + '<w:bottom w:val="nil"/>'
        margin = cell(STEP_INDENT, blank, f"<w:tcBorders>{borders}</w:tcBorders>")
        return self._printed(table, "Step Table", margin, keep)

    def _printed(self, table: Table, style: str, margin: str, keep: bool) -> str:
        rows = []
        if table.has_head:
            heads = TableRow(tuple(column.head for column in table.columns))
            cells = self._cells(table, heads, "Table Text" if margin else "Table Head", True)
            rows.append(row_of([margin, *cells], "<w:tblHeader/>"))
        rows += [self._row(table, row, margin, keep) for row in table.rows]
        if not rows:
            return ""
        widths = [column.width for column in table.columns]
        widths = [STEP_INDENT, *widths] if margin else widths
        return grid(self._styles.identifier(style), widths, rows, table.has_head)

    def _row(self, table: Table, row: AnyRow, margin: str, keep: bool) -> str:
        match row:
            case TableRow():
                height = f'<w:trHeight w:val="{twips(_ROOM_TO_SIGN)}"/>' if row.tall else ""
                return row_of([margin, *self._cells(table, row, "Table Text", keep)], height)
            case Subhead():
                content = self._styles.paragraph("Table Subhead", self._text.runs(row.text))
                width = sum(column.width for column in table.columns)
                span = f'<w:gridSpan w:val="{len(table.columns)}"/>'
                return row_of([margin, cell(width, content, span)])
            case WideRow():
                runs = self._text.bookmarked(row.anchor, self._text.runs(row.text))
                width = sum(column.width for column in table.columns)
                layout = f'<w:gridSpan w:val="{len(table.columns)}"/>'
                layout += _CHANGED if row.changed else ""
                content = self._styles.paragraph("Table Text", runs)
                return row_of([margin, cell(width, content, layout)])
            case _:
                assert_never(row)

    def _cells(self, table: Table, row: TableRow, style: str, keep: bool) -> list[str]:
        cells: list[str] = []
        for column, text in zip(table.columns, row.cells, strict=True):
            content, border = self._text.runs(text), ""
            if not cells:
                content = self._text.bookmarked(row.anchor, content)
                border = _CHANGED if row.changed else ""
            layout = (KEEP_WITH_NEXT if keep else "") + f'<w:jc w:val="{column.align}"/>'
            cells.append(cell(column.width, self._styles.paragraph(style, content, layout), border))
        return cells
