"""Hand the work that needs the CAD kernel to other processes, or do it in this one.

A task is named, not imported, so that a process which only hands them out never loads the kernel.
"""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from functools import cache, partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, Self

from liftwright import _workers
from liftwright._errors import BuildError
from liftwright._kernel import load_kernel
from liftwright._package.worker import prepare_worker

if TYPE_CHECKING:
    from liftwright._package.brief import Brief
    from liftwright._parts.model import Model

Pending = Callable[[], Any]  # waits for a task, and gives its result
Ask = Callable[..., Pending]  # takes the name of a method of `Workshop`, and its arguments
_MOST = 4  # each takes 600 MB, and must model the whole machine itself
_workshop: list[Any] = []  # of a worker, which serves one build


def _call(task: str, *arguments: Any) -> Any:
    load_kernel()
    module, function = task.split(".")
    return getattr(import_module(f"liftwright._package.{module}"), function)(*arguments)


def _in_worker(brief: "Brief", modeller: "Callable[[], Model]", method: str, *arguments: Any) -> Any:
    if not _workshop:
        _workshop.append(_call("workshop.Workshop", brief, modeller))
    return getattr(_workshop[0], method)(*arguments)


class Crew:
    def __init__(self, jobs: int | None) -> None:
        count = _workers.job_count(jobs, _MOST)
        self._pool = _workers.Pool(count) if count > 1 else None
        for _ in range(count if self._pool else 0):
            self._submit(prepare_worker)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: object, trace: object) -> None:
        if self._pool:
            self._pool.stop()
        if isinstance(error, BrokenExecutor):
            raise BuildError("workers keep dying, perhaps for lack of memory; try again, or with --jobs 1") from None

    def _submit(self, function: Callable[..., Any], *arguments: Any) -> Pending:
        """In this process, a task runs when its result is first asked for."""
        return self._pool.submit(function, *arguments).result if self._pool else cache(partial(function, *arguments))

    def run(self, task: str, *arguments: Any) -> Pending:
        """`task` is "module.function", in this folder."""
        return self._submit(_call, task, *arguments)

    def on(self, brief: "Brief", modeller: "Callable[[], Model]") -> Ask:
        if self._pool:
            return partial(self._submit, _in_worker, brief, modeller)
        workshop = self.run("workshop.Workshop", brief, modeller)
        return lambda method, *arguments: self._submit(lambda: getattr(workshop(), method)(*arguments))
