"""The commands for a design that is being changed."""

from __future__ import annotations

import gc
import time
from contextlib import suppress

import click

from calcdoc.cli.console import echo_json, finish, progress, project_argument
from calcdoc.cli.notes import engine_option, format_option, out_option, report

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON in place of text.")


@click.command()
@click.argument("old", type=click.Path(readable=False))
@click.argument("new", type=click.Path(readable=False))
@json_option
def diff(old: str, new: str, as_json: bool) -> None:
    """Show what changed between two issues of a design, and why.

    OLD and NEW are each a project, a results.json or a build folder. The exit status is that of
    NEW, whether or not anything changed.
    """
    from calcdoc.results.json_file import results_text
    from calcdoc.workflows.diff import diff

    with progress() as stage:
        comparison = diff(old, new, progress=stage)
    if as_json:
        echo_json(results_text(comparison.results))
    else:
        click.echo(comparison)
    finish(comparison.ok)


@click.command()
@project_argument
@click.argument("symbol")
@click.option("--calculation", metavar="NAME", help="Needed where several have SYMBOL.")
@click.option("--case", metavar="NAME", help="The load case.  [default: the governing one]")
@click.option(
    "--depth", type=click.IntRange(min=0), metavar="N", help="Levels to show.  [default: all]"
)
def explain(
    project: str, symbol: str, calculation: str | None, case: str | None, depth: int | None
) -> None:
    """Derive a value down to the inputs, and show which matter most.

    PROJECT is a project file, or a folder that holds project.yaml. SYMBOL is the name of a rule,
    an input or a check, as 'calcdoc methods METHOD' lists them.
    """
    from calcdoc.workflows.explain import explain

    with progress() as stage:
        told = explain(
            project, symbol, calculation=calculation, case=case, depth=depth, progress=stage
        )
    click.echo(told)
    finish(told.ok)


def _candidates(_: click.Context, __: click.Parameter, texts: list[str]) -> dict[str, list[str]]:
    vary: dict[str, list[str]] = {}
    for text in texts:
        name, equals, values = (part.strip() for part in text.partition("="))
        if not name or not equals:
            raise click.BadParameter(f"{text!r} is not of the form NAME=V1,V2,...")
        if name in vary:
            raise click.BadParameter(f"{name!r} is given twice. List all its values at once.")
        vary[name] = [value.strip() for value in values.split(",")]
    return vary


@click.command()
@project_argument
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="NAME=V1,V2,...",
    callback=_candidates,
    help="An input, or CALCULATION.INPUT, and the values to try. Several give a grid.",
)
@json_option
def size(project: str, vary: dict[str, list[str]], as_json: bool) -> None:
    """Find the first listed value that passes every check.

    PROJECT is a project file, or a folder that holds project.yaml. It is not changed. Give each
    value its unit, as in --vary t_p=20mm,25mm, or list catalogue names, as in --vary bolt=M20,M24.
    """
    from calcdoc.results.json_file import results_text
    from calcdoc.workflows.size import size

    with progress() as stage:
        sizing = size(project, vary, progress=stage)
    if as_json:
        echo_json(results_text(sizing.results))
    else:
        click.echo(sizing)
    finish(sizing.ok)


@click.command()
@project_argument
@out_option
@engine_option
@format_option
def watch(project: str, out: str | None, engine: str | None, formats: list[str]) -> None:
    """Build the note again on each save, until Ctrl-C.

    PROJECT is a project file, or a folder that holds project.yaml.
    """
    from calcdoc.cli.warning_printer import printing_warnings

    with suppress(KeyboardInterrupt), printing_warnings() as printer:
        from calcdoc.errors import CalcdocError
        from calcdoc.workflows.watch import watch

        for outcome in watch(project, out, engine=engine, formats=formats):
            if isinstance(outcome, CalcdocError):
                click.echo(f"error: {outcome}", err=True)
                state = "Not built; any earlier outputs are out of date."
            else:
                report(outcome, printer)
                state = "Built."
            click.echo(f"[{time.strftime('%H:%M:%S')}] {state} Watching; Ctrl-C ends it.\n")
            printer.shown.clear()
            gc.collect()  # while nobody waits, and not in the middle of the next build


COMMANDS = (diff, explain, size, watch)
