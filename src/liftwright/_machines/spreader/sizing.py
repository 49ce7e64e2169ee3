"""The spreader's calculation, from the container to the drive."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from liftwright._catalog import named, rows
from liftwright._catalog.containers import Container
from liftwright._machines.spreader import block_sizing, drive_sizing, frame_sizing
from liftwright._machines.spreader.block_sizes import Block, Cheek
from liftwright._machines.spreader.frame_sizing import Forces
from liftwright._machines.spreader.linkage import Linkage
from liftwright._machines.spreader.lock_sizes import FittedLock, Fitting
from liftwright._machines.spreader.lock_sizing import size_lock
from liftwright._machines.spreader.mass import weigh
from liftwright._machines.spreader.metal import ALUMINIUM, STEEL, Metal
from liftwright._machines.spreader.sizes import Bracket, Frame, Plan, Posts, Spreader
from liftwright._mechanics import beams, load_factors, stresses, twistlocks
from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.loads import GRAVITY, hoisted_weight
from liftwright._mechanics.own_mass import with_own_mass
from liftwright._mechanics.replay import proportional
from liftwright._mechanics.ropes import Rope
from liftwright._mechanics.sections import Section
from liftwright._mechanics.sheaves import Sheave

# What is assumed at full size, and for a model.
_USUAL = {
    "hoist_speed": (12 / 60, 5 / 60),
    "fall_length": (10e3, 2e3),
    "cycles_per_year": (30e3, 10e3),
    "mean_load": (0.5, 0.3),
}
_DUTY_STEPS = {"cycles_per_year": (20e3, 50e3), "mean_load": (0.3, 0.6), "hoist_speed": (8 / 60, 25 / 60)}
_DUTIES = ("light", "light", "medium", "medium", "heavy", "heavy", "very-heavy")  # for scores of 3 to 9
_PITCHES = (1 / 3, 0.38, 0.42, 0.46, 0.5, 0.55)  # of the length; a short model needs more than a third for its drive
_Structure = tuple[Plan, Frame, Block, FittedLock, Linkage, Bracket, float]


def size(given: Mapping[str, Any]) -> tuple[Calculation, Spreader]:
    return with_own_mass(given, _method, weigh)


def _method(calc: Calculation, own_mass: float) -> Spreader:
    given, scale = calc.given, calc.given["scale"]
    name = given["container"]
    container = calc.use(named(Container).get(name) or next(row for row in rows(Container) if row.nominal == name))
    capacity, model = given.get("capacity", container.rating), scale > 1
    use = {key: given.get(key, usual[model]) for key, usual in _USUAL.items()}
    duty = given.get(
        "duty", _DUTIES[sum(use[key] > limit + 1e-9 for key, limits in _DUTY_STEPS.items() for limit in limits)]
    )
    length = _container_size(calc, "container_length", container.length, round(container.length / scale))
    width = _container_size(calc, "container_width", container.width, round(container.width / scale))
    pull = given.get("hoist_capacity", capacity)
    if pull < capacity:
        calc.reject(f"hoist_capacity is less than the capacity of {capacity:g} kg; raise it, or remove it")
    static = calc.step("load.static", hoisted_weight, capacity, 1, own_mass, GRAVITY)
    on_ropes = calc.step("load.on_ropes", hoisted_weight, pull, 1, own_mass, GRAVITY)

    def with_pitch(pitch: float) -> Spreader:
        calc.room("sheave_pitch", length / 8, pitch, "for both ropes to stay taut under an uneven load")
        share = calc.step("rope.heavy_share", twistlocks.heavy_share, length, pitch)
        rope, safety = block_sizing.size_rope(calc, on_ropes * share)
        if not given["factors.phi2_at_hoist_capacity"]:
            safety = calc.value("rope.safety_at_capacity", safety * on_ropes / static, "")
        load = load_factors.design_load(
            calc, capacity, own_mass, use["hoist_speed"], rope.grade, use["fall_length"], safety
        )
        on_sheave = calc.step("sheave.force", stresses.scaled_force, load, share)
        sheave = block_sizing.size_bearings(calc, rope, duty, static * share, on_sheave)

        plan, label = Plan(length, width, 0, 0, pitch), f"{container.nominal} container" + f" at 1:{scale:g}" * model
        return Spreader(
            capacity, label, given["pose"], *_structure(calc, (load, on_sheave), container, plan, rope, sheave)
        )

    pitches = [float(round(share * length)) for share in _PITCHES[: None if model else 1]]
    spreader = calc.choose("sheave_pitch", pitches, with_pitch)
    _remarks(calc, use, duty, model)
    return spreader


@proportional
def _structure(
    calc: Calculation, loads: tuple[float, float], container: Container, outline: Plan, rope: Rope, sheave: Sheave
) -> _Structure:
    (load, on_sheave), model = loads, calc.given["scale"] > 1

    def with_metal(grade: str) -> _Structure:
        metal, plan, forces = Metal(grade), outline, Forces(0, 0, 0, on_sheave)
        supports: list[tuple[Section, Posts]] = []

        def force_in(fitting: Fitting) -> float:
            nonlocal plan, forces
            plan = _place_locks(calc, plan, container, fitting)
            forces = _forces(calc, plan, load, on_sheave)
            return forces.heavy_lock

        def mount(cheek: Cheek, least: float) -> float:
            cross_beam, posts, spacing = frame_sizing.size_cross_beam(calc, plan, forces, cheek, least)
            supports.append((cross_beam, posts))
            return spacing

        lock = size_lock(calc, not model, metal.limits(calc, "seat", 1 if metal.aluminium else 100).pressure, force_in)
        block = block_sizing.size_block(calc, rope, sheave, metal, on_sheave, mount)
        frame = frame_sizing.size_frame(calc, plan, forces, metal, *supports[-1], lock)
        linkage = drive_sizing.size_linkage(calc, plan, lock)
        bracket, linkage, fitted = drive_sizing.size_bracket(calc, plan, frame, lock, linkage)
        return plan, frame, block, fitted, linkage, bracket, drive_sizing.size_post_height(calc, frame, fitted, linkage)

    return calc.choose("frame.material", (ALUMINIUM, STEEL) if model else (STEEL,), with_metal)


def _container_size(calc: Calculation, key: str, standard: float, usual: float) -> float:
    size = calc.size(key, float(usual))
    if calc.given["scale"] == 1 and size != standard:
        calc.reject(f"{key} is {standard:g} mm at full size, by ISO 668; remove it, or set a scale")
    return size


def _place_locks(calc: Calculation, plan: Plan, container: Container, fitting: Fitting) -> Plan:
    """On the ISO centres; but a model's fittings are too large for their scale, so its locks stand further in."""
    pitches = []
    for key, centres, size, side in (
        ("lock_pitch_along", container.centres_along, plan.length, fitting.length),
        ("lock_pitch_across", container.centres_across, plan.width, fitting.width),
    ):
        usual = math.floor(min(centres / calc.given["scale"], size - side)) if fitting.made else centres
        pitches.append(_container_size(calc, key, centres, usual))
        calc.room("the container", pitches[-1] + side, size, f"for {key} and the corner fittings")
        calc.room(key, max(2 * side, size / 3), pitches[-1], "between the corner fittings")
    calc.room("lock_pitch_along", plan.sheave_pitch + fitting.length, pitches[0], "outside sheave_pitch")
    return replace(plan, along=pitches[0], across=pitches[1])


