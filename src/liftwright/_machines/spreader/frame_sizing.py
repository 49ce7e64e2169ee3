"""Cross beams, posts, long beams and the seats of the locks."""

import bisect
import math
from typing import NamedTuple

from liftwright._catalog import Row, named, per_catalog, stocked
from liftwright._catalog.materials import AluminiumTube, SteelTube, plate_for, plates
from liftwright._machines.spreader.block_sizes import Cheek
from liftwright._machines.spreader.lock_sizes import Lock
from liftwright._machines.spreader.metal import Limits, Metal
from liftwright._machines.spreader.sizes import Frame, Plan, Posts
from liftwright._mechanics import beams, sections, stresses, welds
from liftwright._mechanics.calculation import NEARLY, Calculation, round_up
from liftwright._mechanics.materials import best_strength
from liftwright._mechanics.sections import Section

DEFLECTION = 300  # the locks' pitch over their allowed deflection
_HOPELESS = 400.0  # MPa
_CORNER_LOSS = 1.25  # of a post's side, as published
_FLANGE_BUCKLING, _WEB_BENDING, _WEB_SHEAR = 4.0, 23.9, 5.34


class Forces(NamedTuple):
    """On the heavier long beam, and on the heavier sheave."""

    heavy_lock: float
    light_lock: float
    post: float
    sheave: float


def _kind(metal: Metal) -> type[Row]:
    return AluminiumTube if metal.aluminium else SteelTube


def _tubes(metal: Metal) -> list[str]:
    return [row.name for row in stocked(_kind(metal))]


def _shape(name: str, metal: Metal) -> Section:
    return sections.section_named(name, not metal.aluminium)


def _section(calc: Calculation, name: str, metal: Metal) -> Section:
    if row := named(_kind(metal)).get(name):
        calc.use(row)
    elif not name.startswith("box"):
        calc.require(f"Tube {name} in {metal.grade}, which is not a listed size.")
    return _shape(name, metal)


def _bending(calc: Calculation, part: str, section: Section, moment: float, limits: Limits) -> tuple[float, float]:
    second_moment = calc.step(f"{part}.second_moment", sections.hollow_second_moment, *section.shape)
    modulus = calc.step(
        f"{part}.section_modulus", stresses.section_modulus, second_moment, section.height, section.height / 2
    )
    stress = calc.step(f"{part}.bending_stress", stresses.bending_stress, moment, modulus)
    limits.check_at_weld(calc, f"{part}.bending", stress, stresses.BEAM_THEORY)
    return second_moment, stress


def _webs(
    calc: Calculation, part: str, section: Section, metal: Metal, force: float, bending: float, limits: Limits
) -> None:
    shear = calc.step(f"{part}.shear_stress", stresses.direct_stress, force, 2 * section.web * section.inner_height)
    combined = calc.step(f"{part}.equivalent_stress", stresses.equivalent_stress, bending, shear)
    limits.check_at_weld(calc, f"{part}.web", combined, "Greatest bending and mean shear together, von Mises")
    modulus, safety = metal.modulus(calc), calc.given["factors.wall_buckling"]

    def critical(name: str, factor: float, thickness: float, width: float) -> float:
        return calc.step(f"{part}.critical_{name}", sections.plate_buckling_stress, factor, modulus, thickness, width)

    flange = critical("flange_stress", _FLANGE_BUCKLING, section.flange, section.inner_width + section.web)
    calc.check(f"{part}.flange_buckling", safety * bending, flange, "MPa", sections.plate_buckling_stress.source)
    in_bending = critical("web_stress", _WEB_BENDING, section.web, section.inner_height)
    in_shear = critical("web_shear", _WEB_SHEAR, section.web, section.inner_height)
    ratio = calc.step(
        f"{part}.web_buckling_ratio", sections.buckling_ratio, bending, in_bending, shear, in_shear, safety
    )
    calc.check(f"{part}.web_buckling", ratio, 1, "", sections.buckling_ratio.source)


