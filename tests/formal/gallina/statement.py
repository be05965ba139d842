"""A statement taken apart: its variables, its hypotheses, and the comparisons of its conclusion."""

from tests.formal.gallina.evaluator import short
from tests.formal.gallina.values import NUMBERS

RELATIONS = {"eq": "==", "eq_op": "==", "iff": "==", "le": "<=", "leq": "<=", "lt": "<"}


def head(term):
    return short(term[1][1]) if term[0] == "apply" and term[1][0] == "global" else None


def conjuncts(term):
    if head(term) == "is_true":
        return conjuncts(term[2])
    return [*conjuncts(term[2]), *conjuncts(term[3])] if head(term) in ("and", "andb") else [term]


def comparison(term):
    """(left, relation, right), or None for a plain proposition. Coq has turned >= and > round."""
    if head(term) == "leq" and head(term[2]) == "S":
        return term[2][2], "<", term[3]
    return (term[-2], RELATIONS[head(term)], term[-1]) if head(term) in RELATIONS else None


class Statement:
    """A counterexample has `let` for `forall`, and denies its last conjunct. That one is its conclusion here."""

    def __init__(self, evaluator, name, is_counterexample):
        self.counts, self._levels, self._lets, self._fields, hypotheses = [], [], {}, set(), []
        term = evaluator.statements[name]

        def compiled(part):
            return evaluator.compiled(part, name, tuple(self._levels))

        while term[0] in ("forall", "let"):
            kind, variable, first, term = term
            if variable == "_":
                hypotheses.append((len(self._levels), compiled(first)))
            elif kind == "let":
                self._lets[variable] = compiled(first)
            elif first[0] == "global" and short(first[1]) == "type":
                self._fields.add(variable)
            if first[0] == "number" or first == ["global", "Coq.Init.Datatypes.nat"]:
                self.counts.append(variable)
            self._levels.append(variable)
        if is_counterexample:
            while head(term) == "and":
                hypotheses.append((len(self._levels), compiled(term[2])))
                term = term[3]
            assert head(term) == "not", f"{name} must end in ~ (the printed conclusion)"
            term = term[2]
        self.variables = [variable for variable in self._levels if variable not in ("_", *self._fields)]
        self._hypotheses = hypotheses
        self._parts = [
            (compiled(found[0]), found[1], compiled(found[2])) if (found := comparison(part)) else compiled(part)
            for part in conjuncts(term)
        ]

    def scope(self, value_of):
        """`value_of` gives a variable's value by name, or raises KeyError to leave a `let` as it stands."""
        scope = ()
        for variable in self._levels:
            if variable == "_" or variable in self._fields:
                value = NUMBERS  # a proof is never looked at
            else:
                try:
                    value = value_of(variable)
                except KeyError:
                    if variable not in self._lets:
                        raise
                    value = self._lets[variable](scope)
            scope = (*scope, value)
        return scope

    def applies(self, scope):
        return all(hypothesis(scope[:depth]) for depth, hypothesis in self._hypotheses)

    def comparisons(self, scope):
        """One for each conjunct of the conclusion: (left, relation, right), or a truth value."""
        return [part(scope) if callable(part) else (part[0](scope), part[1], part[2](scope)) for part in self._parts]
