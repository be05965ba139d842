"""Records what a release offers and what it stores. Run it in an empty folder, with the release on PYTHONPATH.

Each folder beside this file is its output for one release, named by its commit, and is never made anew. For the next
release, let `STORING` hold a report and what is new, and add to the other lists.
"""

import contextlib
import hashlib
import inspect
import io
import json
import re
import shlex
import tarfile
from pathlib import Path
from unittest import mock

import typer

import verify
from verify.cli import app, run

STORING = [
    "prove theorem-1 more-than-half --max-k 4 --out stored/report",
    "search --runs 64 --factors 14 --out stored/ascent.jsonl.gz --checkpoint stored/ascent",
    "search --runs 16 --factors 4 --out stored/ascent-without-words.jsonl",
    "search --runs 128 --factors 49 --out stored/gluing.jsonl --checkpoint stored/gluing",
    "search --runs 64 --factors 41 --out stored/more-than-half-by-ascent.jsonl",
    "search --runs 64 --factors 44 --out stored/more-than-half-by-levels.jsonl",
    "bounds --runs 256 --factors 85 --out stored/bounds.jsonl",
]
# Where `search` glues by itself, its files are large and slow to check.
GLUING_A_SMALL_SIZE = ("verify.search.minimum.GLUED_SIZES", {7: [64 - 49]})
JSON_COMMANDS = [
    "prove --list",
    "prove theorem-1 --max-k 4",
    "cases theorem-1 --limit 50",
    "recheck report",
    "check 'A(4)/(n-2) <= 1/2' --max-k 4",
    "construct --runs 64 --factors 24",
    "inspect --generators 'E=ABC F=-ABD'",
    "bounds --runs 64 --factors 24",
    "enumerate --runs 16",
    "search --runs 32 --factors 12",
    "catalogue --max-runs 8 --out catalogue.json",
    "check 'A4 >= Ac4' --where 'n >= N/4' --max-k 4",
    "check 'A(2u) <= Ac(2u)' --max-k 4",
    "construct --factors 7",
    "construct --factors 7 --clear 'AB AC' --blocks 4 --center-points 2 --replicates 2",
    "construct --runs 32 --resolution V",
    "inspect --columns '1 2 4 7'",
    "recheck-catalogue --runs 8",
]
RUN_TABLES = [
    "construct --factors 4 --names temp,time,salt,pH --levels low,high",
    "construct --factors 12 --seed 7",
    "construct --runs 64 --factors 21",
    "construct --runs 128 --factors 50",
    "construct --runs 64 --factors 27 --method bch",
    "construct --runs 16 --factors 11",
    "construct --runs 256 --factors 20",
    "construct --factors 8 --resolution V",
    "construct --runs 32 --resolution IV",
    "construct --runs 16 --factors 6 --blocks 4 --seed 3",
    "construct --runs 64 --factors 12 --blocks 8",
    "construct --runs 16 --factors 6 --clear 'AB CD EF'",
    "construct --factors 7 --clear 'AB AC' --blocks 4 --center-points 2 --seed 1",
    "construct --runs 8 --factors 7 --fold all --seed 5",
    "construct --factors 8 --fold A",
    "construct --factors 3 --replicates 2 --centre-points 3 --levels 10,20",
    "construct --generators 'E=ABC F=-ABD' --blocks 2",
]


def answer(command):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        assert run(shlex.split(command)) in (0, 1), command
    return out.getvalue()


def default_of(parameter):
    if parameter.default == verify.TableOptions():  # whose own defaults are recorded, and which may gain fields
        return "TableOptions()"
    return None if parameter.default is parameter.empty else repr(parameter.default)


def parameters(function):
    return [
        {
            "name": parameter.name,
            "positional": parameter.kind is not parameter.KEYWORD_ONLY,
            "default": default_of(parameter),
        }
        for parameter in inspect.signature(function).parameters.values()
    ]


def signatures():
    public = {name: getattr(verify, name) for name in verify.__all__ if not name.endswith("Error")}
    methods = {f"Design.{name}": method for name, method in inspect.getmembers(verify.Design, callable)}
    return {name: parameters(function) for name, function in (public | methods).items() if "._" not in name}


def attributes():
    best = verify.construct(factors=8)
    plan, proved = verify.construct(factors=6, blocks=2), verify.check("A4 >= Ac4", "n >= N/4", max_k=3)
    results = {
        "limit": plan.limit,
        "search": plan.search,
        "proof": proved.proof[0],
        "term": proved.proof[0].terms[0],
        "search_minimum": verify.search_minimum(runs=8, factors=4),
        "verify": verify,
        "construct": best,
        "optimality": best.optimality,
        "design": best.design,
        "inspect": verify.inspect(best.design),
        "check": verify.check("n >= 0", max_k=3),
    }
    pages = (Path(verify.__file__).parents[1] / f"docs/{page}.md" for page in ("python", "commands", "statements"))
    documented = {word for page in pages for word in re.findall(r"\w+", page.read_text("utf-8"))}
    found = {f"{name}.{key}" for name, result in results.items() for key in documented & set(dir(result))}
    return sorted(found - {"construct.of", "search.of"})  # private methods, whose name is a word of the manual


def flags():
    commands = typer.main.get_command(app).commands
    return sorted(
        f"{name} {flag}"
        for name, command in commands.items()
        for parameter in command.params
        for flag in (*parameter.opts, *parameter.secondary_opts)
    )


def typed_paths(value, path):
    """Each key on the way down, with the type at its end."""
    if isinstance(value, dict):
        return {found for key, part in value.items() for found in typed_paths(part, f"{path}.{key}")} | {path}
    if isinstance(value, list):
        return {found for part in value for found in typed_paths(part, f"{path}[]")} | {path}
    return {path} if value is None else {path, f"{path}: {type(value).__name__}"}


def json_keys():
    records = {command: json.loads(answer(f"{command} --json")) for command in JSON_COMMANDS}
    paths = {path for command, record in records.items() for path in typed_paths(record, command.split()[0])}
    # A list of plain values may become empty, as that of the cited steps does once they are proved.
    return sorted(path for path in paths if not path.partition(":")[0].endswith("[]"))


def claim_ids():
    return [claim["id"] for claim in json.loads(answer("prove --list --json"))["claims"]]


def run_tables(commands=RUN_TABLES):
    hashes = {}
    for command in commands:
        answer(f"{command} --out table.csv --force")
        hashes[command] = hashlib.sha256(Path("table.csv").read_bytes()).hexdigest()
    return hashes


def anonymous(member):
    return member.replace(uid=0, gid=0, uname="", gname="", mtime=0, deep=False)


if __name__ == "__main__":
    parts = (signatures, attributes, flags, json_keys, claim_ids, run_tables)
    Path("surface.json").write_text(json.dumps({part.__name__: part() for part in parts}, indent=1) + "\n")
    Path("stored").mkdir()
    with mock.patch.dict(*GLUING_A_SMALL_SIZE):
        for storing in STORING:
            answer(storing)
    with tarfile.open("stored.tar.xz", "w:xz") as archive:
        archive.add("stored", ".", filter=anonymous)
