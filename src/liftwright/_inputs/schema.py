"""A JSON Schema of parameter files, written from the keys themselves, for editors."""

from collections.abc import Iterable
from typing import Any

from liftwright._inputs.keys import Choice, Factor, Key, Quantity, Switch
from liftwright._inputs.parameters import FORMAT, Parameters, keys_of
from liftwright._inputs.template import allowed


def _of_key(key: Key) -> dict[str, Any]:
    """A choice's values are only examples: it has other spellings, and a catalogue can add to it."""
    found: dict[str, Any] = {"description": "; ".join(filter(None, (key.doc, allowed(key))))}
    found |= {} if key.default is None else {"default": key.default}
    if isinstance(key, Quantity):
        return found | {"type": "string", "pattern": r"\d.*[^\d\s.,]"}
    if isinstance(key, Factor):
        return found | {"type": ["number", "string"], "minimum": key.low, "maximum": key.high}
    if isinstance(key, Choice):
        return found | {"type": ["string", "number"], "examples": key.values}
    return found | {"type": ["boolean", "string"] if isinstance(key, Switch) else ["string", "number"]}


def _table() -> dict[str, Any]:
    return {"type": "object", "properties": {}, "additionalProperties": False}


def _of_machine(parameters: type[Parameters]) -> dict[str, Any]:
    whole = _table()
    whole["required"] = [name for name, field in parameters.model_fields.items() if field.is_required()]
    whole["properties"] |= {"machine": {"const": parameters.machine}, "format": {"const": FORMAT}}
    for name, key in keys_of(parameters).items():
        table, _, last = name.rpartition(".")
        (whole["properties"].setdefault(table, _table()) if table else whole)["properties"][last] = _of_key(key)
    return whole


def schema(machines: Iterable[type[Parameters]]) -> dict[str, Any]:
    named = {one.machine: one for one in machines}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Liftwright parameter file",
        "type": "object",
        "required": ["machine"],
        "properties": {"machine": {"enum": list(named)}},
        "allOf": [
            {"if": {"properties": {"machine": {"const": name}}, "required": ["machine"]}, "then": _of_machine(one)}
            for name, one in named.items()
        ],
    }
