"""Settings of the CAD kernel."""

from OCP.OSD import OSD_ThreadPool


def keep_to_one_thread() -> None:
    """Its threads gain nothing where each core has a process."""
    OSD_ThreadPool.DefaultPool_s().Init(1)
