"""Draw the typical pictures, for reports that are written without CAD. Run it with `make pictures`."""

import io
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
