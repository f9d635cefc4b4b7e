"""Load cases: listed in the project file or read from a table, and then combined."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from calcdoc.errors import Problems
from calcdoc.method.model import Method
from calcdoc.project.loads.combinations import read_plan
from calcdoc.project.loads.combining import Combiner
from calcdoc.project.loads.envelopes import uncombined
from calcdoc.project.loads.listed import read_listed
from calcdoc.project.loads.table import read_table
from calcdoc.project.model import ONE_CASE, Given, Loads
from calcdoc.reading import MappingNode, Node, ScalarNode

__all__ = ["read_loads"]


def read_loads(
    node: Node,
    method: Method,
    folder: Path,
    problems: Problems,
    common: dict[str, Given],
    beside: Mapping[str, Node] | None = None,
) -> Loads:
    """The cases under `loads:`, combined as the calculation's other keys, `beside`, say.

    `common` holds the project's typed values and the defaults. Every fault goes to `problems`.
    The result then lacks the inputs that could not be read.
    """
    typed = [name for name, given in common.items() if given.origin != "default"]
    before = len(problems)
    with problems.catching(node.place, "loads"):
        plan = read_plan(beside or {}, method, folder, problems)
        loads: Loads | None
        if isinstance(node, MappingNode) and not isinstance(node.entries.get("file"), ScalarNode):
            loads = read_listed(node, method, common, problems, plan.factored if plan else ())
        else:
            loads = read_table(node, method, folder, problems, typed)
        if loads and len(problems) == before:
            if plan:
                return Combiner(loads, plan, method, common).combined()
            return uncombined(loads, method)
        if loads and not plan:  # unfactored rows would only add faults of their ranges
            return loads
    return ONE_CASE
