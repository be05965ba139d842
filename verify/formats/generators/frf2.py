"""The design that a call of R's FrF2 or FrF2Large builds. A call at which FrF2 would stop is refused too."""

from dataclasses import replace
from functools import reduce
from itertools import combinations
from operator import xor

from verify.design import Design, gf2
from verify.errors import InputError
from verify.formats.blocks import with_blocks
from verify.formats.generators.literals import Arguments, Value, Vector, whole_numbers
from verify.formats.generators.yates import base_factors, from_numbers
from verify.formats.messages import listed, quoted
from verify.formats.named import LETTERS, NamedDesign, WholePlots

POSITIONAL = ("nruns", "nfactors", "factor.names", "default.levels", "ncenter", "center.distribute", "generators")
NAMED = (*POSITIONAL, "replications", "blocks", "block.name", "bbreps", "wbreps", "alias.block.2fis", "alias.info")
FOR_PLOTS = ("WPs", "nfac.WP", "WPfacs")
ALL_LETTERS = LETTERS + LETTERS.lower()
NULL = Vector()


def frf2_design(arguments: Arguments) -> NamedDesign:
    given = _matched(arguments)
    runs, names = _count(given, "nruns", 0), _names(given.get("factor.names", NULL))
    factors = _count(given, "nfactors", len(names or ()))
    if "generators" not in given and not (runs and 0 < factors < runs.bit_length()):
        raise InputError(
            "this FrF2 call gives no generators, so FrF2 picks the design; give the output of generators(plan) or the "
            "run table"
        )
    if not runs:
        raise InputError("FrF2 needs nruns where generators are given")
    k = base_factors(runs)
    if "generators" in given:
        added = _generators(given["generators"], k)
        if factors not in (0, k + len(added)):
            raise InputError(
                f"{factors} factors in {runs} runs need {max(factors - k, 0)} generators, but the call has {len(added)}"
            )
        named = from_numbers([1 << i for i in range(k)] + added, runs)
    else:
        named = replace(from_numbers([1 << i for i in range(factors)], None), replicates=runs >> factors)

    if names is None:
        named = named.noted("The factors have their default names, since factor.names is no literal.")
    elif names:
        if len(set(names)) != named.design.factors or len(names) != named.design.factors:
            raise InputError(f"factor.names must hold {named.design.factors} different names, one for each factor")
        named = replace(named, names=tuple(names))
    between = _count(given, "bbreps", _count(given, "replications", 1))
    named = _blocked(named, given, between)
    replicates = named.replicates * between * _count(given, "wbreps", 1)
    blocks = max(1, named.block_count // between, _block_number(given))
    centres = (
        _count(given, "ncenter", 0) * blocks * between * _count(given, "wbreps", 1)
    )  # in each replicate of a block
    if not named.design.resolution and blocks == 1:  # the runs that are too many become replicates
        centres *= named.replicates
    return _split(replace(named, replicates=replicates, centre_points=centres), given, between)


def _split(named: NamedDesign, given: dict[str, Value], replicates: int) -> NamedDesign:
    """The whole plots, if the call says which factors make them: by number, or as the first of a full factorial."""
    count, columns = _count(given, "WPs", 1), named.design.columns
    if count == 1:
        return named
    numbers = whole_numbers(given.get("WPfacs", NULL))
    if numbers == [] and "generators" not in given:
        numbers = list(range(1, min(_count(given, "nfac.WP", 0), len(columns)) + 1))
    hard = tuple(sorted({number - 1 for number in numbers or () if 0 < number <= len(columns)}))
    basis = gf2.reduced(columns[factor] for factor in hard)
    constant = tuple(factor for factor, column in enumerate(columns) if not gf2.remainder(column, basis))
    if count != 1 << len(basis) or constant != hard or count == named.design.runs or named.block_count > 1:
        return named.noted(f"The {count} whole plots are not analysed; give the run table for that.")
    return replace(named, whole_plots=WholePlots(count * replicates, hard, basis))


def _matched(arguments: Arguments) -> dict[str, Value]:
    """As in R, a name may be cut short, and the arguments without one fill the places that are left."""
    given: dict[str, Value] = {}
    for name, value in arguments:
        fitting = [name] if name in (*NAMED, *FOR_PLOTS) else [each for each in NAMED if name and each.startswith(name)]
        if len(fitting) > 1 or (fitting and fitting[0] in given):
            raise InputError(f"the argument {quoted(name)} of FrF2 is ambiguous or given twice")
        given |= dict.fromkeys(fitting, value)
    free = [name for name in POSITIONAL if name not in given]
    given |= zip(free, (value for name, value in arguments if not name), strict=False)
    return {name: value for name, value in given.items() if value != NULL}


def _count(given: dict[str, Value], name: str, default: int) -> int:
    match whole_numbers(given.get(name, NULL)):
        case []:
            return default
        case [number] if number >= min(default, 1):
            return number
    raise InputError(f"write {name} in the FrF2 call as a whole number; variables and expressions are not evaluated")


def _names(value: Value) -> list[str] | None:
    """Empty if the default names hold; None if the names cannot be known."""
    if not isinstance(value, Vector):
        return None
    if value.is_list:
        return list(value.names) if all(value.names) else []
    return list(map(str, value.items))


def _generators(value: Value, k: int) -> list[int]:
    """The signed Yates numbers of the added factors."""
    numbers = whole_numbers(value)
    if numbers is None:
        words = _words(value, "generators", k)
        numbers = [(-1 if word[0] < 0 else 1) * sum(1 << abs(factor) - 1 for factor in word) for word in words]
    for number in numbers:
        if abs(number) >> k or number.bit_count() < 2:
            raise InputError(f"generator column {number} is no interaction of the {k} base factors, so FrF2 refuses it")
    return numbers


def _words(value: Value, argument: str, factors: int) -> list[list[int]]:
    """Products given as "ABD" or c(1, 2, 4), as factor numbers. A minus sign goes to each of them."""
    if not isinstance(value, Vector):
        raise InputError(f"write out {argument} in the FrF2 call; variables and expressions are not evaluated")
    words: list[list[int]] = []
    for item in value.items:
        if isinstance(item, str):
            product = item.rpartition("=")[2].strip()
            word = [(-1 if "-" in product else 1) * (ALL_LETTERS.find(letter) + 1) for letter in product.lstrip("+-")]
        else:
            word = (value.is_list and whole_numbers(item)) or []
        is_product = word and len(set(word)) == len(word) and min(word) * max(word) > 0
        if not is_product or max(map(abs, word)) > factors:
            shown = quoted(item) if isinstance(item, str) else f"item {len(words) + 1}"
            raise InputError(f"in {argument} of the FrF2 call, {shown} is no product of the first {factors} factors")
        words.append(word)
    return words


def _block_number(given: dict[str, Value]) -> int:
    """The number of blocks, if the call gives just that; else 0."""
    match whole_numbers(given.get("blocks", NULL)):
        case [number] if number > 1:
            return number
    return 0


def _blocked(named: NamedDesign, given: dict[str, Value], replicates: int) -> NamedDesign:
    value, design = given.get("blocks", NULL), named.design
    numbers = whole_numbers(value)
    if count := _block_number(given):
        note = f"FrF2 chooses the {count} blocks itself, so they are not analysed; give its run table for that."
        if given.get("alias.block.2fis", Vector((False,))) == Vector((False,)):
            return named.noted(note)
        note += " Any interaction may be confounded with them, so none is called clear."
        suspect = {a ^ b for a, b in combinations(design.columns, 2)}.difference(design.columns)
        return replace(named, partly_blocked=tuple(sorted(suspect - {0}))).noted(note)
    if numbers in ([], [1]):
        return named
    if numbers is not None:
        if not all(0 < number < design.runs for number in numbers):
            raise InputError(f"the columns in blocks of the FrF2 call must lie between 1 and {design.runs - 1}")
        words = [[bit + 1 for bit in gf2.bits(number)] for number in numbers]
    elif isinstance(value, Vector) and all(item in named.names for item in value.items):
        words = [[named.names.index(item) + 1] for item in value.items]
    else:
        words = _words(value, "blocks", design.factors)
    source = listed(named.spell(abs(factor) - 1 for factor in word) for word in words)
    generators = [reduce(xor, (design.columns[abs(factor) - 1] for factor in word)) for word in words]
    if len(gf2.coordinates(generators)[0]) < len(generators):
        raise InputError(f"the block generators {source} are not independent, so FrF2 refuses them")
    count = replicates << len(generators)
    if markers := {abs(word[0]) - 1 for word in words if len(word) == 1}:
        named, generators = _without(named, markers, generators)
    return with_blocks(named, generators, source, count)


def _without(named: NamedDesign, markers: set[int], generators: list[int]) -> tuple[NamedDesign, list[int]]:
    """A factor that is a block generator by itself is no treatment factor. The others may then repeat their runs."""
    kept = [factor for factor in range(named.design.factors) if factor not in markers]
    if not kept:
        raise InputError("every factor of the FrF2 call is a block generator")
    base, columns = gf2.coordinates([*(named.design.columns[factor] for factor in kept), *generators])
    design = Design(columns[: len(kept)])
    # The effects of the factors are those products of the generators in which the further base factors cancel.
    blocks = columns[len(kept) :]
    outside = gf2.transpose([column >> design.k for column in blocks], len(base) - design.k)
    effects = [reduce(xor, (blocks[i] for i in gf2.bits(word))) for word in gf2.null_space(outside, len(blocks))]
    return replace(
        named,
        design=design,
        names=tuple(named.names[factor] for factor in kept),
        signs=tuple(named.signs[factor] for factor in kept),
        replicates=named.replicates * named.design.runs // design.runs,
    ), effects
