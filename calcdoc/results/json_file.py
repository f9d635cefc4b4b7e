"""results.json."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from typing import Any

import msgspec

from calcdoc.digits.values import PrintedValues
from calcdoc.evaluate.record import CalculationRecord, Cases, Record
from calcdoc.evaluate.traces import TracedStep
from calcdoc.formula.kinds import Words
from calcdoc.formula.text import to_text
from calcdoc.method.entries import Function, LookupTable, Schedule
from calcdoc.method.formulas import statement
from calcdoc.method.outcomes import VERDICTS
from calcdoc.project.model import InputLink
from calcdoc.results.loads import loads_json, origin_json
from calcdoc.revisions.basis import GivenValues, ListValues, RuleStatement, basis_of
from calcdoc.version import FORMAT, VERSION

Json = dict[str, Any]

RESULTS_FILE = "results.json"
_MOST_NAMED = 100  # cases listed for one warning or one gap; its count is always whole
_MOST_LISTED = 200  # load cases; of a longer table only digests are kept


def results_text(results: Json) -> str:
    """Python's encoder is many times slower when it indents, so msgspec does that afterwards."""
    dense = json.dumps(results, ensure_ascii=False, allow_nan=False)
    indented = msgspec.json.format(dense.encode(errors="surrogatepass"), indent=1)
    return indented.decode(errors="surrogatepass") + "\n"


def results_of(record: Record, printed_values: Mapping[str, PrintedValues]) -> Json:
    block = record.project.block
    return {
        "format": FORMAT,
        "verdict": record.verdict,
        "title": block.title,
        "revision": block.revisions[-1].revision,
        "fingerprint": record.fingerprint,
        "calcdoc": VERSION,
        "calculations": {
            name: _CalculationJson(calculation, printed_values[name]).whole()
            for name, calculation in record.calculations.items()
        },
    }


