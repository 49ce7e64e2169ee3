"""The hook, its holder and the pin in the last link."""

import math
from typing import NamedTuple

from liftwright._catalog import named, rows
from liftwright._catalog.bearings import ThrustBearing
from liftwright._catalog.fasteners import HexNut, Screw
from liftwright._catalog.hoists import LoadChain
from liftwright._catalog.lifting import Forging, MechanismGroup
from liftwright._machines.chain_hoist.unit_sizes import Holder
from liftwright._mechanics import beams, bearing_ratings, hooks, joints, shafts, stresses, threads
from liftwright._mechanics.calculation import Calculation, round_up
from liftwright._mechanics.materials import allowed, rough, strength


class Hook(NamedTuple):
    forging: Forging
    strength_class: str
    yield_strength: float


def size_hook(calc: Calculation) -> Hook:
    group = named(MechanismGroup)[calc.given["mechanism_group"]]
    return hooks.choose_hook(
        calc, calc.given["capacity"], group, ("S", "T", "V"), [row for row in rows(Forging) if row.thread <= 42], Hook
    )


def size_holder(calc: Calculation, hook: Hook, chain: LoadChain, force: float) -> Holder:
    """`force` is a bound of the chain's dynamic force, which cannot be known until the holder has a mass."""
    given, forging = calc.given, hook.forging
    if not (listed := named(HexNut).get(f"M{forging.thread:g}")):
        calc.reject(f"hook.number: hook {forging.name} has no standard nut; choose a smaller one")
    nut, thread = calc.use(listed), listed.thread
    limit = calc.step(
        "hook_thread.allowed_stress", stresses.yield_limit, hook.yield_strength, given["factors.yield_safety"]
    )
    area = calc.step("hook_thread.stress_area", threads.stress_area, *thread.stressed)
    calc.hold("hook_thread.tension", limit, stresses.direct_stress, force, area)
    area = calc.step("hook_thread.stripping_area", threads.stripping_area, thread.nut_minor, nut.height)
    calc.hold("hook_thread.stripping", stresses.shear_limit(limit), stresses.direct_stress, force, area)

    def with_bearing(bearing: ThrustBearing) -> ThrustBearing:
        calc.room("hook.bearing", nut.diameter, bearing.bore, "of bore for the hook's shank")
        calc.room("hook.number", bearing.bore + 4, nut.across_flats, "of nut to stand on hook.bearing")
        calc.check(
            "hook.bearing", given["factors.bearing_safety"] * force, bearing.static_rating, "N", bearing_ratings.ISO_76
        )
        return bearing

    fitting = (row for row in rows(ThrustBearing) if nut.diameter <= row.bore <= nut.diameter + 5)
    bearing = calc.pick("hook.bearing", ThrustBearing, fitting, with_bearing)
    material, pin_material = calc.size("holder.material", "C45+QT"), calc.size("chain_pin.material", "42CrMo4+QT")
    screw = calc.use([row for row in rows(Screw) if row.diameter <= chain.inner_width - 0.7][-1])
    leg = calc.size("holder.leg", max(5.0, chain.wire))
    bare = Holder(forging, hook.strength_class, nut, bearing, chain, material, 0, leg, pin_material, screw)
    limit = allowed(calc, "holder", material, rough(bare.thickness))
    moment = calc.step("holder.moment", shafts.central_moment, force, bare.window + leg)
    net = bare.thickness - nut.diameter - 1
    bridge = calc.size("holder.bridge", max(8.0, round_up(math.sqrt(6 * moment / (net * limit)))))
    holder = Holder(forging, hook.strength_class, nut, bearing, chain, material, bridge, leg, pin_material, screw)
    modulus = calc.step("holder.modulus", beams.strip_modulus, net, bridge)
    calc.hold("holder.bending", limit, stresses.bending_stress, moment, modulus)
    calc.hold("holder.tension", limit, stresses.direct_stress, force, 2 * leg * holder.thickness)
    edge = holder.height - holder.pin_level
    joints.hold_tear_out(calc, "holder.tear_out", limit, force, edge, holder.pin, 2 * holder.cheek)

    # The pin is taken to bear on no more than the holder needs, right beside the link.
    length = calc.step("chain_pin.bearing_length", beams.bearing_length, force / 2, holder.pin, limit)
    calc.check("chain_pin.bearing", length, holder.cheek, "mm", stresses.STATICS)
    moment = calc.step("chain_pin.moment", beams.fork_pin_moment, force, holder.slot, length)
    steel = strength(calc, "chain_pin", pin_material, rough(1.5 * holder.pin))
    limit = calc.step(
        "chain_pin.yield_limit", stresses.yield_limit, steel.yield_strength, given["factors.chain_pin_safety"]
    )
    modulus = calc.step("chain_pin.modulus", beams.plastic_round_modulus, holder.pin)
    calc.hold("chain_pin.bending", limit, stresses.bending_stress, moment, modulus)
    calc.hold(
        "chain_pin.shear",
        stresses.shear_limit(limit),
        stresses.direct_stress,
        force / 2,
        stresses.round_area(holder.pin),
    )
    return holder
