"""Formulas of containers and their twistlocks."""

import math

from liftwright._mechanics.record import formula, root
from liftwright._mechanics.stresses import PUBLISHED, STATICS

ECCENTRICITY = 0.1  # of the half length: ISO 3874 allows 60 % of the load in one half


@formula("", "ISO 3874")
def heavy_share(length: float, pitch: float) -> float:
    """Of the load, on the heavier of two supports a pitch apart."""
    return 0.5 + ECCENTRICITY * (length / 2) / pitch


@formula("N", STATICS)
def corner_force(load: float, factor: float, ratio: float) -> float:
    """A corner takes the product of its shares along and across the container."""
    return load * factor * ratio


@formula("mm**2", "Both ends of the head, outside the aperture")
def head_bearing_area(head: float, head_width: float, aperture: float) -> float:
    chord = root(head**2 - head_width**2)
    return (head_width * chord + head**2 * math.asin(head_width / head)) / 2 - head_width * aperture


@formula("mm", PUBLISHED)
def lever_length(pitch: float) -> float:
    """Two levers at 45° span half the pitch across."""
    return pitch / 4 / math.cos(math.radians(45))


@formula("N", PUBLISHED)
def rod_force(torque: float, count: float, lever: float) -> float:
    return torque / (count * lever)


@formula("N*mm", STATICS)
def shared_torque(torque: float, count: float) -> float:
    return torque / count


@formula("N*mm", "Assumed: an unloaded lock drags on its fitting with a small share of its design force")
def turning_torque(force: float, factor: float, head: float, count: float) -> float:
    return count * factor * force * head / 2


@formula("MPa", "The motor's whole torque, on half of each of two flats")
def flat_pressure(torque: float, flat: float, thickness: float) -> float:
    return 6 * torque / (flat**2 * thickness)
