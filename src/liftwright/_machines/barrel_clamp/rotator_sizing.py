"""The rotator and the screws of its flanges."""

import math
from dataclasses import replace
from typing import NamedTuple

from liftwright._catalog import named, stocked
from liftwright._catalog.fasteners import Screw
from liftwright._catalog.trucks import Rotator
from liftwright._machines.barrel_clamp.sizes import (
    FLANGE_SCREWS,
)
from liftwright._mechanics import beams, hydraulics, threads
from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.loads import GRAVITY, hoisted_weight

OUTER_ROW = math.cos(math.pi / FLANGE_SCREWS)  # the screws straddle the centre lines
_RATINGS = ("radial_load", "torque", "rated_pressure", "max_speed", "mass")


class Loads(NamedTuple):
    capacity: float
    own_mass: float
    weight: float  # the drum's design weight
    torque: float  # to tip it when half full

    @property
    def own_weight(self) -> float:
        """With the same dynamic factor."""
        return self.weight * self.own_mass / self.capacity


def size_rotator(calc: Calculation, loads: Loads) -> tuple[Rotator, float, float]:
    """With its flow in l/min, and the time of one turn."""
    given = calc.given
    radial = calc.step(
        "rotator.radial_force", hoisted_weight, loads.capacity, given["factors.dynamic"], loads.own_mass, GRAVITY
    )
    needed = loads.torque
    least, most = given["min_pressure"], given["max_pressure"]
    enough = (
        row
        for row in stocked(Rotator)
        if row.radial_load >= radial and hydraulics.motor_torque(row.torque, row.rated_pressure, least) >= needed
    )
    row = calc.use(named(Rotator)[calc.size("rotator.model", next(enough, stocked(Rotator)[-1]).name)])
    data = {name: given.get(f"rotator.{name}", getattr(row, name)) for name in _RATINGS}
    data |= {name: calc.size(f"rotator.{name}", getattr(row, name)) for name in ("diameter", "length", "screw_circle")}
    rotator = replace(row, **data, displacement=given.get("rotator.displacement", row.displacement / 1e6) * 1e6)
    calc.room(
        "rotator.diameter", rotator.screw_circle + 2.5 * float(row.screw[1:]), rotator.diameter, "around its screws"
    )

    fastest = math.floor(10 * rotator.max_speed * rotator.displacement / 1e6) / 10
    flow = min(given["flow"], calc.size("rotator.throttle", min(given["flow"], fastest)))
    time = calc.step(
        "rotator.time_per_turn", hydraulics.turn_time, rotator.displacement, flow * hydraulics.LITRE_A_MINUTE
    )
    torque = calc.step("rotator.least_torque", hydraulics.motor_torque, rotator.torque, rotator.rated_pressure, least)
    for name, key, demand, limit, unit in (
        ("radial", "radial_load", radial, rotator.radial_load, "N"),
        ("turning", "torque", needed, torque, "N*mm"),
        ("pressure", "rated_pressure", most, rotator.rated_pressure, "MPa"),
        ("speed", "max_speed", 60 / time, rotator.max_speed, "rpm"),
    ):
        # A rating that is only assumed proves nothing by being met; it becomes a requirement below.
        if row.rated == "published" or f"rotator.{key}" in given or demand > limit:
            calc.check(f"rotator.{name}", demand, limit, unit, "The rotator's rating")
    calc.advise("rotator", "change the load or the pressures, or set rotator.model with the data of a real one")
    calc.require(
        f"Rotator, endless, with two through ports: {radial / 1000:.3g} kN radial, "
        f"{needed / 1000:.0f} Nm at {10 * least:g} bar, rated for {10 * most:g} bar. Its outline is assumed"
        + ("." if row.rated == "published" else ", and so are its ratings.")
    )
    return rotator, flow, time


def check_screws(calc: Calculation, id: str, screw: Screw, moment: float, circle: float) -> None:
    force = calc.step(f"{id}.force", beams.flange_screw_force, moment, FLANGE_SCREWS, circle)
    area = threads.stress_area(*screw.thread.stressed)
    calc.check(id, force, threads.PRELOAD_STRESS * area, "N", "The joint must not open: against the screws' preload")
