"""The kinds of certificate that belong to no search. Each search writes its own."""

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from verify.algebra.exact import to_text
from verify.search.common.method import Lines

if TYPE_CHECKING:
    from verify.search.covers import Family


def classes(family: "Family", k: int) -> Lines:
    from verify.search.covers import class_list

    yield {"format": 1, "kind": "classes", "k": k, "family": family.value}
    for member in class_list(family, k)[1:]:  # every list starts from the empty set
        yield {"columns": member.design.columns, "designs": to_text(member.designs), "steps": member.steps}


def codes(rows: Iterable[Mapping[str, Any]]) -> Lines:
    yield {"format": 1, "kind": "codes"}
    yield from rows


def bounds(record: Mapping[str, Any]) -> Lines:
    yield {"format": 1, "kind": "bounds", "k": record["runs"].bit_length() - 1}
    for size in record["sizes"]:
        for name, value in size["bounds"].items():
            yield {"factors": size["factors"], "name": name, "value": value, **size["certificates"].get(name, {})}
