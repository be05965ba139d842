"""How a check fails."""

from collections.abc import Iterator
from contextlib import contextmanager

# What Python raises on data of the wrong shape. Whichever it is, nothing has been shown.
MALFORMED = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)


class Rejected(Exception):
    """The input does not show what it says. The message is one line for the user."""


def require(condition: object, fault: str) -> None:
    if not condition:
        raise Rejected(fault)


@contextmanager
def within(place: str) -> Iterator[None]:
    """Put the name of a file, claim or line before any fault that is found inside."""
    try:
        yield
    except Rejected as fault:
        raise Rejected(f"{place}: {fault}") from fault
    except MALFORMED as error:
        raise Rejected(f"{place}: it is not laid out as format 1 demands") from error
