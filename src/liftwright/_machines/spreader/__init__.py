"""Container spreader, and its twistlock and sheave block on their own."""

from liftwright._machines.machine import Machine
from liftwright._machines.spreader import alone, blanks, figures, mass, sizing
from liftwright._machines.spreader.parameters import SheaveBlock, Spreader, Twistlock

MACHINES = (
    Machine(
        Spreader,
        sizing.size,
        mass.weigh,
        f"{__name__}.assembly:model",
        {"container": "20ft"},
        blanks.of_spreader,
        figures.of_spreader,
    ),
    Machine(
        Twistlock,
        alone.size_twistlock,
        mass.weigh_lock,
        f"{__name__}.subassemblies:lock_model",
        {"load": "200 kN"},
        blanks.of_lock,
    ),
    Machine(
        SheaveBlock,
        alone.size_block,
        mass.weigh_block,
        f"{__name__}.subassemblies:block_model",
        {"load": "50 kN"},
        blanks.of_block,
        figures.of_block,
    ),
)
