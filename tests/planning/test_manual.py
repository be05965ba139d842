"""The worked examples of docs/planning.md, run as they are printed."""

import re
import shlex
import textwrap
from pathlib import Path

import numpy as np
import pytest

import verify

PAGE = (Path(__file__).parents[2] / "docs" / "planning.md").read_text()


def indented(text):
    return list(map(textwrap.dedent, re.findall(r"(?m)^\n((?:    .+\n)+)", text)))


def followed(cli, title, file, height):
    """Run the commands of a section, fill in the heights, and run its Python. Returns the names that this leaves."""
    import pandas

    section = PAGE.partition(f"## {title}\n")[2].partition("\n## ")[0]
    Path("factors.csv").write_text(indented(PAGE)[0])
    sessions = [block for block in indented(section) if block.startswith("$")]
    for command, *lines in map(str.splitlines, sessions):
        answer = iter(cli("", *shlex.split(command)[2:]).out.splitlines())
        assert [line for line in lines if line not in answer] == []  # and in this order
    assert Path(file).read_text().startswith(indented(section)[-1])

    runs = pandas.read_csv(file)
    runs.assign(height=height(runs)).to_csv(file, index=False)
    assert len(cli(f"inspect {file} --json").json["names"]) == 7
    names = {}
    exec(re.search(r"(?s)```python\n(.*?)```", section)[1], names)
    return names


def test_the_worked_experiment(cli):
    def height(runs):
        return 60 + runs.Block + (runs.temp - 180) * (runs.time - 25) / 50 + 3 * runs.CenterPt

    coefficients = followed(cli, "A worked experiment", "runs.csv", height)["fit"].params
    assert list(coefficients[["temp:time", "CenterPt", "temp", "temp:pan"]]) == pytest.approx([2, 3, 0, 0], abs=1e-9)


def test_the_worked_split_plot(cli):
    """In a balanced split plot, the mixed model must agree with one regression between the plots and one within."""
    from statsmodels.formula.api import ols

    def height(runs):
        noise = np.random.default_rng(1).normal
        return 60 + runs.temp / 4 + runs.flour / 50 + noise(0, 3, 9)[runs.WholePlot] + noise(0, 1, len(runs))

    names = followed(cli, "A worked split plot", "loads.csv", height)
    effects, runs = names["effects"], names["runs"]
    between = ols("height ~ temp * time", runs.groupby("WholePlot").mean()).fit()
    within = ols("height ~ C(WholePlot) + flour + sugar + butter + eggs + pan + temp:pan", runs).fit()
    said = verify.inspect("loads.csv").strata
    for name, effect in effects.iterrows():
        fit = between if name.replace(":", "*") in said.effects else within
        expected = [fit.params[name], fit.bse[name], fit.df_resid, fit.pvalues[name]]
        assert list(effect) == pytest.approx(expected, rel=0.01, abs=1e-6)
    assert (len(effects), between.df_resid, within.df_resid) == (9, 4, 18)
