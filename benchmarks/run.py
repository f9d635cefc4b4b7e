"""Measures calcdoc against its targets, and prints a Markdown table. Arguments choose rows."""

import itertools
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import workloads
from processes import CALCDOC, ENVIRONMENT, Cost, cost, side_by_side

from calcdoc.digits.values import printed_values_of
from calcdoc.evaluate.run import evaluate
from calcdoc.note.compose import compose
from calcdoc.project.loader import load_project
from calcdoc.render.templates import Templates
from calcdoc.render.typst import engine as typst_engine

HERE = Path(__file__).resolve().parent
PEERS = (sys.executable, HERE / "peers.py")
IMPORTS = "import click, jinja2, numpy, yaml"

Row = tuple[str, str, str, str, bool]


def calcdoc(*arguments: str | Path) -> Callable[[], Cost]:
    return partial(cost, [CALCDOC, *arguments])


def at_most(work: str, ours: Cost, beside: str, theirs: Cost, target: float) -> Row:
    ratio = ours.seconds / theirs.seconds
    measured = f"{ratio:.2f} times as long (at most {target:g})"
    return (
        work,
        f"{ours.seconds:.2f} s",
        f"{beside}: {theirs.seconds:.2f} s",
        measured,
        ratio <= target,
    )


def chain(folder: Path) -> Iterator[Row]:
    project = workloads.chain(folder / "chain", 1000)
    build = calcdoc("build", project, "--format", "tex")
    peer = partial(cost, [*PEERS, "chain", "1000", folder / "peer.tex"])
    ours, theirs = side_by_side(lambda: side_by_side(build, repeats=3)[0], peer, repeats=3)
    ratio = theirs.seconds / ours.seconds
    beside = f"handcalcs with forallpeople: {theirs.seconds:.1f} s"
    measured = f"{ratio:.1f} times faster (at least 40)"
    yield "Chain of 1,000 rules to note.tex", f"{ours.seconds:.2f} s", beside, measured, ratio >= 40


def cases(folder: Path) -> Iterator[Row]:
    def one_case_in_pint() -> Cost:
        return Cost(float(subprocess.check_output([*PEERS, "pint", "100", "500"])))

    check = calcdoc("check", workloads.chain(folder / "cases", 100, 100_000))
    ours, theirs = side_by_side(check, one_case_in_pint)
    each = theirs.seconds
    ratio = each * 100_000 / ours.seconds
    yield (
        "Chain of 100 rules, 100,000 cases from CSV",
        f"{ours.seconds:.2f} s, {ours.megabytes:.0f} MB",
        f"Pint scalars: {1000 * each:.1f} ms a case",
        f"{ratio:.0f} times faster (at least 1,000, under 300 MB)",
        ratio >= 1000 and ours.megabytes < 300,
    )


def sheet(folder: Path) -> Iterator[Row]:
    build = calcdoc("build", workloads.sheet(folder / "sheet"), "--format", "tex")
    peer = partial(cost, [*PEERS, "sheet", folder / "peer.tex"])
    ours, theirs = side_by_side(build, peer, repeats=9)
    yield at_most("The one-off sheet to note.tex", ours, "handcalcs with forallpeople", theirs, 1)


def tables(folder: Path) -> Iterator[Row]:
    forms = ("plain", "units", "workbook")
    projects = (workloads.load_table(folder / form, form, 100_000) for form in forms)
    plain, units, workbook = side_by_side(*(calcdoc("check", project) for project in projects))
    yield at_most("100,000 cases with a unit in each cell", units, "plain CSV", plain, 3)
    yield at_most("100,000 cases from a workbook", workbook, "plain CSV", plain, 3)


def supports(folder: Path) -> Iterator[Row]:
    few = workloads.example(folder / "few", "portal-base")
    many = workloads.supports(folder / "many", 50, 200)
    theirs, ours = side_by_side(calcdoc("build", few), calcdoc("build", many), repeats=3)
    work = "`column-base-en` PDF, 50 supports of 200 combinations"
    yield at_most(work, ours, "six cases", theirs, 3)


def anchorage(folder: Path) -> Iterator[Row]:
    projects = (workloads.anchorage(folder / str(cases), cases) for cases in (1, 1000))
    one, many = side_by_side(*(calcdoc("check", project) for project in projects))
    yield at_most("`anchorage-en`, 1,000 biaxial cases", many, "one case", one, 5)


