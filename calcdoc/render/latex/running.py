"""Runs pdfLaTeX, in a folder of its own."""

from __future__ import annotations

import os
import re
import subprocess
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from msgspec import Struct

from calcdoc.errors import CalcdocError
from calcdoc.render.latex.engine import is_installed

_OPTIONS = ("-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "-file-line-error")
# A fixed clock, whole lines in the log, and no files written elsewhere.
_SETTINGS = {
    "SOURCE_DATE_EPOCH": "0",
    "FORCE_SOURCE_DATE": "1",
    "max_print_line": "1000",
    "openout_any": "p",
}
# TeX waits for a line on its standard input, and then goes on with note.tex.
_WAIT_FOR_THE_REST = r"""\scrollmode{\read-1 to\signal}\nonstopmode
\csname @@input\endcsname note.tex
"""
_RERUN = re.compile(r"Label\(s\) may have changed|There were undefined references")
_MOST_PASSES = 3
_SECONDS = 900
# How TeX says that it lacks a format, a package, a font or a font map.
_LACK = re.compile(
    r"can't find the format file.*|Fatal format file error|\S+\.fmt was written by.*"
    r"|File `\S+\.(?:sty|cls|def|fd|dfu)' not found|Font \S+ .*not (?:found|loadable).*"
    r"|cannot open (?:font map|encoding|\w+ (?:\d )?font) file"
)
_WITHOUT_TEX = "Or use --engine typst, which needs no TeX."


class LatexError(CalcdocError):
    """A run of pdfLaTeX that failed. `lack` is TeX's word on what is not installed, if anything."""

    def __init__(self, cause: str, remedy: str, lack: str = "") -> None:
        super().__init__(cause, remedy)
        self.lack = lack


class HeadStart(Struct, frozen=True):
    """A run that was started on a note's `opening` lines, and waits for the rest.

    Loading the packages is over a third of LaTeX's work, and can go on while the note is composed.
    """

    opening: str
    folder: Path
    process: subprocess.Popen[bytes]

    def first_pass(self, text: str, images: Mapping[str, bytes]) -> str | None:
        """The log of the finished run. None if the note opens otherwise, or its opening failed."""
        if not text.startswith(self.opening):
            return None
        # Blank comments stand for the opening, so that messages give the lines of note.tex.
        rest = "%\n" * self.opening.count("\n") + text.removeprefix(self.opening)
        _write(self.folder, {"note.tex": rest.encode(), **images})
        printed = _run_to_the_end(self.process)
        if b"note.tex" not in printed:
            return None
        _write(self.folder, {"note.tex": text.encode()})
        return _log_of(self.process, self.folder, printed)


@contextmanager
def head_start(opening: str) -> Iterator[HeadStart]:
    """A run for `compiled` to finish. If that has not happened by the block's end, it is ended."""
    with TemporaryDirectory(prefix="calcdoc-") as name:
        folder = Path(name)
        _write(folder, {"opening.tex": (opening + _WAIT_FOR_THE_REST).encode()})
        with _started(folder, "opening.tex") as process:
            yield HeadStart(opening, folder, process)


def compiled(
    text: str, images: Mapping[str, bytes], early: HeadStart | None = None
) -> tuple[bytes, list[str]]:
    """The PDF, and warnings. They are the same whether or not the `early` run can be used."""
    if not is_installed():
        raise CalcdocError("pdflatex is not installed", f"Install TeX Live. {_WITHOUT_TEX}")
    if early and (log := early.first_pass(text, images)):
        return _after_first_pass(early.folder, log)
    with TemporaryDirectory(prefix="calcdoc-") as name:
        folder = Path(name)
        _write(folder, {"note.tex": text.encode(), **images})
        return _after_first_pass(folder, _whole_pass(folder))


def _after_first_pass(folder: Path, log: str) -> tuple[bytes, list[str]]:
    """The shipped templates need one pass; an office's may ask for more."""
    for _ in range(_MOST_PASSES - 1):
        if _RERUN.search(log):
            log = _whole_pass(folder)
    overfull = re.findall(r"^Overfull \\[hv]box .*", log, re.MULTILINE)
    absent = dict.fromkeys(re.findall(r"^Missing character: .*", log, re.MULTILINE))
    return (folder / "note.pdf").read_bytes(), [f"LaTeX: {w}" for w in [*overfull, *absent]]


def _write(folder: Path, files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).write_bytes(content)


def _whole_pass(folder: Path) -> str:
    with _started(folder, "note.tex") as process:
        return _log_of(process, folder, _run_to_the_end(process))


@contextmanager
def _started(folder: Path, file: str) -> Iterator[subprocess.Popen[bytes]]:
    try:
        process = subprocess.Popen(
            ["pdflatex", *_OPTIONS, "-jobname=note", file],
            cwd=folder,
            env={**os.environ, **_SETTINGS},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
    except OSError as error:
        lack = f"pdflatex does not run: {error.strerror}"
        raise LatexError(f"LaTeX failed: {error}", f"Check TeX. {_WITHOUT_TEX}", lack) from None
    with process:
        try:
            yield process
        finally:
            process.kill()


def _run_to_the_end(process: subprocess.Popen[bytes]) -> bytes:
    """What it printed. The line that it is sent is the signal for a run with a head start."""
    try:
        printed, _ = process.communicate(b"\n", timeout=_SECONDS)
    except subprocess.TimeoutExpired as error:
        raise LatexError(f"LaTeX failed: {error}", f"Check TeX. {_WITHOUT_TEX}") from None
    return printed


def _log_of(process: subprocess.Popen[bytes], folder: Path, printed: bytes) -> str:
    """The log of a run that has ended. That of a failed one is raised."""
    log = folder / "note.log"
    text = (log.read_bytes() if log.exists() else printed).decode(errors="replace")
    if process.returncode or not (folder / "note.pdf").exists():
        remedy = f"--format tex writes note.tex without running it. {_WITHOUT_TEX}"
        said = _LACK.search(text)
        raise LatexError(f"LaTeX failed:\n{_error(text)}", remedy, said[0] if said else "")
    return text


def _error(log: str) -> str:
    lines = [line for line in log.splitlines() if line.strip()]
    starts = [k for k, line in enumerate(lines) if re.match(r"!|\S+:\d+: ", line)]
    shown = lines[starts[0] : starts[0] + 12] if starts else lines[-8:]
    ends = [k for k, line in enumerate(shown) if line.startswith("Here is how much")]
    return "\n".join(f"    {line}" for line in (shown[: ends[0]] if ends else shown))
