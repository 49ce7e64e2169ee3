"""Whole packages over the range of each machine. Most are long tests."""

import pytest

import liftwright as lw
from samples import CLAMP_CORNERS, LARGEST, RANDOM, SMALLEST, block, clamp, hoist

ENDS = {
    "smallest block": (block, SMALLEST),
    "largest block": (block, LARGEST),
    **{f"{name} clamp": (clamp, keys) for name, keys in CLAMP_CORNERS.items()},
    "smallest hoist": (hoist, {"capacity": "125 kg", "lift": "1 m"}),
    "largest hoist": (hoist, {"capacity": "2 t", "lift": "30 m", "hoist_speed": "20 m/min", "mechanism_group": "M8"}),
}
QUICK = [("smallest block",), ("hook-block", 1), ("spreader", 1)]


def case(*values):
    return pytest.param(*values, marks=() if values in QUICK else pytest.mark.long)


@pytest.mark.parametrize("name", [case(name) for name in ENDS])
def test_ends_of_the_range(name, tmp_path):
    make, keys = ENDS[name]
    assert lw.build(make(keys), tmp_path).ok


@pytest.mark.parametrize(("name", "seed"), [case(name, seed) for seed in range(25) for name in RANDOM])
def test_random_designs(name, seed, tmp_path):
    assert lw.build(RANDOM[name](seed), tmp_path).ok
