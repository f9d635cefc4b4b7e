"""A document as a piece of someone else's LaTeX report.

The report may have its own \\step, \\link or colour "accent". So the note's macros and its text are
printed as usual, and then each of their names gets a prefix. Users' text is not touched by that,
since it is escaped and so holds none of those commands.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection

from msgspec import Struct

from calcdoc.document.blocks import TEXT_WIDTH, Document, Figure, Paragraph
from calcdoc.document.narrowing import narrowed
from calcdoc.document.text import Quiet
from calcdoc.render.characters import missing_glyph_warnings
from calcdoc.render.latex import printer
from calcdoc.render.latex.characters import repertoire
from calcdoc.render.templates import Templates, values_of
from calcdoc.version import VERSION

_PREFIX = "calcdoc"
_SHARED = ("colours.tex", "links.tex", "blocks.tex", "tables.tex", "step.tex")
_PACKAGES = ("iftex", "amsmath", "array", "longtable", "multicol", "graphicx", "xcolor")
_GREEK = {"encoding": "LGR", "upright": "grmn1000", "italic": "grmi1000", "bold": "grxn1000"}
_CYRILLIC = {"encoding": "T2A", "upright": "larm1000", "italic": "lati1000", "bold": "labx1000"}
_AMS_SYMBOL = re.compile(r"\\(varnothing|checkmark)\b")

_DEFINED = re.compile(r"\\(?:newcommand|newbox|DeclareRobustCommand|[gex]?def|let)\\([A-Za-z@]+)")
_SWITCH = re.compile(r"\\newif\\if([A-Za-z@]+)")
_NEW_ENVIRONMENT = re.compile(r"\\newenvironment\{(\w+)\}")
_COMMAND = re.compile(r"\\([A-Za-z@]+|.)")
# Commands whose argument is the name of an environment, or of a macro that is looked up.
_ENVIRONMENT = re.compile(r"\\(begin|end|newenvironment)\{(\w+)\}")
_LOOK_UP = re.compile(r"\\@(?:ifundefined|namedef|nameuse)\{")
_COLUMN = re.compile(r"([LRC])\{(\d+\.\dpt|#\d)\}")
_LABEL_COLOUR = re.compile(r"\\node\[[^\]]*?text=")


class EmbeddedSource(Struct, frozen=True):
    """LaTeX for a report: the packages and macros for its preamble, and the text.

    Each of `macros` is the same for all documents, and is needed only once.
    """

    packages: tuple[str, ...]
    macros: tuple[str, ...]
    text: str
    warnings: tuple[str, ...]


def embedded(document: Document, width: float) -> EmbeddedSource:
    """`document` for a text that is at least `width` points wide."""
    templates, width = Templates(None), min(width, TEXT_WIDTH)

    def filled(name: str, **values: object) -> str:
        return templates.filled("embedded", name, values)

    shared = "\n".join(templates.filled("latex", name, {}) for name in _SHARED)
    renamed = _renamer(shared, filled("macros.tex", shared=""))
    blocks = [*narrowed(document, width).blocks, _colophon(document)]
    fields = values_of(document, printer.text, printer.picture)
    title = templates.filled("latex", "title.tex", fields)
    text = "\n\n".join([f"\\vbox{{{title}}}\\nobreak", *map(printer.block, blocks)])
    # To declare a character would change it in the whole report, so each is written out.
    needed = repertoire(text)
    text = text.translate({int(code, 16): f"{{{printed}}}" for code, printed in needed.declared})
    packages = list(_PACKAGES)
    macros = [filled("macros.tex", shared=renamed(shared))]
    if _AMS_SYMBOL.search(text):
        packages.append("amssymb")
    if any(isinstance(block, Figure) for block in blocks):
        packages.append("tikz")
    for is_needed, script in ((needed.greek, _GREEK), (needed.cyrillic, _CYRILLIC)):
        if is_needed:
            macros.append(filled("script.tex", **script))
    text = f"\\begin{{{_PREFIX}}}{{{width:.1f}pt}}\n{renamed(text)}\n\\end{{{_PREFIX}}}\n"
    warnings = missing_glyph_warnings(needed.missing, "LaTeX")
    return EmbeddedSource(tuple(packages), tuple(macros), text, tuple(warnings))


def _colophon(document: Document) -> Paragraph:
    """What the head and foot of the note's own pages would tell."""
    parts = [f"calcdoc {VERSION}"]
    parts += [f"Rev. {document.revision}"] if document.revision else []
    parts += [f"Fingerprint {document.fingerprint}"] if document.fingerprint else []
    alert = ("\u2003", document.alert) if document.alert else ""
    return Paragraph((Quiet("\u2003".join(parts)), alert), small=True)


def _renamer(shared: str, replacements: str) -> Callable[[str], str]:
    """A function that gives the prefix to all that `shared` defines, or `replacements` replaces."""
    replaced = (name for name in _DEFINED.findall(replacements) if name.startswith(_PREFIX))
    names = [*_DEFINED.findall(shared), *(name.removeprefix(_PREFIX) for name in replaced)]
    commands = {name: _PREFIX + name for name in names}
    for name in _SWITCH.findall(shared):
        commands[f"if{name}"] = f"if{_PREFIX}{name}"
        commands |= {name + state: _PREFIX + name + state for state in ("true", "false")}
    environments = _NEW_ENVIRONMENT.findall(shared)
    return lambda text: _renamed(text, commands, environments)


def _renamed(text: str, commands: dict[str, str], environments: Collection[str]) -> str:
    def environment(match: re.Match[str]) -> str:
        return rf"\{match[1]}{{{_PREFIX}{match[2]}}}" if match[2] in environments else match[0]

    text = _COMMAND.sub(lambda match: "\\" + commands.get(match[1], match[1]), text)
    text = _ENVIRONMENT.sub(environment, text)
    text = _LOOK_UP.sub(rf"\g<0>{_PREFIX}", text)
    text = _LABEL_COLOUR.sub(rf"\g<0>{_PREFIX}-", text)
    return _COLUMN.sub(rf">{{\\{_PREFIX}\1}}p{{\\{_PREFIX}stretched{{\2}}}}", text)
