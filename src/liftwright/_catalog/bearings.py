"""Rolling bearings, and the rings and nuts that hold them."""

import math
from dataclasses import dataclass

from liftwright._catalog import Row, per_catalog, rows
from liftwright._catalog.fasteners import Thread


@dataclass(frozen=True)
class BallBearing(Row, table="ball-bearings"):
    """Deep groove ball bearings, ISO 15, with SKF's ratings"""

    bore: float
    outer: float
    width: float
    static_rating: float
    dynamic_rating: float

    @property
    def shoulder(self) -> float:
        """Outside diameter of the inner ring, by proportion: the most that a spacer may have."""
        return round(self.bore + 0.3 * (self.outer - self.bore))


@dataclass(frozen=True)
class ThrustBearing(Row, table="thrust-bearings"):
    """Thrust ball bearings, ISO 104, with the lower of NSK's and SKF's ratings"""

    bore: float
    outer: float
    height: float
    static_rating: float

    @property
    def washer(self) -> float:
        """Height of each washer, by proportion."""
        return round(0.3 * self.height)


@dataclass(frozen=True)
class BearingTolerance(Row, table="bearing-tolerances"):
    """Lower deviations of bearing rings, ISO 492 normal class; the upper ones are zero"""

    up_to: float
    bore: float
    outer: float


@dataclass(frozen=True)
class BoreRing(Row, table="bore-rings"):
    """Retaining rings for bores, DIN 472"""

    bore: float
    thickness: float
    groove_diameter: float
    groove_width: float
    margin: float
    lug: float


@dataclass(frozen=True)
class ShaftRing(Row, table="shaft-rings"):
    """Retaining rings for shafts, DIN 471"""

    shaft: float
    thickness: float
    groove_diameter: float
    groove_width: float
    margin: float
    lug: float

    @property
    def room(self) -> float:
        """Of shaft, for the groove and the land behind it."""
        return math.ceil(2 * (self.groove_width + max(self.margin, 1))) / 2


@dataclass(frozen=True)
class LockNut(Row, table="lock-nuts"):
    """KM lock nuts, DIN 981, with their MB washers, DIN 5406"""

    diameter: float
    pitch: float
    outer: float
    face: float
    width: float
    notch_width: float
    notch_depth: float
    washer: str
    washer_outer: float
    washer_thickness: float
    tab_width: float
    under_tab: float

    @property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)


@per_catalog
def ring_in(bore: float) -> BoreRing | None:
    return next((ring for ring in rows(BoreRing) if ring.bore == bore), None)


@per_catalog
def ring_on(shaft: float) -> ShaftRing | None:
    return next((ring for ring in rows(ShaftRing) if ring.shaft == shaft), None)
