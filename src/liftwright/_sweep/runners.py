"""Where a sweep's tasks run: in this process, in local workers, or on a Dask cluster."""

import contextlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError
from dataclasses import dataclass
from functools import partial
from typing import Any

from liftwright import _workers
from liftwright._errors import BuildError, InputError

Pending = Callable[[], Any]  # waits for a task's result; raises `BrokenExecutor` if the task kills its worker
_PATIENCE = 15  # s, to reach a scheduler


@dataclass(frozen=True)
class Runner:
    submit: Callable[..., Pending]
    width: Callable[[], int]  # how many tasks run at once

    def in_order(self, function: Callable[..., Any], tasks: Iterable[tuple[Any, ...]]) -> Iterator[Pending]:
        """Only a few tasks ahead, so that memory does not grow with the sweep."""
        ahead: deque[Pending] = deque()
        for arguments in tasks:
            ahead.append(self.submit(function, *arguments))
            if len(ahead) > 3 * self.width():
                yield ahead.popleft()
        while ahead:
            yield ahead.popleft()


HERE = Runner(partial, lambda: 0)


@contextlib.contextmanager
def local(jobs: int) -> Iterator[Runner]:
    pool = _workers.Pool(jobs)
    try:
        yield Runner(lambda *task: pool.submit(*task).result, lambda: jobs)
    finally:
        pool.stop()


def apart(function: Callable[..., Any], *arguments: Any) -> Any:
    """In a process of its own: a cluster's worker has threads, which the CAD kernel cannot share."""
    with local(1) as runner:
        return runner.submit(function, *arguments)()


@contextlib.contextmanager
def cluster(address: str) -> Iterator[Runner]:
    try:
        import distributed
    except ImportError:
        raise InputError('scheduler: needs Dask; install it with pip install "liftwright[dask]"') from None
    try:
        client = distributed.Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"scheduler: {address!r} cannot be reached ({error}); check the address") from None

    def submit(function: Callable[..., Any], *arguments: Any) -> Pending:
        # As one callable, since Dask would search the arguments for tasks of its own.
        future = client.submit(partial(function, *arguments), pure=False)

        def result() -> Any:
            try:
                return future.result()
            except distributed.KilledWorker:
                raise BrokenExecutor from None
            except CancelledError:
                raise BuildError(f"the scheduler at {address} was lost; repeat the command to go on") from None

        return result

    with client:
        yield Runner(submit, lambda: max(2, sum(client.nthreads().values())))
