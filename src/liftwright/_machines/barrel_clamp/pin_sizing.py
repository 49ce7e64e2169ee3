"""Pins, bushes and link, at the greatest pressure and at the worst angle of the turn."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from liftwright._catalog import named, per_catalog, rows
from liftwright._catalog.bearings import ShaftRing, ring_on
from liftwright._catalog.fasteners import Nipple
from liftwright._catalog.materials import plates
from liftwright._machines.barrel_clamp.grip_sizing import LAID_OUT, STEEL_MODULUS, Grip
from liftwright._machines.barrel_clamp.jaw_sizing import AT_WORST, BALANCED
from liftwright._machines.barrel_clamp.sizes import PLAY, VALVE, VALVE_PAD, Jaw, Link, Pins, bush_outside, eye_radius
from liftwright._mechanics import beams, stresses
from liftwright._mechanics.calculation import NEARLY, Calculation, steps
from liftwright._mechanics.materials import allowed, rough, strength
from liftwright._mechanics.replay import remembered

_LIKELY_FRAME_PLATE = 25.0
_EYE_NOTCH = 2.5
_BESIDE_HOLE = f"Tension beside the hole, with a notch factor of {_EYE_NOTCH:g}"
_OnJaw = tuple[complex, complex, float]


@per_catalog
def _diameters() -> list[float]:
    return [ring.shaft for ring in rows(ShaftRing) if ring.shaft >= 20]


@remembered
def size_pins(calc: Calculation, grip: Grip, jaw: Jaw, weight: float) -> tuple[Pins, Link]:
    material, nipple = calc.size("pins.material", "S355J2"), calc.use(named(Nipple)["A M6"])
    cylinder, link_force = (
        grip.cases[0].forces.cylinder,
        calc.value("link.force", max(abs(case.forces.link) for case in grip.cases), "N", BALANCED),
    )

    def with_linkage_pin(diameter: float) -> tuple[ShaftRing, Link]:
        if not (ring := ring_on(diameter)):
            calc.reject(f"pins.linkage: no retaining ring is listed for {diameter:g} mm; use a multiple of 5 mm")
        link = _link(calc, grip, diameter, link_force)
        # The right tail's pin carries both, and at the worst they pull the same way.
        span, near = jaw.height - jaw.side, (jaw.side + link.thickness) / 2 + PLAY
        moment = calc.value("cylinder_pin.moment", cylinder * span / 4 + link_force * near / 2, "N*mm")
        _check_pin(calc, "cylinder_pin", material, diameter, nipple, cylinder / 2 + link_force, moment, jaw.side)
        beside = _eye_stress(calc, "jaw", cylinder / 2 + link_force, diameter, diameter, jaw.side)
        calc.check("jaw.eyes", beside, allowed(calc, "jaw", jaw.material, jaw.side), "MPa", _BESIDE_HOLE)
        area = stresses.projected_area(diameter, grip.cylinder.eye_width)
        pressure = calc.step("cylinder_pin.eye_pressure", stresses.direct_stress, cylinder, area)
        calc.check("cylinder_pin.eye", pressure, calc.given["pins.allowed_pressure"], "MPa", stresses.PUBLISHED)
        return calc.use(ring), link

    ring, link = calc.choose("pins.linkage", _diameters(), with_linkage_pin)
    inside = jaw.height / 2 - jaw.side
    below = grip.cylinder.barrel / 2 + max(link.thickness + PLAY, VALVE[2] + VALVE_PAD) + 1
    calc.room("jaw.height", 2 * (below + jaw.side), jaw.height, "for the link above the cylinder and its valve below")

    on_jaws = list(dict.fromkeys(_jaw_forces(grip)))
    on_pivot = max(abs(middle + link) for middle, link, _ in on_jaws)

    def with_pivot(diameter: float) -> Pins:
        pins = Pins(material, diameter, ring, nipple, calc.size("bush.length", diameter))
        calc.room("jaw.height", 2 * pins.bush_length + 10, jaw.height, "for both bushes")
        calc.room("bush.length", pins.bush_flange[1] + 3, pins.bush_length, "under its flange")
        span = jaw.height + 2 * pins.bush_flange[1] - pins.bush_length
        force = calc.value(
            "pivot.bush_force",
            max(_bush_forces(grip, on_jaws, (inside - PLAY - link.thickness / 2) / span, span)),
            "N",
            BALANCED,
        )
        calc.value("pivot.force", on_pivot, "N", BALANCED)
        arm = pins.headroom - pins.bush_flange[1] + (pins.bush_length + _LIKELY_FRAME_PLATE) / 2
        _check_pin(
            calc,
            "pivot",
            material,
            diameter,
            nipple,
            force,
            calc.step("pivot.moment", stresses.moment, force, arm),
            None,
        )
        pressure = calc.step("pivot.bush_pressure", stresses.direct_stress, force, diameter * pins.bush_length)
        calc.check("pivot.bush", pressure, calc.given["bush.allowed_pressure"], "MPa", AT_WORST)
        area = calc.step("pivot.flange_area", stresses.ring_area, pins.bush_flange[0], diameter)
        pressure = calc.step("pivot.flange_pressure", stresses.direct_stress, weight, 2 * area)
        calc.check("pivot.flange", pressure, calc.given["bush.allowed_pressure"], "MPa", stresses.PUBLISHED)
        return replace(pins, bush_force=force)

    def hopeful(diameter: float) -> bool:
        """One of two bushes takes at least half of the force."""
        area = diameter * calc.given.get("bush.length", diameter)
        return bool(NEARLY * on_pivot / 2 <= area * calc.given["bush.allowed_pressure"])

    pins = calc.choose("pins.pivot", _diameters(), with_pivot, hopeful)
    calc.require(f"Bronze bushes for {calc.given['bush.allowed_pressure']:g} MPa. Their sizes are assumed.")
    return pins, link


def _jaw_forces(grip: Grip) -> Iterator[_OnJaw]:
    """For each jaw at each angle: the forces at its middle and at the link, and the upright share."""
    linkage = grip.linkage
    for forces, upright in grip.cases:
        for force, direction in (
            (forces.left, linkage.link_direction),
            (forces.right, -linkage.link_direction.conjugate()),
        ):
            yield 1j * forces.cylinder + force * linkage.normal, forces.link * direction, upright


def _bush_forces(grip: Grip, on_jaws: Sequence[_OnJaw], link_level: float, span: float) -> Iterator[float]:
    """The link pulls near one bush, and the drum's weight tilts the jaw either way."""
    upright_tilt = grip.weight / 2 * grip.linkage.contact / span
    for middle, link, upright in on_jaws:
        tilt, near, far = (
            upright * upright_tilt,
            middle / 2 + link * (0.5 + link_level),
            middle / 2 + link * (0.5 - link_level),
        )
        yield max(abs(near + tilt), abs(near - tilt), abs(far + tilt), abs(far - tilt))