def methods(folder: Path) -> Iterator[Row]:
    projects = [
        workloads.ring_base(folder / "ring", 1),
        workloads.ring_base(folder / "rings", 10_000),
        workloads.bearing_stress(folder / "elastic", [150]),
        workloads.bearing_stress(folder / "plastic", [400]),
        workloads.bearing_stress(folder / "mixed", [70 + 4.4 * n for n in range(100)]),
    ]
    ring, rings, elastic, plastic, mixed = side_by_side(*(calcdoc("check", p) for p in projects))
    yield at_most("`ring-base`, 10,000 cases, a tenth lifted off", rings, "one case", ring, 4)
    yield at_most("`bearing-stress`, one elastic case", elastic, "one `ring-base` case", ring, 3)
    yield at_most("`bearing-stress`, one plastic case", plastic, "one `ring-base` case", ring, 3)
    yield at_most(
        "`bearing-stress`, 100 cases, half plastic", mixed, "one elastic case", elastic, 10
    )


def _chimney(folder: Path) -> tuple[Path, Callable[[], None]]:
    """A copy of the example, and a function that changes one of its loads."""
    project = workloads.example(folder / "chimney", "chimney-base")
    text, moments = (project / "loads.csv").read_text(encoding="utf-8"), itertools.count(6201)

    def change() -> None:
        (project / "loads.csv").write_text(text.replace("6200", str(next(moments))), "utf-8")

    return project, change


def pdf(folder: Path) -> Iterator[Row]:
    project, change = _chimney(folder)
    record = evaluate(load_project(project))
    source = typst_engine.source(compose(record, printed_values_of(record)), Templates(None))
    (folder / "note.typ").write_text(source.text, encoding="utf-8")
    alone = "typst.compile('note.typ', 'note.pdf', ignore_system_fonts=True, pdf_tags=False)"

    def rebuild(engine: str) -> Cost:
        change()
        return calcdoc("build", project, "--engine", engine)()

    def latex_alone() -> Cost:
        engine = cost(["pdflatex", "-interaction=batchmode", "note.tex"], project / "build")
        return Cost(engine.seconds + cost([sys.executable, "-c", IMPORTS]).seconds)

    typst_alone = partial(cost, [sys.executable, "-c", f"{IMPORTS}, typst; {alone}"], folder)
    for name, bare in (("LaTeX", latex_alone), ("Typst", typst_alone)):
        if name == "Typst" or shutil.which("pdflatex"):
            ours, theirs = side_by_side(partial(rebuild, name.lower()), bare, repeats=9)
            work = f"Chimney PDF after one load changes, {name}"
            yield at_most(work, ours, "the imports and the engine alone", theirs, 1.3)


def watch(folder: Path) -> Iterator[Row]:
    project, change = _chimney(folder)
    command = [CALCDOC, "watch", project, "--engine", "typst"]
    with subprocess.Popen(command, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as watcher:

        def until_written() -> None:
            assert watcher.stdout
            next(line for line in watcher.stdout if line.startswith("Wrote"))

        def save() -> Cost:
            start = time.perf_counter()
            change()
            until_written()
            return Cost(time.perf_counter() - start)

        try:
            until_written()
            cold = calcdoc("build", project, "--engine", "typst", "--out", folder / "cold")
            theirs, ours = side_by_side(cold, save)
        finally:
            watcher.terminate()
    yield at_most("The same change under `watch`, Typst", ours, "a cold build", theirs, 0.25)


def start(_: Path) -> Iterator[Row]:
    click = partial(cost, [sys.executable, "-c", "import click"])
    ours, theirs = side_by_side(calcdoc("--help"), click, repeats=15)
    yield at_most("`calcdoc --help`", ours, "`import click`", theirs, 2)


def growth(folder: Path) -> Iterator[Row]:
    rules = (workloads.chain(folder / f"r{n}", n) for n in (1000, 10_000))
    loads = (workloads.chain(folder / f"c{n}", 100, n) for n in (50_000, 500_000))
    pairs = {
        ("10,000 rules to note.tex", "1,000"): [
            calcdoc("build", p, "--format", "tex") for p in rules
        ],
        ("500,000 cases", "50,000"): [calcdoc("check", project) for project in loads],
    }
    for (work, beside), runs in pairs.items():
        small, large = side_by_side(*runs, repeats=3)
        slower, larger = large.seconds / small.seconds, large.megabytes / small.megabytes
        yield (
            work,
            f"{large.seconds:.2f} s, {large.megabytes:.0f} MB",
            f"{beside}: {small.seconds:.2f} s, {small.megabytes:.0f} MB",
            f"{slower:.1f} times the time, {larger:.1f} times the memory (at most 12)",
            max(slower, larger) <= 12,
        )


def main() -> int:
    rows = (chain, cases, sheet, tables, methods, anchorage, supports, pdf, watch, start, growth)
    benchmarks = {row.__name__: row for row in rows}
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | calcdoc | Beside | Ratio (target) | Holds |\n|---|---|---|---|---|")
    missed = 0
    for name in sys.argv[1:] or benchmarks:
        with tempfile.TemporaryDirectory() as folder:
            for *cells, holds in benchmarks[name](Path(folder)):
                print(f"| {' | '.join(cells)} | {'yes' if holds else '**no**'} |", flush=True)
                missed += not holds
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
