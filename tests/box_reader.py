"""A checker who reads the typeset lines of a note, and works them out.

It sees only what a reader sees: signs, spaces, brackets, scripts and where each line starts. It
shares no parser, calculator or unit with calcdoc. A line that is set in continues the one above,
and words part one statement from the next, so the order and grouping of steps do not matter.

A stage with a symbol in it is passed over. Any other stage must be readable, and must be right.
"""

import math
import operator
import re
from collections import Counter
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import astuple

from calcdoc.document.blocks import Figure, MathLine, Step, TableRow
from calcdoc.document.maths import boxes
from calcdoc.document.text import Math

THIN, QUAD = "\u2009", "\u2003"

# No base unit has the size 1, so a wrong dimension gives a wrong number. Powers of two stay exact.
MM, N, S, K = 2.0**3, 2.0**11, 2.0**-7, 2.0**17
M, INCH, LBF = 1000 * MM, 25.4 * MM, 4.4482216152605 * N
FT, KG, PA, DAY = 12 * INCH, N * S**2 / M, N / M**2, 86400 * S
UNITS = {
    **{"µm": MM / 1000, "mm": MM, "cm": 10 * MM, "m": M, "km": 1000 * M, "in": INCH, "ft": FT},
    **{"inch": INCH, "yd": 3 * FT, "days": DAY, "years": 365.25 * DAY},
    **{"N": N, "kN": 1e3 * N, "MN": 1e6 * N, "lbf": LBF, "kip": 1000 * LBF},
    **{"Nmm": N * MM, "Nm": N * M, "kNm": 1e3 * N * M, "MNm": 1e6 * N * M},
    **{"Pa": PA, "kPa": 1e3 * PA, "MPa": N / MM**2, "GPa": 1000 * N / MM**2},
    **{"psi": LBF / INCH**2, "ksi": 1000 * LBF / INCH**2},
    **{"psf": LBF / FT**2, "ksf": 1000 * LBF / FT**2},
    **{"kg": KG, "t": 1000 * KG, "lbm": 0.45359237 * KG},
    **{"s": S, "min": 60 * S, "h": 3600 * S, "day": DAY, "year": 365.25 * DAY, "Hz": 1 / S},
    **{"rad": 1.0, "mrad": 1e-3, "°": math.pi / 180, "%": 0.01, "‰": 0.001},
    # Degrees are read without their offset, which holds while a line keeps to one scale.
    **{"K": K, "°C": K, "°F": K * 5 / 9},
}
FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
    **{f"ar{name}": getattr(math, f"a{name}") for name in ("sinh", "cosh", "tanh")},
    **{"exp": math.exp, "ln": math.log, "atan2": math.atan2, "min": min, "max": max},
    **{"cot": lambda x: 1 / math.tan(x), "coth": lambda x: 1 / math.tanh(x)},
    **{"sec": lambda x: 1 / math.cos(x), "csc": lambda x: 1 / math.sin(x)},
    "sign": lambda x: (x > 0) - (x < 0),
}
BRACKETS = {
    "(": (")", lambda x: x),
    "[": ("]", lambda x: x),
    "|": ("|", abs),
    "⌊": ("⌋", math.floor),
    "⌈": ("⌉", math.ceil),
}
RELATIONS = {
    **{"<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge},
    **{"=": operator.eq, "≠": operator.ne},
}
INEQUALITIES = ("<", "≤", ">", "≥", "≠")
ANSWERS = {"yes": True, "no": False}
WORDS_IN_FORMULAS = re.compile(r"yes|no|not|undefined|has (a|no) value|“.*”")
DIGITS = re.compile(rf"(\d{{1,3}}({THIN}\d{{3}})+|\d+)(\.\d*)?|\.\d+")


class Mark(NamedTuple):
    """One thing that the eye meets. A fraction, a radical or a script has its `parts` within."""

    kind: str
    text: str = ""
    parts: tuple = ()


END = Mark("end")
BROKEN_UNDERLINE = ["underlined", "operator"]


class Misprint(AssertionError):
    """A line that cannot be read, or that does not give what it claims."""


def marks_of(box):
    """The box from left to right. A script belongs to whatever stands last before it."""
    match box:
        case boxes.Token(kind="space"):
            return [Mark("space", box.text)]
        case boxes.Token():
            return [Mark(box.kind.removeprefix("tall "), box.text.strip())]
        case boxes.Row():
            return [mark for item in box.items for mark in marks_of(item)]
        case boxes.Fenced():
            return [Mark("open", box.left), *marks_of(box.body), Mark("close", box.right)]
        case boxes.Fraction():
            return [Mark("fraction", parts=(marks_of(box.top), marks_of(box.bottom)))]
        case boxes.Radical():
            return [Mark("radical", parts=(marks_of(box.body),))]
        case boxes.Scripts():
            scripts = (("below", box.below), ("above", box.above))
            found = [Mark(kind, parts=(marks_of(script),)) for kind, script in scripts if script]
            return [*marks_of(box.base), *found]
        case boxes.Linked() | boxes.Accented():
            return marks_of(box.body)
        case boxes.Underlined():
            return [Mark("underline"), *marks_of(box.body), Mark("underlined")]
        case boxes.Phantom():
            return [Mark("space", QUAD)]
    raise Misprint(f"a box of an unknown kind: {box!r}")


def spelled(marks):
    """The marks as text, for a message."""
    signs = {"above": "^", "below": "_", "radical": "√", "fraction": "frac"}
    return " ".join(
        signs.get(mark.kind, mark.text) + "".join(f"{{{spelled(part)}}}" for part in mark.parts)
        for mark in marks
    )


def has_symbol(marks):
    """Whether a letter stands in it, other than π, a unit or a function's name."""
    for mark, following in pairwise([*marks, END]):
        is_pi = mark.text == "π" and following.kind != "below"
        is_greek_capital = mark.kind == "upright" and re.fullmatch("[Α-Ω]", mark.text)
        if (mark.kind in ("variable", "large") and not is_pi) or is_greek_capital:
            return True
        if any(map(has_symbol, mark.parts)):
            return True
    return False


class Calculator:
    """Works out one stage, by the precedence that is taught at school."""

    def __init__(self, marks):
        self.marks, self.position = marks, 0
        self.last_digit = None  # one unit in the last place of the latest number

    def peek(self, ahead=0):
        position = self.position + ahead
        return self.marks[position] if position < len(self.marks) else END

    def take(self, kind, *texts):
        """The next mark, if it is of this kind and has one of these texts."""
        mark = self.peek()
        if mark.kind != kind or (texts and mark.text not in texts):
            return None
        self.position += 1
        return mark

    def need(self, kind, *texts):
        return self.take(kind, *texts) or self.give_up()

    def give_up(self):
        read, rest = self.marks[: self.position], self.marks[self.position :]
        raise Misprint(f"unreadable: {spelled(read)} <here> {spelled(rest)}")

    def whole(self):
        value = self.clauses()
        self.need("end")
        return value

    def clauses(self):
        """`and` beside `or` without brackets is not readable."""
        values = [self.negation()]
        word = self.peek().text
        while word in ("and", "or") and self.take("relation", word):
            values.append(self.negation())
        return {"and": all, "or": any}[word](values) if values[1:] else values[0]

    def negation(self):
        return not self.negation() if self.take("text", "not") else self.comparison()

    def comparison(self):
        left, truths = self.sum(), []
        while relation := self.take("relation", *RELATIONS):
            right = self.sum()
            truths.append(RELATIONS[relation.text](left, right))
            left = right
        return all(truths) if truths else left

    def sum(self):
        value = self.signed()
        while sign := self.take("operator", "+", "−"):
            value += self.product() if sign.text == "+" else -self.product()
        return value

    def signed(self):
        """A minus may only lead: two signs in a row are not readable."""
        return -self.product() if self.take("sign", "−") else self.product()

    def product(self):
        value = self.power()
        while sign := self.take("operator", "·", "/") or self.take("sign", "/"):
            value = value * self.power() if sign.text == "·" else value / self.power()
        return value

    def power(self):
        """A power of a fraction, a radical or a quantity is not readable without brackets."""
        first, start = self.peek(), self.position
        value = self.atom()
        is_quantity = first.kind == "number" and self.position > start + 1
        if first.kind in ("fraction", "radical") or is_quantity:
            return value
        if script := self.take("above"):
            return math.pow(value, value_of(script.parts[0]))
        return math.pow(value, self.bracket()) if self.take("operator", "^") else value

    def atom(self):
        if self.peek().kind == "number":
            return self.quantity()
        if self.peek().kind == "upright":
            return self.call()
        if fraction := self.take("fraction"):
            return value_of(fraction.parts[0]) / value_of(fraction.parts[1])
        if radical := self.take("radical"):
            return math.sqrt(value_of(radical.parts[0]))
        if self.take("variable", "π"):
            return math.pi
        if word := self.take("text"):
            return ANSWERS.get(word.text, word.text)
        return self.bracket()

    def bracket(self):
        closing, function = BRACKETS[self.need("open").text]
        value = self.clauses()
        self.need("close", closing)
        return function(value)

    def call(self):
        name = self.need("upright", "log", *FUNCTIONS).text
        base = value_of(self.need("below").parts[0]) if name == "log" else None
        self.need("open", "(")
        arguments, underlined = [], []
        while not arguments or self.take("comma"):
            is_underlined = self.take("underline")
            arguments.append(self.clauses())
            underlined += arguments[-1:] if is_underlined and self.need("underlined") else []
        self.need("close", ")")
        value = math.log(*arguments, base) if base else FUNCTIONS[name](*arguments)
        # Rounding to three digits may swap two terms that lie within a hundredth of each other.
        if not all(math.isclose(term, value, rel_tol=0.01) for term in underlined):
            raise Misprint(f"an underlined term does not govern: {spelled(self.marks)}")
        return value

    def quantity(self):
        text = self.need("number").text
        if not DIGITS.fullmatch(text):
            self.give_up()
        number = Decimal(text.replace(THIN, ""))
        if self.take("sign", "×"):
            self.need("number", "10")
            number = number.scaleb(int(value_of(self.need("above").parts[0])))
        has_unit = self.take("space", THIN) or self.peek() == Mark("upright", "°")
        size = self.unit() if has_unit else 1.0
        self.last_digit = 10.0 ** number.as_tuple().exponent * size
        return float(number) * size

    def unit(self):
        size = self.unit_product()
        if not self.take("sign", "/"):
            return size
        if not self.take("open", "("):
            return size / self.unit_factor()
        size /= self.unit_product()
        self.need("close", ")")
        return size

    def unit_product(self):
        size = self.unit_factor()
        while self.take("sign", "·"):
            size *= self.unit_factor()
        return size

    def unit_factor(self):
        name = self.need("upright").text
        assert name in UNITS, f"add {name} to the units of {__name__}"
        script = self.take("above")
        return UNITS[name] ** (value_of(script.parts[0]) if script else 1)


def value_of(marks):
    return Calculator(marks).whole()


def _outcome(marks):
    """The value, or the word that a note prints where the arithmetic has none."""
    try:
        return value_of(marks)
    except (ArithmeticError, ValueError):
        return "undefined"


def _is_number(marks):
    """Whether it is one number, with its sign and its unit."""
    calculator = Calculator(marks)
    calculator.take("sign", "−")
    if calculator.peek().kind != "number" or has_symbol(marks):
        return False
    calculator.quantity()
    return calculator.peek() is END


def _require_equal(stage, result):
    """To one unit of the last digit of the result."""
    value, calculator = _outcome(stage), Calculator(result)
    claimed = calculator.whole()
    if isinstance(claimed, str | bool) or isinstance(value, str):
        agrees = value == claimed
    else:
        agrees = abs(value - claimed) <= calculator.last_digit
    if not agrees:
        raise Misprint(f"{spelled(stage)} is not {spelled(result)}: {value!r}, {claimed!r}")


def _split(marks, is_divider):
    """The runs between dividers that stand outside all brackets, without space at their ends."""
    runs, depth = [[]], 0
    for mark in marks:
        depth += {"open": 1, "close": -1}.get(mark.kind, 0)
        if not depth and is_divider(mark):
            runs.append([])
        elif runs[-1] or mark.kind != "space":
            runs[-1].append(mark)
    if depth:
        raise Misprint(f"the brackets do not pair: {spelled(marks)}")
    for run in runs:
        while run and run[-1].kind == "space":
            run.pop()
    return runs


def _at(marks, *relations):
    return _split(marks, lambda mark: mark.kind == "relation" and mark.text in relations)


def statements(lines):
    """The marks of each equation or comparison, with its continuation lines joined on."""
    joined = []
    for line in lines:
        marks = marks_of(line.box)
        if marks[0] != Mark("space", QUAD) or not joined:
            joined.append([])
        while marks and marks[0] == Mark("space", QUAD):
            del marks[0]
        for mark in marks:  # an underline that is broken goes on
            if mark.kind == "underline" and joined[-1][-1:] == [Mark("underlined")]:
                joined[-1].pop()
            elif mark.kind == "underline" and [m.kind for m in joined[-1][-2:]] == BROKEN_UNDERLINE:
                joined[-1].pop(-2)
            else:
                joined[-1].append(mark)

    def is_gap(mark):
        is_prose = mark.kind == "text" and not WORDS_IN_FORMULAS.fullmatch(mark.text)
        return is_prose or mark == Mark("space", QUAD)

    return [statement for marks in joined for statement in _split(marks, is_gap) if statement]


def _check_equation(marks):
    *stages, result = _at(marks, "=")
    if has_symbol(result):
        return 0
    stages = [stage for stage in stages if stage and not has_symbol(stage)]
    if stages and not (_is_number(result) or [mark.kind for mark in result] == ["text"]):
        raise Misprint(f"it ends in no result: {spelled(marks)}")
    for stage in stages:
        _require_equal(stage, result)
    return len(stages)


def _check_comparison(marks):
    """a = 3 mm ≤ 2·b = 2·4 mm = 8 mm: each side is an equation, and their results compare so."""
    sides = _at(marks, *INEQUALITIES)
    results = [_at(side, "=")[-1] for side in sides]
    if any(map(has_symbol, results)):
        return 0
    depth, signs = 0, []
    for mark in marks:
        depth += {"open": 1, "close": -1}.get(mark.kind, 0)
        signs += [mark.text] if not depth and mark.kind == "relation" else []
    for side in sides:
        _check_equation(side)
    signs = [sign for sign in signs if sign in INEQUALITIES]
    for sign, (left, right) in zip(signs, pairwise(map(value_of, results)), strict=True):
        if not RELATIONS[sign](left, right):
            raise Misprint(f"it is not true that {spelled(marks)}")
    return 1


def check(lines):
    """Works out all that can be. Counts the `equations` and `conditions` that were worked."""
    worked = Counter()
    for marks in statements(lines):
        if len(_at(marks, "and", "or")) > 1:
            if not has_symbol(marks):
                raise Misprint(f"it joins statements without a result: {spelled(marks)}")
        elif len(_at(marks, *INEQUALITIES)) > 1:
            worked["conditions"] += _check_comparison(marks)
        else:
            worked["equations"] += _check_equation(marks) > 0
    return +worked


def lines_of(item, in_step=False):
    """The lines of mathematics in a document or a part of one, in reading order.

    Within a step, or a row that has a step's number, so is the mathematics in running text.
    """
    if isinstance(item, MathLine):
        return [item]
    if isinstance(item, Math):
        return [MathLine(boxes.Row(item.pieces))] if in_step else []
    in_step |= isinstance(item, Step | TableRow) and item.anchor.startswith("step-")
    if isinstance(item, Struct) and not isinstance(item, Figure):
        item = astuple(item)
    parts = item if isinstance(item, tuple | list) else ()
    return [line for part in parts for line in lines_of(part, in_step)]
