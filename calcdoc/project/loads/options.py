"""What a project says about its load table. Names stay nodes, which know their line."""

from __future__ import annotations

from decimal import Decimal

from msgspec import Struct, field

from calcdoc import bounds
from calcdoc.errors import Problems
from calcdoc.method.common import read_unit
from calcdoc.method.model import Method
from calcdoc.project.values import read_value, require_input
from calcdoc.reading import Fields, MappingNode, Node, ScalarNode
from calcdoc.reading.tables import ALL_ROWS
from calcdoc.reading.text import encoding_named
from calcdoc.units import Unit, plain_number

KEYS = (
    *("file", "sheet", "header", "first_row", "last_row", "encoding", "decimal"),
    *("support", "case", "columns", "ignore", "fill_down", "where", "except"),
    *("envelope", "confirmed"),
)
ENVELOPES = ("corners", "rows")
COLUMN_KEYS = ("column", "resultant", "factor", "unit", "values")
_DECIMAL_MARKS = {"point": ".", "comma": ","}


class ColumnMapping(Struct, frozen=True):
    """The columns that give an input: one, or the components of a `resultant`.

    With `values`, a cell is not the input's value, but chooses it: by pattern, the value and text.
    """

    input: str
    columns: tuple[ScalarNode, ...]
    resultant: bool = False
    factor: Decimal = Decimal(1)
    unit: Unit | None = None
    values: dict[str, tuple[float, str]] = field(default_factory=dict)


class RowFilter(Struct, frozen=True):
    """A choice of rows by one column.

    It `keeps` only the rows whose cell is one of `values`, or else drops those rows.
    """

    column: ScalarNode
    values: tuple[ScalarNode, ...]
    keeps: bool


class LoadOptions(Struct, frozen=True):
    """What a project says about its load table."""

    file: str
    sheet: str = ""
    header: int | None = None
    block: range = ALL_ROWS
    envelope: str = ""
    encoding: str = ""
    decimal: str | None = None
    support: tuple[ScalarNode, ...] = ()
    case: tuple[ScalarNode, ...] = ()
    mappings: list[ColumnMapping] = field(default_factory=list)
    ignore: tuple[ScalarNode, ...] = ()
    fill_down: tuple[ScalarNode, ...] = ()
    filters: list[RowFilter] = field(default_factory=list)

    def columns_named(self) -> list[ScalarNode]:
        mapped = [column for mapping in self.mappings for column in mapping.columns]
        filtered = [row_filter.column for row_filter in self.filters]
        return [*self.support, *self.case, *mapped, *self.ignore, *self.fill_down, *filtered]


def read_options(node: Node, method: Method, problems: Problems) -> LoadOptions:
    if not isinstance(node, MappingNode):
        return LoadOptions(_file(node))
    fields = Fields(node, KEYS, problems, "loads")
    mappings = []
    for name, value, place in fields.named("columns"):
        with problems.catching(place, "loads"):
            if name not in method.inputs and isinstance(value, ScalarNode):
                _refuse_reversed(name, value, method)
            require_input(method, name)
            mappings.append(_column_mapping(name, value, method, problems))
    filters = []
    for key in ("where", "except"):
        for name, value, place in fields.named(key):
            with problems.catching():
                values = _texts(value) or (ScalarNode(value.place),)
                filters.append(RowFilter(ScalarNode(place, name), values, key == "where"))
    if not fields.flag("confirmed", True):
        fields.report(
            "the columns, axes and signs are only proposed",
            "Check each against the model and the method's signs, then write 'confirmed: yes'.",
            fields.nodes["confirmed"].place,
        )
    header = fields.read("header", _row_number, None)
    return LoadOptions(
        file=_file(node.entries["file"]),
        sheet=fields.text("sheet"),
        header=header,
        block=_block(fields, header),
        envelope=fields.read("envelope", lambda n: n.as_choice(ENVELOPES), ""),
        support=fields.read("support", _texts, ()),
        encoding=fields.read("encoding", lambda n: encoding_named(n.as_text()), ""),
        decimal=fields.read("decimal", _decimal_mark, None),
        case=fields.read("case", _texts, ()),
        mappings=mappings,
        ignore=fields.read("ignore", _texts, ()),
        fill_down=fields.read("fill_down", _texts, ()),
        filters=filters,
    )


def _row_number(node: Node) -> int:
    return node.as_whole(1, bounds.TABLE_ROWS)


def _block(fields: Fields, header: int | None) -> range:
    first = fields.read("first_row", _row_number, ALL_ROWS[0])
    last = fields.read("last_row", _row_number, ALL_ROWS[-1])
    if last < max(first, header or 0):
        raise fields.nodes["last_row"].refusal(
            f"the table cannot end on row {last}, before it starts",
            "Check 'first_row', 'last_row' and 'header'. They count the rows of the file from 1.",
        )
    return range(first, last + 1)


def _file(node: Node) -> str:
    if not isinstance(node, ScalarNode) or not node.as_text():
        raise node.refusal(
            "expected the name of one load table, or load cases by name",
            "Write 'loads: loads.csv', or list cases like 'ULS 1: {N: 100 kN}'.",
        )
    return node.as_text()


def _texts(node: Node) -> tuple[ScalarNode, ...]:
    return tuple(ScalarNode(item.place, item.as_text()) for item in node.as_list())


def _decimal_mark(node: Node) -> str:
    if node.as_text() in _DECIMAL_MARKS.values():
        return node.as_text()
    return _DECIMAL_MARKS[node.as_choice(tuple(_DECIMAL_MARKS))]


def _refuse_reversed(name: str, value: ScalarNode, method: Method) -> None:
    if value.as_text() in method.inputs:
        raise value.refusal(
            "under 'columns', the input stands first and its column second",
            f"Write '{value.as_text()}: {name}'.",
        )


def _column_mapping(name: str, node: Node, method: Method, problems: Problems) -> ColumnMapping:
    if isinstance(node, ScalarNode):
        heading = node.as_text()
        if heading.startswith(("-", "−", "–")):
            return ColumnMapping(
                name, (ScalarNode(node.place, heading[1:].strip()),), factor=Decimal(-1)
            )
        return ColumnMapping(name, (ScalarNode(node.place, heading),))
    refusal = node.refusal(
        f"{name} needs either one 'column' or the columns of a 'resultant'",
        f"Write '{name}: {{column: FZ}}' or '{name}: {{resultant: [MX, MY]}}'.",
    )
    if not isinstance(node, MappingNode):
        raise refusal
    fields = Fields(node, COLUMN_KEYS, problems, name)
    single, components = fields.read("column", _texts, ()), fields.read("resultant", _texts, ())
    if len(single) + bool(components) != 1:
        raise refusal
    if "values" in fields and any(key in fields for key in ("resultant", "factor", "unit")):
        raise node.refusal(
            f"the 'values' of {name} take no resultant, factor or unit", "Write each value in full."
        )
    values = {}
    for pattern, value, place in fields.named("values"):
        with problems.catching(place, name):
            values[pattern] = read_value(method, name, value.as_text())
    return ColumnMapping(
        name,
        single or components,
        resultant=bool(components),
        factor=fields.read("factor", _factor, Decimal(1)),
        unit=fields.read("unit", read_unit, None),
        values=values,
    )


def _factor(node: Node) -> Decimal:
    factor = Decimal(plain_number(node.as_text()))
    if not 1e-12 <= abs(factor) <= 1e12:
        raise node.refusal(f"the factor {factor} is out of range", "Write one such as -1 or 1.35.")
    return factor
