"""A solid as triangles."""

import tempfile
from pathlib import Path

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.StlAPI import StlAPI_Writer

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])


def triangles(shape: cq.Shape, sag: float, angle: float) -> tuple[NDArray[np.float32], bool]:
    """Their corners, and whether the kernel meshed every face without complaint."""
    shape = shape.copy()  # meshing changes a shape
    mesher = BRepMesh_IncrementalMesh(shape.wrapped, sag, False, angle, False)
    # Through a file, which is far quicker than asking the kernel for each point.
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    with tempfile.TemporaryDirectory() as folder:
        if not writer.Write(shape.wrapped, str(path := Path(folder, "mesh.stl"))):
            raise OSError("a mesh could not be written")
        return np.fromfile(path, _FACET, offset=84)["corners"], not mesher.GetStatusFlags()
