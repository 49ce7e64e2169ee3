"""Standard sizes. Each table is a CSV file, read into the row class that names it.

A user's own rows lie over the standard ones while their `Catalog` is in use: around validation and sizing.
"""

import contextlib
import csv
import tomllib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache, lru_cache, wraps
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules
from typing import Any, ClassVar, ParamSpec, TypeVar, cast

_FOLDER = Path(__file__).with_name("tables")
UNITS = {"mm": 1, "um": 1e-3, "kg": 1, "MPa": 1, "kN": 1000, "Nm": 1000, "cm3": 1000}
UNITS |= {"kW": 1000, "rpm": 1, "kgm2": 1}
SUPPLIED = "supplied"

_TABLES: dict[str, type["Row"]] = {}
_STANDARD_ROWS: dict[str, dict[str, Any]] = {}


@dataclass(frozen=True)
class Row:
    """`status` is cross-checked (two sources agree), opened (one source), unconfirmed (none) or supplied (a user's)."""

    table: ClassVar[str]

    name: str
    status: str
    source: str

    def __init_subclass__(cls, table: str) -> None:
        cls.table = table
        cls.__hash__ = Row.__hash__  # type: ignore[method-assign]
        _TABLES[table] = cls

    def __hash__(self) -> int:
        """Far quicker than that of all its cells, and sizing asks for it often."""
        return hash(self.name)


R = TypeVar("R", bound=Row)
T = TypeVar("T")
P = ParamSpec("P")


@dataclass(frozen=True, eq=False)
class Catalog:
    """`tables` holds whole tables, with the user's rows in their places. `stock` names the rows that may be used."""

    tables: Mapping[str, Mapping[str, Row]] = field(default_factory=dict)
    stock: Mapping[str, frozenset[str]] = field(default_factory=dict)

    @contextlib.contextmanager
    def in_use(self) -> Iterator[None]:
        token = _IN_USE.set(self)
        try:
            yield
        finally:
            _IN_USE.reset(token)

    def has(self, row: Row) -> bool:
        return row.table not in self.stock or row.name in self.stock[row.table]


STANDARD = Catalog()
_IN_USE = ContextVar("catalog", default=STANDARD)
current = _IN_USE.get


def per_catalog(function: Callable[P, T]) -> Callable[P, T]:
    """A cache for what is worked out from the tables. Do not change what it returns."""
    cached: Any = lru_cache(512)(lambda _, *arguments: function(*arguments))  # type: ignore[call-arg]
    return cast(Callable[P, T], wraps(function)(lambda *arguments: cached(current(), *arguments)))


@cache
def tables() -> dict[str, type[Row]]:
    for module in iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")
    return dict(sorted(_TABLES.items()))


@cache
def cells(table: str) -> list[list[str]]:
    """A table as it is stored, the header first. Do not change it."""
    return list(csv.reader((_FOLDER / f"{table}.csv").read_text(encoding="utf-8").splitlines()))


def sources() -> dict[str, str]:
    return tomllib.loads((_FOLDER / "sources.toml").read_text(encoding="utf-8"))


def split_unit(column: str) -> tuple[str, str]:
    name, _, unit = column.rpartition("_")
    return (name, unit) if unit in UNITS else (column, "")


def row_from(kind: type[R], header: Sequence[str], line: Sequence[str]) -> R:
    values: dict[str, Any] = {}
    for (name, unit), cell in zip(map(split_unit, header), line, strict=True):
        numeric = kind.__dataclass_fields__[name].type is float
        values[name] = round(float(cell) * UNITS[unit], 9) if unit else float(cell) if numeric else cell
    return kind(**values)


def standard(kind: type[R]) -> dict[str, R]:
    if (found := _STANDARD_ROWS.get(kind.table)) is None:
        header, *lines = cells(kind.table)
        found = _STANDARD_ROWS[kind.table] = {line[0]: row_from(kind, header, line) for line in lines}
    return found


def named(kind: type[R]) -> dict[str, R]:
    """The rows of a table by name, smallest first."""
    return current().tables.get(kind.table) or standard(kind)  # type: ignore[return-value]


def rows(kind: type[R]) -> list[R]:
    return list(named(kind).values())


def stocked(kind: type[R]) -> list[R]:
    catalog = current()
    return [row for row in rows(kind) if catalog.has(row)] if kind.table in catalog.stock else rows(kind)
