"""Load CadQuery, and say what is lacking where that fails."""

from importlib import import_module

from liftwright._errors import BuildError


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
