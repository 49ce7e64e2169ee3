"""The barrel clamp's calculation, from the drum to the truck."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from liftwright._errors import InputError
from liftwright._machines.barrel_clamp import (
    frame_sizing,
    grip_sizing,
    jaw_sizing,
    mount_sizing,
    pin_sizing,
    rotator_sizing,
)
from liftwright._machines.barrel_clamp.mass import weigh
from liftwright._machines.barrel_clamp.rotator_sizing import OUTER_ROW, Loads
from liftwright._machines.barrel_clamp.sizes import Clamp
from liftwright._mechanics import gripping, stresses
from liftwright._mechanics.calculation import Calculation, round_up
from liftwright._mechanics.loads import GRAVITY, hoisted_weight
from liftwright._mechanics.own_mass import with_own_mass

_LIGHTEST, _HEAVIEST, _CAPACITY_STEP = 50.0, 1000.0, 20.0
_OPENING = 1100 / 585  # of the drum's diameter, as published


class _ThickerPinError(Exception):
    """The linkage must be laid out again, with room for a pin of this diameter."""


def size(given: Mapping[str, Any]) -> tuple[Calculation, Clamp]:
    if given["min_pressure"] > given["max_pressure"]:
        raise InputError(f"min_pressure: is above max_pressure ({10 * given['max_pressure']:g} bar); set both")
    least_pin = 20.0
    while True:
        try:
            return with_own_mass(given, partial(_method, least_pin), weigh, rough_rounds=2)
        except _ThickerPinError as error:
            least_pin = error.args[0]


def _capacity(calc: Calculation) -> float:
    given = calc.given
    if "density" not in given:
        return float(given["capacity"])
    full = calc.step(
        "load.full_drum_mass",
        gripping.full_drum_mass,
        given["drum_volume"] * 1e6,
        given["density"] * 1e-9,
        given["drum_tare"],
    )
    capacity = calc.size("capacity", max(_LIGHTEST, round_up(full, _CAPACITY_STEP)))
    if capacity > _HEAVIEST:
        raise InputError(f"density: gives a full drum of {full:.0f} kg; the clamp lifts up to {_HEAVIEST:g} kg")
    calc.check("load.capacity", full, capacity, "kg", "The full drum")
    return capacity


def _method(least_pin: float, calc: Calculation, own_mass: float) -> Clamp:
    given, capacity = calc.given, _capacity(calc)
    weight = calc.step("load.design_weight", hoisted_weight, capacity, given["factors.dynamic"], 0, GRAVITY)
    diameter = given["drum_diameter"]
    height, opening = (
        calc.size("drum_height", round_up(1.5 * diameter)),
        calc.size("opening", float(round(_OPENING * diameter))),
    )
    # Contents that do not flow keep their centre a quarter of the drum's height off the axis.
    torque = calc.step("rotator.required_torque", stresses.moment, weight / 2, height / 4)
    loads = Loads(capacity, own_mass, weight, torque)
    grip = grip_sizing.size_grip(calc, loads.weight, diameter, height, opening, least_pin)
    flow, closing = grip_sizing.set_throttle(calc, grip)
    rotator, turning_flow, turning = rotator_sizing.size_rotator(calc, loads)
    jaw = jaw_sizing.size_jaw(calc, grip, height, OUTER_ROW * rotator.screw_circle + 2 * float(rotator.screw[1:]))
    pins, link = pin_sizing.size_pins(calc, grip, jaw, loads.weight)
    if pins.linkage > grip.pin:
        raise _ThickerPinError(pins.linkage)
    jaw = jaw_sizing.size_hub(calc, grip, jaw, pins)
    frame = frame_sizing.size_frame(calc, loads, grip, jaw, pins, rotator)
    mount = mount_sizing.size_mount(calc, loads, grip.linkage.reach, frame, rotator)
    calc.assume(
        f"A friction of {given['friction']:g} between rubber and drum.",
        f"At least {10 * given['min_pressure']:g} bar in the cylinder.",
        "The drum is round and stiff, and is gripped at the middle of its height.",
        "Forces are taken every 5° of the turn. Friction in pins and seals is left out.",
        "The attachment's own weight acts at the pivots, ahead of its true centre.",
    )
    calc.require("A pilot-operated check valve in both lines of each circuit, flanged to cylinder and rotator.")
    calc.leave_unchecked(
        "Fatigue; impact and side loads; twisting of the jaws; the saddle and its welds; wear and the rubber's bond.",
        "Whether the drum itself bears the pads' pressure.",
        "Whether the drum tips out of pads that are off its centre of gravity.",
        "Loss of pressure by leakage while the valves hold; hoses and their routing, which are not modelled.",
        "Prying and slip of the rotator's screws; the lower hooks, which carry nothing while the clamp hangs.",
        "The lifting eyes, and a latch that stops the attachment sliding along the carriage.",
        "Clearance to the floor and the mast while the drum turns.",
    )
    pressures = given["min_pressure"], given["max_pressure"]
    duty = capacity, height, given["pose"], pressures, (flow, turning_flow), (closing, turning)
    return Clamp(*duty, grip.linkage, grip.cylinder, grip.stroke, rotator, jaw, pins, link, frame, mount)