def _wall(
    calc: Calculation,
    id: str,
    section: Section,
    force: float,
    length: float,
    across: float,
    bending: float,
    limits: Limits,
) -> None:
    """The wall under two lines of load that are `across` apart, outside to outside."""
    arm = max(0.0, (section.inner_width - across) / 2)
    stress = calc.step(f"{id}_stress", sections.wall_stress, force / 2, length, arm, section.flange, bending)
    limits.check_at_weld(calc, id, stress, sections.wall_stress.source)


def size_cross_beam(
    calc: Calculation, plan: Plan, forces: Forces, cheek: Cheek, least_spacing: float
) -> tuple[Section, Posts, float]:
    """With its posts, and the spacing that stands the cheeks as near to its webs as they can be."""
    metal, beside = cheek.metal, cheek.thickness + 2 * cheek.weld
    calc.room("lock_pitch_across", cheek.width, plan.across, "for the cheeks")
    # The heavier post's force over half the span covers a sheave that is pulled off the middle.
    moment = calc.step("cross_beam.moment", stresses.moment, forces.post, plan.across / 2)
    needed = calc.given.get("cheek.spacing", least_spacing) + beside

    def with_section(name: str) -> tuple[Section, Posts, float]:
        section = _section(calc, name, metal)
        calc.room("cross_beam.section", needed, section.flat, "of flat top for the cheeks and their welds")
        calc.room("sheave_pitch", section.width + 2, plan.sheave_pitch, "between the cross beams")
        limits = metal.limits(calc, "cross_beam", section.web)
        _, bending = _bending(calc, "cross_beam", section, moment, limits)
        spacing = calc.size(
            "cheek.spacing", float(math.floor(min(section.flat - beside, section.inner_width + cheek.thickness) + 1e-6))
        )
        _wall(
            calc,
            "cross_beam.wall_at_cheeks",
            section,
            forces.sheave,
            cheek.width,
            spacing + cheek.thickness,
            bending,
            limits,
        )
        _webs(calc, "cross_beam", section, metal, forces.post, bending, limits)
        return section, _posts(calc, forces, metal, section, limits), spacing

    calc.advise("cross_beam", "no listed tube holds: lower the load, or set a thicker one as cross_beam.section")
    fitting = _cross_beams(metal, needed)
    strongest = _strongest(calc, metal)

    def hopeful(name: str) -> bool:
        section = fitting[name]
        if (bending := moment / section.modulus) > strongest:
            return False
        across = calc.given.get("cheek.spacing", section.flat - beside + 1e-6) + cheek.thickness
        return _wall_holds(section, forces.sheave, cheek.width, across, bending, strongest)

    return calc.choose("cross_beam.section", fitting, with_section, hopeful)


def _strongest(calc: Calculation, metal: Metal) -> float:
    """No stress above this passes, at any thickness."""
    safety: float = calc.given["factors.aluminium_safety" if metal.aluminium else "factors.steel_safety"]
    return best_strength(calc, "frame", metal.grade).yield_strength / safety / NEARLY


def _wall_holds(section: Section, force: float, length: float, across: float, bending: float, limit: float) -> bool:
    arm = max(0.0, (section.inner_width - across) / 2)
    return sections.wall_stress(force / 2, length, arm, section.flange, bending) <= limit


@per_catalog
def _cross_beams(metal: Metal, flat: float) -> dict[str, Section]:
    names = [name for name in _tubes(metal) if _shape(name, metal).flat >= flat] or _tubes(metal)[-1:]
    return {name: _shape(name, metal) for name in names}


@per_catalog
def _post_sections(metal: Metal, cross_beam: Section) -> dict[str, float]:
    squares = (one for one in (_shape(name, metal) for name in _tubes(metal)) if one.height == one.width)
    return {one.name: one.width for one in squares if 0.4 * cross_beam.width <= one.width <= cross_beam.flat - 4}


