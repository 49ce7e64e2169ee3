"""A rope sheave on its own."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar

from liftwright._catalog import named, rows
from liftwright._catalog.bearings import BallBearing
from liftwright._catalog.lifting import MechanismGroup, RopeClass
from liftwright._catalog.materials import STEEL_DENSITY
from liftwright._inputs.keys import Quantity, Size
from liftwright._inputs.parameters import Parameters
from liftwright._inputs.quantities import FORCE
from liftwright._machines.machine import Machine
from liftwright._mechanics import ropes, sheaves, stresses
from liftwright._mechanics.bearing_ratings import ISO_76
from liftwright._mechanics.calculation import Calculation, calculate

_ROPE_CLASS, _ROPE_GRADE, _ROPE_SAFETY = "6x36-IWRC", 1770.0, 4.1


class Sheave(Parameters):
    """A rope sheave for two ball bearings. Only `rope_diameter` is required."""

    machine: ClassVar[str] = "sheave"

    rope_diameter: Annotated[str, Size("Nominal diameter of the rope", low="3 mm", high="40 mm")]
    mechanism_group: Annotated[str | None, sheaves.GROUP] = None
    duty: Annotated[str | None, sheaves.DUTY] = None
    rope_force: Annotated[
        str | None, Quantity("Greatest pull in the rope; what the rope may carry unless set", FORCE, "1 N", "1000 kN")
    ] = None
    bearing: Annotated[str | None, sheaves.BEARING] = None

    sheave: sheaves.SheaveKeys | None = None


def _method(calc: Calculation) -> sheaves.Sheave:
    rope, group = calc.given["rope_diameter"], calc.use(named(MechanismGroup)[calc.given["mechanism_group"]])
    if (force := calc.given.get("rope_force")) is None:
        factor = calc.use(named(RopeClass)[_ROPE_CLASS]).breaking_factor
        breaking = calc.step("rope.breaking_force", ropes.breaking_force, factor, rope, _ROPE_GRADE)
        force = calc.step("rope.force", stresses.share, breaking, _ROPE_SAFETY)
        calc.assume(f"The rope pulls with the breaking force of {_ROPE_CLASS} {_ROPE_GRADE:g}, over {_ROPE_SAFETY}.")
    calc.assume(
        f"Group {group.name}, {sheaves.duty_of(calc, group)} duty.",
        "The rope wraps half of the sheave, so each of the two bearings carries one rope force.",
    )
    calc.leave_unchecked("The rope, the axle and the bearings' life.")

    def with_bearing(bearing: BallBearing) -> sheaves.Sheave:
        calc.check("sheave_bearing.static", force, bearing.static_rating, "N", ISO_76)
        return sheaves.size_sheave(
            calc, rope, sheaves.hub_for(calc, "bearing", bearing), sheaves.duty_of(calc, group), group
        )

    by_outside = sorted(rows(BallBearing), key=lambda row: (row.outer, row.width))
    return calc.pick("bearing", BallBearing, by_outside, with_bearing)


def _size(given: Mapping[str, Any]) -> tuple[Calculation, sheaves.Sheave]:
    return calculate(given, _method)


def _weigh(sheave: sheaves.Sheave) -> float:
    return round(sheave.volume * STEEL_DENSITY, 3)


MACHINE = Machine(
    Sheave,
    _size,
    _weigh,
    f"{__name__}.assembly:model",
    {"rope_diameter": "16 mm"},
    lambda sheave: [sheave.blank],
    ("sheave.tread_diameter", "bearing"),
)
