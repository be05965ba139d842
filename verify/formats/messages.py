"""Users' text and long lists, cut down to fit a one-line message."""

from collections.abc import Iterable
from itertools import groupby

SHOWN_CHARACTERS = 40
SHOWN_ITEMS = 8


def quoted(text: object) -> str:
    r"""
    >>> print(quoted("two\nlines"))
    'two\nlines'
    """
    whole = str(text)
    return repr(whole if len(whole) <= SHOWN_CHARACTERS else whole[:SHOWN_CHARACTERS] + "...")


def listed(items: Iterable[object], noun: str = "") -> str:
    """
    >>> listed([3], "row"), listed("ABC")
    ('row 3', 'A, B and C')
    """
    words = list(map(str, items))
    if len(words) > SHOWN_ITEMS + 1:
        words[SHOWN_ITEMS:] = [f"{len(words) - SHOWN_ITEMS} more"]
    if len(words) == 1:
        return f"{noun} {words[0]}".lstrip()
    return (f"{noun}s " if noun else "") + f"{', '.join(words[:-1])} and {words[-1]}"


def so_many(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def ranges(numbers: Iterable[int]) -> str:
    """Increasing numbers as an option takes them.

    >>> ranges([2, 6, 7, 8, 9])
    '2,6-9'
    """
    stretches = [[number for _, number in group] for _, group in groupby(enumerate(numbers), lambda x: x[1] - x[0])]
    return ",".join(f"{each[0]}-{each[-1]}" if each[1:] else str(each[0]) for each in stretches)
