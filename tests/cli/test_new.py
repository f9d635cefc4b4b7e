"""What `calcdoc new` tells its user to do next works as it is typed."""

import csv
import re
import shlex

import pytest
import yaml
from click.testing import CliRunner
from support import checked

import calcdoc
from calcdoc.cli import main


@pytest.mark.parametrize(
    ("arguments", "kind"),
    [(["end-plate", "my splice"], "a project for end-plate"), (["ringbase"], "a one-off sheet")],
)
def test_it_names_what_it_wrote_and_the_command_that_builds_it(
    arguments, kind, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    told = CliRunner().invoke(main, ["new", *arguments]).stdout
    assert kind in told
    command = shlex.split(re.search(r"run 'calcdoc (.*?)'", told)[1])
    assert CliRunner().invoke(main, [*command, "--format", "tex"]).exit_code == 0


@pytest.mark.parametrize("method", calcdoc.methods())
def test_a_table_with_the_suggested_headings_is_read(method, tmp_path):
    project = calcdoc.new(method, tmp_path)
    text = project.read_text("utf-8")
    headings = re.search(r"headings such as +(.*)", text)[1].split(",")
    content = yaml.load(text, yaml.BaseLoader)
    calculation = content["calculations"]["main"]
    with (tmp_path / "loads.csv").open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file)
        table.writerow(headings)
        for case, loads in calculation["loads"].items():
            numbers = [loads.get(heading.split()[0], "0").split()[0] for heading in headings[1:]]
            table.writerow([case, *numbers])
    listed = checked(project).results["calculations"]["main"]["checks"]
    project.write_text(text[: text.index("    loads:")] + "    loads: loads.csv\n", "utf-8")
    assert checked(project).results["calculations"]["main"]["checks"] == listed
