"""Write a design's package."""

import datetime
import json
import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import tomlkit

from liftwright._design import FORMAT, Design, summary
from liftwright._drafting.blocks import Title
from liftwright._drafting.cut import write_cut
from liftwright._drafting.dxf import write_dxf
from liftwright._drafting.pdf import write_pdf
from liftwright._drafting.projection import Body
from liftwright._drafting.sheet import Sheet, draw
from liftwright._drafting.style import Style, read_style
from liftwright._errors import BuildError, InputError
from liftwright._inputs.keys import Value
from liftwright._inputs.parameters import keys_of, nest, typed_values
from liftwright._package import bom
from liftwright._package.manifest import BOM, DESIGN, PDF, RESULT, Manifest, PartEntry
from liftwright._package.publish import publishing
from liftwright._package.step import write_step
from liftwright._package.verify import verify
from liftwright._parts.model import Model, Part
from liftwright._proof.solids import prove_solids
from liftwright._proof.verdict import Findings, Verdict

MASS_AGREEMENT = 0.05
FAILED = "FAILED ITS CHECKS - NOT FOR MANUFACTURE"
DESIGN_AID = (
    "A design aid, not a certificate: a qualified engineer must approve it, and the machine must be proof-tested."
)
_STYLE, _LOGO = "house-style.toml", "logo.svg"
Progress = Callable[[str], None]


def build(design: Design, folder: Path, force: bool, progress: Progress) -> Verdict:
    if not design.ok and not force:
        failed = ", ".join(f"{check.id} ({check.utilisation:.0%})" for check in design.checks if not check.ok)
        raise BuildError(
            f"the design fails {failed}; change its sizes, or force the build to get sheets marked as failed"
        )
    parameters = design._parameters
    style = read_style(Path(parameters.style) if parameters.style else None)
    pinned = _pinned(design)
    title = Title("", "", project=parameters.project, revision=parameters.revision, author=parameters.author)
    title = replace(title, date=str(pinned.get("date", "")))
    with publishing(folder) as staging:
        progress("Modelling")
        model = design._model
        progress("Checking the solids")
        verdict = _prove_model(design, model)
        _stop_at_faults(verdict, force)
        for failed_already in (not (design.ok and verdict.ok), True):
            _write(design, model, pinned, replace(title, warning=FAILED * failed_already), style, staging, progress)
            files = verify(staging, progress)
            _stop_at_faults(files, force)
            if files.ok or failed_already:
                break
    return Verdict(verdict.faults + files.faults, verdict.counts + files.counts)


def _stop_at_faults(verdict: Verdict, force: bool) -> None:
    if not verdict.ok and not force:
        raise BuildError("\n".join(["the package has faults, so it was not written:", *map(str, verdict.faults)]))


def _prove_model(design: Design, model: Model) -> Verdict:
    out = Findings(Verdict(), f"{design.machine}.step")
    prove_solids(model, out)
    if abs(design.mass_kg / model.mass - 1) > MASS_AGREEMENT:
        out.fault(
            "solid", "own mass", f"the calculation has {design.mass_kg:g} kg, but the solids weigh {model.mass:.1f} kg"
        )
    return out.verdict


