"""Rule files to a checked Method."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from msgspec.structs import replace

from calcdoc.errors import CalcdocError, Place, Problems
from calcdoc.formula import tree
from calcdoc.formula.builtins import REPLACEABLE
from calcdoc.formula.kinds import Kind, Words
from calcdoc.method.common import EntryContext
from calcdoc.method.contents import Contents, read_contents
from calcdoc.method.dimensions import DimensionProof
from calcdoc.method.entries import Entry, Input, LookupTable
from calcdoc.method.evidence import read_erratum, read_example, read_source, read_unreproduced
from calcdoc.method.figures.reader import read_figures
from calcdoc.method.figures.scope import FigureScope
from calcdoc.method.files import MAIN_FILE, locate, own_catalogues, read_files
from calcdoc.method.formulas import formulas, names_in, nodes_in
from calcdoc.method.graph import Graph, build_graph, check_totals
from calcdoc.method.model import Method
from calcdoc.method.names import NameResolver, is_single
from calcdoc.method.proofs import read_proof
from calcdoc.method.schedules import read_schedule
from calcdoc.method.sizes import check_sizes
from calcdoc.reading import Fields, MappingNode, Node
from calcdoc.reading.text import plain_text
from calcdoc.resources import RULES

T = TypeVar("T")

_SUPERSEDED = RULES / "superseded"


def load_method(name: str | Path, folder: Path | None = None) -> Method:
    """A shipped method by its name, or any method by its path, relative to `folder`."""
    path = locate(str(name), folder or Path())
    try:
        return method_of(path, *read_files(path, Problems()))
    except CalcdocError:
        with suppress(CalcdocError):
            if method := _with_superseded_files(path):
                return method
        raise


def _with_superseded_files(path: Path) -> Method | None:
    """The method as it was when the shipped files that it includes had other names or entries."""
    problems = Problems()
    main, files = read_files(path, problems, _SUPERSEDED)
    if not any(file.place.file.is_relative_to(_SUPERSEDED) for file in files):
        return None
    _, notice = read_files(_SUPERSEDED / "notice.yaml", problems)
    return method_of(path, main, [*files, *notice])


def method_of(path: Path, main: Fields, files: list[Fields], infers_units: bool = False) -> Method:
    """The method that `files` hold. With `infers_units`, no rule need state its unit."""
    problems = main.problems
    main.require("title")
    context = EntryContext(problems, "", (), (), infers_units=infers_units)
    sources = _named([main, *(f for f in files if f is not main)], "sources", read_source, context)
    context = replace(context, sources=sources)
    errata = _named(files, "errata", read_erratum, context)
    context = replace(context, errata=errata, own_functions=_own_functions(files))
    contents = read_contents(files, context)
    examples = _named(files, "examples", read_example, context)
    proofs = _named(files, "proofs", read_proof, context)
    unreproduced = []
    for node in (node for file in files for node in file.listed("unreproduced")):
        with problems.catching():
            unreproduced.append(read_unreproduced(node, context))
    graph, kinds = _checked(contents, problems)
    names = NameResolver(contents.definitions, problems)
    schedules = _named(files, "schedules", partial(read_schedule, names=names), context)
    scheduled = [name for schedule in schedules.values() for name in schedule.names]
    results = tuple(
        dict.fromkeys([*_results(files, contents, graph, problems, infers_units), *scheduled])
    )
    catalogues = own_catalogues(files)
    problems.raise_any()
    words = _words(contents, kinds)
    ordered = {name: contents.definitions[name] for name in graph.order}
    figures = read_figures(
        files, lambda: FigureScope(ordered, kinds, words), contents.checks, problems
    )

    def sentences(key: str) -> tuple[str, ...]:
        return tuple(text for file in files for text in file.texts(key))

    method = Method(
        name=plain_text(path.resolve().parent.name if path.name == MAIN_FILE else path.stem),
        title=main.text("title"),
        main=path,
        files=(*(file.place.file for file in files), *catalogues),
        catalogues=catalogues,
        schedules=schedules,
        description=main.text("description"),
        signs=sentences("signs"),
        assumptions=sentences("assumptions"),
        not_checked=sentences("not_checked"),
        verification=sentences("verification"),
        sources=sources,
        errata=errata,
        definitions=contents.definitions,
        checks=contents.checks,
        limits=contents.limits,
        warnings=contents.warnings,
        provided=contents.provided,
        results=results,
        examples=examples,
        proofs=proofs,
        unreproduced=tuple(unreproduced),
        starter=next((file.nodes["starter"] for file in (main, *files) if "starter" in file), None),
        graph=graph,
        kinds=kinds,
        words=words,
        figures=figures,
    )
    problems.raise_any()
    return method


def _own_functions(files: list[Fields]) -> set[str]:
    """The replaceable built-in names that the method gives to functions or tables of its own."""
    groups = [node for file in files for _, node, _ in file.named("groups")]
    holders = [file.nodes for file in files]
    holders += [group.entries for group in groups if isinstance(group, MappingNode)]
    listed = (holder.get(key) for holder in holders for key in ("functions", "tables"))
    keys = (key for node in listed if isinstance(node, MappingNode) for key in node.entries)
    return {key.partition("(")[0].strip() for key in keys} & REPLACEABLE


def _named(
    files: list[Fields],
    key: str,
    reader: Callable[[str, Node, Place, EntryContext], T],
    context: EntryContext,
) -> dict[str, T]:
    found: dict[str, T] = {}
    places: dict[str, Place] = {}
    for name, node, place in (item for file in files for item in file.named(key)):
        with context.problems.catching(place):
            if name in places:
                cause = f"'{name}' is defined twice: here and at {places[name]}"
                raise CalcdocError(cause, "Rename or remove one.")
            found[name], places[name] = reader(name, node, place, context), place
    return found


def _checked(contents: Contents, problems: Problems) -> tuple[Graph, dict[str, Kind]]:
    """Resolve the names, order the rules and prove their dimensions.

    What is at fault, and all that rests on it, is left out of the later stages: each fault is
    reported once, and one fault does not hide an unrelated one.
    """
    definitions = contents.definitions
    names = NameResolver(definitions, problems)
    definitions.update({name: names.resolved(entry) for name, entry in definitions.items()})
    contents.checks = {name: names.resolved(entry) for name, entry in contents.checks.items()}
    contents.provided = {name: names.resolved(entry) for name, entry in contents.provided.items()}
    for table in (contents.limits, contents.warnings):
        table.update({name: names.resolved(entry) for name, entry in table.items()})
    sound, requirements = contents.sound(problems.places())
    graph = build_graph(sound, problems)
    check_totals(sound, graph, problems)
    check_sizes([*(sound[name] for name in graph.order), *requirements], problems)
    sound, requirements = contents.sound(problems.places())
    proof = DimensionProof(sound, {})
    proof.prove([name for name in graph.order if name in sound], requirements, problems)
    for name, unit in proof.units.items():
        definitions[name] = replace(definitions[name], unit=unit)
    return graph, proof.kinds


def _results(
    files: list[Fields], contents: Contents, graph: Graph, problems: Problems, every_rule: bool
) -> tuple[str, ...]:
    """Those listed, or else the single values that nothing uses; with `every_rule`, indexed too."""
    definitions = contents.definitions
    if not any("results" in file for file in files):
        used = set(names_in(f for entry in contents.requirements() for f in formulas(entry)))
        for name, reads in graph.reads.items():
            # What serves only a root's own equation makes no demand for that root.
            if name not in contents.spare:
                used.update(read for read in reads if name not in graph.scopes.get(read, ()))
        return tuple(
            name
            for name, definition in definitions.items()
            if name not in used
            and name not in contents.spare
            and (is_single(definition) or (definition.index and every_rule))
            and not isinstance(definition, Input)
        )
    results = []
    for node in (node for file in files for node in file.listed("results")):
        with problems.catching(node.place, "results"):
            results.append(NameResolver(definitions, problems).result(node.as_text()))
    return tuple(dict.fromkeys(results))


def _words(contents: Contents, kinds: dict[str, Kind]) -> tuple[str, ...]:
    entries: list[Entry] = [*contents.definitions.values(), *contents.requirements()]
    words = {node.text for node in nodes_in(entries, tree.Word)}
    tables = (entry for entry in entries if isinstance(entry, LookupTable))
    words.update(word for table in tables for a in table.axes if a.is_choice for word in a.texts)
    return tuple(sorted(words.union(*(k.words for k in kinds.values() if isinstance(k, Words)))))
