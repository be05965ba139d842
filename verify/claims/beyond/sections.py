"""What a design's section says of its outer points: the identities behind the search by sections."""

from collections.abc import Iterator
from itertools import combinations

from verify.algebra.exact import Exact
from verify.algebra.terms import symbols
from verify.claims.beyond.cuts import SCOPE, Cut, cuts
from verify.proving.model import Case, Evidence, Finding, Step, lemma
from verify.proving.proof import argued, identity, uses

STATEMENT = r"""Let $N \ge 4$, and let a hyperplane of $H = N/2$ vectors cut a design of resolution IV or more into its
section $C$ and its outer points $I$, which a translation brings into the hyperplane. Let $g(v)$ and $h(v)$ be the sums
of $(-1)^{v \cdot x}$ over $C$ and over $I$. Then no two outer points differ by a column of $C$, and
$$H (24 A_4 + 3n^2 - 2n) = \sum_v (g^4 + 6 g^2 h^2 + h^4).$$
If $c$ is the most columns in any hyperplane, then $2c \ge n$, and $g(v) + |h(v)| \le 2c - n$ for $v \ne 0$. If $C$ is
even, the design lies in three cosets of a subspace of $N/4$ vectors, and each of the three parts is an even section."""


def cost(g: Exact, h: Exact) -> Exact:
    return g**4 + 6 * g**2 * h**2 + h**4


def quadruples(cut: Cut) -> int:
    """Ordered, with repeats, and with sum 0."""
    n = cut.design.factors
    return 24 * cut.design.word_count(4) + 3 * n**2 - 2 * n


def has_three_even_sections(cut: Cut, v: int) -> bool:
    """The three normals that vanish on the subspace each hold one part, and either other one is 1 on all of it."""
    normals = (v, cut.half, cut.half + v)
    return all(sum((u & x).bit_count() % 2 for u in normals) == 2 for x in cut.columns)


def even_directions() -> Iterator[tuple[Cut, int]]:
    return ((cut, v) for cut in cuts() for v in range(1, cut.half) if cut.g[v] == -len(cut.section))


def proof() -> Iterator[Step]:
    g, h = symbols("g h")
    yield argued(
        "Two outer points that differ by a column of $C$ would make a word of length 3 with it.",
        (all(x ^ y not in cut.section for x, y in combinations(cut.outer, 2)) for cut in cuts()),
    )
    yield uses(r"Let $f(u)$ be the sum of $(-1)^{u \cdot x}$ over the whole design.", "lemma-characters")
    yield argued(
        "The sum of $f^4$ is $N$ times the number of ordered quadruples of columns with sum 0. A word of length 4 "
        "gives 24 of them, and $3n^2 - 2n$ consist of two equal pairs.",
        (sum(f**4 for f in cut.f) == cut.design.runs * quadruples(cut) for cut in cuts()),
    )
    yield argued(
        "Each $v$ extends to the whole space in two ways, which agree on $C$ and differ on all of $I$. So the values "
        "of $f$ are $g(v) + h(v)$ and $g(v) - h(v)$.",
        (cut.f == [cut.g[v] + sign * cut.h[v] for sign in (1, -1) for v in range(cut.half)] for cut in cuts()),
    )
    yield identity("Together they give", (g + h) ** 4 + (g - h) ** 4, 2 * cost(g, h))
    yield argued(
        r"For $u \ne 0$, a hyperplane holds $(n + f(u))/2$ columns, so $f(u) \le 2c - n$.",
        (max(cut.f[1:]) == 2 * cut.fullest - cut.design.factors for cut in cuts()),
    )
    yield argued(
        r"If $2c < n$, every $f(u)$ with $u \ne 0$ is negative. They add up to $-n$, so $n \ge N - 1$, and "
        "the design would have a word of length 3.",
        (sum(cut.f[1:]) == -cut.design.factors for cut in cuts()),
    )
    yield uses(r"If $C$ is even, some $v \ne 0$ has $v \cdot x = 1$ on all of it.", "lemma-even-columns")
    yield argued(
        r"No column then lies in the subspace where $v \cdot x = 0$ in the hyperplane. Each of its three other cosets "
        "makes a hyperplane with it, and is the complement of a hyperplane in that one.",
        (has_three_even_sections(cut, v) for cut, v in even_directions()),
    )


def cases() -> Iterator[Case]:
    for cut in cuts():
        total = sum(map(cost, cut.g, cut.h))
        yield Case({**cut.parameters, "fact": "identity"}, cut.half * quadruples(cut), total, design=cut.design)
        largest = max(cut.g[v] + abs(cut.h[v]) for v in range(1, cut.half))
        limit = 2 * cut.fullest - cut.design.factors
        yield Case({**cut.parameters, "fact": "limit"}, largest, limit, "<=", cut.design)
        yield Case({**cut.parameters, "fact": "fullest"}, 2 * cut.fullest, cut.design.factors, ">=", cut.design)


def check(max_k: int) -> Finding:
    return Finding(STATEMENT, Evidence(SCOPE, cases(), list(proof())))


CLAIM = lemma("lemma-sections", 30.2, "A design from its section", check)
