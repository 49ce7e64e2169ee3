"""Do the lists, title blocks and STEP files of a package tell the same story?"""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import product

import cadquery as cq

from liftwright._drafting.figures import Layer
from liftwright._drafting.lettering import kilograms
from liftwright._drafting.survey import TOLERANCE, Box, close
from liftwright._package.manifest import PartEntry
from liftwright._package.step import Leaf
from liftwright._proof.reading import ReadSheet
from liftwright._proof.verdict import Findings


def compare_quantities(placed: Sequence[Leaf], quantities: Mapping[str, int], out: Findings) -> None:
    counted, listed = Counter(name for name, _, _ in placed), Counter(quantities)
    for name in listed | counted:
        if listed[name] != counted[name]:
            out.fault("mismatch", name, f"the file holds {counted[name]}, but {listed[name]} are listed")


@lru_cache(128)
def _signature(shape: cq.Shape) -> tuple[list[tuple[float, ...]], float]:
    corners = (tuple(round(value + 1.37e-4, 2) for value in vertex.toTuple()) for vertex in shape.Vertices())
    return sorted(corners), shape.Area()


def _same_shape(first: cq.Shape, second: cq.Shape) -> bool:
    (corners, area), (others, other_area) = _signature(first), _signature(second)
    moved = (math.dist(one, other) > 2 * TOLERANCE for one, other in zip(corners, others, strict=False))
    return len(corners) == len(others) and not any(moved) and math.isclose(area, other_area, rel_tol=1e-5)


def _same_place(first: cq.Location, second: cq.Location) -> bool:
    one, other = (where.wrapped.Transformation() for where in (first, second))
    cells = product((1, 2, 3), (1, 2, 3, 4))
    return all(abs(one.Value(*cell) - other.Value(*cell)) < (TOLERANCE if cell[1] == 4 else 1e-6) for cell in cells)


def compare_step(leaves: Sequence[Leaf], part: PartEntry, assembly: Sequence[Leaf], out: Findings) -> None:
    """A part's file holds the solid that the assembly has; a weldment's holds its members as they stand there."""
    out.count("parts")
    if part.members:
        compare_quantities(leaves, part.members, out)
    elif [name for name, _, _ in leaves] != [part.name]:
        out.fault("mismatch", part.name, f"the file holds {leaves[0][0]} instead")
        return

    def stands(origin: cq.Location) -> bool:
        return all(
            any(name == other and _same_place(origin * where, there) for other, _, there in assembly)
            for name, _, where in leaves
        )

    first, _, its_place = leaves[0]
    products, own = ({name: shape for name, shape, _ in group} for group in (assembly, leaves))
    alike = all(name in products and _same_shape(shape, products[name]) for name, shape in own.items())
    if assembly and not (
        alike and any(stands(there * its_place.inverse) for name, _, there in assembly if name == first)
    ):
        out.fault("mismatch", part.name, "its solid is not the one in the assembly")


def compare_cut_length(shape: cq.Shape, part: PartEntry, out: Findings) -> None:
    """A member that has only its line in the cut list must have its three sizes there."""
    listed = [float(number) for number in re.findall(r"\d+(?:\.\d+)?", part.designation)]
    for low, high in zip(*Box.around(shape), strict=True):
        if not any(close(high - low, number) for number in listed):
            out.fault("untrue", part.name, f"it measures {high - low:.2f}, but the cut list has {part.designation}")


def compare_title(sheet: ReadSheet, part: PartEntry, out: Findings) -> None:
    texts = sorted(sheet.lettered(Layer.TITLE), key=lambda text: (text.at.real, -text.at.imag))
    title = " ".join(text.text for text in texts)
    fields = {
        "name": part.name,
        "material": part.material,
        "quantity": f"Quantity {part.quantity}",
        "mass": f"{kilograms(part.mass_kg)} kg",
    }
    for field, expected in fields.items():
        if expected and f" {expected} " not in f" {title} ":
            out.fault("mismatch", f"{field} in the title block", f"it should read {expected!r}")


def compare_list(sheet: ReadSheet, table: Sequence[Sequence[str]], out: Findings) -> None:
    rows = sheet.rows(Layer.PARTS_LIST)
    balloons = {text.text for text in sheet.lettered(Layer.BALLOON)}
    out.count("balloons", len(balloons))
    for row in table[1:]:
        if [cell for cell in row if cell] not in rows:
            out.fault("mismatch", row[1], f"the list should have the line {' | '.join(row)}")
        if row[0] not in balloons:
            out.fault("mismatch", row[1], f"item {row[0]} has no balloon")
    if len(rows) > len(table) or len(balloons) >= len(table):
        out.fault("mismatch", "parts list", f"the sheet has more items than the {len(table) - 1} of the model")
