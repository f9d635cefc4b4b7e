"""Notes composed from small methods, and their blocks as plain text."""

from functools import cache
from textwrap import dedent

from msgspec import Struct
from msgspec.structs import astuple
from support import PROJECTS, load_once, write_method

from calcdoc.digits.values import printed_values_of
from calcdoc.document.blocks import Heading, PageBreak, Step, SymbolIndex, Table, TableRow
from calcdoc.document.maths import boxes
from calcdoc.document.text import Badge, Bar, Link, Math, PageOf, Quiet, Strong
from calcdoc.evaluate.run import evaluate
from calcdoc.note.compose import compose
from calcdoc.project.loader import load_project

EXAMPLES = [folder / "project.yaml" for folder in PROJECTS]


def composed(path, **options):
    record = evaluate(load_project(path, load_once))
    return compose(record, printed_values_of(record), **options)


@cache
def example_values(path):
    record = evaluate(load_project(path, load_once))
    return record, printed_values_of(record)


@cache
def example_note(path):
    """Each example is composed once, for all the tests."""
    return compose(*example_values(path))


def note_of(folder, method, calculation="", top="title: Trial", **options):
    """The note of one calculation. `calculation` and `top` are YAML for those levels."""
    write_method(folder, method, "trial.yaml")
    lines = ["method: trial.yaml", *dedent(calculation).splitlines()]
    entry = "".join(f"    {line}\n" for line in lines)
    project = f"format: 1\n{dedent(top)}\ncalculations:\n  main:\n{entry}"
    (folder / "project.yaml").write_text(project, "utf-8")
    return composed(folder / "project.yaml", **options)


def everything(item, kind):
    """All that is of type `kind` within `item`, in reading order."""
    if isinstance(item, kind):
        yield item
    if isinstance(item, Struct):
        item = astuple(item)
    for part in item if isinstance(item, tuple | list) else ():
        yield from everything(part, kind)


def steps_of(note):
    return [block for block in note.blocks if isinstance(block, Step)]


def front_of(note):
    """What comes before the first chapter."""
    chapters = (n for n, b in enumerate(note.blocks) if isinstance(b, Heading) and b.level == 1)
    return plain(note.blocks[: next(chapters)])


def title_of(step):
    """Without the reason that may follow it."""
    return plain(step.title if isinstance(step.title, str) else step.title[0])


def titled(note, title):
    return [plain(step) for step in steps_of(note) if title_of(step) == title]


def plain(item):
    """Blocks or boxes as text: a fraction {a}/{b}, scripts _{a} and ^{b}, underlining [a]."""
    return " ".join(_plain(item).split())


def _plain(item):
    match item:
        case str():
            return item
        case boxes.Token(kind="operator" | "relation"):
            return f" {item.text} "
        case boxes.Token(kind="comma"):
            return ", "
        case boxes.Fraction():
            return f"{{{plain(item.top)}}}/{{{plain(item.bottom)}}}"
        case boxes.Radical():
            return f"√{{{plain(item.body)}}}"
        case boxes.Fenced():
            return item.left + plain(item.body) + item.right
        case boxes.Scripts():
            scripts = zip("_^", (item.below, item.above), strict=True)
            return _plain(item.base) + "".join(f"{s}{{{plain(box)}}}" for s, box in scripts if box)
        case boxes.Phantom() | PageOf() | Bar() | PageBreak():
            return ""
        case boxes.Accented():
            return f"{item.accent}({plain(item.body)})"
        case boxes.Underlined():
            return f"[{plain(item.body)}]"
        case SymbolIndex():
            return "".join(_plain(TableRow(entry)) for entry in item.entries)
        case Table() if item.has_head:
            return _plain(TableRow(tuple(column.head for column in item.columns))) + _plain(
                item.rows
            )
        case TableRow():
            return " | ".join(map(_plain, item.cells)) + " "
        case tuple() | list():
            return "".join(map(_plain, item))
        case boxes.Row() | boxes.Linked() | Math() | Badge():
            return _plain(astuple(item)[0])
        case boxes.Token() | Strong() | Quiet() | Link():
            return _plain(item.text)
    shown = (
        "number",
        "title",
        "aside",
        "lines",
        "headline",
        "text",
        "outcome",
        "items",
        "box",
        "rows",
        "caption",
    )
    return "".join(f" {_plain(getattr(item, name))} " for name in shown if hasattr(item, name))


def random_formula(random, depth):
    if not depth:
        return random.choice(["a", "gamma_M0", "1234.5[kN*m]", "-2.5e-7[mm^2]", "W" * 70])
    parts = [random_formula(random, random.randrange(depth)) for _ in range(random.randint(2, 6))]
    shapes = ["sqrt({})", "abs({})", "sum({})", "({})^({})", "min({}, {})", "integral({},x,0,{})"]
    chains = [f"({operator.join(parts)})" for operator in "+-*/"]
    return random.choice([*chains, *(shape.format(*parts) for shape in shapes)])
