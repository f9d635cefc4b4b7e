"""Small pieces of WordprocessingML, which the printers join as text.

Word refuses a file whose elements are out of the schema's order, so each is written in its place.
"""

from __future__ import annotations

import html

from calcdoc.render.characters import cleaned

_STANDARD = "http://schemas.openxmlformats.org"
_WORD_2010 = "http://schemas.microsoft.com/office/word/2010"
NAMESPACES = {
    "w": f"{_STANDARD}/wordprocessingml/2006/main",
    "r": f"{_STANDARD}/officeDocument/2006/relationships",
    "m": f"{_STANDARD}/officeDocument/2006/math",
    "a": f"{_STANDARD}/drawingml/2006/main",
    "wp": f"{_STANDARD}/drawingml/2006/wordprocessingDrawing",
    "pic": f"{_STANDARD}/drawingml/2006/picture",
    "mc": f"{_STANDARD}/markup-compatibility/2006",
    "wpg": f"{_WORD_2010}/wordprocessingGroup",
    "wps": f"{_WORD_2010}/wordprocessingShape",
}
DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
TAB = "<w:r><w:tab/></w:r>"
KEEP_WITH_NEXT = "<w:keepNext/>"
ALIGN_RIGHT = '<w:jc w:val="right"/>'
_NOT_IN_XML = str.maketrans(dict.fromkeys("\ufffe\uffff", "\ufffd"))


def escaped(text: str) -> str:
    """`text` for the content of an element or the value of an attribute."""
    return html.escape(cleaned(text).translate(_NOT_IN_XML))


def twips(points: float) -> int:
    """A length in the unit of paragraphs and tables."""
    return round(points * 20)


def emu(points: float) -> int:
    """A length in the unit of drawings."""
    return round(points * 12700)


def root(name: str, content: str) -> bytes:
    """A whole XML file."""
    declared = " ".join(f'xmlns:{prefix}="{address}"' for prefix, address in NAMESPACES.items())
    return f"{DECLARATION}<{name} {declared}>{content}</{name}>".encode()


def run(text: str, properties: str = "") -> str:
    """Text that has one look throughout."""
    return run_of(f'<w:t xml:space="preserve">{escaped(text)}</w:t>', properties) if text else ""


def run_of(content: str, properties: str = "") -> str:
    formatting = f"<w:rPr>{properties}</w:rPr>" if properties else ""
    return f"<w:r>{formatting}{content}</w:r>"


def field(instruction: str, shown: str, properties: str = "") -> str:
    """A value that Word works out, such as a page number. Until it does, `shown` stands there."""
    return (
        run_of('<w:fldChar w:fldCharType="begin"/>', properties)
        + run_of(f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>', properties)
        + run_of('<w:fldChar w:fldCharType="separate"/>', properties)
        + run(shown, properties)
        + run_of('<w:fldChar w:fldCharType="end"/>', properties)
    )


def change_bar(gap: int) -> str:
    """A black left border, `gap` points from the text."""
    return f'<w:left w:val="single" w:sz="18" w:space="{gap}" w:color="000000"/>'
