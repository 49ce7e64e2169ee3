"""Set up a process that does nothing but build."""

import gc
import sys
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

from liftwright._kernel import load_kernel
from liftwright._workers import BETWEEN_COLLECTIONS


@cache
def prepare_worker() -> None:
    """Settings that would be intrusive in a user's own process."""
    # CadQuery loads all of VTK, though it needs a few modules, and those by name. It takes a quarter of its time.
    sys.modules.setdefault("vtk", _OnDemand("vtk"))
    gc.disable()
    load_kernel()
    import_module("liftwright._package.workshop")
    gc.freeze()
    gc.enable()
    gc.set_threshold(BETWEEN_COLLECTIONS)
    # The kernel's threads gain nothing where each core has a process.
    import_module("OCP.OSD").OSD_ThreadPool.DefaultPool_s().Init(1)


class _OnDemand(ModuleType):
    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), name)
