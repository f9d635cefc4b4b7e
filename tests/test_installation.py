"""The wheel, built from the sdist and installed alone, works outside the checkout without TeX."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from support import TOP

import calcdoc

LEFT_OUT = shutil.ignore_patterns(".*", "build", "dist", "__pycache__")


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    source = shutil.copytree(TOP, folder / "source", ignore=LEFT_OUT)
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, source], check=True)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def installed(wheel):
    """Runs the installed calcdoc with nothing else on the PATH, in an ASCII locale."""
    home = wheel.parent / "environment"
    scripts = home / ("Scripts" if os.name == "nt" else "bin")
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", home], check=True)
    pip = [sys.executable, "-m", "pip", "--python", home]
    subprocess.run([*pip, "install", "--quiet", "--no-compile", wheel], check=True)
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTHON")}
    environment |= {"PATH": str(scripts), "LC_ALL": "C"}
    environment |= {"PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}

    def run(*arguments, **more):
        done = subprocess.run(
            [scripts / "calcdoc", *arguments],
            cwd=wheel.parent,
            env=environment | more,
            capture_output=True,
            text=True,
        )
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return run


def test_the_wheel_holds_all_that_ships(wheel):
    names = set(zipfile.ZipFile(wheel).namelist())
    shipped = [
        path for top in ("rules", "schemas", "templates") for path in (TOP / top).rglob("*.*")
    ]
    assert {f"calcdoc/shipped/{path.relative_to(TOP).as_posix()}" for path in shipped} <= names
    assert "calcdoc/py.typed" in names


@pytest.mark.parametrize("method", calcdoc.methods())
def test_a_new_project_builds(method, installed, wheel):
    installed("new", method, method)
    assert "typst" in installed("build", method)
    assert (wheel.parent / method / "build/note.pdf").read_bytes().startswith(b"%PDF")


def test_every_other_format_has_its_libraries_and_templates(installed, wheel):
    installed("new", "end-plate", "formats")
    installed("build", "formats", "--format", "html,docx,xlsx")
    written = {path.name for path in (wheel.parent / "formats/build").glob("note.*")}
    assert written == {"note.html", "note.docx", "note.xlsx"}


def test_version_and_completion(installed):
    assert calcdoc.__version__ in installed("--version")
    words = {"COMP_WORDS": "calcdoc new ring", "COMP_CWORD": "2"}
    assert "ring-base" in installed(_CALCDOC_COMPLETE="bash_complete", **words)
