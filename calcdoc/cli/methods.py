"""The commands that show and verify methods."""

from __future__ import annotations

from pathlib import Path

import click

from calcdoc.cli.console import complete_method, finish
from calcdoc.cli.notes import engine_option


@click.command()
@click.argument("method", required=False, shell_complete=complete_method)
def methods(method: str | None) -> None:
    """List the methods, or show one's inputs, rules and checks.

    METHOD is a name from that list, or the path of a rule file or folder.
    """
    from calcdoc.terminal.text import columns
    from calcdoc.workflows.methods import describe, methods

    click.echo(describe(method) if method else "\n".join(columns(methods().items(), indent="")))


@click.command()
@click.argument("names", metavar="[METHOD]...", nargs=-1, shell_complete=complete_method)
@click.option(
    "--report",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Also write verification.pdf into DIR.",
)
@engine_option
def verify(names: tuple[str, ...], folder: Path | None, engine: str | None) -> None:
    """Check rule files and run their worked examples.

    METHOD is a name from 'calcdoc methods', or the path of a rule file or folder. Without it, all
    shipped methods are verified. For a project or a one-off sheet, use 'calcdoc check'.
    """
    from calcdoc.workflows.verify import verify, write_report

    if engine and not folder:
        raise click.UsageError("--engine has no use without --report.")
    report = write_report(names, folder, engine) if folder else None
    verifications = report.verifications if report else verify(*names)
    for verification in verifications:
        click.echo(verification)
    if report:
        for warning in report.warnings:
            click.echo(f"warning: {warning}", err=True)
        click.echo(f"Wrote {report.path}. It was made by the {report.engine} engine.")
    finish(all(verification.ok for verification in verifications))


COMMANDS = (methods, verify)
