"""Tables as an XLSX workbook, with the same bytes for the same tables."""

import datetime
import io
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from openpyxl import Workbook, load_workbook
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from liftwright._inputs.tables import as_text
from liftwright._package.bom import Row

_NO_DATE = datetime.datetime(1980, 1, 1)
_WIDEST = 90


def as_xlsx(tables: Mapping[str, Sequence[Row]]) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator, book.properties.created, book.properties.modified = "Liftwright", _NO_DATE, _NO_DATE
    for title, rows in tables.items():
        sheet = book.create_sheet(title)
        for column, name in enumerate(rows[0], 1):
            sheet.cell(1, column, name).font = Font(bold=True)
            for number, row in enumerate(rows, 2):
                cell = sheet.cell(number, column, None if row[name] == "" else row[name])
                if isinstance(cell.value, str):  # or a leading = would make it a formula
                    cell.data_type, cell.quotePrefix = "s", as_text(cell.value) != cell.value
                elif name in ("material_cost", "value"):
                    cell.number_format, cell.alignment = (
                        "0.00",
                        Alignment(horizontal="left" if name == "value" else None),
                    )
            widest = max(len(name) + 3, *(len(as_text(row[name])) for row in rows))
            sheet.column_dimensions[get_column_letter(column)].width = min(widest + 2, _WIDEST)
        sheet.freeze_panes, sheet.auto_filter.ref = "A2", sheet.dimensions
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
    dated, plain = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return plain.getvalue()


def read_xlsx(title: str, path: Path) -> list[dict[str, str]]:
    """A sheet's rows, as a CSV file has them."""
    head, *rows = load_workbook(io.BytesIO(path.read_bytes()), read_only=True)[title].iter_rows(values_only=True)
    cells = ([as_text(cell if isinstance(cell, int | float | None) else str(cell)) for cell in row] for row in rows)
    return [dict(zip(map(str, head), row, strict=False)) for row in cells if any(row)]
