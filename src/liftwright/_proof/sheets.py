"""Prove one sheet, and its cut file, against a solid read back from STEP."""

from pathlib import Path

import cadquery as cq

from liftwright._drafting.curves import distance
from liftwright._drafting.cut import contours
from liftwright._drafting.record import CutRecord, SheetRecord
from liftwright._drafting.survey import TOLERANCE, survey
from liftwright._proof.completeness import prove_complete, tie_up
from liftwright._proof.legibility import prove_legible
from liftwright._proof.reading import ReadSheet, length, read_contours
from liftwright._proof.truth import Frame, Proven, prove_true
from liftwright._proof.verdict import Findings


def prove_sheet(
    sheet: ReadSheet, record: SheetRecord, shape: cq.Shape, out: Findings, *, whole: bool = True
) -> list[Proven]:
    """A part's sheet must give the `whole` shape; an assembly's only its main sizes."""
    found, frames = survey(shape), [Frame(view, sheet) for view in record.views]
    out.count("sheets")
    if not sheet.millimetres:
        out.fault("untrue", "units", "the file does not declare millimetres")
    proven = prove_true(sheet, record, frames, found, out)
    if whole:
        prove_complete(sheet, record, frames, proven, found, out)
    else:
        tie_up(frames, proven, out)
    prove_legible(sheet, record, frames, out)
    return proven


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
