"""Evaluates the terms that Dump.v prints. MathComp's sets and fractions do not compute in Coq, so this does it here.

It unfolds every definition of statements/ but those with a shortcut. A quantifier goes through its whole type if that
is small, and otherwise through the values of `Evaluator.domain`. So this is a test, and no proof.
"""

import inspect
import json
from fractions import Fraction
from functools import cache, partial

from tests.formal.gallina.library import LIBRARY, type_former
from tests.formal.gallina.values import (
    NATURALS,
    NUMBERS,
    OTHER,
    CannotEvaluate,
    Carrier,
    Matrix,
    as_design,
    as_set,
    subsets,
)
from verify.search.covers import Family, class_list

ALL_SETS_K = 3
CLASSES = {4: Family.RESOLUTION_III, 5: Family.RESOLUTION_III, 6: Family.RESOLUTION_IV}
SOME_NUMBERS = (0, 1, -2, Fraction(1, 3), Fraction(7, 2))
LEAST_REACH = 8


def short(path):
    return path.rpartition(".")[2]


def look_up(table, path):
    """By the last two parts of the path, or else by the last."""
    return table.get(".".join(path.split(".")[-2:]), table.get(short(path)))


def curried(function, arity, given=()):
    if len(given) == arity:
        return function(*given)
    return lambda argument: curried(function, arity, (*given, argument))


def applied(function, arguments):
    for argument in arguments:
        function = function(argument)
    return function


class Function:
    """The value of a `fun`. It knows the values that its variable takes under a quantifier."""

    __slots__ = ("body", "domain_of", "scope")

    def __init__(self, body, scope, domain_of):
        self.body, self.scope, self.domain_of = body, scope, domain_of

    def __call__(self, argument):
        return self.body((*self.scope, argument))

    def domain(self, carrier):
        return self.domain_of(carrier, self.scope)


class Evaluator:
    """`shortcuts` replace definitions by name. `ranges` gives the values of a variable, as "definition.variable"."""

    def __init__(self, dump, shortcuts, ranges):
        rows = [json.loads(line) for line in dump.splitlines()]
        self.bodies = {path: body for _, path, body in rows}
        self.statements = {short(path): body for kind, path, body in rows if kind == "statement"}
        self._shortcuts, self._ranges = shortcuts, ranges
        self._definition = cache(self._definition)

    def call(self, name, *arguments):
        """A definition at all its arguments, the implicit ones too."""
        return applied(self.compiled(["global", self.path(name)], name, ())(()), arguments)

    def unfolded(self, name, *arguments):
        """The same, without its own shortcut."""
        return applied(self.compiled(self.bodies[self.path(name)], short(name), ())(()), arguments)

    def path(self, name):
        (path,) = (path for path in self.bodies if path.endswith(f".{name}"))
        return path

    def compiled(self, term, owner, names):
        """The term as a function of a tuple: the values of the variables in scope, which have these names."""
        inner = partial(self.compiled, owner=owner, names=names)
        match term:
            case "number", value:
                return lambda scope: value
            case "variable", level:
                return lambda scope: scope[level]
            case ("sort",):
                return lambda scope: OTHER
            case "global", path:
                return self._application(path, [], inner)
            case "apply", ("global", path), *arguments:
                return self._application(path, arguments, inner)
            case "apply", head, *arguments:
                function, parts = inner(head), list(map(inner, arguments))
                return lambda scope: applied(function(scope), [part(scope) for part in parts])
            case "match", subject, *branches:
                return partial(_chosen_branch, inner(subject), list(map(inner, branches)))
        kind, name, first, body = term
        rest = self.compiled(body, owner, (*names, name))
        domain_of = partial(self.domain, owner, names, name)
        if kind == "fun":
            return lambda scope: Function(rest, scope, domain_of)
        if kind == "fix":
            return lambda scope: _fixed_point(rest, scope)
        before = inner(first)
        if kind == "let":
            return lambda scope: rest((*scope, before(scope)))
        return partial(_for_all, name, before, rest, domain_of)

    def _application(self, path, arguments, inner):
        if path not in self.bodies and (former := type_former(short(path))):
            parts = list(map(inner, arguments))
            return _once_if_closed(lambda scope: former(*[part(scope) for part in parts]), arguments)
        function, parameters = self._definition(path)
        parts = [
            _passed(parameter, argument, inner) for parameter, argument in zip(parameters, arguments, strict=False)
        ]
        more = list(map(inner, arguments[len(parameters) :]))
        if len(parts) < len(parameters):
            rest = parameters[len(parts) :]
            return lambda scope: curried(partial(_completed, function, [p(scope) for p in parts], rest), len(rest))
        if more:
            return lambda scope: applied(function(*[part(scope) for part in parts]), [part(scope) for part in more])
        return _once_if_closed(lambda scope: function(*[part(scope) for part in parts]), arguments)

    def _definition(self, path):
        """A function of all the leading variables, and their names."""
        if path not in self.bodies:
            function = look_up(LIBRARY, path) or partial(_unknown, path)
            return function, list(inspect.signature(function).parameters)
        names, body = [], self.bodies[path]
        while body[0] == "fun":
            names, body = [*names, body[1]], body[3]
        if shortcut := look_up(self._shortcuts, path):
            return cache(shortcut), ["x"] * len(names)
        code = self.compiled(body, short(path), tuple(names))
        return cache(lambda *arguments: code(arguments)), ["x"] * len(names)

    def domain(self, owner, names, name, carrier, scope):
        """Counts go a little past every size in scope. For sets of columns see `_sets`."""
        if chosen := self._ranges.get(f"{owner}.{name}"):
            values = chosen(dict(zip(names, scope, strict=True)))
            if values is not None:  # a range may leave some scopes to the rules below
                return values
        sets = [value for value in scope if isinstance(value, frozenset)]
        if carrier == NATURALS:
            counts = [value for value in scope if type(value) is int]
            return range(max(LEAST_REACH, *counts, *map(len, sets), 0) + 2)
        if carrier == NUMBERS:
            return SOME_NUMBERS
        if carrier.name == "set" and carrier.arguments[0].name == "matrix":
            _, k = carrier.arguments[0].arguments
            if k > ALL_SETS_K:
                return _sets(k, name, [found for found in sets if all(_is_column(k, c) for c in found)])
        try:
            return carrier.elements()
        except CannotEvaluate as error:
            raise CannotEvaluate(f"{owner}.{name}: {error}") from error


