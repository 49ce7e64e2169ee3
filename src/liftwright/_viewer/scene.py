"""A machine as triangles."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float64]  # 4 x 4


class Mesh(NamedTuple):
    name: str
    colour: tuple[float, float, float]
    points: NDArray[np.float32]
    triangles: NDArray[np.int64]


class Instance(NamedTuple):
    mesh: int
    places: list[Matrix | None]  # in each pose; none where it is not there
    foreign: bool  # no part of the machine, such as its load


class Scene(NamedTuple):
    meshes: list[Mesh]
    instances: list[Instance]
    poses: list[str]  # the first is that of the model
    eye: tuple[float, float, float]
