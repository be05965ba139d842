"""A user's file as bytes and as text."""

import codecs
import io
from collections.abc import Iterator
from pathlib import Path

from verify.errors import InputError
from verify.formats.limits import MAX_FILE_BYTES, check_limit
from verify.formats.messages import quoted

PIECE_CHARACTERS = 1 << 20
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def read_bytes(path: Path) -> bytes:
    try:
        check_limit(path.stat().st_size, MAX_FILE_BYTES, "bytes in the file")
        with path.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)  # a pipe has no size to ask for
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror or error}") from error
    check_limit(len(data), MAX_FILE_BYTES, "bytes in the file")
    return data


def pieces(data: bytes, encoding: str | None) -> Iterator[str]:
    """Some lines at a time, with plain ends: good enough to count its cells, even in another code page."""
    try:
        stream = io.TextIOWrapper(io.BytesIO(data), encoding or _wide_encoding(data) or "utf-8", errors="replace")
        while piece := stream.read(PIECE_CHARACTERS) + stream.readline(PIECE_CHARACTERS):
            yield piece.lstrip("\ufeff")
    except (LookupError, ValueError):
        return  # decode names the cause


def decode(data: bytes, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    r"""The text with plain line ends, and a note if its encoding was guessed.

    >>> decode("A\r\n".encode("utf-16"), None)
    ('A\n', ())
    """
    notes: tuple[str, ...] = ()
    if not encoding:
        encoding = _wide_encoding(data) or _narrow_encoding(data)
        if encoding != "utf-8" and not data.startswith(tuple(MARKS)):
            notes = (f"The file is not UTF-8 and was read as {encoding}; --encoding names another.",)
    try:
        text = data.decode(encoding)
    except UnicodeError as error:
        raise InputError(f"the file is not {encoding} text; name its encoding with --encoding") from error
    except (LookupError, ValueError) as error:
        raise InputError(f"--encoding: there is no text encoding {quoted(encoding)}") from error
    if "\0" in text:
        raise InputError("the file is neither text nor a workbook; save it as CSV, or pass --encoding")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n"), notes


def _wide_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark names, or that zeros in every other byte show."""
    if marked := next((name for mark, name in MARKS.items() if data.startswith(mark)), None):
        return marked
    start = data[:1000]
    even_zeros, odd_zeros = start[0::2].count(0), start[1::2].count(0)
    if 4 * abs(even_zeros - odd_zeros) > len(start):
        return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    return None


def _narrow_encoding(data: bytes) -> str:
    for encoding in ("utf-8", "cp1252"):
        try:
            data.decode(encoding)
        except UnicodeDecodeError:
            continue
        return encoding
    return "latin-1"
