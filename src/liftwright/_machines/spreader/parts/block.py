"""The axle and the cheeks of a sheave block, about the middle of the sheave."""

from liftwright._drafting.spec import Drawing
from liftwright._machines.spreader.block_sizes import Block, Cheek
from liftwright._parts import stock
from liftwright._parts.model import YELLOW, Part
from liftwright._parts.rings import dimension_ring_end, ring_end
from liftwright._parts.shapes import Corner, Via, about, one_solid, prism, rod, turned

RING_PLAY = 0.1


def axle(block: Block) -> Part:
    """Drawn with its ring end towards +x, so the block holds it turned about."""
    sizes = block.axle
    thick, thin, floor, radius = sizes.thick_end / 2, sizes.diameter / 2, sizes.groove_diameter / 2, sizes.groove_radius
    chamfer = 0.5 if sizes.diameter < 20 else 2.0
    start, shoulder, groove = -block.outer_face - chamfer, -sizes.shoulder, block.outer_face + RING_PLAY
    ramp = -sizes.groove_distance + radius / 2, -sizes.groove_distance + 1.5 * radius
    profile = [
        *(
            (start, 0),
            (start, thick - chamfer),
            (start + chamfer, thick),
            (shoulder, thick),
            Corner(shoulder, floor, radius),
        ),
        *((ramp[0], floor), (ramp[1], thin), *ring_end(sizes.ring, groove)),
    ]
    drawing = Drawing(symmetric="yz", roughness=3.2, notes=["Turn the relief groove free of tool marks."])
    side = drawing.view("x", "z")
    side.length("overall length", "x", start, groove + sizes.ring.room)
    side.length("from the shoulder to the ring groove", "x", shoulder, groove, tolerance=(0.2, 0))
    side.diameter("thick end", sizes.thick_end, tolerance="g6")
    side.diameter("seat", sizes.diameter, tolerance="g6", datum="A")
    side.diameter("relief groove", sizes.groove_diameter)
    side.chamfer("chamfer", "x", start, start + chamfer)
    side.roughness((groove / 2, 0, thin), 0.8)
    side.geometric(((start + shoulder) / 2, 0, -thick), "runout", 0.02, "A")
    detail = side.detail(((shoulder + ramp[1]) / 2, 0, floor + radius / 2), 2.2 * radius)
    detail.radius("groove radius", radius)
    detail.length("floor of the relief groove", "x", shoulder, ramp[0])
    detail.length("width of the relief groove", "x", shoulder, ramp[1])
    dimension_ring_end(side, sizes.ring, "x", "z", groove)
    blank = stock.round_bar(sizes.thick_end, groove + sizes.ring.room - start)
    return Part("axle", "made", turned(profile).moved(about("x", 135)), block.axle_material, blank, drawing, whole=True)


def cheek(name: str, sizes: Cheek, hole: float) -> Part:
    """About the middle of its hole."""
    half, face = sizes.width / 2, sizes.thickness / 2
    outline = [
        (half, -sizes.height),
        (half, sizes.head - half),
        Via(0, sizes.head),
        (-half, sizes.head - half),
        (-half, -sizes.height),
    ]
    solid = prism(outline, "x", -face, face).cut(rod(hole, (-face, 0, 0), "x", sizes.thickness))
    drawing = Drawing(
        symmetric="xy", flat="x", notes=["Finish the hole after welding, in line with that of the other cheek."]
    )
    side = drawing.view("y", "z")
    side.length("width", "y", -half, half)
    side.length("height of the hole", "z", -sizes.height, 0)
    side.length("head", "z", 0, sizes.head)
    side.radius("end", half, auxiliary=True)
    section = side.seen_from("left", cut=0)
    section.length("thickness", "x", -face, face)
    section.diameter("hole", hole, tolerance="H8")
    section.roughness((0, 0, -hole / 2), 1.6)
    blank = stock.plate(sizes.thickness, sizes.width, sizes.height + sizes.head, sizes.metal.aluminium)
    return Part(name, "made", one_solid(solid), sizes.metal.grade, blank, drawing, YELLOW, density=sizes.metal.density)
