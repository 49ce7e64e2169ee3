"""Read the files of a package, and take what goes wrong as a fault."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from liftwright._proof.verdict import Findings, Verdict

T = TypeVar("T")


class Package:
    def __init__(self, folder: Path) -> None:
        self.folder, self.verdict = folder, Verdict()

    def about(self, name: str) -> Findings:
        return Findings(self.verdict, name)

    def read(self, name: str, reader: Callable[[Path], T]) -> T | None:
        if not (self.folder / name).is_file():
            self.about(name).fault("missing", "file", "it belongs to the package but is not there")
            return None
        try:
            return reader(self.folder / name)
        except Exception as error:  # a damaged file can fail in any way inside its library
            self.about(name).fault("unreadable", "file", " ".join(str(error).split()) or type(error).__name__)
            return None
