"""Wheels on the lower flange of a beam."""

from math import e, pi

from liftwright._mechanics.record import formula, root
from liftwright._mechanics.stresses import PUBLISHED, STATICS

HERTZ = "Hertz contact"
EN_1993_6 = "EN 1993-6, local bending of a parallel flange; its coefficients are recalled"


@formula("N", PUBLISHED)
def travel_resistance(
    force: float, radius: float, rolling_arm: float, friction: float, journal: float, factor: float
) -> float:
    """`factor` stands for the rubbing of the flanges."""
    return factor * force * (rolling_arm + friction * journal) / radius


@formula("MPa", HERTZ)
def contact_modulus(elastic_modulus: float, poisson: float, steel_modulus: float, steel_poisson: float) -> float:
    return 1 / ((1 - poisson**2) / elastic_modulus + (1 - steel_poisson**2) / steel_modulus)


@formula("MPa", HERTZ)
def line_pressure(force: float, elastic_modulus: float, width: float, radius: float) -> float:
    return root(force * elastic_modulus / (pi * width * radius))


@formula("MPa", HERTZ)
def point_pressure(force: float, elastic_modulus: float, radius: float) -> float:
    """Of a tread that is crowned with the wheel's own radius."""
    return elastic_modulus * root(6 * force / (pi**3 * radius**2 * elastic_modulus), 3)


@formula("", EN_1993_6)
def load_position(edge_distance: float, width: float, web: float) -> float:
    return 2 * edge_distance / (width - web)


@formula("MPa", EN_1993_6)
def flange_stress(force: float, thickness: float, factor: float) -> float:
    return factor * force / thickness**2


@formula("MPa", "von Mises")
def plane_stress(stress: float, normal: float, other_stress: float) -> float:
    """`stress` and `normal` act along the beam, and `other_stress` across it."""
    return root((stress + normal) ** 2 + other_stress**2 - (stress + normal) * other_stress)


def flange_factors(position: float) -> dict[str, tuple[float, float]]:
    """Along and across the beam, on the flange's underside."""
    return {
        "root": (
            0.050 - 0.580 * position + 0.148 * e ** (3.015 * position),
            -2.110 + 1.977 * position + 0.0076 * e ** (6.53 * position),
        ),
        "wheel": (
            2.230 - 1.490 * position + 1.390 * e ** (-18.33 * position),
            10.108 - 7.408 * position - 10.108 * e ** (-1.364 * position),
        ),
        "edge": (0.730 - 1.580 * position + 2.910 * e ** (-6 * position), 0.0),
    }


@formula("", STATICS)
def kern_ratio(along: float, wheelbase: float, across: float, track: float) -> float:
    """Up to 1, a rigid frame stands on all four wheels, and none takes more than half of the load."""
    return 2 * (along / wheelbase + across / track)
