"""The candidates of `size`, as text for the terminal and as JSON."""

from __future__ import annotations

from collections.abc import Sequence

from msgspec.structs import asdict

from calcdoc.digits.numbers import utilisation_text
from calcdoc.evaluate.candidates import Candidate, closest
from calcdoc.results.json_file import Json
from calcdoc.terminal.text import columns, one_line, status_word
from calcdoc.version import FORMAT


def sizing_json(
    candidates: Sequence[Candidate], chosen: Candidate | None, remarks: Sequence[str]
) -> Json:
    nearest = None if chosen else closest(candidates)
    return {
        "format": FORMAT,
        "chosen": chosen and chosen.values,
        "closest": nearest and nearest.values,
        "remarks": list(remarks),
        "warnings": list(chosen.warnings) if chosen else [],
        "provided": list(chosen.provided) if chosen else [],
        "candidates": [_candidate_json(one) for one in candidates],
    }


def _candidate_json(candidate: Candidate) -> Json:
    return asdict(candidate) | {
        "governing": asdict(candidate.governing) if candidate.governing else None,
        "warnings": list(candidate.warnings),
        "provided": list(candidate.provided),
    }


def sizing_text(
    candidates: Sequence[Candidate], chosen: Candidate | None, remarks: Sequence[str], several: bool
) -> str:
    """The table of candidates. With `several` calculations, each check is named with its own."""

    def governing(candidate: Candidate) -> tuple[str, str, str]:
        if not (found := candidate.governing):
            return "", "", ""
        ratio = (
            "" if found.utilisation is None else utilisation_text(found.utilisation, found.status)
        )
        return (f"{found.calculation}." if several else "") + found.check, ratio, found.case

    def named(candidate: Candidate) -> str:
        return ", ".join(f"{name} = {value}" for name, value in candidate.values.items())

    heads = (*candidates[0].values, "Verdict", "Governing check", "Utilisation", "Case", "")
    rows = [
        (
            *candidate.values.values(),
            status_word(candidate.verdict),
            *governing(candidate),
            "<- chosen" if candidate is chosen else candidate.reason,
        )
        for candidate in candidates
    ]
    outcome = f"Chosen: {named(chosen)}" if chosen else "No candidate passes."
    if not chosen and (nearest := closest(candidates)):
        check, ratio, _ = governing(nearest)
        why = nearest.reason or f"{check} fails" + (f" at {ratio}" if ratio else "")
        outcome += f" Closest: {named(nearest)} ({why})"
    if chosen:
        remarks = [*remarks, *(f"Warning. {text}" for text in chosen.warnings)]
        remarks = [*remarks, *(f"Provided that: {text}" for text in chosen.provided)]
    return "\n".join([*columns([heads, *rows]), *map(one_line, [*remarks, outcome])])
