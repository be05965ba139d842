"""What the statements use of Coq's and MathComp's libraries, by the end of its name, with every implicit argument.

A parameter that starts with _ is not evaluated. One that starts with `later` comes as a function of no arguments.
"""

import math
import operator
import re
from fractions import Fraction
from functools import reduce

from tests.formal.gallina.values import GF2, NATURALS, NUMBERS, OTHER, Bit, Carrier, Matrix
from verify.design import Design

STRUCTURE = re.compile(r"(?P<base>\w+?)_(?:[A-Za-z]*(?:Type|Ring)|zmod|ring)$|(?:\w+Type|sort)$")
TYPES = {
    "nat": lambda: NATURALS,
    "rat": lambda: NUMBERS,
    "int": lambda: NUMBERS,
    "bool": lambda: Carrier("bool"),
    "ordinal": lambda size: Carrier("ordinal", (size,)),
    "Fp": lambda prime: Carrier("ordinal", (prime,)),
    "matrix": lambda entries, height, width: Carrier("matrix", (height, width)) if entries == GF2 else OTHER,
    "set": lambda members: Carrier("set", (members,)),
    "set_of": lambda members, phantom=None: Carrier("set", (members,)),
    "prod": lambda first, second: Carrier("pair", (first, second)),
    "tuple": lambda size, members: Carrier("tuple", (size, members)),
    "tuple_of": lambda size, members: Carrier("tuple", (size, members)),
    "list": lambda members: OTHER,
    "seq": lambda members: OTHER,
}


def type_former(name):
    """A type, or a structure on one such as rat_Ring, as a function of its arguments. None for any other name."""
    structure = None if name in LIBRARY else STRUCTURE.match(name)
    base = structure["base"] if structure else name
    if base == "Zp":
        return lambda less: Carrier("ordinal", (less + (2 if "ring" in name.lower() else 1),))
    if base in TYPES:
        return TYPES[base]
    return (lambda *arguments: arguments[-1]) if structure else None  # a coercion between structures


def members(carrier, collection):
    return frozenset(filter(collection, carrier.elements()) if callable(collection) else collection)


def contains(collection, element):
    return collection(element) if callable(collection) else element in collection


def big_operation(_values, _indices, neutral, indices, body):
    terms = [body(index) for index in (body.domain(indices) if isinstance(indices, Carrier) else indices)]
    return reduce(lambda total, term: term[0](term[1])(total), filter(None, reversed(terms)), neutral)


def times(zmodule, value, count):
    return value * count if zmodule == NUMBERS else value if count % 2 else zmodule.number(0)


def matrix_of(height, width, entry):
    return Matrix(tuple(sum(entry(i)(j) << j for j in range(width)) for i in range(height)), width)


def side_by_side(_entries, _height, left_width, right_width, left, right):
    rows = (one | other << left_width for one, other in zip(left.rows, right.rows, strict=True))
    return Matrix(tuple(rows), left_width + right_width)


def is_injective(_values, carrier, function):
    return len(set(map(function, carrier.elements()))) == len(carrier.elements())


def digit(value):
    return lambda rest: f"{value}{rest}"


