"""Build a package: prove the solids, write the files, verify them, and only then publish."""

import datetime
import os
from dataclasses import replace
from pathlib import Path

from liftwright._design import FORMAT, Design, summary
from liftwright._drafting.blocks import Title
from liftwright._drafting.style import read_style
from liftwright._errors import BuildError, InputError
from liftwright._inputs.keys import Value
from liftwright._inputs.parameters import keys_of, typed_values
from liftwright._package.files import STYLE, Contents, Progress, write_files
from liftwright._package.publish import publishing
from liftwright._package.verify import verify
from liftwright._proof.solids import prove_solids
from liftwright._proof.verdict import Findings, Verdict

MASS_AGREEMENT = 0.05
FAILED = "FAILED ITS CHECKS - NOT FOR MANUFACTURE"


def build(design: Design, folder: Path, force: bool, progress: Progress) -> Verdict:
    if not design.ok and not force:
        failed = ", ".join(f"{check.id} ({check.utilisation:.0%})" for check in design.checks if not check.ok)
        raise BuildError(f"the design fails {failed}; change its sizes, or use --force to get sheets marked as failed")
    parameters, pinned = design._parameters, _pinned(design)
    style = read_style(Path(parameters.style) if parameters.style else None)
    title = Title(
        project=parameters.project,
        revision=parameters.revision,
        author=parameters.author,
        date=str(pinned.get("date", "")),
    )
    progress("Modelling")
    return publish(Contents(summary(design), design._model, pinned, title, style), folder, force, progress)


def publish(contents: Contents, folder: Path, force: bool, progress: Progress) -> Verdict:
    with publishing(folder) as staging:
        progress("Checking the solids")
        solids = _prove_model(contents)
        _stop_at_faults(solids, force)
        # A forced build that turns out faulty is written again, so that its sheets say so.
        for failed in (not (contents.summary["ok"] and solids.ok), True):
            write_files(replace(contents, title=replace(contents.title, warning=FAILED * failed)), staging, progress)
            files = verify(staging, progress)
            _stop_at_faults(files, force)
            if files.ok or failed:
                break
    return Verdict(solids.faults + files.faults, solids.counts + files.counts)


def _stop_at_faults(verdict: Verdict, force: bool) -> None:
    if not verdict.ok and not force:
        raise BuildError("\n".join(["the package has faults, so it was not written:", *map(str, verdict.faults)]))


def _prove_model(contents: Contents) -> Verdict:
    out = Findings(Verdict(), f"{contents.name}.step")
    prove_solids(contents.model, out)
    estimate, mass = contents.summary["mass_kg"], contents.model.mass
    if abs(estimate - mass) > MASS_AGREEMENT * mass:
        out.fault("solid", "own mass", f"the calculation has {estimate:g} kg, but the solids weigh {mass:.4g} kg")
    return out.verdict


def _pinned(design: Design) -> dict[str, Value]:
    """What was set, the defaults and every chosen size: all that a rebuild needs."""
    keys, typed = keys_of(type(design._parameters)), typed_values(design._parameters)
    values = {name: key.default for name, key in keys.items() if key.default is not None}
    values |= {name: keys[name].write(value) for name, value in design.sizes.items()} | typed
    if "style" in values:
        values["style"] = STYLE
    if "date" not in values and (epoch := os.environ.get("SOURCE_DATE_EPOCH")):
        try:
            values["date"] = datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date().isoformat()
        except (ValueError, OverflowError, OSError):
            raise InputError(f"SOURCE_DATE_EPOCH: {epoch!r} is not a time; give whole seconds since 1970") from None
    kept = {name: keys[name].keep(values[name]) for name in keys if name in values}
    return {"format": FORMAT, "machine": design.machine, **kept}
