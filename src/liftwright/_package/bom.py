"""The parts list, as a file and as the table on the assembly sheet."""

import csv
import io
from collections import Counter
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


def table(parts: Sequence[PartEntry], of: PartEntry | None = None) -> Sequence[Sequence[str]]:
    """The parts list of the whole, or of one weldment or sub-assembly. `parts` includes the sub-assemblies."""
    counts = Counter(of.members if of else {part.name: part.quantity for part in parts if not part.members})
    for kind in ("assembly", "weldment")[2 if of and of.kind == "weldment" else 1 if of else 0 :]:
        for group in parts:
            if group.kind == kind and Counter(group.members) <= counts:
                counts = counts - Counter(group.members) + Counter([group.name])
    return [_HEADING] + [
        (str(p.item), p.name, str(counts[p.name]), p.material, p.designation, p.drawing_number, kilograms(p.mass_kg))
        for p in parts
        if p.name in counts
    ]