LOGIC = {
    "True": lambda: True,
    "False": lambda: False,
    "true": lambda: True,
    "false": lambda: False,
    "is_true": lambda p: p,
    "not": lambda p: not p,
    "negb": lambda p: not p,
    "and": lambda p, later: p and later(),
    "andb": lambda p, later: p and later(),
    "and3": lambda p, later, later_still: p and later() and later_still(),
    "or": lambda p, later: p or later(),
    "orb": lambda p, later: p or later(),
    "implb": lambda p, later: not p or later(),
    "addb": lambda p, q: p != q,
    "iff": lambda p, q: p == q,
    "eq": lambda _type, a, b: a == b,
    "eq_op": lambda _type, a, b: a == b,
    "ex": lambda carrier, p: any(map(p, p.domain(carrier))),
    "ex2": lambda carrier, p, q: any(p(x) and q(x) for x in p.domain(carrier)),
    # [forall x, p] is ~~ [exists x, ~~ p] inside, so quant0b asks whether no x passes.
    "quant0b": lambda carrier, p: not any(p(x)(x) for x in p.domain(carrier)),
    "Quantified": lambda p: p,
    "FiniteQuant.all": lambda _type, p, _x, _y: not p,
    "FiniteQuant.all_in": lambda _type, inside, later, _x, _y: inside and not later(),
    "FiniteQuant.ex": lambda _type, p, _x, _y: p,
    "FiniteQuant.ex_in": lambda _type, inside, later, _x, _y: inside and later(),
    "injective": is_injective,
    "Phant": lambda _type: None,
    "ring_display": lambda: None,
}
COUNTS = {
    "S": lambda n: n + 1,
    "pred": lambda n: max(n - 1, 0),
    "addn": lambda a, b: a + b,
    "subn": lambda a, b: max(a - b, 0),
    "muln": lambda a, b: a * b,
    "expn": lambda a, b: a**b,
    "divn": lambda a, b: a // b if b else 0,
    "modn": lambda a, b: a % b if b else a,
    "dvdn": lambda a, b: b % a == 0 if a else b == 0,
    "double": lambda n: 2 * n,
    "half": lambda n: n // 2,
    "leq": lambda a, b: a <= b,
    "odd": lambda n: n % 2 == 1,
    "maxn": lambda a, b: max(a, b),
    "minn": lambda a, b: min(a, b),
    "factorial": lambda n: math.factorial(n),
    "binomial": lambda n, i: math.comb(n, i),
    "nat_of_bool": lambda p: int(p),
    "nat_of_ord": lambda _size, i: int(i),
    "ord0": lambda _size: 0,
    "pdiv": lambda n: next(p for p in range(2, n + 1) if n % p == 0),
    "Zp_trunc": lambda n: max(n - 2, 0),
    "iter": lambda _type, count, step, start: reduce(lambda value, _: step(value), range(count), start),
    # A count above 5000 is stored by its decimal digits.
    "of_num_uint": lambda digits: int(digits),
    "UIntDecimal": lambda digits: digits,
    "Nil": lambda: "",
    **{f"D{value}": digit(value) for value in range(10)},
}
RINGS = {
    "zero": lambda zmodule: zmodule.number(0),
    "one": lambda ring: ring.number(1),
    "add": lambda _ring, a, b: a + b,
    "opp": lambda _ring, a: -a,
    "mul": lambda _ring, a, b: a * b,
    "inv": lambda _ring, a: Fraction(1) / a if a else 0,
    "exp": lambda _ring, a, n: a**n,
    "natmul": times,
    "intmul": times,
    "Posz": lambda n: n,
    "le": lambda _display, _order, a, b: a <= b,
    "lt": lambda _display, _order, a, b: a < b,
    "max": lambda _display, _order, a, b: max(a, b),
    "min": lambda _display, _order, a, b: min(a, b),
    "bigop": big_operation,
    "BigBody": lambda _values, _indices, _index, operation, is_taken, later: is_taken and (operation, later()),
    "index_iota": lambda first, end: tuple(range(first, end)),
    "index_enum": lambda carrier: carrier,
}
MATRICES = {
    "matrix_of_fun": lambda _entries, height, width, _key, entry: matrix_of(height, width, entry),
    "fun_of_matrix": lambda _entries, _height, _width, matrix, i, j: Bit(matrix.rows[i] >> j & 1),
    "const_mx": lambda _entries, height, width, entry: matrix_of(height, width, lambda i: lambda j: entry),
    "row_mx": side_by_side,
    "mulmx": lambda _entries, _height, _inner, _width, a, b: a @ b,
    "scale": lambda _ring, module, factor, vector: vector if factor else module.number(0),
    "mxrank": lambda _entries, _height, width, matrix: Design(matrix.rows, 1 << width).rank,
}
SETS = {
    "mem": lambda _type, _kind, collection: collection,
    "pred_of_set": lambda _type, collection: collection,
    "pred_of_simpl": lambda _type, collection: collection,
    "pred_of_argType": lambda _type: lambda element: True,
    "sort_of_simpl_pred": lambda _type, collection: collection,
    "of_simpl": lambda _type, collection: collection,
    "PredOfSimpl.coerce": lambda _type, collection: collection,
    "pred1": lambda _type, element: lambda other: other == element,
    "SimplPred": lambda _type, p: p,
    "in_mem": lambda _type, element, collection: contains(collection, element),
    "finset": lambda carrier, p: frozenset(filter(p, p.domain(carrier))),
    "card": lambda carrier, collection: len(members(carrier, collection)),
    "subset": lambda carrier, part, whole: all(contains(whole, element) for element in members(carrier, part)),
    "disjoint": lambda carrier, one, other: members(carrier, one).isdisjoint(members(carrier, other)),
    "imset": lambda carrier, _values, f, collection: frozenset(map(f, members(carrier, collection))),
    "set0": lambda _type: frozenset(),
    "set1": lambda _type, element: frozenset([element]),
    "setTfor": lambda carrier, _phantom: frozenset(carrier.elements()),
    "setU": lambda _type, a, b: a | b,
    "setI": lambda _type, a, b: a & b,
    "setD": lambda _type, a, b: a - b,
    "setC": lambda carrier, a: frozenset(carrier.elements()) - a,
    "powerset": lambda _type, whole: lambda part: part <= whole,
}
SEQUENCES = {
    "nil": lambda _type: (),
    "cons": lambda _type, first, rest: (first, *rest),
    "pair": lambda _first, _second, a, b: (a, b),
    "fst": lambda _first, _second, pair: pair[0],
    "snd": lambda _first, _second, pair: pair[1],
    "size": lambda _type, items: len(items),
    "cat": lambda _type, a, b: a + b,
    "take": lambda _type, count, items: items[:count],
    "tval": lambda _size, _type, items: items,
    "iota": lambda first, count: tuple(range(first, first + count)),
    "nseq": lambda _type, count, item: (item,) * count,
    "nth": lambda _type, default, items, i: items[i] if i < len(items) else default,
    "index": lambda _type, item, items: operator.indexOf((*items, item), item),
    "map": lambda _type, _values, f, items: tuple(map(f, items)),
    "filter": lambda _type, p, items: tuple(filter(p, items)),
    "all": lambda _type, p, items: all(map(p, items)),
    "has": lambda _type, p, items: any(map(p, items)),
    "count": lambda _type, p, items: sum(map(p, items)),
    "uniq": lambda _type, items: len(set(items)) == len(items),
    "sumn": lambda items: sum(items),
    "foldr": lambda _type, _values, f, last, items: reduce(lambda rest, item: f(item)(rest), reversed(items), last),
}
LIBRARY = LOGIC | COUNTS | RINGS | MATRICES | SETS | SEQUENCES
