"""Wheels on the beam, their pins and the plates."""

import math
from typing import NamedTuple

from liftwright._catalog import per_catalog, rows
from liftwright._catalog.bearings import BallBearing, ring_in, ring_on
from liftwright._catalog.fasteners import Screw
from liftwright._catalog.hoists import Beam
from liftwright._catalog.materials import plates
from liftwright._machines.chain_hoist.guide_sizing import STRUCTURAL, THICKEST_PLATE
from liftwright._machines.chain_hoist.shaft_sizing import STEEL
from liftwright._machines.chain_hoist.sizes import (
    BUSH_FLANGE,
    PINION_LEAD,
    SIDE_PLAY,
    Chassis,
    Roller,
    Stud,
)
from liftwright._mechanics import (
    beams,
    bearing_ratings,
    drives,
    joints,
    runways,
    shafts,
    stresses,
    threads,
)
from liftwright._mechanics.calculation import NEARLY, Calculation, round_up
from liftwright._mechanics.loads import GRAVITY, hoisted_weight
from liftwright._mechanics.materials import allowed, most_allowed, rough, strength
from liftwright._mechanics.replay import proportional

_DIAMETERS = (50.0, 65.0, 80.0, 100.0, 125.0, 160.0, 200.0, 250.0)
_PINS = (14.0, 18.0, 22.0, 26.0, 32.0, 38.0, 45.0, 50.0)
_ROLLING_ARM, _JOURNAL_FRICTION, _FLANGE_RUBBING = 0.6, 0.02, 2.0
_IRON, _STEEL = (105_000.0, 0.25), (210_000.0, 0.3)  # modulus and Poisson's ratio
_SPREAD = 2.5  # the breadth of plate that takes a collar's moment, in collar diameters


class Loads(NamedTuple):
    total: float  # at rest
    wheel: float  # on each of the two that carry everything
    shock: float


@per_catalog
def _bearings() -> list[BallBearing]:
    return sorted((row for row in rows(BallBearing) if 15 <= row.bore <= 60), key=lambda row: (row.outer, -row.bore))


def size_roller(calc: Calculation, own_mass: float, shock: float) -> tuple[Loads, Roller, float]:
    """With the resistance to travel."""
    given = calc.given
    total = calc.step("trolley.weight", hoisted_weight, given["capacity"], 1, own_mass, GRAVITY)
    greatest = calc.step("wheel.greatest_load", stresses.share, total, 2)
    mean = calc.step("wheel.load", bearing_ratings.mean_load, own_mass * GRAVITY, total, 1, 2)
    modulus = calc.step("wheel.contact_modulus", runways.contact_modulus, *_IRON, *_STEEL)

    def with_bearing(bearing: BallBearing) -> Roller:
        safety = calc.step(
            "wheel_bearing.static_safety",
            bearing_ratings.static_safety,
            bearing.static_rating,
            greatest,
            max(given["factors.bearing_load"], shock),
            1,
        )
        calc.check("wheel_bearing.static", given["factors.bearing_safety"], safety, "", bearing_ratings.ISO_76)
        bore_ring, shaft_ring = ring_in(bearing.outer), ring_on(bearing.bore)
        if not (bore_ring and shaft_ring):
            calc.reject(f"wheel.bearing: {bearing.name} has no standard retaining rings; choose another")
        least = 1.3 * bearing.outer + 8
        diameter = calc.size("wheel.diameter", next((one for one in _DIAMETERS if one >= least), _DIAMETERS[-1]))
        calc.room("wheel.diameter", least, diameter, "around its bearing")
        width = calc.size("wheel.width", round_up(max(15, diameter / 5), 5))
        pressure = calc.step("wheel.line_contact_pressure", runways.line_pressure, mean, modulus, width, diameter / 2)
        calc.check("wheel.tread", pressure, given["wheel.allowed_pressure"], "MPa", runways.HERTZ)
        module = calc.size("trolley.module", 3.0 if diameter <= 80 else 4.0 if diameter <= 100 else 5.0)
        gear_width = calc.size("trolley.gear_width", 4 * module)
        return Roller(diameter, width, bearing, calc.use(bore_ring), calc.use(shaft_ring), module, gear_width)

    # A bore much smaller than the pin would leave no collar to clamp.
    least = 0.2 * math.sqrt(shock * greatest * given["factors.yield_safety"])
    options = [row for row in _bearings() if row.bore >= min(least, 50)]
    rating = NEARLY * given["factors.bearing_safety"] * greatest * max(given["factors.bearing_load"], shock)
    roller = calc.pick("wheel.bearing", BallBearing, options, with_bearing, lambda row: row.static_rating >= rating)
    journal = calc.size("wheel.journal_radius", roller.bearing.bore / 2)
    resistance = calc.step(
        "trolley.resistance",
        runways.travel_resistance,
        total,
        roller.diameter / 2,
        _ROLLING_ARM,
        _JOURNAL_FRICTION,
        journal,
        _FLANGE_RUBBING,
    )
    calc.step("trolley.power", drives.required_power, resistance, given["travel_speed"], 1)
    return Loads(total, greatest, shock), roller, resistance