def _is_column(k, value):
    return isinstance(value, Matrix) and value.width == k


def _sets(k, name, designs):
    """A word (a small letter) is any part of a design in scope. A design is one of these, a complement, or a class."""
    if name.islower():
        return {word for design in designs for word in subsets(design)}
    if k not in CLASSES:
        raise CannotEvaluate(f"the designs of 2^{k} runs are not listed: give {name} a range")
    even = (design for design in (as_design(k, columns) for columns in designs) if design.is_even)
    return [*designs, *(as_set(design.complement()) for design in even), *_classes(k)]


@cache
def _classes(k):
    return [as_set(member.design) for member in class_list(CLASSES[k], k)]


def _passed(parameter, argument, inner):
    if parameter.startswith("_"):
        return lambda scope: None
    code = inner(argument)
    return (lambda scope: partial(code, scope)) if parameter.startswith("later") else code


def _completed(function, given, parameters, *values):
    pairs = zip(parameters, values, strict=True)
    return function(*given, *((lambda v=value: v) if name.startswith("later") else value for name, value in pairs))


def _has_variable(term):
    return term[0] == "variable" or any(_has_variable(part) for part in term if isinstance(part, list))


def _once_if_closed(code, arguments):
    if any(map(_has_variable, arguments)):
        return code
    value = cache(lambda: code(()))
    return lambda scope: value()


def _unknown(path):
    raise CannotEvaluate(f"{path} is not in library.py")


def _for_all(name, before, rest, domain_of, scope):
    first = before(scope)
    if not isinstance(first, Carrier):
        return not first or rest((*scope, None))
    if name == "_":
        return OTHER  # a type of functions
    return all(rest((*scope, value)) for value in domain_of(first, scope))


def _fixed_point(body, scope):
    def function(argument):
        return body((*scope, function))(argument)

    return function


def _chosen_branch(subject, branches, scope):
    value = subject(scope)
    if len(branches) == 1:
        return applied(branches[0](scope), value)
    if isinstance(value, bool):
        return branches[not value](scope)
    if not value:
        return branches[0](scope)
    return applied(branches[1](scope), [value - 1] if isinstance(value, int) else [value[0], value[1:]])
