"""A recursive-descent parser for statements. The text is never run as code.

statement   = [quantifier (":" | ",")] truths [[","] quantifier] [[","] "if" either]
quantifier  = "for" ["every"] letter [range | relation sum]
truths      = implication {"," implication}
implication = "if" either [","] "then" either | either ["implies" either]
either      = both {"or" both}
both        = {"not"} chain {"and" {"not"} chain}
chain       = sum {relation sum}
sum         = product {("+" | "-") product}
product     = signed {["*" | "/" | "//" | "%"] signed}
signed      = {"+" | "-"} atom ["^" signed]
atom        = integer | letter | count | function "(" sum {"," sum} ")" | series | bracket implication bracket
range       = ("=" | "in" | "from") (sum ".." sum | "range" "(" [sum ","] sum ")")

A bracket may hold a number or a comparison, so the grammar does not tell them apart; each operator checks its operands.
"""

from collections.abc import Callable
from functools import reduce

from verify.errors import InputError
from verify.statements.spelling import Token, advice_on, tokens_of
from verify.statements.tree import CONNECTIVES, COUNTS, OPPOSITE, SIZES, Node, make, mistake

MAX_CHARACTERS, MAX_TOKENS, MAX_DEPTH = 120_000, 50_000, 40  # the longest that `formula` prints fits
MAX_DIGITS = 2000
FUNCTIONS = {"binomial": "a, b", "floor": "x", "ceil": "x", "abs": "x", "mod": "a, b", "min": "a, b", "max": "a, b"}
FROM_LATEX = {"\\binom": "binomial", "\\frac": "/"}
BRACKETS = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉"}
ROUNDING = {"⌊": "floor", "⌈": "ceil"}
AN_ATOM = "an integer, k, N, n, A(i), Ac(i), '(' or one of binomial, floor, ceil, abs, min, max, sum"
A_COMPARISON = f"an operator or a comparison ({' '.join(OPPOSITE)})"
A_SERIES = "write a sum as sum(A(2*u), u = 2..n)"


