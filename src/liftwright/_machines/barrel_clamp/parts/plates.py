"""Flame-cut and rolled plates, and rubber pads. They lie in plan, about z = 0."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import cadquery as cq

from liftwright._catalog.fasteners import Thread
from liftwright._catalog.materials import RUBBER_DENSITY
from liftwright._drafting.spec import Drawing, View
from liftwright._drafting.survey import Box
from liftwright._machines.barrel_clamp.sizes import Step
from liftwright._mechanics.calculation import round_up
from liftwright._mechanics.plane import turn
from liftwright._parts import stock
from liftwright._parts.model import BLACKENED, Colour, Part
from liftwright._parts.shapes import Via, centred, one_solid, prism, rod

ORANGE: Colour = (0.9, 0.42, 0.1)
GREY: Colour = (0.3, 0.33, 0.36)


class Holes(NamedTuple):
    name: str
    size: float | Thread
    centres: Sequence[complex]
    fit: str | None = None


def extruded(outline: Sequence[Step], thickness: float) -> cq.Solid:
    return prism(
        [Via(at.real, at.imag) if arc else (at.real, at.imag) for at, arc in outline], "z", *centred(thickness)
    )


def cut_plate(
    name: str,
    material: str,
    outline: Sequence[Step],
    thickness: float,
    holes: Sequence[Holes],
    colour: Colour,
    symmetric: str = "",
) -> tuple[Part, View]:
    """Its outline is left to the cut file. Each hole is placed from the first, or across a centre line."""
    diameters = [group.size.nut_minor if isinstance(group.size, Thread) else group.size for group in holes]
    drills = [
        rod(size, (at.real, at.imag, -thickness), "z", 2 * thickness)
        for group, size in zip(holes, diameters, strict=True)
        for at in group.centres
    ]
    solid = one_solid(extruded(outline, thickness).cut(*drills))
    drawing = Drawing(
        symmetric=symmetric, flat="z", free_contour=True, roughness=3.2 if any(group.fit for group in holes) else None
    )
    top = drawing.view("x", "y")
    base = holes[0].centres[0]
    for group in holes:
        first, count = (group.centres[0].real, group.centres[0].imag, 0.0), len(group.centres)
        if isinstance(group.size, Thread):
            top.thread(group.name, group.size.diameter, group.size.pitch, first, count=count)
        else:
            top.diameter(group.name, group.size, first, tolerance=group.fit, count=count)
        for axis, origin, places in (
            ("x", base.real, [at.real for at in group.centres]),
            ("y", base.imag, [at.imag for at in group.centres]),
        ):
            rows = {round(place, 6) for place in places}
            across = axis in symmetric and rows == {-row for row in rows}
            for index, place in enumerate(sorted({abs(row) for row in rows} if across else rows), 1):
                ends = (-place, place) if across else (origin, place)
                if ends[0] != ends[1]:
                    top.length(
                        f"{group.name} along {axis}" + f", row {index}" * (index > 1),
                        axis,
                        *ends,
                        tolerance=(0.1, -0.1) if group.fit else None,
                    )
    for axis in "xy":
        top.overall(f"overall size along {axis}", axis)
    top.seen_from("below").length("thickness", "z", *centred(thickness))
    low, high = Box.around(solid)
    width, length = sorted(round_up(high[axis] - low[axis]) for axis in (0, 1))
    blank = stock.plate(thickness, width, length)
    return Part(name, "made", solid, material, blank, drawing, colour), top


def _shell(radius: float, thickness: float, span: float, height: float, note: str) -> tuple[cq.Solid, Drawing]:
    """Around the origin, to both sides of +y."""
    ends, outer = [turn(90 + side * span / 2) for side in (1, -1)], radius + thickness
    outline = [
        (radius * ends[0], False),
        (1j * radius, True),
        (radius * ends[1], False),
        (outer * ends[1], False),
        (1j * outer, True),
        (outer * ends[0], False),
    ]
    drawing = Drawing(symmetric="x", notes=[note])
    top = drawing.view("x", "y")
    top.length("chord", "x", radius * ends[0].real, radius * ends[1].real)
    top.radius("inside", radius)
    top.radius("outside", outer)
    top.seen_from("below").length("height", "z", *centred(height))
    return extruded(outline, height), drawing


def developed_length(radius: float, thickness: float, span: float) -> float:
    """At mid-thickness."""
    return round(math.radians(span) * (radius + thickness / 2), 1)


def rolled_plate(name: str, material: str, radius: float, thickness: float, span: float, height: float) -> Part:
    length = developed_length(radius, thickness, span)
    solid, drawing = _shell(
        radius, thickness, span, height, f"Developed length {length:g}, at mid-thickness. Roll it over {span:g}°."
    )
    return Part(name, "made", solid, material, stock.plate(thickness, height, length), drawing, ORANGE)


def rubber_pad(name: str, radius: float, thickness: float, span: float, height: float) -> Part:
    length = developed_length(radius, thickness, span)
    solid, drawing = _shell(
        radius, thickness, span, height, f"Developed length {length:g}. Cut it flat, and bond it to its plate."
    )
    return Part(
        name,
        "made",
        solid,
        "NBR 65 Shore A",
        f"Rubber sheet {thickness:g} x {height:g} x {length:g}",
        drawing,
        BLACKENED,
        density=RUBBER_DENSITY,
    )
