"""Rope, sheave, bearings, cheeks and axle."""

import math
from collections.abc import Callable

from liftwright._catalog import per_catalog, rows
from liftwright._catalog.bearings import BallBearing, ring_on
from liftwright._catalog.materials import plates
from liftwright._machines.spreader.block_sizes import Axle, Block, Cheek
from liftwright._machines.spreader.metal import Metal
from liftwright._mechanics import beams, bearing_ratings, notches, ropes, stresses, welds
from liftwright._mechanics.bearing_ratings import ISO_76
from liftwright._mechanics.calculation import NEARLY, Calculation, round_up, steps
from liftwright._mechanics.joints import hold_tear_out
from liftwright._mechanics.materials import rough, strength
from liftwright._mechanics.replay import remembered
from liftwright._mechanics.ropes import Rope
from liftwright._mechanics.sheaves import Sheave, hub_for, size_sheave

FALLS = 2
_LARGEST_SINGLE = 25.0  # bore; a larger sheave gets two bearings, so that it cannot rock
_WIDEST_CHEEK = 2.5  # in diameters of its larger hole


def size_rope(calc: Calculation, load: float) -> tuple[Rope, float]:
    """The rope for the static load on one sheave, and its safety."""
    given = calc.given
    efficiency = calc.step("rope.efficiency", ropes.reeving_efficiency, given["factors.sheave_efficiency"], FALLS)
    force = calc.step("rope.force", ropes.rope_force, load, FALLS, efficiency)
    safety = given["factors.rope_safety"] + given["factors.reverse_bending"] * given["sheave.reverse_bending"]
    needed = calc.step("rope.required_breaking_force", ropes.required_breaking_force, force, safety)

    rope = ropes.choose_rope(calc, {"rope.strength": (needed, stresses.PUBLISHED)})
    calc.require(f"Rope: Ø{rope.diameter:g} with a breaking force of {rope.breaking_force / 1000:.4g} kN.")
    return rope, calc.step("rope.safety", ropes.rope_safety, rope.breaking_force, force)


def size_bearings(calc: Calculation, rope: Rope, duty: str, static: float, force: float) -> Sheave:
    given = calc.given
    needed = calc.step(
        "sheave_bearing.required_static_rating", stresses.scaled_force, static, given["factors.bearing_static"]
    )

    def with_count(count: int) -> Sheave:
        def with_bearing(bearing: BallBearing) -> Sheave:
            rating = calc.rating("sheave_bearing.static_rating", bearing.static_rating, "N", bearing)
            calc.check("sheave_bearing.static", needed, count * rating, "N", ISO_76)
            if factor := given.get("factors.bearing_dynamic"):
                dynamic = calc.step("sheave_bearing.required_dynamic_rating", stresses.scaled_force, force, factor)
                calc.check("sheave_bearing.dynamic", dynamic, count * bearing.dynamic_rating, "N", stresses.PUBLISHED)
            life = calc.step(
                "sheave_bearing.life", bearing_ratings.ball_bearing_life, bearing.dynamic_rating, static / count
            )
            calc.assume(
                f"At the rated load the sheave bearings have an L10 life of {float(f'{life:.2g}'):g} million turns."
            )
            return size_sheave(
                calc, rope.diameter, hub_for(calc, "sheave_bearing.designation", bearing, count), duty, None
            )

        largest = _LARGEST_SINGLE if count == 1 and "sheave_bearing.count" not in given else math.inf
        least = NEARLY * needed / count
        return calc.pick(
            "sheave_bearing.designation",
            BallBearing,
            _bearings(largest),
            with_bearing,
            lambda row: row.static_rating >= least,
        )

    return calc.choose("sheave_bearing.count", (1, 2), with_count)


@per_catalog
def _bearings(largest_bore: float) -> list[BallBearing]:
    return sorted(
        (row for row in rows(BallBearing) if row.bore <= largest_bore), key=lambda row: (row.outer, row.width)
    )


def size_block(
    calc: Calculation, rope: Rope, sheave: Sheave, metal: Metal, force: float, mount: Callable[[Cheek, float], float]
) -> Block:
    """`mount` is told the cheeks and their least spacing, and gives the spacing that their base has them at."""
    axle = _axle_shape(calc, sheave)
    reaction = calc.step("cheek.force", stresses.share, force, 2)
    cheek = _cheek(calc, rope, sheave, axle, metal, reaction)
    clear = max(sheave.rim_width / 2 + cheek.weld, sheave.hub.width / 2, axle.shoulder) + max(
        1.0, round(sheave.rim_width / 15)
    )
    least = round_up(2 * clear + cheek.thickness)
    spacing = mount(cheek, least)
    calc.room("cheek.spacing", least, spacing, "for the sheave and the welds beside it")
    material = calc.choose(
        "axle.material", ("E335", "42CrMo4+QT"), lambda grade: _check_axle(calc, axle, grade, reaction, spacing)
    )
    return Block(rope, sheave, axle, material, cheek, spacing)


@remembered
def _axle_shape(calc: Calculation, sheave: Sheave) -> Axle:
    diameter, half = sheave.hub.bearing.bore, sheave.hub.span / 2
    groove = calc.size("axle.groove_diameter", round(diameter - (0.2 if diameter < 20 else 0.6), 1))
    radius = calc.size("axle.groove_radius", round_up(0.04 * diameter + 0.2, 0.5))
    distance = calc.size("axle.groove_distance", half + max(1, radius / 2))
    calc.room("the bearing's bore", groove + 0.1, diameter, "for axle.groove_diameter to be a relief")
    calc.room("axle.groove_diameter", diameter - 2 * radius + 0.1, groove, "for a groove no deeper than its radius")
    calc.room("axle.groove_distance", half + 0.3, distance, "to lie beside the bearing")
    ring = ring_on(diameter)
    if ring is None:
        calc.reject(
            f"sheave_bearing.designation: no retaining ring is listed for its {diameter:g} mm bore; use another"
        )
    return Axle(diameter, groove, radius, distance, calc.use(ring))


