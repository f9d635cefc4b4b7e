"""Boxes as ordinary text with raised and lowered letters, which wraps and takes its style."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter
from typing import Literal, NamedTuple, assert_never

from calcdoc.document.maths import boxes
from calcdoc.document.maths.boxes import Box, Token
from calcdoc.render.word.markup import run

Level = Literal["baseline", "subscript", "superscript"]

# A value is never parted from its unit at the end of a line.
_UNBROKEN = str.maketrans({boxes.THIN.text: "\u202f"})


class _Letters(NamedTuple):
    """Some characters that are set alike."""

    text: str
    level: Level
    italic: bool = False


def is_linear(box: Box, in_script: bool = False) -> bool:
    """Whether ordinary text shows it just as an equation would."""
    match box:
        case Token():
            return box.kind not in ("large", "tall open", "tall close")
        case boxes.Row():
            return all(is_linear(item, in_script) for item in box.items)
        case boxes.Linked() | boxes.Fenced():
            return is_linear(box.body, in_script)
        case boxes.Scripts():
            scripts = [script for script in (box.below, box.above) if script]
            if in_script or len(scripts) != 1:
                return False
            is_plain_base = is_linear(box.base, in_script=not isinstance(box.base, boxes.Fenced))
            return is_plain_base and is_linear(scripts[0], in_script=True)
    return False


def linear(box: Box, before: str = "", after: str = "") -> str:
    """Runs of text. `before` and `after` are their properties on either side of italics."""
    runs = []
    for (level, italic), alike in groupby(
        _letters(box, "baseline"), key=attrgetter("level", "italic")
    ):
        properties = before + ("<w:i/>" if italic else "") + after
        properties += "" if level == "baseline" else f'<w:vertAlign w:val="{level}"/>'
        runs.append(run("".join(some.text for some in alike).translate(_UNBROKEN), properties))
    return "".join(runs)


def _letters(box: Box, level: Level) -> Iterator[_Letters]:
    match box:
        case Token(kind="operator" | "relation") if level == "baseline":
            yield _Letters(f" {box.text.strip()}\u00a0", level)
        case Token():
            yield _Letters(", " if box.kind == "comma" else box.text, level, box.kind == "variable")
        case boxes.Row():
            for item in box.items:
                yield from _letters(item, level)
        case boxes.Linked() | boxes.Underlined():
            yield from _letters(box.body, level)
        case boxes.Fenced():
            yield _Letters(box.left, level)
            yield from _letters(box.body, level)
            yield _Letters(box.right, level)
        case boxes.Fraction():
            yield from _letters(boxes.Fenced(box.top, "((", ")/"), level)
            yield from _letters(boxes.Fenced(box.bottom, "(", "))"), level)
        case boxes.Radical():
            yield from _letters(boxes.Fenced(box.body, "√("), level)
        case boxes.Scripts():
            yield from _letters(box.base, level)
            yield from _script(box.below, level, "subscript")
            yield from _script(box.above, level, "superscript")
        case boxes.Accented():
            *others, last = _letters(box.body, level)
            yield from [*others, last._replace(text=last.text + box.combining_mark)]
        case boxes.Phantom():
            pass
        case _:
            assert_never(box)


def _script(box: Box | None, level: Level, wanted: Level) -> Iterator[_Letters]:
    """Text has one level of scripts. A second follows _ or ^, in brackets."""
    if box and level == "baseline":
        yield from _letters(box, wanted)
    elif box:
        yield from _letters(boxes.Fenced(box, "_(" if wanted == "subscript" else "^("), level)
