"""Prove one sheet, and its cut file, against a solid read back from STEP."""

from collections.abc import Sequence
from pathlib import Path

import cadquery as cq

from liftwright._drafting.curves import distance
from liftwright._drafting.cut import contours
from liftwright._drafting.figures import Layer
from liftwright._drafting.record import CutRecord, SheetRecord
from liftwright._drafting.survey import TOLERANCE, survey
from liftwright._proof.completeness import prove_complete, tie_up
from liftwright._proof.legibility import prove_legible
from liftwright._proof.reading import ReadSheet, length, read_contours
from liftwright._proof.tables import prove_tables
from liftwright._proof.truth import Frame, Proven, prove_true
from liftwright._proof.verdict import Findings
from liftwright._proof.weldments import prove_members_placed


def prove_sheet(
    sheet: ReadSheet,
    record: SheetRecord,
    shape: cq.Shape,
    out: Findings,
    members: Sequence[tuple[str, cq.Shape]] | None = None,
) -> list[Proven]:
    """A part's sheet must give its whole shape, a weldment's the place of its `members`. An assembly has none."""
    found, frames = survey(shape), [Frame(view, record.broken, sheet) for view in record.views]
    out.count("sheets")
    if not sheet.millimetres:
        out.fault("untrue", "units", "the file does not declare millimetres")
    proven = prove_true(sheet, record, frames, found, out)
    if members is None:
        prove_complete(sheet, record, frames, proven, prove_tables(sheet, record, shape, found, out), out)
    elif members:
        prove_members_placed(members, frames, proven, out)
    else:
        tie_up(frames, proven, out)
    _prove_welds(sheet, record, out)
    prove_legible(sheet, record, frames, out)
    return proven


def _prove_welds(sheet: ReadSheet, record: SheetRecord, out: Findings) -> None:
    printed = [text.text for text in sheet.lettered(Layer.WELD)]
    for size in dict.fromkeys([*printed, *(size for _, size in record.welds)]):
        joints = [joint for joint, designed in record.welds if designed == size]
        if printed.count(size) != len(joints):
            name = " or ".join(dict.fromkeys(joints)) or "added weld"
            out.fault(
                "untrue", name, f"the sheet has {printed.count(size)} welds of {size}, but the design has {len(joints)}"
            )
    if record.welds:
        out.count("welds", len(record.welds))


def prove_cut(path: Path, record: CutRecord, shape: cq.Shape, out: Findings) -> None:
    drawn, stray = read_contours(path)
    true = [curve for contour in contours(shape, record) for curve, _ in contour]
    out.count("cut files")
    if stray:
        out.fault("untrue", "contour", f"{stray} of its entities are not closed contours")
    for curves, others, problem in (
        (drawn, true, "leaves the part's edge"),
        (true, drawn, "lacks an edge of the part"),
    ):
        for point in (point for curve in curves for point in curve.points[:: 1 + len(curve.points) // 8]):
            if not any(distance(other, point) <= TOLERANCE for other in others):
                out.fault("untrue", "contour", f"it {problem} at ({point.real:.2f}, {point.imag:.2f})")
                return
    if abs(sum(map(length, drawn)) - sum(map(length, true))) > 10 * TOLERANCE:
        out.fault("untrue", "contour", "its length is not that of the part's edges")
