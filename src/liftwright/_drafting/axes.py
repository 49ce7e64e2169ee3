"""How a view lies in the model. Views look along the model's axes."""

from dataclasses import dataclass
from functools import cached_property

Vec = tuple[float, float, float]
AXES = "xyz"


def axis_number(name: str) -> int:
    if name.removeprefix("-") not in tuple(AXES):
        raise ValueError(f"{name!r} is not an axis; give x, y or z, with a minus sign where it points the other way")
    return AXES.index(name[-1])


def _sign(name: str) -> int:
    return -1 if name.startswith("-") else 1


def _opposite(name: str) -> str:
    return name[-1] if name.startswith("-") else f"-{name}"


def direction(name: str) -> Vec:
    x, y, z = (float(_sign(name) * (axis == name[-1])) for axis in AXES)
    return x, y, z


@dataclass(frozen=True)
class Axes:
    """The model's directions that point right and up on the sheet."""

    right: str
    up: str

    def __post_init__(self) -> None:
        if axis_number(self.right) == axis_number(self.up):
            raise ValueError(f"right and up are both along {self.up[-1]}; give two different axes")

    @cached_property
    def towards(self) -> str:
        """The direction that points at the viewer."""
        right, up = axis_number(self.right), axis_number(self.up)
        sign = _sign(self.right) * _sign(self.up) * (1 if (up - right) % 3 == 1 else -1)
        return ("" if sign > 0 else "-") + AXES[3 - right - up]

    @cached_property
    def depth(self) -> int:
        return axis_number(self.towards)

    @cached_property
    def in_plane(self) -> dict[int, complex]:
        """For each model axis that lies in the view, its direction there."""
        return {axis_number(self.right): complex(_sign(self.right)), axis_number(self.up): 1j * _sign(self.up)}

    def other(self, axis: int) -> int:
        return 3 - self.depth - axis

    def flat(self, point: Vec) -> complex:
        return sum((point[axis] * along for axis, along in self.in_plane.items()), 0j)

    def coordinate(self, point: complex, axis: int) -> float:
        return (point / self.in_plane[axis]).real

    def solid(self, point: complex, depth: float = 0.0) -> Vec:
        x, y, z = (depth if axis == self.depth else self.coordinate(point, axis) for axis in range(3))
        return x, y, z

    def seen_from(self, side: str) -> "Axes":
        views = {
            "left": (self.towards, self.up),
            "right": (_opposite(self.towards), self.up),
            "above": (self.right, _opposite(self.towards)),
            "below": (self.right, self.towards),
        }
        if side not in views:
            raise ValueError(f"{side!r} is not a side; give one of {', '.join(views)}")
        return Axes(*views[side])
