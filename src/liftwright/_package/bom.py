"""The parts list, as a file and as the table on the assembly sheet."""

import csv
import io
from collections.abc import Sequence

from liftwright._drafting.lettering import kilograms
from liftwright._package.manifest import PartEntry

_COLUMNS = (
    "item",
    "name",
    "kind",
    "quantity",
    "material",
    "designation",
    "drawing_number",
    "mass_kg",
    "total_mass_kg",
    "part_of",
)
_HEADING = ("Item", "Name", "Qty", "Material", "Stock or designation", "Drawing", "kg each")


def _as_text(cell: str) -> str:
    """A spreadsheet takes a cell that starts with one of these for a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell


def homes(part: PartEntry, parts: Sequence[PartEntry]) -> list[str]:
    """The weldments that it is a member of."""
    return [other.name for other in parts if part.name in other.members]


def rows(parts: Sequence[PartEntry]) -> list[dict[str, str]]:
    cells = (
        part.model_dump()
        | {"total_mass_kg": round(part.mass_kg * part.quantity, 4), "part_of": " ".join(homes(part, parts))}
        for part in parts
    )
    return [{column: _as_text(str(row[column])) for column in _COLUMNS} for row in cells]


def as_csv(parts: Sequence[PartEntry]) -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, _COLUMNS)
    writer.writeheader()
    writer.writerows(rows(parts))
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles Ø


def table(parts: Sequence[PartEntry], weldment: PartEntry | None = None) -> Sequence[Sequence[str]]:
    """The assembly's parts list, or a weldment's cut list."""
    counts = weldment.members if weldment else {part.name: part.quantity for part in parts if not homes(part, parts)}
    return [_HEADING] + [
        (str(p.item), p.name, str(counts[p.name]), p.material, p.designation, p.drawing_number, kilograms(p.mass_kg))
        for p in parts
        if p.name in counts
    ]
