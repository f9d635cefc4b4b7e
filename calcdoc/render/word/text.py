"""Running text as Word's runs, with its links and bookmarks."""

from __future__ import annotations

import hashlib
from typing import assert_never

from calcdoc.document.maths.boxes import Row
from calcdoc.document.text import Badge, Bar, Link, Math, PageOf, Quiet, Strong, Text
from calcdoc.render.word.drawing import ShapePrinter
from calcdoc.render.word.linear import is_linear, linear
from calcdoc.render.word.markup import field, run
from calcdoc.render.word.maths import equation
from calcdoc.render.word.styles import WordStyles

# What stands for a page number until Word has laid out the pages: a link, and never a guess.
_PAGE_UNKNOWN = "→"


class RunPrinter:
    """Prints the text of one file.

    `identity` sets its bookmarks apart from those of other notes in the same report.
    """

    def __init__(self, styles: WordStyles, shapes: ShapePrinter, identity: str) -> None:
        self._styles = styles
        self._shapes = shapes
        self._identity = identity
        self._bookmarks: dict[str, int] = {}

    def runs(self, item: Text, style: str = "", bold: bool = False, linked: bool = False) -> str:
        """The runs of a text, in the character style of that name.

        `linked` text stands within a link already, which cannot hold another.
        """
        look = self._styles.character(style) + ("<w:b/>" if bold else "")
        match item:
            case str():
                return run(item, look)
            case tuple():
                return "".join(self.runs(part, style, bold, linked) for part in item)
            case Math():
                if is_linear(whole := Row(item.pieces)):
                    return linear(whole, look)
                return "".join(map(equation, item.pieces))
            case Strong():
                return self.runs(item.text, style, True, linked)
            case Quiet():
                return self.runs(item.text, "Quiet", bold, linked)
            case Link():
                return self._link(self.runs(item.text, style, bold, True), item.target, linked)
            case PageOf():
                page = field(f"PAGEREF {self._name(item.target)} \\h", _PAGE_UNKNOWN, look)
                return self._link(page, item.target, linked)
            case Badge():
                # Bold is stated, since a bold style within a bold paragraph would switch it off.
                word = item.word.replace(" ", "\u00a0")
                return self.runs(word, f"Status {item.tone.title()}", bold=True)
            case Bar():
                return self._shapes.bar(item)
            case _:
                assert_never(item)

    def bookmarked(self, anchor: str, content: str) -> str:
        if not anchor or anchor in self._bookmarks:
            return content
        number = self._bookmarks[anchor] = len(self._bookmarks)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{self._name(anchor)}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'

    def _link(self, content: str, target: str, linked: bool) -> str:
        if linked:
            return content
        return f'<w:hyperlink w:anchor="{self._name(target)}">{content}</w:hyperlink>'

    def _name(self, anchor: str) -> str:
        """A bookmark's name. Word takes 40 letters, digits and underscores, and ignores case."""
        digest = hashlib.sha256(f"{self._identity} {anchor}".encode()).hexdigest()
        return f"at_{anchor.replace('-', '_')[:26]}_{digest[:10]}"
