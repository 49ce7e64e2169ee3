"""Draw the typical pictures, for reports that are written without CAD, and the sample sheets."""

import io
import shutil
import tempfile
from pathlib import Path

from PIL import Image

import liftwright as lw
from liftwright._machines import MACHINES
from liftwright._viewer.meshes import scene_of
from liftwright._viewer.picture import as_png

FOLDER = Path(lw.__file__).parent / "_report" / "pictures"

for name, machine in MACHINES.items():
    large = Image.open(io.BytesIO(as_png(scene_of(lw.size(lw.load(name, machine.example))._model), 1400)))
    large.reduce(2).quantize(96, dither=Image.Dither.NONE).save(FOLDER / f"{name}.png", optimize=True)

SAMPLES = Path(__file__).parent.parent / "drawings"
with tempfile.TemporaryDirectory() as package:
    example = lw.load(SAMPLES.parent / "assemblies" / "hook-block-8t.toml", {"style": SAMPLES / "house-style.toml"})
    lw.build(lw.size(example), package)
    shutil.copy(Path(package, "drawings.pdf"), SAMPLES / "hook-block-8t.pdf")
    shutil.copy(Path(package, "drawings", "crosshead.dxf"), SAMPLES)
