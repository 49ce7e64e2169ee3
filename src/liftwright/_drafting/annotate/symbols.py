"""Roughness (ISO 1302), datums (ISO 5459) and geometric tolerances (ISO 1101)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import cadquery as cq

from liftwright._drafting import lettering
from liftwright._drafting.axes import Axes
from liftwright._drafting.curves import distance
from liftwright._drafting.figures import (
    TEXT,
    Arc,
    Bounds,
    Curve,
    Dimension,
    Figure,
    Layer,
    Path,
    Text,
    arrowhead,
    bearing,
    bounds,
    heading,
    label,
    line,
    loop,
    moved,
)
from liftwright._drafting.space import Space, cheapest, polygon
from liftwright._drafting.spec import DrawingError, Mark
from liftwright._drafting.survey import TOLERANCE, place

CELL = 2 * TEXT
_LAYER = Layer.SYMBOL
_LEADS = (6, 9, 12, 16, 20, 25, 31, 38, 46, 56, 68, 82, 100)


class Foot(NamedTuple):
    point: complex
    outwards: complex


@dataclass(frozen=True)
class Surface:
    mark: Mark
    feet: tuple[Foot, ...]  # where a leader may end


def surface_of(mark: Mark, drawn: Sequence[Curve], axes: Axes, shape: cq.Shape) -> Surface:
    at = axes.flat(mark.at)
    curve = min((curve for curve in drawn if curve.layer is Layer.OUTLINE), key=lambda curve: distance(curve, at))
    if distance(curve, at) > TOLERANCE:
        raise DrawingError(f"{mark.kind} {' '.join(mark.texts)}: the view draws no surface through {place(mark.at)}")
    if isinstance(curve, Arc):
        normal = (at - curve.centre) / curve.radius
        angles = [curve.start + curve.sweep * (index + 0.5) / 8 for index in range(8)]
        feet = [Foot(curve.at(angle), heading(angle)) for angle in angles]
    else:
        start, end = curve.points[0], curve.points[-1]
        normal = 1j * (end - start) / abs(end - start)
        feet = [Foot(at, normal), *(Foot(start + (end - start) * part, normal) for part in (0.5, 0.3, 0.7, 0.12, 0.88))]
    probe = axes.solid(at + 0.02 * normal, mark.at[axes.depth])
    sign = -1 if any(solid.isInside(probe) for solid in shape.Solids()) else 1
    return Surface(mark, tuple(Foot(foot.point, sign * foot.outwards) for foot in feet))


def place_symbol(space: Space, surface: Surface, scale: float) -> None:
    mark, feet = surface.mark, [Foot(foot.point * scale, foot.outwards) for foot in surface.feet]
    if mark.kind == "datum":
        _datum(space, feet, mark.texts[0])
    elif mark.kind == "roughness":
        _on_leader(space, feet, _roughness(mark.texts[0]), square=False)
    else:
        _on_leader(space, feet, _frame(mark), square=True)


def place_axis_datum(space: Space, dimension: Dimension, letter: str) -> None:
    """In line with a diameter's dimension line, it names the axis."""
    first, last = dimension.ends
    along = heading(dimension.angle)
    if dimension.kind == "linear":
        first, last = (dimension.through + ((end - dimension.through) / along).real * along for end in (first, last))
    outwards = (last - first) / abs(last - first)
    _datum(space, [Foot(last, outwards), Foot(first, -outwards)], letter)


def _datum(space: Space, feet: Sequence[Foot], letter: str) -> None:
    def cell(foot: Foot, lead: float) -> tuple[complex, Bounds]:
        edge = foot.point + lead * foot.outwards
        centre = edge + foot.outwards * CELL / 2 / max(abs(foot.outwards.real), abs(foot.outwards.imag))
        return edge, Bounds.of([centre]).grown(CELL / 2)

    def cost(option: tuple[Foot, float]) -> float:
        edge, box = cell(*option)
        return space.text_cost(polygon(box.grown(0.6).corners)) + space.line_cost(option[0].point, edge)

    foot, lead = cheapest(((lead / 2, (foot, lead)) for foot in feet for lead in _LEADS), cost)
    edge, box = cell(foot, lead)
    triangle = Path(tuple(foot.point + corner * foot.outwards for corner in (1.7j, -1.7j, 3)), _LAYER, filled=True)
    figures = (triangle, line(foot.point, edge, _LAYER), loop(box.corners, _LAYER), label(box.centre, letter, _LAYER))
    space.add(figures, polygon(box.corners))


