"""The header and the rows of each kind of certificate."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

from verify.algebra.exact import to_text

if TYPE_CHECKING:
    from verify.search.covers import Family
    from verify.search.levels.search import Minimum

Lines = Iterator[Mapping[str, Any]]


def classes(family: "Family", k: int) -> Lines:
    from verify.search.covers import class_list

    yield {"format": 1, "kind": "classes", "k": k, "family": family.value}
    for member in class_list(family, k)[1:]:  # every list starts from the empty set
        yield {"columns": member.design.columns, "designs": to_text(member.designs), "steps": member.steps}


def search(minimum: "Minimum") -> Lines:
    from verify.search.covers import search_rows

    complement = minimum.design
    result = {"a4": to_text(complement.complement().word_count(4)), "optimal_classes": minimum.optimal_classes}
    kind = "gluing" if minimum.glued else "search"
    yield {"format": 1, "kind": kind, "k": complement.k, "complement": complement.columns, **result}
    if minimum.glued:  # no trace of that search is shorter than doing it again, so only its result is listed
        yield from ({"columns": design.columns} for design in minimum.optimal_designs)
    else:
        yield from search_rows(minimum)


def codes(rows: Iterable[Mapping[str, Any]]) -> Lines:
    yield {"format": 1, "kind": "codes"}
    yield from rows


def bounds(record: Mapping[str, Any]) -> Lines:
    yield {"format": 1, "kind": "bounds", "k": record["runs"].bit_length() - 1}
    for size in record["sizes"]:
        for name, value in size["bounds"].items():
            yield {"factors": size["factors"], "name": name, "value": value, **size["certificates"].get(name, {})}
