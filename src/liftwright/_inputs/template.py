"""A commented parameter file, written from the keys themselves."""

import textwrap
from collections.abc import Mapping

import tomlkit

from liftwright._inputs.keys import Key, Rows, Switch, Value
from liftwright._inputs.parameters import Parameters, keys_of

_LONGEST_LIST = 90


def allowed(key: Key) -> str:
    if len(key.allowed) <= _LONGEST_LIST:
        return key.allowed
    options = key.allowed.removeprefix("one of ").split(", ")
    return f"one of {options[0]} ... {options[-1]}"


def template(parameters: type[Parameters], example: Mapping[str, Value]) -> str:
    lines = [
        *(f"# {line}" for line in textwrap.wrap(parameters.__doc__ or "", 110)),
        "# To set a key, remove its #. One that shows a value has that default.",
        f'machine = "{parameters.machine}"',
        "",
    ]
    table = ""
    for name, key in sorted(keys_of(parameters).items(), key=lambda item: item[0] not in example):
        if isinstance(key, Rows):
            continue
        own_table, _, last = name.rpartition(".")
        if own_table != table:
            table = own_table
            lines += ["", f"[{table}]"]
        value = example.get(name, False if isinstance(key, Switch) and key.default is None else key.default)
        setting = (
            f"{'' if name in example else '# '}{last} = {tomlkit.item('' if value is None else value).as_string()}"
        )
        remarks = (key.doc, allowed(key), key.needs and f"needs {key.needs}")
        lines.append(f"{setting:<36}# {'; '.join(remark for remark in remarks if remark)}")
    return "\n".join(lines) + "\n"
