"""Blocks as HTML, with the classes that templates/html styles."""

from __future__ import annotations

from base64 import b64encode

from calcdoc.document.blocks import (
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
    Picture,
    Step,
    SymbolIndex,
    Table,
    TableRow,
    WideRow,
)
from calcdoc.document.text import Badge, Bar, Link, Math, PageOf, Quiet, Strong, Text
from calcdoc.render.html.drawing import drawing
from calcdoc.render.html.maths import escaped, maths
from calcdoc.render.source import MarkupSource
from calcdoc.render.templates import Templates, values_of


def source(note: Document, templates: Templates) -> MarkupSource:
    values = values_of(note, text, picture)
    values["body"] = "\n".join(map(block, note.blocks))
    values["outline"] = [
        (heading.level, heading.anchor, escaped(heading.label))
        for heading in note.blocks
        if isinstance(heading, Heading) and heading.anchor
    ]
    return MarkupSource(templates.filled("html", "note.html", values))


def text(item: Text) -> str:
    match item:
        case str():
            return escaped(item)
        case tuple():
            return "".join(map(text, item))
        case Math():
            return "<wbr>".join(f"<math>{maths(piece)}</math>" for piece in item.pieces)
        case Link():
            return f'<a href="#{item.target}">{text(item.text)}</a>'
        case Strong():
            return f"<strong>{text(item.text)}</strong>"
        case Quiet():
            return f'<span class="quiet">{text(item.text)}</span>'
        case PageOf():
            return f'<a href="#{item.target}" aria-label="Go there">→</a>'
        case Badge():
            return f'<span class="status {item.tone}">{escaped(item.word)}</span>'
        case Bar():
            filled = f'<span style="width:{item.filled:.1%}"></span>'
            return f'<span class="bar {item.tone}">{filled}</span>'


def picture(image: Picture) -> str:
    kind = "png" if image.name.endswith(".png") else "jpeg"
    address = f"data:image/{kind};base64,{b64encode(image.data).decode()}"
    return f'<img alt="" style="width:{image.width / 10:.2f}rem" src="{address}">'


def _id(anchor: str) -> str:
    return f' id="{anchor}"' if anchor else ""


def block(item: Block | MathLine) -> str:
    match item:
        case MathLine():
            return f'<div class="eq"><math displaystyle="true">{maths(item.box)}</math></div>'
        case Step():
            return _step(item)
        case Heading():
            name = f"h{item.level + 1}"
            number = f'<span class="number">{escaped(item.number)}</span>' if item.number else ""
            title = number + escaped(item.text) + _outcome(item.outcome)
            return f"<{name}{_id(item.anchor)}>{title}</{name}>"
        case Paragraph():
            return f"""<p{' class="small"' if item.small else ""}>{text(item.text)}</p>"""
        case Bullets():
            return f"<ul>{''.join(f'<li>{text(point)}</li>' for point in item.items)}</ul>"
        case Table():
            return _table(item)
        case SymbolIndex():
            rows = ("".join(f"<span>{text(part)}</span>" for part in row) for row in item.entries)
            return f"""<div class="symbols">{"".join(f"<p>{row}</p>" for row in rows)}</div>"""
        case Banner():
            headline = f"<strong>{escaped(item.headline)}</strong>"
            return f'<div class="banner {item.tone}">{headline}<span>{text(item.text)}</span></div>'
        case Image() | Figure():
            body = picture(item.picture) if isinstance(item, Image) else drawing(item.drawing)
            return f"<figure>{body}<figcaption>{text(item.caption)}</figcaption></figure>"
        case PageBreak():
            return '<div class="page-break"></div>'


def _outcome(outcome: Text) -> str:
    return f' <span class="outcome">{text(outcome)}</span>' if outcome else ""


def _step(step: Step) -> str:
    """A step. Lines beside its title are part of the header, if its aside has room there too."""
    classes, style, count = "step changed" if step.changed else "step", "", 0
    if (cells := step.beside) and cells.aside:
        classes, count = f"{classes} beside", cells.count
        style = f' style="--title:{cells.title / 10:.2f}rem"'
    lines = [block(line) for line in step.lines]
    beside = f'<div class="lines">{"".join(lines[:count])}</div>' if count else ""
    return (
        f'<section class="{classes}"{_id(step.anchor)}{style}><header>'
        f'<span class="number">{escaped(step.number)}</span>'
        f'<span class="title">{text(step.title)}</span>{beside}'
        f'<span class="aside">{text(step.aside)}{_outcome(step.outcome)}</span></header>'
        f"{''.join(lines[count:])}</section>"
    )


def _table(table: Table) -> str:
    wide = " class=wide" if any(column.grow for column in table.columns) else ""
    lines = [f'<div class="table"><table{wide}>']
    lines += [f'<col style="width:{column.width / 10:.2f}rem">' for column in table.columns]
    if table.has_head:
        heads = (f'<th class="{c.align}">{text(c.head)}</th>' for c in table.columns)
        lines.append(f"<thead><tr>{''.join(heads)}</tr></thead>")
    for row in table.rows:
        if isinstance(row, TableRow):
            pairs = zip(table.columns, row.cells, strict=True)
            cells = "".join(f'<td class="{c.align}">{text(cell)}</td>' for c, cell in pairs)
            looks = {"changed": row.changed, "tall": row.tall}
            classes = " ".join(name for name, applies in looks.items() if applies)
            styled = f' class="{classes}"' if classes else ""
            lines.append(f"<tr{_id(row.anchor)}{styled}>{cells}</tr>")
        elif isinstance(row, WideRow):
            styled = ' class="changed"' if row.changed else ""
            cells = f'<td colspan="{len(table.columns)}">{text(row.text)}</td>'
            lines.append(f"<tr{_id(row.anchor)}{styled}>{cells}</tr>")
        else:
            span = len(table.columns)
            lines.append(f'<tr class="subhead"><th colspan="{span}">{text(row.text)}</th></tr>')
    return "\n".join([*lines, "</table></div>"])
