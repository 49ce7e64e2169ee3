"""Where the trolley stands over the hook, so that no wheel lifts."""

from dataclasses import replace
from typing import NamedTuple

from liftwright._catalog.materials import STEEL_DENSITY
from liftwright._machines.chain_hoist.mass import Mass, Masses, boom_mass, chain_mass
from liftwright._machines.chain_hoist.sizes import COUNTERWEIGHT, Hoist
from liftwright._mechanics import runways
from liftwright._mechanics.calculation import Calculation, round_up
from liftwright._mechanics.loads import GRAVITY

_CENTRE = "The centre of gravity from the trolley's middle, at the worst"
_LOPSIDED = 0.5  # of half the track: beyond it, a counterweight is worth its mass


class Case(NamedTuple):
    """A mass and its centre. `pull` is how far along the beam the hand chain can move that centre."""

    kg: float
    x: float
    y: float
    pull: float


def cases(hoist: Hoist, own: Mass, offset: float, load: float) -> tuple[Case, Case]:
    """The two that lean most: with the hook up and a pull that travels, and with the hook down and none."""
    box, hand, chain = hoist.unit.box, hoist.hand, chain_mass(hoist.unit)
    kg, x, y = own.kg + chain + load, own.kg * own.x, own.kg * own.y
    pull = hoist.hand_force / GRAVITY * kg / (own.kg + chain + hoist.capacity)
    total, across = kg + pull, y + chain * (box.near + box.far) / 2 + pull * hand.plane
    up = Case(total, (x + pull * offset) / total, across / total, pull * hand.pockets.radius / total)
    return up, Case(kg, x / kg, y / kg, 0)


def _counterweight(hoist: Hoist, masses: Masses) -> float:
    up, down = cases(hoist, masses.at(0, 0), 0, 0)
    if up.y <= _LOPSIDED * hoist.chassis.track / 2:
        return 0.0
    boom = boom_mass(hoist)
    moment = up.kg * (up.y + down.y) / 2 + boom.kg * boom.y
    for_each_mm = STEEL_DENSITY * COUNTERWEIGHT**2
    length = moment / (for_each_mm * -hoist.boom_end)
    return max(20.0, round_up(moment / (for_each_mm * (max(length, 0) / 2 - hoist.boom_end)), 10))


def _offset(hoist: Hoist, masses: Masses, counterweight: float) -> float:
    """Loaded, the centre is near the hook; empty, it is towards the gearbox. The best place is as bad for both."""
    wheelbase, track = hoist.wheelbase, hoist.chassis.track

    def leaning(own: Mass, offset: float, load: float, way: int) -> float:
        up, down = cases(hoist, own, offset, load)
        along = max(way * (up.x - offset) + up.pull, way * (down.x - offset))
        return along / wheelbase + max(abs(up.y), abs(down.y)) / track

    def difference(offset: float) -> float:
        own = masses.at(offset, counterweight)
        return leaning(own, offset, hoist.capacity, -1) - leaning(own, offset, 0, 1)

    near, far = difference(0), difference(wheelbase / 2)
    return float(max(0, round(wheelbase / 2 * near / (near - far))))


def balanced(calc: Calculation, hoist: Hoist, may_weight: bool) -> Hoist:
    given, masses = calc.given, Masses(hoist)
    weight = _counterweight(hoist, masses) if may_weight and "frame.counterweight" not in given else 0.0
    weight = calc.size("frame.counterweight", weight)
    offset = calc.size("trolley.offset", 0.0 if "trolley.offset" in given else _offset(hoist, masses, weight))
    own = masses.at(offset, weight)
    for name, load in (("loaded", hoist.capacity), ("empty", 0)):
        up, down = cases(hoist, own, offset, load)
        along = calc.value(
            f"balance.{name}_along", max(abs(up.x - offset) + up.pull, abs(down.x - offset)), "mm", _CENTRE
        )
        across = calc.value(f"balance.{name}_across", max(abs(up.y), abs(down.y)), "mm", _CENTRE)
        ratio = calc.step(
            f"balance.{name}_ratio", runways.kern_ratio, along, hoist.wheelbase, across, hoist.chassis.track
        )
        calc.check(f"balance.{name}", ratio, given["factors.balance"], "", "No wheel may lift")
    return replace(hoist, offset=offset, counterweight=weight, mass=own.kg + chain_mass(hoist.unit))
