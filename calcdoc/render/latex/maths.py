"""Boxes as LaTeX mathematics."""

from __future__ import annotations

import re
from functools import lru_cache

from calcdoc.document.maths import boxes
from calcdoc.document.maths.boxes import Box
from calcdoc.render.latex.characters import MATHS, escaped

_SIGNS = {
    **MATHS,
    **{sign: sign for sign in "+=<>/,()[]|"},
    **{"·": r"\cdot", "×": r"\times", "…": r"\ldots", "∑": r"\mathop{\textstyle\sum}\nolimits"},
    **{"′": r"\prime", "∗": r"\ast"},
    **{"⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil"},
}
_SPACES = {boxes.THIN.text: r"\,", boxes.QUAD.text: r"\quad "}
_BRACKETS = {"open": r"\bigl", "close": r"\bigr", "tall open": r"\biggl", "tall close": r"\biggr"}
_PLAIN = re.compile(r"[A-Za-z0-9,]+")


@lru_cache(maxsize=8192)
def maths(box: Box) -> str:
    """What stands between the dollar signs."""
    if type(box) is boxes.Row:
        return "".join(map(maths, box.items))
    if type(box) is boxes.Token:
        return _token(box.kind, box.text)
    match box:
        case boxes.Linked():
            return maths(box.body)
        case boxes.Scripts():
            base = maths(box.base)
            inner = box.base.body if isinstance(box.base, boxes.Linked) else box.base
            if not isinstance(
                inner, boxes.Token | boxes.Fenced | boxes.Accented
            ) and not _is_subscripted(box, inner):
                base = f"{{{base}}}"
            below = f"_{{{maths(box.below)}}}" if box.below else ""
            return base.rstrip() + below + (f"^{{{maths(box.above)}}}" if box.above else "")
        case boxes.Fraction():
            return rf"\dfrac{{{maths(box.top)}}}{{{maths(box.bottom)}}}"
        case boxes.Radical():
            return rf"\sqrt{{{maths(box.body)}}}"
        case boxes.Fenced():
            left, right, body = _sign(box.left), _sign(box.right), maths(box.body)
            if boxes.is_tall(box.body):
                return rf"\left{left}{body}\right{right}"
            return rf"\lvert {body}\rvert " if left == "|" else f"{left}{body}{right}"
        case boxes.Underlined():
            return rf"\underline{{{maths(box.body)}}}"
        case boxes.Accented():
            return rf"\{box.accent}{{{maths(box.body)}}}"
        case boxes.Phantom():
            return rf"\hphantom{{{maths(box.body)}}}"


def _is_subscripted(power: boxes.Scripts, base: Box) -> bool:
    """Whether the exponent can stand right above the subscript of its base."""
    return isinstance(base, boxes.Scripts) and not base.above and not power.below


def _sign(text: str) -> str:
    sign = _SIGNS.get(text) or rf"\text{{{escaped(text)}}}"
    return f"{sign} " if sign[-1].isalpha() else sign


def _token(kind: boxes.TokenKind, text: str) -> str:
    match kind:
        case "number":
            return text.replace(boxes.THIN.text, r"\,")
        case "comma":
            return r",\;"
        case "space":
            return _SPACES[text]
        case "operator" if text == "/":
            return r"\mathbin{/}"
        case "operator" | "relation" if text in _SIGNS:
            return f" {_sign(text).rstrip()} "
        case "operator" | "relation":
            return rf"\mathrel{{{_sign(text)}}}"
        case "sign":
            return f"{{{_sign(text).rstrip()}}}"
        case _ if kind in _BRACKETS:
            return _BRACKETS[kind] + _sign(text)
        case "variable" if _PLAIN.fullmatch(text):
            return text if len(text) == 1 else rf"\mathit{{{text}}}"
        case "variable" if text not in _SIGNS:
            return rf"\textit{{{escaped(text)}}}"
        case "upright" if _PLAIN.fullmatch(text) and text != ",":
            return text if text.isdigit() else rf"\mathrm{{{text}}}"
        case "text":
            return rf"\text{{{escaped(text)}}}"
    return _sign(text)
