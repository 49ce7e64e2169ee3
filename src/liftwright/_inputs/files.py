"""Read the text files that users write."""

import codecs
import locale
import warnings
from pathlib import Path

from liftwright._errors import InputError, InputWarning

MAX_BYTES = 1_000_000
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}); check the path") from None
    if len(data) > most:
        raise InputError(f"{path}: is larger than {most // 1000} kB; check that it is the right file")
    return data


def decode(data: bytes, path: Path) -> str:
    """Text in UTF-8, in the encoding that its byte-order mark names, or else in a Windows code page."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    unmarked = next((name for start, name in ((1, "utf-16-le"), (0, "utf-16-be")) if _zeros(data[start:40:2])), None)
    try:
        text = data.decode(marked or unmarked or "utf-8")
    except UnicodeDecodeError as error:
        text = "\0" if marked or unmarked else _from_code_page(data, path, data.count(b"\n", 0, error.start))
    if "\0" in text:
        raise InputError(f"{path}: is not a text file; save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def _zeros(data: bytes) -> bool:
    return data.count(0) > 0.8 * len(data) > 0


def _from_code_page(data: bytes, path: Path, line: int) -> str:
    """A file does not say which page it uses, so the user is shown how it was read."""
    own = locale.getencoding()
    page = own if own.startswith("cp125") else "cp1252"
    try:
        text = data.decode(page)
    except UnicodeDecodeError:
        raise InputError(f"{path}, line {line + 1}: is neither UTF-8 nor {page}; save the file as UTF-8") from None
    shown = text.split("\n")[line].strip()[:80]
    message = (
        f"{path}, line {line + 1}: is not UTF-8, and was read as {page}: {shown!r}; if that is wrong, save it as UTF-8"
    )
    warnings.warn(message, InputWarning, stacklevel=1)
    return text
