"""Holding the arguments of public functions to their annotations, so that a wrong type is an `InputError`."""

import inspect
import operator
import reprlib
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import MISSING, fields
from functools import wraps
from numbers import Number
from os import PathLike, fspath
from types import NoneType, UnionType
from typing import Any, ParamSpec, TypeVar, Union, get_args, get_origin, get_type_hints

import numpy as np

from verify.errors import InputError

P = ParamSpec("P")
R = TypeVar("R")

WORDS = {int: "a whole number", float: "a number", bool: "True or False", str: "text", PathLike: "a path"}


def type_checked(function: Callable[P, R]) -> Callable[P, R]:
    signature, annotations = inspect.signature(function), get_type_hints(function)

    @wraps(function)
    def checked(*arguments: P.args, **keywords: P.kwargs) -> R:
        call = signature.bind(*arguments, **keywords)
        for name, value in call.arguments.items():
            call.arguments[name] = argument(name, value, annotations[name], signature.parameters[name].default)
        return function(*call.args, **call.kwargs)

    return checked


def check_fields(record: Any) -> None:
    """For the `__post_init__` of a dataclass."""
    for field in fields(record):
        value = argument(field.name, getattr(record, field.name), field.type, field.default)
        object.__setattr__(record, field.name, value)


def argument(name: str, value: object, annotation: Any, default: object = MISSING) -> Any:
    """Numbers of numpy become Python's, and any iterable does for a list. None does for a default that is empty.

    >>> argument("runs", np.int8(64), int)
    64
    >>> argument("claims", [2], str | Iterable[str])
    Traceback (most recent call last):
    verify.errors.InputError: claims must be text or a list (each text), not [2]
    """
    if value is None and not default:
        return default
    try:
        return _converted(value, annotation)
    except TypeError:
        shown = " ".join(reprlib.repr(value).split())
        raise InputError(f"{name} must be {_in_words(annotation)}, not {shown}") from None


def _converted(value: Any, annotation: Any) -> Any:
    """Raises TypeError if the value is not of this type."""
    kind, parts = get_origin(annotation) or annotation, get_args(annotation)
    if kind in (Union, UnionType):
        for part in parts:
            with suppress(TypeError):
                return _converted(value, part)
    elif kind in (Iterable, Sequence):
        if not isinstance(value, str | bytes):
            items = [_converted(item, parts[0]) for item in value]
            return items if isinstance(value, list) else tuple(items)
    elif kind is int:
        return operator.index(value)
    elif kind is float:
        if isinstance(value, Number):
            return float(value)  # type: ignore[arg-type]  # a complex number raises TypeError
    elif kind is bool:
        return bool(value if isinstance(value, np.bool_) else operator.index(value))
    elif kind is PathLike:
        if isinstance(fspath(value), str):
            return value
    elif kind is Any or isinstance(value, kind):
        return value
    raise TypeError


def _in_words(annotation: Any) -> str:
    kind, parts = get_origin(annotation) or annotation, get_args(annotation)
    if kind in (Union, UnionType):
        return " or ".join(_in_words(part) for part in parts if part is not NoneType)
    if kind in (Iterable, Sequence):
        return f"a list (each {_in_words(parts[0])})"
    return WORDS.get(kind) or f"a {kind.__name__}"
