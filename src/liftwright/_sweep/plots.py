"""A sweep's charts."""

import io
import math
import random
import warnings
from collections.abc import Iterator, Sequence

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from liftwright._inputs.keys import Factor, Key, Quantity
from liftwright._inputs.parameters import keys_of
from liftwright._machines import MACHINES
from liftwright._sweep.pareto import Row
from liftwright._sweep.results import Sweep
from liftwright._sweep.rows import numeric_column

PARETO = "pareto.png"
_MOST_POINTS, _MOST_LABELS, _MOST_MARKS = 3000, 30, 12
_PASSES, _FAILS, _GREY = "#1f6fb2", "#c62828", "#b5b5b5"


def mass_plot_name(key: str) -> str:
    return f"mass-{key}.png"


def _sample(sweep: Sweep) -> tuple[list[Row], str]:
    """Seeded, and not every n-th row, which on a grid would show only some values of a key."""
    picked = random.Random(0).sample(range(1, len(sweep) + 1), min(len(sweep), _MOST_POINTS))
    rows = list(sweep._rows(numbers=set(picked)))
    sized = [row for row in rows if row["mass_kg"] is not None]
    count = f"{len(sweep):,} variants" if len(rows) == len(sweep) else f"a sample of {len(rows)} of {len(sweep):,}"
    unsized = f"; {len(rows) - len(sized)} could not be sized" * (len(sized) < len(rows))
    return sized, f"{sweep._job.machine}: {count}{unsized}"


def _axes(title: str, x: str, y: str) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(8, 5), layout="constrained")
    axes = figure.subplots()
    axes.set(title=title, xlabel=x, ylabel=y, axisbelow=True)
    axes.grid(color="#e4e4e4")
    return figure, axes


def _as_png(figure: Figure) -> bytes:
    data = io.BytesIO()
    with warnings.catch_warnings(action="ignore", category=UserWarning):  # a user's text may lack its glyphs
        figure.savefig(data, format="png", dpi=120, metadata={"Software": None})
    return data.getvalue()


def _mass_plot(rows: Sequence[Row], title: str, name: str, key: Key | None) -> Figure:
    figure, axes = _axes(title, f"{name}, {key.kind.unit}" if isinstance(key, Quantity) else name, "Mass, kg")
    values = [row[numeric_column(name, key)] for row in rows]
    if not (isinstance(key, Quantity | Factor) and all(isinstance(value, float) for value in values)):
        labels = {label: place for place, label in enumerate(dict.fromkeys(row[name] for row in rows))}
        values, step = [labels[row[name]] for row in rows], 1 + len(labels) // _MOST_LABELS
        shown = ["not set" if label is None else str(label)[:24] for label in labels]
        axes.set_xticks(range(0, len(labels), step), shown[::step], rotation=90 * (len("".join(shown)) > 60))
        axes.set_xlim(-0.5, len(labels) - 0.5 if labels else 0.5)
    for ok, colour, marker, label in ((True, _PASSES, "o", "passes"), (False, _FAILS, "x", "fails a check")):
        if points := [(x, row["mass_kg"]) for x, row in zip(values, rows, strict=True) if row["ok"] == ok]:
            x, y = zip(*points, strict=True)
            axes.scatter(x, y, s=18, color=colour, marker=marker, alpha=0.7, label=label)
    if rows:
        axes.legend()
    return figure


def _pareto_plot(rows: Sequence[Row], front: Sequence[Row], title: str, currency: str) -> Figure:
    priced = all(row["cost"] is not None for row in front)
    up = "cost" if priced else "utilisation"
    figure, axes = _axes(
        f"Pareto front of {title}",
        "Mass, kg",
        f"Material cost, {currency}" if priced else "Utilisation (prices are missing)",
    )
    others = [row for row in rows if row["ok"] and row[up] is not None]
    axes.scatter(
        [row["mass_kg"] for row in others],
        [row[up] for row in others],
        s=10,
        color=_GREY,
        label="others that pass, if near",
    )
    x, y, used = ([row[column] for row in front] for column in ("mass_kg", up, "utilisation"))
    points = axes.scatter(x, y, c=used, s=45, edgecolors="black", linewidths=0.5, label="Pareto front, by variant")
    marked = -math.inf
    for row in front:
        if row["mass_kg"] > marked + (x[-1] - x[0]) / _MOST_MARKS:
            marked = row["mass_kg"]
            axes.annotate(str(row["variant"]), (marked, row[up]), xytext=(5, -11), textcoords="offset points")
    for values, zoom in ((x, axes.set_xlim), (y, axes.set_ylim)) if front else ():
        margin = 0.15 * (max(values) - min(values)) + 0.05 * max(values) or 1
        zoom(min(values) - margin, max(values) + margin)
    figure.colorbar(points, label="Utilisation")
    axes.legend()
    return figure


def plots(sweep: Sweep, front: Sequence[Row]) -> Iterator[tuple[str, bytes]]:
    (rows, title), keys = _sample(sweep), keys_of(MACHINES[sweep._job.machine].parameters)
    with mpl.rc_context({"text.parse_math": False, "text.usetex": False}):
        for name in sweep._job.varied:
            yield mass_plot_name(name), _as_png(_mass_plot(rows, title, name, keys.get(name)))
        yield PARETO, _as_png(_pareto_plot(rows, front, title, sweep._job.prices.label))
