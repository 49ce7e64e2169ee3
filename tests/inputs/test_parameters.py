import codecs

import pint
import pytest

import liftwright as lw
from samples import block

FILE = 'machine = "hook-block"\nproject = "Jeřáb"\ncapacity = "8 t"\n\n[crosshead]\nheight = "70 mm"\n'


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"capcity": "8 t"}, "capcity: unknown key; did you mean capacity?"),
        ({"crosshead.hieght": "5 mm"}, "crosshead.hieght: unknown key; did you mean crosshead.height?"),
        ({"croshead.height": "5 mm"}, "croshead.height: unknown key; did you mean crosshead.height?"),
        ({"rope.hoist_speed": "1 m/s"}, "did you mean hoist_speed? In a file it goes above the first [table] line"),
        ({"capacity": 8}, "capacity: '8' has no unit; add one of kg, t"),
        ({"capacity": "8 m"}, "capacity: 'm' is not a unit of mass"),
        ({"capacity": "80 t"}, "capacity: '80 t' (80000 kg) is out of range; give 1 t to 50 t"),
        ({"capacity": "8.000 kg"}, "(8 kg) is out of range"),
        ({"capacity": None}, "capacity: is required; give 1 t to 50 t"),
        ({"crosshead": "55 mm"}, "crosshead: is a table, not a value; set one of crosshead."),
        ({"sheaves": 3}, "sheaves: 3 is not known; give one of 2, 4"),
        ({"factors.overload": "nan"}, "factors.overload:"),
        ({"factors.overload": 0.5}, "factors.overload: 0.5 is out of range; give 1 to 3"),
        ({"rope.breaking_force": "150 kN"}, "one particular choice of rope.diameter; set that too"),
        ({"crosshead.yield_strength": "600 MPa"}, "crosshead.material; set that too"),
        ({"project": "a\0b"}, "project: 'a\\x00b' holds a control character"),
        ({"machine": "hookblok"}, "did you mean hook-block?"),
        ({"format": 2}, "upgrade Liftwright"),
    ],
)
def test_bad_input_names_key_cause_and_fix(keys, message):
    with pytest.raises(lw.InputError) as caught:
        block(keys)
    assert message in str(caught.value)


def test_all_problems_are_reported_at_once():
    with pytest.raises(lw.InputError) as caught:
        lw.HookBlock(capacity="8", hoist_speed="12 kg", sheeves=2)
    assert [line.split(":")[0] for line in str(caught.value).splitlines()] == ["capacity", "hoist_speed", "sheeves"]


def test_other_names_for_the_same_choice():
    typed = block({"mechanism_group": "2M", "duty": "Very Heavy", "crosshead.material": "42crmo4", "hook.number": 6.0})
    plain = block(
        {"mechanism_group": "M5", "duty": "very-heavy", "crosshead.material": "42CrMo4+QT", "hook.number": "6"}
    )
    assert typed.sizes == plain.sizes


def test_hook_numbers_are_text():
    assert [block({"capacity": "1 t", "hook.number": name}).sizes["hook.number"] for name in ("04", "4")] == ["04", "4"]


def test_pint_quantities_are_taken():
    units = pint.UnitRegistry()
    assert lw.size(lw.HookBlock(capacity=8 * units.tonne)).values == block().values
    with pytest.raises(lw.InputError, match="is not a mass"):
        lw.HookBlock(capacity=8 * units.metre)


@pytest.mark.parametrize(
    "data",
    [FILE.encode(), codecs.BOM_UTF8 + FILE.encode(), FILE.encode("utf-16"), FILE.replace("\n", "\r\n").encode()],
)
def test_files_as_editors_save_them(data, tmp_path):
    (tmp_path / "block.toml").write_bytes(data)
    assert lw.load(tmp_path / "block.toml") == lw.HookBlock(
        project="Jeřáb", capacity="8 t", crosshead={"height": "70 mm"}
    )


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (FILE.encode() + b"# \x81", "line 7: is neither UTF-8 nor cp1252"),
        (FILE.replace('"8 t"', '"8 t').encode(), "line 3.*write key = value"),
        (b'capacity = "8 t"', "machine: is required"),
        (b"#" * 2_000_000, "larger than 1000 kB"),
    ],
    ids=["no encoding", "open quote", "no machine", "huge"],
)
def test_files_that_cannot_be_read(data, message, tmp_path):
    (tmp_path / "block.toml").write_bytes(data)
    with pytest.raises(lw.InputError, match=message):
        lw.load(tmp_path / "block.toml")


def test_overrides_win_over_the_file(tmp_path):
    (tmp_path / "block.toml").write_text(FILE, encoding="utf-8")
    assert lw.size(lw.load(tmp_path / "block.toml", {"crosshead.height": "3 in"})).sizes["crosshead.height"] == 76.2
