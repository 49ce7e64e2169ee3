"""The jaws, at the greatest pressure and at the worst angle of the turn."""

import math
from dataclasses import replace

from liftwright._catalog.materials import plates
from liftwright._machines.barrel_clamp.grip_sizing import LAID_OUT, Grip
from liftwright._machines.barrel_clamp.linkage import PAD_HALF_ANGLE
from liftwright._machines.barrel_clamp.sizes import VALVE, VALVE_PAD, Jaw, Pins, bush_outside, eye_radius
from liftwright._mechanics import beams, gripping, stresses, welds
from liftwright._mechanics.calculation import NEARLY, Calculation, round_up, steps
from liftwright._mechanics.materials import allowed
from liftwright._mechanics.replay import remembered

AT_WORST = "At the worst angle of the turn"
BALANCED = "From the equilibrium of the jaws, at the worst angle of the turn"


@remembered
def size_jaw(calc: Calculation, grip: Grip, drum_height: float, least_height: float) -> Jaw:
    linkage, given = grip.linkage, calc.given
    upright = grip.cases[0].forces.left
    calc.value("jaw.max_grip_force", upright, "N", "From the moments of each jaw about its pivot, upright")
    heaviest = calc.value("jaw.heaviest_force", max(grip.heavier)[0], "N", BALANCED)
    pad, material = calc.size("pad.thickness", 10.0), calc.size("jaw.material", "S235JR")
    face = calc.size("jaw.face", 5.0 if heaviest < 15e3 else 8.0)
    thickest_link = max(abs(case.forces.link) for case in grip.cases) / given["bush.allowed_pressure"] / 30 + 8
    beside_cylinder = grip.cylinder.barrel + 2 * (max(VALVE[2] + VALVE_PAD, thickest_link) + 16)

    def with_height(height: float) -> float:
        area = calc.step(
            "pad.area", stresses.projected_area, 2 * linkage.radius * math.sin(math.radians(PAD_HALF_ANGLE)), height
        )
        pressure = calc.step("pad.pressure", stresses.direct_stress, heaviest, area)
        calc.check("drum.crushing", pressure, given["pad.allowed_pressure"], "MPa", AT_WORST)
        return height

    lowest = max(drum_height / 4, least_height, beside_cylinder)
    calc.advise("drum", "lower the capacity or max_pressure, or set pad.allowed_pressure to what the drum can bear")
    height = calc.choose("jaw.height", steps(lowest, max(0.6 * drum_height, lowest + 10), 10), with_height)
    calc.room("drum_height", height, drum_height, "for jaw.height")

    def with_side(side: float) -> Jaw:
        limit = allowed(calc, "jaw", material, side)

        def with_depth(depth: float) -> Jaw:
            jaw = Jaw(material, linkage, pad, height, face, side, depth, hub=depth)
            calc.room(
                "linkage.reach",
                jaw.back + depth / 2 + 5,
                abs(linkage.centre),
                "from the drum's centre to a pivot, for the jaw",
            )
            _check_channel(calc, grip, jaw)
            _check_root(calc, grip, jaw, limit)
            return jaw

        least = NEARLY * 6 * heaviest * linkage.contact_arm / (2 * side * limit)  # for the root, by the grip alone
        return calc.choose("jaw.side_depth", steps(40, 14 * side, 5), with_depth, lambda depth: depth**2 >= least)

    return calc.choose("jaw.side_thickness", plates(), with_side)


def _moments(jaw: Jaw, section: float, centroid: float, force: float) -> tuple[float, float]:
    """Of the grip about a radial section, and the arm that friction has there."""
    lead, radius = math.radians(jaw.linkage.contact_angle - section), jaw.linkage.radius
    along = radius * math.sin(lead)
    return gripping.grip_moment(force, along, centroid - radius * math.cos(lead), lead), along


def _check_channel(calc: Calculation, grip: Grip, jaw: Jaw) -> None:
    total, stack = jaw.face + jaw.depth, (jaw.height, jaw.face, 2 * jaw.side)
    centroid = calc.step("jaw.centroid", stresses.stepped_centroid, *stack, jaw.depth)
    about_z = calc.step("jaw.second_moment_z", stresses.stepped_second_moment, *stack, total, centroid)
    about_y = calc.step(
        "jaw.second_moment_y", gripping.channel_second_moment, jaw.height, jaw.face, jaw.depth, jaw.side
    )
    moduli = stresses.section_modulus(about_z, total, centroid), about_y / (jaw.height / 2)
    # Taken where the face plate starts: the channel has its greatest moment there, and is at least this deep.
    per_newton, arm = _moments(jaw, jaw.start, jaw.inside + centroid, 1)
    # The heavier jaw's grip, and all the friction that this grip can give along the drum.
    share, in_plan, along = calc.given["friction"], per_newton / moduli[0], arm / moduli[1]
    _, force, friction = max(
        [(force * (in_plan + share * up * along), force, share * force * up) for force, up in grip.heavier]
    )
    force, friction = (
        calc.value("jaw.worst_grip", force, "N", BALANCED),
        calc.value("jaw.worst_friction", friction, "N", BALANCED),
    )
    per_newton, arm = (
        calc.value("jaw.grip_arm", per_newton, "mm", LAID_OUT),
        calc.value("jaw.friction_arm", arm, "mm", LAID_OUT),
    )
    gripped = calc.step("jaw.grip_moment", stresses.moment, force, per_newton)
    dragged = calc.step("jaw.friction_moment", stresses.moment, friction, arm)
    stress = calc.step("jaw.bending_stress", gripping.two_way_bending, gripped, moduli[0], dragged, moduli[1])
    calc.check("jaw.bending", stress, calc.given["jaw.allowed_stress"], "MPa", f"{stresses.PUBLISHED}. {AT_WORST}")


