"""The embedded Typst compiler, with its own fonts only."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from calcdoc.document.blocks import Document
from calcdoc.errors import CalcdocError
from calcdoc.render.characters import beyond_ascii, code, missing_glyph_warnings
from calcdoc.render.source import MarkupSource
from calcdoc.render.templates import Templates, values_of
from calcdoc.render.typst import pieces, printer
from calcdoc.render.typst.maths import string

_NOWHERE = "\U0010fffd"  # a private character that no font holds
_COMMON = frozenset("·×−≤≥≠⇒→…⋅∑∫⌊⌋⌈⌉“”°–\u2009\u00a0") | {chr(k) for k in range(0x3B1, 0x3CA)}


def source(document: Document, templates: Templates) -> MarkupSource:
    values = values_of(document, printer.text, printer.picture)
    values["body"] = pieces.body(map(printer.block, document.blocks)) if document.blocks else ""
    values["pdf_title"] = string(document.title)
    text = templates.filled("typst", "note.typ", values)
    missing = _missing(tuple(found for found in beyond_ascii(text) if found not in _COMMON))
    codes = {ord(character): f"[U+{code(character)}]" for character in missing}
    return MarkupSource(
        text.translate(codes) if codes else text, missing_glyph_warnings(missing, "Typst")
    )


@lru_cache(maxsize=1)
def _missing(characters: tuple[str, ...]) -> list[str]:
    """Typst tells nobody of a missing glyph, so each is drawn and compared with one known so."""
    if not characters:
        return []
    pages = "#pagebreak()".join(f"#{string(found)};" for found in [_NOWHERE, *characters])
    probe = f"#set page(width: 20pt, height: 20pt, margin: 0pt)\n{pages}"
    with _failures_reported():
        drawn = typst.compile(probe.encode(), format="svg", ignore_system_fonts=True)
    return [found for found, page in zip(characters, drawn[1:], strict=True) if page == drawn[0]]


def compiled(
    text: str, images: Mapping[str, bytes], fingerprint: str = ""
) -> tuple[bytes, list[str]]:
    """A source that fails in pieces is compiled whole, which also gives the plainer message."""
    with suppress(CalcdocError):
        return _compiled(pieces.in_pieces(text, fingerprint), images)
    return _compiled({pieces.MAIN: text}, images)


def _compiled(texts: Mapping[str, str], images: Mapping[str, bytes]) -> tuple[bytes, list[str]]:
    sources = {file: text.encode() for file, text in texts.items()}
    with TemporaryDirectory(prefix="calcdoc-") as name:
        folder = Path(name).resolve()
        for file, content in {**sources, **images}.items():
            (folder / file).write_bytes(content)
        with _failures_reported():
            compiler = typst.Compiler(folder / pieces.MAIN, root=folder, ignore_system_fonts=True)
            pdf, warnings = compiler.compile_with_warnings(format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf, [f"Typst: {warning.message}" for warning in warnings]


@contextmanager
def _failures_reported() -> Iterator[None]:
    try:
        yield
    except typst.TypstError as error:
        lines = [line[:200] for line in error.diagnostic.strip().splitlines()[:12]]
        shown = "\n".join(f"    {line}" for line in lines)
        raise CalcdocError(f"Typst failed:\n{shown}", "Check the templates and images.") from None
    except BaseException as error:
        # A panic in Rust is no Exception, and its class cannot be imported.
        if type(error).__name__ != "PanicException":
            raise
        remedy = "Check the templates and images, or use --engine latex."
        raise CalcdocError(f"Typst crashed: {error}", remedy) from None