def check_beam(calc: Calculation, beam: Beam, roller: Roller, loads: Loads) -> None:
    calc.room("beam", roller.diameter + 10, beam.height - 2 * beam.flange, "between its flanges for the wheels")
    needed = beam.web + 2 * (beam.root_radius + SIDE_PLAY + roller.reach) + roller.width
    calc.room("beam", needed, beam.width, "of flange for the wheels to clear its web")
    # Shifted by its play, a wheel stands nearer to the edge.
    position = calc.step(
        "runway.load_position", runways.load_position, (roller.width - SIDE_PLAY) / 2, beam.width, beam.web
    )
    steel = strength(calc, "runway", calc.size("runway.material", "S235JR"), beam.flange)
    for place, factors in runways.flange_factors(position).items():
        along, across = (
            calc.step(f"runway.{place}_{way}", runways.flange_stress, loads.shock * loads.wheel, beam.flange, factor)
            for way, factor in zip(("along", "across"), factors, strict=True)
        )
        calc.hold(
            f"runway.{place}", steel.yield_strength, runways.plane_stress, calc.given["runway.stress"], along, across
        )


@proportional
def size_chassis(
    calc: Calculation, on_wheel: tuple[float], shock: float, beam: Beam, roller: Roller, inside: float
) -> Chassis:
    """The plates are at least `inside` from the middle, for what hangs between them."""
    given, (force,), bearing = calc.given, on_wheel, roller.bearing
    least = max(roller.back + roller.gear_width + PINION_LEAD + BUSH_FLANGE, inside - (beam.width - roller.width) / 2)
    arm = calc.size("wheel_pin.arm", round_up(least, 0.5))
    calc.room("wheel_pin.arm", least, arm, "for the gears and the frame")
    pin_material, material = calc.size("wheel_pin.material", STEEL), calc.size("trolley.material", STRUCTURAL)
    moment = calc.step("wheel_pin.moment", stresses.moment, force, arm)
    dynamic = calc.step("wheel_pin.dynamic_moment", shafts.scaled_torque, moment, shock)

    def with_pin(diameter: float) -> Chassis:
        screw = calc.use([row for row in rows(Screw) if row.diameter <= diameter - 2][-1])
        collar = min(max(bearing.shoulder + 2, round_up(1.7 * diameter)), bearing.outer - 4)
        calc.room("wheel.bearing", diameter + 6, collar, "of collar on wheel_pin.diameter")
        steel = strength(calc, "wheel_pin", pin_material, rough(collar))
        limit = calc.step(
            "wheel_pin.yield_limit",
            stresses.yield_limit,
            steel.yield_strength,
            given["factors.yield_safety"] * shock,
        )
        bending = calc.step(
            "wheel_pin.bending_stress", stresses.bending_stress, moment, stresses.round_modulus(diameter)
        )
        calc.hold("wheel_pin.equivalent", limit, stresses.tresca_stress, bending, force / stresses.round_area(diameter))
        at_journal = 2 * force * bearing.width / 2 / stresses.round_modulus(bearing.bore)  # with a notch factor of 2
        calc.hold(
            "wheel_pin.journal", limit, stresses.tresca_stress, at_journal, force / stresses.round_area(bearing.bore)
        )
        area = threads.stress_area(*screw.thread.stressed)
        tension = 0.5 * min(steel.yield_strength, threads.SCREW_YIELD)
        preload = calc.step("wheel_pin.preload", joints.preload, tension, area)
        needed = calc.step("wheel_pin.clamping_force", joints.clamping_force, dynamic, collar, diameter)
        left = calc.step("wheel_pin.least_preload", joints.least_preload, preload)
        calc.check("wheel_pin.opening", needed, left, "N", "The collar must stay closed on the plate")
        torque = calc.step(
            "wheel_pin.torque", threads.tightening_torque, threads.NUT_FACTOR, tension, area, screw.diameter
        )

        def with_plate(plate: float) -> Chassis:
            limit = allowed(calc, "trolley", material, plate)
            calc.hold(
                "trolley.plate_bending",
                limit,
                stresses.bending_stress,
                dynamic * (1 + plate / (2 * arm)),  # at its middle
                beams.strip_modulus(_SPREAD * collar, plate),
            )
            pressure = calc.step("wheel_pin.plate_pressure", stresses.direct_stress, force, diameter * (plate - 1))
            calc.check("wheel_pin.plate", pressure, given["wheel_pin.allowed_pressure"], "MPa", stresses.PUBLISHED)
            weaker = min(steel.yield_strength, limit * given["factors.yield_safety"])
            calc.hold(
                "wheel_pin.collar",
                weaker,
                stresses.direct_stress,
                preload + needed,
                stresses.ring_area(collar, diameter),
            )
            return Chassis(beam, roller, Stud(pin_material, diameter, collar, screw, torque), arm, material, plate)

        least = 6 * dynamic / (_SPREAD * collar) / most_allowed(calc, "trolley", material)
        return calc.choose("trolley.plate", plates(5, THICKEST_PLATE), with_plate, lambda size: size**2 >= least)

    modulus = dynamic / most_allowed(calc, "wheel_pin", pin_material)
    return calc.choose("wheel_pin.diameter", _PINS, with_pin, lambda size: stresses.round_modulus(size) >= modulus)
