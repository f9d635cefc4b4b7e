"""note.tex, and whether this TeX installation can typeset it."""

from __future__ import annotations

import re
import shutil
import subprocess
from pathlib import Path

from calcdoc.document.blocks import Document, Figure
from calcdoc.render.characters import missing_glyph_warnings
from calcdoc.render.latex import printer
from calcdoc.render.latex.characters import repertoire
from calcdoc.render.source import MarkupSource
from calcdoc.render.templates import Templates, values_of

_SEARCH_SECONDS = 10  # MiKTeX may ask whether to install what is missing, and wait
_PACKAGE = re.compile(r"^\\usepackage(?:\[([^\]]*)\])?\{([^}]*)\}", re.MULTILINE)
_OPENING = re.compile(
    r"(?:%.*\n|\\(?:documentclass|usepackage)(?:\[[^\]\n]*\])?\{[^}\n]*\}\n)+(?!\s*\[)"
)
_FONTS = {"LGR": "grmn1000.pfb", "T2A": "sfrm1000.pfb"}


def source(document: Document, templates: Templates) -> MarkupSource:
    values = _values(document)
    # The preamble depends on the characters of all the rest, an office's own words included.
    text = templates.filled("latex", "note.tex", values)
    needed = repertoire(text)
    if needed.greek or needed.cyrillic or needed.declared:
        values |= {"greek": needed.greek, "cyrillic": needed.cyrillic}
        text = templates.filled("latex", "note.tex", values | {"characters": needed.declared})
    return MarkupSource(text, missing_glyph_warnings(needed.missing, "LaTeX"))


def opening(templates: Templates, figures: bool) -> str:
    """The first lines of note.tex, which load its packages, as far as they can be foreseen."""
    values = _values(Document(title="", blocks=())) | {"figures": figures}
    found = _OPENING.match(templates.filled("latex", "note.tex", values))
    return found[0] if found else ""


def _values(document: Document) -> dict[str, object]:
    return values_of(document, printer.text, printer.picture) | {
        "body": "\n\n".join(map(printer.block, document.blocks)),
        "pdf_title": printer.bookmark(document.title),
        "figures": any(isinstance(block, Figure) for block in document.blocks),
        "greek": False,
        "cyrillic": False,
        "characters": [],
    }


def is_installed() -> bool:
    return bool(shutil.which("pdflatex"))


def obstacle(text: str) -> str:
    """Why this TeX installation cannot typeset `text`, as far as shows without running it."""
    wanted = []
    for options, names in _PACKAGE.findall(text.partition(r"\begin{document}")[0]):
        wanted += [f"{name.strip()}.sty" for name in names.split(",")]
        for encoding in options.split(",") if names == "fontenc" else ():
            wanted += [f"{encoding.strip().lower()}enc.def", *filter(None, [_FONTS.get(encoding)])]
    try:
        found = subprocess.run(
            ["kpsewhich", *wanted],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_SEARCH_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return f"kpsewhich gave no answer in {_SEARCH_SECONDS} s"
    except OSError as error:
        return f"kpsewhich does not run: {error.strerror}"
    installed = {Path(line).name for line in found.stdout.splitlines()}
    missing = [name for name in wanted if name not in installed]
    return f"TeX lacks {', '.join(missing)}" if missing else ""