class Parser:
    """`what` names the text in messages. Text that the program wrote itself is `trusted` to be of any length."""

    def __init__(self, text: str, what: str, *, trusted: bool = False) -> None:
        if len(text) > MAX_CHARACTERS and not trusted:
            raise InputError(f"the {what} has {len(text)} characters; the limit is {MAX_CHARACTERS:,}")
        tokens, end = tokens_of(text), len(text.rstrip()) + 1
        if len(tokens) > MAX_TOKENS and not trusted:
            raise InputError(f"the {what} has {len(tokens)} symbols; the limit is {MAX_TOKENS:,}")
        self.what, self.depth = what, 0
        self.waiting = [Token("", end, end), *reversed(tokens)]
        self.last = Token("", 0, 0)
        self.declared: list[Node] = []  # the letters of "for every"
        self.ranges: list[Node] = []  # the comparisons that confine them, and the condition after a closing "if"

    def statement(self) -> Node:
        if self.quantifier() and not self.accept(":", ","):
            raise self.unexpected("':'")
        node = self.truth(self.implication())
        while self.ahead(2) != [",", "for"] and not self.condition_follows() and (token := self.accept(",")):
            node = self.apply(token, "and", node, self.implication())
        self.accept(",")
        if self.quantifier():
            self.accept(",")
        if self.accept("if"):
            self.ranges.append(self.truth(self.either()))
        self.expect("")
        return node

    def quantifier(self) -> bool:
        if not self.accept("for"):
            return False
        self.accept("every")
        letter = self.index("write `for every u`")
        self.declared.append(letter)
        if self.next.text in OPPOSITE and self.next.text != "==":
            token = self.take()
            self.ranges.append(self.apply(token, token.text, letter, self.sum()))
        elif self.next.text in ("==", "in", "from"):
            first, last = self.range("write `for u = 2..5`")
            self.ranges += [make(">=", letter, first), make("<=", letter, last)]
        return True

    def implication(self) -> Node:
        if token := self.accept("if"):
            premise = self.either()
            self.accept(",")
            self.expect("then")
        else:
            premise = self.either()
            if not (token := self.accept("implies")):
                return premise
        return self.apply(token, "or", self.apply(token, "not", premise), self.either())

    def either(self) -> Node:
        return self.joined(self.both, "or")

    def both(self) -> Node:
        return self.joined(self.negation, "and")

    def negation(self) -> Node:
        tokens = list(iter(lambda: self.accept("not"), None))
        node = self.chain()
        return self.apply(tokens[0], "not", node) if len(tokens) % 2 else node

    def chain(self) -> Node:
        comparisons, left = [], self.sum()
        while token := self.accept(*OPPOSITE):
            comparisons.append(self.apply(token, token.text, left, left := self.sum()))
        return reduce(lambda first, second: make("and", first, second), comparisons) if comparisons else left

    def sum(self) -> Node:
        return self.joined(self.product, "+", "-")

    def product(self) -> Node:
        node, after_division = self.signed(), False
        while True:
            if token := self.accept("*", "/", "//", "%"):
                node = self.apply(token, token.text.replace("//", "/"), node, self.signed())
                node = make("floor", node) if token.text == "//" else node
                after_division = token.text != "*"
            elif not self.factor_follows():
                return node
            elif after_division:
                raise self.fault("is this factor above or below the line? Write a/(b*c), or a/b*c")
            else:
                node = self.apply(self.next, "*", node, self.signed())

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.fault(f"nested more than {MAX_DEPTH} deep")
        if token := self.accept("+", "-"):
            node = self.apply(token, "neg", self.signed()) if token.text == "-" else self.signed()
        else:
            node = self.atom()
            if token := self.accept("^"):
                node = self.apply(token, "^", node, self.signed())
                self.refuse_touching_letter("is this letter in the exponent? Write 2^(2*k), or 2^2*k")
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.next.text in BRACKETS:
            return self.bracketed()
        if token := self.accept(*COUNTS):
            return self.count(token)
        if token := self.accept(*FUNCTIONS):
            return self.call(token)
        if token := self.accept(*FROM_LATEX):
            return self.apply(token, FROM_LATEX[token.text], self.bracketed(), self.bracketed())
        if token := self.accept("sum"):
            return self.series(token)
        if self.accept("H"):
            return make("/", "N", 2)
        if not (_is_integer(self.next.text) or _is_letter(self.next.text)):
            raise self.unexpected(AN_ATOM)
        if len(self.next.text) > MAX_DIGITS:
            raise self.fault(f"a number may have at most {MAX_DIGITS:,} digits")
        text, column, _ = self.take()
        return Node(int(text) if _is_integer(text) else text, column=column)

    def bracketed(self) -> Node:
        if not (token := self.accept(*BRACKETS)):
            raise self.unexpected("an opening bracket")
        node = self.implication()
        self.expect(BRACKETS[token.text])
        return self.apply(token, ROUNDING[token.text], node) if token.text in ROUNDING else node

    def count(self, name: Token) -> Node:
        """A(4), A[4], A4, A_4, A_{2u} or A_4(D). The A_4 of the complementary design is Ac_4."""
        if not (self.accept("_") or self.next.text in BRACKETS or _is_integer(self.next.text)):
            raise self.unexpected(f"a word length, as in {name.text}(4)")
        length = self.bracketed() if self.next.text in BRACKETS else self.subscript()
        self.refuse_touching_letter("is this letter in the word length? Write A(2*u), or A(2)*u")
        of_complement = self.ahead(3) == ["(", "Dc", ")"] and name.text == "A"
        if of_complement or self.ahead(3) == ["(", "D", ")"]:
            del self.waiting[-3:]
        return self.apply(name, "Ac" if of_complement else name.text, length)

    def subscript(self) -> Node:
        if not (_is_integer(self.next.text) or _is_letter(self.next.text)):
            raise self.unexpected("an integer, a letter or a bracket")
        return self.atom()

    def call(self, name: Token) -> Node:
        parameters = FUNCTIONS[name.text]
        usage = advice_on(name.text) or f"write {name.text}({parameters})"
        self.expect("(", usage)
        operands = [self.sum()]
        while "," in parameters and (len(operands) < 2 or (name.text in ("min", "max") and self.next.text == ",")):
            self.expect(",", usage)
            operands.append(self.sum())
        self.expect(")", usage)
        head = "%" if name.text == "mod" else name.text
        if len(operands) == 1:
            return self.apply(name, head, *operands)
        return reduce(lambda left, right: self.apply(name, head, left, right), operands)

    def series(self, name: Token) -> Node:
        """As in LaTeX, with the range before the term, or with it after: in our way, Python's or sympy's."""
        if self.accept("_"):
            self.expect("{", A_SERIES)
            index = self.index(A_SERIES)
            self.expect("==", A_SERIES)
            first = self.sum()
            self.expect("}", A_SERIES)
            self.expect("^", A_SERIES)
            last = self.bracketed() if self.next.text in BRACKETS else self.subscript()
            self.depth += 1
            term = self.product()
            self.depth -= 1
            return self.apply(name, "sum", index, first, last, term)
        self.expect("(", A_SERIES)
        if self.ahead(2)[1:] == ["=="]:
            index, (first, last) = self.index(A_SERIES), self.range(A_SERIES)
            self.expect(",", A_SERIES)
            term = self.sum()
        else:
            term = self.sum()
            if not self.accept(",", "for"):
                raise self.unexpected("','", A_SERIES)
            is_tuple = self.accept("(")
            index, (first, last) = self.index(A_SERIES), self.range(A_SERIES)
            if is_tuple:
                self.expect(")", A_SERIES)
        self.expect(")", A_SERIES)
        return self.apply(name, "sum", index, first, last, term)

    def index(self, usage: str) -> Node:
        if self.next.text in SIZES:
            raise self.fault(f"{self.next.text} belongs to the design; {usage}")
        if not _is_letter(self.next.text):
            raise self.unexpected("a letter", usage)
        return self.atom()

    def range(self, usage: str) -> tuple[Node, Node]:
        """The two ends, both included."""
        if not self.accept("==", "in", "from", ","):
            raise self.unexpected("a range", usage)
        if self.accept("range"):
            self.expect("(", usage)
            first, beyond = Node(0), self.number(self.sum())
            if self.accept(","):
                first, beyond = beyond, self.number(self.sum())
            self.expect(")", usage)
            return first, make("-", make("ceil", beyond), 1)
        first = self.number(self.sum())
        if self.ahead(2) == [",", ".."]:  # u = 2, ..., n
            del self.waiting[-2:]
        if not self.accept("..", ","):
            raise self.unexpected("'..'", usage)
        return first, self.number(self.sum())

    def joined(self, operand: Callable[[], Node], *operators: str) -> Node:
        node = operand()
        while token := self.accept(*operators):
            node = self.apply(token, token.text, node, operand())
        return node

    def apply(self, token: Token, head: str, *operands: Node) -> Node:
        if head in CONNECTIVES and not all(operand.is_truth for operand in operands):
            raise mistake(self.what, token.column, f"{token.text!r} takes whole comparisons, as in n == 4 or n == 5")
        return Node(head, operands if head in CONNECTIVES else tuple(map(self.number, operands)), token.column)

    def number(self, node: Node) -> Node:
        if node.is_truth:
            raise mistake(self.what, node.column, "a comparison is not a number; join comparisons with `and` or `or`")
        return node

    def truth(self, node: Node) -> Node:
        if not node.is_truth:
            raise self.unexpected(A_COMPARISON)
        return node

    def condition_follows(self) -> bool:
        return self.ahead(2) == [",", "if"] and all(token.text != "then" for token in self.waiting)

    def factor_follows(self) -> bool:
        """Whether a product goes on without its sign, as in 5N or n(n-1). Not so `mod`: n = 0 mod 4 is no product."""
        text, after = (*self.ahead(2), "")[:2]
        starts = (*BRACKETS, *COUNTS, *FUNCTIONS, *FROM_LATEX, "sum", "H")
        return "mod" not in (text, after) and (text in starts or _is_letter(text))

    def refuse_touching_letter(self, question: str) -> None:
        if _is_integer(self.last.text) and _is_letter(self.next.text) and self.last.end == self.next.column:
            raise self.fault(advice_on(self.next.text) or question)

    @property
    def next(self) -> Token:
        return self.waiting[-1]

    def ahead(self, count: int) -> list[str]:
        return [token.text for token in reversed(self.waiting[-count:])]

    def take(self) -> Token:
        self.last = self.waiting.pop()
        return self.last

    def accept(self, *texts: str) -> Token | None:
        return self.take() if self.next.text in texts else None

    def expect(self, text: str, usage: str | None = None) -> None:
        if not self.accept(text):
            raise self.unexpected(repr(text) if text else "an operator or the end", usage)

    def unexpected(self, wanted: str, usage: str | None = None) -> InputError:
        text = "mod" if self.ahead(2) == ["(", "mod"] else self.next.text
        advice = advice_on(text) or usage
        found = repr(text[:20]) if text else "the end"
        return self.fault(f"expected {wanted}, found {found}" + (f"; {advice}" if advice else ""))

    def fault(self, cause: str) -> InputError:
        return mistake(self.what, self.next.column, cause)


def _is_integer(text: str) -> bool:
    return text.isascii() and text.isdigit()


def _is_letter(text: str) -> bool:
    return text == "N" or (len(text) == 1 and "a" <= text <= "z")
