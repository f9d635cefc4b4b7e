"""Builds a project's note and results."""

from __future__ import annotations

import time
from collections.abc import Collection
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from pathlib import Path

from msgspec import Struct

from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.evaluate.run import Progress, evaluate
from calcdoc.method.loader import load_method
from calcdoc.note.compose import compose
from calcdoc.project.calculations import MethodLoader
from calcdoc.project.loader import load_project
from calcdoc.project.model import Project
from calcdoc.project.presentation import ENGINES
from calcdoc.reading.paths import same_file
from calcdoc.reading.tracking import tracking_reads, unchanged
from calcdoc.render.latex.running import HeadStart
from calcdoc.render.outputs import Rendered, latex_started, render
from calcdoc.results.csv_file import cases_text
from calcdoc.results.json_file import RESULTS_FILE, results_text
from calcdoc.workflows.check import Result
from calcdoc.workflows.dependencies import DEPENDENCY_FILE, NEVER_CURRENT, dependency_file
from calcdoc.workflows.diff import Side, changes_between, read_side, side_file
from calcdoc.workflows.edited import DIGEST_FILE, edited_files
from calcdoc.workflows.publish import publish

FORMATS = ("pdf", "tex", "html", "docx", "xlsx")


@dataclass(frozen=True, slots=True)
class Build:
    """The outcome of `build`.

    `engine` made the PDF, and is empty without one. `read` lists the files behind the note.
    `warnings` tell of guessed encodings, of the engine's troubles, and of edited files set aside.
    """

    result: Result
    files: tuple[Path, ...]
    engine: str
    warnings: tuple[str, ...]
    read: tuple[Path, ...]

    def __str__(self) -> str:
        engine = f" The PDF was made by the {self.engine} engine." if self.engine else ""
        names = ", ".join(path.name for path in self.files)
        return f"{self.result}\nWrote {names} in {self.files[0].parent}.{engine}"


class BuildOptions(Struct, frozen=True):
    """The arguments of `build`, checked."""

    project: str | Path
    out: str | Path | None
    engine: str | None
    formats: Collection[str]
    depfile: bool = False
    since: str | Path | Result | None = None
    result: Result | None = None  # the project, if it has been evaluated already

    def __post_init__(self) -> None:
        if self.depfile and (self.result or isinstance(self.since, Result)):
            cause = "depfile: make cannot tell what a Result rests on"
            raise CalcdocError(cause, "Leave it out, or give the project's path.")
        if isinstance(self.formats, str):
            cause = "formats: this is one text, and not a list"
            raise CalcdocError(cause, f"Write formats={self.formats.split(',')}.")
        formats = ((name, FORMATS) for name in self.formats)
        for name, known in (*formats, (self.engine or "auto", ENGINES)):
            if name not in known:
                kind = "format" if known is FORMATS else "engine"
                raise CalcdocError(f"unknown {kind} {quoted(name)}", suggestion(name, known))


def build(
    project: str | Path | Result,
    out: str | Path | None = None,
    *,
    engine: str | None = None,
    formats: Collection[str] = ("pdf", "tex"),
    depfile: bool = False,
    since: str | Path | Result | None = None,
    progress: Progress | None = None,
) -> Build:
    """Write the note, results.json and cases.csv into `out`, or `build` beside the project file.

    `project` may be a Result, which is written as it stands, without being evaluated again.
    `engine` overrules the project's. With `depfile`, note.d tells make what the note rests on.
    `since` is an earlier issue, as for `diff`: the note then lists and marks what changed.
    """
    result = project if isinstance(project, Result) else None
    path = project._record.project.path if isinstance(project, Result) else project
    options = BuildOptions(path, out, engine, formats, depfile, since, result)
    return run_build(options, progress=progress)


class PendingBuild(Struct, frozen=True):
    """A build whose files are made, and not yet written. `date` is when it began, in ns."""

    outcome: Build
    folder: Path
    files: dict[str, bytes]
    date: int

    def write(self) -> Build:
        same = _holds(self.folder / RESULTS_FILE, self.files[RESULTS_FILE])
        outdated = [] if same else [f"note.{name}" for name in FORMATS]
        edited = edited_files(self.folder, self.files, outdated)
        files = ({DIGEST_FILE: edited.digests} if edited.digests else {}) | self.files
        outdated.append(DIGEST_FILE)
        publish(self.folder, files, outdated, self.outcome.read, self.date, edited.new_names)
        return replace(self.outcome, warnings=(*self.outcome.warnings, *edited.warnings))