def _check_root(calc: Calculation, grip: Grip, jaw: Jaw, limit: float) -> None:
    """Between face plate and boss the two sides stand alone, and half of the drum's weight bends each flatwise."""
    free = abs(jaw.linkage.around(jaw.start, jaw.back))
    on_edge, flatwise = beams.strip_modulus(2 * jaw.side, jaw.depth), beams.strip_modulus(2 * jaw.depth, jaw.side)
    arm, reach, area = jaw.linkage.contact_arm, abs(jaw.linkage.contact), jaw.depth * jaw.side * (jaw.height - jaw.side)
    by_grip, by_weight, half = arm / on_edge, free / 2 / flatwise + reach / area, grip.weight / 2
    _, force, hanging = max([(force * by_grip + up * half * by_weight, force, up * half) for force, up in grip.heavier])
    force, hanging = (
        calc.value("jaw.root_grip", force, "N", BALANCED),
        calc.value("jaw.root_weight", hanging, "N", BALANCED),
    )
    free, reach = (
        calc.value("jaw.free_length", free, "mm", LAID_OUT),
        calc.value("jaw.pad_distance", reach, "mm", LAID_OUT),
    )
    bending = calc.step(
        "jaw.root_bending", gripping.two_way_bending, force * arm, on_edge, hanging * free / 2, flatwise
    )
    stress = calc.value("jaw.root_stress", bending + hanging * reach / area, "MPa")
    calc.check("jaw.root", stress, limit, "MPa", f"The sides alone. {AT_WORST}")


@remembered
def size_hub(calc: Calculation, grip: Grip, jaw: Jaw, pins: Pins) -> Jaw:
    """The sides carry the jaw's whole moment past the boss."""
    linkage, limit = grip.linkage, allowed(calc, "jaw", jaw.material, jaw.side)
    eye = eye_radius(bush_outside(pins.linkage))
    calc.room("linkage.arm", eye + pins.boss / 2 + 2, linkage.arm, "for an eye beside the pivot's boss")
    calc.room(
        "linkage.reach", jaw.back + eye + 1, abs(linkage.centre - linkage.crank), "from the drum's centre to the crank"
    )
    heaviest = max(grip.heavier)[0]
    moment = calc.step("jaw.hub_moment", stresses.moment, heaviest, linkage.contact_arm)

    def with_hub(hub: float) -> Jaw:
        calc.room("jaw.hub", max(pins.boss + 12, jaw.depth), hub, "around the boss, and for the jaw's depth")
        calc.room(
            "linkage.reach",
            jaw.back + hub / 2 + 1,
            abs(linkage.centre),
            "from the drum's centre to a pivot, for jaw.hub",
        )
        modulus = calc.step("jaw.hub_modulus", beams.holed_strip_modulus, hub, pins.boss, 2 * jaw.side)
        calc.check(
            "jaw.hub_bending",
            calc.step("jaw.hub_stress", stresses.bending_stress, moment, modulus),
            limit,
            "MPa",
            AT_WORST,
        )
        widened = replace(jaw, hub=hub)
        if widened.shoulder > jaw.end - 5:
            calc.reject("the jaws are too short for their pivots' spacing; raise linkage.reach or jaw.side_depth")
        return widened

    least = round_up(max(pins.boss + 20, jaw.depth), 5)
    jaw = calc.choose("jaw.hub", steps(least, 2 * least, 5), with_hub)

    def with_weld(leg: float) -> Jaw:
        welds.hold_to_plate(calc, "jaw.weld", leg, jaw.face)
        centroid = stresses.stepped_centroid(jaw.height, jaw.face, 2 * jaw.side, jaw.depth)
        second_moment = stresses.stepped_second_moment(
            jaw.height, jaw.face, 2 * jaw.side, jaw.face + jaw.depth, centroid
        )
        flow = jaw.height * jaw.face, centroid - jaw.face / 2, second_moment
        pad_length = math.radians(2 * PAD_HALF_ANGLE) * jaw.inside
        stress = calc.step(
            "jaw.weld_stress",
            welds.box_weld_stress,
            heaviest,
            *flow,
            calc.given["friction"] * heaviest,
            pad_length,
            leg,
        )
        calc.check(
            "jaw.welds", stress, stresses.shear_limit(limit), "MPa", "Face plate to sides: shear flow and friction"
        )
        return replace(jaw, weld=leg)

    jaw = calc.choose("jaw.weld", welds.legs_on(jaw.face), with_weld)

    def with_boss_weld(leg: float) -> Jaw:
        welds.hold_to_plate(calc, "jaw.boss_weld", leg, jaw.side)
        # The link pulls next to one side, so the boss twists half of its moment over to the other.
        torque = max(abs(case.forces.link) for case in grip.cases) * linkage.arm / 2
        force = calc.value("jaw.boss_weld_force", 2 * torque / pins.boss + pins.bush_force, "N")
        stress = calc.step("jaw.boss_weld_stress", welds.weld_stress, force, leg, math.pi * pins.boss)
        calc.check("jaw.boss_welds", stress, stresses.shear_limit(limit), "MPa", "Boss to sides, all round")
        return replace(jaw, boss_weld=leg)

    return calc.choose("jaw.boss_weld", welds.legs_on(jaw.side), with_boss_weld)