def _roughness(text: str) -> list[Figure]:
    """Standing on a reference line that starts at 0."""
    tip, short, long = 4 + 0j, 5 / 0.866 * heading(120), 10.5 / 0.866 * heading(60)
    flag = tip + long + lettering.width(text, TEXT) + 1.5
    return [
        line(0j, flag.real, _LAYER),
        Path((tip - short.conjugate(), tip + short, tip, tip + long, flag), _LAYER),
        Text(tip + long + complex(0.8, -TEXT - 1.2), text, _LAYER),
    ]


def _characteristic(kind: str) -> list[Figure]:
    slant = heading(60)
    shapes: dict[str, list[Figure]] = {
        "flatness": [loop((-2.6 - 1.3j, 1.1 - 1.3j, 2.6 + 1.3j, -1.1 + 1.3j), _LAYER)],
        "parallelism": [line(x - 2.4 * slant, x + 2.4 * slant, _LAYER) for x in (-1, 1)],
        "perpendicularity": [line(-2.2 - 2j, 2.2 - 2j, _LAYER), line(-2j, 2.2j, _LAYER)],
        "runout": [line(-2.6 * slant, 2.6 * slant, _LAYER), arrowhead(2.6 * slant, slant, _LAYER)],
        "cylindricity": [
            Arc(0j, 1.4, _LAYER),
            *(line((side * 1.4j - 2.2) * slant, (side * 1.4j + 2.2) * slant, _LAYER) for side in (1, -1)),
        ],
    }
    if kind not in shapes:
        raise DrawingError(f"{kind!r} is not a characteristic; give one of {', '.join(shapes)}")
    return shapes[kind]


def _frame(mark: Mark) -> list[Figure]:
    """With the middle of its left edge at 0."""
    figures, edge = moved(_characteristic(mark.kind), 1, CELL / 2), CELL
    for text in mark.texts:
        width = max(CELL, lettering.width(text, TEXT) + 3)
        figures += [line(edge - 0.5j * CELL, edge + 0.5j * CELL, _LAYER), label(edge + width / 2, text, _LAYER)]
        edge += width
    return [*figures, loop(Bounds(0, -CELL / 2, edge, CELL / 2).corners, _LAYER)]


def _on_leader(space: Space, feet: Sequence[Foot], symbol: list[Figure], square: bool) -> None:
    """A tolerance's leader must meet the surface squarely, since that is the direction it is measured in."""
    box = bounds(symbol)

    def route(option: tuple[Foot, complex, float, int]) -> tuple[list[complex], complex]:
        foot, direction, lead, side = option
        knee = foot.point + lead * direction
        end = knee + (3 * side if square else 0)
        return [foot.point, knee, end], end - (0 if side > 0 else box.right)

    def cost(option: tuple[Foot, complex, float, int]) -> float:
        (start, knee, _), origin = route(option)
        return space.text_cost(polygon(box.moved(1, origin).grown(0.8).corners)) + space.line_cost(start, knee)

    options = []
    for foot in feet:
        for turn in (0,) if square else (30, -30, 50, -50, 65, -65, 0):
            direction = foot.outwards * heading(turn)
            sides = [side for side in (1, -1) if side * direction.real > -1e-6]
            # A roughness symbol stands on its line, so a leader may not come down through it.
            if square or abs(bearing(direction) - 270) > 1:
                options += [(lead / 2, (foot, direction, lead, side)) for lead in _LEADS for side in sides]
    best = cheapest(options, cost)
    points, origin = route(best)
    leader = Path(tuple(dict.fromkeys(points)), _LAYER)
    figures = [leader, arrowhead(points[0], -best[1], _LAYER), *moved(symbol, 1, origin)]
    space.add(figures, polygon(box.moved(1, origin).corners))
