"""Output shaft, key, coupling, splines, pocket wheel and its bearings."""

from collections.abc import Callable
from typing import NamedTuple

from liftwright._catalog import rows
from liftwright._catalog.bearings import BallBearing, ShaftRing, ring_on
from liftwright._catalog.hoists import KEY_LENGTHS, ChainDuty, Coupling, ParallelKey, Spline
from liftwright._machines.chain_hoist.parameters import SHAFTS
from liftwright._machines.chain_hoist.unit_sizes import KeyedEnd, Wheel
from liftwright._mechanics import bearing_ratings, drives, shafts, stresses
from liftwright._mechanics.calculation import Calculation, round_up
from liftwright._mechanics.chains import LEAST_SHOCK
from liftwright._mechanics.materials import rough, strength
from liftwright._mechanics.pockets import Pockets
from liftwright._mechanics.replay import remembered

STEEL, _ALLOY = "C45+QT", "42CrMo4+QT"
_LONGEST_KEY = 2.7  # diameters
_SHARPEST_KEYWAY = 300  # diameter over fillet, where the curve fit ends


class Torques(NamedTuple):
    running: float  # N*mm
    service: float
    shock: float


def _notch_safety(calc: Calculation, torque: Torques) -> float:
    """The factor allows for an ordinary shock, and grows with a greater one."""
    return float(calc.given["factors.shaft_safety"] * max(1, torque.shock / LEAST_SHOCK))


def torques(calc: Calculation, force: float, diameter: float, shock: float) -> Torques:
    efficiency = calc.given["efficiency.pocket_wheel"] * calc.given["efficiency.bearings"]
    torque = 1000 * calc.step("shaft.torque", drives.lifting_torque, force, diameter, 1, efficiency)
    return Torques(
        torque, calc.step("shaft.service_torque", shafts.scaled_torque, torque, calc.given["factors.service"]), shock
    )


@remembered
def key_for(calc: Calculation, diameter: float) -> tuple[ShaftRing, ParallelKey]:
    if not (ring := ring_on(diameter)):
        calc.reject(f"no retaining ring is listed for a {diameter:g} mm shaft; add one to shaft-rings")
    return calc.use(ring), calc.use(next(row for row in rows(ParallelKey) if diameter <= row.shaft_up_to))


def key_edges(key: ParallelKey) -> tuple[float, float]:
    """The key's chamfer and the keyway's fillet, after DIN 6885."""
    return next(
        edges
        for width, edges in ((6, (0.4, 0.2)), (8, (0.4, 0.3)), (18, (0.6, 0.4)), (99, (0.8, 0.6)))
        if key.width <= width
    )


def working_length(
    calc: Calculation, id: str, torque: float, diameter: float, key: ParallelKey, depth: float, chamfer: float
) -> float:
    radius = diameter / 2
    inner_flank = calc.step(f"{id}.shaft_flank", shafts.shaft_flank, radius, key.width, depth, chamfer)
    outer_flank = calc.step(f"{id}.hub_flank", shafts.hub_flank, key.height, inner_flank, chamfer)
    calc.room("key.depth", 0.5, min(inner_flank, outer_flank), "of flank in both shaft and hub")
    inner = calc.step(f"{id}.shaft_diameter", shafts.flank_diameter, radius, chamfer - depth, key.width)
    outer = calc.step(f"{id}.hub_diameter", shafts.flank_diameter, radius, key.height - depth - chamfer, key.width)
    pressure = calc.given["key.allowed_pressure"]
    return calc.step(
        f"{id}.min_working_length", shafts.key_length, torque, pressure, inner, inner_flank, outer, outer_flank
    )


def size_shaft(calc: Calculation, torque: Torques) -> tuple[KeyedEnd, str]:
    # No key of up to 2.7 d carries as much as 0.2 d^3 times its pressure.
    thinnest = (torque.service / (0.2 * calc.given["key.allowed_pressure"])) ** (1 / 3)
    material = calc.size("shaft.material", STEEL if thinnest < 55 else _ALLOY)

    def with_diameter(diameter: float) -> KeyedEnd:
        ring, key = key_for(calc, diameter)
        depth, (chamfer, fillet) = calc.size("key.depth", key.shaft_depth), key_edges(key)
        least, chamfer, fillet = chamfer / 2, calc.size("key.chamfer", chamfer), calc.size("key.fillet", fillet)
        calc.room("key.chamfer", max(fillet, least), chamfer, "to clear key.fillet, and as a standard key has it")
        needed = working_length(calc, "key", torque.service, diameter, key, depth, chamfer)
        length = calc.size(
            "key.length", float(next((one for one in KEY_LENGTHS if one >= needed + key.width), KEY_LENGTHS[-1]))
        )
        calc.room("key.length", key.width + 2, length, "for its round ends")
        calc.check("key.proportion", length, _LONGEST_KEY * diameter, "mm", "A longer key does not carry evenly")
        calc.check("key.flanks", needed, length - key.width, "mm", stresses.PUBLISHED)
        steel = strength(calc, "shaft", material, rough(diameter + 6))
        least = calc.step("shaft.min_diameter", shafts.min_shaft, torque.service, steel.yield_strength)
        calc.check("shaft.torsion", least, diameter, "mm", stresses.PUBLISHED)
        calc.room("key.fillet", diameter / _SHARPEST_KEYWAY, fillet, "for the keyway's notch factor to hold")
        notch = calc.step("key.notch_factor", shafts.keyway_notch, diameter, fillet)
        limit = calc.step(
            "shaft.allowed_shear", shafts.shear_yield_limit, steel.yield_strength, _notch_safety(calc, torque)
        )
        calc.hold("key.notch", limit, stresses.torsion_stress, torque.running, diameter - depth, notch)
        return KeyedEnd(ring, key, length, depth, fillet)

    return calc.choose(
        "shaft.diameter", [one for one in SHAFTS if one >= thinnest] or SHAFTS[-1:], with_diameter
    ), material


