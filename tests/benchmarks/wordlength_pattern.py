"""The whole wordlength pattern, beside GAP's GUAVA (Debian: gap-guava) and OApackage (pip install oapackage)."""

import ast
import subprocess
from timeit import repeat

import oapackage

from verify import Design, construct
from verify.design import gf2

SIZES = ((128, 41), (128, 54), (256, 100), (1024, 400))
REPEATS = 20
# The code is built anew each time, since GAP stores what it has computed.
GAP = """LoadPackage("guava");; SetPrintFormattingStatus("*stdout*", false);; M := {matrix} * Z(2);;
whole := [];; alone := [];;
for i in [1..{repeats}] do
  start := NanosecondsSinceEpoch();; C := CheckMatCode(M, GF(2));; built := NanosecondsSinceEpoch();;
  w := WeightDistribution(C);; done := NanosecondsSinceEpoch();;
  Add(whole, done - start); Add(alone, done - built);
od;
Print([Minimum(whole), Minimum(alone), w], "\\n");"""


def milliseconds(job, repeats=REPEATS):
    return min(repeat(job, number=1, repeat=repeats)) * 1e3


def compare(design):
    rows = [[row >> i & 1 for i in range(design.factors)] for row in gf2.transpose(design.columns, design.k)]
    script = GAP.format(matrix=rows, repeats=REPEATS)
    output = subprocess.run(["gap", "-q"], input=script, capture_output=True, text=True, check=True).stdout
    whole, alone, pattern = ast.literal_eval(output.splitlines()[-1])
    assert tuple(pattern) == design.wordlength_pattern()
    array = oapackage.array_link((design.to_numpy().astype(int) + 1) // 2)
    ours = milliseconds(lambda: Design(design.columns, design.runs).wordlength_pattern())
    guava = [f"{nanoseconds / 1e6:.2f} ms ({nanoseconds / 1e6 / ours:.0f} times)" for nanoseconds in (whole, alone)]
    print(
        f"{design.runs} runs, {design.factors} factors: ma-verify {ours:.3f} ms; GUAVA from the matrix {guava[0]}, "
        f"WeightDistribution alone {guava[1]}; OApackage {milliseconds(array.GWLP, 1):.1f} ms in floating point"
    )


if __name__ == "__main__":
    for runs, factors in SIZES:
        compare(construct(runs=runs, factors=factors).design)
