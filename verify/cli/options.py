"""What the commands share."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Annotated, Any

from typer import Option

from verify.errors import InputError

Json = Annotated[bool, Option("--json", help="Print one JSON object and nothing else.")]
Force = Annotated[bool, Option("--force", help="Replace the output file if it exists.")]
Runs = Annotated[int, Option(metavar="N", help="The number of runs, a power of two.")]
Factors = Annotated[int, Option(metavar="n", help="The number of factors.")]
OneSize = Annotated[int | None, Option(metavar="n", help="Only this number of factors.")]
MaxK = Annotated[int, Option(metavar="K", help="Check every design of up to 2^K runs, for K from 3 to 7.")]
MaxLength = Annotated[str, Option(metavar="L|all", help="Count the words up to this length.")]
Workers = Annotated[int | None, Option(help="The number of threads.  [default: every core]")]
Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Run the shards on this Dask scheduler.")]
Checkpoint = Annotated[Path | None, Option(metavar="DIR", help="Keep checkpoints here, not in the user's cache.")]
TimeLimit = Annotated[float | None, Option(metavar="SECONDS", help="Stop after about this long.")]
MemoryLimit = Annotated[float, Option(metavar="GB", help="Stop before using about this much memory.")]


def word_length(text: str, factors: int) -> int:
    """The value of --max-length."""
    from verify.design.design import MAX_PATTERN_LENGTH

    if text.lower() != "all" and not (text.isdecimal() and len(text) < 10 and int(text) > 0):
        raise InputError(f"--max-length must be a positive whole number or all, not {text!r}")
    length = factors if text.lower() == "all" else min(int(text), factors)
    if length > MAX_PATTERN_LENGTH:
        raise InputError(f"--max-length asks for words up to length {length}; the limit is {MAX_PATTERN_LENGTH}")
    return length


def show(record: dict[str, Any], as_json: bool, as_text: Callable[[dict[str, Any]], str]) -> None:
    print(json.dumps(record) if as_json else as_text(record))


@contextmanager
def progress_bar(*, at_once: bool = True) -> Iterator[Callable[[str, int, int], None] | None]:
    """A function that shows (task, done, total) on standard error; None where that is no terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    with ExitStack() as stack:

        @cache
        def started() -> Callable[..., None]:
            from rich.console import Console
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True, redirect_stdout=False))
            return partial(bar.reset, bar.add_task("starting", total=None))

        if at_once:  # otherwise a quick command neither loads the bar nor flashes it
            started()
        yield lambda name, done, total: started()(description=name, completed=done, total=total)
