"""The chain guide on its fitted bolts, and the box for the slack chain."""

import math

from liftwright._catalog import named, rows
from liftwright._catalog.fasteners import Screw
from liftwright._catalog.hoists import ShoulderScrew
from liftwright._catalog.materials import STEEL_DENSITY, plates
from liftwright._machines.chain_hoist.mass import box_mass
from liftwright._machines.chain_hoist.unit_sizes import EDGE_BREAK, Box, Guide, Holder, Wheel
from liftwright._mechanics import beams, chains, joints, shafts, stresses, threads
from liftwright._mechanics.calculation import Calculation, round_up
from liftwright._mechanics.loads import GRAVITY, hoisted_weight
from liftwright._mechanics.materials import allowed, rough

THICKEST_PLATE = 40.0
STRUCTURAL = "S355J2"
_WORST_SHARE = 0.6  # of the chain's force, on one fitted bolt
_FITTED_YIELD = 1080.0  # class 12.9


def size_guide(calc: Calculation, wheel: Wheel, force: float, shock: float) -> Guide:
    given, material, pockets = calc.given, calc.size("guide.material", STRUCTURAL), wheel.pockets
    share = calc.step("fitted_bolt.force", stresses.scaled_force, force, _WORST_SHARE)
    between = 2 * pockets.flat_level - pockets.chain.width - 3
    screw = calc.use(
        [row for row in rows(Screw) if row.clearance_hole + 3 <= between and row.diameter <= pockets.chain.wire + 2][-1]
    )

    hanger = calc.size("hanger.material", STRUCTURAL)

    def with_bolt(bolt: ShoulderScrew) -> Guide:
        limit = stresses.shear_limit(_FITTED_YIELD / (given["factors.yield_safety"] * shock))
        calc.hold("fitted_bolt.shear", limit, stresses.direct_stress, share, stresses.round_area(bolt.shoulder))
        tongue = calc.size("hanger.tongue", bolt.shoulder)
        area = calc.step("fitted_bolt.area", stresses.projected_area, bolt.shoulder, tongue - 2 * EDGE_BREAK)
        pressure = calc.step("fitted_bolt.bearing_pressure", stresses.direct_stress, share, area)
        calc.check("fitted_bolt.bearing", pressure, given["fitted_bolt.allowed_pressure"], "MPa", stresses.PUBLISHED)
        bare = Guide(wheel, material, bolt, hanger, tongue, threads.Fixing(screw, 0, 0))
        calc.room("pockets", bare.half + bolt.head_height + 1, wheel.spline_start, "for fitted_bolt.size's heads")
        calc.room("pocket_wheel.bearing_spacing", tongue / 2 + bolt.shoulder, bare.half, "of guide beside the hanger")
        limit = allowed(calc, "hanger", hanger, rough(bare.tongue_width))
        area = calc.step("hanger.net_area", stresses.net_area, bare.tongue_width / 2, bolt.shoulder, tongue)
        calc.hold("hanger.tension", limit, stresses.direct_stress, shock * share, area)
        joints.hold_tear_out(calc, "hanger.tear_out", limit, shock * share, bare.edge, bolt.shoulder, tongue)
        clamp = threads.through_bolt(calc, "guide.screw", screw, 2 * bare.half)
        return Guide(wheel, material, bolt, hanger, tongue, clamp)

    guide = calc.pick("fitted_bolt.size", ShoulderScrew, rows(ShoulderScrew), with_bolt)
    calc.room("pockets", guide.chamber + pockets.chain.wire, guide.ring, "of guide around the bearings")
    limit = allowed(calc, "guide", material, rough(guide.half))
    walls = 2 * (guide.width - guide.ring) * guide.half
    calc.hold("guide.tension", limit, stresses.direct_stress, shock * force, walls)
    beside = 2 * guide.half - guide.tongue
    joints.hold_tear_out(calc, "guide.tear_out", limit, shock * share, guide.edge, guide.bolt.shoulder, beside)
    return guide


def size_box(calc: Calculation, guide: Guide, holder: Holder, chain_mass: float, shock: float) -> Box:
    given, material, chain = calc.given, calc.size("box.material", STRUCTURAL), holder.chain
    heap = calc.step("box.heap_volume", chains.heap_volume, chain_mass, STEEL_DENSITY, given["box.fill"])
    sheet = 2.0 if chain_mass < 25 else 3.0
    near = math.floor(2 * guide.fall - chain.width / 2 - 3 - sheet)
    calc.room("pockets", holder.thickness / 2 + 3, near, "between the hook's holder and the chain box")
    side = guide.fall + guide.width / 2  # of the guide, where the bridge lies
    width = round_up(max((heap / 2.6) ** (1 / 3), side - near + 30), 5)
    length = round_up(max(1.4 * width, 2 * guide.half + 30), 10)
    height = round_up(max(30, length / 6), 5)
    depth = calc.size("box.depth", round_up(max(heap / (length * width) + height, 100), 10))
    calc.room("box.depth", height + 4 * chain.pitch / 3, depth, "under its bridge")
    calc.check(
        "box.volume", heap, length * width * (depth - height), "mm**3", "The whole chain, heaped below the bridge"
    )
    weight = calc.step(
        "box.weight", hoisted_weight, chain_mass + box_mass(length, width, depth, sheet), shock, 0, GRAVITY
    )
    moment = calc.step("box.moment", stresses.moment, weight, max(abs(near + sheet + width / 2 - side), width / 4))

    def with_bridge(bridge: float) -> Box:
        calc.room("box.bridge", bridge + 5, near + sheet + width - side, "inside the box")
        limit = allowed(calc, "box", material, bridge)
        calc.hold("box.lug", limit, stresses.bending_stress, moment, beams.strip_modulus(guide.half, bridge))
        bent = calc.step("box.bridge_moment", shafts.central_moment, weight, length)
        calc.hold("box.bridge", limit, stresses.bending_stress, bent, beams.strip_modulus(bridge, height))
        screw = calc.use(named(Screw)["M6" if weight < 250 else "M8" if weight < 800 else "M10"])
        area = 2 * threads.stress_area(*screw.thread.stressed)
        pull = calc.step("box.screw_force", stresses.couple_force, moment, 0.8 * (guide.screw_level - guide.bottom))
        limit = threads.SCREW_YIELD / given["factors.yield_safety"]
        calc.hold("box.screws", limit, stresses.equivalent_stress, pull / area, weight / area)
        fixing = threads.fixing(calc, "box.screw", screw, bridge, 1.2 * screw.diameter, 2.2 * screw.diameter)
        return Box(material, length, width, depth, sheet, near, bridge, height, fixing)

    return calc.choose("box.bridge", plates(4, THICKEST_PLATE), with_bridge)
