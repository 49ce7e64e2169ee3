"""Chains, drive parts and runway beams."""

from dataclasses import dataclass

from liftwright._catalog import Row

# ISO 3 preferred numbers, in one decade.
R10 = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8)
R40 = (
    *(1, 1.06, 1.12, 1.18, 1.25, 1.32, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.12, 2.24, 2.36, 2.5, 2.65, 2.8, 3),
    *(3.15, 3.35, 3.55, 3.75, 4, 4.25, 4.5, 4.75, 5, 5.3, 5.6, 6, 6.3, 6.7, 7.1, 7.5, 8, 8.5, 9, 9.5),
)
KEY_LENGTHS = (
    *(14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70),
    *(80, 90, 100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400),
)


@dataclass(frozen=True)
class LoadChain(Row, table="load-chains"):
    """Hoist chain, EN 818-7 and ISO 3077: wire x pitch, least inner and greatest outer width"""

    wire: float
    pitch: float
    inner_width: float
    width: float
    metre_mass: float


@dataclass(frozen=True)
class HandChain(Row, table="hand-chains"):
    """Short-link chain, DIN 766: wire x pitch"""

    wire: float
    pitch: float
    inner_width: float
    width: float
    metre_mass: float


@dataclass(frozen=True)
class ChainDuty(Row, table="chain-duties"):
    """Stress limits of type DAT chain by group, ISO 3077, and the group's hours under light loading, ISO 4301-1"""

    dynamic_limit: float
    static_limit: float
    hours: float


@dataclass(frozen=True)
class ParallelKey(Row, table="keys"):
    """Parallel keys, DIN 6885-1: width x height"""

    shaft_up_to: float
    width: float
    height: float
    shaft_depth: float


@dataclass(frozen=True)
class Spline(Row, table="splines"):
    """Straight-sided splines, ISO 14 medium series: count x minor x major"""

    count: float
    minor: float
    major: float
    width: float


@dataclass(frozen=True)
class Beam(Row, table="beams"):
    """IPE and HEB sections, EN 10365, the lightest first"""

    height: float
    width: float
    web: float
    flange: float
    root_radius: float
    metre_mass: float


@dataclass(frozen=True)
class ShoulderScrew(Row, table="shoulder-screws"):
    """Fitted bolts, ISO 7379 in trade sizes, by their shoulder"""

    shoulder: float
    screw: str
    head: float
    head_height: float
    thread_length: float
    socket: float


@dataclass(frozen=True)
class BrakeMotor(Row, table="brake-motors"):
    """Four-pole brake motors in IEC frames, as typical figures of no maker"""

    power: float
    speed: float
    inertia: float
    mass: float
    diameter: float
    length: float


@dataclass(frozen=True)
class Coupling(Row, table="couplings"):
    """Jaw couplings with a hard spider, as typical figures of no maker; the peak torque is twice the listed"""

    torque: float
    diameter: float
    hub: float
    gap: float
    largest_bore: float

    @property
    def length(self) -> float:
        return 2 * self.hub + self.gap
