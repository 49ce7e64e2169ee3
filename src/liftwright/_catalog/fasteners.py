"""Threads, screws and other small hardware."""

import math
from dataclasses import dataclass
from functools import cached_property

from liftwright._catalog import Row, named

SCREW_LENGTHS = (6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 110, 120)
_TRIANGLE = math.sqrt(3) / 2  # height of the ISO 68-1 fundamental triangle, in pitches


@dataclass(frozen=True)
class Thread:
    """An ISO metric thread with the basic profile of ISO 68-1."""

    diameter: float
    pitch: float

    @property
    def pitch_diameter(self) -> float:
        return self.diameter - 0.75 * _TRIANGLE * self.pitch

    @property
    def nut_minor(self) -> float:
        return self.diameter - 1.25 * _TRIANGLE * self.pitch

    @property
    def bolt_minor(self) -> float:
        return self.diameter - 17 / 12 * _TRIANGLE * self.pitch

    @cached_property
    def stressed(self) -> tuple[float, float]:
        """The diameters that its stress area lies between."""
        return self.pitch_diameter, self.bolt_minor

    @property
    def tap_drill(self) -> float:
        return math.ceil(10 * (self.diameter - self.pitch) - 1e-9) / 10

    # The relief groove follows the proportions of DIN 76.
    @property
    def relief_diameter(self) -> float:
        return math.floor(10 * (self.diameter - 1.5 * self.pitch) + 1e-9) / 10

    @property
    def relief_width(self) -> float:
        return math.ceil(2.5 * self.pitch)

    @property
    def relief_radius(self) -> float:
        return math.floor(5 * self.pitch) / 10

    @property
    def chamfer(self) -> float:
        return math.ceil(2 * 0.65 * self.pitch) / 2


@dataclass(frozen=True)
class MetricThread(Row, table="threads"):
    """Metric threads, ISO 261: coarse, and 6 mm pitch above M68"""

    diameter: float
    pitch: float

    @cached_property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)


def coarse_pitch(diameter: float) -> float | None:
    row = named(MetricThread).get(f"M{diameter:g}")
    return row.pitch if row else None


@dataclass(frozen=True)
class Screw(Row, table="screws"):
    """Hexagon screws, ISO 4017, with washers, ISO 7089"""

    diameter: float
    pitch: float
    across_flats: float
    head_height: float
    washer_bore: float
    washer_outer: float
    washer_thickness: float

    @cached_property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)

    @property
    def nut(self) -> "HexNut":
        return named(HexNut)[self.name]

    @property
    def clearance_hole(self) -> float:
        return math.ceil(2 * 1.08 * self.diameter) / 2


@dataclass(frozen=True)
class HexNut(Row, table="nuts"):
    """Hexagon nuts, ISO 4032"""

    diameter: float
    pitch: float
    across_flats: float
    height: float

    @cached_property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)


@dataclass(frozen=True)
class Keeper(Row, table="keepers"):
    """Keeper plates for axles, DIN 15058"""

    axle_up_to: float
    length: float
    width: float
    thickness: float
    spacing: float
    hole: float
    screw: str

    def groove(self, axle: float) -> float:
        """Diameter of the groove that it sits in."""
        return axle - 2 * max(2, round(axle / 10))

    def distance(self, axle: float) -> float:
        """From the axle's centre to its screws."""
        return math.ceil(self.groove(axle) + 1 + self.width) / 2


@dataclass(frozen=True)
class Nipple(Row, table="grease-nipples"):
    """Straight grease nipples, DIN 71412"""

    diameter: float
    pitch: float
    across_flats: float
    height: float
    stud: float

    @cached_property
    def thread(self) -> Thread:
        return Thread(self.diameter, self.pitch)
