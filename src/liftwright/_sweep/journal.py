"""results.csv grows by whole rows, in order, so that it is its own record of what is done."""

import codecs
import contextlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from liftwright._errors import BuildError
from liftwright._folders import write_whole

RESULTS, STATE, PACKAGES, BUILDS = "results.csv", "sweep.json", "packages", "packages.csv"


def held_by(folder: Path) -> object:
    """The fingerprint of the sweep that is there."""
    try:
        return json.loads((folder / STATE).read_bytes())["sweep"]
    except (OSError, ValueError, KeyError, TypeError):
        return None


class Journal:
    """sweep.json says which sweep the folder holds, and which files are that sweep's."""

    def __init__(self, folder: Path, fingerprint: str, restart: bool) -> None:
        self._folder = folder
        self._state: dict[str, Any] = {"sweep": fingerprint, "finished": False, "files": [], "packages": []}
        if not (folder / STATE).exists():
            return
        try:
            earlier = json.loads((folder / STATE).read_bytes())
            earlier = {name: type(value)(earlier[name]) for name, value in self._state.items()}
        except (ValueError, KeyError, TypeError):
            raise BuildError(
                f"{folder / STATE} was not written by a sweep; move it, or choose another folder"
            ) from None
        if earlier["sweep"] == fingerprint and not restart:
            self._state = earlier
        elif earlier["finished"] or restart:
            self._clear(earlier["files"], earlier["packages"])
        else:
            raise BuildError(
                f"{folder} holds another sweep, which is not finished; repeat its command, or drop it with --restart"
            )

    def _clear(self, files: Iterable[str], packages: Iterable[str]) -> None:
        """Left in place, they would pass for this sweep's."""
        for name in files:
            (self._folder / Path(name).name).unlink(missing_ok=True)
        for name in packages:
            from liftwright._package.publish import remove  # slow to import

            remove(self._folder / PACKAGES / Path(name).name)
        with contextlib.suppress(OSError):
            (self._folder / PACKAGES).rmdir()

    def _save(self, **changes: object) -> None:
        self._state |= changes
        write_whole(self._folder / STATE, json.dumps(self._state, indent=1).encode())

    def claim(self, names: Iterable[str], kind: str = "files") -> None:
        """Before they are written, so that a kill leaves nothing that is not listed."""
        own: list[str] = self._state[kind]
        new, home = sorted(set(names) - set(own)), self._folder / PACKAGES if kind == "packages" else self._folder
        if foreign := [name for name in new if (home / name).exists() or (home / name).is_symlink()]:
            raise BuildError(f"{home / foreign[0]} was not written by a sweep; move it, or choose another folder")
        self._save(**{kind: own + new})

    def resume(self, header: bytes) -> int:
        """Gives the number of rows that are there, having cut off whatever follows the last whole one."""
        path, header, done = self._folder / RESULTS, codecs.BOM_UTF8 + header, 0
        path.touch()
        with path.open("r+b") as file:
            end = len(header) * ((line := file.readline()) == header)
            while end and (line := file.readline()).endswith(b"\n") and line.startswith(b"%d," % (done + 1)):
                done, end = done + 1, end + len(line)
            if line.endswith(b"\n") and b"\0" not in line:  # neither torn by a kill, nor blank after a power cut
                raise BuildError(f"{path} was edited; move it, or write it anew with --restart")
            file.truncate(end)
        self.append(b"" if end else header)
        return done

    def append(self, lines: bytes) -> None:
        with (self._folder / RESULTS).open("ab") as file:
            file.write(lines)

    def finish(self) -> None:
        self._save(finished=True)
