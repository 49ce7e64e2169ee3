"""What fits what in the chain hoist."""

from typing import Literal

from liftwright._catalog import named, rows
from liftwright._catalog.bearings import BallBearing, BearingTolerance
from liftwright._catalog.fasteners import Screw, Thread
from liftwright._catalog.fits import deviations
from liftwright._machines.chain_hoist.sizes import Hoist
from liftwright._mechanics.threads import Fixing
from liftwright._parts.bushes import FITTED_BUSH, PRESSED_BUSH
from liftwright._proof.fitting import Mate, Seat, mated


def _on(part: str, feature: str) -> Seat:
    return Seat(part=part, feature=feature)


def _bought(part: str, size: float, limits: tuple[float, float]) -> Seat:
    return Seat(part=part, feature=f"Ø{size:g}", size=size, limits=limits)


def _thread(part: str, thread: Thread) -> Seat:
    return Seat(part=part, feature="thread", size=thread.diameter, pitch=thread.pitch)


def _nut(screw: Screw) -> Seat:
    return _thread(f"nut-{screw.name}", screw.thread)


def _screw(fixing: Fixing) -> Seat:
    return _thread(f"screw-{fixing.screw.name}x{fixing.length:g}", fixing.screw.thread)


def _rings(bearing: BallBearing) -> tuple[Seat, Seat]:
    """Its bore and its outside."""
    bore, outer = (
        next(row for row in rows(BearingTolerance) if size <= row.up_to) for size in (bearing.bore, bearing.outer)
    )
    name = f"bearing-{bearing.name}"
    return _bought(name, bearing.bore, (0, bore.bore)), _bought(name, bearing.outer, (0, outer.outer))


def mates(hoist: Hoist) -> list[Mate]:
    unit, guide, hand, stud, holder = hoist.unit, hoist.unit.guide, hoist.hand, hoist.chassis.stud, hoist.unit.holder
    (main_bore, main_outside), (bore, outside) = _rings(unit.wheel.bearing), _rings(hoist.chassis.roller.bearing)
    bolt, fitted = (
        _bought("fitted-bolt", guide.bolt.shoulder, deviations(guide.bolt.shoulder, "f9")),
        named(Screw)[guide.bolt.screw],
    )
    seat, shaft = unit.shaft.diameter, hand.shaft.diameter
    plates = [_on(name, "holes for pins and tie rods") for name in ("trolley-plate", "drive-plate")]
    pairs: dict[Literal["clearance", "snug", "tight", "thread"], list[tuple[Seat, Seat]]] = {
        "clearance": [
            (_on("chain-guide", "bearing seat"), main_outside),
            *((_on(name, "holes for the fitted bolts"), bolt) for name in ("chain-guide", "hanger")),
            (_bought("gearbox", seat, deviations(seat, "H7")), _on("output-shaft", "seat")),
            (_on("hook-holder", "holes for the pin"), _on("chain-pin", "shank")),
            *((plate, _on(name, "seat")) for plate in plates for name in ("wheel-pin", "tie-rod")),
            (_on("cheek", "holes for the tie rods"), _on("tie-rod", "body")),
            (_on("drive-plate", "hole for the sleeve"), _on("sleeve", "outside")),
            (_bought("bush", shaft, FITTED_BUSH), _on("pinion-shaft", "seat")),
            (_bought("hand-wheel", shaft, deviations(shaft, "H7")), _on("pinion-shaft", "seat")),
        ],
        "snug": [(bore, _on("wheel-pin", "journal"))],
        "tight": [
            *((main_bore, _on("pocket-wheel", f"{side} journal")) for side in ("outer", "driven")),
            *((_on(name, "bearing seat"), outside) for name in ("wheel", "geared-wheel")),
            (_on("sleeve", "bore"), _bought("bush", hand.bush, PRESSED_BUSH)),
        ],
        "thread": [
            *((_nut(stud.screw), _on(name, "thread")) for name in ("wheel-pin", "tie-rod")),
            (_nut(holder.pin_screw), _on("chain-pin", "thread")),
            (_thread(f"nut-{holder.nut.name}", holder.nut.thread), _thread("hook", holder.nut.thread)),
            (_nut(fitted), _thread("fitted-bolt", fitted.thread)),
            *((_nut(fixing.screw), _screw(fixing)) for fixing in (guide.clamp, hoist.frame.bolt)),
            (_thread("gearbox", unit.gearbox.screw.thread), _screw(hoist.frame.gearbox_screws)),
            (_on("chain-guide", "holes for the box"), _screw(unit.box.fixing)),
        ],
    }
    return [mate for intent, found in pairs.items() for mate in mated(intent, found)]
