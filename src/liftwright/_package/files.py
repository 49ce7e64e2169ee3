"""Write the files of a package."""

import json
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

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
from liftwright._parts.model import Drawn, Group, Model, Part, Subassembly, Weldment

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

    entries = _entries(contents)
    parts, step = [entry for entry in entries.values() if entry.kind != "assembly"], f"{contents.name}.step"
    progress("Writing STEP files")
    authors = title.project, title.author, style.company
    write_step(model.root, file(step), *authors)
    for part, entry in entries.items():
        write_step(part.alone() if isinstance(part, Drawn) else part, file(entry.step), *authors)

    sheets = _sheets(contents, entries, progress)
    for name, sheet in sheets.items():
        write_dxf(sheet, file(name))
    for part, entry in entries.items():
        if isinstance(part, Part) and entry.drawing and (cut := sheets[entry.drawing].record.cut):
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
        assemblies=[entry for entry in entries.values() if entry.kind == "assembly"],
        threaded=list(model.threaded),
        files=sorted(written),
        parameters=contents.parameters,
        mates=list(model.mates),
        sheets={name: sheet.record for name, sheet in sheets.items()},
    )
    (folder / RESULT).write_bytes(json.dumps(head | manifest.model_dump(), indent=1).encode() + b"\n")


def _described(one: Part | Drawn) -> tuple[Literal["made", "bought", "weldment", "assembly"], str]:
    if isinstance(one, Part):
        return one.kind, one.designation
    return ("weldment", "Welded, see its cut list") if isinstance(one, Weldment) else ("assembly", "See its parts list")


def _bodies(group: Group) -> list[Body]:
    """A weldment or sub-assembly in it is one part, with one balloon and one hatching."""
    return [replace(one.body, name=name) for name, placed in group.listed() for one in placed]


def _entries(contents: Contents) -> dict[Part | Drawn, PartEntry]:
    """Each weldment is followed by its members, and sub-assemblies come last."""
    model = contents.model
    homes = {placed.part: weldment for weldment in [*model.root.groups(Weldment)][::-1] for placed in weldment.placed()}
    welded: list[Part | Drawn] = []
    for weldment in model.root.groups(Weldment):
        welded += [weldment, *(placed.part for placed in weldment.placed())]
    listed: dict[Part | Drawn, PartEntry] = {}
    for item, one in enumerate(dict.fromkeys([*welded, *model.quantities, *model.root.groups(Subassembly)]), 1):
        kind, designation = _described(one)
        entry = PartEntry(
            item=item,
            name=one.name,
            kind=kind,
            quantity=1 if isinstance(one, Drawn) else model.quantities[one],
            material=one.material,
            designation=designation,
            mass_kg=round(one.mass, 4),
            step=f"parts/{one.name}.step",
            cut=f"cut/{one.name}.dxf" if one.drawing and one.drawing._flat is not None else None,
        )
        if isinstance(one, Part) and one in homes:
            home = listed[homes[one]]
            entry.drawing, entry.drawing_number = home.drawing, home.drawing_number
        elif isinstance(one, Drawn):
            entry.members = dict(Counter(placed.part.name for placed in one.placed()))
        if one.drawing:
            entry.drawing, entry.drawing_number = (
                f"drawings/{one.name}.dxf",
                contents.style.number(contents.name, one.name, item),
            )
        listed[one] = entry
    return listed


def _sheets(contents: Contents, entries: dict[Part | Drawn, PartEntry], progress: Progress) -> dict[str, Sheet]:
    """The main sheet comes first, and says what the whole design rests on."""
    name, model, style, sheets = contents.name, contents.model, contents.style, {}
    unconfirmed = ", ".join(contents.summary.get("unconfirmed", ()))
    notes = [f"Unconfirmed catalogue figures; compare them with the standard: {unconfirmed}."] * bool(unconfirmed)
    notes += [f"To order by: {text}" for text in contents.summary.get("requirements", ())]
    notes += [DESIGN_AID] * bool(contents.parameters)
    if model.drawing:
        progress("Drawing the assembly")
        title = replace(
            contents.title, name=name, number=style.number(name, name, 0), kind="Assembly drawing", mass=model.mass
        )
        bodies = _bodies(model.root)
        table = bom.table(list(entries.values()))
        own = name if all(entry.name != name for entry in entries.values()) else f"{name}-assembly"
        sheets[f"drawings/{own}.dxf"] = draw(model.drawing, bodies, title, style, parts_list=table, notes=notes)
    for part, entry in entries.items():
        if part.drawing and entry.drawing:
            progress(f"Drawing {part.name}")
            title = replace(contents.title, name=part.name, number=entry.drawing_number, material=part.material)
            title = replace(title, stock=entry.designation, mass=entry.mass_kg, quantity=entry.quantity)
            if isinstance(part, Drawn):
                welded, table = isinstance(part, Weldment), bom.table(list(entries.values()), entry)
                bodies = _bodies(part.alone() if welded else part)
                title = replace(title, kind="Assembly drawing")
                title = replace(title, kind="Weldment drawing", tolerances="ISO 13920-BF") if welded else title
                sheets[entry.drawing] = draw(part.drawing, bodies, title, style, parts_list=table)
                continue
            body, own_notes = Body(part.name, part.solid), [] if sheets else notes
            sheets[entry.drawing] = draw(part.drawing, [body], title, style, cut_file=entry.cut or "", notes=own_notes)
    return sheets
