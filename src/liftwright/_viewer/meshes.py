"""From a model's solids to a scene."""

import cadquery as cq
import numpy as np

from liftwright._parts.model import Model, Part, Placed, Pose
from liftwright._parts.shapes import matrix_of
from liftwright._viewer.scene import Instance, Matrix, Mesh, Scene


def _mesh(part: Part) -> Mesh:
    corners = np.concatenate([mesh.corners for mesh in part.meshes]).reshape(-1, 3).round(3) + 0
    _, first, indices = np.unique(corners.view("V12").ravel(), return_index=True, return_inverse=True)
    return Mesh(part.name, part.colour, corners[first], indices.reshape(-1, 3))


def scene_of(model: Model) -> Scene:
    poses, own = (
        [Pose("", {}, shown="As drawn"), *(pose for pose in model.poses if pose.shown)],
        list(model.root.placed()),
    )
    placed = list(dict.fromkeys([*own, *(one for pose in poses for one in pose.moves)]))
    parts = list(dict.fromkeys(one.part for one in placed))
    names = {part.name for part in model.quantities}

    def place(one: Placed, pose: Pose) -> Matrix | None:
        replaced = one in pose.without and any(
            other.part.name == one.part.name for other in pose.moves if other not in own
        )
        if replaced or not (one in own or one in pose.moves):
            return None
        return matrix_of(pose.upright * pose.moves.get(one, cq.Location()) * one.location)

    meshes = [_mesh(part) for part in parts]
    instances = [
        Instance(parts.index(one.part), [place(one, pose) for pose in poses], one.part.name not in names)
        for one in placed
    ]
    return Scene(meshes, instances, [pose.shown for pose in poses], model.eye)
