"""Reactions, deflection and buckling of plain beams."""

from math import pi

from liftwright._mechanics.record import formula, root
from liftwright._mechanics.stresses import BEAM_THEORY, STATICS


@formula("N", STATICS)
def overhang_reaction(force: float, other_load: float, overhang: float, span: float) -> float:
    """At the support next to `force`, of a beam with a load on each of two equal overhangs."""
    return force + (force - other_load) * overhang / span


@formula("mm", BEAM_THEORY)
def overhang_deflection(
    force: float, other_load: float, overhang: float, span: float, elastic_modulus: float, second_moment: float
) -> float:
    """Of that beam, under `force`."""
    return (force * overhang**3 / 3 + overhang**2 * span * (2 * force + other_load) / 6) / (
        elastic_modulus * second_moment
    )


@formula("mm", BEAM_THEORY)
def cantilever_deflection(
    force: float, load: float, length: float, elastic_modulus: float, second_moment: float
) -> float:
    """Under `force` at its tip and an evenly spread `load`."""
    return (force / 3 + load / 8) * length**3 / (elastic_modulus * second_moment)


@formula("mm", BEAM_THEORY)
def midspan_deflection(force: float, load: float, length: float, elastic_modulus: float, second_moment: float) -> float:
    """Of a simply supported beam, under `force` in its middle and an evenly spread `load`."""
    return (force / 48 + 5 * load / 384) * length**3 / (elastic_modulus * second_moment)


@formula("mm**4", BEAM_THEORY)
def tube_second_moment(diameter: float, bore: float) -> float:
    return pi * (diameter**4 - bore**4) / 64


@formula("mm**4", BEAM_THEORY)
def strip_second_moment(width: float, thickness: float) -> float:
    return width * thickness**3 / 12


@formula("mm**3", BEAM_THEORY)
def strip_modulus(width: float, thickness: float) -> float:
    return width * thickness**2 / 6


@formula("N", "Euler, pinned at both ends")
def euler_load(elastic_modulus: float, second_moment: float, length: float, safety: float) -> float:
    return pi**2 * elastic_modulus * second_moment / (length**2 * safety)


@formula("mm", "Euler, pinned at both ends")
def min_strut_diameter(force: float, safety: float, length: float, elastic_modulus: float) -> float:
    return root(64 * safety * force * length**2 / (pi**3 * elastic_modulus), 4)


@formula("mm", BEAM_THEORY)
def min_axle_diameter(moment: float, notch_factor: float, allowed_stress: float) -> float:
    return root(32 * notch_factor * moment / (pi * allowed_stress), 3)
