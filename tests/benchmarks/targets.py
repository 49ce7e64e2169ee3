"""The speed and memory targets, on whole processes. T is the time to import CadQuery in the same run."""

import contextlib
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[2]
SWEPT = {
    "hook-block": (1000, "--vary", "capacity=1t..50t:{}"),
    "spreader": (300, "--set", "container=20ft", "--vary", "capacity=5t..28t:{}"),
    "barrel-clamp": (300, "--vary", "capacity=50kg..500kg:{}"),
    "chain-hoist": (300, "--vary", "capacity=125kg..2000kg:{}"),
}


def measured(*arguments):
    """Seconds, and the most megabytes that any one of its processes held."""
    start, most = time.perf_counter(), 0
    process = psutil.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    while True:
        with contextlib.suppress(subprocess.TimeoutExpired, psutil.TimeoutExpired):
            assert process.wait(0.2) == 0, arguments
            return time.perf_counter() - start, most / 1e6
        with contextlib.suppress(psutil.Error):
            most = max(most, *(one.memory_info().rss for one in (process, *process.children())))


def liftwright(*arguments):
    with tempfile.TemporaryDirectory() as folder:
        return measured("-m", "liftwright", *arguments, "-o", folder)


def median_time(*arguments):
    def once():
        start = time.perf_counter()
        subprocess.run([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    return statistics.median(once() for _ in range(3))


def swept(name, count, jobs):
    return liftwright("sweep", name, *(word.format(count) for word in SWEPT[name][1:]), "--jobs", jobs)


def report(what, value, unit, most=float("inf"), least=0):
    target = f"at least {least}" if least else f"at most {most}"
    print(f"{what:<44}{value:8.3g} {unit:<3} {target:<14}{'' if least <= value <= most else 'MISSED'}", flush=True)


def commands():
    t = median_time("-c", "import cadquery")
    print(f"T = {t:.2f} s")
    for path in sorted(ROOT.glob("assemblies/*.toml")):
        report(f"check {path.stem}", median_time("-m", "liftwright", "check", path) / t, "T", 0.3)
        seconds, megabytes = liftwright("build", path, "--jobs", 2)
        report(f"build {path.stem}", seconds / t, "T", 5 if path.stem == "hook-block-8t" else 10)
        report("  its largest process", megabytes / 1000, "GB", 1.5)


def sweeps():
    for name, (least, *_) in SWEPT.items():
        # Less a sweep of two, which takes the time of starting and plotting.
        report(f"sizing {name}, one core", 3000 / (swept(name, 3002, 1)[0] - swept(name, 2, 1)[0]), "/s", least=least)
    small, large = swept("hook-block", 10_000, 2), swept("hook-block", 100_000, 2)
    report("100 000 against 10 000 variants, time", large[0] / small[0], "x", 11)
    report("100 000 against 10 000 variants, memory", large[1] / small[1], "x", 1.5)
    times = [swept("hook-block", 20_000, jobs)[0] for jobs in (1, 2)]
    report("two jobs against one, 20 000 variants", times[0] / times[1], "x", least=1.7)


if __name__ == "__main__":
    for part in (commands, sweeps):
        if part.__name__ in (sys.argv[1:] or part.__name__):
            part()
