"""Write the files of a package."""

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import tomlkit

from liftwright._drafting.blocks import Title
from liftwright._drafting.cut import write_cut
from liftwright._drafting.dxf import write_dxf
from liftwright._drafting.pdf import write_pdf
from liftwright._drafting.projection import Body
from liftwright._drafting.sheet import Sheet, draw
from liftwright._drafting.style import Style
from liftwright._inputs.keys import Value
from liftwright._inputs.parameters import nest
from liftwright._package import bom
from liftwright._package.manifest import BOM, DESIGN, PDF, RESULT, Manifest, PartEntry
from liftwright._package.step import write_step
from liftwright._parts.model import Model, Part

DESIGN_AID = (
    "A design aid, not a certificate: a qualified engineer must approve it, and the machine must be proof-tested."
)
STYLE, _LOGO = "house-style.toml", "logo.svg"
Progress = Callable[[str], None]


@dataclass(frozen=True)
class Contents:
    summary: dict[str, Any]  # what result.json starts with
    model: Model
    parameters: dict[str, Value]  # for design.toml; a user's own part has none
    title: Title  # what all sheets share
    style: Style

    @property
    def name(self) -> str:
        return str(self.summary["machine"])


def write_files(contents: Contents, folder: Path, progress: Progress) -> None:
    model, title, style, written = contents.model, contents.title, contents.style, [RESULT]

    def file(name: str) -> Path:
        written.append(name)
        (folder / name).parent.mkdir(exist_ok=True)
        return folder / name

    entries = {part: _entry(contents, item, part) for item, part in enumerate(model.quantities, 1)}
    parts, step = list(entries.values()), f"{contents.name}.step"
    progress("Writing STEP files")
    authors = title.project, title.author, style.company
    write_step(model.root, file(step), *authors)
    for part, entry in entries.items():
        write_step(part, file(entry.step), *authors)

    sheets = _sheets(contents, entries, progress)
    for name, sheet in sheets.items():
        write_dxf(sheet, file(name))
    for part, entry in entries.items():
        if entry.drawing and (cut := sheets[entry.drawing].record.cut):
            write_cut(part.solid, cut, file(cut.file))
    progress("Printing the sheets")
    write_pdf(list(sheets.values()), file(PDF))
    file(BOM).write_bytes(bom.as_csv(parts))
    if contents.parameters:
        file(DESIGN).write_bytes(tomlkit.dumps(nest(contents.parameters)).encode())
    if "style" in contents.parameters:
        file(STYLE).write_bytes(tomlkit.dumps(style.settings | ({"logo": _LOGO} if style.logo else {})).encode())
        if style.logo:
            file(_LOGO).write_bytes(style.logo_file)

    head: dict[str, Any] = contents.summary | {"ok": not title.warning, "mass_kg": round(model.mass, 3)}
    manifest = Manifest(
        **head,
        step=step,
        drawing=next(iter(sheets)),
        parts=parts,
        threaded=list(model.threaded),
        files=sorted(written),
        parameters=contents.parameters,
        mates=list(model.mates),
        sheets={name: sheet.record for name, sheet in sheets.items()},
    )
    (folder / RESULT).write_bytes(json.dumps(head | manifest.model_dump(), indent=1).encode() + b"\n")


def _entry(contents: Contents, item: int, part: Part) -> PartEntry:
    drawing = part.drawing
    return PartEntry(
        item=item,
        name=part.name,
        kind=part.kind,
        quantity=contents.model.quantities[part],
        material=part.material,
        designation=part.designation,
        mass_kg=round(part.mass, 4),
        step=f"parts/{part.name}.step",
        drawing=f"drawings/{part.name}.dxf" if drawing else None,
        drawing_number=contents.style.number(contents.name, part.name, item) if drawing else "",
        cut=f"cut/{part.name}.dxf" if drawing and drawing._flat is not None else None,
    )


def _sheets(contents: Contents, entries: dict[Part, PartEntry], progress: Progress) -> dict[str, Sheet]:
    """The main sheet comes first, and says what the whole design rests on."""
    name, model, style, sheets = contents.name, contents.model, contents.style, {}
    unconfirmed = ", ".join(contents.summary.get("unconfirmed", ()))
    notes = [f"Unconfirmed catalogue figures; compare them with the standard: {unconfirmed}."] * bool(unconfirmed)
    notes += [DESIGN_AID] * bool(contents.parameters)
    if model.drawing:
        progress("Drawing the assembly")
        title = replace(
            contents.title, name=name, number=style.number(name, name, 0), kind="Assembly drawing", mass=model.mass
        )
        bodies, table = [placed.body for placed in model.root.placed()], bom.table(list(entries.values()))
        sheets[f"drawings/{name}.dxf"] = draw(model.drawing, bodies, title, style, parts_list=table, notes=notes)
    for part, entry in entries.items():
        if part.drawing and entry.drawing:
            progress(f"Drawing {part.name}")
            title = replace(contents.title, name=part.name, number=entry.drawing_number, material=part.material)
            title = replace(title, stock=part.designation, mass=entry.mass_kg, quantity=entry.quantity)
            body, own_notes = Body(part.name, part.solid), [] if sheets else notes
            sheets[entry.drawing] = draw(part.drawing, [body], title, style, cut_file=entry.cut or "", notes=own_notes)
    return sheets
