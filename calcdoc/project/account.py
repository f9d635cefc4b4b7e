"""What became of the rows of a load table, and of its supports. None may vanish."""

from __future__ import annotations

from pathlib import Path

from msgspec.structs import replace

from calcdoc.errors import first_few
from calcdoc.project.model import Calculation, Loads, Notice


def row_counts(loads: Loads) -> dict[str, int]:
    """Each row that was `read` is `filtered`, or `unused` by any combination, or `judged`."""
    assert loads.table
    read, filtered = loads.table.rows_read, loads.table.rows_left_out
    unused = loads.composition.unused_rows if loads.composition else 0
    return {
        "read": read,
        "filtered": filtered,
        "unused": unused,
        "judged": read - filtered - unused,
    }


def rows_in_words(loads: Loads) -> str:
    counts, composition = row_counts(loads), loads.composition
    told = f"Rows: {counts['read']} read, {counts['filtered']} filtered out, "
    if counts["unused"]:
        told += f"{counts['unused']} in no combination, "
    told += f"{counts['judged']} judged"
    if composition and composition.combinations:
        count = len(composition.combinations)
        told += f" in {count} combination{'s' if count > 1 else ''}"
    elif composition:
        told += f", with {len(loads.names) - counts['judged']} further corners"
    if count := len(loads.supports):
        told += f", at {count} support{'s' if count > 1 else ''}"
    return f"{told}."


def noting_forgotten_supports(calculations: dict[str, Calculation]) -> dict[str, Calculation]:
    """Where calculations share out a table's supports, the first warns of those that none takes."""
    sharing: dict[tuple[Path, str], list[Calculation]] = {}
    for calculation in calculations.values():
        if (table := calculation.loads.table) and calculation.loads.supports:
            sharing.setdefault((table.path.resolve(), table.sheet), []).append(calculation)
    noted = dict(calculations)
    for first, *others in sharing.values():
        assert first.loads.table
        taken = {name for other in others for name in other.loads.supports}
        forgotten = [name for name in first.loads.table.supports_left_out if name not in taken]
        if forgotten and not taken <= {*first.loads.supports}:
            noun = "supports" if len(forgotten) > 1 else "support"
            text = (
                f"No calculation judges {noun} {first_few(forgotten)} of {first.loads.table.file}."
            )
            noted[first.name] = _with_notice(first, Notice("forgotten supports", text))
    return noted


def _with_notice(calculation: Calculation, notice: Notice) -> Calculation:
    """One with links is read again later, and must have the notice then too."""
    loads = replace(calculation.loads, notices=(*calculation.loads.notices, notice))
    if (complete := calculation.complete) is None:
        return replace(calculation, loads=loads)
    return replace(
        calculation, loads=loads, complete=lambda linked: _with_notice(complete(linked), notice)
    )
