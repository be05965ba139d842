import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydoe import fracfact

from verify.design import Design
from verify.errors import InputError
from verify.formats import (
    NamedDesign,
    default_names,
    frf2_call,
    generator_equations,
    pydoe_generators,
    read_array,
    read_columns,
    read_generators,
)


@st.composite
def standard_designs(draw):
    k = draw(st.integers(2, 10))
    added = draw(st.lists(st.integers(3, 2**k - 1).filter(lambda c: c.bit_count() > 1), max_size=40, unique=True))
    return Design([1 << i for i in range(k)] + added)


@pytest.mark.parametrize(
    "text",
    [
        "E=ABC F=ABD",
        "e = abc, f = abd",
        "F=ABD;E=ABC",
        "E=+ABC\r\nF=ABD\r\n",
        "E = A B C\nF = A B D",
        "E=A*B*C and F=A:B:D.",
        "E=ABC F=CDE",
        "F=CDE E=AB*C",
        "ABC=E ABD=F",
        "Design Generators: E = ABC, F = ABD  # from Minitab",
        'c("E=ABC", "F=ABD")',
        "5=123 6=124",
        "F5=F1*F2*F3 F6=F1F2F4",
        "x5 = x1 x2 x3, x6 = x1 x2 x4",
        "I = ABCE = ABDF",
        "I = ABCE = ABDF\n  = CDEF",
        "I=ABCE, I=ABDF",
        "i = 1235 = 1246",
        "E=ABC; I=ABDF",
        "a b c d abc abd",
        "ABC ABD",
        "7 11",
        "c(7, 11)",
        "[1, 2, 4, 8, 7, 11]",
        "FrF2(nruns=16, nfactors=6, generators=c(7, 11), randomize=FALSE)",
    ],
)
def test_every_notation_gives_the_same_design(text):
    named = read_generators(text)
    assert (named.design, named.signs) == (Design([1, 2, 4, 8, 7, 11]), (1,) * 6)


@pytest.mark.parametrize(
    ("text", "equations"),
    [
        ("E=-ABC F=\u2212 ABD", ["E=-ABC", "F=-ABD"]),
        ("E=-ABC F=CDE", ["E=-ABC", "F=-ABD"]),
        ("I = ABCE = -BCDF = -ADEF", ["E=ABC", "F=-BCD"]),
        ("-a b c ab", ["D=-AB"]),
        ("I = 1237 = 345678", ["7=123", "8=12456"]),
        ("10=1234 11=1*2*10", ["10=1*2*3*4", "11=3*4"]),
        ("I=123(10)", ["10=1*2*3"]),
        ("C=A", ["C=A"]),
        ("AB=CD", ["D=ABC"]),
        ("speed = temp * time * dose", ["speed=temp*time*dose"]),
        ("a b c", []),
    ],
)
def test_signs_and_products(text, equations):
    assert generator_equations(read_generators(text)) == equations


@pytest.mark.parametrize(
    ("text", "runs", "names", "note"),
    [
        ("F=ABC G=ABD H=ACD J=BCE", None, "ABCDEFGHJ", "I was skipped"),
        ("F=ABC G=ABD H=ACD I=BCE J=ABE", None, "ABCDEFGHIJ", "I was read as a factor"),
        ("I=ABCI=DEFGH", None, "ABCDEFGHI", "I was read as a factor"),
        ("I=ABCDEFGH", None, "ABCDEFGH", "identity"),
        ("I=ABCDEFGH", 256, "ABCDEFGHI", "I was read as a factor"),
        ("J=ABCDEFGH", 512, "ABCDEFGHIJ", "base factor I"),
        ("E=ABC", None, "ABCDE", "base factor D"),
        ("D=ABC", 32, "ABCDEF", "base factors E and F"),
        ("Z=ABC a=ABD", None, "ABCDEFGHJKLMNOPQRSTUVWXYZa", "Capital and small"),
    ],
)
def test_readings_that_are_chosen_are_noted(text, runs, names, note):
    named = read_generators(text, runs)
    assert "".join(named.names) == names
    assert note in " ".join(named.notes)


def test_letters_need_not_follow_the_alphabet():
    assert read_generators("T=PQ").names == ("P", "Q", "T")
    assert read_generators("E=ABC", runs=8).names == ("A", "B", "C", "E")


def test_numbered_names_go_on_after_the_letters():
    assert read_generators("Z=ABC F26=ABD").names[-2:] == ("Z", "F26")


