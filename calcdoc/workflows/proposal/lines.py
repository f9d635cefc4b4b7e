"""The lines of a project file that propose how a load table is read."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from calcdoc.errors import CalcdocError
from calcdoc.method.entries import Input
from calcdoc.method.model import Method
from calcdoc.project.loads.combination_rules import read_rule
from calcdoc.project.loads.header import LoadColumn, in_yaml
from calcdoc.project.loads.marks import SIDES
from calcdoc.project.loads.noise import family
from calcdoc.units import is_customary
from calcdoc.workflows.proposal.axes import ForceColumn, ProposedLoad, force_columns, proposed
from calcdoc.workflows.proposal.layout import TableLayout, layout_of

_COMMENT_COLUMN = 36
_WIDTH = 100
_MOST_LISTED = 12


def proposed_loads(
    method: Method, path: Path, named: str, varying: Collection[str]
) -> tuple[list[str], list[str]]:
    """The lines for the table at `path`, which the project calls `named`; and the inputs they give.

    For a method that marks no loads, those are the `varying` inputs, or else all its forces.
    """
    marked = [entry for entry in method.inputs.values() if entry.load]
    forces = [entry for entry in method.inputs.values() if family(entry.unit) == "force"]
    loads = marked or [entry for entry in forces if entry.name in varying] or forces
    layout = layout_of(path, method)
    columns = force_columns(layout)
    mapping = proposed(loads, columns)
    if not mapping:
        raise CalcdocError(
            "no column of this table fits a load of the method",
            "Write 'loads' by hand, as the manual shows under load tables.",
            layout.rows.place(layout.header.line),
        )
    lines = [
        "    loads:",
        *_rows(layout, named),
        *_columns(method, layout, loads, mapping),
        *_ignored(layout, columns, mapping),
        _line(6, "confirmed: no", "check every line of the proposal, then write yes"),
    ]
    if layout.unfactored and layout.case:
        lines += _combinations(layout, mapping, [] if marked else list(mapping))
    return lines, [entry.name for entry in loads]


def _line(indent: int, text: str, comment: str = "") -> str:
    line, comment = " " * indent + text, " ".join(comment.split())
    return f"{line.ljust(_COMMENT_COLUMN)} # {comment}" if comment else line


def _comment(indent: int, text: str) -> list[str]:
    margin = " " * indent + "# "
    return textwrap.wrap(
        text.replace("`", ""), _WIDTH, initial_indent=margin, subsequent_indent=margin
    )


def _listed(texts: Iterable[str]) -> str:
    return f"[{', '.join(map(in_yaml, texts))}]"


def _rows(layout: TableLayout, named: str) -> Iterator[str]:
    def spelled(columns: list[LoadColumn]) -> str:
        return _listed(map(layout.header.spelling, columns))

    yield _line(6, f"file: {in_yaml(named)}")
    if layout.rows.sheet:
        others = [sheet for sheet in layout.sheets if sheet != layout.rows.sheet]
        remark = f"or {', '.join(others[:_MOST_LISTED])}" if others else ""
        yield _line(6, f"sheet: {in_yaml(layout.rows.sheet)}", remark)
    yield _line(6, f"header: {layout.header.line}", "the row of the headings")
    if layout.last_row:
        yield _line(6, f"last_row: {layout.last_row}", "the next row has no numbers")
    if layout.support:
        count = len(set(layout.names(layout.support)))
        yield _line(
            6, f"support: {spelled(layout.support)}", f"{count} in all; 'where' can choose some"
        )
    if layout.case:
        yield _line(6, f"case: {spelled(layout.case)}", f"{len(layout.rows)} rows")
    if layout.fill_down:
        yield _line(
            6, f"fill_down: {spelled(layout.fill_down)}", "an empty cell repeats the one above"
        )
    for key, filters in (("where", layout.where), ("except", layout.except_)):
        pairs = (f"{in_yaml(layout.header.spelling(c))}: {_listed(v)}" for c, v in filters.items())
        if filters:
            yield _line(6, f"{key}: {{{', '.join(pairs)}}}")
    if layout.has_envelopes:
        yield _line(
            6, "envelope: corners", "or rows, if the values of each Max or Min row act together"
        )


def _columns(
    method: Method, layout: TableLayout, loads: list[Input], mapping: dict[str, ProposedLoad]
) -> Iterator[str]:
    yield from _comment(
        6, "Axes and signs are guessed. Only you know the model, and how each member is turned."
    )
    for sign in method.signs:
        yield from _comment(6, f"The method: {sign}")
    yield _line(6, "columns:")
    for entry in loads:
        if not (found := mapping.get(entry.name)):
            yield from _comment(8, f"{entry.name}: {entry.title}. No column is left for it.")
            continue
        yield from _comment(8, f"{entry.title}. {found.source.extremes}; {found.reason}.")
        name = layout.header.spelling(found.source.column)
        if found.source.unit is None:
            factor = ", factor: -1" if found.reversed else ""
            text = f'{{column: {in_yaml(name)}{factor}, unit: "?"}}'
            yield _line(
                8, f"{entry.name}: {text}", f"the file states no unit; {entry.unit}, perhaps"
            )
        else:
            plain = in_yaml(name) == name
            text = f"-{name}" if found.reversed else name
            yield _line(8, f"{entry.name}: {text if plain else in_yaml(text)}")


def _ignored(
    layout: TableLayout, columns: list[ForceColumn], mapping: dict[str, ProposedLoad]
) -> Iterator[str]:
    mapped = [found.source.column for found in mapping.values()]
    for column in columns:
        if column.column not in mapped and column.size:
            yield from _comment(6, f"Left out, with a warning on page 1: {column.extremes}.")
    used = (*mapped, *layout.support, *layout.case, *layout.where, *layout.except_)
    spare = [c for c in layout.header.columns if all(c.index != other.index for other in used)]
    names = list(map(layout.header.spelling, spare))
    if len(spare) > _MOST_LISTED:
        names = ["*", *(column.lettered for column in spare if column.heading == column.lettered)]
    if spare:
        yield _line(6, f"ignore: {_listed(names)}")


def _combinations(
    layout: TableLayout, mapping: dict[str, ProposedLoad], factored: list[str]
) -> Iterator[str]:
    units = [found.source.unit for found in mapping.values() if found.source.unit]
    is_us = bool(units) and all(map(is_customary, units))
    rule_name = "asce7" if is_us else "en1990"
    rule = read_rule(rule_name, Path())
    yield from _comment(4, "The rows are unfactored cases. The kinds are guessed from their names.")
    if factored:
        yield _line(4, f"factored: {_listed(factored)}")
    yield _line(4, f"combinations: {rule_name}", rule.about.title)
    yield from _comment(4, f"The kinds: {', '.join(rule.kinds)}")
    yield from _comment(4, "For a case that also acts the other way: {kind: wind, reversible: yes}")
    yield _line(4, "actions:")
    names = (
        " ".join(c for c in cells if c and c not in SIDES) for cells in layout.names(layout.case)
    )
    for name in dict.fromkeys(re.sub(r" (Max|Min)$", "", name) for name in names):
        words = set(re.findall(r"[^\W\d_]+", name.lower()))
        kinds = [kind for kind in rule.kinds.values() if words & set(kind.named)]
        is_clear = len({kind.permanent for kind in kinds}) == 1  # "Roof dead" has words of both
        yield _line(6, f"{in_yaml(name)}: {kinds[-1].name if is_clear else in_yaml('?')}")
