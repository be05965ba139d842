"""What the text of one cell means."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import pairwise

Value = float | str | None
"""A number, a text in small letters, or None for an empty cell."""

EMPTY = {"", ".", "*", "?", "\u2022", "\u00b7", "NA", "<NA>", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL"}
DITTO_MARKS = {'"', "'", '-"-', "\u3003", "\u201e", "^", "ditto", "do.", "idem", "same"}
ANSWERS = {
    **dict.fromkeys(["no", "n", "false", "f", "nein", "non", "nee", "nej", "nie", "n\u00e3o", "falsch", "faux"], -1.0),
    **dict.fromkeys(
        ["yes", "y", "true", "t", "ja", "oui", "si", "s\u00ed", "s\u00ec", "sim", "tak", "wahr", "vrai"], 1.0
    ),
}
LOW_WORDS = (
    "- low lo l lower minus min off absent without none small short slow thin light cold weak "
    "niedrig tief aus ohne klein kurz kalt bas basse faible sans bajo baja sin basso baixo laag"
)
HIGH_WORDS = (
    "+ high hi h higher upper plus max on present with large big long fast thick heavy hot warm strong "
    "hoch an ein mit gross lang haut haute fort avec alto alta con hoog"
)
WORD_RANKS = {
    **ANSWERS,
    **dict.fromkeys(LOW_WORDS.split(), -1.0),
    **dict.fromkeys(["mid", "middle", "medium", "med", "center", "centre"], 0.0),
    **dict.fromkeys(HIGH_WORDS.split(), 1.0),
}
TIMES = {"s|sec|second": 1, "min|minute": 60, "h|hr|hour": 3600, "d|day": 86400, "wk|week": 604800}
TIMES |= {"month": 2630000, "yr|year": 31560000}
PREFIXES = {"n": 1e-9, "u": 1e-6, "\u03bc": 1e-6, "m": 1e-3, "c": 1e-2, "": 1, "k": 1e3}
METRIC = re.compile(f"({'|'.join(PREFIXES)})(g|l|m|s|mol|bar)")
PIECE = re.compile(r"(?:(?<![^\W_])[+-])?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?|[^\W\d_]+|(?<!\w)[+-](?!\w)")
PLAIN = str.maketrans(
    dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\uff0d", "-")
    | dict.fromkeys("\u00a0\u2009\u202f", " ")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff\x1a", "")
    | dict.fromkeys("\u2018\u2019", "'")
    | dict.fromkeys("\u201c\u201d", '"')
)
NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:[, '][0-9]{3})+(?:\.[0-9]*)?")
THOUSANDS = re.compile(r"(?<![0-9])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?![0-9])")
FRACTION = re.compile(r"^(?:([0-9]{1,3}) ?)??([1-9][0-9]?)[/\u2044]([1-9][0-9]?)(?![0-9/])")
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


def ranks_of(values: Sequence[Value]) -> Sequence[float | None]:
    """Where some levels lie on the way from low to high, going by the first number or word that tells them apart.

    >>> ranks_of(["low", 0.0, "steel"]), ranks_of(["$+$", "$-$"])
    ([-1.0, 0.0, None], [1.0, -1.0])
    >>> ranks_of(["t1-48", "t1-8"]), ranks_of(["2 h", "9 min"])
    ([48.0, 8.0], [7200.0, 540.0])
    """
    pieces = [_pieces(value) for value in values]
    numbers = [[piece for piece in each if isinstance(piece[0], float)] for each in pieces]
    words = [[(WORD_RANKS[word], "") for word, _ in each if word in WORD_RANKS] for each in pieces]
    for found in (numbers, words, [number or word for number, word in zip(numbers, words, strict=True)]):
        for place in zip(*found, strict=False):
            sizes = [_size(unit) for _, unit in place]
            converts = all(sizes) and len(set(sizes)) > 1
            ranks = [float(number) * (size if converts else 1) for (number, _), size in zip(place, sizes, strict=True)]
            if len(set(ranks)) == len(values):
                return ranks
    return [
        float((number or word)[0][0]) if number or word else None for number, word in zip(numbers, words, strict=True)
    ]


def _pieces(value: Value) -> list[tuple[float | str, str]]:
    """The numbers, words and signs of a level, each with the one after it."""
    if not isinstance(value, str):
        return [] if value is None else [(value, "")]
    if re.fullmatch(r"\([0-9.]+\)", value):
        value = "-" + value[1:]  # an accountant's minus sign
    value = THOUSANDS.sub(lambda number: number[0].replace(",", ""), value)
    value = FRACTION.sub(lambda parts: str(int(parts[1] or 0) + int(parts[2]) / int(parts[3])), value)
    found = PIECE.findall(value.replace(",", "."))
    return [(float(piece) if NUMBER.fullmatch(piece) else piece, unit) for piece, unit in pairwise([*found, ""])]


def _size(unit: str) -> float:
    """A unit in seconds, grams, litres or metres; 0 if it is not known."""
    if metric := METRIC.fullmatch(unit):
        return PREFIXES[metric[1]]
    return next((size for names, size in TIMES.items() if re.fullmatch(f"({names})s?", unit)), 0)
