"""The chain hoist's calculation, from the hook to the beam."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from liftwright._catalog import named, rows, stocked
from liftwright._catalog.hoists import Beam, ChainDuty, LoadChain
from liftwright._machines.chain_hoist import (
    drive_sizing,
    frame_sizing,
    guide_sizing,
    hand_sizing,
    hook_sizing,
    shaft_sizing,
)
from liftwright._machines.chain_hoist import trolley_sizing as trolley
from liftwright._machines.chain_hoist.balance import balanced
from liftwright._machines.chain_hoist.mass import hook_mass, weigh
from liftwright._machines.chain_hoist.sizes import FRAME_PLAY, Hoist
from liftwright._machines.chain_hoist.unit_sizes import Unit, Wheel
from liftwright._mechanics import chains, stresses
from liftwright._mechanics.calculation import Calculation, calculate, round_up
from liftwright._mechanics.loads import GRAVITY, hoisted_weight
from liftwright._mechanics.materials import rough, strength
from liftwright._mechanics.own_mass import check_covers, with_own_mass
from liftwright._mechanics.pockets import Pockets, pockets_for
from liftwright._mechanics.replay import remembered

_SPARE_CHAIN = 500.0
_LONG_LIFT = 8000.0  # above it, the hand chain's weight calls for a counterweight sooner than for a wider beam


class _Lifting(NamedTuple):
    unit: Unit
    shock: float
    torque: float  # dynamic, N*mm


def size(given: Mapping[str, Any]) -> tuple[Calculation, Hoist]:
    return with_own_mass(given, _method, weigh, rough_rounds=2)


def _shock(speed: float, pockets: Pockets) -> float:
    return chains.shock_factor(chains.speed_number(speed, pockets.chain.wire, GRAVITY), pockets.count)


def _spare(pockets: Pockets, raised: float) -> float:
    """From a hook that is that far below the wheel, over it and out of the guide, with five links for the stop."""
    return raised + (math.pi + 1) * pockets.radius + pockets.chain.width / 2 + 26 + 5 * pockets.chain.pitch


def _check_chain(calc: Calculation, pockets: Pockets, duty: ChainDuty, force: float, speed: float) -> float:
    """Gives the shock factor."""
    wire = pockets.chain.wire
    number = calc.step("chain.speed_number", chains.speed_number, speed, wire, GRAVITY)
    shock = calc.step("chain.shock_factor", chains.shock_factor, number, pockets.count)
    dynamic = calc.step("chain.dynamic_force", stresses.scaled_force, force, shock)
    calc.step("chain.min_diameter", chains.min_wire, dynamic, duty.dynamic_limit)
    for name, load, limit in (("static", force, duty.static_limit), ("dynamic", dynamic, duty.dynamic_limit)):
        stress = calc.hold(f"chain.{name}", limit, chains.leg_stress, load, wire)
        calc.step(f"chain.{name}_safety", stresses.safety_factor, chains.BREAKING_STRESS, stress)
    return shock


@remembered
def _lifting_unit(calc: Calculation) -> _Lifting:
    given, capacity = calc.given, calc.given["capacity"]
    duty, hook = calc.use(named(ChainDuty)[given["mechanism_group"]]), hook_sizing.size_hook(calc)

    def with_chain(chain: LoadChain) -> _Lifting:
        pockets = pockets_for(chain, given["pockets"])
        spare = calc.value(
            "chain.spare_length",
            max(_SPARE_CHAIN, round_up(_spare(pockets, 2.6 * pockets.radius + 60), 100)),
            "mm",
            "Beyond the lift",
        )
        length = given["lift"] + spare
        diameter = calc.step(
            "pocket_wheel.pitch_diameter", chains.pitch_diameter, chain.pitch, chain.wire, pockets.count
        )
        # The hook's own mass, and a ratio that lifts faster than was asked, are allowed for.
        bound = _shock(1.25 * given["hoist_speed"], pockets)
        holder = hook_sizing.size_holder(
            calc, hook, chain, calc.step("holder.force", hoisted_weight, 1.01 * capacity, bound, 0, GRAVITY)
        )
        mass = calc.step("chain.mass", chains.chain_mass, length, chain.metre_mass)
        carried = calc.value("hook_and_chain_mass", mass + hook_mass(holder), "kg")
        if "hook_and_chain_mass" in given:
            if carried > 1.1 * (mass + hook_mass(holder)) + 1:
                calc.reject(
                    f"hook_and_chain_mass is far above the {mass + hook_mass(holder):.3g} kg of the parts; "
                    "count a lifting attachment in the capacity"
                )
            check_covers(calc, "hook_and_chain_mass", carried, mass + hook_mass(holder))
        force = calc.step("chain.force", hoisted_weight, capacity, 1, carried, GRAVITY)
        running = drive_sizing.size_motor(calc, force, diameter)
        shock = _check_chain(calc, pockets, duty, force, running.speed)
        drive = drive_sizing.size_start(calc, running, force, diameter, shock)
        torque = shaft_sizing.torques(calc, force, diameter, shock)
        shaft, material = shaft_sizing.size_shaft(calc, torque)
        wheel = shaft_sizing.size_wheel(
            calc,
            pockets,
            duty,
            torque,
            (carried * GRAVITY, force),
            drive.speed,
            lambda spline: (
                strength(
                    calc, "shaft_spline", material, rough(max(shaft.diameter, spline.major) + 6), "shaft"
                ).yield_strength
            ),
        )
        _order_coupling(calc, wheel, torque.service)
        guide = guide_sizing.size_guide(calc, wheel, force, shock)
        gearbox = drive_sizing.size_gearbox(calc, drive, torque.running / 1000, shock, shaft, guide)
        box = guide_sizing.size_box(calc, guide, holder, mass, shock)
        unit = Unit(length, holder, drive, shaft, material, guide, gearbox, box)
        calc.check(
            "chain.spare", _spare(pockets, chain.pitch - unit.raised), spare, "mm", "With the hook at its lowest"
        )
        return _Lifting(unit, shock, shock * torque.running)

    thinnest = chains.min_wire(capacity * GRAVITY, duty.static_limit)
    calc.advise("chain", "choose a lighter mechanism_group, a lower hoist_speed or a shorter lift")
    return calc.pick(
        "chain",
        LoadChain,
        [row for row in stocked(LoadChain) if row.wire >= thinnest] or stocked(LoadChain)[-1:],
        with_chain,
    )


def _order_coupling(calc: Calculation, wheel: Wheel, torque: float) -> None:
    calc.require(
        f"Jaw coupling for a peak of {torque / 1000:.0f} Nm, with both hubs splined ISO 14 {wheel.spline.name} and "
        f"{wheel.coupling.hub:g} long, and locked by set screws. Its jaws must still drive if the spider fails: "
        "the brake acts through it."
    )


def _method(calc: Calculation, own_mass: float) -> Hoist:
    given, (unit, shock, torque) = calc.given, _lifting_unit(calc)
    loads, roller, resistance = trolley.size_roller(calc, own_mass, shock)
    weight = calc.step("frame.load", stresses.scaled_force, loads.total, shock)
    material, cheek = frame_sizing.size_cheek(calc, weight)
    inside = unit.guide.fall + unit.guide.tongue_width / 2 + frame_sizing.SEAT_CLEARANCE + cheek + FRAME_PLAY
    may_weight = "beam" in given or given["lift"] > _LONG_LIFT

    def with_beam(beam: Beam) -> Hoist:
        trolley.check_beam(calc, beam, roller, loads)
        chassis = trolley.size_chassis(calc, (loads.wheel,), shock, beam, roller, inside)
        frame = frame_sizing.size_frame(calc, (weight, torque), unit, chassis.inside, material, cheek, shock)
        fitting = hand_sizing.teeth_that_fit(chassis, given["trolley.pinion_teeth"])

        def with_teeth(teeth: int) -> Hoist:
            if teeth not in fitting:
                calc.reject(
                    f"trolley.wheel_teeth: {teeth} do not fit between the wheel's flange and the top of the beam"
                )
            hand, pull = hand_sizing.size_hand_drive(calc, unit, chassis, teeth, resistance)
            hoist = Hoist(given["capacity"], given["lift"], pull, unit, chassis, hand, frame)
            calc.room(
                "trolley.wheel_teeth", hand.sleeve + 2 * chassis.stud.edge + 10, hoist.wheelbase, "between the pins"
            )
            return balanced(calc, hoist, may_weight)

        # Gears of more than three wheel diameters are no longer a trolley; a wider beam is the better cure.
        return calc.choose(
            "trolley.wheel_teeth",
            [one for one in fitting[::2] if one * roller.module <= 3 * roller.diameter + 60],
            with_teeth,
        )

    calc.advise("balance", "choose a wider beam, or set frame.counterweight")
    calc.advise("runway", "choose a beam with a thicker flange")
    hoist = calc.pick(
        "beam", Beam, rows(Beam), with_beam, lambda beam: beam.height - 2 * beam.flange > roller.diameter + 9
    )
    frame_sizing.check_frame(calc, hoist, weight, torque, shock)
    _remark(calc, hoist)
    return hoist


def _remark(calc: Calculation, hoist: Hoist) -> None:
    given = calc.given
    calc.assume(
        f"Group {given['mechanism_group']}. The load is lifted from a taut chain, and hangs plumb.",
        "Two wheels carry everything. The centres of motor and gearbox are those of their outlines.",
        f"The runway, {hoist.chassis.beam.name}, is level and has {given['runway.stress']:g} MPa from its own bending.",
        f"Heaped chain fills {given['box.fill']:.0%} of the space that it takes.",
    )
    calc.require(
        f"Load chain EN 818-7 type DAT {hoist.unit.holder.chain.name}. Its maker must confirm the pockets' form.",
        "Upper and lower limit switches, a stop on the chain's slack end, and end stops on the runway. "
        "EN 14492-2 asks for an overload limiter from 1000 kg. None of these is modelled.",
    )
    calc.leave_unchecked(
        "Fatigue, but for the hanger's bolts; wear of chain, pockets and gears; the motor's heating over a duty cycle.",
        "Snatching a slack load, a jammed hook, side pull, and running into an end stop.",
        "The runway between its supports, its ends and its hangers; catches that hold the trolley if a wheel fails.",
        "Contact pressure in the pockets; whether the slack chain leaves the wheel without a stripper.",
        "A jerk on the hand chain, which can lift two wheels of the empty hoist; the hand wheel's chain guard.",
        "The walls of the chain box, which a hook that is turned across the beam can touch; electrical equipment.",
    )


def size_alone(given: Mapping[str, Any]) -> tuple[Calculation, Wheel]:
    return calculate(given, _wheel_alone)


def _wheel_alone(calc: Calculation) -> Wheel:
    given, speed = calc.given, calc.given["hoist_speed"]
    duty, chain = calc.use(named(ChainDuty)[given["mechanism_group"]]), calc.use(named(LoadChain)[given["chain"]])
    pockets = Pockets(chain, given["pockets"])
    most = min(duty.static_limit, duty.dynamic_limit / _shock(speed, pockets)) / chains.leg_stress(GRAVITY, chain.wire)
    force = calc.step("chain.force", hoisted_weight, given.get("capacity", 10 * (most // 10)), 1, 0, GRAVITY)
    diameter = calc.step("pocket_wheel.pitch_diameter", chains.pitch_diameter, chain.pitch, chain.wire, pockets.count)
    torque = shaft_sizing.torques(calc, force, diameter, _check_chain(calc, pockets, duty, force, speed))
    calc.advise("spline", "lower the capacity, or choose more pockets")
    wheel = shaft_sizing.size_wheel(calc, pockets, duty, torque, (0, force), speed)
    _order_coupling(calc, wheel, torque.service)
    calc.assume(f"Group {duty.name}, with {force / GRAVITY:.0f} kg on one fall and a slack other one.")
    calc.require(f"Load chain EN 818-7 type DAT {chain.name}. Its maker must confirm the pockets' form.")
    calc.leave_unchecked("Fatigue and wear; contact pressure in the pockets; the chain's guide.")
    return wheel
