"""Tell from their meshes that two solids are well apart, which is far quicker than a boolean.

Each triangle has a span in eight coordinates: x, y, z and the radius, about the main axis of either solid.
"""

from typing import Any

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_Cylinder

from liftwright._parts.meshing import Triangles

Floats = NDArray[np.float64]
_MARGIN = 1.5  # on the sags of both meshes
_FEW_PAIRS = 4000


def _main_axis(solid: cq.Solid) -> Floats:
    """Takes points into axes whose z is that of the largest cylinder."""
    surfaces = (BRepAdaptor_Surface(face.wrapped) for face in solid.Faces())
    cylinders = [one for one in surfaces if one.GetType() == GeomAbs_Cylinder]
    if not cylinders:
        return np.eye(4)
    place = max(cylinders, key=lambda one: one.Cylinder().Radius()).Cylinder().Position()
    turn = np.array([way.Coord() for way in (place.XDirection(), place.YDirection(), place.Direction())])
    return np.block([[turn, -turn @ np.array([place.Location().Coord()]).T], [np.zeros(3), 1]])


def _moved(points: Floats, matrix: Floats) -> Floats:
    moved: Floats = (points.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]).reshape(points.shape)
    return moved


def _spans(corners: Floats, margin: float) -> Floats:
    """The least x, y, z and radius of each triangle, then the greatest, negated; all grown by the margin."""
    plan = corners[..., 0] + 1j * corners[..., 1]
    sides = np.roll(plan, -1, axis=0) - plan
    towards = -plan * sides.conj()
    nearest = abs(plan + sides * (towards.real / np.maximum(abs(sides) ** 2, 1e-12)).clip(0, 1)).min(axis=0)
    nearest[(towards.imag > 0).all(axis=0) | (towards.imag < 0).all(axis=0)] = 0  # the axis runs through it
    spans: Floats = np.array([[*corners.min(axis=0).T, nearest], [*-corners.max(axis=0).T, -abs(plan).max(axis=0)]])
    return spans - margin


def _reaching(spans: Floats, others: Floats) -> NDArray[np.bool_]:
    reaching: NDArray[np.bool_] = (spans <= -others.min(axis=2, keepdims=True)[::-1]).all(axis=(0, 1))
    return reaching


def _any_meet(first: Floats, second: Floats) -> bool:
    if not (first := first[..., _reaching(first, second)]).size:
        return False
    if not (second := second[..., _reaching(second, first)]).size:
        return False
    if first.shape[2] * second.shape[2] <= _FEW_PAIRS:
        return bool((first[..., None] + second[::-1, :, None] <= 0).all(axis=(0, 1)).any())
    fewer, more = sorted((first, second), key=lambda spans: spans.size)
    middles = more[0] - more[1]
    order = middles[np.ptp(middles, axis=1).argmax()].argsort()
    return any(_any_meet(fewer, more[..., half]) for half in np.array_split(order, 2))


class Facets:
    def __init__(self, mesh: Triangles) -> None:
        self._mesh, self._margin, self._axes = mesh, _MARGIN * mesh.sag, _main_axis(mesh.solid)
        self._corners = _moved(mesh.corners.swapaxes(0, 1).astype(float), self._axes)  # corner, triangle, coordinate
        self._spans = _spans(self._corners, self._margin)

    def near(self, other: "Facets", relative: NDArray[Any]) -> bool:
        """Whether the true surfaces may meet. `relative` is where the other solid stands."""
        if not (self._mesh.sound and other._mesh.sound):
            return True
        to_own = self._axes @ relative @ np.linalg.inv(other._axes)
        if self._spans.size > other._spans.size:
            return other.near(self, np.linalg.inv(relative))
        own_there = _spans(_moved(self._corners, np.linalg.inv(to_own)), self._margin)
        if not (close := _reaching(other._spans, own_there)).any():
            return False
        other_here = _spans(_moved(other._corners[:, close], to_own), other._margin)
        return _any_meet(np.hstack([self._spans, own_there]), np.hstack([other_here, other._spans[..., close]]))

    def holds(self, point: Floats) -> bool:
        """For a point that is clear of the surface: by the solid angle that the surface fills around it."""
        if not self._mesh.sound:
            return self._mesh.solid.isInside(tuple(point))
        point = _moved(point, self._axes)
        if not ((point[:2] >= self._spans[0, :2].T) & (-point[:2] >= self._spans[1, :2].T)).all(axis=1).any():
            return False  # no triangle is above or below it
        a, b, c = rays = self._corners - point
        lengths = np.linalg.norm(rays, axis=2)
        below = lengths.prod(axis=0) + (np.array([b * c, c * a, a * b]).sum(axis=2) * lengths).sum(axis=0)
        return bool(abs(np.arctan2((a * np.cross(b, c)).sum(axis=1), below).sum()) > np.pi)
