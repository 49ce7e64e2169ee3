"""The results of a sweep, read from its file whenever they are asked for."""

import csv
import hashlib
import heapq
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from liftwright._design import Design
from liftwright._errors import BuildError, InputError
from liftwright._inputs.keys import Choice, Factor, Key
from liftwright._inputs.parameters import keys_of
from liftwright._machines import MACHINES
from liftwright._sweep.job import Job
from liftwright._sweep.journal import RESULTS, held_by
from liftwright._sweep.rows import numeric_column
from liftwright._sweep.variants import Variants


def _number(cell: str) -> float | str:
    try:
        return int(cell) if cell.isdecimal() else float(cell)
    except ValueError:  # a factor is listed as it was typed
        return cell


def _is_number(key: Key) -> bool:
    return isinstance(key, Factor) or (isinstance(key, Choice) and all(isinstance(one, int) for one in key.values))


class Sweep:
    """Iterate over it for the rows of results.csv, as dicts; an empty cell is None. Get one from `sweep`."""

    def __init__(self, folder: Path, job: Job, variants: Variants) -> None:
        self._job, self._variants = job, variants
        self._fingerprint = hashlib.sha256(repr((job.identity, variants)).encode(errors="replace")).hexdigest()
        self.folder = folder
        self.packages: dict[int, Path] = {}  # by variant
        self.not_built: dict[int, str] = {}  # the reason, by variant

    def __repr__(self) -> str:
        return f"<Sweep of {len(self)} variants of {self._job.machine} in {self.folder}>"

    def __len__(self) -> int:
        return len(self._variants)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return self._rows()

    def _rows(self, *only: str, numbers: Container[int] | None = None) -> Iterator[dict[str, Any]]:
        """`only` some columns, or the variants of some `numbers`: reading whole rows is slow in a long sweep."""
        if held_by(self.folder) != self._fingerprint:
            raise BuildError(f"{self.folder} no longer holds this sweep; run it again, into a folder of its own")
        keys = keys_of(MACHINES[self._job.machine].parameters)
        numeric = {numeric_column(name, key) for name, key in keys.items()} - keys.keys()
        numeric |= {name for name, key in keys.items() if _is_number(key)} | {"mass_kg", "cost", "utilisation"}
        readers: dict[str, Callable[[str], Any]] = dict.fromkeys(numeric, _number) | {
            "variant": int,
            "ok": "True".__eq__,
        }
        with (self.folder / RESULTS).open(encoding="utf-8-sig", newline="") as file:
            names = next(csv.reader(file))
            columns = [(at, name, readers.get(name, str)) for at, name in enumerate(names) if name in (only or names)]
            lines = file if numbers is None else (line for line in file if int(line.partition(",")[0]) in numbers)
            for cells in csv.reader(lines):
                yield {name: read(cells[at]) if cells[at] else None for at, name, read in columns}

    def _whole(self, rows: Sequence[Mapping[str, Any]]) -> list[dict[str, Any]]:
        found = {row["variant"]: row for row in self._rows(numbers={row["variant"] for row in rows})}
        return [found[row["variant"]] for row in rows]

    def lightest(self, count: int = 1) -> list[dict[str, Any]]:
        """Of the variants that pass; the earlier of two that weigh the same."""
        passing = (row for row in self._rows("variant", "ok", "mass_kg") if row["ok"])
        return self._whole(heapq.nsmallest(count, passing, key=lambda row: row["mass_kg"]))

    def design(self, row: Mapping[str, Any]) -> Design:
        """The design behind a row."""
        if not 1 <= (number := int(row["variant"])) <= len(self):
            raise InputError(f"variant: {number} is not in this sweep; give one of its rows")
        return self._job.design(self._variants[number - 1], **self._job.paths)