def _pinned(design: Design) -> dict[str, Value]:
    """What was set, the defaults and every chosen size: all that a rebuild needs."""
    keys, typed = keys_of(type(design._parameters)), typed_values(design._parameters)
    values = {name: key.default for name, key in keys.items() if key.default is not None}
    values |= {name: keys[name].write(value) for name, value in design.sizes.items()} | typed
    if "style" in values:
        values["style"] = _STYLE
    if "date" not in values and (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        try:
            values["date"] = datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date().isoformat()
        except (ValueError, OverflowError, OSError):
            raise InputError(f"SOURCE_DATE_EPOCH: {epoch!r} is not a time; give whole seconds since 1970") from None
    return {"format": FORMAT, "machine": design.machine} | {
        name: keys[name].keep(values[name]) for name in keys if name in values
    }


def _entry(machine: str, item: int, part: Part, quantity: int, style: Style) -> PartEntry:
    drawing = part.drawing
    return PartEntry(
        item=item,
        name=part.name,
        kind=part.kind,
        quantity=quantity,
        material=part.material,
        designation=part.designation,
        mass_kg=round(part.mass, 4),
        step=f"parts/{part.name}.step",
        drawing=f"drawings/{part.name}.dxf" if drawing else None,
        drawing_number=style.number(machine, part.name, item) if drawing else "",
        cut=f"cut/{part.name}.dxf" if drawing and drawing._flat is not None else None,
    )


def _write(
    design: Design, model: Model, pinned: dict[str, Value], title: Title, style: Style, folder: Path, progress: Progress
) -> None:
    machine, written = design.machine, [RESULT]

    def file(name: str) -> Path:
        written.append(name)
        (folder / name).parent.mkdir(exist_ok=True)
        return folder / name

    listed = enumerate(model.quantities.items(), 1)
    entries = {part: _entry(machine, item, part, quantity, style) for item, (part, quantity) in listed}
    parts, main = list(entries.values()), f"drawings/{machine}.dxf"
    progress("Writing STEP files")
    write_step(model.root, file(f"{machine}.step"), title.project, title.author, style.company)
    for part, entry in entries.items():
        write_step(part, file(entry.step), title.project, title.author, style.company)

    sheets = _sheets(design, model, entries, title, style, progress)
    for name, sheet in sheets.items():
        write_dxf(sheet, file(name))
    for part, entry in entries.items():
        if entry.drawing and (cut := sheets[entry.drawing].record.cut):
            write_cut(part.solid, cut, file(cut.file))
    progress("Printing the sheets")
    write_pdf(list(sheets.values()), file(PDF))
    file(BOM).write_bytes(bom.as_csv(parts))
    file(DESIGN).write_bytes(tomlkit.dumps(nest(pinned)).encode("utf-8"))
    if "style" in pinned:
        file(_STYLE).write_bytes(
            tomlkit.dumps(style.settings | ({"logo": _LOGO} if style.logo else {})).encode("utf-8")
        )
    if style.logo:
        file(_LOGO).write_bytes(style.logo_file)

    head = summary(design) | {"ok": not title.warning, "mass_kg": round(model.mass, 2)}
    manifest = Manifest(
        **head,
        step=f"{machine}.step",
        drawing=main,
        parts=parts,
        threaded=list(model.threaded),
        files=sorted(written),
        parameters=pinned,
        mates=list(model.mates),
        sheets={name: sheet.record for name, sheet in sheets.items()},
    )
    (folder / RESULT).write_bytes(json.dumps(head | manifest.model_dump(), indent=1).encode("ascii") + b"\n")


def _sheets(
    design: Design, model: Model, entries: dict[Part, PartEntry], title: Title, style: Style, progress: Progress
) -> dict[str, Sheet]:
    machine, sheets = design.machine, {}
    if model.drawing:
        progress("Drawing the assembly")
        unconfirmed = ", ".join(design.unconfirmed)
        notes = (
            [f"Unconfirmed catalogue figures; compare them with the standard: {unconfirmed}."] if unconfirmed else []
        )
        whole = replace(
            title, name=machine, number=style.number(machine, machine, 0), kind="Assembly drawing", mass=model.mass
        )
        bodies = [placed.body for placed in model.root.placed()]
        table = bom.table(list(entries.values()))
        sheets[f"drawings/{machine}.dxf"] = draw(
            model.drawing, bodies, whole, style, parts_list=table, notes=[*notes, DESIGN_AID]
        )
    for part, entry in entries.items():
        if part.drawing and entry.drawing:
            progress(f"Drawing {part.name}")
            own = replace(title, name=part.name, number=entry.drawing_number, material=part.material)
            own = replace(own, stock=part.designation, mass=entry.mass_kg, quantity=entry.quantity)
            sheets[entry.drawing] = draw(
                part.drawing, [Body(part.name, part.solid)], own, style, cut_file=entry.cut or ""
            )
    return sheets
