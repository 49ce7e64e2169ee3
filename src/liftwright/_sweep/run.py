"""A sweep from start to end: size, plot, build."""

import codecs
import contextlib
import shutil
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import BrokenExecutor
from pathlib import Path
from typing import NamedTuple

from liftwright import _workers
from liftwright._errors import BuildError, InputError
from liftwright._folders import alone_in, unwritable, write_whole
from liftwright._inputs.parameters import keys_of
from liftwright._loading import Typed
from liftwright._sweep import runners
from liftwright._sweep.job import job_for
from liftwright._sweep.journal import RESULTS, Journal
from liftwright._sweep.results import Sweep
from liftwright._sweep.rows import as_lines, columns, size_batch
from liftwright._sweep.variants import Spec, variants_of

_FRONT, _SCRATCH = "pareto.csv", ".liftwright-sweep"
_BATCH = 100  # variants to a task
_WORTH_WORKERS = 200  # fewer variants are sized before a worker has started
_MOST_BUILDS = 4  # at once, unless more jobs are asked for; each takes up to 1 GB


class Options(NamedTuple):
    build: int | str
    jobs: int | None
    scheduler: str | None
    restart: bool
    progress: Callable[[str], None]


def _how_many(build: int | str) -> int | None:
    if (word := str(build).strip().casefold()) != "all" and not (word.isdecimal() and len(word) < 10):
        raise InputError(f"build: {build!r} is not a count; give the number of lightest variants to build, or all")
    return None if word == "all" else int(word)


def _size(sweep: Sweep, done: int, journal: Journal, runner: runners.Runner, progress: Callable[[str], None]) -> None:
    total, variants = len(sweep), sweep._variants
    batch = max(1, min(_BATCH, total // (4 * runner.width() or 1)))
    starts = range(done, total, batch)
    tasks = ((sweep._job, first, [variants[i] for i in range(first, min(total, first + batch))]) for first in starts)
    progress(f"Sized {done:,} of {total:,} variants")
    for first, lines in zip(starts, runner.in_order(size_batch, tasks), strict=True):
        journal.append(lines())
        progress(f"Sized {min(total, first + batch):,} of {total:,} variants")


def _chart(sweep: Sweep, journal: Journal) -> None:
    from liftwright._sweep import pareto, plots  # slow to import

    front, names = sweep._whole(pareto.front(sweep._rows("variant", "ok", *pareto.AIMS))), columns(sweep._job)
    files = dict(plots.plots(sweep, front))
    files[_FRONT] = codecs.BOM_UTF8 + as_lines([names, *([row[name] for name in names] for row in front)])
    journal.claim(files)
    for name, data in files.items():
        write_whole(sweep.folder / name, data)


@contextlib.contextmanager
def _scratch(folder: Path) -> Iterator[Path]:
    """Inside the sweep's folder, where the next run finds what a kill has left."""
    (folder / _SCRATCH).mkdir(exist_ok=True)
    try:
        yield folder / _SCRATCH
    finally:
        shutil.rmtree(folder / _SCRATCH, ignore_errors=True)


def _build(sweep: Sweep, count: int | None, journal: Journal, remote: runners.Runner | None, options: Options) -> None:
    from liftwright._sweep.building import build_all  # slow to import

    chosen = (row for row in sweep if row["ok"]) if count is None else sweep.lightest(count)
    if not (numbers := [row["variant"] for row in chosen]):
        return
    if remote:
        build_all(sweep, numbers, journal, remote, None, options.progress)
        return
    jobs = min(len(numbers), _workers.job_count(options.jobs, _MOST_BUILDS))
    with _scratch(sweep.folder) as scratch, runners.local(jobs) as runner:
        build_all(sweep, numbers, journal, runner, scratch, options.progress)


def run(typed: Typed, vary: Mapping[str, Spec], table: Path | None, folder: Path, options: Options) -> Sweep:
    count, jobs = _how_many(options.build), _workers.job_count(options.jobs)
    variants = variants_of(typed.machine.name, keys_of(typed.machine.parameters), vary, table)
    sweep = Sweep(folder, job := job_for(typed, variants), variants)
    try:
        with contextlib.ExitStack() as stack:
            remote = stack.enter_context(runners.cluster(options.scheduler)) if options.scheduler else None
            stack.enter_context(alone_in(folder))
            journal = Journal(folder, sweep._fingerprint, options.restart)
            journal.claim([RESULTS])
            done = journal.resume(as_lines([columns(job)]))
            here = remote or jobs == 1 or len(sweep) - done < _WORTH_WORKERS
            with contextlib.nullcontext(remote or runners.HERE) if here else runners.local(jobs) as runner:
                _size(sweep, done, journal, runner, options.progress)
            options.progress("Plotting")
            _chart(sweep, journal)
            if count != 0:
                _build(sweep, count, journal, remote, options)
            journal.finish()
    except BrokenExecutor:
        raise BuildError("workers keep dying, perhaps for lack of memory; repeat the command to go on") from None
    except OSError as error:
        raise unwritable(folder, error) from None
    return sweep
