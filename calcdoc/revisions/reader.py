"""Reads results.json back, as one side of a comparison. Nothing in it is taken on trust."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar, get_args

from msgspec import Struct

from calcdoc import bounds
from calcdoc.errors import CalcdocError, Place, quoted
from calcdoc.evaluate.record import GapKind
from calcdoc.method.outcomes import STATUSES, VERDICTS
from calcdoc.reading import read_text
from calcdoc.revisions.basis import (
    DEFINITIONS,
    REQUIREMENTS,
    CalculationBasis,
    GivenValues,
    ListValues,
    RuleStatement,
)
from calcdoc.revisions.snapshot import (
    CalculationSnapshot,
    CaseSnapshot,
    CheckSummary,
    ProvisionSummary,
    ResultsSnapshot,
    StoredItem,
    StoredValue,
    SupportSummary,
)
from calcdoc.units import Unit, parse_unit
from calcdoc.version import FORMAT

T = TypeVar("T")

_REMEDY = "Give a results.json as calcdoc wrote it, or the project itself."


def read_snapshot(path: Path) -> ResultsSnapshot:
    text = read_text(path, bounds.RESULTS_BYTES)
    try:
        content = json.loads(text)
        return snapshot_of(content)
    except json.JSONDecodeError as error:
        cause, place = f"this is not valid JSON: {error.msg}", Place(path, error.lineno)
    except (RecursionError, ValueError):
        cause, place = "this is not a results.json", Place(path)
    except CalcdocError as error:
        cause, place = error.problems[0].cause, Place(path)
    raise CalcdocError(cause, _REMEDY, place)


def snapshot_of(results: object) -> ResultsSnapshot:
    if not isinstance(results, dict) or not {"format", "verdict", "calculations"} <= results.keys():
        raise CalcdocError("this is not a results.json of calcdoc")
    if results["format"] != FORMAT:
        found = quoted(str(results["format"]))
        raise CalcdocError(f"these results have format {found}, and this calcdoc reads {FORMAT}")
    top = _StoredField(results, ())
    return ResultsSnapshot(
        verdict=top["verdict"].choice(VERDICTS),
        revision=top["revision"].text(),
        fingerprint=top["fingerprint"].text(),
        version=top["calcdoc"].text(),
        calculations=top["calculations"].each(_calculation),
    )


class _StoredField(Struct, frozen=True):
    """A piece of the file, and the keys that lead to it. Each method refuses another shape."""

    content: Any
    keys: tuple[str, ...]

    def damaged(self, how: str) -> CalcdocError:
        where = quoted(".".join(self.keys[-3:]))
        return CalcdocError(f"these results are damaged: {where} {how}")

    def _of(self, shape: type[T], called: str) -> T:
        if type(self.content) is not shape:
            raise self.damaged(f"is not {called}")
        return self.content

    def __getitem__(self, key: str) -> _StoredField:
        field = _StoredField(self._of(dict, "a mapping").get(key), (*self.keys, key))
        if key not in self.content:
            raise field.damaged("is missing")
        return field

    def added_later(self, key: str) -> _StoredField:
        """A mapping that the results of earlier releases lack, and that is then empty."""
        return _StoredField(self._of(dict, "a mapping").get(key, {}), (*self.keys, key))

    def __iter__(self) -> Iterator[_StoredField]:
        return (_StoredField(item, self.keys) for item in self._of(list, "a list"))

    def each(self, read: Callable[[_StoredField], T]) -> dict[str, T]:
        keys = [_StoredField(key, self.keys).text() for key in self._of(dict, "a mapping")]
        return {key: read(self[key]) for key in keys}

    def optional(self, read: Callable[[_StoredField], T]) -> T | None:
        return None if self.content is None else read(self)

    def text(self) -> str:
        text = self._of(str, "text")
        return text if text.isascii() else text.encode("utf-8", "replace").decode()

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self)

    def choice(self, choices: tuple[T, ...]) -> T:
        if self.content not in choices:
            raise self.damaged(f"is none of {', '.join(map(str, choices))}")
        return choices[choices.index(self.content)]

    def count(self) -> int:
        return self._of(int, "a whole number")

    def number(self) -> float:
        if type(self.content) is int and abs(self.content) < 1e300:
            return float(self.content)
        if not math.isfinite(number := self._of(float, "a number")):
            raise self.damaged("is not a number")
        return number

    def word_or_number(self) -> float | str:
        return self.text() if isinstance(self.content, str) else self.number()

    def item(self) -> StoredItem:
        return self.optional(_StoredField.word_or_number)

    def unit(self) -> Unit:
        try:
            return parse_unit(self.text())
        except CalcdocError:
            raise self.damaged("is not a unit") from None


def _calculation(field: _StoredField) -> CalculationSnapshot:
    verdicts = field["case_verdicts"].each(_StoredField.count)
    warnings = field["warnings"].each(lambda warning: warning["count"].count())
    counts = {("verdict", verdict): count for verdict, count in verdicts.items()}
    for gap in field["not_covered"]:
        count = gap["count"].count()
        counts[gap["kind"].choice(get_args(GapKind)), gap["name"].text()] = count
    return CalculationSnapshot(
        method=field["method"].text(),
        verdict=field["verdict"].choice(VERDICTS),
        case_count=field["case_count"].count(),
        counts=counts | {("warning", name): count for name, count in warnings.items()},
        checks=field["checks"].each(_check),
        warnings=field["warnings"].each(lambda warning: warning["title"].text()),
        provided=field.added_later("provided").each(_provision),
        combinations=field.added_later("combinations").each(lambda own: own["text"].text()),
        supports=field.added_later("supports").each(_support),
        only=field["only"].texts(),
        waivers=field["waivers"].each(_StoredField.text),
        basis=_basis(field),
        cases=field["cases"].each(_case),
    )


def _check(field: _StoredField) -> CheckSummary:
    return CheckSummary(
        field["status"].choice(STATUSES),
        field["utilisation"].optional(_StoredField.number),
        field["case"].optional(_StoredField.text),
        field["title"].text(),
    )


def _support(field: _StoredField) -> SupportSummary:
    return SupportSummary(
        field["verdict"].choice(VERDICTS),
        field["check"].optional(_StoredField.text),
        field["utilisation"].optional(_StoredField.number),
        field["case"].text(),
    )


def _provision(field: _StoredField) -> ProvisionSummary:
    return ProvisionSummary(field["title"].text(), field["values"].each(_single))


def _single(value: _StoredField) -> StoredValue:
    printed = value["printed"].optional(_StoredField.text) or ""
    return StoredValue((value["value"].item(),), value["unit"].unit(), printed)


def _basis(part: _StoredField) -> CalculationBasis:
    given = part["given"]
    names = given["cases"].texts()

    def column(field: _StoredField, lengths: tuple[int, ...] = (1, len(names))) -> GivenValues:
        values, typed = [item.word_or_number() for item in field["values"]], field["typed"].texts()
        if len(values) != len(typed) or len(values) not in lengths:
            raise field.damaged("does not have a value for each load case or row")
        return GivenValues(field["digest"].text(), field["unit"].text(), values, typed)

    def rows_of(field: _StoredField) -> ListValues:
        count, labels = field["count"].count(), field["names"].texts()
        if len(labels) not in (0, count):
            raise field.damaged("does not have a name for each row")
        return ListValues(count, labels, field["columns"].each(lambda one: column(one, (count,))))

    def link(field: _StoredField) -> tuple[str, str]:
        return field["calculation"].text(), field["name"].text()

    return CalculationBasis(
        lists=given.added_later("lists").each(rows_of),
        links=given.added_later("links").each(link),
        names=names,
        names_digest=given["digest"].text(),
        inputs=given["inputs"].each(column),
        overrides=given["overrides"].each(column),
        rules=part["rules"].each(_statement),
        requirements={
            kind: part["requirements"].added_later(kind).each(_statement) for kind in REQUIREMENTS
        },
    )


def _statement(field: _StoredField) -> RuleStatement:
    kind = field["kind"].choice((*DEFINITIONS, *REQUIREMENTS))
    return RuleStatement(
        kind, field["formula"].text(), field["digest"].text(), field["reads"].texts()
    )


def _case(field: _StoredField) -> CaseSnapshot:
    def indexed(value: _StoredField) -> StoredValue:
        items = tuple(item.item() for item in value["values"])
        return StoredValue(items, value["unit"].unit(), f"{len(items)} values", indexed=True)

    values: dict[str, StoredValue | None] = dict.fromkeys(field["undefined"].texts())
    return CaseSnapshot(
        field["verdict"].choice(VERDICTS),
        {**field["values"].each(_single), **field["indexed"].each(indexed), **values},
        field["uses"].each(_StoredField.texts),
    )
