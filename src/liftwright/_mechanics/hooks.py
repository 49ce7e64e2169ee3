"""A forged single hook: the shape that is modelled, and its stress as a curved beam."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from liftwright._catalog import named, per_catalog, rows
from liftwright._catalog.lifting import Forging, HookClass, HookRating, MechanismGroup
from liftwright._mechanics.calculation import NEARLY, Calculation, remembered
from liftwright._mechanics.loads import GRAVITY, hoisted_weight
from liftwright._mechanics.record import formula
from liftwright._mechanics.stresses import yield_limit

WINKLER = "Curved beam theory (Winkler)"
NECK_HEIGHT = 2.0  # in seat diameters above the seat's centre: where the round shank starts
BODY_HEIGHT = 1.65  # likewise: above it, nothing is wider than the shank
_INTEGRATED = "Integrated over the modelled section beside the seat"
_MOUTH_SLOPE = math.radians(-34)
_TAPER = 0.3  # how much wider the inner half of the section is than the outer
_SQUARENESS = 2.6  # exponent of the superellipse; 2 is an ellipse


class Section(NamedTuple):
    """A cut through the hook, between two points (x + z j) of its plane. The seat's centre is 0."""

    inner: complex
    outer: complex
    width: float
    roundness: float = 0.0  # 0 is the forged egg shape, 1 an ellipse

    @property
    def depth(self) -> float:
        return abs(self.outer - self.inner)

    def outline(self, count: int) -> list[tuple[float, float]]:
        """Half of the contour, as (distance from the inner edge, half width)."""
        return [(along * self.depth, half * self.width) for along, half in _contour(self.roundness, count)]


@cache
def _contour(roundness: float, count: int) -> list[tuple[float, float]]:
    power = _SQUARENESS + (2 - _SQUARENESS) * roundness

    def point(angle: float) -> tuple[float, float]:
        reach = (abs(math.cos(angle)) ** power + abs(math.sin(angle)) ** power) ** (-1 / power)
        inwards = reach * math.cos(angle)
        return (1 - inwards) / 2, reach * math.sin(angle) * (1 + _TAPER * (1 - roundness) * inwards)

    widest = max(point(math.radians(degrees))[1] for degrees in range(30, 91))
    return [(along, half / widest / 2) for along, half in (point(math.pi * i / count) for i in range(count + 1))]


def back_of(hook: Forging) -> Section:
    """The level section beside the seat, where the load's arm is longest."""
    return Section(-hook.seat / 2, -hook.seat / 2 - hook.back_depth, hook.back_width)


@cache
def hook_sections(hook: Forging) -> list[Section]:
    """From the neck to the tip. The table gives seat, mouth, back and saddle; the rest is faired."""
    seat, neck, top = hook.seat / 2, 0.48 * hook.shank, NECK_HEIGHT * hook.seat

    def around(degrees: float, depth: float, width: float, roundness: float = 0.0) -> Section:
        outwards = complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
        return Section(seat * outwards, (seat + depth) * outwards, width, roundness)

    def across(inner: complex, degrees: float, depth: float, width: float, roundness: float) -> Section:
        outwards = complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))
        return Section(inner, inner + depth * outwards, width, roundness)

    back, saddle, wide, narrow = hook.back_depth, hook.saddle_depth, hook.back_width, hook.saddle_width
    throat = across(complex(-0.47 * seat, 1.07 * seat), 147, 0.84 * back, 0.9 * wide, 0.25)
    tip = throat.inner + hook.mouth * complex(math.cos(_MOUTH_SLOPE), math.sin(_MOUTH_SLOPE))
    tip += 1.05 * seat * complex(-math.sin(_MOUTH_SLOPE), math.cos(_MOUTH_SLOPE))
    return [
        across(complex(neck, top), 180, 2 * neck, 2 * neck, 1),
        across(complex(0.985 * neck, top - 0.5 * seat), 178, 2 * neck, 2 * neck, 1),
        across(complex(0.75 * neck, 2.75 * seat), 166, 2.1 * neck, 2.04 * neck, 0.9),
        across(complex(0.07 * seat, 1.85 * seat), 152, neck + 0.4 * back, 1.1 * neck + 0.43 * wide, 0.55),
        throat,
        around(158, 0.95 * back, 0.97 * wide),
        back_of(hook),
        around(210, 0.8 * back + 0.22 * saddle, 0.75 * wide + 0.25 * narrow),
        around(240, 0.4 * back + 0.6 * saddle, 0.35 * wide + 0.65 * narrow),
        around(270, saddle, narrow),
        around(300, 0.86 * saddle, 0.92 * narrow),
        around(330, 0.7 * saddle, 0.8 * narrow, 0.2),
        across(0.42 * tip + seat * complex(0.49, -0.29), -27, 0.58 * saddle, 0.63 * narrow, 0.5),
        across(0.74 * tip + seat * complex(0.2, -0.13), -29, 0.46 * saddle, 0.5 * narrow, 0.8),
        across(0.93 * tip + seat * complex(0.04, -0.03), -30, 0.34 * saddle, 0.38 * narrow, 1),
        across(tip + seat * complex(0.1, 0.16), -30, 0.19 * saddle, 0.22 * narrow, 1),
    ]


