"""Fitting: mating features have one nominal size, and tolerances that give the intended fit."""

from collections.abc import Mapping, Sequence
from typing import Literal

from pydantic import BaseModel, ConfigDict

from liftwright._catalog.fasteners import Thread
from liftwright._drafting.survey import Survey, close
from liftwright._proof.truth import Proven
from liftwright._proof.verdict import Findings


class Seat(BaseModel):
    """A feature on a part's sheet or, with a size, one of a bought part as its maker gives it."""

    model_config = ConfigDict(frozen=True)

    part: str
    feature: str
    size: float | None = None
    limits: tuple[float, float] | None = None
    pitch: float | None = None

    def __str__(self) -> str:
        return f"{self.feature} of {self.part}"


class Mate(BaseModel):
    """Snug and tight may go either way, but have play or interference on average."""

    model_config = ConfigDict(frozen=True)

    hole: Seat
    shaft: Seat
    intent: Literal["clearance", "snug", "tight", "interference", "thread"]


def prove_fit(mate: Mate, sheets: Mapping[str, Sequence[Proven]], bought: Mapping[str, Survey], out: Findings) -> None:
    """`sheets` and `bought` are by part name."""
    name = f"{mate.hole} and {mate.shaft}"
    hole, shaft = _as_found(mate.hole, True, sheets, bought), _as_found(mate.shaft, False, sheets, bought)
    out.count("fits")
    if not (hole and hole.size and shaft and shaft.size):
        out.fault("misfit", name, f"the {mate.shaft if hole else mate.hole} was not found, so the fit is not proven")
    elif not close(hole.size, shaft.size):
        out.fault("misfit", name, f"their nominal sizes differ: {hole.size:.2f} and {shaft.size:.2f}")
    elif mate.intent == "thread":
        if hole.pitch is None or hole.pitch != shaft.pitch:
            out.fault("misfit", name, f"their pitches differ: {hole.pitch} and {shaft.pitch}")
    elif not (hole.limits and shaft.limits):
        out.fault("misfit", name, "one of them has no tolerance")
    else:
        least, most = round(hole.limits[1] - shaft.limits[0], 4), round(hole.limits[0] - shaft.limits[1], 4)
        met = {"clearance": least >= 0, "snug": least + most >= 0, "tight": least + most < 0, "interference": most <= 0}
        if not met[mate.intent]:
            out.fault("misfit", name, f"a {mate.intent} fit is intended, but the play is {least:+g} to {most:+g} mm")


def _as_found(
    seat: Seat, hole: bool, sheets: Mapping[str, Sequence[Proven]], bought: Mapping[str, Survey]
) -> Seat | None:
    if seat.size is not None:
        modelled = Thread(seat.size, seat.pitch).nut_minor if hole and seat.pitch else seat.size
        rounds = bought[seat.part].rounds if seat.part in bought else []
        return seat if any(one.concave == hole and close(2 * one.radius, modelled) for one in rounds) else None
    for one in sheets.get(seat.part, ()):
        if one.feature == seat.feature:
            pitch = one.wording.pitch(one.size) if one.wording.symbol == "M" else None
            return seat.model_copy(update={"size": one.size, "limits": one.wording.limits, "pitch": pitch})
    return None
