"""The command line. Exit status: 0 all is well; 1 a check fails, nothing fits or a fault is found; 2 bad input."""

import contextlib
import json
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Annotated

import typer

import liftwright
from liftwright import _console
from liftwright._design import summary
from liftwright._errors import InputError, LiftwrightError
from liftwright._inputs.template import template
from liftwright._machines import MACHINES, machine_named

app = typer.Typer(
    help="Size, model and draw lifting equipment. A design aid: a qualified engineer approves what it makes.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

Source = Annotated[str, typer.Argument(help=f"A parameter file, or one of: {', '.join(MACHINES)}.")]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Wins over the file; may repeat.")
]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", metavar="N", help="Processes to use; by default, the cores.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON alone on standard output.")]


@contextlib.contextmanager
def _reported(as_json: bool = False) -> Iterator[None]:
    try:
        yield
    except LiftwrightError as error:
        if as_json:
            print(json.dumps({"ok": False, "error": str(error)}))
        print(f"error: {error}".replace("\n", "\n       "), file=sys.stderr)
        raise typer.Exit(2 if isinstance(error, InputError) else 1) from None


@contextlib.contextmanager
def _progress() -> Iterator[Callable[[str], None]]:
    if sys.stderr.isatty():
        with _console.console(stderr=True).status("Loading the CAD kernel") as status:
            yield status.update
    else:
        yield lambda stage: print(f"{stage} ...", file=sys.stderr, flush=True)


def _design(source: str, settings: list[str] | None) -> liftwright.Design:
    overrides = {}
    for setting in settings or ():
        key, equals, value = (part.strip() for part in setting.partition("="))
        if not (key and equals):
            raise InputError(f'--set {setting!r}: is not KEY=VALUE; write it like --set capacity="8 t"')
        overrides[key] = value[1:-1] if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'" else value
    return liftwright.size(liftwright.load(source, overrides))


@app.command()
def new(machine: Annotated[str, typer.Argument(help=f"One of: {', '.join(MACHINES)}.")]) -> None:
    """Print a commented parameter file to start from."""
    with _reported():
        found = machine_named(machine)
        print(template(found.parameters, found.example), end="")


@app.command()
def check(
    source: Source,
    settings: Settings = None,
    as_json: AsJson = False,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the calculation report, a PDF file.")
    ] = None,
) -> None:
    """Size and check, without CAD."""
    with _reported(as_json):
        design = _design(source, settings)
        if report:
            liftwright.report(design, report)
    if as_json:
        print(json.dumps(summary(design), indent=1))
    else:
        _console.show_design(design)
    raise typer.Exit(not design.ok)


@app.command()
def build(
    source: Source,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Folder for the package.")],
    settings: Settings = None,
    force: Annotated[bool, typer.Option("--force", help="Build a design that fails; every sheet says so.")] = False,
    jobs: Jobs = None,
) -> None:
    """Write the package and verify it."""
    with _reported():
        design = _design(source, settings)
        with _progress() as progress:
            verdict = liftwright.build(design, output, force=force, progress=progress, jobs=jobs)
    _console.show_built(design, verdict, output)
    raise typer.Exit(not (design.ok and verdict.ok))


@app.command()
def verify(folder: Annotated[Path, typer.Argument(metavar="DIR", help="A built package.")], jobs: Jobs = None) -> None:
    """Verify a package again, from its files."""
    with _reported(), _progress() as progress:
        verdict = liftwright.verify(folder, progress=progress, jobs=jobs)
    _console.show_verdict(verdict)
    raise typer.Exit(not verdict.ok)


@app.command()
def catalog(table: Annotated[str | None, typer.Argument(help="Without it, the tables are listed.")] = None) -> None:
    """Show the standard tables and their sources."""
    with _reported():
        _console.show_catalog(table)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # an old console may lack Ø
    app()
