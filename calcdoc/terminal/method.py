"""A method's inputs, rules, checks and citations, as plain text."""

from __future__ import annotations

from collections.abc import Iterable

from calcdoc.formula.text import to_text
from calcdoc.method.citations import citations, references_text
from calcdoc.method.entries import (
    Check,
    Entry,
    Function,
    Input,
    LookupTable,
    Named,
    Requirement,
    Rule,
)
from calcdoc.method.formulas import statement
from calcdoc.method.model import Method
from calcdoc.terminal.text import columns, one_line


def description(method: Method) -> str:
    rules = [entry for entry in method.definitions.values() if not isinstance(entry, Input)]
    inputs = (
        (f"{e.name}[{e.index}]" if e.index else e.name, e.unit.text, _options(e), e.title)
        for e in method.inputs.values()
    )
    cited = []
    for source, item, names in citations(method):
        reason = method.sources[source].uncited.get(item, "?")
        cited.append((source, item, ", ".join(names) or f"no rule: {reason}"))
    parts = {
        f"{method.name}: {method.title}": _indented([method.description]),
        "Sign convention": _indented(method.signs),
        "Inputs": columns(inputs),
        "Rules": _entries(rules),
        "Checks": _entries(method.checks.values()),
        "Validity limits": _entries(method.limits.values()),
        "Warnings": _entries(method.warnings.values()),
        "Provided that": _entries(method.provided.values()),
        "Not checked": _indented(method.not_checked),
        "Sources": columns((key, source.title) for key, source in method.sources.items()),
        "Numbered equations and tables, and the rules that cite them": columns(cited),
        "Verification": _indented(method.verification),
    }
    heading = next(iter(parts))
    shown = {title: lines for title, lines in parts.items() if lines or title == heading}
    return "\n\n".join("\n".join([one_line(title), *lines]) for title, lines in shown.items())


def _indented(sentences: Iterable[str]) -> list[str]:
    return [f"  {one_line(sentence)}" for sentence in sentences if sentence]


def _options(entry: Input) -> str:
    options = [
        " | ".join(entry.choices),
        "yes | no" if entry.flag else "",
        "optional" if entry.optional else "",
        "load" if entry.load else "",
        f"catalogue {entry.catalogue}" if entry.catalogue else "",
        to_text(entry.range) if entry.range else "",
        "" if entry.default is None else f"default {entry.default}",
    ]
    return "; ".join(filter(None, options))


def _entries(entries: Iterable[Entry]) -> list[str]:
    lines = []
    for entry in entries:
        name = entry.name
        if isinstance(entry, Function):
            name += f"({', '.join(entry.parameters)})"
        elif isinstance(entry, Rule | Requirement) and entry.index:
            name += f"[{entry.index}]"
        unit = f" in {entry.unit}" if isinstance(entry, Named) and entry.unit.text else ""
        essential = " (essential)" if isinstance(entry, Check) and entry.essential else ""
        references = references_text(entry.refs)
        cited = f"  [{references}]" if references else ""
        lines.append(one_line(f"  {name}{unit}: {entry.title}{essential}{cited}"))
        if not isinstance(entry, LookupTable):
            lines.append(one_line(f"      {statement(entry)}"))
    return lines
