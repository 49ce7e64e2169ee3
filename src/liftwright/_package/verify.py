"""Verify a package from its files alone."""

import csv
import io
import json
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

import cadquery as cq
from pydantic import ValidationError

from liftwright._design import FORMAT
from liftwright._drafting.figures import Layer
from liftwright._drafting.lettering import kilograms
from liftwright._drafting.survey import TOLERANCE, survey
from liftwright._errors import InputError
from liftwright._inputs.files import decode, read_bytes, read_toml
from liftwright._inputs.parameters import flatten
from liftwright._package import bom
from liftwright._package.manifest import BOM, DESIGN, RESULT, Manifest, PartEntry
from liftwright._package.step import read_step
from liftwright._proof.fitting import prove_fit
from liftwright._proof.reading import ReadSheet, read_sheet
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
    _verify_bom(package, manifest.parts)
    placed = package.read(manifest.step, read_step) or []
    products = {name: shape for name, shape, _ in placed}
    if placed:
        _verify_quantities(package.about(manifest.step), manifest.parts, Counter(name for name, _, _ in placed))

    proven: dict[str, Sequence[Proven]] = {}
    for part in manifest.parts:
        progress(f"Verifying {part.name}")
        if shape := _part_shape(package, part, products.get(part.name)):
            proven[part.name] = _verify_part(package, manifest, part, shape)
    is_assembly = all(part.drawing != manifest.drawing for part in manifest.parts)
    if is_assembly and placed and (sheet := package.read(manifest.drawing, read_sheet)):
        progress("Verifying the assembly")
        whole = cq.Compound.makeCompound([shape.moved(where) for _, shape, where in placed])
        prove_sheet(sheet, manifest.sheets[manifest.drawing], whole, package.about(manifest.drawing), whole=False)
        _verify_parts_list(sheet, manifest.parts, package.about(manifest.drawing))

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


def _same_cell(found: str | None, expected: str) -> bool:
    try:
        return math.isclose(float(found or ""), float(expected), abs_tol=1e-4)
    except ValueError:
        return found == expected


def _verify_bom(package: _Package, parts: Sequence[PartEntry]) -> None:
    stored = package.read(BOM, lambda path: list(csv.DictReader(io.StringIO(decode(read_bytes(path), path)))))
    if stored is None:
        return
    by_name, out = {row.get("name"): row for row in stored}, package.about(BOM)
    for row in bom.rows(parts):
        for column, expected in row.items():
            if not _same_cell(found := by_name.get(row["name"], {}).get(column), expected):
                out.fault("mismatch", row["name"], f"its {column} is {found!r}, but the model has {expected!r}")
                break
    if len(stored) > len(parts):
        out.fault("mismatch", "rows", f"it lists {len(stored)} parts, but the model has {len(parts)}")


def _verify_quantities(out: Findings, parts: Sequence[PartEntry], counted: Counter[str]) -> None:
    listed = Counter({part.name: part.quantity for part in parts})
    for name in listed | counted:
        if listed[name] != counted[name]:
            out.fault(
                "mismatch", name, f"it stands {counted[name]} times in the assembly, but is listed {listed[name]} times"
            )


def _part_shape(package: _Package, part: PartEntry, in_assembly: cq.Shape | None) -> cq.Shape | None:
    if not (leaves := package.read(part.step, read_step)):
        return None
    (name, shape, _), out = leaves[0], package.about(part.step)
    out.count("parts")
    if name != part.name or len(leaves) > 1:
        out.fault("mismatch", part.name, f"the file holds {name} instead")
    elif in_assembly and not _same_shape(shape, in_assembly):
        out.fault("mismatch", part.name, "its solid is not the one in the assembly")
    return shape


def _same_shape(first: cq.Shape, second: cq.Shape) -> bool:
    corners = [
        sorted(tuple(round(value + 1.37e-4, 2) for value in vertex.toTuple()) for vertex in shape.Vertices())
        for shape in (first, second)
    ]
    moved = (math.dist(one, other) > 2 * TOLERANCE for one, other in zip(*corners, strict=False))
    return (
        len(corners[0]) == len(corners[1])
        and not any(moved)
        and math.isclose(first.Area(), second.Area(), rel_tol=1e-5)
    )


def _verify_part(package: _Package, manifest: Manifest, part: PartEntry, shape: cq.Shape) -> list[Proven]:
    if not part.drawing or part.drawing not in manifest.sheets:
        if part.kind != "bought":
            package.about(RESULT).fault("missing", part.name, "a made part has no sheet")
        return []
    record = manifest.sheets[part.drawing]
    if (cut := record.cut) and part.cut:
        package.read(part.cut, lambda path: prove_cut(path, cut, shape, package.about(cut.file)))
    if not (sheet := package.read(part.drawing, read_sheet)):
        return []
    out = package.about(part.drawing)
    title = " ".join(
        text.text for text in sorted(sheet.lettered(Layer.TITLE), key=lambda text: (text.at.real, -text.at.imag))
    )
    fields = {
        "name": part.name,
        "material": part.material,
        "quantity": f"Quantity {part.quantity}",
        "mass": f"{kilograms(part.mass_kg)} kg",
    }
    for field, expected in fields.items():
        if f" {expected} " not in f" {title} ":
            out.fault("mismatch", f"{field} in the title block", f"it should read {expected!r}")
    return prove_sheet(sheet, record, shape, out)


def _verify_parts_list(sheet: ReadSheet, parts: Sequence[PartEntry], out: Findings) -> None:
    rows: dict[float, list[str]] = defaultdict(list)
    for text in sorted(sheet.lettered(Layer.PARTS_LIST), key=lambda text: text.at.real):
        rows[round(text.at.imag, 1)].append(text.text)
    balloons = {text.text for text in sheet.lettered(Layer.BALLOON)}
    out.count("balloons", len(balloons))
    for row in bom.table(parts)[1:]:
        if [cell for cell in row if cell] not in rows.values():
            out.fault("mismatch", row[1], f"the parts list should have the line {' | '.join(row)}")
        if row[0] not in balloons:
            out.fault("mismatch", row[1], f"item {row[0]} has no balloon")
    if len(rows) > len(parts) + 1 or len(balloons) > len(parts):
        out.fault("mismatch", "parts list", f"the sheet has more items than the {len(parts)} of the model")
