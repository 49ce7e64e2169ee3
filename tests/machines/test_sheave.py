import pytest

import liftwright as lw
from liftwright._catalog import rows
from liftwright._catalog.lifting import RopeSize


@pytest.mark.parametrize(("duty", "ratio"), [("light", 22), ("very-heavy", 28)])
def test_every_rope_gets_a_sheave(duty, ratio):
    for rope in (row.diameter for row in rows(RopeSize)):
        design = lw.size(lw.Sheave(rope_diameter=f"{rope} mm", duty=duty))
        assert design.ok
        assert design.sizes["sheave.tread_diameter"] >= rope * (ratio - 1)
        assert design.sizes["sheave.groove_radius"] >= 0.525 * rope


@pytest.mark.parametrize("rope", ["3 mm", "12.7 mm", "40 mm"])
def test_it_builds_alone(rope, tmp_path):
    assert lw.build(lw.size(lw.Sheave(rope_diameter=rope)), tmp_path).counts["dimensions"] == 17