def _check_axle(calc: Calculation, axle: Axle, grade: str, reaction: float, spacing: float) -> str:
    steel = strength(calc, "axle", grade, rough(axle.thick_end))
    allowed = calc.step(
        "axle.allowed_stress", stresses.yield_limit, steel.yield_strength, calc.given["factors.steel_safety"]
    )
    at_groove = calc.step("axle.moment_at_groove", stresses.moment, reaction, spacing / 2 - axle.groove_distance)
    at_centre = calc.step("axle.moment_at_centre", stresses.moment, reaction, spacing / 2)
    shoulder = axle.thick_end, axle.groove_diameter, ("axle.groove_radius", axle.groove_radius)
    notch = notches.at_shoulder(calc, "axle.notch_factor", notches.shoulder_in_bending, *shoulder)
    calc.step("axle.min_diameter", beams.min_axle_diameter, at_groove, notch, allowed)
    modulus = calc.step("axle.groove_modulus", stresses.round_modulus, axle.groove_diameter)
    stress = calc.step("axle.stress_at_groove", stresses.bending_stress, at_groove, modulus, notch)
    calc.step("axle.safety", stresses.safety_factor, steel.yield_strength, stress)
    calc.check("axle.groove", stress, allowed, "MPa", stresses.PUBLISHED)
    modulus = calc.step("axle.section_modulus", stresses.round_modulus, axle.diameter)
    stress = calc.step("axle.stress_at_centre", stresses.bending_stress, at_centre, modulus)
    calc.check("axle.centre", stress, allowed, "MPa", stresses.PUBLISHED)
    return grade


def _cheek(calc: Calculation, rope: Rope, sheave: Sheave, axle: Axle, metal: Metal, force: float) -> Cheek:
    # The beam under the sheave keeps the rope in its groove.
    height = round_up(sheave.outer_diameter / 2 + max(1, rope.diameter / 3))
    narrowest = axle.thick_end / notches.PIN_HOLE_RANGE[1]

    def with_thickness(thickness: float) -> Cheek:
        limits = metal.limits(calc, "cheek", thickness)
        area = calc.step("cheek.bearing_area", stresses.projected_area, axle.diameter, thickness)
        pressure = calc.step("cheek.bearing_pressure", stresses.direct_stress, force, area)
        calc.check("cheek.bearing", pressure, limits.pressure, "MPa", stresses.PUBLISHED)

        def with_width(width: float) -> Cheek:
            calc.room("cheek.width", narrowest, width, "beside the axle's thick end")
            if "cheek.notch_factor" not in calc.given:
                calc.room(
                    "the axle", notches.PIN_HOLE_RANGE[0] * width, axle.diameter, "for the notch fit of cheek.width"
                )
            for name, hole in (("", axle.diameter), ("large_hole_", axle.thick_end)):
                id = "cheek.notch_factor" if "cheek.notch_factor" in calc.given else f"cheek.{name}notch_factor"
                notch = calc.step(id, notches.pin_hole_in_tension, hole, width)
                area = calc.step(f"cheek.{name}net_area", stresses.net_area, width, hole, thickness)
                tension = calc.step(f"cheek.{name}tension_stress", stresses.direct_stress, force, area, notch)
                calc.check(f"cheek.{name}tension", tension, limits.plain, "MPa", stresses.PUBLISHED)
            head = round_up(notches.pin_head(width, axle.thick_end, axle.thick_end))
            hold_tear_out(calc, "cheek.tear_out", limits.plain, force, head, axle.thick_end, thickness)
            at_foot = calc.step("cheek.foot_stress", stresses.direct_stress, force, width * thickness)
            limits.check_at_weld(calc, "cheek.foot", at_foot, stresses.BEAM_THEORY)
            calc.room("sheave.tread_diameter", width / 2 + 2, height, "under the axle for a cheek that wide")

            def with_weld(leg: float) -> Cheek:
                welds.hold_to_wall(calc, "cheek.weld", leg, thickness)
                calc.room("cheek.width", 4 * leg, width, "for its welds")
                length = calc.step("cheek.weld_length", welds.weld_length, 2, width, leg)
                stress = calc.step("cheek.weld_stress", welds.weld_stress, force, leg, length)
                calc.check("cheek.welds", stress, limits.weld, "MPa", stresses.PUBLISHED)
                return Cheek(metal, thickness, width, head, height, leg)

            return calc.choose("cheek.weld", welds.legs_on(thickness)[:3], with_weld)

        widths = steps(1.6 * axle.thick_end, _WIDEST_CHEEK * axle.thick_end, 2 if axle.thick_end < 25 else 10)

        def hopeful(width: float) -> bool:
            if "cheek.notch_factor" in calc.given or not axle.diameter / width >= notches.PIN_HOLE_RANGE[0]:
                return True
            notch = notches.pin_hole_in_tension(axle.diameter, width)
            return NEARLY * notch * force <= limits.plain * stresses.net_area(width, axle.diameter, thickness)

        return calc.choose("cheek.width", widths, with_width, hopeful)

    # A thin cheek that passes in tension would still fold under the least side pull.
    return calc.choose("cheek.thickness", plates(max(3, height / 25)), with_thickness)
