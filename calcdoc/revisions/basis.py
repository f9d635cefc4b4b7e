"""What a calculation rests on, in a form that is the same however it was typed."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Mapping, Sequence

import numpy as np
from msgspec import Struct

from calcdoc.formula.kinds import Words
from calcdoc.method.canonical import canonical_text
from calcdoc.method.entries import Check, Entry, Function, Index, Input, LookupTable
from calcdoc.method.formulas import formulas, names_in, statement
from calcdoc.method.model import Method
from calcdoc.project.catalogues.names import plain
from calcdoc.project.model import Calculation, Given

DEFINITIONS = ("rule", "function", "table", "index")
REQUIREMENTS = ("check", "limit", "warning", "provision")

_DIGEST_LENGTH = 16
_UNDEFINED = "undefined"


class GivenValues(Struct, frozen=True):
    """An input or an override: one value for all load cases, or one for each.

    `values` are words, or numbers in the base `unit`. They and `typed` are empty where there
    were too many to keep.
    """

    digest: str
    unit: str
    values: Sequence[float | str]
    typed: Sequence[str]

    @property
    def is_constant(self) -> bool:
        return len(self.values) == 1


class ListValues(Struct, frozen=True):
    """The inputs that share an index, each with a value for each row. `names` may be empty."""

    count: int
    names: Sequence[str]
    columns: dict[str, GivenValues]


class RuleStatement(Struct, frozen=True):
    """A definition or a requirement. Two with one `digest` compute the same."""

    kind: str
    formula: str
    digest: str
    reads: tuple[str, ...]


class CalculationBasis(Struct, frozen=True, kw_only=True):
    """The inputs, load cases and rules of a calculation.

    `names` are those of the load cases; they are empty where there were too many to keep.
    `requirements` are keyed by kind, then by name, since a check may be named like a rule.
    """

    names: Sequence[str]
    names_digest: str
    inputs: dict[str, GivenValues]
    overrides: dict[str, GivenValues]
    lists: dict[str, ListValues]
    links: dict[str, tuple[str, str]]  # for a linked input, the calculation and the value there
    rules: dict[str, RuleStatement]
    requirements: dict[str, dict[str, RuleStatement]]


def basis_of(calculation: Calculation) -> CalculationBasis:
    method, inputs = calculation.method, calculation.inputs
    tables: tuple[Mapping[str, Entry], ...] = (
        method.checks,
        method.limits,
        method.warnings,
        method.provided,
    )
    return CalculationBasis(
        names=calculation.loads.names,
        names_digest=_digest("\0".join(calculation.loads.names)),
        inputs={n: _given_values(method, n, inputs[n]) for n in method.inputs if n in inputs},
        overrides={
            n: _given_values(method, n, given) for n, given in calculation.overrides.items()
        },
        lists={
            index: ListValues(
                rows.count,
                rows.names,
                {
                    n: _given_values(method, n, column, may_shorten=False)
                    for n, column in rows.columns.items()
                },
            )
            for index, rows in calculation.lists.items()
        },
        links={name: (link.calculation, link.name) for name, link in calculation.links.items()},
        rules={
            name: _statement(_kind(entry), entry, method.graph.reads[name])
            for name, entry in method.definitions.items()
            if not isinstance(entry, Input)
        },
        requirements={
            kind: {n: _statement(kind, e, names_in(formulas(e))) for n, e in table.items()}
            for kind, table in zip(REQUIREMENTS, tables, strict=True)
        },
    )


def _digest(content: str | bytes) -> str:
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    return hashlib.sha256(data).hexdigest()[:_DIGEST_LENGTH]


def _kind(entry: Entry) -> str:
    kinds = {Function: "function", LookupTable: "table", Index: "index"}
    return kinds.get(type(entry), "rule")


def _statement(kind: str, entry: Entry, reads: tuple[str, ...]) -> RuleStatement:
    text = statement(entry)
    if isinstance(entry, Function):
        text = f"({', '.join(entry.parameters)}): {text}"
    if isinstance(entry, Check):
        text += (", essential" if entry.essential else "") + (", always" if entry.always else "")
    return RuleStatement(kind, text, _digest(canonical_text(entry)), reads)


def _given_values(method: Method, name: str, given: Given, may_shorten: bool = True) -> GivenValues:
    entry = method.definitions[name]
    values: Sequence[float | str]
    if isinstance(entry, Input) and entry.catalogue:
        spellings = {text: plain(text) for text in set(given.typed)}
        values = [spellings[text] for text in given.typed]
    elif isinstance(method.kinds[name], Words):
        values = [
            _UNDEFINED if math.isnan(c) else method.words[int(c)] for c in given.values.tolist()
        ]
    else:
        values = (given.values + 0.0).tolist()  # adding zero turns -0.0 into 0.0
        if np.isnan(given.values).any():
            values = [_UNDEFINED if math.isnan(float(value)) else value for value in values]
    if may_shorten and values.count(values[0]) == len(values):
        values = values[:1]
    unit = entry.unit.dimension.in_base_units()
    if isinstance(values[0], str) or _UNDEFINED in values:
        content = "\0".join(map(str, values)).encode("utf-8", "replace")
    else:
        content = np.array(values, dtype="<f8").tobytes()
    typed = given.typed if len(values) > 1 else (given.typed[0],)
    return GivenValues(_digest(unit.encode() + content), unit, values, typed)
