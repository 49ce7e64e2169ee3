"""A smooth solid through plane sections. The kernel's own loft approximates, and can swing far out between them."""

from collections.abc import Sequence

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal

from liftwright._drafting.axes import Vec

Floats = NDArray[np.float64]


def _knots(places: Floats) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    knots, multiplicities = TColStd_Array1OfReal(1, len(places)), TColStd_Array1OfInteger(1, len(places))
    for index, place in enumerate(places, 1):
        knots.SetValue(index, float(place))
        multiplicities.SetValue(index, 4 if index in (1, len(places)) else 1)
    return knots, multiplicities


def _spline(places: Floats, points: Floats, closed: bool) -> Floats:
    """The poles of the cubic through points along their first axis: smooth at its seam, or with straight ends."""
    count, steps = len(places), np.diff(places)
    slopes = np.diff(points, axis=0).T / steps
    # The second derivatives that make the slope continuous.
    matrix, turns = np.eye(count), np.zeros_like(points.T)
    for at in range(0 if closed else 1, count - 1):
        matrix[at, [(at - 1) % (count - 1), at, at + 1]] = steps[at - 1], 2 * (steps[at - 1] + steps[at]), steps[at]
        turns[..., at] = 6 * (slopes[..., at] - slopes[..., at - 1])
    matrix[-1, 0] = -1 if closed else 0
    bends = turns @ np.linalg.inv(matrix).T
    last = slopes[..., -1:] + steps[-1] * (bends[..., -2:-1] + 2 * bends[..., -1:]) / 6
    tangents = np.concatenate([slopes - steps * (2 * bends[..., :-1] + bends[..., 1:]) / 6, last], axis=-1)
    before, after = np.append(0, steps), np.append(steps, 0)
    inner = points.T + tangents * (after - before) / 3 - bends * before * after / 6
    return np.concatenate([points[:1], inner.T, points[-1:]])


def lofted(rings: Sequence[Sequence[Vec]]) -> cq.Solid:
    """Cubic splines around each ring of points, and along the rings."""
    points = np.array([[*ring, ring[0]] for ring in rings]).swapaxes(0, 1)
    around = np.arange(len(points), dtype=float)
    along = np.cumsum([0, *np.linalg.norm(np.diff(points.mean(axis=0), axis=0), axis=1)])
    grid = _spline(along, _spline(around, points, closed=True).swapaxes(0, 1), closed=False)
    poles = TColgp_Array2OfPnt(1, grid.shape[1], 1, grid.shape[0])
    for row, column in np.ndindex(grid.shape[:2]):
        poles.SetValue(column + 1, row + 1, gp_Pnt(*grid[row, column]))
    (u_knots, u_counts), (v_knots, v_counts) = _knots(around), _knots(along)
    surface = Geom_BSplineSurface(poles, u_knots, v_knots, u_counts, v_counts, 3, 3)
    skin = cq.Face(BRepBuilderAPI_MakeFace(surface, 1e-7).Face())
    ends = [edge for edge in skin.Edges() if (edge.startPoint() - edge.endPoint()).Length < 1e-6]
    caps = [cq.Face.makeFromWires(cq.Wire.assembleEdges([edge])) for edge in ends]
    return cq.Solid.makeSolid(cq.Shell.makeShell([skin, *caps]))
