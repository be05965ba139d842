"""The inequality that prunes the search by sections."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from operator import mul

from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.claims.beyond.cuts import Cut, cuts, spectrum, transform
from verify.claims.beyond.sections import cost, quadruples
from verify.proving.model import Case, Evidence, Finding, Step, lemma
from verify.proving.proof import argued, identity, so, uses

STATEMENT = r"""With a section $C$ as above, let some outer points be known, with spectrum $p$. Let the other $s$ form a
set $Z$ among some candidates $K$, with spectrum $z = h - p$. Take any numbers $y(d)$ and $w(v)$, with Walsh transforms
$Y$ and $W$, where $y(d) \ge 0$ for each $d$ that is the difference of two distinct candidates and no column of $C$.
Then $H (24 A_4 + 3n^2 - 2n)$ is at least
$$H s y(0) + \sum_{x \in K} \min(0, W(x)) + \sum_v \min (g^4 + 6 g^2 h^2 + h^4 - Y z^2 - w z),$$
where each last minimum is over any range that holds $h(v)$, and only over the values with the parity of $|I|$."""

EVERY = 7  # of the cuts, since each brings multipliers of its own


@dataclass(frozen=True)
class State:
    cut: Cut
    rest: frozenset[int]  # Z
    candidates: frozenset[int]
    y: list[int]
    w: list[int]
    slack: int  # how many values the ranges have on either side of h

    @cached_property
    def z(self) -> list[int]:
        return spectrum(self.rest, self.cut.half)

    @property
    def pair_sum(self) -> int:
        return sum(price * z**2 for price, z in zip(transform(self.y), self.z, strict=True))

    @property
    def point_sum(self) -> int:
        return sum(map(mul, self.w, self.z))

    @property
    def pair_bound(self) -> int:
        return self.cut.half * len(self.rest) * self.y[0]

    @property
    def point_bound(self) -> int:
        return sum(min(0, value) for x, value in enumerate(transform(self.w)) if x in self.candidates)

    @property
    def bound(self) -> int:
        shifts = range(-2 * self.slack, 2 * self.slack + 1, 2)
        rows = zip(self.cut.g, self.cut.h, self.z, transform(self.y), self.w, strict=True)
        least = sum(min(reduced(g, h + shift, z + shift, y, w) for shift in shifts) for g, h, z, y, w in rows)
        return int(self.pair_bound + self.point_bound + least)


def reduced(g: Exact, h: Exact, z: Exact, price: Exact, slope: Exact) -> Exact:
    return cost(g, h) - price * z**2 - slope * z


def drawn_state(cut: Cut, generator: random.Random) -> State:
    """Often with no slack and no spare candidate, where a wrong term would show."""
    points = range(cut.half)
    rest = frozenset(x for x in sorted(cut.outer) if generator.randrange(4))
    candidates = rest | {x for x in points if x not in cut.outer and not generator.randrange(8)}
    differences = {x ^ y for x in candidates for y in candidates if x != y} - cut.section
    y = [generator.randrange(2) if d in differences else generator.randint(-40, 40) for d in points]
    return State(cut, rest, candidates, y, [generator.randint(-2, 2) for _ in points], generator.randrange(2))


@cache
def states() -> list[State]:
    generator = random.Random(0)
    return [drawn_state(cut, generator) for cut in cuts()[::EVERY]]


def proof() -> Iterator[Step]:
    g, h, z, price, slope = symbols("g h z Y w")
    yield uses(
        "The left side is the sum of $g^4 + 6 g^2 h^2 + h^4$, and no two points of $Z$ differ by a column of $C$.",
        "lemma-sections",
    )
    yield identity("Each term is", cost(g, h), reduced(g, h, z, price, slope) + price * z**2 + slope * z)
    yield argued(
        "The sum of $Y z^2$ is $H$ times the sum of $y(a - b)$ over all $a$ and $b$ in $Z$.",
        (s.pair_sum == s.cut.half * sum(s.y[a ^ b] for a in s.rest for b in s.rest) for s in states()),
        "lemma-characters",
    )
    yield argued(
        "The pairs with $a = b$ give $H s y(0)$, and no other is negative.",
        (s.pair_sum >= s.pair_bound for s in states()),
    )
    yield argued(
        "The sum of $w z$ is the sum of $W$ over $Z$, and so at least the sum of its negative values over $K$.",
        (sum(transform(s.w)[x] for x in s.rest) == s.point_sum >= s.point_bound for s in states()),
    )
    yield argued(
        "Each $h(v)$ is a sum of $|I|$ signs, and so has the parity of $|I|$.",
        (all((h - len(s.cut.outer)) % 2 == 0 for h in s.cut.h) for s in states()),
    )
    yield so("What is left of each term is at least its minimum.")


def cases() -> Iterator[Case]:
    for state in states():
        cut = state.cut
        yield Case({**cut.parameters, "s": len(state.rest)}, cut.half * quadruples(cut), state.bound, ">=", cut.design)


def check(max_k: int) -> Finding:
    scope = "a seeded sample of those hyperplanes, with drawn candidates, ranges and multipliers"
    return Finding(STATEMENT, Evidence(scope, cases(), list(proof())))


CLAIM = lemma("lemma-section-bound", 30.3, "The bound on what can be added to a section", check)
