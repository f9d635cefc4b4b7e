"""Boxes as Office Math, the markup of Word's own equations.

LibreOffice reads an equation by parsing its text again, so that a name such as `over` or the unit
`in` would be a command. Only what is marked as normal text is safe from that. So all is marked so,
but for bare numbers, single letters and operators.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple, assert_never

from calcdoc.document.maths import boxes
from calcdoc.document.maths.boxes import Box, Token
from calcdoc.render.word.markup import escaped

_OPERATORS = {"·": "⋅", **{sign: sign for sign in "+−=<>≤≥≠"}}
_LETTER = re.compile("[A-Za-zα-ω]")
_MATHS_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_TALL = '<w:position w:val="-6"/><w:sz w:val="36"/>'
_NOTHING = "\u200b"
_UPRIGHT = ("number", "upright", "text", "sign", "space", "comma")


class _Operation(NamedTuple):
    """A sum or an integral: its sign, its limits and what it acts on."""

    sign: str
    below: Box | None
    above: Box | None
    body: Box


def equation(box: Box) -> str:
    """An equation within a line of text."""
    return f"<m:oMath>{_content(box)}</m:oMath>"


def displayed_equation(box: Box) -> str:
    """An equation that is a paragraph's only content, with fractions at full size."""
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{left}{equation(box)}</m:oMathPara>"


def _content(box: Box) -> str:
    """The elements of a box.

    An operator at either end of a broken line gets a blank operand, or it would be an error.
    """
    parts = list(_joined(list(_parts([box]))))
    printed = [_large(part) if isinstance(part, _Operation) else _element(part) for part in parts]
    visible = [n for n, part in enumerate(parts) if not isinstance(part, boxes.Phantom)]
    if not visible or _is_operator(parts[visible[-1]]):
        printed.append(_text(_NOTHING))
    if visible and _is_operator(parts[visible[0]]):
        printed.insert(visible[0], _text(_NOTHING))
    return "".join(printed)


def _is_operator(part: Box | _Operation) -> bool:
    return isinstance(part, Token) and part.kind in ("operator", "relation")


def _parts(items: Sequence[Box]) -> Iterator[Box | _Operation]:
    """Each box of a row and of the rows in it. A sum or an integral holds the box after it."""
    waiting = list(reversed(items))
    while waiting:
        item = waiting.pop()
        scripts = item if isinstance(item, boxes.Scripts) else boxes.Scripts(item)
        if isinstance(item, boxes.Row):
            yield from _parts(item.items)
        elif isinstance(sign := scripts.base, Token) and sign.kind == "large" and waiting:
            yield _Operation(sign.text, scripts.below, scripts.above, waiting.pop())
        else:
            yield item


def _joined(parts: list[Box | _Operation]) -> Iterator[Box | _Operation]:
    """Neighbours such as a number and its unit become one text, which no reader spaces out.

    A number at the very start stays apart, since LibreOffice does not centre what starts as text.
    """

    def is_text(part: Box | _Operation) -> bool:
        return isinstance(part, Token) and part.kind in _UPRIGHT

    if parts and isinstance(parts[0], Token) and parts[0].kind == "number":
        yield parts[0]
        parts = parts[1:]
    for are_text, group in groupby(parts, is_text):
        neighbours = list(group)
        if are_text and len(neighbours) > 1:
            yield boxes.words("".join(_spelled(t) for t in neighbours if isinstance(t, Token)))
        else:
            yield from neighbours


def _spelled(token: Token) -> str:
    return ", " if token.kind == "comma" else token.text