class _CalculationJson:
    """One calculation's part of results.json."""

    def __init__(self, record: CalculationRecord, printed_values: PrintedValues) -> None:
        self._record = record
        self._printed_values = printed_values
        self._calculation = record.calculation
        self._method = record.calculation.method
        self._names = record.calculation.loads.names

    def whole(self) -> Json:
        record, calculation, method = self._record, self._calculation, self._method
        basis = basis_of(calculation)
        return {
            "verdict": record.verdict,
            "method": method.name,
            "case_count": calculation.case_count,
            "case_verdicts": {
                verdict: int((record.case_verdicts == code).sum())
                for code, verdict in enumerate(VERDICTS)
            },
            "checks": {name: self._check(name) for name in record.checks},
            **loads_json(record),
            "only": list(calculation.only),
            "overrides": {name: given.typed_in(0) for name, given in calculation.overrides.items()},
            "waivers": calculation.waivers,
            "unreached": list(record.unreached),
            "not_covered": [
                {"kind": gap.kind, "name": gap.name, "reason": gap.reason, **self._cases(gap.cases)}
                for gap in record.gaps
            ],
            "warnings": {
                name: {"title": method.warnings[name].title, **self._cases(finding.broken)}
                for name, finding in record.warnings.items()
                if len(finding.broken)
            }
            | {
                notice.name: {"title": notice.text, **self._cases(notice.cases)}
                for notice in record.notices
            },
            "provided": {name: self._provision(name) for name in record.provided},
            "schedules": {name: _schedule(entry) for name, entry in method.schedules.items()},
            "rules": _statements(basis.rules),
            "requirements": {kind: _statements(of) for kind, of in basis.requirements.items()},
            "given": {
                "cases": list(basis.names) if len(basis.names) <= _MOST_LISTED else [],
                "digest": basis.names_digest,
                "inputs": {name: _column(column) for name, column in basis.inputs.items()},
                "overrides": {name: _column(column) for name, column in basis.overrides.items()},
                "lists": {index: _list(rows) for index, rows in basis.lists.items()},
                "links": {name: _link(link) for name, link in calculation.links.items()},
            },
            "cases": {self._names[case]: self._case(case) for case in record.reported},
        }

    def _cases(self, cases: Cases | None) -> Json:
        """How many, and the first by name. None stands for all."""
        if cases is None:
            return {"count": len(self._names), "cases": list(self._names[:_MOST_NAMED])}
        return {"count": len(cases), "cases": [self._names[case] for case in cases[:_MOST_NAMED]]}

    def _provision(self, name: str) -> Json:
        """The first of its values also stands at the top, for those that show only one."""
        demand, values = self._record.provided[name], {}
        for shown, case in demand.largest.items():
            printed = self._printed_values.value(case, shown)
            values[shown] = {
                "value": self._declared(shown, self._record.value_in(shown, case)),
                "unit": self._method.definitions[shown].unit.text,
                "printed": to_text(printed) if printed else None,
                "case": self._names[case],
            }
        none: Json = {"value": None, "unit": "", "printed": None, "case": self._names[demand.case]}
        return {
            "title": self._method.provided[name].title,
            **self._cases(demand.cases),
            **next(iter(values.values()), none),
            "values": values,
        }

    def _check(self, name: str) -> Json:
        result, check = self._record.checks[name], self._method.checks[name]
        found: Json = {
            "status": result.status,
            "utilisation": result.utilisation,
            "case": None if result.case is None else self._names[result.case],
            "title": check.title,
            "require": statement(check),
        }
        if check.index:
            row, rows = result.row_in(result.case), self._calculation.lists.get(check.index)
            found |= {
                "row": row,
                "row_name": rows.names[row - 1] if row and rows and rows.names else None,
            }
        waiver = self._calculation.waivers.get(name)
        return found | {"waived": waiver} if waiver else found

    def _case(self, case: int) -> Json:
        record, definitions = self._record, self._method.definitions
        steps = record.traces[case].steps
        given = self._calculation.inputs
        values = {n: TracedStep(given[n].value_in(case)) for n in self._method.inputs if n in given}
        values |= {
            n: s for n, s in steps.items() if not isinstance(definitions[n], Function | LookupTable)
        }
        return {
            "verdict": record.verdict_in(case),
            **origin_json(self._calculation.loads, case),
            "checks": {
                name: {
                    "status": result.status_in(case),
                    "utilisation": _finite(float(result.utilisations[case])),
                    **({} if result.rows is None else {"row": result.row_in(case)}),
                }
                for name, result in record.checks.items()
            },
            "values": {
                name: self._value(case, name, step)
                for name, step in values.items()
                if not math.isnan(step.value)
            },
            "indexed": {
                name: {
                    "first": step.elements[0][0],
                    "values": [self._declared(name, value) for _, value in step.elements],
                    "unit": definitions[name].unit.text,
                }
                for name, step in values.items()
                if step.elements
            },
            "uses": {
                name: uses
                for name, step in steps.items()
                if {*(uses := self._uses(name, steps))} != {*self._method.graph.reads[name]}
            },
            "undefined": [
                name
                for name, step in values.items()
                if math.isnan(step.value) and step.applies and not step.elements
                if name not in self._method.inputs or name in self._calculation.links
            ],
        }

    def _uses(self, name: str, steps: Mapping[str, TracedStep]) -> list[str]:
        """What a value read in one case. A root reads all that its trial values do."""
        graph = self._method.graph
        inner = sorted(graph.scopes[name] - {name}) if steps[name].solve else []
        through = (read for member in inner for read in graph.reads[member])
        return list(dict.fromkeys([*steps[name].uses, *inner, *through]))

    def _declared(self, name: str, value: float) -> float | str | None:
        if math.isnan(value):
            return None
        if isinstance(self._method.kinds[name], Words):
            return self._method.words[int(value)]
        return _finite(self._method.definitions[name].unit.from_base(value) + 0.0)

    def _value(self, case: int, name: str, step: TracedStep) -> Json:
        working = self._printed_values.step(case, name)
        found: Json = {
            "value": self._declared(name, step.value),
            "unit": self._method.definitions[name].unit.text,
            "printed": to_text(working.value) if working.value else None,
        }
        if working.equation and working.equation.substituted:
            found["substituted"] = to_text(working.equation.substituted)
        if given := self._calculation.overrides.get(name) or self._calculation.inputs.get(name):
            found["origin"] = given.origin
            found |= {"source": given.source} if given.source else {}
            found |= {"replaces": given.replaces} if given.replaces else {}
            if name in self._method.inputs and self._method.inputs[name].catalogue:
                found["value"] = given.typed_in(case)
        return found


def _statements(statements: Mapping[str, RuleStatement]) -> Json:
    return {
        name: {"kind": s.kind, "formula": s.formula, "digest": s.digest, "reads": list(s.reads)}
        for name, s in statements.items()
    }


def _schedule(schedule: Schedule) -> Json:
    """Its layout. The values stand under each case."""
    return {
        "title": schedule.title,
        "columns": list(schedule.columns),
        "heads": list(schedule.heads),
        "rows": {label: list(names) for label, names in schedule.rows.items()},
    }


def _list(rows: ListValues) -> Json:
    columns = {name: _column(column, rows.count) for name, column in rows.columns.items()}
    return {"count": rows.count, "names": list(rows.names), "columns": columns}


def _link(link: InputLink) -> Json:
    return {
        "calculation": link.calculation,
        "name": link.name,
        "factor": float(link.factor),
        "case": link.case,
    }


def _column(column: GivenValues, most: int = _MOST_LISTED) -> Json:
    listed = len(column.values) <= most
    return {
        "digest": column.digest,
        "unit": column.unit,
        "values": list(column.values) if listed else [],
        "typed": list(column.typed) if listed else [],
    }


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None
