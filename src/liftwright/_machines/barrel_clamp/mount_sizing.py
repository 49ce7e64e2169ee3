"""Rotator, clamp frame and carriage frame: the way from the jaws to the truck."""

import math
from dataclasses import replace
from typing import NamedTuple

from liftwright._catalog import named, rows, stocked
from liftwright._catalog.fasteners import Keeper, Screw
from liftwright._catalog.materials import plates
from liftwright._catalog.trucks import Carriage, Rotator
from liftwright._machines.barrel_clamp.grip_sizing import Grip
from liftwright._machines.barrel_clamp.jaw_sizing import AT_WORST
from liftwright._machines.barrel_clamp.sizes import (
    FLANGE_SCREWS,
    HOOK_BEVEL,
    Frame,
    Jaw,
    Mount,
    Pins,
    access_hole,
    bush_outside,
    eye_radius,
    hook_spacing,
    mount_width,
    rear_circle,
)
from liftwright._mechanics import beams, gripping, hydraulics, stresses, threads, welds
from liftwright._mechanics.calculation import Calculation, round_up, steps
from liftwright._mechanics.loads import GRAVITY, hoisted_weight
from liftwright._mechanics.materials import allowed, most_allowed
from liftwright._mechanics.threads import LEAST_ENGAGEMENT, fixing

OUTER_ROW = math.cos(math.pi / FLANGE_SCREWS)  # the screws straddle the centre lines
_AXLE_DISTANCE = 450.0
_RATINGS = ("radial_load", "torque", "rated_pressure", "max_speed", "mass")


class Loads(NamedTuple):
    capacity: float
    own_mass: float
    weight: float  # the drum's design weight
    torque: float  # to tip it when half full

    @property
    def own_weight(self) -> float:
        """With the same dynamic factor."""
        return self.weight * self.own_mass / self.capacity


def size_rotator(calc: Calculation, loads: Loads) -> tuple[Rotator, float, float]:
    """With its flow in l/min, and the time of one turn."""
    given = calc.given
    radial = calc.step(
        "rotator.radial_force", hoisted_weight, loads.capacity, given["factors.dynamic"], loads.own_mass, GRAVITY
    )
    needed = loads.torque
    least, most = given["min_pressure"], given["max_pressure"]
    enough = (
        row
        for row in stocked(Rotator)
        if row.radial_load >= radial and hydraulics.motor_torque(row.torque, row.rated_pressure, least) >= needed
    )
    row = calc.use(named(Rotator)[calc.size("rotator.model", next(enough, stocked(Rotator)[-1]).name)])
    data = {name: given.get(f"rotator.{name}", getattr(row, name)) for name in _RATINGS}
    data |= {name: calc.size(f"rotator.{name}", getattr(row, name)) for name in ("diameter", "length", "screw_circle")}
    rotator = replace(row, **data, displacement=given.get("rotator.displacement", row.displacement / 1e6) * 1e6)
    calc.room(
        "rotator.diameter", rotator.screw_circle + 2.5 * float(row.screw[1:]), rotator.diameter, "around its screws"
    )

    fastest = math.floor(10 * rotator.max_speed * rotator.displacement / 1e6) / 10
    flow = min(given["flow"], calc.size("rotator.throttle", min(given["flow"], fastest)))
    time = calc.step(
        "rotator.time_per_turn", hydraulics.turn_time, rotator.displacement, flow * hydraulics.LITRE_A_MINUTE
    )
    torque = calc.step("rotator.least_torque", hydraulics.motor_torque, rotator.torque, rotator.rated_pressure, least)
    for name, key, demand, limit, unit in (
        ("radial", "radial_load", radial, rotator.radial_load, "N"),
        ("turning", "torque", needed, torque, "N*mm"),
        ("pressure", "rated_pressure", most, rotator.rated_pressure, "MPa"),
        ("speed", "max_speed", 60 / time, rotator.max_speed, "rpm"),
    ):
        # A rating that is only assumed proves nothing by being met; it becomes a requirement below.
        if row.rated == "published" or f"rotator.{key}" in given or demand > limit:
            calc.check(f"rotator.{name}", demand, limit, unit, "The rotator's rating")
    calc.advise("rotator", "change the load or the pressures, or set rotator.model with the data of a real one")
    calc.require(
        f"Rotator, endless, with two through ports: {radial / 1000:.3g} kN radial, "
        f"{needed / 1000:.0f} Nm at {10 * least:g} bar, rated for {10 * most:g} bar. Its outline is assumed"
        + ("." if row.rated == "published" else ", and so are its ratings.")
    )
    return rotator, flow, time


def _screws(calc: Calculation, id: str, screw: Screw, moment: float, circle: float) -> None:
    force = calc.step(f"{id}.force", beams.flange_screw_force, moment, FLANGE_SCREWS, circle)
    area = threads.stress_area(*screw.thread.stressed)
    calc.check(id, force, threads.PRELOAD_STRESS * area, "N", "The joint must not open: against the screws' preload")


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
    _screws(calc, "rotator.front_screws", screw, moment, rotator.screw_circle)
    tilting = moment + (loads.weight + loads.own_weight) * (flange + rotator.length / 2)
    if rated := calc.given.get("rotator.tilting_moment"):
        calc.check("rotator.tilting", tilting, rated, "N*mm", "The rotator's rating")
    else:
        calc.require(f"The rotator must take a tilting moment of {tilting / 1e6:.2g} kNm; no rating is known.")
    held = fixing(calc, "rotator.front_screw", screw, flange, 1.2 * screw.diameter, 2.2 * screw.diameter)
    return Frame(material, plate, flange, weld, depth, ear, keeper, keeper_fixing, held)


