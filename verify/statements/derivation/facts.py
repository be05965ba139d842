"""What is known of the unknowns, for every even design. Each fact is linear in them, or in their products."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import combinations_with_replacement
from typing import Any

from verify.algebra.bounds import theorem_5_bound
from verify.statements.derivation.regions import FACTORS, FIELD, RUNS, require_modest
from verify.statements.derivation.symbolic import Expander
from verify.statements.parser import Parser
from verify.statements.tree import COUNTS, SIZES, Node, difference, make

LONGEST_TIED = 12  # up to this length, the identity ties the words of the design to those of its complement
MOST_MULTIPLIED = 16
IDENTITY, COUNT, THEOREM_5 = "the complement identity", "a count", "Theorem 5, proved under theorem-5"
CONVEXITY = "the convexity bound, proved under lemma-convexity"
SIZE_OF = {"A": Node("n"), "Ac": make("-", make("/", "N", 2), "n")}

Monomial = tuple[int, ...]
"""A product of unknowns, by their numbers in the expander. The empty one is 1."""
Form = dict[Monomial, Any]
"""The coefficient of each monomial, a rational function of n and N."""


@dataclass(frozen=True)
class Fact:
    """The expression is `>`, `>=` or `==` 0."""

    expression: Node
    relation: str
    reason: str


def by_monomial(polynomial: Any) -> Form:
    require_modest(polynomial)
    parts: dict[Monomial, dict[tuple[int, int], Any]] = {}
    for (of_n, of_runs, *powers), number in polynomial.items():
        monomial = tuple(unknown for unknown, power in enumerate(powers) for _ in range(power))
        parts.setdefault(monomial, {})[of_n, of_runs] = number
    return {monomial: FIELD(FIELD.ring.from_dict(terms)) for monomial, terms in parts.items()}


def form_of(expression: Node, expander: Expander) -> Form | None:
    """None if the denominator has an unknown."""
    top, bottom = map(by_monomial, expander.expand(expression))
    return None if any(bottom) else {monomial: coefficient / bottom[()] for monomial, coefficient in top.items()}


def written(value: Any) -> Node:
    """A rational function of n and N, in factors."""
    (above, top), (below, bottom) = value.numer.factor_list(), value.denom.factor_list()
    number = above / below

    def product(constant: int, factors: list[tuple[Any, int]]) -> str:
        powers = [f"({factor})^{times}" if times > 1 else f"({factor})" for factor, times in factors]
        return "*".join(powers if powers and constant == 1 else [str(constant), *powers])

    text = ("-" if number < 0 else "") + product(abs(number.numerator), top)
    if bottom or number.denominator != 1:
        text += f"/({product(number.denominator, bottom)})"
    return Parser(text, "proof", trusted=True).sum()


def expression_of(form: Form, unknowns: Sequence[Node]) -> Node:
    total = Node(0)
    for monomial, coefficient in sorted(form.items(), key=lambda item: (not item[0], item[0])):
        is_negative = total.head != 0 and coefficient.numer.LC * coefficient.denom.LC < 0
        factors = [written(-coefficient if is_negative else coefficient), *(unknowns[i] for i in monomial)]
        term = _product(factors)
        total = term if total.head == 0 else make("-" if is_negative else "+", total, term)
    return total


def _product(factors: Sequence[Node]) -> Node:
    return reduce(lambda left, right: make("*", left, right), [f for f in factors if f.head != 1] or [Node(1)])


def known_facts(expander: Expander) -> list[Fact]:
    """About the unknowns that the expander has met, the plainest first."""
    met = list(expander.unknowns)
    counts = [node for node in met if node.head in COUNTS]
    fixed = [length for node in counts if isinstance(length := node.operands[0].head, int) and length <= LONGEST_TIED]
    lengths = range(4, max(fixed, default=0) + 1, 2)
    counts = list(dict.fromkeys([*counts, *(make(count, length) for length in lengths for count in COUNTS)]))
    facts = [Fact(count, ">=", COUNT) for count in counts]
    facts += [Fact(square, ">=", "an even power") for square in expander.squares]
    facts += [fact for node in met for fact in _by_definition(node)]
    for length in lengths:
        by_complement = expression_of(by_monomial(expander.words_by_complement(length)), expander.unknowns)
        facts.append(Fact(difference(make("A", length), by_complement), "==", IDENTITY))
    if lengths:
        facts.append(Fact(difference(make("A", 4), written(theorem_5_bound(FACTORS, RUNS / 2))), ">=", THEOREM_5))
        facts += [fact for node in met if node.head == "floor" for fact in _convexity(node, expander)]
    return facts + [fact for count in counts for fact in _upper_bounds(count)]


def _convexity(share: Node, expander: Expander) -> Iterator[Fact]:
    """The convexity bound, if this is the floor in which it is written."""
    pairs, sums = make("binomial", "n", 2), make("-", make("/", "N", 2), 1)
    if form_of(difference(share.operands[0], make("/", pairs, sums)), expander) == {}:
        extra = make("-", pairs, make("*", sums, share))
        clashes = make("+", make("*", sums, make("binomial", share, 2)), make("*", extra, share))
        yield Fact(difference(make("*", 3, make("A", 4)), clashes), ">=", CONVEXITY)


def _upper_bounds(count: Node) -> Iterator[Fact]:
    size, (length,) = SIZE_OF[str(count.head)], count.operands
    if isinstance(length.head, int) and length.head > LONGEST_TIED:
        return
    yield Fact(difference(make("binomial", size, length), count), ">=", "a word is a set of factors")
    if isinstance(length.head, int):
        room = difference(make("binomial", size, length.head - 1), make("*", length, count))
        yield Fact(room, ">=", "all factors of a word but one fix the last")


def _by_definition(node: Node) -> Iterator[Fact]:
    match node.head, node.operands:
        case "k", ():
            yield Fact(make("-", node, 3), ">=", "k is at least 3")
            for j in (3, 5, 8, 12):
                yield Fact(make("-", make("+", make("/", "N", 1 << j), j - 1), node), ">=", "2^j >= j + 1 for whole j")
        case letter, () if letter not in SIZES:
            yield Fact(node, ">=", "a letter stands for 0, 1, 2, ...")
        case "floor" | "ceil", (inner,):
            low, high = (node, inner) if node.head == "floor" else (inner, node)
            yield Fact(difference(high, low), ">=", "rounding")
            yield Fact(difference(make("+", low, 1), high), ">", "rounding")
        case "binomial", (top, _) if top in SIZE_OF.values():
            yield Fact(node, ">=", COUNT)
        case "^", (Node(head=int(base)), _) if base > 0:
            yield Fact(node, ">", "a power of a positive number")


def products(facts: Sequence[Fact]) -> Iterator[Fact]:
    """Of two facts, for a statement that multiplies unknowns."""
    for first, second in combinations_with_replacement(facts[:MOST_MULTIPLIED], 2):
        relations = {first.relation, second.relation}
        relation = next(relation for relation in ("==", ">=", ">") if relation in relations)
        reason = " times ".join(dict.fromkeys([first.reason, second.reason]))
        yield Fact(make("*", first.expression, second.expression), relation, reason)


def product_of_counts(monomial: Monomial, unknowns: Sequence[Node]) -> Iterator[Fact]:
    if all(unknowns[i].head in COUNTS for i in monomial):
        yield Fact(_product([unknowns[i] for i in monomial]), ">=", "a product of counts")
