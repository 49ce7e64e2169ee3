from dataclasses import replace

import cadquery as cq
import pytest

from liftwright._drafting.projection import Body
from liftwright._machines.hook_block import assembly
from liftwright._parts.model import Group, Model, Part, Placed, Pose
from liftwright._parts.shapes import at, block, rod
from liftwright._proof.solids import prove_solids
from liftwright._proof.verdict import Findings, Verdict
from samples import block as hook_block


def part(name, solid, where=None):
    return Placed(Part(name, "made", solid, "", ""), where or at())


def faults(*placed, **more):
    verdict = Verdict()
    prove_solids(Model(Group("test", placed), **more), Findings(verdict, ""))
    return [f"{fault.feature}: {fault.message}" for fault in verdict.faults]


CUBE = block((0, 10), (0, 10), (0, 10))
BASE = part("base", block((-20, 20), (-20, 20), (-20, 0)))


def test_parts_that_touch_are_fine():
    assert faults(BASE, part("cube", CUBE)) == []


def test_overlap():
    assert faults(BASE, part("cube", CUBE, at(z=-1))) == ["base and cube: overlap by 100.0 mm3"]


def test_a_part_wholly_inside_another():
    assert "base and cube: overlap by 1000.0 mm3" in faults(BASE, part("cube", CUBE, at(z=-15)))


def test_floating():
    assert faults(BASE, part("cube", CUBE), part("loose", CUBE, at(x=-15, z=0.8))) == [
        "loose: floats more than 0.5 mm from the rest"
    ]


def test_invalid_solid():
    open_box = cq.Solid.makeSolid(cq.Shell.makeShell(CUBE.Faces()[:5]))
    assert faults(part("box", open_box)) == ["box: is not a valid solid"]


@pytest.mark.parametrize(("hole", "depth", "fine"), [(8.376, 12, True), (8.376, 8, False), (5, 12, False)])
def test_a_screw_may_overlap_in_its_thread_only(hole, depth, fine):
    tapped = part("base", BASE.part.solid.cut(rod(hole, (0, 0, 0), "-z", depth)))
    assert (faults(tapped, part("screw", rod(10, (0, 0, -10), "z", 20)), threaded=[("screw", "base")]) == []) == fine


def test_collision_on_the_way():
    cube = part("cube", CUBE)
    assert faults(BASE, cube, poses=[Pose("lowered", {cube: at(z=-2)})]) == [
        "cube and base: overlap by 200.0 mm3 when lowered"
    ]


def test_something_that_must_pass():
    assert faults(BASE, passing=[Body("rope", rod(2, (0, 0, -30), "z", 60))]) == ["rope and base: overlap by 62.8 mm3"]


def test_a_hook_too_short_to_turn_is_found_on_the_solids():
    sizes = hook_block(capacity="1 t")._sizes
    model = assembly.model(replace(sizes, plate=replace(sizes.plate, foot=sizes.plate.foot + 40)))
    verdict = Verdict()
    prove_solids(model, Findings(verdict, ""))
    assert any(fault.feature == "hook and side-plate" and "turned" in fault.message for fault in verdict.faults)
