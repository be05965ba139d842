"""What is proved of a design, from its JSON: in a line or two, and in full. Each line is a name and its text."""

from collections.abc import Iterator
from typing import Any

Lines = Iterator[tuple[str, str]]

ANSWERS = {True: "proved", False: "no", None: "not known"}
LIMITS = {"runs": "fewest runs", "factors": "most factors"}
FIRST_HALF = ", for the first half"


def in_brief(record: dict[str, Any]) -> Lines:
    """Only of the plan as it is handed over: the size and the search of a folded plan were for its first half."""
    fold = record.get("fold")
    findings = list(_of_the_fold(record) if fold else _of_the_request(record))
    if findings:
        name, _, text = "; ".join(f"{name}: {answer}" for name, answer, _ in findings).partition(": ")
        yield name, text
    if record["resolution"]:
        yield f"minimum aberration{' of both halves together' if fold else ''}", _standing(record)


def in_full(record: dict[str, Any]) -> Lines:
    optimality = record["optimality"]
    for name, answer, basis in _of_the_request(record):
        yield name + (FIRST_HALF if record.get("fold") else ""), f"{answer}. {basis}"
    for name, answer, basis in _of_the_fold(record):
        yield name, f"{answer}. {basis}"
    yield "minimum aberration", ANSWERS[optimality["minimum_aberration"]]
    yield "weak minimum aberration", ANSWERS[optimality["weak_minimum_aberration"]]
    if record["resolution"]:
        yield from _bound(record)
    yield "basis", optimality["basis"] if record["resolution"] else "A full factorial has no defining word."
    if record["resolution"] and (optimality["minimum_aberration"] or optimality["weak_minimum_aberration"]):
        yield "rechecked independently", "yes" if optimality["rechecked"] else "no"
    if record["resolution"] and record.get("optimal_classes"):
        yield "classes with minimum aberration", record["optimal_classes"]
    if "derivation" in record:
        yield "derivation", " ".join(record["derivation"])


def _of_the_request(record: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    if limit := record.get("limit"):
        name = f"{LIMITS[limit['of']]} at resolution {limit['resolution']}"
        yield name, "proved" if limit["proved"] else "not proved", limit["basis"]
    if search := record.get("search"):
        yield "best for the request", _found(search) + _proviso(record), search["basis"]


def _of_the_fold(record: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    if search := (record.get("fold") or {}).get("search"):
        yield "best fold-over of the first half", _found(search), search["basis"]


def _proviso(record: dict[str, Any]) -> str:
    """The search blocks one replicate, and does not try other ways to share out several."""
    blocks = record["blocks"]
    is_repeated = blocks and blocks["columns"] and record["replicates"] > blocks["count"] >> len(blocks["columns"])
    return ", with the replicates of a run in one block" if is_repeated else ""


def _found(search: dict[str, Any]) -> str:
    return "proved" if search["proved_best"] else "the best found, not proved"


def _standing(record: dict[str, Any]) -> str:
    optimality = record["optimality"]
    is_minimum, length = optimality["minimum_aberration"], optimality["word_length"]
    if is_minimum:
        return "proved, and rechecked independently" if optimality["rechecked"] else "proved"
    if not length:
        return ANSWERS[is_minimum]
    if optimality["weak_minimum_aberration"]:
        return f"{ANSWERS[is_minimum]}; it is proved to have the fewest words of length {length}"
    if is_minimum is None:
        return f"not known; no design of this size has A{length} below {optimality['words_lower_bound']}"
    best = f"resolution {length} and A{length}={optimality['best_known_words']}"
    is_level = record["resolution"] == length and record["wlp"].get(str(length)) == optimality["best_known_words"]
    return f"no; the best known design of this size has {best}{', and fewer longer words' if is_level else ''}"


def _bound(record: dict[str, Any]) -> Lines:
    """A design with shorter words may have fewer of this length, so then the bound says what it holds for."""
    optimality = record["optimality"]
    length = optimality["word_length"]
    bound, best = optimality["words_lower_bound"], optimality["best_known_words"]
    if not length:
        length, bound, best = 4, optimality["a4_lower_bound"], optimality["best_known_a4"]
    if best is not None:
        scope = f" among designs of resolution {length} or more" if record["resolution"] < length else ""
        yield f"A{length}{scope}", f"lower bound {bound}, best known {best}"
