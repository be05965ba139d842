"""What the text of one cell means."""

import math
import re
import unicodedata
from collections.abc import Iterable

Value = float | str | None
"""A number, a text in small letters, or None for an empty cell."""

EMPTY = {"", ".", "*", "?", "\u2022", "\u00b7", "NA", "<NA>", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL"}
WORD_RANKS = {
    **dict.fromkeys(["-", "low", "lo", "l", "minus", "min", "off", "no", "n", "false", "absent", "without"], -1.0),
    **dict.fromkeys(["mid", "middle", "medium", "med", "center", "centre"], 0.0),
    **dict.fromkeys(["+", "high", "hi", "h", "plus", "max", "on", "yes", "y", "true", "present", "with"], 1.0),
}
PLAIN = str.maketrans(
    dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\uff0d", "-")
    | dict.fromkeys("\u00a0\u2009\u202f", " ")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\x1a", "")
    | dict.fromkeys("\u2018\u2019", "'")
    | dict.fromkeys("\u201c\u201d", '"')
)
NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:[, '][0-9]{3})+(?:\.[0-9]*)?")
SWAPPED_MARKS = str.maketrans(",.", ".,")


def plain_signs(text: str) -> str:
    """Undo a word processor's dashes, quotes and invisible characters."""
    return text if text.isascii() else text.translate(PLAIN)


def trimmed(text: str) -> str:
    """The text without padding, nor the marks that keep a spreadsheet from reading it as a formula."""
    text = " ".join(plain_signs(text).split())
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def has_decimal_commas(texts: Iterable[str]) -> bool:
    """Whether some number has a comma that cannot mark thousands.

    >>> has_decimal_commas(["1,500"]), has_decimal_commas(["1,500", "0,5"])
    (False, True)
    """
    return any(
        "," in text and isinstance(value_of(text, True), float) and not GROUPED.fullmatch(text) for text in texts
    )


def value_of(text: str, decimal_commas: bool = False) -> Value:
    """
    >>> [value_of(text) for text in ("+1.0", "-", "1,500", "High", "NA")]
    [1.0, '-', 1500.0, 'high', None]
    """
    text = unicodedata.normalize("NFKC", text)  # accents and full-width digits have several spellings
    if text in EMPTY:
        return None
    for spelling in (text.translate(SWAPPED_MARKS), text) if decimal_commas else (text,):
        digits = re.sub("[, ']", "", spelling) if GROUPED.fullmatch(spelling) else spelling
        if NUMBER.fullmatch(digits) and math.isfinite(number := float(digits)):
            return float(f"{number:.15g}")  # a spreadsheet's 0.30000000000000004 is 0.3
    return text.casefold()


def rank_of(value: Value) -> float | None:
    """Where a level lies on the way from low to high, if that can be told.

    >>> rank_of("low"), rank_of("150 rpm"), rank_of("steel")
    (-1.0, 150.0, None)
    """
    if not isinstance(value, str):
        return value
    if re.fullmatch(r"\([0-9.]+\)", value):
        value = "-" + value[1:]  # an accountant's minus sign
    number = NUMBER.search(value.replace(",", "."))
    return float(number[0]) if number else WORD_RANKS.get(value)