def run_build(
    options: BuildOptions,
    loader: MethodLoader = load_method,
    progress: Progress | None = None,
) -> Build:
    return prepare_build(options, loader, progress).write()


def prepare_build(
    options: BuildOptions,
    loader: MethodLoader = load_method,
    progress: Progress | None = None,
) -> PendingBuild:
    started = time.time_ns()
    with tracking_reads() as seen:
        given = options.result
        loaded = given._record.project if given else load_project(options.project, loader)
        folder = loaded.path.parent / "build" if options.out is None else Path(options.out)
        with _head_start(loaded, options) as early:
            old, old_files = _earlier(options.since, folder, progress)
            result = given or Result(evaluate(loaded, progress=progress))
            files, rendered = _outputs(result, old, options, progress, early)
    read = tuple(dict.fromkeys((*loaded.files, *old_files, *rendered.templates)))
    # A dependency file vouches for the PDF beside it, so a new PDF needs a new one.
    if options.depfile or (rendered.engine and (folder / DEPENDENCY_FILE).is_file()):
        paths = dict.fromkeys([*(path.absolute() for path in read), *seen])
        inputs = [path for path in paths if not same_file(path, folder / RESULTS_FILE)]
        files[DEPENDENCY_FILE] = dependency_file(inputs, loaded.path.parent, folder)
        # make must fail until a failing note is mended. And if a file was saved during the
        # build, the checksums are not those of what was read.
        if given or not (result.ok and rendered.engine and unchanged(seen)):
            files[DEPENDENCY_FILE] += NEVER_CURRENT
    files |= dict(sorted(rendered.files.items(), key=lambda item: item[0] == "note.pdf"))
    doubts = dict.fromkeys(state.warning for state in seen.values() if state.warning)
    written = tuple(folder / name for name in files)
    outcome = Build(result, written, rendered.engine, (*doubts, *rendered.warnings), read)
    return PendingBuild(outcome, folder, files, started)


def _head_start(
    project: Project, options: BuildOptions
) -> AbstractContextManager[HeadStart | None]:
    if "pdf" not in options.formats or (options.engine or project.style.engine) == "typst":
        return nullcontext()
    figures = any(calculation.method.figures for calculation in project.calculations.values())
    return latex_started(project.style.templates, figures)


def _outputs(
    result: Result,
    old: Side | None,
    options: BuildOptions,
    progress: Progress | None,
    early: HeadStart | None,
) -> tuple[dict[str, bytes], Rendered]:
    """The files of data, and those of the note."""
    record, formats = result._record, options.formats
    changes = changes_between(old, result) if old else None
    if progress:
        progress("Typesetting")
    document = compose(record, result._printed_values, changes)
    files: dict[str, bytes] = {}

    def write_data() -> None:
        files[RESULTS_FILE] = results_text(result.results).encode()
        files["cases.csv"] = cases_text(record).encode("utf-8-sig")
        if "xlsx" in formats:
            from calcdoc.workbook.compose import workbook

            files["note.xlsx"] = workbook(record, result._printed_values)

    style = record.project.style
    engine = options.engine or style.engine
    return files, render(document, formats, engine, style.templates, write_data, early)


def _earlier(
    since: str | Path | Result | None, folder: Path, progress: Progress | None
) -> tuple[Side | None, tuple[Path, ...]]:
    """The issue to compare with, and its files, less the results that this build replaces."""
    if since is None or isinstance(since, Result):
        return since, ()
    old = read_side(file := side_file(since), progress)
    if isinstance(old, Result):
        return old, old._record.project.files
    return old, () if same_file(file, folder / RESULTS_FILE) else (file,)


def _holds(path: Path, content: bytes) -> bool:
    try:
        return path.read_bytes() == content
    except OSError:
        return False
