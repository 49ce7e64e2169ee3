"""Bare 1:1 contours of flat parts, for laser or plasma."""

import math
from pathlib import Path

import cadquery as cq

from liftwright._drafting import curves
from liftwright._drafting.axes import Axes
from liftwright._drafting.dxf import new_document, save, xy
from liftwright._drafting.figures import Arc, Curve, Layer
from liftwright._drafting.record import CutRecord
from liftwright._drafting.sections import faces_at, ordered
from liftwright._drafting.survey import Box, close

_ALONG = (Axes("y", "z"), Axes("x", "z"), Axes("x", "y"))


def contours(shape: cq.Shape, cut: CutRecord) -> list[list[tuple[Curve, complex]]]:
    """At mid-thickness: each contour's curves in order, with the point where each starts."""
    axes, found = _ALONG[cut.axis], []
    for face in faces_at(shape, axes, Box.around(shape).middle[cut.axis]):
        for wire in (face.outerWire(), *face.innerWires()):
            chain = ordered(wire, axes, curves.DEFLECTION)
            pieces = [(fit, run[0]) for edge, run in chain if (fit := curves.refit(edge, axes.flat, Layer.OUTLINE))]
            whole, *others = curves.merged(curve for curve, _ in pieces)
            if others or not isinstance(whole, Arc):
                found.append(pieces)
            elif not any(close(2 * whole.radius, size) for size in cut.machined):
                found.append([(whole, whole.at(0))])
    return sorted(found, key=lambda contour: xy(contour[0][1]))


def write_cut(shape: cq.Shape, cut: CutRecord, path: Path) -> None:
    document = new_document()
    document.layers.add("CUT")
    for contour in contours(shape, cut):
        first = contour[0][0]
        if isinstance(first, Arc) and len(contour) == 1:
            document.modelspace().add_circle(xy(first.centre), round(first.radius, 5), dxfattribs={"layer": "CUT"})
            continue
        corners = []
        for curve, start in contour:
            forwards = abs(curve.points[0] - start) < abs(curve.points[-1] - start)
            if isinstance(curve, Arc):
                corners.append(
                    (*xy(start), round(math.tan(math.radians(curve.sweep) / 4) * (1 if forwards else -1), 9))
                )
            else:
                corners += [(*xy(point), 0.0) for point in curve.points[:: 1 if forwards else -1][:-1]]
        document.modelspace().add_lwpolyline(corners, "xyb", close=True, dxfattribs={"layer": "CUT"})
    save(document, path)
