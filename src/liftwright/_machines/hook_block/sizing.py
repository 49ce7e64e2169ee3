"""The hook block's calculation, from the loads to the layout."""

import math
from collections.abc import Mapping
from typing import Any

from liftwright._catalog import named
from liftwright._catalog.lifting import MechanismGroup
from liftwright._catalog.materials import plates
from liftwright._machines.hook_block.crosshead_sizing import size_crosshead
from liftwright._machines.hook_block.hook_sizing import size_hook
from liftwright._machines.hook_block.mass import weigh
from liftwright._machines.hook_block.plate_sizing import size_side_plate, thinnest_plate
from liftwright._machines.hook_block.reeving_sizing import size_pin, size_rope
from liftwright._machines.hook_block.sizes import (
    RUNNING_GAP,
    Block,
    Crosshead,
    Guard,
    Hook,
    Loads,
    Pin,
    SidePlate,
    nut_seat,
)
from liftwright._mechanics import loads as load
from liftwright._mechanics.calculation import Calculation, round_up
from liftwright._mechanics.hook_shape import BODY_HEIGHT, NECK_HEIGHT
from liftwright._mechanics.own_mass import with_own_mass
from liftwright._mechanics.replay import proportional
from liftwright._mechanics.ropes import Rope
from liftwright._mechanics.sheaves import Sheave, duty_of

_Body = tuple[Sheave, Pin, SidePlate, Crosshead, float, Guard]


def size(given: Mapping[str, Any]) -> tuple[Calculation, Block]:
    return with_own_mass(given, _method, weigh)


def _method(calc: Calculation, own_mass: float) -> Block:
    group = calc.use(named(MechanismGroup)[calc.given["mechanism_group"]])
    given = calc.given
    capacity, speed = given["capacity"], given["hoist_speed"]
    rated = calc.step("load.rated", load.hoisted_weight, capacity, 1, own_mass, load.GRAVITY)
    static = calc.step("load.static", load.hoisted_weight, capacity, given["factors.overload"], own_mass, load.GRAVITY)
    base, per_speed = given["factors.dynamic"], given["factors.dynamic_per_speed"]
    dynamic = calc.step("load.dynamic", load.dynamic_load, static, base, per_speed, speed)
    return _block(calc, (capacity, rated, static, dynamic), group)


@proportional
def _block(calc: Calculation, carried: tuple[float, float, float, float], group: MechanismGroup) -> Block:
    capacity, rated, loads = carried[0], carried[1], Loads(*carried[2:])
    hook = size_hook(calc, capacity, loads, group)

    def with_sheaves(sheaves: int) -> Block:
        rope = size_rope(calc, rated, loads.dynamic, sheaves, group)
        return Block(capacity, group.name, sheaves, rope, hook, *_body(calc, loads, hook, sheaves, rope, group))

    block = calc.choose("sheaves", (2, 4), with_sheaves)
    _remarks(calc, block, group)
    return block


@proportional
def _body(calc: Calculation, loads: Loads, hook: Hook, sheaves: int, rope: Rope, group: MechanismGroup) -> _Body:
    def with_plates(thickness: float) -> _Body:
        crosshead = size_crosshead(calc, loads, hook.nut, thickness)
        pin, sheave, guard = size_pin(calc, loads, sheaves, rope, group, thickness)
        plate = size_side_plate(calc, loads, thickness, pin, sheave, guard, crosshead, hook.nut)
        return sheave, pin, plate, crosshead, _hook_length(calc, hook, crosshead, plate), guard

    thinnest = thinnest_plate(calc, loads, hook.nut)
    return calc.choose("side_plate.thickness", plates(), with_plates, lambda plate: plate >= thinnest)


def _hook_length(calc: Calculation, hook: Hook, crosshead: Crosshead, plate: SidePlate) -> float:
    """Tilting keeps each point's distance from the trunnions, so what clears the plates upright always does."""
    forging, nut = hook.forging, hook.nut
    below_plates = BODY_HEIGHT * forging.seat + plate.foot + 2 * RUNNING_GAP
    below_crosshead = (NECK_HEIGHT + 0.1) * forging.seat + hook.fillet + RUNNING_GAP + 1 + crosshead.height / 2
    needed = max(below_plates, below_crosshead) + nut_seat(crosshead, nut) + nut.top
    length = calc.size("hook.length", round_up(needed, 5))
    calc.room("hook.length", math.floor(needed), length, "for the hook to turn below the side plates")
    total, standard = (size + forging.seat / 2 for size in (length, forging.length))
    longer = f", which is more than the standard {standard:g} mm" if total > standard else ""
    calc.require(
        f"Hook {forging.name} {hook.strength_class} with a forged shank of Ø{forging.shank:g} that ends at least "
        f"{total:g} mm above the bottom of the seat{longer}. Compare its sections with the maker's."
    )
    return length


def _remarks(calc: Calculation, block: Block, group: MechanismGroup) -> None:
    calc.require(f"Rope: Ø{block.rope.diameter:g} with a breaking force of {block.rope.breaking_force / 1000:.1f} kN.")
    calc.assume(
        f"Group {group.name}, {duty_of(calc, group)} duty, hoisting at {calc.given['hoist_speed'] * 60:.4g} m/min.",
        f"{2 * block.sheaves} falls in two equalised branches, so that both side plates carry the same load.",
        "The load hangs plumb from the middle of the hook's seat.",
        "Bearings turn slowly and are rated by C0.",
        "The hook's outline is faired between the table's sizes; its mass is that of the model.",
        "Bearing rings, retaining rings and the latch are modelled by proportion within their standard sizes.",
    )
    calc.leave_unchecked(
        "Fatigue life: the allowed stresses are for pulsating load, but no cycles are counted (EN 13001-3).",
        "Side pull, rope fleet angle, swinging, impact and two-blocking.",
        "Whether the block is heavy enough to overhaul the ropes.",
        "Brittle fracture in the cold, heat, corrosion and wear; bearing life.",
        "The notches of the grease holes in the sheave pin, and of the hole and seat in the crosshead.",
        "Guards, keeper plates, locking bar, lock nuts and their screws, which carry none of the hoisted load.",
    )