def size_wheel(
    calc: Calculation,
    pockets: Pockets,
    duty: ChainDuty,
    torque: Torques,
    forces: tuple[float, float],
    speed: float,
    other_yield: Callable[[Spline], float] | None = None,
) -> Wheel:
    """`forces` are in the chain, empty and loaded. `other_yield` is that of a shaft with the same spline."""
    given, (empty, force) = calc.given, forces
    material = calc.size("pocket_wheel.material", STEEL if pockets.outside <= 97 and pockets.count > 4 else _ALLOY)
    steel = strength(calc, "pocket_wheel", material, rough(pockets.outside))

    def with_coupling(coupling: Coupling) -> tuple[Coupling, Spline, float]:
        peak = calc.rating("coupling.peak_torque", 2 * coupling.torque, "N*mm", coupling)
        calc.order_by("coupling.peak", "coupling.peak_torque", torque.service, peak, "N*mm")

        def with_spline(spline: Spline) -> tuple[Coupling, Spline, float]:
            calc.room("coupling.size", spline.major, coupling.largest_bore, "of bore for the spline")
            chamfer = calc.size("spline.chamfer", 0.3 if spline.minor < 30 else 0.4 if spline.minor < 50 else 0.5)
            sizes = spline.major, spline.minor, chamfer, spline.count
            needed = calc.step(
                "spline.min_length", shafts.spline_length, torque.service, given["spline.allowed_pressure"], *sizes
            )
            calc.check("spline.flanks", needed, coupling.hub, "mm", stresses.PUBLISHED)
            weaker = min(steel.yield_strength, other_yield(spline)) if other_yield else steel.yield_strength
            least = calc.step("spline.min_diameter", shafts.min_shaft, torque.service, weaker)
            calc.check("spline.torsion", least, spline.minor, "mm", stresses.PUBLISHED)
            limit = calc.step("spline.allowed_shear", shafts.shear_yield_limit, weaker, _notch_safety(calc, torque))
            calc.hold("spline.notch", limit, stresses.torsion_stress, torque.running, spline.minor, shafts.SPLINE_NOTCH)
            return coupling, spline, chamfer

        least = shafts.min_shaft(torque.service, steel.yield_strength)
        fitting = [row for row in rows(Spline) if row.major <= coupling.largest_bore]
        return calc.pick(
            "spline.size", Spline, [row for row in fitting if row.minor >= least] or fitting[-1:], with_spline
        )

    enough = [row for row in rows(Coupling) if 2 * row.torque >= torque.service] or rows(Coupling)[-1:]
    coupling, spline, chamfer = calc.pick("coupling.size", Coupling, enough, with_coupling)
    factor = max(given["factors.bearing_load"], torque.shock)
    load = calc.step("main_bearing.equivalent_load", bearing_ratings.mean_load, empty, force, factor, 2)
    omega = calc.step("pocket_wheel.angular_speed", drives.wheel_speed, speed, 2 * pockets.radius)

    def with_bearing(bearing: BallBearing) -> Wheel:
        calc.room("pocket_wheel.bearing", spline.major, bearing.bore, "of bore to pass over the spline")
        calc.room("pockets", bearing.bore + 6, pockets.outside, "of wheel as a shoulder for its bearings")
        life = calc.step("main_bearing.life", bearing_ratings.bearing_life, bearing.dynamic_rating, load, omega)
        calc.check("main_bearing.hours", duty.hours, life, "h", f"Group {duty.name} under light loading")
        safety = calc.step(
            "main_bearing.static_safety", bearing_ratings.static_safety, bearing.static_rating, force, factor, 2
        )
        calc.check("main_bearing.static", given["factors.bearing_safety"], safety, "", bearing_ratings.ISO_76)
        spacing = calc.size("pocket_wheel.bearing_spacing", round_up(pockets.width + bearing.width + 3))
        calc.room("pocket_wheel.bearing_spacing", pockets.width + bearing.width + 2, spacing, "for the pockets")
        core = calc.size("pocket_wheel.core", pockets.largest_core)
        calc.room("pockets", core, pockets.largest_core, "as pocket_wheel.core, inside the standing links")
        return Wheel(pockets, material, core, bearing, spacing, spline, chamfer, coupling)

    fitting = sorted(
        (row for row in rows(BallBearing) if 0 <= row.bore - spline.major <= 10), key=lambda row: row.outer
    )
    wheel = calc.pick("pocket_wheel.bearing", BallBearing, fitting, with_bearing)
    moment = calc.step("pocket_wheel.moment", shafts.central_moment, force, wheel.spacing)
    bending = calc.step(
        "pocket_wheel.bending_stress", stresses.bending_stress, moment, stresses.round_modulus(wheel.core)
    )
    twist = calc.step("pocket_wheel.torsion_stress", stresses.torsion_stress, torque.running, wheel.core)
    shear = calc.step("pocket_wheel.shear_stress", stresses.direct_stress, force, stresses.round_area(wheel.core))
    limit = calc.step(
        "pocket_wheel.yield_limit", stresses.yield_limit, steel.yield_strength, given["factors.core_safety"]
    )
    calc.hold("pocket_wheel.equivalent", limit, stresses.tresca_stress, bending, twist + shear)
    return wheel