def _posts(calc: Calculation, forces: Forces, metal: Metal, cross_beam: Section, on_cross_beam: Limits) -> Posts:
    def with_section(name: str) -> Posts:
        section = _section(calc, name, metal)
        side = section.width
        _wall(calc, "cross_beam.wall_at_post", cross_beam, forces.post, side, side, 0, on_cross_beam)
        limits = metal.limits(calc, "post", section.web)
        # Each beam's webs take the load from the two walls beside them.
        tension = calc.step("post.tension_stress", stresses.direct_stress, forces.post, section.area / 2)
        limits.check_at_weld(calc, "post.tension", tension, "On two of its four walls")

        def with_weld(leg: float) -> Posts:
            calc.room(
                "cross_beam.section", side + 2 * leg, cross_beam.flat, "of flat underside for a post and its weld"
            )
            if beam := calc.given.get("beam.section"):
                calc.room(
                    "beam.section", side + 2 * leg, _shape(beam, metal).flat, "of flat top for a post and its weld"
                )
            welds.hold_to_wall(calc, "post.weld", leg, section.web)
            calc.room("post.section", 3 * leg, side, "for its weld")
            length = calc.step("post.weld_length", welds.weld_length, 4, side / _CORNER_LOSS, leg)
            stress = calc.step("post.weld_stress", welds.weld_stress, forces.post, leg, length)
            calc.check("post.welds", stress, limits.weld, "MPa", stresses.PUBLISHED)
            length = calc.step("post.loaded_weld_length", welds.weld_length, 2, side, leg)
            stress = calc.step("post.loaded_weld_stress", welds.weld_stress, forces.post, leg, length)
            calc.check("post.welds_on_two_walls", stress, limits.weld, "MPa", "On the two walls that carry")
            return Posts(section, leg)

        return calc.choose("post.weld", welds.legs_on(section.web), with_weld)

    def hopeful(name: str) -> bool:
        return _wall_holds(cross_beam, forces.post, sides[name], sides[name], 0, strongest)

    strongest, sides = _strongest(calc, metal), _post_sections(metal, cross_beam)
    return calc.choose("post.section", sides, with_section, hopeful)


def size_frame(
    calc: Calculation, plan: Plan, forces: Forces, metal: Metal, cross_beam: Section, posts: Posts, lock: Lock
) -> Frame:
    overhang, side = (plan.along - plan.sheave_pitch) / 2, posts.section.width
    moment = calc.step("beam.moment", stresses.moment, forces.heavy_lock, overhang)
    limit = calc.value("beam.deflection_limit", plan.along / DEFLECTION, "mm")
    needed = max(side + 2 * posts.weld, lock.bush)

    def with_section(name: str) -> tuple[Section, float]:
        section = _section(calc, name, metal)
        calc.room("beam.section", needed, section.flat, "of flat top for a post with its weld, and for the bush")
        calc.room("beam.section", lock.shank + 3, section.inner_width, "inside for the lock's shank")
        calc.room("lock_pitch_across", section.width + 10, plan.across, "for both long beams")
        limits = metal.limits(calc, "beam", max(section.web, section.flange))
        second_moment, bending = _bending(calc, "beam", section, moment, limits)
        loads = forces.heavy_lock, forces.light_lock, overhang, plan.sheave_pitch
        deflection = calc.step("beam.deflection", beams.overhang_deflection, *loads, metal.modulus(calc), second_moment)
        calc.check("beam.stiffness", deflection, limit, "mm", "Deflection at a lock, against beam.deflection_limit")
        _wall(calc, "beam.wall_at_post", section, forces.post, side, side, bending, limits)
        _webs(calc, "beam", section, metal, forces.heavy_lock, bending, limits)

        flange = section.width * section.flange, (section.height - section.flange) / 2

        def with_weld(leg: float) -> float:
            welds.hold_to_wall(calc, "beam.weld", leg, section.web)
            stress = calc.step(
                "beam.weld_stress",
                welds.box_weld_stress,
                forces.heavy_lock,
                *flange,
                second_moment,
                forces.post,
                side,
                leg,
            )
            calc.check("beam.welds", stress, limits.weld, "MPa", welds.box_weld_stress.source)
            return leg

        legs = [leg for leg in welds.legs_on(section.web) if leg < section.ledge]
        return section, calc.choose("beam.weld", legs, with_weld) if section.welded else 0.0

    def hopeful(name: str) -> bool:
        bending = moment / wide[name].modulus
        return bending <= strongest and _wall_holds(wide[name], forces.post, side, side, bending, strongest)

    (wide, at_best), strongest = _wide_enough(metal, needed), _strongest(calc, metal)
    names = _not_hopeless(metal, needed, bisect.bisect(at_best, moment / _HOPELESS))
    calc.looked_up(moment / _HOPELESS, at_best[-1] if at_best else 0)
    beam, box_weld = calc.choose("beam.section", names, with_section, hopeful)
    calc.looked_up(moment / _HOPELESS, _best_modulus(beam))
    weld = calc.size("frame.weld", welds.least_leg(min(beam.web, beam.flange)))
    calc.room("frame.weld", welds.least_leg(min(beam.web, beam.flange)), weld, "not to crack on the beam's wall")
    length, seat = _seat(calc, plan, forces.heavy_lock, metal, beam, lock, weld)
    calc.room("sheave_pitch", side + length + 2 * max(weld, posts.weld), 2 * overhang, "from the posts to the locks")
    pad = calc.size("frame.pad_thickness", plate_for(max(lock.shank / 3, weld + 1)))
    calc.room("frame.pad_thickness", weld + 1, pad, "for its welds to clear the container")
    return Frame(metal, cross_beam, posts, beam, box_weld, length, seat, pad, weld)


