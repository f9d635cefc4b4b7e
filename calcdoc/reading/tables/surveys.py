"""Finds a sheet's errors, uncalculated formulas and percentages, in xlsx and ods files."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from itertools import product
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from calcdoc import bounds
from calcdoc.reading.tables.grid import require_size

Marks = dict[tuple[int, int], str]
"""By row and column, from 0: an error's text, UNCALCULATED or PERCENT."""

Survey = Callable[[str], Marks]
"""The marks of the sheet of that name. A sheet that is too large is refused."""

PERCENT = "%"
UNCALCULATED = "="

_PERCENT_FORMATS = ("9", "10")  # built in: 0% and 0.00%
_ROW_OR_CELL = re.compile(rb"<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*+)>")
# Each starts with fixed text, so the three are found several times as fast as one pattern for all.
_NOT_PLAIN = (
    re.compile(rb":[cf]\b"),  # a cell or a formula in a namespace
    re.compile(rb"<f\b"),
    re.compile(rb'<c\b(?! r="[A-Z][0-9]{1,7}")'),
)
_FAR_ROW = re.compile(rb'<c r="[A-Z]([0-9]{6,})')
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)([0-9]+)""")
_STYLE = re.compile(rb"""\ss\s*=\s*["']([0-9]+)""")
_TYPE = re.compile(rb"""\st\s*=\s*["'](\w+)""")
_CONTENT = re.compile(
    rb"\s*(?P<formula><(?:\w+:)?f\b[^<>]*+>(?:[^<]*+</(?:\w+:)?f>)?)?"
    rb"\s*(?:<(?:\w+:)?v\b[^<>]*+>(?P<value>[^<]*+))?"
)


def is_percent(number_format: str) -> bool:
    """A % in quotes or after a backslash is only a label, and does not scale the number."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format)


def survey_xlsx(archive: ZipFile, path: Path) -> Survey:
    members = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

    def part(name: str) -> bytes:
        return archive.read(members[posixpath.normpath(posixpath.join("/xl", name.lower()))[1:]])

    book = ElementTree.fromstring(part("workbook.xml"))
    links = ElementTree.fromstring(part("_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    sheets = {
        sheet.get("name"): targets[value]
        for sheet in book.iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }
    # A library that cannot calculate saves 0 for each formula, and asks for this.
    stale = any(e.get("fullCalcOnLoad") in ("1", "true") for e in book.iterfind("{*}calcPr"))
    percent = _percent_styles(part("styles.xml")) if "xl/styles.xml" in members else set()
    return lambda name: _xlsx_marks(part(sheets[name]), percent, stale, path)


def _percent_styles(xml: bytes) -> set[int]:
    styles = ElementTree.fromstring(xml)
    formats = dict.fromkeys(_PERCENT_FORMATS, "%")
    for entry in styles.iterfind("{*}numFmts/{*}numFmt"):
        formats[entry.get("numFmtId", "")] = entry.get("formatCode", "")
    return {
        position
        for position, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if is_percent(formats.get(style.get("numFmtId", ""), ""))
    }


def _is_plain(xml: bytes) -> bool:
    """A quick look, which most exports pass: no formula, no error and no cell far away."""
    if any(pattern.search(xml) for pattern in _NOT_PLAIN) or b'"e"' in xml or b"'e'" in xml:
        return False
    last_row = max(map(int, _FAR_ROW.findall(xml)), default=99_999)
    return 26 * last_row <= bounds.TABLE_CELLS


def _xlsx_marks(xml: bytes, percent: set[int], stale: bool, path: Path) -> Marks:
    marks: Marks = {}
    if not percent and _is_plain(xml):
        return marks
    row = column = -1
    height = width = 0
    for tag in _ROW_OR_CELL.finditer(xml):
        name, attributes = tag.groups()
        address = _ADDRESS.search(attributes)
        if name == b"row":
            row, column = int(address[2]) - 1 if address else row + 1, -1
            continue
        if address:
            row, column = int(address[2]) - 1, _column_index(address[1])
        else:
            column += 1
        if attributes.endswith(b"/"):
            continue
        if row >= height or column >= width:
            height, width = max(height, row + 1), max(width, column + 1)
            require_size(path, height, height * width)
        content = _CONTENT.match(xml, tag.end())
        assert content
        kind = match[1] if (match := _TYPE.search(attributes)) else b"n"
        value = content["value"]
        if kind == b"e":
            marks[row, column] = (value or b"#N/A").decode()
        elif content["formula"] and (
            value is None or (not value and kind != b"str") or (stale and value == b"0")
        ):
            marks[row, column] = UNCALCULATED
        elif percent and (style := _STYLE.search(attributes)) and int(style[1]) in percent:
            marks[row, column] = PERCENT
    return marks


def _column_index(letters: bytes) -> int:
    index = 0
    for letter in letters[:8].upper():
        index = 26 * index + letter - ord("A") + 1
    return index - 1


def survey_ods(archive: ZipFile, path: Path) -> Survey:
    """Calamine loads every sheet of this format on opening, so all are surveyed now."""
    walker = _OdsWalker(path)
    parser = expat.ParserCreate()
    parser.StartElementHandler = walker.start
    parser.CharacterDataHandler = walker.text
    parser.Parse(archive.read("content.xml"), True)
    return walker.sheets.__getitem__


class _OdsWalker:
    """The reader of an ods file's XML, which notes the cells that are no plain values."""

    def __init__(self, path: Path) -> None:
        self.sheets: dict[str, Marks] = {}
        self._path = path
        self._marks: Marks = {}
        self._rows = self._columns = range(0)
        self._width = self._area = self._earlier_area = 0
        self._awaiting_text: list[tuple[int, int]] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self._marks = self.sheets[attributes["table:name"]] = {}
            self._earlier_area += self._area
            self._rows, self._width, self._area = range(0), 0, 0
        elif tag == "table:table-row":
            count = int(attributes.get("table:number-rows-repeated", 1))
            self._rows, self._columns = range(self._rows.stop, self._rows.stop + count), range(0)
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            count = int(attributes.get("table:number-columns-repeated", 1))
            self._columns = range(self._columns.stop, self._columns.stop + count)
            self._awaiting_text = []
            self._cell(attributes)

    def _cell(self, attributes: dict[str, str]) -> None:
        kind = attributes.get("office:value-type")
        if not any(key.startswith("office:") or key == "table:formula" for key in attributes):
            return
        self._width = max(self._width, self._columns.stop)
        self._area = self._rows.stop * self._width
        require_size(self._path, self._rows.stop, self._earlier_area + self._area)
        cells = product(self._rows, self._columns)
        if attributes.get("calcext:value-type") == "error":
            self._awaiting_text = list(cells)
            self._marks.update(dict.fromkeys(self._awaiting_text, "#N/A"))
        elif kind is None and "table:formula" in attributes:
            self._marks.update(dict.fromkeys(cells, UNCALCULATED))
        elif kind == "percentage":
            self._marks.update(dict.fromkeys(cells, PERCENT))

    def text(self, text: str) -> None:
        if self._awaiting_text and text.strip():
            self._marks.update(dict.fromkeys(self._awaiting_text, text.strip()))
            self._awaiting_text = []
