"""What the report says, as plain data for its template."""

from collections.abc import Iterator, Mapping
from importlib.metadata import version
from itertools import groupby
from typing import Any

from liftwright import _catalog
from liftwright._catalog import Row
from liftwright._design import DESIGN_AID, Design
from liftwright._inputs.parameters import Parameters, keys_of, plain_values, typed_values
from liftwright._mechanics.calculation import TRACED, Entry
from liftwright._mechanics.record import Check, Step
from liftwright._mechanics.terms import Term, labelled
from liftwright._report import charts, symbolic, typeset

_CHARTED = 24  # checks on the first page, unless more of them fail
_SIGNS = {"**2": "²", "**3": "³", "**4": "⁴", "*": "·", "deg": "°"}


def _unit(unit: str) -> str:
    for plain, sign in _SIGNS.items():
        unit = unit.replace(plain, sign)
    return unit


def _heading(id: str) -> str:
    return id.partition(".")[0].replace("_", " ").capitalize()


def traced(design: Design) -> list[Entry]:
    """The design's calculation once more, with every size pinned, on numbers that remember their history."""
    given = plain_values(design._parameters) | design.sizes
    calc, _ = design._machine.size({key: labelled(value, key) for key, value in given.items()} | {TRACED: True})
    return calc.log


def _lines(term: float, name: str = "") -> list[dict[str, str]]:
    *pieces, last = typeset.lines(term)
    return [line._asdict() for line in (*pieces, last._replace(name=f'"{name}"' if name else ""))]


def _inputs(inputs: Mapping[str, float]) -> tuple[list[dict[str, str]], list[str]]:
    """The lines of those that are worked out on the way, and where the others come from."""
    lines, origins = [], []
    for parameter, value in inputs.items():
        name = parameter.replace("_", " ")
        if typeset.is_derived(value):
            lines += _lines(value, name)
        elif isinstance(value, Term) and not value.parts:
            origins.append(f"{name}: {value.name}")
    return lines, origins


def _step(step: Step, typed: Mapping[str, Any]) -> dict[str, Any]:
    lines: list[dict[str, str]] = []
    origins: list[str] = []
    source = row = step.origin
    if isinstance(row, Row):
        source = f"Table {row.table}, {row.name}" + ", unconfirmed" * (row.status == "unconfirmed")
    if step.formula:
        term, inputs = symbolic.expression(step)
        lines, origins = _inputs(inputs)
        lines, source = lines + _lines(term), step.formula.source
    elif isinstance(step.value, Term) and step.value.name in typed:
        source = f"Set as {step.value.name}"
    elif typeset.is_derived(step.value) and not source:
        lines = _lines(step.value)
    result, unit = typeset.number(step.value), _unit(step.unit)
    return {
        "kind": "step",
        "id": step.id,
        "lines": lines,
        "result": result,
        "unit": unit,
        "origins": origins,
        "source": source,
    }


def _check(check: Check) -> dict[str, Any]:
    lines, origins = _inputs({"demand": check.demand, "limit": check.limit})
    # A check that fails must not print as two equal numbers, or as 100 %.
    digits = next(
        (n for n in range(typeset.DIGITS, 15) if check.ok or f"{check.demand:.{n}g}" != f"{check.limit:.{n}g}"), 15
    )
    percent = f"{check.utilisation:.1%}"
    return {
        **{"kind": "check", "id": check.id, "lines": lines, "origins": origins, "source": check.source},
        **{"demand": typeset.number(check.demand, digits), "limit": typeset.number(check.limit, digits)},
        **{"unit": _unit(check.unit), "ok": check.ok, "utilisation": float(check.utilisation)},
        "percent": ">100%" if percent == "100.0%" and not check.ok else percent,
    }


def _calculation(design: Design) -> Iterator[dict[str, Any]]:
    values = {id: measure.value for id, measure in design.values.items()}
    figures = {figure.step: figure for figure in design._machine.figures(design._sizes, values)}
    typed = typed_values(design._parameters)
    latest: dict[str, tuple[float, tuple[object, ...]]] = {}
    for entry in traced(design):
        if isinstance(entry, Check):
            yield _check(entry)
        elif isinstance(entry, Step) and latest.get(entry.id) != (entry.value, entry.inputs):
            latest[entry.id] = entry.value, entry.inputs
            yield _step(entry, typed)
            if figure := figures.pop(entry.id, None):
                yield {"kind": "figure", "id": entry.id, "title": figure.title, "svg": charts.as_svg(figure)}


def _settings(design: Design) -> tuple[list[list[str]], list[list[str]]]:
    """What was asked for, and the factors and limits; each as key, value, origin and meaning."""
    keys, typed, sizes = keys_of(type(design._parameters)), typed_values(design._parameters), design.sizes
    rows = [
        [name, str(typed.get(name, key.default)), "set" if name in typed else "default", key.doc]
        for name, key in keys.items()
        if (name in typed or key.default is not None) and name not in Parameters.model_fields
    ]
    return [row for row in rows if "." not in row[0]], [row for row in rows if "." in row[0] and row[0] not in sizes]


def content(
    design: Design, date: str = "", company: str = "", faulty: bool = False, solids: float = 0
) -> dict[str, Any]:
    """`faulty` says that the package has faults, whatever the checks say. `solids` is the mass of the model."""
    parameters, keys, typed = design._parameters, keys_of(type(design._parameters)), typed_values(design._parameters)
    requirements, factors = _settings(design)
    failed = sum(not check.ok for check in design.checks)
    used = sorted(dict.fromkeys(design._calc.entries(Row)), key=lambda row: row.table)
    sources = {name for row in used for name in row.source.split("+")}
    masses = ("mass", design.mass_kg, "from the sizes"), ("mass", solids, "of the solids")
    facts = {
        **{"Project": parameters.project, "Company": company, "Author": parameters.author},
        **{"Revision": parameters.revision, "Date": date or parameters.date},
    }
    return {
        "machine": design.machine.replace("-", " ").capitalize(),
        "version": version("liftwright"),
        "facts": [[name, text] for name, text in facts.items() if text],
        "masses": [[name, f"{typeset.plain(mass)} kg", origin] for name, mass, origin in masses if mass],
        "count": len(design.checks),
        "failed": failed,
        "faulty": faulty,
        "requirements": requirements,
        "factors": factors,
        "charted": [_check(check) for check in design.checks[: max(_CHARTED, failed)]],
        "sizes": [
            [name, str(keys[name].write(value)), "set" if name in typed else "chosen", keys[name].doc]
            for name, value in design.sizes.items()
        ],
        "rows": [[row.table, row.name, row.status, row.source.replace("+", ", ")] for row in used],
        "sources": [[name, text] for name, text in _catalog.sources().items() if name in sources],
        "sections": [
            {"title": title, "entries": list(entries)}
            for title, entries in groupby(_calculation(design), key=lambda entry: _heading(entry["id"]))
        ],
        "order_by": design.requirements,
        "assumptions": design.assumptions,
        "unconfirmed": design.unconfirmed,
        "not_checked": design.not_checked,
        "disclaimer": DESIGN_AID,
    }
