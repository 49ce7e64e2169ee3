"""Fillet welds, by their leg."""

from functools import lru_cache

from liftwright._inputs.keys import Size
from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.record import formula, root
from liftwright._mechanics.stresses import BEAM_THEORY, PUBLISHED

LEG = Size("Leg of the fillet welds", high="20 mm")
THROAT = 0.707
LEGS = (2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0)


def least_leg(thickness: float) -> float:
    """A smaller weld cools too fast on that thickness."""
    return next(leg for up_to, leg in ((4, 2.0), (6, 3.0), (12, 5.0), (float("inf"), 6.0)) if thickness <= up_to)


@lru_cache(256)
def legs_on(thickness: float) -> list[float]:
    """A leg much larger than the wall that it stands on adds nothing."""
    return [leg for leg in LEGS if least_leg(thickness) <= leg <= max(1.25 * thickness, least_leg(thickness))]


def hold_to_wall(calc: Calculation, key: str, leg: float, thickness: float) -> None:
    """A leg that is set gets no credit beyond what its wall can feed it."""
    if leg > (largest := max(1.25 * thickness, least_leg(thickness))):
        calc.reject(f"{key} of {leg:g} mm is more than a {thickness:g} mm wall can use; set up to {largest:g} mm")


@formula("mm", PUBLISHED)
def weld_length(count: float, side: float, leg: float) -> float:
    """Less the craters at the ends of each run."""
    return count * (side - 1.5 * leg)


@formula("MPa", PUBLISHED)
def weld_stress(force: float, leg: float, length: float) -> float:
    return force / (THROAT * leg * length)


@formula("MPa", BEAM_THEORY)
def box_weld_stress(
    force: float, area: float, arm: float, second_moment: float, load: float, length: float, leg: float
) -> float:
    """In the two welds under a flange: the shear flow from `force`, and a `load` hung on a length of the flange."""
    return root((force * area * arm / second_moment) ** 2 + (load / length) ** 2) / (2 * THROAT * leg)


def hold_to_plate(calc: Calculation, key: str, leg: float, thickness: float) -> None:
    """Neither so small that it cracks as it cools, nor larger than the plate can use."""
    calc.room(key, least_leg(thickness), leg, f"not to crack on a {thickness:g} mm plate")
    hold_to_wall(calc, key, leg, thickness)
