"""Sizing and checking as one code path.

A method is a function that records steps and checks. Where a size is open, `choose` runs the rest
of that step for each standard size until one passes. A size that the user set is the only option.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NoReturn, TypeVar

from liftwright._catalog import R, Row, named
from liftwright._errors import InputError, SizingError
from liftwright._inputs.keys import Value
from liftwright._mechanics.record import Advice, Check, Formula, P, Remark, Settled, Step
from liftwright._mechanics.terms import labelled

T = TypeVar("T")
V = TypeVar("V", bound=Value)
Entry = Step | Check | Settled | Remark | Advice | Row

TRACED = " traced"  # among the given values, it makes each number remember where it came from
_WEIGHED = "The mass of the parts, iterated with their sizes"
_BETTER = 0.02  # a larger size must lower the overload by this much to be worth taking
_MAKERS_DIFFER = 1.6
_ROUNDS = 5
_SLACK = 1e-6  # mm


class _RejectedError(Exception):
    """The size being tried is out."""


class Calculation:
    def __init__(self, given: Mapping[str, Any]) -> None:
        self.given = given
        self._traced = TRACED in given
        self.log: list[Entry] = []
        self._overload = 0.0  # by how much the failed checks so far exceed their limits
        self._allowed_overload = math.inf
        self._dead_end = ((False, -1), "")

    def run(self, method: Callable[["Calculation"], T]) -> T:
        try:
            return method(self)
        except _RejectedError:
            raise SizingError(f"nothing fits: {self._dead_end[1]}") from None

    def entries(self, kind: type[T]) -> list[T]:
        return [entry for entry in self.log if isinstance(entry, kind)]

    def step(self, id: str, formula: Formula[P], *inputs: P.args, **none: P.kwargs) -> float:
        """Compute a value, unless the user set the parameter of that name."""
        if id in self.given:
            return self.value(id, self.given[id], formula.unit)
        value = formula.function(*inputs, **none) * formula.scale
        self.log.append(Step(id, value, formula.unit, formula, inputs))
        return labelled(value, id) if self._traced else value

    def value(self, id: str, listed: float, unit: str, origin: str | Row = "") -> float:
        """Take a value from a table or from the layout, unless the user set the parameter of that name."""
        value: float = self.given.get(id, listed)
        self.log.append(Step(id, value, unit, None, (), origin))
        return labelled(value, id) if self._traced else value

    def rating(self, key: str, listed: float, unit: str, origin: str | Row = "") -> float:
        """A maker's figure, if the user set one. Makers differ, but not by a slipped zero."""
        if self.given.get(key, listed) > _MAKERS_DIFFER * listed:
            usual = f"{listed:.6g} {unit}"
            raise InputError(f"{key}: is over {_MAKERS_DIFFER} times the usual {usual} of that size; check the figure")
        return self.value(key, listed, unit, origin)

    def check(self, id: str, demand: float, limit: float, unit: str, source: str) -> None:
        check = Check(id, demand, limit, unit, source)
        self.log.append(check)
        if not check.ok:
            self._overload += abs(check.utilisation - 1)
            if self._overload > self._allowed_overload:
                raise _RejectedError

    def hold(self, id: str, limit: float, formula: Formula[P], *inputs: P.args, **none: P.kwargs) -> float:
        """Compute a stress, and check it."""
        stress = self.step(f"{id}_stress", formula, *inputs, **none)
        self.check(id, stress, limit, formula.unit, formula.source)
        return stress

    def order_by(self, id: str, key: str, demand: float, rating: float, unit: str) -> None:
        """A rating that is only assumed proves nothing by being met. It is a check if the user set it, or it fails."""
        if key in self.given or demand > rating:
            self.check(id, demand, rating, unit, "The maker's rating" if key in self.given else "An assumed rating")

    def room(self, key: str, needed: float, available: float, purpose: str) -> None:
        """Sizes that cannot be put together are never a design, not even a failing one."""
        if needed > available + _SLACK:
            self.reject(f"{key} gives {available:g} mm, but {needed:g} mm is needed {purpose}")

    def reject(self, reason: str) -> NoReturn:
        # The attempt that got furthest, if possible without failing a check, tells best what is in the way.
        progress = (self._overload == 0, len(self.log))
        if progress >= self._dead_end[0]:
            self._dead_end = (progress, reason)
        raise _RejectedError

    def size(self, key: str, proportion: V) -> V:
        """A size that follows from its neighbours unless it is set."""
        value: V = self.given.get(key, proportion)
        self.log.append(Settled(key, value))
        return labelled(value, key) if self._traced else value

    def use(self, row: R) -> R:
        self.log.append(row)
        return row

    def assume(self, *texts: str) -> None:
        self.log += [Remark("assumption", text) for text in texts]

    def require(self, *texts: str) -> None:
        self.log += [Remark("requirement", text) for text in texts]

    def leave_unchecked(self, *texts: str) -> None:
        self.log += [Remark("not checked", text) for text in texts]

    def advise(self, part: str, text: str) -> None:
        self.log.append(Advice(part, text))

    def pick(self, key: str, kind: type[R], options: Iterable[R], evaluate: Callable[[R], T]) -> T:
        """`choose` among the rows of a table."""
        table = named(kind)
        return self.choose(key, [row.name for row in options], lambda name: evaluate(self.use(table[name])))

    def choose(self, key: str, options: Iterable[V], evaluate: Callable[[V], T]) -> T:
        """Evaluate the first option that passes or, where none does, the one that comes closest."""
        candidates = [self.given[key]] if key in self.given else list(options)
        if not candidates:
            self.reject(f"{key} has no standard size that suits its neighbours; set it, or free the sizes around it")
        mark, before, allowed = len(self.log), self._overload, self._allowed_overload

        def attempt(option: V, overload: float) -> list[T]:
            del self.log[mark:]
            self._overload, self._allowed_overload = before, overload
            self.log.append(Settled(key, option))
            try:
                return [evaluate(option)]
            except _RejectedError:
                return []
            finally:
                self._allowed_overload = allowed

        dead_end = self._dead_end
        for option in candidates:
            if passed := attempt(option, before):
                self._dead_end = dead_end  # what this choice got around is no longer in the way
                return passed[0]
        closest, bound = None, allowed
        for option in candidates:
            if bound > before and attempt(option, bound):
                closest, bound = option, self._overload - _BETTER
        if closest is None:
            raise _RejectedError
        return attempt(closest, allowed)[0]


def with_own_mass(
    given: Mapping[str, Any], method: Callable[[Calculation, float], T], weigh: Callable[[T], float]
) -> tuple[Calculation, T]:
    """Size a machine that carries its own weight.

    The mass only rises from round to round, so the sizes cannot swing between two designs. The last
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


def round_up(value: float, step: float = 1) -> float:
    return float(math.ceil(value / step - _SLACK) * step)


def steps(least: float, most: float, step: float) -> list[float]:
    """The multiples of a step from `least` to `most`."""
    first = round_up(least, step)
    return [first + step * index for index in range(math.floor((most - first) / step + _SLACK) + 1)]
