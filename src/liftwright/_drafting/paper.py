"""Paper sizes, scales and the ISO 5457 frame."""

from typing import NamedTuple

from liftwright._drafting.figures import Bounds, Figure, Layer, label, line, loop

SCALES = (20.0, 10.0, 5.0, 2.0, 1.0, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100)  # ISO 5455
_FILING_MARGIN, _MARGIN, _ZONE_STRIP, _ZONE = 20.0, 10.0, 5.0, 50.0


def ratio(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


class Paper(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def inside(self) -> Bounds:
        return Bounds(_FILING_MARGIN, _MARGIN, self.width - _MARGIN, self.height - _MARGIN)


PAPERS = (
    Paper("A4", 297, 210),
    Paper("A4", 210, 297),
    Paper("A3", 420, 297),
    Paper("A2", 594, 420),
    Paper("A1", 841, 594),
)


def frame(paper: Paper) -> list[Figure]:
    inside = paper.inside
    strip = inside.grown(_ZONE_STRIP)
    figures: list[Figure] = [
        loop(Bounds(0, 0, paper.width, paper.height).corners, Layer.ZONE),
        loop(strip.corners, Layer.ZONE),
        loop(inside.corners, Layer.FRAME),
    ]
    sides = (
        (1 + 0j, paper.width, (inside.left, inside.right), ((inside.bottom, -1j), (inside.top, 1j))),
        (1j, paper.height, (inside.bottom, inside.top), ((inside.left, -1 + 0j), (inside.right, 1 + 0j))),
    )
    for along, length, (low, high), edges in sides:
        # Zones are measured from the centring marks; the corner ones take the remainder.
        half = round(length / 2 / _ZONE)
        stops = [low, *(length / 2 + _ZONE * step for step in range(1 - half, half)), high]
        names = [str(n + 1) for n in range(2 * half)] if along == 1 else list("ABCDEFGHJKLM"[: 2 * half][::-1])
        for level, outwards in edges:
            base = level * complex(abs(outwards.real), abs(outwards.imag))
            for at in stops[1:-1]:
                centring = at == length / 2
                start = base + at * along - (_ZONE_STRIP * outwards if centring else 0)
                figures.append(
                    line(start, base + at * along + _ZONE_STRIP * outwards, Layer.FRAME if centring else Layer.ZONE)
                )
            for name, start_at, end_at in zip(names, stops, stops[1:], strict=False):
                figures.append(
                    label(base + (start_at + end_at) / 2 * along + _ZONE_STRIP / 2 * outwards, name, Layer.ZONE, 3)
                )
    return figures
