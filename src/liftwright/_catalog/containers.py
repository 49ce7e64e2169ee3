"""Freight containers, and what turns their twistlocks."""

from dataclasses import dataclass

from liftwright._catalog import Row
from liftwright._catalog.fasteners import Thread


@dataclass(frozen=True)
class Container(Row, table="containers"):
    """Series 1 containers, ISO 668:2013, with the centres of their corner fittings"""

    nominal: str
    length: float
    width: float
    rating: float
    centres_along: float
    centres_across: float


@dataclass(frozen=True)
class CornerFitting(Row, table="corner-fittings"):
    """The top corner fitting, ISO 1161, with a typical twistlock head; top plate and strength are recalled"""

    length: float
    width: float
    height: float
    aperture_length: float
    aperture_width: float
    top_plate: float
    head_length: float
    head_width: float
    yield_strength: float


@dataclass(frozen=True)
class LockMotor(Row, table="lock-motors"):
    """Stepper motors and gearmotors, as typical envelopes of no maker"""

    torque: float
    mass: float
    side: float
    length: float
    pilot: float
    screw_spacing: float
    screw: str
    shaft: float


@dataclass(frozen=True)
class Rod(Row, table="rods"):
    """Round bars and precision tubes, with the thread for their ends"""

    diameter: float
    bore: float
    pitch: float

    @property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)
