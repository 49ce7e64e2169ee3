"""Write into users' folders: one writer at a time, and each file whole or not at all."""

import contextlib
from collections.abc import Iterator, Mapping
from pathlib import Path

from liftwright._errors import BuildError

_LOCK = ".liftwright-lock"


def unwritable(path: Path, error: OSError) -> BuildError:
    return BuildError(f"{path}: cannot be written ({error.strerror or error}); check the folder and its free space")


@contextlib.contextmanager
def alone_in(folder: Path) -> Iterator[None]:
    """The system frees the lock of a process that is killed."""
    import filelock  # slow to import, and `check` does not need it

    folder.mkdir(parents=True, exist_ok=True)
    lock = filelock.FileLock(folder / _LOCK)
    try:
        lock.acquire(blocking=False)
    except filelock.Timeout:
        raise BuildError(f"{folder}: another run is writing there; wait for it, or choose another folder") from None
    try:
        yield
    finally:
        with contextlib.suppress(OSError):
            (folder / _LOCK).unlink()
        lock.release()


def write_all(folder: Path, files: Mapping[str, bytes]) -> None:
    """Into a folder that is not yet the user's."""
    for name, data in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)


def write_whole(path: Path, data: bytes) -> None:
    draft = path.with_name(f".{path.name}.liftwright")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(data)
        draft.replace(path)
    except OSError as error:
        raise unwritable(path, error) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
