"""The answer of `bounds`."""

from fractions import Fraction
from math import ceil
from typing import Any

from verify.algebra.exact import to_text
from verify.best.a4_gap import a4_gaps
from verify.cli.answers.alignment import aligned

NAMES = ("theorem-2", "theorem-5", "integer-weights", "convexity", "carried", "search")


def as_record(runs: int, factors: int | None) -> dict[str, Any]:
    sizes = [
        {
            "factors": gap.factors,
            "bounds": {bound.name: to_text(bound.value) for bound in gap.bounds},
            "certificates": {bound.name: bound.certificate for bound in gap.bounds if bound.certificate},
            "a4_lower_bound": to_text(gap.lower_bound),
            "best_a4": None if gap.best_a4 is None else to_text(gap.best_a4),
            "proved": gap.proved,
        }
        for gap in a4_gaps(runs, factors)
    ]
    return {"format": 1, "runs": runs, "sizes": sizes}


def as_text(record: dict[str, Any]) -> str:
    names = [name for name in NAMES if any(name in size["bounds"] for size in record["sizes"])]
    rows = [
        (
            size["factors"],
            *(ceil(Fraction(size["bounds"][name])) if name in size["bounds"] else "" for name in names),
            size["best_a4"] or "",
            size["proved"].replace("minimum aberration", "MA"),
        )
        for size in record["sizes"]
    ]
    footnote = "Theorem 6 equals Theorem 5. MA is minimum aberration."
    table = aligned(("factors", *names, "best design", "proved"), rows)
    return f"Lower bounds on A4 for {record['runs']} runs, rounded up\n{table}\n{footnote}"
