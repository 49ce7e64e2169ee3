"""Errors that a user can act on. Anything else that escapes is a fault of the program."""

from collections.abc import Sequence

_MOST_PROBLEMS = 30


class LiftwrightError(Exception):
    """Base of every error that Liftwright raises on purpose."""


class InputError(LiftwrightError, ValueError):
    """A parameter, file or option cannot be used. The message has a line for each problem."""


class SizingError(LiftwrightError):
    """No standard size fits. The message names the limit that was hit."""


class BuildError(LiftwrightError):
    """A package was not written. An earlier one in the same folder is as it was."""


class InputWarning(UserWarning):
    """An input was read in a way that the user should look at."""


def raise_all(problems: Sequence[str]) -> None:
    if problems:
        more = [f"and {len(problems) - _MOST_PROBLEMS} more"] * (len(problems) > _MOST_PROBLEMS)
        raise InputError("\n".join([*problems[:_MOST_PROBLEMS], *more]))


def in_one_line(error: Exception) -> str:
    """For a sweep, where even a fault of the program must not cost the other variants."""
    if isinstance(error, LiftwrightError):
        return "; ".join(str(error).splitlines())
    return f"a fault in Liftwright, please report it: {error!r}"
