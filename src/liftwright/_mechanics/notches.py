"""Stress concentration factors, from the curve fits to Peterson's charts."""

from liftwright._mechanics.record import formula

PETERSON = "Peterson's Stress Concentration Factors, curve fit"
SHOULDER_RANGE = (0.1, 20.0)  # step height over fillet radius
PIN_HOLE_RANGE = (0.15, 0.75)  # hole over width

# Each row is a + b sqrt(x) + c x, with x the step height over the fillet radius.
_LOW_SHOULDER = ((0.947, 1.206, -0.131), (0.022, -3.405, 0.915), (0.869, 1.777, -0.555), (-0.810, 0.422, -0.260))
_HIGH_SHOULDER = ((1.232, 0.832, -0.008), (-3.813, 0.968, -0.260), (7.423, -4.868, 0.869), (-3.839, 3.070, -0.600))


def _within(ratio: float, limits: tuple[float, float]) -> float:
    if not limits[0] - 1e-6 <= ratio <= limits[1] + 1e-6:
        raise ValueError(f"the fit holds from {limits[0]} to {limits[1]}, not for {ratio}")
    return float(ratio)


@formula("", PETERSON)
def shoulder_in_bending(large: float, small: float, radius: float) -> float:
    """A round bar stepped down with a fillet, on the nominal stress in the small diameter."""
    sharpness = _within((large - small) / 2 / radius, SHOULDER_RANGE)
    depth = (large - small) / large
    fit = _LOW_SHOULDER if sharpness <= 2 else _HIGH_SHOULDER
    return float(sum((a + b * sharpness**0.5 + c * sharpness) * depth**power for power, (a, b, c) in enumerate(fit)))


@formula("", PETERSON)
def pin_hole_in_tension(hole: float, width: float) -> float:
    """A strip pulled through a closely fitting pin, on the stress in the net section."""
    ratio = _within(hole / width, PIN_HOLE_RANGE)
    return 12.882 - 52.714 * ratio + 89.762 * ratio**2 - 51.667 * ratio**3
