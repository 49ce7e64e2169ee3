"""Where the trolley stands over the hook, so that no wheel lifts."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from liftwright._catalog.materials import STEEL_DENSITY
from liftwright._machines.chain_hoist.mass import Mass, boom_mass, chain_mass, masses, rigid_masses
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


def cases(hoist: Hoist, rigid: tuple[Mass, Mass] | None = None) -> dict[str, list[Case]]:
    """The two that lean most: with the hook up and a pull that travels, and with the hook down and none."""
    own, box = masses(hoist, rigid), hoist.unit.box
    chain = chain_mass(hoist.unit)
    kg, x, y = (
        sum(one.kg for one in own) + chain,
        sum(one.kg * one.x for one in own),
        sum(one.kg * one.y for one in own),
    )

    def case(load: float, chain_y: float, pulled: bool) -> Case:
        pull = pulled * hoist.hand_force / GRAVITY * (kg + load) / (kg + hoist.capacity)
        total = kg + load + pull
        across = y + chain * chain_y + pull * hoist.hand.plane
        return Case(total, (x + pull * hoist.offset) / total, across / total, pull * hoist.hand.pockets.radius / total)

    return {
        name: [case(load, (box.near + box.far) / 2, True), case(load, 0, False)]
        for name, load in (("loaded", hoist.capacity), ("empty", 0))
    }


def _used(hoist: Hoist, found: Sequence[Case]) -> tuple[float, float]:
    along = max(abs(case.x - hoist.offset) + case.pull for case in found)
    return along, max(abs(case.y) for case in found)


def _counterweight(hoist: Hoist) -> float:
    up, down = cases(hoist)["empty"]
    if up.y <= _LOPSIDED * hoist.chassis.track / 2:
        return 0.0
    boom = boom_mass(hoist)
    moment = up.kg * (up.y + down.y) / 2 + boom.kg * boom.y
    for_each_mm = STEEL_DENSITY * COUNTERWEIGHT**2
    length = moment / (for_each_mm * -hoist.boom_end)
    return max(20.0, round_up(moment / (for_each_mm * (max(length, 0) / 2 - hoist.boom_end)), 10))


def _offset(hoist: Hoist, rigid: tuple[Mass, Mass]) -> float:
    """Loaded, the centre is near the hook; empty, it is towards the gearbox. The best place is as bad for both."""

    def difference(offset: float) -> float:
        trial = replace(hoist, offset=offset)
        found = cases(trial, rigid)
        loaded, empty = (
            (max(way * (case.x - offset) + case.pull for case in found[name]) / hoist.wheelbase)
            + _used(trial, found[name])[1] / hoist.chassis.track
            for name, way in (("loaded", -1), ("empty", 1))
        )
        return loaded - empty

    near, far = difference(0), difference(hoist.wheelbase / 2)
    return float(max(0, round(hoist.wheelbase / 2 * near / (near - far))))


def balanced(calc: Calculation, hoist: Hoist, may_weight: bool) -> Hoist:
    given, rigid = calc.given, rigid_masses(hoist)
    weight = _counterweight(hoist) if may_weight and "frame.counterweight" not in given else 0.0
    hoist = replace(hoist, counterweight=calc.size("frame.counterweight", weight))
    hoist = replace(
        hoist, offset=calc.size("trolley.offset", 0.0 if "trolley.offset" in given else _offset(hoist, rigid))
    )
    for name, found in cases(hoist, rigid).items():
        along, across = _used(hoist, found)
        along, across = (
            calc.value(f"balance.{name}_along", along, "mm", _CENTRE),
            calc.value(f"balance.{name}_across", across, "mm", _CENTRE),
        )
        ratio = calc.step(
            f"balance.{name}_ratio", runways.kern_ratio, along, hoist.wheelbase, across, hoist.chassis.track
        )
        calc.check(f"balance.{name}", ratio, given["factors.balance"], "", "No wheel may lift")
    return hoist
