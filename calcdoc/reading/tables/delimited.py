"""Text with commas, semicolons, tabs or bars between its cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice, repeat
from pathlib import Path

from msgspec.structs import replace

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place
from calcdoc.reading.tables.grid import ERROR_VALUE, Grid, Rating, require_size, text_cell

_DELIMITERS = "\t;|,"  # a tie goes to the first, so a lone column may have decimal commas
_DECLARATION = re.compile(r'"?sep=([^\w\n"])"?[,;\t]*(?=\n)', re.IGNORECASE)
_SAMPLE = 100_000
_BARE_NUMBER = re.compile(r"\s*[-+−]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?\s*")

_Split = tuple[Iterable[str], int, Sequence[int], Sequence[int]]
"""The cells row by row, how many there are to a row, the line on which each row starts, and how
many cells each line had before it was padded."""


def read_block(text: str, path: Path, rating: Rating, block: range) -> Grid:
    """Some lines of a longer text. The others may have any layout, so they are never split."""
    lines = text.split("\n")
    before, after = lines[: block.start - 1], lines[block.stop - 1 :]
    chosen = "\n" * len(before) + "\n".join(lines[block.start - 1 : block.stop - 1])
    declared = _DECLARATION.match(text) if before else None
    grid = read_delimited(declared[0] + chosen if declared else chosen, path, rating)
    following = after[0].split(grid.delimiter) if after and grid.delimiter else []
    return replace(
        grid,
        outside=sum(bool(line.strip(f" {_DELIMITERS}")) for line in (*before, *after)),
        following=[cell.strip(' "') for cell in following],
    )


def read_delimited(text: str, path: Path, rating: Rating) -> Grid:
    if not text.strip(f" \n{_DELIMITERS}"):
        return Grid(path, [], [])
    if declared := _DECLARATION.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        sample = text.lstrip()[:_SAMPLE]
        delimiter = max(_DELIMITERS, key=lambda delimiter: _merit(sample, delimiter, rating))
    last_line_end = text.find("\n", len(text.rstrip(f" \n{delimiter}")))
    text = text[:last_line_end] if last_line_end > 0 else text
    require_size(path, text.count("\n") + 1, text.count(delimiter))

    split = _split_quoted if '"' in text else _split_plain
    padded, width, lines, counts = split(text, delimiter, path)
    cells = list(map(str.strip, padded))
    if ("#" in text or "Err:" in text) and ERROR_VALUE.search(text):
        cells = list(map(text_cell, cells))
    columns = [cells[index::width] for index in range(min(width, bounds.TABLE_COLUMNS))]
    for index in range(len(columns), width):  # beyond the limit, one filled column is enough
        if any(cells[index::width]):
            columns.append(cells[index::width])
            break
    return Grid(path, columns, lines, delimiter=delimiter, cell_counts=counts).trimmed()


def _merit(sample: str, delimiter: str, rating: Rating) -> tuple[int, int]:
    """How well the likeliest header reads with this delimiter, and how many cells it has."""
    best = (0, 0)
    with suppress(csv.Error):
        rows = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
        for row in islice(filter(any, rows), bounds.TITLE_ROWS + 1):
            cells = [cell.strip() for cell in row[: bounds.TABLE_COLUMNS]]
            best = max(best, (rating(cells), len(cells)))
    return best


def _split_plain(text: str, delimiter: str, path: Path) -> _Split:
    """Several times as fast as the csv module, since it makes no list for each row."""
    rows = text.split("\n")
    counts = list(map(str.count, rows, repeat(delimiter)))
    most = max(counts)
    require_size(path, len(rows), len(rows) * (most + 1))
    ragged = [count + 1 for count in counts] if min(counts) < most else []
    if ragged:
        rows = [row + delimiter * (most - count) for row, count in zip(rows, counts, strict=True)]
    return delimiter.join(rows).split(delimiter), most + 1, range(1, len(rows) + 1), ragged


def _split_quoted(text: str, delimiter: str, path: Path) -> _Split:
    lines: list[int] = []
    start = 1

    def numbered() -> Iterator[list[str]]:
        nonlocal start
        for row in reader:
            if reader.line_num > start:
                _refuse_swallowed_rows(row, delimiter, Place(path, start), reader.line_num)
            if row:
                lines.append(start)
                yield row
            start = reader.line_num + 1

    if '" ' in text and delimiter != " ":  # strict reading allows no padding after a closing quote
        text = re.sub(rf'(?<!")" +(?={re.escape(delimiter)}|\n)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    try:
        rows = list(map(tuple, numbered()))
    except csv.Error:
        raise CalcdocError(
            "a quote on this line is not closed at the end of its cell, or the cell is too long",
            'Enclose the whole cell in quotes, and double each quote within it: "pipe 6"" dia".',
            Place(path, start),
        ) from None
    width = max(map(len, rows))
    require_size(path, len(rows), len(rows) * width)
    counts = [0] * lines[-1]
    for line, row in zip(lines, rows, strict=True):
        counts[line - 1] = len(row)
    padded = chain.from_iterable(row + ("",) * (width - len(row)) for row in rows)
    return padded, width, lines, counts


def _refuse_swallowed_rows(row: list[str], delimiter: str, place: Place, last_line: int) -> None:
    """Two ditto marks read as the quotes around one cell, which then holds the rows between."""
    for cell in row:
        if "\n" not in cell or delimiter not in cell:
            continue
        pieces = cell.replace("\n", delimiter).split(delimiter)
        as_wide = cell.count(delimiter) >= len(row) - 1 and any(map(str.isdigit, cell))
        if as_wide or any(map(_BARE_NUMBER.fullmatch, pieces)):
            raise CalcdocError(
                f"a quote on this line is closed only on line {last_line}, "
                "so that rows of the table would vanish into one cell",
                'If the " is a ditto mark, write the text out or leave the cell empty. '
                "If the cell is meant so, put it on one line.",
                place,
            )
