"""The whole wordlength pattern, beside GAP's GUAVA (Debian: gap-guava) and OApackage (pip install oapackage)."""

import ast
import subprocess
from timeit import repeat

import oapackage

from verify import Design, construct
from verify.design import gf2

SIZES = ((128, 41), (128, 54), (256, 81), (256, 100), (1024, 321), (1024, 488))
REPEATS = 20
# Each code is built outside the timing, and anew each time, since GAP stores what it has computed.
GAP = """LoadPackage("guava");; SetPrintFormattingStatus("*stdout*", false);; M := {matrix} * Z(2);; times := [];;
for i in [1..{repeats}] do
  C := CheckMatCode(M, GF(2));; t := NanosecondsSinceEpoch();; w := WeightDistribution(C);;
  Add(times, NanosecondsSinceEpoch() - t);
od;
Print([Minimum(times), w], "\\n");"""


def milliseconds(job):
    return min(repeat(job, number=1, repeat=REPEATS)) * 1e3


def compare(design):
    rows = [[row >> i & 1 for i in range(design.factors)] for row in gf2.transpose(design.columns, design.k)]
    script = GAP.format(matrix=rows, repeats=REPEATS)
    output = subprocess.run(["gap", "-q"], input=script, capture_output=True, text=True, check=True).stdout
    nanoseconds, pattern = ast.literal_eval(output.splitlines()[-1])
    assert tuple(pattern) == design.wordlength_pattern()
    array = oapackage.array_link((design.to_numpy().astype(int) + 1) // 2)
    ours, guava = milliseconds(lambda: Design(design.columns, design.runs).wordlength_pattern()), nanoseconds / 1e6
    print(
        f"{design.runs} runs, {design.factors} factors: ma-verify {ours:.3f} ms, GUAVA {guava:.1f} ms "
        f"({guava / ours:.0f} times), OApackage {milliseconds(array.GWLP):.2f} ms in floating point"
    )


if __name__ == "__main__":
    for runs, factors in SIZES:
        compare(construct(runs=runs, factors=factors).design)
