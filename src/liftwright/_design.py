"""A sized machine, and the ways to get one."""

from collections.abc import Mapping
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from liftwright._catalog import Row
from liftwright._errors import InputError, SizingError
from liftwright._inputs.files import read_toml
from liftwright._inputs.keys import Value
from liftwright._inputs.parameters import Parameters, flatten, keys_of, nest, plain_values, typed_values
from liftwright._machines import MACHINES, machine_named
from liftwright._mechanics.record import Advice, Check, Remark, Settled, Step

if TYPE_CHECKING:
    import cadquery

    from liftwright._parts.model import Model

FORMAT = 1  # of parameter files and of result.json
DESIGN_AID = (
    "A design aid, not a certificate: a qualified engineer must approve it, and the machine must be proof-tested."
)


class Measure(NamedTuple):
    value: float
    unit: str


class Design:
    """The sizes of a machine and the calculation behind them. Get one from `size`."""

    def __init__(self, parameters: Parameters) -> None:
        self._parameters = parameters
        self._machine = MACHINES[parameters.machine]
        self._calc, self._sizes = self._machine.size(plain_values(parameters))

    def __repr__(self) -> str:
        return f"<Design {self.machine}, {self.mass_kg:g} kg, {'passes' if self.ok else 'FAILS'}>"

    @property
    def machine(self) -> str:
        return self._machine.name

    @property
    def ok(self) -> bool:
        """Whether every check passes."""
        return all(check.ok for check in self.checks)

    @property
    def mass_kg(self) -> float:
        """Estimated from the sizes; within 5 % of the model's."""
        return self._machine.weigh(self._sizes)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """The governing ones first."""
        return tuple(sorted(self._calc.entries(Check), key=lambda check: (check.ok, -check.utilisation)))

    @property
    def values(self) -> dict[str, Measure]:
        """Each step of the calculation, by its id."""
        return {step.id: Measure(step.value, step.unit) for step in self._calc.entries(Step)}

    @property
    def sizes(self) -> dict[str, Value]:
        """Each size and standard part by its parameter key; lengths are in mm."""
        settled = dict(self._calc.entries(Settled))
        return {key: settled[key] for key in keys_of(type(self._parameters)) if key in settled}

    @property
    def assumptions(self) -> list[str]:
        return self._remarks("assumption")

    @property
    def requirements(self) -> list[str]:
        """What a bought part must be ordered by, where the calculation only assumes it."""
        return self._remarks("requirement")

    @property
    def not_checked(self) -> list[str]:
        return self._remarks("not checked")

    @property
    def unconfirmed(self) -> list[str]:
        """The catalogue rows used whose figures were not seen in any source."""
        used = self._calc.entries(Row)
        return sorted({f"{row.table}: {row.name}" for row in used if row.status == "unconfirmed"})

    def assembly(self) -> "cadquery.Assembly":
        """The solids, named, coloured and placed."""
        return self._model.assembly()

    @cached_property
    def _model(self) -> "Model":
        return self._machine.model(self._sizes)

    def _remarks(self, kind: str) -> list[str]:
        return list(dict.fromkeys(remark.text for remark in self._calc.entries(Remark) if remark.kind == kind))


def size(parameters: Parameters) -> Design:
    """Choose every size that is not set, and check them all.

    Sizes that are set and too small give a design that is not `ok`. Raises `SizingError` where
    no standard size passes, or where the sizes that are set cannot be put together.
    """
    if not isinstance(parameters, Parameters):
        raise InputError('size() takes parameters, such as HookBlock(capacity="8 t") or load("block.toml")')
    typed = typed_values(parameters)
    try:
        design = Design(parameters)
    except SizingError as error:
        pinned = [f"{key} = {value}" for key, value in typed.items() if "." in key]
        raise SizingError(
            f"{error}\nchange or remove what is set: {', '.join(pinned)}" if 0 < len(pinned) <= 6 else error
        ) from None
    settled = design.sizes
    if not design.ok and not any(key in settled or key == "own_mass" for key in typed):
        advice = dict(design._calc.entries(Advice))
        raise SizingError("\n".join(_limit(check, settled, advice) for check in design.checks if not check.ok))
    return design


def _limit(check: Check, sizes: Mapping[str, Value], advice: Mapping[str, str]) -> str:
    table = check.id.partition(".")[0].removesuffix("_thread")
    own = [f"{key} = {value}" for key, value in sizes.items() if key.startswith(f"{table}.") or table.endswith(key)]
    best = f" with the best standard size ({', '.join(own[:3])})" if own else ""
    return (
        f"nothing fits: {check.id} has a demand of {check.demand:.6g} {check.unit} against a limit of "
        f"{check.limit:.6g} {check.unit}{best}; "
    ) + advice.get(table, "lower the load or a factor, or set a stronger part")


def load(source: str | PathLike[str], overrides: Mapping[str, Any] | None = None) -> Parameters:
    """Parameters from a file, or from a machine's name. `overrides` has dotted keys, and wins."""
    path, typed = Path(source), {}
    if path.is_file() or path.suffix or len(path.parts) > 1:
        typed = dict(flatten(read_toml(path)))
        if "machine" not in typed:
            raise InputError(f'{path}: machine: is required; start the file with machine = "{next(iter(MACHINES))}"')
        for key in ("style", "prices"):
            if isinstance(typed.get(key), str) and typed[key]:
                typed[key] = str(path.parent / typed[key])
    typed |= flatten(overrides or {})
    machine = machine_named(typed.pop("machine", str(source)))
    if (version := typed.pop("format", FORMAT)) != FORMAT:
        raise InputError(f"format: {version!r} is not known to this release, which reads {FORMAT}; upgrade Liftwright")
    return machine.parameters(**nest(typed))


def summary(design: Design) -> dict[str, Any]:
    """What `check --json` prints, and result.json starts with."""
    fields = ("id", "utilisation", "ok", "demand", "limit", "unit", "source")
    return {
        "format": FORMAT,
        "machine": design.machine,
        "ok": design.ok,
        "mass_kg": design.mass_kg,
        "values": {id: measure._asdict() for id, measure in design.values.items()},
        "checks": [{field: getattr(check, field) for field in fields} for check in design.checks],
        "sizes": design.sizes,
        "assumptions": design.assumptions,
        "requirements": design.requirements,
        "not_checked": design.not_checked,
        "unconfirmed": design.unconfirmed,
    }
