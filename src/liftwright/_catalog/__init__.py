"""Standard sizes. Each table is a CSV file, read into the row class that names it."""

import csv
import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import ClassVar, TypeVar

_FOLDER = files(__name__) / "tables"
_UNITS = {"mm": 1, "um": 1e-3, "kg": 1, "MPa": 1, "kN": 1000, "Nm": 1000, "cm3": 1000}
_UNITS |= {"kW": 1000, "rpm": 1, "kgm2": 1}

TABLES: dict[str, type["Row"]] = {}


@dataclass(frozen=True)
class Row:
    """`status` is cross-checked (two sources agree), opened (one source) or unconfirmed (none)."""

    table: ClassVar[str]

    name: str
    status: str
    source: str

    def __init_subclass__(cls, table: str) -> None:
        cls.table = table
        TABLES[table] = cls


R = TypeVar("R", bound=Row)


def cells(table: str) -> list[list[str]]:
    """A table as it is stored, the header first."""
    return list(csv.reader((_FOLDER / f"{table}.csv").read_text(encoding="utf-8").splitlines()))


def sources() -> dict[str, str]:
    return tomllib.loads((_FOLDER / "sources.toml").read_text(encoding="utf-8"))


def _field(kind: type[Row], column: str, cell: str) -> tuple[str, float | str]:
    name, _, unit = column.rpartition("_")
    if unit in _UNITS:
        return name, round(float(cell) * _UNITS[unit], 9)
    return column, float(cell) if kind.__dataclass_fields__[column].type is float else cell


@cache
def _load(kind: type[Row]) -> dict[str, Row]:
    header, *lines = cells(kind.table)
    fields = [dict(_field(kind, *pair) for pair in zip(header, line, strict=True)) for line in lines]
    return {str(values["name"]): kind(**values) for values in fields}  # type: ignore[arg-type]


def named(kind: type[R]) -> dict[str, R]:
    """The rows of a table by name, smallest first."""
    return _load(kind)  # type: ignore[return-value, arg-type]


def rows(kind: type[R]) -> list[R]:
    return list(named(kind).values())