def _forces(calc: Calculation, plan: Plan, load: float, on_sheave: float) -> Forces:
    along = calc.step("twistlock.share_along", twistlocks.heavy_share, plan.length, plan.along)
    across = calc.step("twistlock.share_across", twistlocks.heavy_share, plan.width, plan.across)
    heavy = calc.step("twistlock.heavy_force", twistlocks.corner_force, load, along, across)
    light = calc.step("twistlock.light_force", twistlocks.corner_force, load, 1 - along, across)
    lengths = (plan.along - plan.sheave_pitch) / 2, plan.sheave_pitch
    post = calc.step("post.heavy_force", beams.overhang_reaction, heavy, light, *lengths)
    calc.step("post.light_force", beams.overhang_reaction, light, heavy, *lengths)
    return Forces(heavy, light, post, on_sheave)


def _remarks(calc: Calculation, use: Mapping[str, float], duty: str, model: bool) -> None:
    calc.assume(
        f"{duty.capitalize()} duty: {use['cycles_per_year']:g} cycles a year at {use['mean_load']:.0%} load, "
        f"hoisting at {use['hoist_speed'] * 60:.4g} m/min on falls of {use['fall_length'] / 1000:g} m.",
        "60 % of the load lies in one half of the container, both along and across (ISO 3874).",
        "The two ropes are held at one length, not equalised, and all four locks carry.",
        "The spreader's own weight acts at the locks, with the load.",
    )
    calc.leave_unchecked(
        "Fatigue of welds, locks and axles (EN 13001-3). It often governs a spreader in daily use.",
        "Wind, snow, buffer forces and skewing; side loads, racking and twisting of the frame; landing impact.",
        "Tilt: both sheaves stand on the centre line, so a load that is uneven across the container hangs askew.",
        "Interlocks: nothing senses that the spreader has landed or locked, or stops the locks turning under load.",
        "Whether a container at the limits of its tolerances can be entered: these locks are rigid, and do not float.",
        "Guides, pins and forks; brittle fracture, corrosion and wear.",
        "How the corner fittings are fixed to the model container." if model else "Fit in a ship's cell guides.",
    )
