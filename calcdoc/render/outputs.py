"""A document as the files that were asked for."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path

from msgspec import Struct

from calcdoc.document.blocks import Document, Image
from calcdoc.errors import CalcdocError
from calcdoc.render.latex import engine as latex
from calcdoc.render.latex.running import HeadStart, LatexError, compiled, head_start
from calcdoc.render.templates import Templates
from calcdoc.resources import TEMPLATES


class Rendered(Struct, frozen=True):
    """The files that a document was printed to.

    `engine` made the PDF, and is empty without one. `templates` are the files that were read.
    """

    files: dict[str, bytes]
    engine: str
    warnings: tuple[str, ...]
    templates: tuple[Path, ...]


@contextmanager
def latex_started(templates: Path | None, figures: bool) -> Iterator[HeadStart | None]:
    """pdfLaTeX at work on the packages of a note that is yet to be composed, if it can be.

    What goes wrong here goes wrong again in `render`, which reports it.
    """
    with ExitStack() as stack:
        early = None
        with suppress(CalcdocError, OSError):
            if latex.is_installed() and (opening := latex.opening(Templates(templates), figures)):
                early = stack.enter_context(head_start(opening))
        yield early


def render(
    document: Document,
    formats: Collection[str],
    engine: str = "auto",
    templates: Path | None = None,
    meanwhile: Callable[[], object] = lambda: None,
    early: HeadStart | None = None,
) -> Rendered:
    """The document's files.

    `formats` are among pdf, tex, html and docx. `engine` is auto, latex or typst. The PDF engine
    runs in the background, while the other formats and `meanwhile` are done. `early` is from
    `latex_started`.
    """
    folders = Templates(templates)
    pictures = [block.picture for block in document.blocks if isinstance(block, Image)]
    images = {each.name: each.data for each in [document.logo, *pictures] if each}
    tex = cache(lambda: latex.source(document, folders))
    may_change = engine == "auto"
    engine = engine if "pdf" in formats else ""
    warnings: list[str] = []
    if engine == "auto":
        obstacle = latex.obstacle(tex().text) if latex.is_installed() else ""
        engine = "latex" if latex.is_installed() and not obstacle else "typst"
        if obstacle:
            warnings.append(_typst_instead(obstacle))
    files: dict[str, bytes] = {}
    with ThreadPoolExecutor(1) as background:

        def start_typst() -> Future[tuple[bytes, list[str]]]:
            from calcdoc.render.typst import engine as typst

            source = typst.source(document, folders)
            warnings.extend(source.warnings)
            return background.submit(typst.compiled, source.text, images, document.fingerprint)

        if engine == "latex":
            pdf = background.submit(compiled, tex().text, images, early)
        elif engine == "typst":
            pdf = start_typst()
        if "tex" in formats:
            files |= {"note.tex": tex().text.encode(), **images}
        if "html" in formats:
            from calcdoc.render.html import printer as html

            files["note.html"] = html.source(document, folders).text.encode()
        if "docx" in formats:
            from calcdoc.render.word.package import word_file

            files["note.docx"] = word_file(document, folders)
        meanwhile()
        if engine and may_change and isinstance(failure := pdf.exception(), LatexError):
            # A mistake in an office's template is for the office to see, and not to be passed over.
            own = [p for p in folders.read if p.suffix == ".tex" and TEMPLATES not in p.parents]
            if failure.lack or not own:
                warnings.append(_typst_instead(failure.lack or failure.problems[0].cause))
                engine, pdf = "typst", start_typst()
        if engine == "latex" or "tex" in formats:
            warnings += tex().warnings
        if engine:
            files["note.pdf"], more = pdf.result()
            warnings += more
    return Rendered(files, engine, tuple(warnings), tuple(folders.read))


def _typst_instead(reason: str) -> str:
    return (
        f"Typst made the PDF, since LaTeX could not: {reason}\n"
        "  Complete the TeX installation, or choose the engine typst."
    )
