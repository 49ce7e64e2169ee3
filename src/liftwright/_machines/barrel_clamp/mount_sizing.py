"""The carriage frame, and the truck that it hangs on."""

import math

from liftwright._catalog import named
from liftwright._catalog.fasteners import Screw
from liftwright._catalog.materials import plates
from liftwright._catalog.trucks import Carriage, Rotator
from liftwright._machines.barrel_clamp.rotator_sizing import OUTER_ROW, Loads, check_screws
from liftwright._machines.barrel_clamp.sizes import (
    HOOK_BEVEL,
    Frame,
    Mount,
    hook_spacing,
    mount_width,
    rear_circle,
)
from liftwright._mechanics import beams, gripping, stresses, welds
from liftwright._mechanics.calculation import Calculation, round_up, steps
from liftwright._mechanics.materials import allowed
from liftwright._mechanics.threads import fixing

_AXLE_DISTANCE = 450.0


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
        check_screws(calc, "rotator.rear_screws", screw, moment, rear_circle(rotator))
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
