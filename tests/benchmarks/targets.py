"""The speed and memory targets, on whole processes. T is the time to import CadQuery in the same run."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parents[2]
# The target, what is set, the range of capacities, and other keys whose values make a grid with 50 capacities.
SWEPT = {
    "hook-block": (1000, [], "1t..50t", ["hoist_speed=4m/min..20m/min:25", "mechanism_group=M3,M4,M5,M6"]),
    "spreader": (
        300,
        ["--set", "container=20ft"],
        "5t..28t",
        ["hoist_speed=4m/min..14m/min:25", "fall_length=8m..20m:4"],
    ),
    "barrel-clamp": (300, [], "50kg..500kg", ["drum_diameter=500mm..700mm:25", "friction=0.5..0.8:4"]),
    "chain-hoist": (300, [], "125kg..2000kg", ["lift=3m..12m:25", "hoist_speed=4m/min..8m/min:4"]),
}
COUNT = 5000


def measured(*arguments):
    """Seconds, and the most megabytes that any one of its processes held. Watching them would slow them down."""
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, process.returncode, usage = os.wait4(process.pid, 0)
    assert process.returncode == 0, arguments
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def liftwright(*arguments):
    with tempfile.TemporaryDirectory() as folder:
        return measured("-m", "liftwright", *arguments, "-o", folder)


def timed(*arguments):
    return measured(*arguments)[0]


def swept(name, count, jobs, more=()):
    _, settings, capacities, _ = SWEPT[name]
    varied = (word for one in (f"capacity={capacities}:{count}", *more) for word in ("--vary", one))
    return liftwright("sweep", name, *settings, *varied, "--jobs", jobs)


def report(what, value, unit, most=float("inf"), least=0):
    target = f"at least {least}" if least else f"at most {most}"
    print(f"{what:<44}{value:8.3g} {unit:<3} {target:<14}{'' if least <= value <= most else 'MISSED'}", flush=True)


def commands():
    """Medians of three turns. Each turn measures its own T, since a shared machine's speed drifts."""
    for path in sorted(ROOT.glob("assemblies/*.toml")):
        turns = []
        for _ in range(3):
            before, check = timed("-c", "import cadquery"), timed("-m", "liftwright", "check", path)
            seconds, megabytes = liftwright("build", path, "--jobs", 2)
            t = (before + timed("-c", "import cadquery")) / 2
            turns.append((t, check / t, seconds / t, megabytes / 1000))
        t, check, build, gigabytes = map(statistics.median, zip(*turns, strict=True))
        report(f"check {path.stem}", check, "T", 0.3)
        report(f"build {path.stem}, T = {t:.2f} s", build, "T", 5 if path.stem == "hook-block-8t" else 10)
        report("  its largest process", gigabytes, "GB", 1.5)


def rates():
    for name, (least, _, _, grid) in SWEPT.items():
        start = swept(name, 2, 1)[0]  # the time of starting and plotting
        report(f"sizing {name}, a range", COUNT / (swept(name, COUNT, 1)[0] - start), "/s", least=least)
        report(f"sizing {name}, a coarse grid", COUNT / (swept(name, 50, 1, grid)[0] - start), "/s", least=least)


def scaling():
    small, large = swept("hook-block", 10_000, 2), swept("hook-block", 100_000, 2)
    report("100 000 against 10 000 variants, time", large[0] / small[0], "x", 11)
    report("100 000 against 10 000 variants, memory", large[1] / small[1], "x", 1.5)
    turns = [swept("hook-block", 50_000, 1)[0] / swept("hook-block", 50_000, 2)[0] for _ in range(3)]
    report("two jobs against one, 50 000 variants", statistics.median(turns), "x", least=1.7)


if __name__ == "__main__":
    for part in (commands, rates, scaling):
        if part.__name__ in (sys.argv[1:] or part.__name__):
            part()
