"""Bronze bushes, along x."""

from liftwright._catalog.materials import BRONZE_DENSITY
from liftwright._parts.model import BRONZE, Part
from liftwright._parts.shapes import Contour, mirrored, turned

PRESSED_BUSH = (0.05, 0.034)  # the outside that a bush is assumed to have, for a press fit in H7
FITTED_BUSH = (0.064, 0.025)  # and its bore, once pressed in


def _bush(name: str, profile: Contour, order: str) -> Part:
    return Part(name, "bought", turned(profile), "bronze", order, colour=BRONZE, density=BRONZE_DENSITY)


def flanged_bush(name: str, bore: float, outside: float, length: float, flange: float, thickness: float) -> Part:
    """From under its flange, which is towards +x."""
    far = thickness - length
    corners = ((far, bore), (thickness, bore), (thickness, flange), (0, flange), (0, outside), (far, outside))
    order = f"Flanged bush {bore:g}/{outside:g} x {length:g}, flange {flange:g} x {thickness:g}"
    return _bush(name, [(along, diameter / 2) for along, diameter in corners], order)


def plain_bush(name: str, bore: float, outside: float, length: float) -> Part:
    """About its middle."""
    profile = mirrored([(length / 2, bore / 2), (length / 2, outside / 2)])
    return _bush(name, profile, f"Bush {bore:g}/{outside:g} x {length:g}")
