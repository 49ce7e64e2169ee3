"""What the barrel clamp's assembly sheet shows."""

import math
from collections.abc import Sequence

import cadquery as cq

from liftwright._drafting import hydraulic_symbols as symbols
from liftwright._drafting.figures import Figure
from liftwright._drafting.spec import Drawing
from liftwright._machines.barrel_clamp.sizes import Clamp
from liftwright._parts.notes import rating_note, torque_note
from liftwright._parts.shapes import centred

_SECOND_CIRCUIT = 84.0  # mm on paper


def _circuit(clamp: Clamp) -> list[Figure]:
    figures: list[Figure] = [
        symbols.caption(
            -6 - 8j, "Hydraulic circuit (ISO 1219). Connect to two valves of the truck that vent in neutral."
        )
    ]
    ends = (
        (symbols.cylinder(), f"Ø{clamp.cylinder.bore:g}/{clamp.cylinder.rod:g} x {clamp.stroke:g}", ("Close", "Open")),
        (symbols.motor(), f"{clamp.rotator.displacement / 1000:g} cm³", ("Left", "Right")),
    )
    for index, ((symbol, name, ports), flow) in enumerate(zip(ends, clamp.throttles, strict=True)):
        stages = [
            (symbols.connections(*ports), ""),
            (symbols.throttle(), f"{flow:g} l/min"),
            (symbols.piloted_checks(), "Check valves"),
            (symbol, name),
        ]
        figures += symbols.circuit(index * _SECOND_CIRCUIT + 0j, stages)
    return figures


def assembly_drawing(clamp: Clamp, other_position: Sequence[cq.Shape], drum: cq.Shape, angle: float) -> Drawing:
    linkage, mount, frame = clamp.linkage, clamp.mount, clamp.frame
    low, high = (10 * pressure for pressure in clamp.pressures)
    drawing = Drawing(
        symmetric="yz",
        notes=[
            f"For drums of Ø{2 * linkage.radius:g}, on an ISO 2328 carriage of class {mount.standard.name}. "
            f"{rating_note(clamp.capacity)}",
            f"The jaws are shown {clamp.pose}; phantom lines show their other position and the drum. "
            f"They open to at least {linkage.opening:g}.",
            f"Supply {low:g} to {high:g} bar. With the throttles set as in the circuit, "
            f"the jaws close in {clamp.times[0]:.1f} s and one turn takes {clamp.times[1]:.1f} s.",
            f"{torque_note([frame.keeper_fixing, frame.fixing, mount.hook_fixing])}",
            "Grease all five pins. Bond each jaw's pad flush with its front end. "
            "Fit the linkage's pins through the access holes. Lead the cylinder's hoses through the rotator.",
        ],
    )
    drawing._diagram = _circuit(clamp)
    pivot, top = linkage.spacing / 2, clamp.inner_height / 2 + frame.plate
    side = drawing.view("-x", "z", cut=pivot)
    side.length("from the carriage to the pivots", "x", clamp.carriage_face, 0)
    side.length("between the hooks", "z", *mount.noses)
    start, end = (
        clamp.jaw.height / 2 - clamp.pins.bush_length,
        top + 2 * frame.keeper.thickness + clamp.pins.nipple.height,
    )
    side.detail((-clamp.pins.pivot / 4, pivot, (start + end) / 2), 0.55 * math.hypot(end - start, 2 * clamp.pins.boss))
    plan = side.seen_from("above", cut=clamp.link_level)
    plan.length("spacing of the pivots", "y", *centred(linkage.spacing))
    plan.phantom(*other_position)
    plan.phantom(drum)
    side.seen_from("right", cut=linkage.on_right(linkage.tail, angle).real)
    return drawing
