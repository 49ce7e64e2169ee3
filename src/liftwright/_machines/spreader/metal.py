"""The metal of the welded frame, and the stresses it may carry."""

from dataclasses import dataclass

from liftwright._catalog.materials import ALUMINIUM_DENSITY, STEEL_DENSITY
from liftwright._mechanics import stresses
from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.materials import strength
from liftwright._mechanics.replay import remembered

STEEL, ALUMINIUM = "S355J2", "EN AW-6060 T66"
STEEL_MODULUS, ALUMINIUM_MODULUS = 207_000.0, 70_000.0  # steel's as the published spreader takes it
_ALUMINIUM_PRESSURE, _ALUMINIUM_WELD = 20.0, 0.75 * 15  # MPa, as published


@dataclass(frozen=True)
class Metal:
    grade: str

    @property
    def aluminium(self) -> bool:
        return self.grade.startswith("EN AW")

    @property
    def density(self) -> float:
        return ALUMINIUM_DENSITY if self.aluminium else STEEL_DENSITY

    def modulus(self, calc: Calculation) -> float:
        return calc.value(
            "frame.elastic_modulus", ALUMINIUM_MODULUS if self.aluminium else STEEL_MODULUS, "MPa", f"Of {self.grade}"
        )

    def limits(self, calc: Calculation, part: str, thickness: float) -> "Limits":
        return _limits(calc, self, part, thickness)


@dataclass(frozen=True)
class Limits:
    plain: float
    beside_weld: float | None
    pressure: float
    weld: float

    def check_at_weld(self, calc: Calculation, id: str, stress: float, source: str) -> None:
        calc.check(id, stress, self.plain, "MPa", source)
        if self.beside_weld:
            calc.check(f"{id}_heat_affected", stress, self.beside_weld, "MPa", "EN 1999-1-1, beside a weld")


@remembered
def _limits(calc: Calculation, metal: Metal, part: str, thickness: float) -> Limits:
    found = strength(calc, part, metal.grade, thickness, table="frame")
    safety = calc.given["factors.aluminium_safety" if metal.aluminium else "factors.steel_safety"]
    plain = calc.step(f"{part}.allowed_stress", stresses.yield_limit, found.yield_strength, safety)
    if found.heat_affected is None:
        beside_weld, pressure, weld = None, plain, stresses.shear_limit(plain)
    else:
        beside_weld = calc.step(f"{part}.allowed_beside_weld", stresses.yield_limit, found.heat_affected, safety)
        pressure, weld = _ALUMINIUM_PRESSURE, _ALUMINIUM_WELD
    given = calc.given
    return Limits(
        plain,
        beside_weld,
        given.get("frame.allowed_pressure", pressure),
        given.get("frame.allowed_weld_stress", weld),
    )
