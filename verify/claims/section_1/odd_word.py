"""The heart of the structure theorem: a design with an odd word is an independent set in copies of one graph."""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import combinations
from operator import xor

from verify.algebra.exact import Exact, divide
from verify.design import Design
from verify.proving.formula import Formula, formula
from verify.proving.model import Evidence, Finding, Step, lemma
from verify.proving.populations import LISTED_K, resolution_iv_designs, resolution_iv_scope
from verify.proving.proof import argued, follows, tried
from verify.proving.quantities import Counted

CLEBSCH_STEPS = (1, 2, 4, 8, 15)


def most_factors(runs: Exact) -> Exact:
    return divide(5 * runs, 16)


@formula(">=", "lemma-odd-word")
def few_factors(d: Exact) -> tuple[Exact, Exact]:
    return most_factors(2 * d.half), d.n


def shortest_odd_word(design: Design) -> tuple[int, ...]:
    length = next(i for i, count in enumerate(design.wordlength_pattern()) if i % 2 and count)
    return next(word for word in combinations(design.columns, length) if not reduce(xor, word))


def steps_of(word: Sequence[int]) -> tuple[int, ...]:
    """c1, c2, c3, c4 and d."""
    return (*word[:4], reduce(xor, word[4:]))


def step_graph(runs: int, steps: Sequence[int]) -> Exact:
    import networkx as nx

    return nx.Graph((x, x ^ step) for x in range(runs) for step in steps)


def components_are_clebsch(runs: int, steps: Sequence[int]) -> bool:
    import networkx as nx

    graph, clebsch = step_graph(runs, steps), step_graph(16, CLEBSCH_STEPS)
    return all(nx.vf2pp_is_isomorphic(nx.Graph(graph.edges(part)), clebsch) for part in nx.connected_components(graph))


def proof(designs: Sequence[Design]) -> Iterator[Step]:
    import networkx as nx

    words = {design: shortest_odd_word(design) for design in designs}
    steps = {design: steps_of(word) for design, word in words.items()}
    yield argued(
        r"Take a shortest odd word $c_1, \ldots, c_l$; then $l \ge 5$. Put $d = c_5 + \cdots + c_l$. No part of the "
        "word is a word, since that part or the rest would be a shorter odd one. So $c_1, c_2, c_3, c_4$ are "
        "independent, and their sum is $d$.",
        (Design(five).standard_form().columns == CLEBSCH_STEPS for five in steps.values()),
    )
    yield argued(
        r"No two columns differ by one of $c_1, \ldots, c_4$, which would give a word of length 3. None differ by $d$: "
        r"with $c_5, \ldots, c_l$, and after cancelling repeats, they would give an odd word shorter than $l$.",
        (not any(x ^ y in steps[design] for x, y in combinations(design.columns, 2)) for design in designs),
    )
    yield argued(
        r"So $D$ is an independent set in the graph on $GF(2)^k$ that joins $x$ to $x + c_1, \ldots, x + c_4$ and "
        r"$x + d$. On each coset of the span of $c_1, \ldots, c_4$ that is one and the same graph, the Clebsch graph.",
        (components_are_clebsch(runs, five) for runs, five in {(d.runs, five) for d, five in steps.items()}),
    )
    clebsch = step_graph(16, CLEBSCH_STEPS)
    largest = max(map(len, nx.find_cliques(nx.complement(clebsch))))
    share = Formula(lambda d: (divide(largest * (2 * d.half), len(clebsch)), d.n), ">=", None)
    yield tried(
        f"A complete search finds that its largest independent set has {largest} of its {len(clebsch)} points. So the "
        "design has at most that share of the $N$ points.",
        share,
        zip(map(Counted, designs)),
    )
    yield follows("That is the stated bound.", few_factors.at(), (1, share.at()))


def check(max_k: int) -> Finding:
    designs = [design for design in resolution_iv_designs(LISTED_K) if not design.is_even]
    cases = map(few_factors.case, map(Counted, designs))
    return Finding(
        f"A design of resolution IV or more that has a word of odd length satisfies {few_factors}",
        Evidence(f"those with an odd word among {resolution_iv_scope(LISTED_K)}", cases, list(proof(designs))),
    )


CLAIM = lemma("lemma-odd-word", -0.5, "A design with an odd word has few factors", check)
