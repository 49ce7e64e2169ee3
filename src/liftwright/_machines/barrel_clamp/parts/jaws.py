"""The two jaw weldments and the link. A jaw is made as the left one lies when closed, about its pivot."""

import cadquery as cq

from liftwright._drafting.spec import Drawing
from liftwright._machines.barrel_clamp.linkage import PAD_HALF_ANGLE
from liftwright._machines.barrel_clamp.parts import turned
from liftwright._machines.barrel_clamp.parts.plates import rolled_plate, rubber_pad
from liftwright._machines.barrel_clamp.sizes import Clamp, bush_outside
from liftwright._parts.model import ORANGE, Part, Placed, Weldment
from liftwright._parts.plates import Holes, cut_plate
from liftwright._parts.shapes import about, at, centred, pointing, standing


class Jaws:
    def __init__(self, clamp: Clamp) -> None:
        self._clamp, jaw, linkage, pins = clamp, clamp.jaw, clamp.linkage, clamp.pins
        self.boss = turned.boss(clamp)
        self.face = rolled_plate("jaw-face", jaw.material, jaw.inside, jaw.face, jaw.end - jaw.start, jaw.height)
        self.pad = rubber_pad("jaw-pad", linkage.radius, jaw.pad, 2 * PAD_HALF_ANGLE, jaw.height)
        self.sides = {}
        for name, crank in (("left", True), ("right", False)):
            holes = [
                Holes("hole for the boss", pins.boss, [0j]),
                Holes("pin holes", pins.linkage, [linkage.tail, *[linkage.crank] * crank], "H8"),
            ]
            self.sides[name], _ = cut_plate(
                f"jaw-side-{name}", jaw.material, jaw.outline(clamp.eye, crank), jaw.side, holes, ORANGE
            )

    def _around_drum(self, degrees: float) -> cq.Location:
        return standing(self._clamp.linkage.centre, 0, 1) * about("z", -degrees)

    def pad_at(self, where: cq.Location) -> Placed:
        return Placed(self.pad, where * self._around_drum(self._clamp.linkage.contact_angle))

    def weldment(self, name: str, where: cq.Location) -> Weldment:
        jaw = self._clamp.jaw
        members = [
            *(Placed(self.sides[name], where * at(z=z)) for z in centred(jaw.height - jaw.side)),
            Placed(self.face, where * self._around_drum((jaw.start + jaw.end) / 2)),
            Placed(self.boss, where * pointing((0, 0, 0), "z")),
        ]
        return Weldment(f"jaw-{name}", members, jaw.material, self._drawing(), where)

    def _drawing(self) -> Drawing:
        jaw, linkage, boss = self._clamp.jaw, self._clamp.linkage, self._clamp.pins.boss
        inner = jaw.height / 2 - jaw.side
        notes = [
            "Fillet welds by their leg, to ISO 5817 level C, on the inside of both sides.",
            "The face plate's front end is flush with the sides.",
            "After welding, finish the boss and each pair of pin holes in line, parallel within 0.1.",
        ]
        drawing = Drawing(symmetric="z", notes=notes)
        top = drawing.view("x", "y")
        tip, heel = linkage.around(jaw.end, jaw.back), linkage.around(jaw.end, jaw.inside)
        top.length("to the face plate's end", "x", 0, tip.real, tolerance=(1, -1))
        lowest = min(heel, linkage.around(jaw.start, jaw.inside), key=lambda point: point.imag)
        top.length("to the face plate's edge", "y", lowest.imag, 0, tolerance=(1, -1))
        top.overall("overall length", "x")
        section = top.seen_from("left", cut=linkage.centre.real)
        section.weld("face plate to sides", (linkage.centre.real, linkage.around(0, jaw.back).imag, inner), jaw.weld)
        side = top.seen_from("above")
        side.length("between the sides", "z", -inner, inner, tolerance=(0.5, 0))
        side.weld("boss to sides", (-boss / 2, 0, inner), jaw.boss_weld, "all round")
        return drawing


def link(clamp: Clamp) -> Part:
    """Along x, about its middle."""
    sizes, half, eye = clamp.link, clamp.linkage.link_length / 2, clamp.eye
    neck = complex(half - (eye**2 - sizes.width**2 / 4) ** 0.5, sizes.width / 2)
    outline = [
        (neck.conjugate(), False),
        (half + eye + 0j, True),
        (neck, False),
        (-neck.conjugate(), False),
        (-half - eye + 0j, True),
        (-neck, False),
    ]
    holes = [Holes("eyes", bush_outside(clamp.pins.linkage), [half + 0j, -half + 0j], "H7")]
    part, top = cut_plate("link", sizes.material, outline, sizes.thickness, holes, ORANGE, "xy")
    top.length("width", "y", *centred(sizes.width), auxiliary=True)
    return part
