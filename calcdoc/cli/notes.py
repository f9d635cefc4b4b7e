"""The commands that make and check a note."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from calcdoc.cli.console import complete_method, echo_json, finish, progress, project_argument

if TYPE_CHECKING:
    from calcdoc.cli.warning_printer import WarningPrinter
    from calcdoc.workflows.build import Build

engine_option = click.option(
    "--engine",
    type=click.Choice(["auto", "latex", "typst"]),
    help="What makes the PDF. auto takes LaTeX where it is installed, else the embedded Typst.",
)
out_option = click.option(
    "--out",
    type=click.Path(file_okay=False),
    metavar="DIR",
    help="The output folder.  [default: build, beside the project file]",
)
format_option = click.option(
    "--format",
    "formats",
    default="pdf,tex",
    show_default=True,
    metavar="LIST",
    callback=lambda _, __, text: [name.strip().lower() for name in text.split(",")],
    help="Any of pdf, tex, html, docx and xlsx, with commas between.",
)


@click.command()
@project_argument
@out_option
@engine_option
@format_option
@click.option(
    "--depfile", is_flag=True, help="Also write note.d, the note's dependencies for make."
)
@click.option(
    "--since",
    type=click.Path(readable=False),
    metavar="OLD",
    help="List and mark what changed since OLD: a project, a results.json or a build folder.",
)
def build(
    project: str,
    out: str | None,
    engine: str | None,
    formats: list[str],
    depfile: bool,
    since: str | None,
) -> None:
    """Write the note, results.json and cases.csv.

    PROJECT is a project file, or a folder that holds project.yaml. The note is written even if a
    check fails, and the exit status is then 1.
    """
    from calcdoc.cli.warning_printer import printing_warnings
    from calcdoc.workflows.build import build

    with printing_warnings() as printer, progress() as stage:
        built = build(
            project,
            out,
            engine=engine,
            formats=formats,
            depfile=depfile,
            since=since,
            progress=stage,
        )
    report(built, printer)
    finish(built.result.ok)


def report(built: Build, printer: WarningPrinter) -> None:
    for warning in built.warnings:
        printer.show(warning)
    click.echo(built)


@click.command()
@project_argument
@click.option("--json", "as_json", is_flag=True, help="Print results.json in place of the table.")
def check(project: str, as_json: bool) -> None:
    """Print a project's checks, and write no file.

    PROJECT is a project file, or a folder that holds project.yaml.
    """
    from calcdoc.results.json_file import results_text
    from calcdoc.workflows.check import check

    with progress() as stage:
        result = check(project, progress=stage)
    if as_json:
        echo_json(results_text(result.results))
    else:
        click.echo(result)
    finish(result.ok)


@click.command()
@click.argument("method", metavar="[METHOD]", required=False, shell_complete=complete_method)
@click.argument("folder", metavar="DIR", required=False, type=click.Path(file_okay=False))
@click.option(
    "--loads",
    type=click.Path(dir_okay=False, readable=False),
    metavar="FILE",
    help="An analysis program's table of loads, for which to propose the columns and filters. "
    "The project builds once you confirm them.",
)
def new(method: str | None, folder: str | None, loads: str | None) -> None:
    """Start a commented project, or a one-off sheet.

    METHOD is a name from 'calcdoc methods', or the path of a rule file or folder. Without it, DIR
    gets a one-off sheet, for your own formulas. Either builds as it is. Nothing is overwritten.
    """
    from calcdoc.workflows.new import new

    written = new(method, folder, loads=loads)
    first = "Check and confirm its loads, edit the rest" if loads else "Edit it"
    kind = f"a project for {method}" if folder is not None else "a one-off sheet"
    there = f'"{written.parent}"' if " " in str(written.parent) else written.parent
    click.echo(f"Wrote {written}, {kind}.")
    click.echo(f"{first}, then run 'calcdoc build {there}', or 'make' in that folder.")


@click.command()
@click.argument("kind", type=click.Choice(["project", "rules", "combinations"]))
def schema(kind: str) -> None:
    """Print a JSON Schema, for an editor.

    With it, the editor completes and checks the keys of project files, of rule files or of rules
    for load combinations.
    """
    from calcdoc.resources import SCHEMAS

    echo_json((SCHEMAS / f"{kind}.schema.json").read_text(encoding="utf-8"))


COMMANDS = (build, check, new, schema)
