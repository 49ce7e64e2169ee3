"""What two shapes have in common."""

import cadquery as cq
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.TopTools import TopTools_ListOfShape


def common(first: cq.Shape, second: cq.Shape) -> list[cq.Solid]:
    """Unlike `intersect`, it leaves both as they are, so that a file's bytes do not depend on the order of the work."""
    operation, sides = BRepAlgoAPI_Common(), (TopTools_ListOfShape(), TopTools_ListOfShape())
    for side, shape in zip(sides, (first, second), strict=True):
        side.Append(shape.wrapped)
    operation.SetArguments(sides[0])
    operation.SetTools(sides[1])
    operation.SetNonDestructive(True)
    operation.SetToFillHistory(False)
    operation.SetCheckInverted(False)
    operation.Build()
    return cq.Shape.cast(operation.Shape()).Solids()
