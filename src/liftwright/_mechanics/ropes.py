"""Wire ropes and their reeving."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from typing_extensions import TypedDict

from liftwright._catalog import named, per_catalog, rows, stocked
from liftwright._catalog.lifting import RopeClass, RopeSize
from liftwright._inputs.keys import Choice, Quantity, Size
from liftwright._inputs.quantities import FORCE, STRESS
from liftwright._mechanics.calculation import NEARLY, Calculation
from liftwright._mechanics.record import formula
from liftwright._mechanics.stresses import PUBLISHED, STATICS

THINNEST_6X36 = 8.0  # mm; thinner ropes are laid from fewer wires


class RopeKeys(TypedDict, total=False):
    diameter: Annotated[str, Size("Nominal diameter", low="3 mm", high="40 mm")]
    construction: Annotated[str, Choice("Rope class and core", lambda: list(named(RopeClass)))]
    grade: Annotated[str, Quantity("Wire strength", STRESS, "1370 MPa", "2160 MPa", default="1770 MPa")]
    breaking_force: Annotated[str, Quantity("The maker's figure", FORCE, "1 kN", "3000 kN", needs="diameter")]


@dataclass(frozen=True)
class Rope:
    diameter: float
    construction: str
    grade: float
    breaking_force: float

    def __str__(self) -> str:
        return f"Ø{self.diameter:g}, {self.construction}, grade {self.grade:g}, {self.breaking_force / 1000:.1f} kN"


@formula("", PUBLISHED)
def reeving_efficiency(sheave_efficiency: float, falls: float) -> float:
    """Of one branch with that many falls."""
    return float((1 - sheave_efficiency**falls) / ((1 - sheave_efficiency) * falls))


@formula("N", STATICS)
def rope_force(load: float, falls: float, efficiency: float) -> float:
    return load / (falls * efficiency)


@formula("N", STATICS)
def required_breaking_force(force: float, safety: float) -> float:
    return safety * force


@formula("N", "EN 12385-4")
def breaking_force(factor: float, diameter: float, grade: float) -> float:
    return factor * diameter**2 * grade


@per_catalog
def _sizes() -> dict[float, RopeSize]:
    return {row.diameter: row for row in stocked(RopeSize)}


def rope_diameters() -> list[float]:
    return list(_sizes())


def could_hold(calc: Calculation, force: float) -> Callable[[float], bool]:
    """Whether a rope of some diameter might not break under that force."""
    sizes, given = _sizes(), calc.given
    strongest = max(row.breaking_factor for row in rows(RopeClass))
    least = NEARLY * (force / breaking_force(strongest, 1, given["rope.grade"])) ** 0.5
    return lambda diameter: diameter >= least or sizes[diameter].breaking_force > 0


def rope_of(calc: Calculation, diameter: float) -> Rope:
    listed = _sizes().get(diameter)
    usual = listed.construction if listed else "6x36-IWRC" if diameter >= THINNEST_6X36 else "6x19-IWRC"
    construction = calc.size("rope.construction", usual)
    row, grade = named(RopeClass)[construction], calc.given["rope.grade"]
    inputs = row.breaking_factor, diameter, grade
    if "rope.breaking_force" in calc.given:
        force = calc.rating("rope.breaking_force", breaking_force(*inputs), "N")
    elif listed and listed.breaking_force and listed.construction == construction:
        if listed.grade != grade:
            calc.reject(
                f"rope.grade is {grade:g} MPa, but your rope {listed.name} has {listed.grade:g}; set that grade"
            )
        force = calc.value("rope.breaking_force", listed.breaking_force, "N", calc.use(listed))
    else:
        calc.use(row)
        force = calc.step("rope.breaking_force", breaking_force, *inputs)
    return Rope(diameter, construction, grade, force)


@formula("", STATICS)
def rope_safety(load: float, force: float) -> float:
    """The breaking `load` over the rope's force."""
    return load / force
