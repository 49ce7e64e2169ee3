"""The tasks of verifying that need the CAD kernel. Each gives its verdict, and the features of fits that it found."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import cadquery as cq

from liftwright._drafting.survey import survey
from liftwright._package import agreement, bom
from liftwright._package.manifest import RESULT, Manifest, PartEntry
from liftwright._package.reading import Package
from liftwright._package.step import Leaf, read_step
from liftwright._proof import seats
from liftwright._proof.fitting import Seat
from liftwright._proof.reading import read_sheet
from liftwright._proof.sheets import prove_cut, prove_sheet
from liftwright._proof.truth import Proven
from liftwright._proof.verdict import Verdict

Found = dict[tuple[Seat, bool], Seat]  # by the feature as a mate names it, and whether it is the hole


def whole(folder: Path, manifest: Manifest) -> tuple[Verdict, Found]:
    """The assembly's STEP file, against the parts' files and the main sheet."""
    package = Package(folder)
    placed = package.read(manifest.step, read_step) or []
    for part in manifest.entries:
        if leaves := package.read(part.step, read_step):
            agreement.compare_step(leaves, part, placed, package.about(part.step))
    if not placed:
        return package.verdict, {}
    quantities = {part.name: part.quantity for part in manifest.parts if not part.members}
    agreement.compare_quantities(placed, quantities, package.about(manifest.step))
    is_assembly = all(part.drawing != manifest.drawing for part in manifest.parts)
    if is_assembly and (sheet := package.read(manifest.drawing, read_sheet)):
        shape, out = (
            cq.Compound.makeCompound([one.moved(where) for _, one, where in placed]),
            package.about(manifest.drawing),
        )
        prove_sheet(sheet, manifest.sheets[manifest.drawing], shape, out, members=())
        agreement.compare_list(sheet, bom.table(manifest.entries), out)
    products = {name: shape for name, shape, _ in placed}
    surveyed = cache(lambda name: survey(products[name]))
    bought = [
        (seat, hole) for mate in manifest.mates for seat, hole in ((mate.hole, True), (mate.shaft, False)) if seat.size
    ]
    return package.verdict, {
        (seat, hole): seat
        for seat, hole in bought
        if seat.part in products and seats.on_solid(seat, hole, surveyed(seat.part))
    }


def one_part(folder: Path, manifest: Manifest, part: PartEntry) -> tuple[Verdict, Found]:
    """A part's sheet and cut file, against its STEP file."""
    package = Package(folder)
    leaves = package.read(part.step, read_step)
    proven = _sheet(package, manifest, part, leaves) if leaves else []
    own = [
        seat for mate in manifest.mates for seat in (mate.hole, mate.shaft) if seat.part == part.name and not seat.size
    ]
    return package.verdict, {
        (seat, hole): found for seat, found in seats.on_sheet(own, proven).items() for hole in (True, False)
    }


def _sheet(package: Package, manifest: Manifest, part: PartEntry, leaves: Sequence[Leaf]) -> list[Proven]:
    if not part.drawing or part.drawing not in manifest.sheets:
        if part.kind != "bought":
            package.about(RESULT).fault("missing", part.name, "a made part has no sheet")
        return []
    shape, record, out = leaves[0][1], manifest.sheets[part.drawing], package.about(part.drawing)
    if any(part.name in other.members and other.drawing == part.drawing for other in manifest.parts):
        agreement.compare_cut_length(shape, part, out)
        return []
    if (cut := record.cut) and part.cut:
        package.read(part.cut, lambda path: prove_cut(path, cut, shape, package.about(cut.file)))
    if not (sheet := package.read(part.drawing, read_sheet)):
        return []
    agreement.compare_title(sheet, part, out)
    if not part.members:
        return prove_sheet(sheet, record, shape, out)
    members = [(name, member.moved(where)) for name, member, where in leaves]
    agreement.compare_list(sheet, bom.table(manifest.entries, part), out)
    whole = cq.Compound.makeCompound([member for _, member in members])
    return prove_sheet(sheet, record, whole, out, members if part.kind == "weldment" else ())
