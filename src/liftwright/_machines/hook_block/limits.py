"""The two limits that the block's steel parts are held to."""

from liftwright._mechanics import stresses
from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.materials import strength

NOMINAL = "Nominal stress under the dynamic load, against Re / factors.yield_safety"


def limits(calc: Calculation, part: str, grade: str, thickness: float) -> tuple[float, float]:
    """The allowed stress under the static load, and the allowed nominal stress under the dynamic one."""
    steel, given = strength(calc, part, grade, thickness), calc.given
    factors = given["factors.fatigue_ratio"], given["factors.surface"], given["factors.pulsating_safety"]
    return (
        calc.step(f"{part}.allowed_stress", stresses.pulsating_limit, steel.tensile_strength, *factors),
        calc.step(f"{part}.allowed_nominal", stresses.yield_limit, steel.yield_strength, given["factors.yield_safety"]),
    )
