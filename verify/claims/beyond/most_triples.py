"""Sets with the most solutions of x + y = z lie in the smallest subspace that can hold them."""

from collections.abc import Collection, Iterator
from functools import cache
from typing import NamedTuple

from verify.algebra.exact import Exact, divide
from verify.algebra.terms import symbols
from verify.design import Design
from verify.design.pattern import run_weights
from verify.proving.hypotheses import Condition, Given, Point
from verify.proving.model import Case, Evidence, Finding, Step, lemma
from verify.proving.populations import k_range
from verify.proving.proof import argued, identity, implies, so, uses
from verify.search.covers import Family, class_list

KS = range(2, 5)

STATEMENT = r"""Let $T$ be a set of $q$ vectors of $GF(2)^k$ that includes 0, and $P$ the power of two with
$P < q \le 2P$. Let $R(T)$ count the pairs $x, y$ in $T$ with $x + y$ in $T$. Then $R(T) \le F(q) = P^2 + 3(q - P)^2$.
Some $T$ attains this, and every one that does lies in a subspace of $2P$ vectors."""

MANY_OUTSIDE = Given(Condition(lambda b, s: b > s), Condition(lambda b, P, s: 4 * b <= P + s))
HALF_THE_POWER = Given(
    Condition(lambda b, P: 3 * b < P),
    Condition(lambda P, s, b: P + s - b > divide(P, 2)),
    Condition(lambda P, s, b: P + s - b < P),
)


class Vectors(NamedTuple):
    """The columns of a design, with 0."""

    design: Design
    members: frozenset[int]
    q: int
    power: int  # P

    @property
    def transform(self) -> list[int]:
        return [self.q - 2 * weight for weight in run_weights(self.design.columns, self.design.k).tolist()]

    @property
    def is_extremal(self) -> bool:
        return bool(triples(self.members) == bound(self.q, self.power))


def triples(vectors: Collection[int]) -> int:
    return sum(x ^ y in vectors for x in vectors for y in vectors)


def bound(q: Exact, power: Exact) -> Exact:
    return power**2 + 3 * (q - power) ** 2


def with_the_complement(size: Exact, runs: Exact) -> Exact:
    """R of a set of this size and R of all other vectors, together."""
    return runs**2 - 3 * runs * size + 3 * size**2


@cache
def sets() -> list[Vectors]:
    designs = (member.design for k in KS for member in class_list(Family.RESOLUTION_III, k)[1:])
    return [Vectors(d, frozenset((0, *d.columns)), d.factors + 1, 1 << d.factors.bit_length() - 1) for d in designs]


def splits(t: Vectors) -> Iterator[tuple[set[int], set[int]]]:
    """The parts inside and outside each hyperplane."""
    for u in range(1, t.design.runs):
        outside = {x for x in t.members if (u & x).bit_count() % 2}
        yield set(t.members - outside), outside


def proof() -> Iterator[Step]:
    q, power, b, s = symbols("q P b s")
    yield argued(
        "A solution of $x + y + z = 0$ is fixed by any two of its terms. By inclusion and exclusion, a set of $q$ "
        "vectors and the set of all others have $N^2 - 3Nq + 3q^2$ solutions within one of the two.",
        (
            triples(t.members) + triples(set(range(t.design.runs)) - t.members)
            == with_the_complement(t.q, t.design.runs)
            for t in sets()
        ),
    )
    yield identity(
        "We use induction on $k$. The least case is $N = 2P$, where that number is $F(q)$. It is attained when the "
        "other vectors, fewer than $P$, all have odd weight:",
        with_the_complement(q, 2 * power),
        bound(q, power),
    )
    yield identity(
        r"Now let $N \ge 4P \ge 2q$ and $R(T) \ge F(q)$. Then $4R(T) \ge 3q^2$, since",
        4 * bound(q, power),
        3 * q**2 + (3 * q - 4 * power) ** 2,
    )
    yield uses(r"Let $t(u)$ be the sum of $(-1)^{u \cdot x}$ over $T$.", "lemma-characters")
    yield argued(
        r"Over all $u$, the sum of $t^2$ is $Nq$, and that of $t^3$ is $N R(T)$.",
        (
            [sum(value**i for value in t.transform) for i in (2, 3)]
            == [t.design.runs * t.q, t.design.runs * triples(t.members)]
            for t in sets()
        ),
    )
    yield argued(
        r"If $t(u) < q/2$ for all $u \ne 0$, then $N R(T) < q^3 + (Nq - q^2) q/2 \le 3Nq^2/4$. So some hyperplane has "
        r"only $b \le q/4$ vectors of $T$ outside it. If $b = 0$, the induction applies.",
        (
            any(4 * len(outside) <= t.q for _, outside in splits(t))
            for t in sets()
            if 2 * t.q <= t.design.runs and 4 * triples(t.members) >= 3 * t.q**2
        ),
    )
    yield argued(
        r"A solution has no term outside the hyperplane, or two. So with $T'$ for the part inside, "
        r"$R(T) \le R(T') + 3b^2$, with equality only if the sum of any two vectors outside is in $T'$. By induction, "
        r"$R(T') \le F(q - b)$.",
        (
            triples(t.members) == triples(inside) + 3 * sum(x ^ y in inside for x in outside for y in outside)
            for t in sets()
            for inside, outside in splits(t)
        ),
    )
    yield implies(
        "Put $s = q - P$. If {premises}, then {conclusions}.",
        MANY_OUTSIDE,
        HALF_THE_POWER,
        (
            Point({"P": power, "s": s, "b": b})
            for power in (4, 8, 16, 32)
            for s in range(1, power)
            for b in range(power)
        ),
    )
    yield identity(
        "Then $F(q)$ is out of reach, as it exceeds $F(q - b) + 3b^2$ by",
        bound(power + s, power) - bound(power + s - b, power / 2) - 3 * b**2,
        3 * (b - s) * (power - 2 * b),
    )
    yield identity(
        r"If $0 < b \le s$, the excess is as follows; at $q - b = P$ the formulas with $P$ and $P/2$ agree.",
        bound(power + s, power) - bound(power + s - b, power) - 3 * b**2,
        6 * b * (s - b),
    )
    yield so(
        "So $b = s$, and all is equality. Then $T'$ has $P$ vectors and $R(T') = P^2$, which makes it a subspace, and "
        "the vectors outside lie in one of its cosets."
    )


def cases() -> Iterator[Case]:
    for t in sets():
        size = {"k": t.design.k, "q": t.q}
        yield Case({**size, "fact": "bound"}, triples(t.members), bound(t.q, t.power), "<=", t.design)
        if t.is_extremal:
            yield Case({**size, "fact": "subspace"}, 2**t.design.rank, 2 * t.power, design=t.design)


def check(max_k: int) -> Finding:
    return Finding(STATEMENT, Evidence(f"every class of sets for {k_range(KS[0], KS[-1])}", cases(), list(proof())))


CLAIM = lemma("lemma-most-triples", 30, "The sets with most solutions of x + y = z", check)
