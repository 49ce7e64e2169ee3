"""From a wheel and from git, into a new environment outside the checkout."""

import subprocess
import sys
import zipfile

import pytest

from liftwright._machines import MACHINES
from samples import ROOT, result


def run(*arguments, **options):
    return subprocess.run(list(map(str, arguments)), check=True, capture_output=True, text=True, **options).stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_every_file_of_the_source(wheel):
    files = (path for path in (ROOT / "src").rglob("*") if path.is_file() and "__pycache__" not in path.parts)
    wanted = {path.relative_to(ROOT / "src").as_posix() for path in files}
    assert (
        {"liftwright/py.typed", "liftwright/parameters.schema.json"} <= wanted <= set(zipfile.ZipFile(wheel).namelist())
    )


@pytest.mark.long
@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_every_machine_builds_after_an_install(origin, wheel, tmp_path):
    run(sys.executable, "-m", "venv", tmp_path / "env")
    run(tmp_path / "env/bin/pip", "install", wheel if origin == "wheel" else f"git+{ROOT.as_uri()}")
    liftwright = tmp_path / "env/bin/liftwright"
    for name in MACHINES:
        (tmp_path / "new.toml").write_text(run(liftwright, "new", name), encoding="utf-8")
        run(liftwright, "build", "new.toml", "-o", name, cwd=tmp_path)
        assert result(tmp_path / name)["ok"]
    assert "2 pass" in run(
        liftwright, "sweep", "sheave", "--vary", "rope_diameter=8mm,9mm", "-o", "sweep", cwd=tmp_path
    )
