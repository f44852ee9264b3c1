"""Bytes to text, whatever the program that saved them."""

import codecs
import logging
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

from shaftwise import _limits
from shaftwise._errors import ShaftwiseError

_WINDOWS_WESTERN = "cp1252"
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class FileError(ShaftwiseError):
    """A file cannot be read. The message starts with its name, and the line where there is one."""

    def __init__(self, name: object, reason: str, line: int | None = None) -> None:
        super().__init__(f"{name}:{line}: {reason}" if line else f"{name}: {reason}")


def detect_encoding(open_file: Callable[[], BinaryIO], name: str, stated: str | None = None) -> str:
    """The first encoding in which the whole file decodes: a marked one, the stated one, UTF-8, Windows Western."""
    with open_file() as file:
        head = file.read(4096)
    candidates = [encoding for mark, encoding in _MARKS if head.startswith(mark)][:1] or ([stated] if stated else [])
    if not candidates and head.count(0) > len(head) / 4:
        candidates = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    for encoding in candidates or ["utf-8", _WINDOWS_WESTERN]:
        try:
            "".encode(encoding)  # refuses codecs such as hex, which are no text encodings
            decoder = codecs.getincrementaldecoder(encoding)()
            with open_file() as file:
                while chunk := file.read(1 << 16):
                    decoder.decode(chunk)
            decoder.decode(b"", final=True)
        except UnicodeError:
            continue
        except LookupError:
            raise FileError(name, f"{encoding} is not a known text encoding") from None
        if encoding == _WINDOWS_WESTERN and not stated:
            logging.getLogger("shaftwise").warning(
                "%s: read as Windows Western; if letters look wrong, save it as UTF-8", name
            )
        return encoding
    raise FileError(name, f"is not {' or '.join(candidates or ['UTF-8', 'Windows Western'])} text; save it as UTF-8")


def decode(data: bytes, name: str) -> str:
    # Old Windows tools end a text file with Ctrl-Z.
    return data.decode(detect_encoding(lambda: BytesIO(data), name)).lstrip("\ufeff").rstrip("\x1a")


def narrowed(text: str) -> str:
    """The full-width digits and brackets of East Asian keyboards, as ASCII."""
    return text if text.isascii() else text.translate(_FULL_WIDTH)


def read_bytes(path: Path, limit: int = _limits.DOCUMENT_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise FileError(path, error.strerror or str(error)) from None
    if len(data) > limit:
        raise FileError(path, f"is larger than the limit of {limit} bytes")
    return data
