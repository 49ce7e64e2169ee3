import math

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from liftwright._inputs import quantities
from liftwright._inputs.quantities import (
    ANGLE,
    DENSITY,
    FLOW,
    FORCE,
    LENGTH,
    MASS,
    SPEED,
    STRESS,
    TORQUE,
    TURNING,
    VOLUME,
    Kind,
    read_quantity,
)

UNITS = pint.UnitRegistry()
KINDS = [kind for kind in vars(quantities).values() if isinstance(kind, Kind)]


@pytest.mark.parametrize(
    ("typed", "kind", "value"),
    [
        ("8,5 t", MASS, 8500),
        ("0,125 t", MASS, 125),
        ("8 000 kg", MASS, 8000),
        ("1\u00a0500 kg", MASS, 1500),
        ("1'500 kg", MASS, 1500),
        ("1,500.5 kg", MASS, 1500.5),
        ("1.500,5 kg", MASS, 1500.5),
        ("1,500,000 lb", MASS, 680388.555),
        ("8 mt", MASS, 8000),
        ("8 T", MASS, 8000),
        (" 8t ", MASS, 8000),
        ("8 KG", MASS, 8),
        ("1e3 kg", MASS, 1000),
        ("8 short ton", MASS, 7257.47792),
        ("0.5 Nm", TORQUE, 500),
        ("0.5 N·m", TORQUE, 500),
        ("8 kn", FORCE, 8000),
        ("200 Bar", STRESS, 20),
        ("2 Mpa", STRESS, 2),
        ("2 N/mm2", STRESS, 2),
        ("2 N/mm²", STRESS, 2),
        ("15 l/min", FLOW, 15),
        ("0.2 m³", VOLUME, 200),
        ("1.48 kg/l", DENSITY, 1480),
        ("13.8°", ANGLE, 13.8),
        ("1300 rpm", TURNING, 1300),
        ("1300 1/min", TURNING, 1300),
        ("12 m/min", SPEED, 0.2),
        ('3"', LENGTH, 76.2),
    ],
)
def test_reads_what_people_mean(typed, kind, value):
    assert read_quantity(typed, kind) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("1,500 kg", "write 1500 or 1.5"),
        ("8 ton", "short_ton"),
        ("8 Tons", "short_ton"),
        ("8", "has no unit; add one of kg, t"),
        ("8 m", "not a unit of mass"),
        ("8 mg", "not a unit of mass"),
        ("1 5 t", "not a number"),
        ("1.2.3 t", "not a number"),
        ("1 1/2 t", "fraction"),
        ("1½ t", "fraction"),
        ("10² kg", "power"),
        ("nan t", "does not start with a number"),
        ("1e999 t", "too large"),
        ("", "does not start with a number"),
    ],
)
def test_refuses_with_advice(typed, advice):
    with pytest.raises(ValueError, match=advice):
        read_quantity(typed, MASS)


@pytest.mark.parametrize(("kind", "unit"), [(kind, unit) for kind in KINDS for unit in kind.choices])
def test_each_factor_agrees_with_pint(kind, unit):
    turns = {"rpm": "1/min"}  # pint counts rpm in radians
    assert kind.factor(unit) == pytest.approx(
        UNITS.Quantity(1, turns.get(unit, unit)).m_as(turns.get(kind.unit, kind.unit))
    )


@given(st.text("0123456789.,' e-+tkg", max_size=12) | st.text(max_size=8))
def test_any_text_gives_a_number_or_advice(typed):
    try:
        assert math.isfinite(read_quantity(typed, MASS))
    except ValueError as error:
        assert ";" in str(error)


@given(st.integers(1, 10**8), st.sampled_from([("", "."), ("", ","), (" ", ","), (",", "."), (".", ","), ("'", ".")]))
def test_every_way_of_grouping_gives_the_same(hundredths, marks):
    typed = f"{hundredths // 100:_}".replace("_", marks[0]) + f"{marks[1]}{hundredths % 100:02} kg"
    assert read_quantity(typed, MASS) == pytest.approx(hundredths / 100)
