"""The results of a sweep, read from its file whenever they are asked for."""

import csv
import hashlib
import heapq
from collections.abc import Iterator, Mapping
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
        if held_by(self.folder) != self._fingerprint:
            raise BuildError(f"{self.folder} no longer holds this sweep; run it again, into a folder of its own")
        keys = keys_of(MACHINES[self._job.machine].parameters)
        numbers = {numeric_column(name, key) for name, key in keys.items()} - keys.keys()
        numbers |= {name for name, key in keys.items() if _is_number(key)} | {"mass_kg", "cost", "utilisation"}
        with (self.folder / RESULTS).open(encoding="utf-8-sig", newline="") as file:
            for row in csv.DictReader(file):
                cells = {
                    name: (_number(cell) if name in numbers else cell) if cell else None for name, cell in row.items()
                }
                yield cells | {"variant": int(row["variant"]), "ok": row["ok"] == "True"}

    def lightest(self, count: int = 1) -> list[dict[str, Any]]:
        """Of the variants that pass; the earlier of two that weigh the same."""
        return heapq.nsmallest(count, (row for row in self if row["ok"]), key=lambda row: row["mass_kg"])

    def design(self, row: Mapping[str, Any]) -> Design:
        """The design behind a row."""
        if not 1 <= (number := int(row["variant"])) <= len(self):
            raise InputError(f"variant: {number} is not in this sweep; give one of its rows")
        return self._job.design(self._variants[number - 1], **self._job.paths)
