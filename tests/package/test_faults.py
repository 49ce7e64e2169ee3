"""Whatever stops a build, it says why, and the earlier package and the user's files stay as they were."""

import contextlib
import ctypes
import os
import resource
import shutil
import signal
import subprocess
import time

import psutil
import pytest

import liftwright as lw
from samples import command, contents, wait_for


@pytest.fixture(scope="module")
def built(sheave, tmp_path_factory):
    folder = tmp_path_factory.mktemp("earlier")
    lw.build(sheave, folder)
    (folder / "drawings" / "mine.txt").write_text("the user's")
    return folder


@pytest.fixture
def folder(built, tmp_path):
    yield shutil.copytree(built, tmp_path / "package")
    (tmp_path / "package").chmod(0o755)


def start(folder, jobs=2, **options):
    arguments = command("build", "sheave", "--set", "rope_diameter=20 mm", "-o", folder, "--jobs", jobs)
    return subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, **options)


def at_work(folder):
    process = start(folder)
    wait_for((folder / ".liftwright-build").exists)
    return process


def ending(process):
    """The pipe closes only when the workers have gone too."""
    said = process.communicate()[1]
    assert "Traceback" not in said
    return process.returncode, said.splitlines()[-1]


def test_ctrl_c(folder, built):
    (process := at_work(folder)).send_signal(signal.SIGINT)
    assert ending(process) == (130, "stopped: an earlier package in that folder is as it was")
    assert contents(folder) == contents(built)


def test_a_kill_and_the_next_run(folder, built, sheave):
    (process := at_work(folder)).kill()
    process.communicate()
    assert contents(folder).items() >= contents(built).items()
    assert lw.build(sheave, folder).ok
    assert contents(folder) == contents(built)


def test_a_second_build_into_the_folder_and_workers_that_keep_dying(folder, built, sheave):
    first = psutil.Process((process := at_work(folder)).pid)
    first.suspend()
    try:
        with pytest.raises(lw.BuildError, match="another run is writing there"):
            lw.build(sheave, folder)
    finally:
        first.resume()
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            for worker in first.children():
                worker.kill()
        time.sleep(0.1)
    status, message = ending(process)
    assert (status, "workers keep dying" in message) == (1, True)
    assert contents(folder) == contents(built)


@pytest.mark.parametrize("room", [1000, 300_000])
def test_a_full_disk(room, folder, built):
    status, message = ending(
        start(folder, 1, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
    )
    assert (status, "cannot be written" in message and "free space" in message) == (1, True)
    assert contents(folder) == contents(built)


def test_a_read_only_folder(folder, built):
    def without_privilege():
        if os.geteuid() == 0:
            ctypes.CDLL(None).prctl(24, 1, 0, 0, 0)  # drop CAP_DAC_OVERRIDE, with which root writes anywhere

    folder.chmod(0o555)
    status, message = ending(start(folder, 1, preexec_fn=without_privilege))
    assert (status, "cannot be written (Permission denied)" in message) == (1, True)
    assert contents(folder) == contents(built)
