"""What a column's name says about it."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import pairwise

RUN_ORDER = "the order of the runs"
BLOCKS = "blocks"
WHOLE_PLOTS = "whole plots"
REPLICATES = "replicates"
POINT_TYPE = "the kind of point"
RESPONSE = "a response"
NUMBERED = r"(no|nr|number|id)?"
RESERVED = {
    RUN_ORDER: r"runs?|(run|std|standard)(order|no|nr|number|id)(instdorder|stdrp)?|std",
    BLOCKS: r"(blocks?|blk|bloc|foldover)(no|nr|number|id|\d)?",
    WHOLE_PLOTS: r"wholeplots?(no|nr|number|id|\d)?",
    REPLICATES: rf"(reps?|repl|replicates?|replications?|repeats?){NUMBERED}",
    POINT_TYPE: r"cent(er|re)(pt|point)s?|ctrpt|pttype|pointtype",
    RESPONSE: r"(y|resp)\d*|(response|result|outcome).*|yield|(pass|fail)(ed)?|passfail|success|defect(s|ive)?|ok",
}
"""No factor is written under these names, so a table that was written never has to be told from them."""
IDENTIFIER = re.compile(r".*(?:[a-z](?:ID|Id|No|Nr)|[\W_](?i:id|no|nr|num|number|index)|#)\.?")


class Hint(Enum):
    """These are good names for factors too, so they decide nothing unless the column's values agree."""

    FOLD = "fold(ed)?|mirror|fraction|half"
    OCCASION = "day|date|week|session|blocking|blo[ck]k?|bloque|blocco|bloco|tag|jour|d[ií]a"
    GROUP = "batch|lot|shift|stage|phase|set|group|series"
    PLOT = "wp|(main|w)?plots?"
    SPLIT = "wp[2-9]"  # FrF2's name for a column that only splits whole plots
    COUNTER = (
        "n|no|nr|id|order|trial|test|exp|experiment|(sub)?sample|obs|observation|measurement|copy|specimen|dup(licate)?"
    )
    IDENTIFIER = ""  # known by its form, as PanelID is
    UNUSED = r"(dummy|unused|notused|unassigned|empty|blank|spare|vacant|e|err(or)?)\d*"
    RESULT = r"score|rating|good|bad|broken?|(crack|leak|reject|flaw|fault|error|failure)(s|ed)?"


GROUPINGS = (Hint.FOLD, Hint.OCCASION, Hint.GROUP)
COUNTERS = (Hint.COUNTER, Hint.IDENTIFIER)


def key_of(name: str) -> str:
    """A name without case, punctuation and units."""
    return re.sub(r"\([^()]*\)|\[[^\[\]]*\]|[\W_]", "", name.casefold())


def reserved_for(names: Sequence[str]) -> list[str | None]:
    """What each column holds, going by its name alone; None if it may be a factor.

    >>> reserved_for(["run.no", "Temp", "Yield (%)"]), reserved_for(["X", "Y", "Z"])
    (['the order of the runs', None, 'a response'], [None, None, None])
    """
    keys = list(map(key_of, names))
    uses = [next((use for use, pattern in RESERVED.items() if re.fullmatch(pattern, key)), None) for key in keys]
    # Y is a factor among others that are named by the letters around it.
    is_lettered = bool({"x", "z"} & set(keys))
    return [None if name.upper() == "Y" and is_lettered else use for name, use in zip(names, uses, strict=True)]


def hint_of(name: str) -> Hint | None:
    """
    >>> [hint_of(name) for name in ("Day no.", "PanelID", "acid")] == [Hint.OCCASION, Hint.IDENTIFIER, None]
    True
    """
    key = key_of(name)
    hint = next((hint for hint in Hint if hint.value and re.fullmatch(f"({hint.value}){NUMBERED}", key)), None)
    return hint or (Hint.IDENTIFIER if IDENTIFIER.fullmatch(name) else None)


def series_in(names: Sequence[str]) -> Iterator[slice]:
    """Each stretch of names that count on, as A, B, C or x1, x2, x3 do, or that are all missing.

    >>> list(series_in(["n", "G", "H", "J", "y"])), list(series_in(["heat", "soak"]))
    ([slice(1, 4, None)], [])
    """
    breaks = [i for i, pair in enumerate(pairwise(names), 1) if not counts_on(*pair)]
    return (slice(start, stop) for start, stop in pairwise([0, *breaks, len(names)]) if stop - start > 1)


def counts_on(name: str, following: str) -> bool:
    first, second = (re.fullmatch(r"(\D*?)(?:(\d{1,9})|\b([A-Za-z]))(?:\W.*)?", each) for each in (name, following))
    if not first or not second or first[1] != second[1]:
        return not name and not following
    before, after = (int(match[2]) if match[2] else ord(match[3]) for match in (first, second))
    return after - before == 1 or f"{first[3]}{second[3]}".upper() == "HJ"


def names_a_block(text: str) -> bool:
    """Whether a caption or a level says which block its runs are in.

    >>> [names_a_block(text) for text in ("Block II", "mirror", "Fold-over runs", "blocked")]
    [True, True, True, False]
    """
    return bool(re.match(r"(?i)\W*((block|blk|bloc)(\b|[_0-9])|(original|mirror(ed)?|fold(ed)?.?over)\b)", text))


def names_a_table(text: str) -> bool:
    """
    >>> names_a_table("Design B: the other half"), names_a_table("Table 3 (continued)")
    (True, False)
    """
    return bool(re.match(r"(?i)\W*(table|design|plan|example) ([0-9]+|[a-z]|[ivx]+)\b(?!.*\bcont)", text))
