"""The stock that a part is made from, with an allowance for machining."""

import math

from liftwright._mechanics.calculation import round_up
from liftwright._mechanics.materials import rough


def _rough(size: float) -> str:
    return f"{rough(size):g}"


def round_bar(diameter: float, length: float) -> str:
    return f"Round Ø{_rough(diameter)} x {_rough(length)}"


def forged_disc(diameter: float, length: float) -> str:
    return f"Forged disc Ø{_rough(diameter)} x {_rough(length)}, normalised"


def hollow_bar(diameter: float, bore: float, length: float) -> str:
    return f"Hollow bar Ø{_rough(diameter)}/{5 * math.floor((bore - 3) / 5):g} x {_rough(length)}"


def flat_bar(width: float, height: float, length: float) -> str:
    return f"Flat {_rough(width)} x {_rough(height)} x {_rough(length)}"


def plate(thickness: float, width: float, length: float) -> str:
    return f"{'Sheet' if thickness < 5 else 'Plate'} {thickness:g} x {round_up(width):g} x {round_up(length):g}"