def size_mount(calc: Calculation, loads: Loads, reach: float, frame: Frame, rotator: Rotator) -> Mount:
    standard, material = (
        calc.use(named(Carriage)[str(calc.given["carriage_class"])]),
        calc.size("carriage.material", "S355J2"),
    )
    screw, hook_screw = named(Screw)[rotator.screw], calc.use(named(Screw)["M12" if standard.slot < 20 else "M16"])
    down = calc.value("carriage.load", loads.weight + loads.own_weight, "N")
    # A deep hook gives its weld the lever that the moment needs.
    bridge = calc.size("carriage.hook_height", round_up(max(2.5 * hook_screw.diameter, 0.55 * math.sqrt(down)), 5))
    calc.room("carriage.hook_height", 2 * hook_screw.diameter, bridge, "around the lower hooks' screws")
    calc.room(
        "carriage_class",
        rear_circle(rotator) + 3 * screw.diameter,
        standard.height + 2 * bridge,
        "of height for the rotator",
    )

    def with_plate(plate: float) -> Mount:
        to_pivots = frame.depth + frame.flange + rotator.length + plate
        moment = calc.value("carriage.moment", down * to_pivots + loads.weight * reach, "N*mm")
        pull = calc.value("carriage.hook_force", moment / standard.between_hooks, "N")
        limit = allowed(calc, "carriage", material, max(plate, bridge))

        def with_hooks(width: float) -> tuple[float, float]:
            # Each upper hook is pulled back at its nose and stands on it, off the plate.
            root = standard.slot + HOOK_BEVEL * standard.slot_depth
            spacing = hook_spacing(rotator, width)
            standing = calc.value("carriage.hook_load", down / 2 + loads.torque / spacing, "N")
            bent = calc.value(
                "carriage.hook_moment", pull / 2 * (standard.slot_depth + bridge) / 2 + standing * 1.6 * root, "N*mm"
            )
            stress = stresses.bending_stress(bent, beams.strip_modulus(width, bridge)) + pull / 2 / (width * bridge)
            calc.check(
                "carriage.hooks", calc.value("carriage.hook_stress", stress, "MPa"), limit, "MPa", stresses.BEAM_THEORY
            )

            def with_weld(leg: float) -> float:
                welds.hold_to_plate(calc, "carriage.weld", leg, plate)
                # Above and at both sides; the fourth side is the slot.
                length, modulus = width + 2 * bridge, bridge**2 * (2 * width + bridge) / (3 * (width + bridge))
                higher = bridge / 2 - bridge**2 / length  # the weld's centroid, above that of the hook
                across = calc.value(
                    "carriage.weld_pull", (bent + pull / 2 * higher) / modulus + pull / 2 / length, "N/mm"
                )
                flow = (across**2 + (standing / length) ** 2) ** 0.5
                stress = calc.step("carriage.weld_stress", welds.weld_stress, flow, leg, 1)
                calc.check(
                    "carriage.welds",
                    stress,
                    stresses.shear_limit(limit),
                    "MPa",
                    "Upper hooks to the plate, on three sides",
                )
                return leg

            return width, calc.choose("carriage.weld", [leg for leg in welds.LEGS if 6 <= leg <= 12], with_weld)

        width, weld = calc.choose("carriage.hook_width", steps(5 * hook_screw.diameter, 200, 10), with_hooks)
        arm = (
            max(
                standard.height - OUTER_ROW * rear_circle(rotator),
                hook_spacing(rotator, width) - rear_circle(rotator),
            )
            / 2
        )
        modulus = beams.strip_modulus(min(mount_width(rotator, width), standard.height), plate)
        stress = calc.step("carriage.plate_stress", stresses.bending_stress, pull * arm, modulus)
        calc.check("carriage.plate_bending", stress, limit, "MPa", "From the hooks to the rotator's screws")
        _screws(calc, "rotator.rear_screws", screw, moment, rear_circle(rotator))
        _check_truck(calc, loads, standard, to_pivots, reach)
        hooks = fixing(calc, "carriage.hook_screw", hook_screw, plate, 1.5 * hook_screw.diameter, 2.3 * standard.slot)
        rear = fixing(calc, "rotator.rear_screw", screw, 1.5 * screw.diameter, screw.diameter, plate)
        return Mount(material, standard, plate, width, bridge, weld, hooks, rear)

    return calc.choose("carriage.plate", plates(), with_plate, lambda size: size >= screw.diameter)


def _check_truck(calc: Calculation, loads: Loads, standard: Carriage, to_pivots: float, reach: float) -> None:
    """Arms are from the forks' face, which is taken to be the carriage's."""
    given, arm = calc.given, calc.value("truck.load_distance", to_pivots + reach, "mm")
    axle = given.get("truck.axle_distance", _AXLE_DISTANCE)
    trucks = {"carriage.class": (standard.capacity, standard.load_centre, "The largest truck of the carriage class")}
    if "truck.capacity" in given:
        trucks["truck.stability"] = (
            given["truck.capacity"],
            given.get("truck.load_centre", standard.load_centre),
            "The truck's rating",
        )
        calc.assume(
            f"The truck's front axle is {axle:g} mm behind the carriage; its maker must confirm the remaining capacity."
        )
    else:
        calc.leave_unchecked("The truck's remaining capacity: set truck.capacity.")
    calc.advise("carriage", "set a higher carriage_class, or lower the capacity")
    for id, (rating, centre, source) in trucks.items():
        arms = axle + centre, loads.own_mass, axle + to_pivots, axle + arm
        remaining = calc.step(f"{id}_remaining_capacity", gripping.remaining_capacity, rating, *arms)
        own_share = loads.own_mass * arms[2] / arms[3]
        calc.check(
            id, loads.capacity + own_share, remaining + own_share, "kg", f"{source}, by moments about the front axle"
        )
