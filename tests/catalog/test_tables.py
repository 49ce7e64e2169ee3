import pytest

from liftwright import _catalog
from liftwright._catalog import named, rows
from liftwright._catalog.bearings import BallBearing, BoreRing, LockNut, ShaftRing, ThrustBearing
from liftwright._catalog.fasteners import HexNut, MetricThread, Nipple, Screw
from liftwright._catalog.fits import deviations
from liftwright._catalog.lifting import Forging, HookRating, MechanismGroup
from liftwright._parts import bearings, fasteners


@pytest.mark.parametrize("table", sorted(_catalog.tables()))
def test_every_row_has_its_source_and_status(table):
    found = rows(_catalog.tables()[table])
    assert len(found) == len(_catalog.cells(table)) - 1 > 0
    for row in found:
        assert row.status in ("cross-checked", "opened", "unconfirmed")
        assert set(row.source.split("+")) <= set(_catalog.sources())
        assert (row.status == "unconfirmed") == ("recalled" in row.source)


def test_thread_profile_of_the_published_design():
    thread = named(MetricThread)["M56"].thread
    assert (thread.nut_minor, thread.pitch_diameter, thread.bolt_minor) == pytest.approx(
        (50.046, 52.428, 49.252), abs=1e-3
    )


@pytest.mark.parametrize(
    ("size", "fit", "micrometres"),
    [
        (50, "H7", (25, 0)),
        (50.1, "H7", (30, 0)),
        (65, "g6", (-10, -29)),
        (50, "f7", (-25, -50)),
        (30, "k6", (15, 2)),
        (120, "N7", (-10, -45)),
        (62, "M7", (0, -30)),
        (40, "K7", (7, -18)),
        (100, "P7", (-24, -59)),
        (12, "D10", (120, 50)),
        (300, "M6", (-9, -41)),
    ],
)
def test_deviations_are_those_printed_in_iso_286(size, fit, micrometres):
    assert deviations(size, fit) == pytest.approx([value / 1000 for value in micrometres])


@pytest.mark.parametrize(("size", "fit"), [(50, "Z7"), (50, "k9"), (600, "H7")])
def test_a_fit_outside_the_tables_is_refused(size, fit):
    with pytest.raises(ValueError, match="no fit"):
        deviations(size, fit)


def test_a_hook_number_is_its_class_m_capacity_in_group_m6():
    for hook in rows(Forging):
        if hook.name[0] != "0":
            assert named(HookRating)[f"{hook.name} M"].capacity(named(MechanismGroup)["M6"]) == pytest.approx(
                1000 * float(hook.name), rel=0.06
            )


@pytest.mark.parametrize(
    ("kind", "make", "length"),
    [
        (BallBearing, bearings.ball_bearing, "width"),
        (ThrustBearing, bearings.thrust_bearing, "height"),
        (BoreRing, bearings.bore_ring, "thickness"),
        (LockNut, bearings.lock_nut, "width"),
        (LockNut, bearings.lock_washer, None),
        (HexNut, fasteners.hex_nut, "height"),
        (ShaftRing, bearings.shaft_ring, "thickness"),
        (Screw, lambda screw: fasteners.hex_screw(screw, 30), None),
        (Nipple, fasteners.grease_nipple, None),
    ],
)
def test_every_row_makes_a_valid_solid(kind, make, length):
    for row in rows(kind):
        solid = make(row).solid
        assert solid.isValid(), row.name
        if length:
            assert solid.BoundingBox().xlen == pytest.approx(getattr(row, length), abs=0.01), row.name