@pytest.mark.parametrize(
    ("text", "runs", "message"),
    [
        ("", None, "no generators"),
        ("E=", None, "cannot read"),
        ("E=ABC ABD", None, "'ABD' is not part of an equation"),
        ("E=AAB", None, "twice"),
        ("E=ABE", None, "both sides"),
        ("E=ABC E=ABD", None, "define already"),
        ("E=ABC F=123", None, "cannot read"),
        ("E=A+B", None, "cannot read"),
        ("I=ABCE=BCDF=-ADEF", None, "sign of 'A.*contradicts"),
        ("I=ABCE=BCDF=ADF", None, "factor E at one level"),
        ("I=I", None, "no factor"),
        ("E=ABCD", 8, "4 base factors"),
        ("E=ABCD", 12, "power of two"),
        ("a b abc", None, "'C'"),
        ("F999999999=AB", None, "4,096"),
        ("F" + "9" * 5000 + "=F1F2", None, "4,096"),
        ("F100=F1F2", None, "base factors"),
        ("C=AB " * 20_000, None, "equals signs"),
        ("9" * 5000, None, "digits"),
        ("a " * 600_000, None, "characters"),
        ("__import__('os')", None, "cannot read"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_generators_name_the_cause(text, runs, message):
    with pytest.raises(InputError, match=message):
        read_generators(text, runs)


@given(st.text("ABCIaF0129=-*() ,\n", max_size=16), st.sampled_from([None, 8, 256]))
def test_any_text_gives_a_design_or_one_line(text, runs):
    try:
        named = read_generators(text, runs)
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert len(set(named.names)) == len(named.signs) == named.design.factors


def test_columns_are_kept_as_given():
    assert read_columns("7, 1, 2, 4").design == Design([7, 1, 2, 4])
    assert read_columns("1 2 8 11", runs=16).design == Design([1, 2, 8, 11], 16)


def test_columns_that_do_not_span_give_their_distinct_runs():
    named = read_columns("1 2 8 11")
    assert named.design == Design([1, 2, 4, 7])
    assert "8 distinct runs" in named.notes[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "no columns"), ("1 0", "column 0"), ("1 2.5", "'2.5'"), ("1 16", "between"), ("1 " * 5000, "factors")],
    ids=range(5),
)
def test_bad_columns_name_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        read_columns(text, 16)


@given(standard_designs(), st.randoms(use_true_random=False))
def test_equations_read_back(design, random):
    signs = (1,) * design.k + tuple(random.choice((1, -1)) for _ in design.columns[design.k :])
    equations = generator_equations(NamedDesign(design, default_names(design.factors), signs))
    assert len(equations) == design.factors - design.k
    if equations:
        named = read_generators(" ".join(equations), design.runs)
        assert (named.design, named.names, named.signs) == (design, default_names(design.factors), signs)
        assert read_generators(frf2_call(design)).design == design


@given(standard_designs(), st.randoms(use_true_random=False))
def test_pydoe_builds_the_same_design(design, random):
    design = Design(random.sample(design.columns, design.factors))
    text = pydoe_generators(design)
    assert {tuple(run) for run in fracfact(text)} == {tuple(run) for run in design.standard_form().to_numpy()}
    assert read_generators(text).design == design.standard_form()


def test_signs_mean_what_they_mean_in_pydoe():
    named = read_generators("a b -ab c -abc")
    assert read_array(fracfact("a b -ab c -abc")).signs == named.signs
    assert np.array_equal(np.unique(named.design.to_numpy() * named.signs, axis=0), fracfact("a b -ab c -abc"))


def test_frf2_calls_follow_its_limits():
    assert frf2_call(Design([1, 2, 4])) == "FrF2(nruns=8, nfactors=3, randomize=FALSE)"
    assert frf2_call(Design([1 << i for i in range(13)] + [8191])).startswith("FrF2Large(nruns=8192, nfactors=14,")
    maximal = Design(column for column in range(4096) if column.bit_count() % 2)
    assert max(map(len, frf2_call(maximal).splitlines())) <= 4000
    assert read_generators(frf2_call(maximal)).design.factors == 2048


@pytest.mark.parametrize("export", [frf2_call, pydoe_generators])
@pytest.mark.parametrize("design", [Design([1, 2, 2]), Design([1, 2, 3], 8)])
def test_designs_that_other_packages_reject_are_refused(export, design):
    with pytest.raises(InputError, match="takes no"):
        export(design)
