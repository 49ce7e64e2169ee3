"""The variants that no other beats in mass, cost and utilisation together."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

import numpy as np

Row = dict[str, Any]
AIMS = ("mass_kg", "cost", "utilisation")
_CHUNK = 2000


def _aims(row: Row) -> tuple[float, float, float]:
    """A cost that is not known wins over none that is."""
    return row["mass_kg"], np.inf if row["cost"] is None else row["cost"], row["utilisation"]


def _unbeaten(rows: list[Row]) -> Iterator[Row]:
    """In this order, only an earlier row can beat a later one. Of equal rows the first is kept."""
    best, count = np.empty((len(rows), 3)), 0
    for row in sorted(rows, key=_aims):
        if not (best[:count] <= _aims(row)).all(axis=1).any():
            best[count], count = _aims(row), count + 1
            yield row


def front(rows: Iterable[Row]) -> list[Row]:
    """Of those that pass, the lightest first."""
    passing, found = (row for row in rows if row["ok"]), list[Row]()
    while chunk := list(islice(passing, _CHUNK)):
        found = list(_unbeaten(found + chunk))
    return found
