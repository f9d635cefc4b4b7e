"""The command line. Each command imports its workflow when it runs, so `--help` is quick."""

import click

from calcdoc.cli import methods, notes, revising
from calcdoc.cli.console import CommandGroup
from calcdoc.version import VERSION


@click.group(cls=CommandGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="calcdoc")
def main() -> None:
    """Turn design equations into calculation notes.

    \b
    To start:
      calcdoc methods                list the shipped methods
      calcdoc new ring-base my-base  write a commented project to edit
      calcdoc build my-base          write my-base/build/note.pdf

    \b
    Exit status:
      0  done, and nothing fails
      1  a check fails, or a load case is not covered by the method
      2  bad input, a failed build or an interruption; outputs are left whole
    """


for command in (*notes.COMMANDS, *revising.COMMANDS, *methods.COMMANDS):
    main.add_command(command)
