"""Reading JSON that nobody vouches for. Each function returns the type that it names, or rejects."""

import json
from collections.abc import Collection
from typing import Any

from .rejection import Rejected, require

Record = dict[str, Any]


def without_repeats(pairs: list[tuple[str, Any]]) -> Record:
    """Of two values under one key, a reader might see the one that was not checked."""
    record = dict(pairs)
    require(len(record) == len(pairs), "an object has the same key twice")
    return record


DECODER = json.JSONDecoder(object_pairs_hook=without_repeats)


def parse_record(data: bytes, what: str) -> Record:
    try:
        record = DECODER.decode(data.decode(json.detect_encoding(data), "surrogatepass"))
    except (ValueError, RecursionError) as error:
        raise Rejected(f"{what} is not JSON") from error
    if not isinstance(record, dict):
        raise Rejected(f"{what} is not a JSON object")
    return record


def field(record: Record, key: str) -> Any:
    if key not in record:
        raise Rejected(f"`{key}` is missing")
    return record[key]


def integer(record: Record, key: str, least: int, most: int) -> int:
    value = field(record, key)
    if type(value) is not int or not least <= value <= most:
        raise Rejected(f"`{key}` must be a whole number from {least} to {most}")
    return value


def is_integer_list(value: object) -> bool:
    """JSON's true and 1.0 both equal 1 in Python, so the types are compared."""
    return type(value) is list and set(map(type, value)) <= {int}


def integers(record: Record, key: str) -> list[int]:
    value: list[int] = field(record, key)
    if not is_integer_list(value):
        raise Rejected(f"`{key}` must be a list of whole numbers")
    return value


def count(record: Record, key: str) -> int:
    """A count that can grow large, and so is stored as a string of digits."""
    value = field(record, key)
    require(isinstance(value, str) and value.isascii() and value.isdigit(), f"`{key}` must be a string of digits")
    return int(value)


def choice(record: Record, key: str, known: Collection[str]) -> str:
    value = field(record, key)
    if not isinstance(value, str) or value not in known:
        raise Rejected(f"the {key} {json.dumps(value):.60} is not known")
    return value


def part(record: Record, key: str) -> Record:
    value = field(record, key)
    if not isinstance(value, dict):
        raise Rejected(f"`{key}` must be a JSON object")
    return value


def require_format_1(record: Record) -> None:
    number = field(record, "format")
    require(type(number) is int and number == 1, "its format is not 1, the only one that this checker knows")
