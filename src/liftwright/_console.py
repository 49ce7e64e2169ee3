"""What the commands print for people."""

from collections import Counter
from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from rich.console import Console
from rich.table import Table

from liftwright import _catalog
from liftwright._design import Design
from liftwright._errors import InputError
from liftwright._inputs.keys import nearest
from liftwright._inputs.parameters import keys_of, typed_values
from liftwright._proof.verdict import Verdict

_PIPE_WIDTH = 200  # a file or pager is not to get rows folded at 80


def console(stderr: bool = False) -> Console:
    made = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not made.is_terminal:
        made.width = _PIPE_WIDTH
    return made


def _table(heading: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> Table:
    table = Table(box=None, pad_edge=False)
    for index, name in enumerate(heading):
        table.add_column(name, justify="right" if index in right else "left", overflow="fold")
    for row in rows:
        table.add_row(*row, style="bold red" if "FAILS" in row else None)
    return table


def _headline(design: Design) -> str:
    failed = sum(not check.ok for check in design.checks)
    verdict = f"FAILS {failed} of {len(design.checks)} checks" if failed else f"passes all {len(design.checks)} checks"
    governing = design.checks[0]
    governs = f"{governing.id} governs at {governing.utilisation:.1%}"
    return f"{design.machine}, about {design.mass_kg:.4g} kg: {verdict}; {governs}."


def show_design(design: Design) -> None:
    out, keys = console(), keys_of(type(design._parameters))
    sizes = [
        (key, str(keys[key].write(value)), "set" * (key in typed_values(design._parameters)))
        for key, value in design.sizes.items()
    ]
    checks = [
        (
            one.id,
            f"{one.demand:.6g}" if one.demand > 1e4 else f"{one.demand:.4g}",
            f"{one.limit:.6g}",
            one.unit,
            f"{one.utilisation:.1%}",
            "ok" if one.ok else "FAILS",
        )
        for one in design.checks
    ]
    out.print(_table(("Size", "Value", ""), sizes), "")
    out.print(_table(("Check", "Demand", "Limit", "Unit", "Used", ""), checks, right=(1, 2, 4)), "")
    for heading, remarks in (
        ("Assumed", design.assumptions),
        ("Order by", design.requirements),
        ("Unconfirmed catalogue rows; compare them with the standard", design.unconfirmed),
        ("Not checked", design.not_checked),
    ):
        if remarks:
            out.print(heading, style="bold")
            out.print("".join(f"- {remark}\n" for remark in remarks))
    out.print(_headline(design), style="bold green" if design.ok else "bold red")


def show_verdict(verdict: Verdict) -> None:
    for fault in verdict.faults:
        print(fault)
    checked = (
        ", ".join(f"{count} {what.removesuffix('s' * (count == 1))}" for what, count in verdict.counts.items())
        or "nothing"
    )
    print(f"Checked {checked}: {len(verdict.faults) or 'no'} fault{'s' * (len(verdict.faults) != 1)}.")


def show_built(design: Design, verdict: Verdict, folder: Path) -> None:
    print(_headline(design))
    show_verdict(verdict)
    if design.unconfirmed:
        print(f"Unconfirmed catalogue rows: {len(design.unconfirmed)}. result.json lists them and what is not checked.")
    print(f"The package is in {folder.resolve()}: start with viewer.html, report.pdf and drawings.pdf.")


def show_catalog(name: str | None) -> None:
    for module in iter_modules(_catalog.__path__):
        import_module(f"{_catalog.__name__}.{module.name}")
    out, tables = console(), dict(sorted(_catalog.TABLES.items()))
    if name is None:
        rows = []
        for table, kind in tables.items():
            statuses = Counter(row.status for row in _catalog.rows(kind))
            rows.append(
                (table, kind.__doc__ or "", ", ".join(f"{count} {status}" for status, count in statuses.items()))
            )
        out.print(_table(("Table", "Holds", "Rows"), rows), "")
        out.print("No table was read from the standard itself. `liftwright catalog TABLE` shows its rows and sources.")
        return
    if name not in tables:
        close = nearest(name, tables)
        raise InputError(
            f"{name!r} is not a table; " + (f"did you mean {close}?" if close else f"give one of {', '.join(tables)}")
        )
    heading, *cells = _catalog.cells(name)
    used = {source for row in _catalog.rows(tables[name]) for source in row.source.split("+")}
    out.print(tables[name].__doc__, style="bold")
    out.print(_table(heading, cells), "")
    out.print(_table(("Source", ""), [pair for pair in _catalog.sources().items() if pair[0] in used]))
