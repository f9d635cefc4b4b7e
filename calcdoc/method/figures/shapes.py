"""Reads one shape of a sketch or a plot, and proves its dimensions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from msgspec import Struct

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, Problems, quoted, suggestion
from calcdoc.formula import tree
from calcdoc.formula.parser import parse
from calcdoc.formula.tree import Expression
from calcdoc.method.entries import Index
from calcdoc.method.figures import model
from calcdoc.method.figures.model import Point, Shape, ShapeStyle, Sweep
from calcdoc.method.figures.scope import FigureScope
from calcdoc.reading import Fields, Node
from calcdoc.units import PURE, Dimension, parse_unit

_ANY = ("when", "for", "mirror", "colour", "text", "show")
_STROKED = (*_ANY, "pen", "legend")
_SWEPT = ("vary", "from", "to", "steps")
# Each shape's points stand under its own name. These are the keys that may go with it.
SHAPE_KEYS = {
    "line": (*_STROKED, *_SWEPT),
    "arrow": _STROKED,
    "polygon": (*_STROKED, "fill", *_SWEPT),
    "rectangle": (*_STROKED, "fill"),
    "circle": (*_STROKED, "fill", "radius", "diameter"),
    "arc": (*_STROKED, "radius", "diameter", "from", "to", "head"),
    "point": (*_ANY, "mark", "legend", "cases"),
    "label": _ANY,
    "dimension": ("when", "for", "text", "show", "side"),
}
SKETCH_ONLY = ("circle", "arc", "dimension")
CASES = ("shown", "all")

LENGTH = parse_unit("mm").dimension
_STEPS = 200
_EXACTLY = {"rectangle": 2, "dimension": 2, "circle": 1, "arc": 1}
_AT_LEAST = {"line": 2, "arrow": 2, "polygon": 3}
_POINT = "Write a point as (x, y), and several as (0, 0) (b, h)."


class CoordinateSpace(Struct, frozen=True):
    """The dimension that each coordinate must have, and what to do about one that has not."""

    dimensions: tuple[Dimension, ...] = (LENGTH, LENGTH)
    remedy: str = "A sketch is drawn in lengths. Give a constant its unit, as in 30[mm]."
    is_plot: bool = False


def read_shape(node: Node, scope: FigureScope, space: CoordinateSpace) -> Shape:
    problems = Problems()
    kind = _kind(node, space)
    fields = Fields(node, (kind, *SHAPE_KEYS[kind]), problems, kind)
    problems.raise_any()
    reader = _ShapeReader(fields, scope)
    all_cases = fields.choice("cases", CASES) == "all"
    repeats = [key for key in ("for", "vary") if key in fields] + (["cases"] if all_cases else [])
    if len(repeats) > 1:
        fields.report(f"'{repeats[0]}' and '{repeats[1]}' do not go together", "Remove one.")
    if all_cases and not space.is_plot:
        fields.report("only a plot can mark all load cases", "Remove 'cases'.")
    for key in ("mark", "colour", "legend") if all_cases else ():
        if key in fields:
            fields.report(f"load cases have a '{key}' of their own", "Remove it.")
    reader.index = fields.read("for", reader.index_name, "")
    problems.raise_any()
    show = fields.read("show", reader.shown, ())
    sweep = reader.sweep() if kind != "arc" else None
    problems.raise_any()
    shape = Shape(
        kind=kind,
        points=fields.read(kind, lambda points: reader.points(points, space), ()),
        radius=reader.radius() if kind in ("circle", "arc") else None,
        angles=reader.angles() if kind == "arc" else (),
        when=fields.read("when", reader.condition, None),
        index=reader.index,
        sweep=sweep,
        all_cases=all_cases,
        mirror=fields.choice("mirror", model.MIRRORS),
        look=ShapeStyle(
            fields.choice("pen", model.PENS),
            fields.choice("fill", model.FILLS),
            fields.choice("colour", model.COLOURS),
            fields.choice("mark", model.MARKS),
            kind == "arrow" or fields.flag("head"),
        ),
        side=fields.choice("side", model.SIDES),
        text=fields.text("text"),
        show=show,
        legend=fields.text("legend"),
    )
    problems.raise_any()
    _check(shape, fields, reader.scope)
    problems.raise_any()
    return shape


def _kind(node: Node, space: CoordinateSpace) -> str:
    keys = list(node.as_mapping().entries)
    kinds = [key for key in keys if key in SHAPE_KEYS]
    if len(kinds) > 1:
        cause = f"'{kinds[0]}' and '{kinds[1]}' do not go together"
        raise node.refusal(cause, "Start each shape with a dash of its own.")
    if not kinds:
        first = keys[0] if keys else ""
        raise node.refusal(f"unknown shape {quoted(first)}", suggestion(first, SHAPE_KEYS))
    if space.is_plot and kinds[0] in SKETCH_ONLY:
        raise node.refusal(f"a plot cannot hold '{kinds[0]}'", "Draw it in a sketch.")
    return kinds[0]


def _check(shape: Shape, fields: Fields, scope: FigureScope) -> None:
    count, wanted = len(shape.points), _EXACTLY.get(shape.kind, 1 if shape.all_cases else 0)
    runs = bool(shape.sweep or (shape.index and count == 1 and shape.kind != "arrow"))
    least = 1 if runs else _AT_LEAST.get(shape.kind, 1)
    if (wanted and count != wanted) or count < least:
        amount = wanted or f"at least {least}"
        fields.report(
            f"it takes {amount} point{'s' if max(wanted, least) > 1 else ''}, not {count}", _POINT
        )
    if shape.kind == "label" and not (shape.text or shape.show):
        fields.report("it says nothing", "Add 'text' or 'show'.")
    if shape.sweep and not scope.reaches(shape.geometry(), shape.sweep.name):
        cause = f"no point depends on '{shape.sweep.name}'"
        fields.report(cause, "Vary a name that the points use.", fields.nodes["vary"].place)
    if shape.kind == "dimension" and [scope.inference.kind(s) for s in shape.show] not in (
        [],
        [LENGTH],
    ):
        fields.report("it can show one length only", "Show other values with a 'label'.")


class _ShapeReader:
    """The reader of one shape."""

    def __init__(self, fields: Fields, scope: FigureScope) -> None:
        self.scope = scope
        self.index = ""
        self._fields = fields

    def index_name(self, node: Node) -> str:
        known = [name for name, entry in self.scope.definitions.items() if isinstance(entry, Index)]
        if (name := node.as_text()) not in known:
            remedy = suggestion(name, known, "Declare it under 'indices'.")
            raise CalcdocError(f"{quoted(name)} is not an index", remedy)
        return name

    def condition(self, node: Node) -> Expression:
        formula = self._formula(node)
        self.scope.inference.condition(formula)
        return formula

    def shown(self, node: Node) -> tuple[tree.Symbol | tree.Element, ...]:
        found = []
        for text in (part for item in node.as_list() for part in _parts(item.as_text())):
            formula = self.scope.formula(self.scope.parse(text), node.place, self.index)
            if not isinstance(formula, tree.Symbol | tree.Element):
                raise CalcdocError(f"{quoted(text)} is not a name", "Name it under 'let'.")
            self.scope.inference.kind(formula)
            found.append(self.scope.meant(formula) if isinstance(formula, tree.Symbol) else formula)
        return tuple(found)

    def points(self, node: Node, space: CoordinateSpace) -> tuple[Point, ...]:
        found, problems = [], Problems()
        for item in node.as_list():
            with problems.catching(item.place, self._fields.subject):
                found += [self._point(pair, item.place, space) for pair in _pairs(item.as_text())]
        problems.raise_any()
        return tuple(found)

    def radius(self) -> Expression | None:
        keys = [key for key in ("radius", "diameter") if key in self._fields]
        if len(keys) != 1:
            self._fields.report("it needs one size", "Give either 'radius' or 'diameter'.")
            return None
        size = self._of(keys[0], LENGTH, CoordinateSpace().remedy)
        return tree.Chain((size, parse("2")), ("/",)) if size and keys == ["diameter"] else size

    def angles(self) -> tuple[Expression, ...]:
        self._fields.require("from", "to")
        ends = (self._of(key, PURE, "Give an angle, such as 90[deg].") for key in ("from", "to"))
        return tuple(end for end in ends if end)

    def sweep(self) -> Sweep | None:
        fields = self._fields
        if not any(key in fields for key in _SWEPT):
            return None
        fields.require("vary", "from", "to")
        low, high = (fields.read(key, self._formula, None) for key in ("from", "to"))
        steps = fields.read("steps", lambda node: node.as_whole(2, bounds.FIGURE_POINTS), _STEPS)
        if not (low and high):
            return None
        return fields.read("vary", lambda node: self._swept(node, low, high, steps), None)

    def _swept(self, node: Node, low: Expression, high: Expression, steps: int) -> Sweep:
        name, scope = node.as_text(), self.scope
        kind = scope.inference.alike([low, high])
        if name not in scope.definitions:
            self.scope = scope.with_variable(name, kind, node.place)
        elif isinstance(known := scope.inference.kind(self._formula(node)), Dimension):
            for end in (low, high):
                scope.inference.require(end, known, f"'from' and 'to' are values of {name}.")
        else:
            raise CalcdocError(f"'{name}' is {known}", "Vary a number.")
        return Sweep(name, low, high, steps)

    def _formula(self, node: Node) -> Expression:
        return self.scope.formula(self.scope.parse(node.as_text()), node.place, self.index)

    def _of(self, key: str, dimension: Dimension, remedy: str) -> Expression | None:
        def read(node: Node) -> Expression:
            self.scope.inference.require(formula := self._formula(node), dimension, remedy)
            return formula

        return self._fields.read(key, read, None)

    def _point(self, pair: Sequence[str], place: Place, space: CoordinateSpace) -> Point:
        x, y = (self.scope.formula(self.scope.parse(text), place, self.index) for text in pair)
        for coordinate, dimension in zip((x, y), space.dimensions, strict=True):
            self.scope.inference.require(coordinate, dimension, space.remedy)
        return x, y


def _depths(text: str) -> Iterator[tuple[str, int]]:
    """Each character, with the number of brackets that are open after it."""
    depth = 0
    for character in text:
        depth += (character in "([") - (character in ")]")
        yield character, depth


def _parts(text: str) -> list[str]:
    """`text`, split at the commas that stand outside all brackets."""
    parts = [""]
    for character, depth in _depths(text):
        if character == "," and not depth:
            parts.append("")
        else:
            parts[-1] += character
    return parts


def _pairs(text: str) -> Iterator[list[str]]:
    point = ""
    for character, depth in _depths(text):
        point += character
        if not depth and point.strip():
            point = point.strip()
            pair = _parts(point[1:-1])
            if point[0] + point[-1] != "()" or len(pair) != 2:
                raise CalcdocError(f"cannot read {quoted(text)} as points", _POINT)
            yield pair
            point = ""
    if point.strip():
        raise CalcdocError(f"the brackets of {quoted(text)} do not match", _POINT)