def _check_pin(
    calc: Calculation,
    name: str,
    material: str,
    diameter: float,
    nipple: Nipple,
    force: float,
    moment: float,
    plate: float | None,
) -> None:
    """`force` is that in the more loaded of its two shear planes."""
    channel = nipple.thread.tap_drill
    area = calc.step(f"{name}.area", stresses.ring_area, diameter, channel)
    shear = calc.step(f"{name}.shear_stress", stresses.direct_stress, force, area)
    calc.check(f"{name}.shear", shear, calc.given["pins.allowed_shear"], "MPa", AT_WORST)
    modulus = calc.step(
        f"{name}.section_modulus",
        stresses.section_modulus,
        beams.tube_second_moment(diameter, channel),
        diameter,
        diameter / 2,
    )
    bending = calc.step(f"{name}.bending_stress", stresses.bending_stress, moment, modulus)
    calc.check(f"{name}.bending", bending, allowed(calc, "pins", material, rough(diameter)), "MPa", AT_WORST)
    if plate:
        pressure = calc.step(f"{name}.plate_pressure", stresses.direct_stress, force, diameter * plate)
        calc.check(f"{name}.plates", pressure, calc.given["pins.allowed_pressure"], "MPa", AT_WORST)


def _eye_stress(calc: Calculation, part: str, force: float, pin: float, hole: float, thickness: float) -> float:
    net = stresses.net_area(2 * eye_radius(bush_outside(pin)), hole, thickness)
    return calc.step(f"{part}.eye_stress", stresses.direct_stress, force, net, _EYE_NOTCH)


def _link(calc: Calculation, grip: Grip, pin: float, force: float) -> Link:
    material, length = (
        calc.size("link.material", "S235JR"),
        calc.value("link.length", grip.linkage.link_length, "mm", LAID_OUT),
    )
    bush = bush_outside(pin)

    def with_thickness(thickness: float) -> Link:
        pressure = calc.step("link.bush_pressure", stresses.direct_stress, force, pin * thickness)
        calc.check("link.bush", pressure, calc.given["bush.allowed_pressure"], "MPa", AT_WORST)
        limit, steel = allowed(calc, "link", material, thickness), strength(calc, "link", material, thickness)
        calc.check("link.eye", _eye_stress(calc, "link", force, pin, bush, thickness), limit, "MPa", _BESIDE_HOLE)

        def with_width(width: float) -> Link:
            calc.room("the link's eyes", width + 4, 2 * eye_radius(bush), "for link.width")
            calc.check("link.tension", stresses.direct_stress(force, width * thickness), limit, "MPa", AT_WORST)
            slenderness = calc.step("link.slenderness", beams.strip_slenderness, length, min(width, thickness))
            critical = calc.step(
                "link.critical_force",
                beams.critical_force,
                width * thickness,
                slenderness,
                STEEL_MODULUS,
                steel.yield_strength,
            )
            calc.step("link.buckling_safety", stresses.safety_factor, critical, force)
            calc.check(
                "link.buckling", calc.given["factors.link_buckling"] * force, critical, "N", beams.critical_force.source
            )
            return Link(material, thickness, width)

        return calc.choose("link.width", steps(max(20, thickness), max(bush, thickness + 5), 5), with_width)

    return calc.choose("link.thickness", plates(12, 1.3 * pin), with_thickness)
