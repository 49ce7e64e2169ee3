"""Verify a package from its files alone."""

import csv
import io
import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import cadquery as cq
from pydantic import ValidationError

from liftwright._design import FORMAT
from liftwright._drafting.survey import survey
from liftwright._errors import InputError
from liftwright._inputs.files import decode, read_bytes, read_toml
from liftwright._inputs.parameters import flatten
from liftwright._package import agreement, bom
from liftwright._package.manifest import BOM, DESIGN, RESULT, Manifest, PartEntry
from liftwright._package.step import Leaf, read_step
from liftwright._proof.fitting import prove_fit
from liftwright._proof.reading import read_sheet
from liftwright._proof.sheets import prove_cut, prove_sheet
from liftwright._proof.truth import Proven
from liftwright._proof.verdict import Findings, Verdict

T = TypeVar("T")


class _Package:
    def __init__(self, folder: Path) -> None:
        self.folder, self.verdict = folder, Verdict()

    def about(self, name: str) -> Findings:
        return Findings(self.verdict, name)

    def read(self, name: str, reader: Callable[[Path], T]) -> T | None:
        if not (self.folder / name).is_file():
            self.about(name).fault("missing", "file", "it belongs to the package but is not there")
            return None
        try:
            return reader(self.folder / name)
        except Exception as error:  # a damaged file can fail in any way inside its library
            self.about(name).fault("unreadable", "file", " ".join(str(error).split()) or type(error).__name__)
            return None


def _manifest(path: Path) -> Manifest:
    data = json.loads(path.read_bytes())
    if data["format"] > FORMAT:
        raise ValueError(f"it has format {data['format']}, and this release reads {FORMAT}; upgrade Liftwright")
    try:
        return Manifest.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        raise ValueError(f"{'.'.join(map(str, first['loc']))}: {first['msg']}") from None


def verify(folder: Path, progress: Callable[[str], None]) -> Verdict:
    if not folder.is_dir():
        raise InputError(f"{folder}: is not a folder; give the one that `liftwright build` wrote")
    package = _Package(folder)
    if not (manifest := package.read(RESULT, _manifest)):
        return package.verdict
    progress("Verifying the files")
    for name in manifest.files:
        package.read(name, Path.stat)
        package.about(name).count("files")
    _verify_design(package, manifest)
    if (listed := package.read(BOM, _read_csv)) is not None:
        agreement.compare_bom(listed, manifest.parts, package.about(BOM))
    placed = package.read(manifest.step, read_step) or []
    products = {name: shape for name, shape, _ in placed}
    if placed:
        agreement.compare_quantities(
            placed,
            {part.name: part.quantity for part in manifest.parts if not part.members},
            package.about(manifest.step),
        )

    proven: dict[str, Sequence[Proven]] = {}
    for part in manifest.entries:
        progress(f"Verifying {part.name}")
        if leaves := package.read(part.step, read_step):
            agreement.compare_step(leaves, part, placed, package.about(part.step))
            proven[part.name] = _verify_part(package, manifest, part, leaves)
    is_assembly = all(part.drawing != manifest.drawing for part in manifest.parts)
    if is_assembly and placed and (sheet := package.read(manifest.drawing, read_sheet)):
        progress("Verifying the assembly")
        whole, out = (
            cq.Compound.makeCompound([shape.moved(where) for _, shape, where in placed]),
            package.about(manifest.drawing),
        )
        prove_sheet(sheet, manifest.sheets[manifest.drawing], whole, out, members=())
        agreement.compare_list(sheet, bom.table(manifest.entries), out)

    named = {seat.part for mate in manifest.mates for seat in (mate.hole, mate.shaft) if seat.size}
    bought = {name: survey(shape) for name, shape in products.items() if name in named}
    sheets = {part.name: part.drawing for part in manifest.parts}
    for mate in manifest.mates:
        prove_fit(
            mate, proven, bought, package.about(sheets.get(mate.hole.part) or sheets.get(mate.shaft.part) or RESULT)
        )
    return package.verdict


def _verify_design(package: _Package, manifest: Manifest) -> None:
    if manifest.parameters and (design := package.read(DESIGN, read_toml)) is not None:
        stored = dict(flatten(design))
        for key in stored | manifest.parameters:
            if stored.get(key) != manifest.parameters.get(key):
                message = f"it is {stored.get(key)!r}, but the package was built with {manifest.parameters.get(key)!r}"
                package.about(DESIGN).fault("mismatch", key, message)


def _read_csv(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(decode(read_bytes(path), path))))


def _verify_part(package: _Package, manifest: Manifest, part: PartEntry, leaves: Sequence[Leaf]) -> list[Proven]:
    if not part.drawing or part.drawing not in manifest.sheets:
        if part.kind != "bought":
            package.about(RESULT).fault("missing", part.name, "a made part has no sheet")
        return []
    shape, record, out = leaves[0][1], manifest.sheets[part.drawing], package.about(part.drawing)
    if any(part.name in other.members and other.drawing == part.drawing for other in manifest.parts):
        agreement.compare_cut_length(shape, part, out)
        return []
    if (cut := record.cut) and part.cut:
        package.read(part.cut, lambda path: prove_cut(path, cut, shape, package.about(cut.file)))
    if not (sheet := package.read(part.drawing, read_sheet)):
        return []
    agreement.compare_title(sheet, part, out)
    if not part.members:
        return prove_sheet(sheet, record, shape, out)
    members = [(name, member.moved(where)) for name, member, where in leaves]
    agreement.compare_list(sheet, bom.table(manifest.entries, part), out)
    whole = cq.Compound.makeCompound([member for _, member in members])
    return prove_sheet(sheet, record, whole, out, members if part.kind == "weldment" else ())
