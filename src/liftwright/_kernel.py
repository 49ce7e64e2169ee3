"""Load CadQuery, and say what is lacking where that fails."""

import gc
import sys
from importlib import import_module
from types import ModuleType
from typing import Any

from liftwright._errors import BuildError

BETWEEN_COLLECTIONS = 100_000  # new objects


def load_kernel() -> None:
    try:
        import_module("cadquery")
    except ImportError as error:
        if "libGL" in str(error):
            raise BuildError(
                "CadQuery needs libGL, even without a screen; install it: "
                "`apt-get install libgl1` on Debian and Ubuntu, `dnf install mesa-libGL` on Fedora"
            ) from None
        raise BuildError(f"CadQuery cannot be loaded ({error}); install Liftwright again") from None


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
