from collections import Counter
from collections.abc import Iterator

from verify.algebra.complement import run_series
from verify.algebra.exact import divide
from verify.algebra.terms import real_symbols, symbols
from verify.best.lookup import with_maximal_even_design
from verify.claims.beyond.most_triples import sets, triples, with_the_complement
from verify.design import Design
from verify.design.pattern import run_weights
from verify.proving.hypotheses import Condition, Given
from verify.proving.model import Case, Claim, Evidence, Finding, Step
from verify.proving.populations import TRIAL_K, k_range
from verify.proving.proof import argued, identity, so, uses
from verify.search.covers import Family, class_list, least_aberration

SMALLEST_K = 4
GIVEN = Given(Condition(lambda n, runs: n > divide(runs, 2)), Condition(lambda n, runs: n < runs))

CREDIT = """The structure is known. The paper's Section 5 credits it to Chen and Hedayat 1996, who showed that the
complement of a minimum aberration design in the saturated design has minimum rank. Only this proof is ours."""


def cases(last_k: int) -> Iterator[Case]:
    for k in range(SMALLEST_K, last_k + 1):
        half = 1 << k - 1
        for s in range(1, half):
            built = with_maximal_even_design(least_aberration(Family.RESOLUTION_III, k - 1, s))
            best = least_aberration(Family.RESOLUTION_III, k, half + s)
            yield Case({"k": k, "n": half + s}, best.wordlength_pattern(), built.wordlength_pattern())


def rests() -> list[Design]:
    return [member.design for k in (1, 2, 3) for member in class_list(Family.RESOLUTION_III, k)[1:]]


def weights(design: Design) -> list[int]:
    return sorted(run_weights(design.columns, design.k).tolist())


def words_of_length_3(rest: Design) -> int:
    """sN/4 + A_3(S)."""
    return rest.factors * rest.runs // 2 + rest.word_count(3)


def classes_correspond(k: int) -> bool:
    """Whether the parts S have as many classes, of each pattern, as the designs that hold a maximal even design."""
    half = 1 << k - 1
    built = (with_maximal_even_design(member.design) for member in class_list(Family.RESOLUTION_III, k - 1))
    whole = (member.design for member in class_list(Family.RESOLUTION_III, k) if half in weights(member.design))
    return Counter(map(Design.wordlength_pattern, built)) == Counter(map(Design.wordlength_pattern, whole))


def proof() -> Iterator[Step]:
    (z,), (w, s, quarter) = real_symbols("z"), symbols("w s Q")
    yield argued(
        "Let $T$ be the $q = N - n$ vectors that are not columns, 0 among them. Each word of length 3 gives six "
        "solutions of $x + y = z$ in the columns. So $6 A_3(D) + R(T)$ depends on $n$ and $N$ alone.",
        (
            6 * Design(set(range(runs)) - t.members, runs).word_count(3) + triples(t.members)
            == with_the_complement(t.q, runs)
            for t in sets()
            for runs in [t.design.runs]
        ),
    )
    yield uses(
        "So $A_3(D)$ is least where $R(T)$ is greatest. As $q < N/2$, the set $T$ then lies in a hyperplane, and "
        "$D$ has all $N/2$ columns outside it.",
        "lemma-most-triples",
    )
    yield argued(
        "Put $Q = N/4$. Each run of $S$ comes twice in $D$. Its zero run gets the weights 0 and $N/2$, and any other "
        "run, of weight $w$, gets $Q + w$ both times.",
        (
            weights(with_maximal_even_design(rest)) == sorted([0, rest.runs, *(rest.runs // 2 + w for w in others * 2)])
            for rest in rests()
            for others in [weights(rest)[1:]]
        ),
    )
    yield uses("Each series is a sum over the runs.", "lemma-series")
    yield identity(
        "The term of such a run in $W_D(z)$ is a fixed multiple of its term in $W_S(z)$:",
        run_series(z, quarter + w, 2 * quarter + s),
        (1 - z**2) ** quarter * run_series(z, w, s),
    )
    yield so(
        "So $W_D(z) - (1 - z^2)^Q W_S(z)$ depends on $s$ and $N$ alone. The factor starts with 1, so the patterns of "
        "two such designs first differ where those of their parts $S$ do, and by the same amount."
    )
    yield argued(
        "A word of length 3 lies in $S$, or is a column of $S$ with one of the $N/4$ pairs outside that have this sum.",
        (with_maximal_even_design(rest).word_count(3) == words_of_length_3(rest) for rest in rests()),
    )
    yield argued(
        "A change of basis in the hyperplane extends to the whole space, and keeps the maximal even design. So "
        "isomorphic parts $S$ give isomorphic designs. Conversely, an isomorphism of two such designs takes the one "
        "hyperplane to a hyperplane that holds the other design's $T$. If that is not its own, a change of basis that "
        "fixes the intersection of the two, and so $T$, swaps them. Then the isomorphism keeps the hyperplane, and "
        "there it is one of the parts $S$.",
        map(classes_correspond, range(2, TRIAL_K + 1)),
    )


def check(max_k: int) -> Finding:
    last_k = max(SMALLEST_K, min(max_k, TRIAL_K))
    scope = f"the best of all classes, for every n > N/2 and {k_range(SMALLEST_K, last_k)}"
    statement = (
        f"Let {GIVEN}, and write $n = N/2 + s$. A design of $n$ distinct columns with the fewest words of length 3 "
        "consists of the maximal even design and of $s$ columns in the hyperplane that it leaves. These are a design "
        "$S$ in $N/2$ runs, and $A_3(D) = sN/4 + A_3(S)$. The design $D$ has minimum aberration exactly if $S$ has, "
        "and two such designs are isomorphic exactly if their parts $S$ are."
    )
    return Finding(statement, Evidence(scope, cases(last_k), list(proof()), given=GIVEN), notes=[CREDIT])


CLAIM = Claim("more-than-half", 30.1, "The best designs with more than N/2 factors", check, origin="ours")