class CurvedSection(NamedTuple):
    area: float
    centroid_radius: float
    neutral_radius: float


def curved_section(widths: Sequence[tuple[float, float]]) -> CurvedSection:
    """Of a section given as (radius, width) from the inside out, straight in between."""
    area = first_moment = reciprocal = 0.0
    for (inner, inner_width), (outer, outer_width) in pairwise(widths):
        depth = outer - inner
        area += depth * (inner_width + outer_width) / 2
        first_moment += depth * (inner_width * (2 * inner + outer) + outer_width * (inner + 2 * outer)) / 6
        reciprocal += (inner_width * outer - outer_width * inner) / depth * math.log(outer / inner)
        reciprocal += outer_width - inner_width
    return CurvedSection(area, first_moment / area, area / reciprocal)


@cache
def back_section(hook: Forging) -> CurvedSection:
    return curved_section([(hook.seat / 2 + along, 2 * half) for along, half in back_of(hook).outline(64)])


@formula("MPa", WINKLER)
def curved_beam_stress(
    force: float, area: float, centroid_radius: float, neutral_radius: float, radius: float
) -> float:
    """At a radius, under a force through the centre of curvature. Tension is positive."""
    return (
        force / area * (1 + centroid_radius * (neutral_radius - radius) / ((centroid_radius - neutral_radius) * radius))
    )


@cache
def body_volume(hook: Forging) -> float:
    """Below the round shank, by Pappus's rule from section to section."""
    cuts = []
    for section in hook_sections(hook):
        area, centroid, _ = curved_section([(1 + along, 2 * half) for along, half in section.outline(32)])
        outwards = (section.outer - section.inner) / section.depth
        cuts.append((area, section.inner + (centroid - 1) * outwards, outwards))
    volume = 0.0
    for (area, centre, outwards), (next_area, next_centre, next_outwards) in pairwise(cuts):
        mean = (outwards + next_outwards) / abs(outwards + next_outwards)
        volume += (area + next_area) / 2 * abs(((next_centre - centre) / mean).imag)
    return volume


@per_catalog
def _ratings(group: MechanismGroup, strength_class: str) -> dict[str, float]:
    split = ((row.name.rpartition(" "), row) for row in rows(HookRating))
    return {name: row.capacity(group) for (name, _, letter), row in split if letter == strength_class}


def rated_for(capacity: float, group: MechanismGroup, strength_class: str) -> Callable[[Forging], bool]:
    ratings = _ratings(group, strength_class)
    return lambda forging: not 0 < ratings.get(forging.name, 0) < NEARLY * capacity


@remembered
def check_hook(calc: Calculation, capacity: float, group: MechanismGroup, forging: Forging, name: str) -> float:
    """By its rating in the strength class of that name, and as a curved beam. Gives its yield strength."""
    row = named(HookRating).get(f"{forging.name} {name}")
    rating = calc.use(row).capacity(group) if row else 0
    if not rating:
        calc.reject(f"hook.number: hook {forging.name} {name} is not rated for {group.name}; choose another")
    calc.check("hook.capacity", capacity, rating, "kg", "DIN 15400")
    listed = named(HookClass)[name]
    if "hook.yield_strength" not in calc.given:
        calc.use(listed)
    yield_strength = calc.value("hook.yield_strength", listed.yield_strength, "MPa", listed)
    _check_curved_beam(calc, capacity, forging, yield_strength)
    return yield_strength


def _check_curved_beam(calc: Calculation, capacity: float, forging: Forging, yield_strength: float) -> None:
    force = calc.step("hook.force", hoisted_weight, capacity, 1, 0, GRAVITY)
    section = back_section(forging)
    area = calc.value("hook.area", section.area, "mm**2", _INTEGRATED)
    centroid = calc.value("hook.centroid_radius", section.centroid_radius, "mm", _INTEGRATED)
    neutral = calc.value("hook.neutral_radius", section.neutral_radius, "mm", _INTEGRATED)
    inside, outside = forging.seat / 2, forging.seat / 2 + forging.back_depth
    inner = calc.step("hook.inner_stress", curved_beam_stress, force, area, centroid, neutral, inside)
    outer = calc.step("hook.outer_stress", curved_beam_stress, force, area, centroid, neutral, outside)
    limit = calc.step("hook.allowed_stress", yield_limit, yield_strength, calc.given["factors.hook_safety"])
    calc.check("hook.curved_beam", max(inner, -outer), limit, "MPa", WINKLER)
