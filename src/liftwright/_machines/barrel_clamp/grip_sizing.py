"""The linkage and its cylinder: the smallest bore that holds, so that drums are not crushed."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from liftwright._catalog import stocked
from liftwright._catalog.trucks import CylinderSize
from liftwright._machines.barrel_clamp.linkage import Forces, Linkage
from liftwright._machines.barrel_clamp.sizes import Cylinder, bush_outside, eye_radius
from liftwright._mechanics import beams, gripping, hydraulics, stresses
from liftwright._mechanics.calculation import Calculation, round_up, steps
from liftwright._mechanics.plane import to_segment
from liftwright._mechanics.replay import remembered

STEEL_MODULUS = 210_000.0  # as the published clamp takes it
TURNS = (*range(0, 91, 5), *range(-5, -91, -5))  # degrees of the rotator; the other half turn has the same forces
LAID_OUT = "From the linkage's geometry"
_SPACING, _REACH = 530 / 585, 376 / 585  # of the drum's diameter, as published
_WIDEST_SWING, _MOST_LAG, _MOST_SKEW = 60.0, 1.0, 60.0  # degrees
_GAP = 4.0  # mm behind the face plates
_CLOSING_TIME = 2.0  # s; a faster jaw would knock the drum over


class Case(NamedTuple):
    """At one angle of the turn, at the greatest pressure."""

    forces: Forces
    upright: float  # share of the drum's weight that pulls along its axis


@dataclass(frozen=True, eq=False)  # a replayed step gives the very same one
class Grip:
    linkage: Linkage
    cylinder: Cylinder
    stroke: float
    cases: tuple[Case, ...]
    heavier: tuple[tuple[float, float], ...]  # at each tilt: the greater of the two grips, and the upright share
    weight: float
    pin: float  # the thickest linkage pin that there is room for


@remembered
def size_grip(
    calc: Calculation, weight: float, diameter: float, height: float, opening: float, least_pin: float
) -> Grip:
    given, listed = calc.given, {row.bore: row for row in stocked(CylinderSize)}
    calc.room("opening", diameter + 20, opening, "to pass the drum")

    def with_bore(bore: float) -> Grip:
        area = calc.step("cylinder.piston_area", stresses.round_area, bore)
        least, most = (
            calc.step(f"cylinder.{end}_force", hydraulics.piston_force, given[f"{end}_pressure"], area)
            for end in ("min", "max")
        )
        # The pins are sized later; this is as thick as bending would make one across the tallest likely jaw.
        pin = given.get(
            "pins.linkage", max(least_pin, beams.min_axle_diameter(most * max(0.25 * height, 180) / 4, 1.1, 165) + 3)
        )
        eye, shape = (
            eye_radius(bush_outside(pin)),
            Cylinder(bore, 0, calc.size("cylinder.eye_width", round_up(max(16, bore / 2.4)))),
        )

        def with_arm(arm: float) -> tuple[Linkage, float]:
            def with_spacing(spacing: float) -> tuple[Linkage, float]:
                linkage = _lay_out(
                    calc, Linkage(spacing, arm, 0, diameter / 2, given["linkage.contact_angle"], opening), eye
                )
                _check_hold(calc, linkage, least, weight)
                extended, retracted = (abs(linkage.travel[end].left - linkage.travel[end].right) for end in (0, -1))
                stroke = calc.value("cylinder.stroke", round_up(extended - retracted), "mm", LAID_OUT)
                needed = round_up(shape.dead_length + stroke + 2 * eye_radius(pin) + 4)
                calc.room(
                    "linkage.pivot_spacing",
                    needed,
                    math.floor(retracted),
                    "between the open jaws' tails for the cylinder",
                )
                return linkage, stroke

            def hopeful(spacing: float) -> bool:
                return could_hold(arm, spacing) and spacing >= shape.dead_length + 2 * eye_radius(pin)

            widest = max(1.3 * diameter, 400 + 6 * bore, 5 * arm)
            return calc.choose("linkage.pivot_spacing", steps(narrowest(arm), widest, 10), with_spacing, hopeful)

        def narrowest(arm: float) -> float:
            return max(_SPACING * diameter, 4 * arm)

        def could_hold(arm: float, spacing: float) -> bool:
            """With the cylinder on the whole arm, and the shortest jaw."""
            reach = given.get("linkage.reach", _least_reach(calc, diameter / 2, arm))
            grip = gripping.grip_force(least, arm + 0.1, reach * math.cos(angle) + spacing / 2 * math.sin(angle), 1)
            return gripping.holding_force(given["friction"], grip, gripping.saddle_force(grip, angle)) >= weight

        shortest, angle = eye + 1.1 * pin + 12, math.radians(given["linkage.contact_angle"])  # an eye beside the boss
        arms = steps(shortest, max(0.3 * diameter, shortest + 40), 5)
        linkage, stroke = calc.choose(
            "linkage.arm",
            arms,
            with_arm,
            lambda arm: could_hold(arm, given.get("linkage.pivot_spacing", narrowest(arm))),
        )
        row = calc.use(listed[bore]) if bore in listed else None
        rods = [row.thin_rod, row.medium_rod, row.thick_rod] if row else steps(0.45 * bore, 0.7 * bore, 2)
        rod = calc.choose(
            "cylinder.rod", rods, lambda rod: _check_rod(calc, bore, rod, linkage.cylinder_length(0), most)
        )
        cases = tuple(
            Case(linkage.forces(most, weight * math.sin(angle)), abs(math.cos(angle)))
            for angle in map(math.radians, TURNS)
        )
        heavier: dict[float, float] = {}
        for forces, upright in cases:
            heavier[upright] = max(heavier.get(upright, 0), forces.left, forces.right)
        loads = tuple((force, upright) for upright, force in heavier.items())
        return Grip(linkage, replace(shape, rod=rod), stroke, cases, loads, weight, pin)

    return calc.choose("cylinder.bore", listed, with_bore)


def _lined(calc: Calculation, radius: float) -> float:
    return float(radius + calc.given.get("pad.thickness", 10) + calc.given.get("jaw.face", 8) + _GAP)


def _least_reach(calc: Calculation, radius: float, arm: float) -> float:
    return round_up(max(_REACH * 2 * radius, _lined(calc, radius) + 0.4 * arm + 25))


def _tip_needed(linkage: Linkage) -> float:
    return abs(linkage.opening - linkage.spacing) / 2 / 0.9


@remembered
def _lay_out(calc: Calculation, linkage: Linkage, eye: float) -> Linkage:
    calc.room("linkage.pivot_spacing", 3 * linkage.arm, linkage.spacing, "for a crossed link on arms that long")
    lined = _lined(calc, linkage.radius)
    linkage = replace(linkage, reach=_least_reach(calc, linkage.radius, linkage.arm))
    while _tip_needed(linkage) > abs(linkage.tip) or abs(linkage.centre - linkage.crank) < lined + eye:
        linkage = replace(linkage, reach=linkage.reach + 5)
    linkage = replace(linkage, reach=calc.size("linkage.reach", linkage.reach))
    calc.room("linkage.reach", _tip_needed(linkage), abs(linkage.tip), "of jaw for that opening")
    if not 5 <= linkage.swing <= _WIDEST_SWING:
        calc.reject(
            f"opening needs a swing of {linkage.swing:g}°; change it, or linkage.reach, for 5 to {_WIDEST_SWING:g}°"
        )
    try:
        lag, skew = linkage.lag, linkage.skew
    except ValueError:
        calc.reject("the link cannot follow the jaws' swing; shorten linkage.arm, or lessen opening")
    calc.value("linkage.swing", linkage.swing, "deg", LAID_OUT)
    calc.check("linkage.in_step", lag, _MOST_LAG, "deg", "Between the two jaws, over the whole swing")
    calc.check("linkage.dead_point", skew, _MOST_SKEW, "deg", "Lean of link or cylinder from the square to its crank")
    nearest = min(to_segment(linkage.reach, pins.crank, pins.right) for pins in linkage.travel)
    calc.room(
        "linkage.reach",
        round_up(lined + eye / 2),
        math.floor(nearest),
        "from the drum's centre to the link",
    )
    return linkage


def _check_hold(calc: Calculation, linkage: Linkage, force: float, weight: float) -> None:
    """At the least pressure. Upright the whole weight tries to slip; on its side it unloads the upper jaw."""
    angle, arms = math.radians(linkage.contact_angle), (-linkage.tail.real, linkage.contact_arm)
    calc.value("linkage.cylinder_arm", arms[0], "mm", LAID_OUT)
    calc.value("linkage.contact_arm", arms[1], "mm", LAID_OUT)
    grip = calc.step("jaw.min_grip_force", gripping.grip_force, force, *arms, 1)
    saddle = calc.step("grip.saddle_force", gripping.saddle_force, grip, angle)
    holding = calc.step("grip.holding_force", gripping.holding_force, calc.given["friction"], grip, saddle)
    calc.step("grip.least_friction", gripping.least_friction, weight, grip, saddle)
    both_ways = [linkage.forces(force, way * weight) for way in (1, -1)]
    lightest = calc.value(
        "jaw.lightest_force",
        min(min(one.left, one.right) for one in both_ways),
        "N",
        "From the moments of each jaw about its pivot, turned by 90°",
    )
    calc.check("grip.holding", weight, holding, "N", stresses.PUBLISHED)
    calc.check("grip.upper_jaw", grip - lightest, grip, "N", "Turned by 90°, the upper jaw must not let go")


def _check_rod(calc: Calculation, bore: float, rod: float, length: float, force: float) -> float:
    calc.room("cylinder.bore", rod + 4, bore, "around cylinder.rod")
    second_moment = calc.step("cylinder.rod_second_moment", beams.tube_second_moment, rod, 0)
    safety = calc.given["factors.rod_buckling"]
    limit = calc.step("cylinder.buckling_limit", beams.euler_load, STEEL_MODULUS, second_moment, length, safety)
    calc.check("cylinder.rod_buckling", force, limit, "N", "Euler, with the rod's section over the whole length")
    return rod


def set_throttle(calc: Calculation, grip: Grip) -> tuple[float, float]:
    """The cylinder's flow in l/min, and the closing time."""
    given, cylinder, litre = calc.given, grip.cylinder, hydraulics.LITRE_A_MINUTE
    area, annulus = stresses.round_area(cylinder.bore), stresses.ring_area(cylinder.bore, cylinder.rod)
    fastest = 1000 * given["cylinder.max_speed"]
    gentle = math.floor(10 * min(area * grip.stroke / _CLOSING_TIME, annulus * fastest) / litre) / 10
    flow = min(given["flow"], calc.size("cylinder.throttle", min(given["flow"], max(0.1, gentle))))
    closing = calc.step("cylinder.piston_speed", hydraulics.piston_speed, flow * litre, area)
    opening = calc.step("cylinder.opening_speed", hydraulics.piston_speed, flow * litre, annulus)
    calc.check("cylinder.speed", max(closing, opening), fastest, "mm/s", stresses.PUBLISHED)
    if rated := given.get("cylinder.rated_pressure"):
        calc.check("cylinder.pressure", given["max_pressure"], rated, "MPa", "The maker's rating")
    calc.require(
        f"Cylinder {cylinder.bore:g}/{cylinder.rod:g}, stroke {grip.stroke:g}, "
        f"{grip.linkage.cylinder_length(grip.linkage.swing):.0f} between its eyes when retracted, "
        f"for {10 * given['max_pressure']:g} bar. Its outline is assumed."
    )
    return flow, calc.step("cylinder.closing_time", hydraulics.stroke_time, area, grip.stroke, flow * litre)
