"""Preloaded joints: a simple VDI 2230, and a shoulder that is clamped to a plate."""

from liftwright._mechanics import stresses
from liftwright._mechanics.calculation import Calculation
from liftwright._mechanics.record import formula
from liftwright._mechanics.stresses import BEAM_THEORY

VDI_2230 = "VDI 2230, simplified"
TIGHTENING_SCATTER = 1.6  # of a torque wrench
LOAD_SHARE = 0.25  # of the outer force, that reaches the bolt
EMBEDDING = 0.9  # what is left of the preload once the faces have settled
TWIST = 1.2  # equivalent over tensile stress while a bolt is tightened


@formula("N", VDI_2230)
def preload(stress: float, area: float) -> float:
    return stress * area


@formula("N", VDI_2230)
def least_preload(force: float) -> float:
    return EMBEDDING * force / TIGHTENING_SCATTER


@formula("N", VDI_2230)
def opening_force(force: float, safety: float) -> float:
    return safety * (1 - LOAD_SHARE) * force


@formula("MPa", VDI_2230)
def bolt_stress(load: float, force: float, area: float) -> float:
    """Under the preload `load` and an outer `force`."""
    return (TWIST * load + LOAD_SHARE * force) / area


@formula("MPa", VDI_2230)
def bolt_amplitude(force: float, area: float) -> float:
    return LOAD_SHARE * force / (2 * area)


@formula("MPa", VDI_2230)
def bolt_endurance(diameter: float, reference: float, base_stress: float, safety: float) -> float:
    """Of a thread that is rolled before hardening: 0.85 MPa x (150 mm / d + 45)."""
    return base_stress * (reference / diameter + 45) / safety


@formula("N", BEAM_THEORY)
def clamping_force(moment: float, diameter: float, bore: float) -> float:
    """That keeps a ring face closed under a moment."""
    return 8 * moment * diameter / (diameter**2 + bore**2)


def hold_tear_out(
    calc: Calculation, id: str, limit: float, force: float, edge: float, hole: float, thickness: float
) -> None:
    """Shear behind a pin's hole. `limit` is the allowed stress in tension."""
    area = calc.step(f"{id}_area", stresses.tear_out_area, edge, hole, thickness)
    shear = calc.step(f"{id}_stress", stresses.direct_stress, force, area)
    calc.check(id, shear, stresses.shear_limit(limit), "MPa", stresses.MEAN_SHEAR)
