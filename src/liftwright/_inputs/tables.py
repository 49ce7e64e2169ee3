"""Read a CSV or XLSX table as people save it. Cells come back as text."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from liftwright._errors import InputError
from liftwright._inputs.files import decode, read_bytes

MAX_BYTES = 20_000_000
_MAX_UNPACKED = 200_000_000
_ABOVE_HEADER = 30  # rows that a title may take
_MOST_PROBLEMS = 30
_WITH_UNIT = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|(?:,|\s/|\sin)\s(.*))")
_DECIMAL_COMMA = re.compile(r"[+-]?(\d+,(\d{1,2}|\d{4,})|0,\d+|\d{4,},\d+)(\s*[^\d\s,.].*)?")
_THREE_DECIMALS = re.compile(r"([+-]?[1-9]\d{0,2})([.,])(\d{3})(\s*[^\d\s,.].*)?")


class Column(NamedTuple):
    name: str
    unit: str


class Line(NamedTuple):
    place: str  # the file and its line or row, for messages
    cells: dict[str, str]  # by column name; an empty cell is left out


class Table(NamedTuple):
    columns: list[Column]
    lines: list[Line]


def folded(name: str) -> str:
    """A key or a column's name, whatever its case and spacing."""
    return re.sub(r"\s*\.\s*", ".", "_".join(name.casefold().replace("-", " ").split()))


def as_text(cell: str | float | None) -> str:
    """For a CSV file. A spreadsheet takes text that starts with one of these signs for a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell
    return "" if cell is None else str(cell)


def raise_all(problems: Sequence[str]) -> None:
    if problems:
        more = [f"and {len(problems) - _MOST_PROBLEMS} more"] * (len(problems) > _MOST_PROBLEMS)
        raise InputError("\n".join([*problems[:_MOST_PROBLEMS], *more]))


def _column(cell: str) -> Column:
    match = _WITH_UNIT.fullmatch(cell)
    return (
        Column(folded(match[1]), (match[2] or match[3] or match[4] or "").strip())
        if match
        else Column(folded(cell), "")
    )


def _clean(cell: str) -> str:
    return " ".join(cell.replace("\ufeff", "").replace("\u200b", "").split())


def _csv_rows(text: str, path: Path | str, known: Callable[[str], bool]) -> list[tuple[str, list[str]]]:
    def rows(delimiter: str) -> Iterator[tuple[str, list[str]]]:
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            for cells in reader:
                yield f"{path}, line {reader.line_num}", [_clean(cell) for cell in cells]
        except csv.Error as error:
            raise InputError(f"{path}, line {reader.line_num}: {error}; look for a quote that is not closed") from None

    def score(delimiter: str) -> int:
        head = islice(rows(delimiter), _ABOVE_HEADER)
        return max((sum(known(_column(cell).name) for cell in cells) for _, cells in head), default=0)

    # With one column the semicolon wins, and leaves decimal commas whole.
    return list(rows(max(";\t,|", key=score)))


def _workbook_rows(data: bytes, path: Path) -> list[tuple[str, list[str]]]:
    import openpyxl  # slow to import, and most tables are CSV
    from openpyxl.utils import get_column_letter

    try:
        if sum(one.file_size for one in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _MAX_UNPACKED:
            raise ValueError(f"it unpacks to more than {_MAX_UNPACKED // 10**6} MB")
        sheets = [
            openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only).worksheets[0]
            for only in (True, False)
        ]
        for sheet in sheets:
            sheet.reset_dimensions()  # some programs state a wrong size
        values, formulas = (list(sheet.iter_rows(values_only=True)) for sheet in sheets)
    except Exception as error:  # a damaged file can fail in any way inside the library
        raise InputError(f"{path}: cannot be read as a workbook ({error}); save it as XLSX or CSV") from None
    found, problems = [], []
    for number, (row, typed) in enumerate(zip(values, formulas, strict=True), 1):
        for column, (value, formula) in enumerate(zip(row, typed, strict=False), 1):
            place = f"{path}, cell {get_column_letter(column)}{number}"
            if value is None and formula is not None:
                problems.append(
                    f"{place}: its formula has no stored result; open the file in a spreadsheet and save it"
                )
            elif isinstance(value, datetime.time | datetime.timedelta):
                problems.append(f"{place}: has become the time {value}; format the cell as text, and type it again")
        found.append((f"{path}, row {number}", [_cell_text(value) for value in row]))
    raise_all(problems)
    return found


def _cell_text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else _clean(str(value))


def read_table(path: Path, known: Callable[[str], bool], example: str) -> Table:
    """The header is the first row in which most names are `known`. `example` shows the user what one looks like."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(b"PK\x03\x04"):
        return _table(_workbook_rows(data, path), path, known, example, workbook=True)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: is an old or locked Excel file; save it as XLSX or CSV")
    return table_from(decode(data, path), path, known, example)


def table_from(text: str, path: Path | str, known: Callable[[str], bool], example: str) -> Table:
    return _table(_csv_rows(text, path, known), path, known, example, workbook=False)


def _table(
    rows: list[tuple[str, list[str]]], path: Path | str, known: Callable[[str], bool], example: str, workbook: bool
) -> Table:
    counts = [sum(known(_column(cell).name) for cell in cells) for _, cells in rows[:_ABOVE_HEADER]]
    if not any(counts):
        raise InputError(f"{path}: has no header in its first {_ABOVE_HEADER} rows; name the columns, like {example}")
    start = counts.index(max(counts))
    place, columns = rows[start][0], [_column(cell) for cell in rows[start][1]]
    names = [column.name for column in columns]
    problems = [
        f"{place}: has the column {name} twice; remove one"
        for name in sorted(set(names) - {""})
        if names.count(name) > 1
    ]
    body = [(place, cells) for place, cells in rows[start + 1 :] if any(cells) and not cells[0].startswith("#")]
    commas = not workbook and any(_DECIMAL_COMMA.fullmatch(cell) for _, cells in body for cell in cells)
    lines = []
    for place, cells in body:
        if cells == rows[start][1]:  # the header again, as on a second page
            continue
        if stray := [cell for index, cell in enumerate(cells) if cell and not (index < len(names) and names[index])]:
            problems.append(
                f"{place}: {stray[0]!r} stands under no column; name its column, or quote a cell that holds a comma"
            )
        for index, cell in enumerate(cells if commas else ()):
            if (match := _THREE_DECIMALS.fullmatch(cell)) and match[2] == ",":
                cells[index] = cell.replace(",", ".", 1)
            elif match:
                problems.append(
                    f"{place}: {cell!r} is ambiguous in a file with decimal commas; "
                    f"write {match[1]}{match[3]} or {match[1]},{match[3]}"
                )
        lines.append(Line(place, {name: cell for name, cell in zip(names, cells, strict=False) if name and cell}))
    raise_all(problems)
    return Table([column for column in columns if column.name], lines)
