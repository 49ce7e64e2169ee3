"""The base of every parameter set: checked on creation, and read as a flat map of plain values."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, get_args, get_type_hints

from pydantic import BaseModel, ConfigDict, ValidationError
from typing_extensions import is_typeddict

from liftwright._errors import InputError
from liftwright._inputs.keys import FilePath, Key, Value, Words, nearest


class Keyed(BaseModel):
    """Fields are annotated with a `Key`, or are tables (typed dicts) of such fields."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    if not TYPE_CHECKING:  # type checkers keep the signature that the fields give

        def __init__(self, /, **typed):
            try:
                super().__init__(**{name: value for name, value in typed.items() if value is not None})
            except ValidationError as error:
                raise InputError("\n".join(_explain(type(self), error))) from None
            if problems := list(_unmet_needs(self)):
                raise InputError("\n".join(problems))


class Parameters(Keyed):
    """What every machine and part accepts."""

    machine: ClassVar[str]

    project: Annotated[str, Words("Project name, for title blocks", 80)] = ""
    revision: Annotated[str, Words("Revision, for title blocks", 6)] = ""
    author: Annotated[str, Words("Who made the design, for title blocks", 40)] = ""
    date: Annotated[str, Words("Date of issue, for title blocks", 20)] = ""
    style: Annotated[str, FilePath("House style file for the sheets")] = ""
    prices: Annotated[str, FilePath("Price list, in place of the indicative one")] = ""


@cache
def keys_of(model: type[Any]) -> dict[str, Key]:
    """Every key of a parameter set or table, by its dotted name."""
    found: dict[str, Key] = {}
    for name, hint in get_type_hints(model, include_extras=True).items():
        for option in (hint, *get_args(hint)):
            if isinstance(option, Key):
                found[name] = option
            elif is_typeddict(option):
                found |= {f"{name}.{inner}": key for inner, key in keys_of(option).items()}
    return found


def typed_values(parameters: Keyed) -> dict[str, Value]:
    """What was set, as it was typed."""
    return {name: value for name, value in flatten(vars(parameters)) if value not in (None, "")}


def plain_values(parameters: Keyed) -> dict[str, Value]:
    """What was set and the defaults of the rest, in the program's units."""
    keys = keys_of(type(parameters))
    return _defaults(type(parameters)) | {name: keys[name].read(v) for name, v in typed_values(parameters).items()}


@cache
def _defaults(model: type[Keyed]) -> dict[str, Value]:
    return {name: key.read(key.default) for name, key in keys_of(model).items() if key.default is not None}


def flatten(nested: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in nested.items():
        if isinstance(value, Mapping):
            yield from flatten(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


def nest(flat: Mapping[str, Any]) -> dict[str, Any]:
    nested: dict[str, Any] = {}
    for name, value in flat.items():
        table, dot, inner = name.partition(".")
        if table in flat and dot:
            raise InputError(f"{name}: {table} is given both as a value and as a table; remove one of them")
        if dot:
            nested.setdefault(table, {})[inner] = value
        else:
            nested[name] = value
    return nested


def _unmet_needs(parameters: Keyed) -> Iterator[str]:
    typed, keys = typed_values(parameters), keys_of(type(parameters))
    for name in typed:
        needed = f"{name.partition('.')[0]}.{keys[name].needs}"
        if keys[name].needs and needed not in typed:
            yield f"{name}: belongs to one particular choice of {needed}; set that too"


def _explain(model: type[Keyed], error: ValidationError) -> Iterator[str]:
    keys = keys_of(model)
    for problem in error.errors():
        name = ".".join(map(str, problem["loc"]))
        inside = [key for key in keys if key.startswith(f"{name}.")]
        if problem["type"] == "value_error":
            yield f"{name}: {problem['ctx']['error']}"
        elif problem["type"] == "missing":
            yield f"{name}: is required; give {keys[name].allowed}"
        elif inside:
            yield f"{name}: is a table, not a value; set one of {', '.join(inside)}"
        elif name in keys:
            yield f"{name}: {problem['msg'].lower()}; give {keys[name].allowed}"
        else:
            for unknown in dict(flatten({name: problem["input"]})) or [name]:
                yield _unknown(unknown, keys)


def _unknown(name: str, keys: Mapping[str, Key]) -> str:
    # A key typed below a [table] line lands in that table, which is easy to miss.
    last = name.rpartition(".")[2]
    if last in keys:
        return f"{name}: unknown key; did you mean {last}? In a file it goes above the first [table] line"
    close = nearest(name, keys)
    return f"{name}: unknown key; " + (f"did you mean {close}?" if close else f"the keys are {', '.join(keys)}")
