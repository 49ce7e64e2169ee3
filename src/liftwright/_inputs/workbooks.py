"""The cells of an XLSX workbook, as text."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import get_column_letter

from liftwright._errors import InputError, InputWarning, raise_all

_MAX_UNPACKED = 200_000_000


def _text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)


def _sheets(data: bytes, computed: bool) -> dict[str, list[list[Any]]]:
    """The visible ones. A cell that is merged down a column holds for each of its rows."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(one.file_size for one in archive.infolist()) > _MAX_UNPACKED:
        raise ValueError(f"it unpacks to more than {_MAX_UNPACKED // 10**6} MB")
    merged = any(b"mergeCell" in archive.read(name) for name in archive.namelist() if "worksheets/" in name)
    found = {}
    sheet: Any
    for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=not merged, data_only=computed).worksheets:
        if sheet.sheet_state != "visible":
            continue
        if not merged:
            sheet.reset_dimensions()  # some programs state a wrong size
        rows = found[sheet.title] = [list(row) for row in sheet.iter_rows(values_only=True)]
        for span in sheet.merged_cells.ranges if merged else ():
            for row in rows[span.min_row : span.max_row]:
                row[span.min_col - 1] = rows[span.min_row - 1][span.min_col - 1]
    return found


def sheet_rows(data: bytes, path: Path, is_heading: Callable[[str], bool], within: int) -> list[tuple[str, list[str]]]:
    """Of the first sheet that has a heading `within` its first rows; each row with its place."""
    try:
        values, formulas = _sheets(data, True), _sheets(data, False)
    except Exception as error:  # a damaged file can fail in any way inside the library
        raise InputError(f"{path}: cannot be read as a workbook ({error}); save it as XLSX or CSV") from None
    headed = [
        name for name, rows in values.items() if any(is_heading(_text(cell)) for row in rows[:within] for cell in row)
    ]
    if not headed:
        return []
    if len(headed) > 1:
        warnings.warn(
            f"{path}: has several sheets with a header; only {headed[0]!r} was read", InputWarning, stacklevel=1
        )
    found, problems = [], []
    for number, (row, typed) in enumerate(zip(values[headed[0]], formulas[headed[0]], strict=True), 1):
        for column, (value, formula) in enumerate(zip(row, typed, strict=False), 1):
            place = f"{path}, cell {get_column_letter(column)}{number}"
            if value is None and formula is not None:
                problems.append(
                    f"{place}: its formula has no stored result; open the file in a spreadsheet and save it"
                )
            elif isinstance(value, datetime.time | datetime.timedelta):
                problems.append(f"{place}: has become the time {value}; format the cell as text, and type it again")
        found.append((f"{path}, row {number}", [_text(value) for value in row]))
    raise_all(problems)
    return found
