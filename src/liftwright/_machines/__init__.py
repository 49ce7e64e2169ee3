"""The machines and single parts that can be built."""

from typing import TYPE_CHECKING, Any

from liftwright._errors import InputError
from liftwright._inputs.keys import nearest
from liftwright._machines import barrel_clamp, chain_hoist, hook_block, sheave, spreader
from liftwright._machines.machine import Machine

if TYPE_CHECKING:
    from liftwright._parts.model import Model

_ALL = (hook_block.MACHINE, sheave.MACHINE, *spreader.MACHINES, barrel_clamp.MACHINE, *chain_hoist.MACHINES)
MACHINES = {machine.name: machine for machine in _ALL}


def machine_named(name: object) -> Machine:
    folded = "-".join(str(name).casefold().replace("_", " ").split())
    if folded in MACHINES:
        return MACHINES[folded]
    close = nearest(folded, MACHINES)
    hint = f"did you mean {close}?" if close else f"give one of {', '.join(MACHINES)}"
    raise InputError(f"machine: {name!r} is not known; {hint}")


def model_of(machine: str, sizes: Any) -> "Model":
    return MACHINES[machine].model(sizes)
