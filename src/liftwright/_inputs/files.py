"""Read the text and TOML files that users write."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from liftwright._errors import InputError

MAX_BYTES = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}); check the path") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"{path}: is larger than {MAX_BYTES // 1000} kB; check that it is the right file")
    return data


def decode(data: bytes, path: Path) -> str:
    """Text in UTF-8, or in the encoding that its byte-order mark names. A code page is not guessed."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}, line {line}: is not UTF-8 text; save the file as UTF-8") from None
    if "\0" in text:
        raise InputError(f"{path}: is not UTF-8 text; save the file as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def read_toml(path: Path) -> dict[str, Any]:
    text = decode(read_bytes(path), path)
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        at = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(at[1]) - 1 if at else -1].strip()
        advice = "give each key once" if "overwrite" in str(error) or "twice" in str(error) else _QUOTES
        raise InputError(f"{path}: {error}: {line!r}; {advice}") from None
    except RecursionError:
        raise InputError(f"{path}: is nested too deeply; write one key = value to a line") from None


_QUOTES = 'write key = value, with text and quantities in straight quotes, like capacity = "8 t"'