def _element(box: Box) -> str:
    match box:
        case Token():
            return _token(box)
        case boxes.Row():
            return _content(box)
        case boxes.Linked():
            return _content(box.body)
        case boxes.Scripts():
            return _scripts(box)
        case boxes.Fraction():
            return f"<m:f>{_slot('num', box.top)}{_slot('den', box.bottom)}</m:f>"
        case boxes.Radical():
            square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{square}{_slot('e', box.body)}</m:rad>"
        case boxes.Fenced():
            ends = (
                f'<m:begChr m:val="{escaped(box.left)}"/><m:endChr m:val="{escaped(box.right)}"/>'
            )
            return f"<m:d><m:dPr>{ends}</m:dPr>{_slot('e', box.body)}</m:d>"
        case boxes.Underlined():
            return f'<m:bar><m:barPr><m:pos m:val="bot"/></m:barPr>{_slot("e", box.body)}</m:bar>'
        case boxes.Accented():
            accent = f'<m:accPr><m:chr m:val="{box.combining_mark}"/></m:accPr>'
            return f"<m:acc>{accent}{_slot('e', box.body)}</m:acc>"
        case boxes.Phantom():
            flat = '<m:show m:val="0"/><m:zeroAsc m:val="1"/><m:zeroDesc m:val="1"/>'
            return f"<m:phant><m:phantPr>{flat}</m:phantPr>{_slot('e', box.body)}</m:phant>"
        case _:
            assert_never(box)


def _slot(name: str, box: Box | None) -> str:
    return f"<m:{name}>{_content(box) if box else ''}</m:{name}>"


def _scripts(box: boxes.Scripts) -> str:
    base, below, above = box.base, box.below, box.above
    inner = base.body if isinstance(base, boxes.Linked) else base
    if isinstance(inner, boxes.Scripts) and not inner.above and not below:
        base, below = inner.base, inner.below  # the exponent stands right above the subscript
    if not below and not above:
        return _content(base)
    name = "m:s" + ("Sub" if below else "") + ("Sup" if above else "")
    scripts = (_slot("sub", below) if below else "") + (_slot("sup", above) if above else "")
    return f"<{name}>{_slot('e', base)}{scripts}</{name}>"


def _large(operation: _Operation) -> str:
    sign, below, above, body = operation
    properties = f'<m:chr m:val="{escaped(sign)}"/><m:limLoc m:val="subSup"/>'
    properties += "" if below else '<m:subHide m:val="1"/>'
    properties += "" if above else '<m:supHide m:val="1"/>'
    slots = _slot("sub", below) + _slot("sup", above) + _slot("e", body)
    return f"<m:nary><m:naryPr>{properties}</m:naryPr>{slots}</m:nary>"


def _token(token: Token) -> str:
    match token.kind:
        case "number":
            return _symbol(token.text)
        case "variable":
            is_letter = _LETTER.fullmatch(token.text)
            return _symbol(token.text) if is_letter else _text(token.text, "<w:i/>")
        case "operator" | "relation":
            if token.text in _OPERATORS:
                return _symbol(_OPERATORS[token.text])
            return _text(f" {token.text} ")
        case "tall open" | "tall close":
            return _text(token.text, _TALL)
        case "upright" | "text" | "sign" | "space" | "large" | "open" | "close" | "comma":
            return _text(_spelled(token))
        case _:
            assert_never(token.kind)


def _symbol(text: str) -> str:
    return f"<m:r><w:rPr>{_MATHS_FONT}</w:rPr><m:t>{escaped(text)}</m:t></m:r>"


def _text(text: str, properties: str = "") -> str:
    """Normal text. LibreOffice puts it between quotation marks, which it must not end."""
    runs = []
    for part in filter(None, re.split("([{}])", text.replace('"', "″"))):
        if part in "{}":
            runs.append(_symbol(part))
            continue
        content = _NOTHING if part == _NOTHING else escaped(part).replace("\\", f"\\{_NOTHING}")
        formatting = f"<w:rPr>{properties}</w:rPr>" if properties else ""
        runs.append(
            f"<m:r><m:rPr><m:nor/></m:rPr>{formatting}"
            f'<m:t xml:space="preserve">{content}</m:t></m:r>'
        )
    return "".join(runs)
