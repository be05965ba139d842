"""The checker that Coq's kernel runs accepts a stored search, and rejects the file once it is damaged."""

import json
import subprocess
import sys

from verify.proving.formal import sources

STORED = sources().parent / "certificates" / "search-k6-m9.jsonl"


def lose_a_step(header, rows):
    rows[-1]["steps"].pop()


def change_a_map(header, rows):
    rows[-1]["steps"][0][-1] ^= 1


def change_a_class(header, rows):
    rows[-1]["columns"][-1] ^= 3


def name_a_worse_design(header, rows):
    header["complement"] = [1, 2, 4, 7, 8, 11, 13, 16, 32]


DAMAGES = (lose_a_step, change_a_map, change_a_class, name_a_worse_design)


def verdict_asked(damage, folder):
    header, *rows, seal = map(json.loads, STORED.read_text().splitlines())
    damage(header, rows)
    damaged = folder / "search.jsonl"
    damaged.write_text("\n".join(map(json.dumps, [header, *rows, seal])))
    data = subprocess.check_output([sys.executable, sources() / "certificate_data.py", damaged], text=True)
    return f"Module {damage.__name__}. {data} Eval vm_compute in SearchChecker.accepts 6 data. End {damage.__name__}."


def test_only_the_whole_certificate_is_accepted(coqc, tmp_path):
    def keep_it(header, rows):
        pass

    asked = [verdict_asked(damage, tmp_path) for damage in (keep_it, *DAMAGES)]
    text = "\n".join(["From MaVerify Require SearchChecker.", *asked])
    ran = coqc(sources(), ["lemmas/search/SearchChecker.vo"], text)
    verdicts = [line.split()[-1] for line in ran.stdout.splitlines() if line.lstrip().startswith("=")]
    assert verdicts == ["true", *["false"] * len(DAMAGES)], ran.stderr