@per_catalog
def _beam_sections(metal: Metal) -> list[str]:
    """The lightest first; but a box takes four long welds, so it must save a fifth to come before a tube."""
    shapes = [_shape(name, metal) for name in (*_tubes(metal), *(() if metal.aluminium else sections.box_sections()))]
    return [one.name for one in sorted(shapes, key=lambda one: one.area * (1.25 if one.welded else 1))]


@per_catalog
def _wide_enough(metal: Metal, width: float) -> tuple[dict[str, Section], list[float]]:
    """But not too wide; and the greatest section moduli that they could have, in rising order."""
    shapes = (_shape(name, metal) for name in _beam_sections(metal))
    wide = {one.name: one for one in shapes if width <= one.flat <= 2 * width}
    return wide, sorted(map(_best_modulus, wide.values()))


def _best_modulus(section: Section) -> float:
    """If all of its area lay in its flanges."""
    return section.area * section.height / 2


@per_catalog
def _not_hopeless(metal: Metal, width: float, hopeless: int) -> list[str]:
    """Without that many of the weakest, which would be overstressed even in the best steel."""
    wide, at_best = _wide_enough(metal, width)
    least = at_best[hopeless] if hopeless < len(at_best) else math.inf
    return [name for name, one in wide.items() if _best_modulus(one) >= least] or _beam_sections(metal)[-1:]


def _seat(
    calc: Calculation, plan: Plan, force: float, metal: Metal, beam: Section, lock: Lock, weld: float
) -> tuple[float, float]:
    """A plate that carries the bush across the beam, from web to web."""
    longest = plan.length - plan.along - 2 * weld
    length = calc.size("frame.seat_length", float(math.floor(min(longest, round_up(2.2 * lock.bush)))))
    calc.room("frame.seat_length", lock.bush, length, "under the bush")
    calc.room("the beam's end", length, longest, "for frame.seat_length and its welds")
    moment = calc.step("seat.moment", stresses.midspan_moment, force / 2, beam.inner_width, beam.web)
    bearing = calc.step("beam.seat_stress", stresses.direct_stress, force / 2, length * beam.web)
    metal.limits(calc, "beam", max(beam.web, beam.flange)).check_at_weld(
        calc, "beam.under_seat", bearing, stresses.BEAM_THEORY
    )

    def with_thickness(thickness: float) -> float:
        modulus = calc.step("seat.section_modulus", beams.strip_modulus, length - lock.shank, thickness)
        stress = calc.step("seat.bending_stress", stresses.bending_stress, moment, modulus)
        metal.limits(calc, "seat", thickness).check_at_weld(calc, "seat.bending", stress, stresses.BEAM_THEORY)
        return thickness

    least = math.sqrt(6 * moment / (length - lock.shank) / _strongest(calc, metal))
    thicknesses = [size for size in plates(0) if size > weld]
    return length, calc.choose("frame.seat_thickness", thicknesses, with_thickness, lambda size: size >= least)
