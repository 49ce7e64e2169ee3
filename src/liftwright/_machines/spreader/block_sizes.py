"""The sizes of a sheave block. x runs along the axle from the sheave's middle, towards the axle's thick end."""

from dataclasses import dataclass

from liftwright._catalog.bearings import ShaftRing
from liftwright._machines.spreader.metal import Metal
from liftwright._mechanics.calculation import round_up
from liftwright._mechanics.ropes import Rope
from liftwright._mechanics.sheaves import Sheave


@dataclass(frozen=True)
class Axle:
    """Its thick end passes one cheek and bears on the bearings; a ring outside the other cheek holds it."""

    diameter: float
    groove_diameter: float
    groove_radius: float
    groove_distance: float
    ring: ShaftRing

    @property
    def thick_end(self) -> float:
        return round_up(self.diameter + 2 * self.groove_radius + 2 * max(1, 0.03 * self.diameter))

    @property
    def shoulder(self) -> float:
        return self.groove_distance + self.groove_radius


@dataclass(frozen=True)
class Cheek:
    metal: Metal
    thickness: float
    width: float
    head: float  # above the axle
    height: float  # of the axle above the foot
    weld: float


@dataclass(frozen=True)
class Block:
    rope: Rope
    sheave: Sheave
    axle: Axle
    axle_material: str
    cheek: Cheek
    spacing: float

    @property
    def inner_face(self) -> float:
        return (self.spacing - self.cheek.thickness) / 2

    @property
    def outer_face(self) -> float:
        return (self.spacing + self.cheek.thickness) / 2

    @property
    def spacers(self) -> tuple[float, float]:
        """Their lengths: at the shoulder, and at the other cheek."""
        half = self.sheave.hub.span / 2
        return round(self.axle.shoulder - half, 3), round(self.inner_face - half, 3)
