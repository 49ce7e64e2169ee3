"""Worker processes, each fed through its pipes by a thread.

They are started afresh, since forking can hang the CAD kernel. Unlike those of `multiprocessing`, they need no
`__main__` guard in a user's script, and they end with their parent even if that is killed.
"""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from typing import Any

from liftwright._errors import InputError

JOBS = "LIFTWRIGHT_JOBS"
BETWEEN_COLLECTIONS = 100_000  # new objects; looking for cycles as often as usual takes a tenth of the time
_MOST = 256
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_START = f"import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); import {__name__} as w; w.serve()"


def job_count(jobs: int | None, usual_most: int = _MOST) -> int:
    asked = os.environ.get(JOBS) or None if jobs is None else jobs
    if asked is None:
        return min(
            len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, usual_most
        )
    if not (str(asked).isdecimal() and 1 <= int(asked) <= _MOST):
        raise InputError(f"{JOBS if jobs is None else 'jobs'}: {asked!r} is out of range; give 1 to {_MOST}")
    return int(asked)


def serve() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing a library prints gets among the answers
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            function, arguments = pickle.load(sys.stdin.buffer)
            try:
                answer = pickle.dumps((function(*arguments), None))
            except Exception as error:
                error.add_note(f"In a worker:\n{traceback.format_exc()}")
                answer = pickle.dumps((None, error))
            answers.write(answer)
            answers.flush()
    os._exit(0)


class Pool:
    def __init__(self, jobs: int) -> None:
        self._threads = ThreadPoolExecutor(jobs)
        self._idle: queue.SimpleQueue[subprocess.Popen[bytes]] = queue.SimpleQueue()
        self._workers: list[subprocess.Popen[bytes]] = []
        self._lock, self._stopped = threading.Lock(), False
        for _ in range(jobs):
            self._idle.put(self._started())

    def _started(self) -> "subprocess.Popen[bytes]":
        worker = subprocess.Popen(
            [sys.executable, "-P", "-c", _START],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | _ONE_THREAD,
            # Ctrl-C goes to the parent alone, which then stops them.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._workers.append(worker)
        assert worker.stdin
        with contextlib.suppress(OSError):  # its first task will show that it died
            worker.stdin.write(pickle.dumps(sys.path))
            worker.stdin.flush()
        return worker

    def submit(self, function: Callable[..., Any], *arguments: Any) -> Future[Any]:
        """A worker that dies is replaced. The result raises `BrokenExecutor` if a second one dies on the same task."""
        return self._threads.submit(self._run_twice, pickle.dumps((function, arguments)))

    def _run_twice(self, task: bytes) -> Any:
        try:
            return self._run(task)
        except BrokenExecutor:  # perhaps through no fault of this task
            return self._run(task)

    def _run(self, task: bytes) -> Any:
        worker = self._idle.get()
        assert worker.stdin and worker.stdout
        try:
            worker.stdin.write(task)
            worker.stdin.flush()
            result, error = pickle.load(worker.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            with self._lock:
                worker.kill()
                worker = worker if self._stopped else self._started()
            raise BrokenExecutor from None
        finally:
            self._idle.put(worker)
        if error:
            raise error
        return result

    def stop(self) -> None:
        """At once: nothing that a worker holds is worth waiting for."""
        self._threads.shutdown(wait=False, cancel_futures=True)
        with self._lock:
            self._stopped = True
            for worker in self._workers:
                worker.kill()
        self._threads.shutdown()
        for worker in self._workers:
            with contextlib.suppress(OSError), worker:
                pass  # leaving closes its pipes
