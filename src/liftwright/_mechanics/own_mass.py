"""Size a machine that carries its own weight."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.record import Check, Settled

T = TypeVar("T")
_WEIGHED = "The mass of the parts, iterated with their sizes"
_ROUNDS = 5


def with_own_mass(
    given: Mapping[str, Any], method: Callable[[Calculation, float], T], weigh: Callable[[T], float]
) -> tuple[Calculation, T]:
    """The mass only rises from round to round, so the sizes cannot swing between two designs. The last
    round has every size pinned and their true mass, exactly as a rebuild from those sizes has.
    """

    def once(values: Mapping[str, Any], mass: float) -> tuple[Calculation, T]:
        calc = Calculation(values)
        return calc, calc.run(lambda calc: method(calc, calc.value("own_mass", mass, "kg", _WEIGHED)))

    mass = given.get("own_mass", 0.0)
    calc, sizes = once(given, mass)
    if "own_mass" in given:
        source = "The mass that was set must cover that of the parts, within 5 %"
        calc.check("own_mass", weigh(sizes), 1.05 * mass, "kg", source)
        return calc, sizes

    def pinned() -> tuple[Calculation, T]:
        return once({**given, **dict(calc.entries(Settled))}, weigh(sizes))

    while (weighed := weigh(sizes)) > mass:
        mass = weighed
        calc, sizes = once(given, mass)
    final = pinned() if weighed < mass else (calc, sizes)
    for _ in range(_ROUNDS):
        if _passes(final[0]) or not _passes(calc):
            break
        # Less mass can mean more load: a slacker rope is stiffer in EN 15011, and may change the hoisting class.
        calc, sizes = once(given, weigh(sizes))
        final = pinned()
    return final


def _passes(calc: Calculation) -> bool:
    return all(check.ok for check in calc.entries(Check))
