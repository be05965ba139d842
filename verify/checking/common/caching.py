"""`functools.cached_property` without its lock, which in Python 3.11 costs more than most of what is kept here."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")


class cached_property(Generic[Value]):
    def __init__(self, method: Callable[[Any], Value]) -> None:
        self.method = method

    def __get__(self, instance: object, owner: type | None = None) -> Value:
        """Runs once, as the attribute that it sets hides it."""
        if instance is None:
            return self  # type: ignore[return-value]
        value = self.method(instance)
        setattr(instance, self.method.__name__, value)
        return value
