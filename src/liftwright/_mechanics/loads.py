"""Hoist loads."""

from liftwright._mechanics.record import formula
from liftwright._mechanics.stresses import PUBLISHED

GRAVITY = 9.80665  # m/s2
PROOF_LOAD = 1.25  # static test load over rated load, as in EN 13001-2


@formula("N", PUBLISHED)
def hoisted_weight(capacity: float, overload: float, own_mass: float, gravity: float) -> float:
    return (overload * capacity + own_mass) * gravity


@formula("N", PUBLISHED)
def dynamic_load(static_load: float, base: float, per_speed: float, speed: float) -> float:
    return static_load * (base + per_speed * speed)
