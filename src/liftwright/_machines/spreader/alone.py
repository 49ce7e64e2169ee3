"""Sizing a twistlock or a sheave block without its spreader."""

import math
from collections.abc import Mapping
from typing import Any

from liftwright._machines.spreader import block_sizing
from liftwright._machines.spreader.block_sizes import Block
from liftwright._machines.spreader.lock_sizes import FittedLock
from liftwright._machines.spreader.lock_sizing import size_lock
from liftwright._machines.spreader.metal import STEEL, Metal
from liftwright._mechanics import stresses
from liftwright._mechanics.calculation import Calculation, calculate, round_up

_ISO_FROM = 20e3  # N


def _twistlock(calc: Calculation) -> FittedLock:
    force = calc.value("twistlock.force", calc.given["load"], "N")
    iso = calc.size("fitting", "iso" if force >= _ISO_FROM else "matching") == "iso"
    lock = size_lock(calc, iso, math.inf, lambda fitting: force)
    calc.assume("The motor turns four such locks. The load is the design force, with every load factor in it.")
    calc.leave_unchecked("Fatigue, side loads, the frame under the bush, and the lever.")
    return FittedLock(
        lock, calc.size("grip", 5 * lock.shank), lock.least_riser, max(2, round_up(lock.drive_end.shaft / 3))
    )


def _block(calc: Calculation) -> Block:
    static, duty = calc.value("load.static", calc.given["load"], "N"), calc.given.get("duty", "medium")
    force = calc.step("sheave.force", stresses.scaled_force, static, calc.given["load_factor"])
    rope, _ = block_sizing.size_rope(calc, static)
    sheave = block_sizing.size_bearings(calc, rope, duty, static, force)
    metal = Metal(calc.size("frame.material", STEEL))
    calc.assume(f"{duty.capitalize()} duty. The rope wraps half of the sheave, and pulls square to the cheeks' feet.")
    calc.leave_unchecked("Fatigue, side pull, and what the cheeks are welded to.")
    return block_sizing.size_block(
        calc, rope, sheave, metal, force, lambda cheek, least: calc.size("cheek.spacing", least)
    )


def size_twistlock(given: Mapping[str, Any]) -> tuple[Calculation, FittedLock]:
    return calculate(given, _twistlock)


def size_block(given: Mapping[str, Any]) -> tuple[Calculation, Block]:
    return calculate(given, _block)
