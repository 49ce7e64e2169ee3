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
from scipy.interpolate import make_interp_spline

from liftwright._drafting.axes import Vec


def _knots(flat: NDArray[np.float64]) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    values, counts = np.unique(flat, return_counts=True)
    knots, multiplicities = TColStd_Array1OfReal(1, len(values)), TColStd_Array1OfInteger(1, len(values))
    for index, (value, count) in enumerate(zip(values, counts, strict=True), 1):
        knots.SetValue(index, float(value))
        multiplicities.SetValue(index, int(count))
    return knots, multiplicities


def lofted(rings: Sequence[Sequence[Vec]]) -> cq.Solid:
    """Cubic splines around each ring of points, and along the rings."""
    points = np.array([[*ring, ring[0]] for ring in rings]).swapaxes(0, 1)
    turns = np.arange(len(points), dtype=float)
    seam = [(1, make_interp_spline(turns, points, bc_type="periodic")(0, 1))]
    around = make_interp_spline(turns, points, bc_type=(seam, seam))
    steps = np.linalg.norm(np.diff(points.mean(axis=0), axis=0), axis=1)
    along = make_interp_spline(np.cumsum([0, *steps]), around.c.swapaxes(0, 1), bc_type="natural")
    poles = TColgp_Array2OfPnt(1, along.c.shape[1], 1, along.c.shape[0])
    for row, column in np.ndindex(along.c.shape[:2]):
        poles.SetValue(column + 1, row + 1, gp_Pnt(*along.c[row, column]))
    (u_knots, u_counts), (v_knots, v_counts) = _knots(around.t), _knots(along.t)
    surface = Geom_BSplineSurface(poles, u_knots, v_knots, u_counts, v_counts, 3, 3)
    skin = cq.Face(BRepBuilderAPI_MakeFace(surface, 1e-7).Face())
    ends = [edge for edge in skin.Edges() if (edge.startPoint() - edge.endPoint()).Length < 1e-6]
    caps = [cq.Face.makeFromWires(cq.Wire.assembleEdges([edge])) for edge in ends]
    return cq.Solid.makeSolid(cq.Shell.makeShell([skin, *caps]))
