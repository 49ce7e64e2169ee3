"""The frame between the jaws and the rotator."""

from liftwright._catalog import named, rows
from liftwright._catalog.fasteners import Keeper, Screw
from liftwright._catalog.materials import plates
from liftwright._catalog.trucks import Rotator
from liftwright._machines.barrel_clamp.grip_sizing import Grip
from liftwright._machines.barrel_clamp.jaw_sizing import AT_WORST
from liftwright._machines.barrel_clamp.rotator_sizing import OUTER_ROW, Loads, check_screws
from liftwright._machines.barrel_clamp.sizes import (
    Frame,
    Jaw,
    Pins,
    access_hole,
    bush_outside,
    eye_radius,
)
from liftwright._mechanics import beams, stresses, threads, welds
from liftwright._mechanics.calculation import Calculation, round_up
from liftwright._mechanics.materials import allowed, most_allowed
from liftwright._mechanics.threads import LEAST_ENGAGEMENT, fixing


def size_frame(calc: Calculation, loads: Loads, grip: Grip, jaw: Jaw, pins: Pins, rotator: Rotator) -> Frame:
    linkage, material, screw = (
        grip.linkage,
        calc.size("frame.material", "S355J2"),
        calc.use(named(Screw)[rotator.screw]),
    )
    keeper = calc.use(next(row for row in rows(Keeper) if pins.pivot <= row.axle_up_to))
    keeper_screw = calc.use(named(Screw)[keeper.screw])
    behind = linkage.arm + max(eye_radius(bush_outside(pins.linkage)), grip.cylinder.barrel / 2)
    depth = round_up(max(behind, jaw.hub / 2) + screw.washer_thickness + screw.head_height + 4, 5)
    depth = calc.value("frame.depth", depth, "mm", "From the pivots to the flange, to clear the cylinder")
    ear, inner = round_up(max(keeper.length / 2, 1.2 * pins.pivot), 5), jaw.height + 2 * pins.headroom
    bush_force = pins.bush_force
    # The attachment's own weight is taken at the pivots, which is ahead of its true centre.
    moment = calc.value(
        "rotator.tilting_load", loads.weight * (linkage.reach + depth) + loads.own_weight * depth, "N*mm"
    )
    hanging = calc.value("frame.hanging_load", (loads.weight + loads.own_weight / 2) / 2, "N")

    def with_plate(plate: float) -> tuple[float, threads.Fixing, float]:
        limit = allowed(calc, "frame", material, plate)
        pressure = calc.step("pivot.plate_pressure", stresses.direct_stress, bush_force, pins.pivot * plate)
        calc.check("pivot.plates", pressure, calc.given["pins.allowed_pressure"], "MPa", AT_WORST)
        # A jaw's weight and load hang on the lower plate alone, which spreads it at 45° towards the flange.
        breadth = ear + min(depth, linkage.spacing / 2)
        bent = calc.step("frame.plate_moment", stresses.moment, hanging, depth)
        to_hole = -linkage.tail.real
        sections = (bent, breadth), (hanging * to_hole, ear + to_hole - access_hole(pins))
        stress = max(
            stresses.bending_stress(moment, beams.strip_modulus(net, plate)) + bush_force / (net * plate)
            for moment, net in sections
        )
        calc.check(
            "frame.plate_bending", calc.value("frame.plate_stress", stress, "MPa"), limit, "MPa", stresses.BEAM_THEORY
        )
        held = fixing(
            calc, "keeper.screw", keeper_screw, keeper.thickness, LEAST_ENGAGEMENT * keeper_screw.diameter, plate
        )

        def with_weld(leg: float) -> float:
            welds.hold_to_plate(calc, "frame.weld", leg, plate)
            pull = calc.value("frame.weld_force", bent / (plate + leg) + (bush_force + hanging) / 2, "N")
            stress = calc.step("frame.weld_stress", welds.weld_stress, pull, leg, breadth)
            calc.check("frame.welds", stress, stresses.shear_limit(limit), "MPa", "Plates to flange, on both sides")
            return leg

        return plate, held, calc.choose("frame.weld", welds.legs_on(plate), with_weld)

    plate, keeper_fixing, weld = calc.choose("frame.plate", plates(), with_plate)
    row = OUTER_ROW * rotator.screw_circle
    calc.room(
        "jaw.height",
        round_up(row + screw.washer_outer + 2 * weld),
        inner,
        "between the frame's plates for the rotator's screws",
    )

    arm = (inner + plate - row) / 2
    breadth = min(linkage.spacing + 2 * ear, rotator.screw_circle + 2 * arm)  # spread at 45° from the screws
    bent = calc.value("frame.flange_moment", moment / (inner + plate) * arm + 2 * hanging * depth, "N*mm")
    # On its side, each plate passes its half of the moment to the screws at both ends of the circle.
    upright, on_its_side = bent / breadth, moment / (2 * row) * arm / (breadth / 2)

    def with_flange(flange: float) -> float:
        stress = calc.step(
            "frame.flange_stress", stresses.bending_stress, max(upright, on_its_side), beams.strip_modulus(1, flange)
        )
        calc.check(
            "frame.flange_bending",
            stress,
            allowed(calc, "frame", material, flange),
            "MPa",
            "From the plates to the screws",
        )
        return flange

    least = 6 * max(upright, on_its_side) / most_allowed(calc, "frame", material)
    flange = calc.choose("frame.flange", plates(), with_flange, lambda size: size**2 >= least)
    check_screws(calc, "rotator.front_screws", screw, moment, rotator.screw_circle)
    tilting = moment + (loads.weight + loads.own_weight) * (flange + rotator.length / 2)
    if rated := calc.given.get("rotator.tilting_moment"):
        calc.check("rotator.tilting", tilting, rated, "N*mm", "The rotator's rating")
    else:
        calc.require(f"The rotator must take a tilting moment of {tilting / 1e6:.2g} kNm; no rating is known.")
    held = fixing(calc, "rotator.front_screw", screw, flange, 1.2 * screw.diameter, 2.2 * screw.diameter)
    return Frame(material, plate, flange, weld, depth, ear, keeper, keeper_fixing, held)
