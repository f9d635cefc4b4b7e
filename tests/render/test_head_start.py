"""pdfLaTeX is started before the note is composed. The outcome must be that of a plain run."""

import subprocess

import pytest
from pdfs import document_of
from support import needs

import calcdoc
from calcdoc.document.blocks import Paragraph
from calcdoc.errors import CalcdocError
from calcdoc.render.outputs import latex_started, render
from calcdoc.resources import TEMPLATES

pytestmark = needs("pdflatex")

NOTE = document_of(Paragraph("One line."))


@pytest.fixture
def runs(monkeypatch):
    """Each pdflatex that is started."""
    started = []

    class Noted(subprocess.Popen):
        def __init__(self, command, **options):
            super().__init__(command, **options)
            if command[0] == "pdflatex":
                started.append(self)

    monkeypatch.setattr(subprocess, "Popen", Noted)
    return started


def with_head_start(templates=None, figures=False):
    with latex_started(templates, figures) as early:
        return render(NOTE, ["pdf"], "latex", templates, early=early)


def test_one_run_gives_the_bytes_of_a_plain_one(runs):
    found = with_head_start()
    assert len(runs) == 1
    assert found == render(NOTE, ["pdf"], "latex")


def test_a_run_with_other_packages_is_not_used(runs):
    found = with_head_start(figures=True)
    assert len(runs) == 2 and runs[0].returncode != 0
    assert found == render(NOTE, ["pdf"], "latex")


def test_warnings_give_the_same_lines_and_a_second_pass_is_made(tmp_path, runs):
    (tmp_path / "title.tex").write_text("\\label{here}\\pageref{here}\\hbox to 1pt{wide}\n")
    found = with_head_start(tmp_path)
    assert len(runs) == 2 and "Overfull" in found.warnings[0]
    assert found == render(NOTE, ["pdf"], "latex", tmp_path)


@pytest.mark.parametrize(
    ("file", "text", "said"),
    [
        ("title.tex", "\\nonsense\n", "note.tex:"),
        ("title.tex", "<< nonsense >>\n", "bad template"),
        ("note.tex", "\\documentclass{article}\n\\usepackage{lost}\n\\relax\n", "lost.sty"),
    ],
)
def test_an_error_is_that_of_a_plain_run(tmp_path, file, text, said):
    (tmp_path / file).write_text(text)
    with pytest.raises(CalcdocError, match=said) as plain:
        render(NOTE, ["pdf"], "latex", tmp_path)
    with pytest.raises(CalcdocError) as early:
        with_head_start(tmp_path)
    assert str(early.value) == str(plain.value)


def test_a_package_s_date_may_stand_on_the_next_line(tmp_path):
    shipped = (TEMPLATES / "latex" / "note.tex").read_text()
    (tmp_path / "note.tex").write_text(shipped.replace("{iftex}\n", "{iftex}\n[2019/01/01]\n"))
    assert with_head_start(tmp_path) == render(NOTE, ["pdf"], "latex", tmp_path)


def test_a_build_uses_it_and_one_that_fails_leaves_no_run_behind(tmp_path, runs):
    sheet = calcdoc.new(folder=tmp_path / "joist")
    assert calcdoc.build(sheet).engine == "latex" and len(runs) == 1
    with pytest.raises(CalcdocError):
        calcdoc.build(sheet, since=tmp_path / "absent.json")
    assert len(runs) == 2 and runs[1].returncode is not None


@pytest.mark.parametrize("options", [{"engine": "typst"}, {"formats": ["tex"]}])
def test_none_is_started_where_latex_makes_no_pdf(tmp_path, runs, options):
    calcdoc.build(calcdoc.new(folder=tmp_path / "joist"), **options)
    assert runs == []
