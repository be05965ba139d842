"""Putting entries of the catalogue through the checker, and marking each at once, so that a stopped run resumes."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from verify.best import rechecked
from verify.best.rechecked import Size
from verify.caches import checkpoint_folders
from verify.certificates.entries import Recheck, confirm_entry
from verify.errors import InputError, LimitReached
from verify.files import ensure_folder, require_free, write_text
from verify.search.common.workers import Progress, Resources

NAME = "recheck-catalogue.json"


class Record:
    """The user's file, or one among the checkpoints. In the user's cache, marks are kept only until their job ends."""

    def __init__(self, out: Path | None, checkpoint: Path | None, *, force: bool) -> None:
        self.is_temporary = not (out or checkpoint)
        self.path = out or (checkpoint or checkpoint_folders()[0]) / NAME
        if checkpoint:
            ensure_folder(checkpoint)
        if not self.is_temporary:
            require_free(self.path, overwrite=force or rechecked.read_record(self.path) is not None)

    def marks(self) -> dict[Size, str]:
        """Read anew each time, as another run may be adding to it."""
        return rechecked.read_record(self.path) or {}

    def add(self, size: Size) -> None:
        self._write(self.marks() | {size: rechecked.mark(*size)})

    def finish(self, sizes: Sequence[Size]) -> None:
        if self.is_temporary:
            self._write({size: mark for size, mark in self.marks().items() if size not in sizes})

    def _write(self, marks: dict[Size, str]) -> None:
        with suppress(*(InputError, OSError) if self.is_temporary else ()):  # without a cache the job still runs
            if marks:
                ensure_folder(self.path.parent)
                write_text(self.path, rechecked.record_text(marks), overwrite=True)
            else:
                self.path.unlink(missing_ok=True)


def confirm_entries(sizes: Sequence[Size], record: Record, recheck: Recheck, resources: Resources) -> dict[Size, float]:
    """Confirm those that the record lacks. Returns the checker's processor time for each of them."""
    resumed = rechecked.still_marked(sizes, record.marks())
    seconds: dict[Size, float] = {}
    for k, factors in (size for size in sizes if size not in resumed):
        done, name = len(resumed) + len(seconds), f"{factors} factors in {1 << k} runs"
        if resources.progress:
            resources.progress(name, done, len(sizes))
        progress = resources.progress and _under(f"entry {done + 1} of {len(sizes)}, {name}", resources.progress)
        try:
            seconds[k, factors] = confirm_entry(k, factors, recheck, replace(resources, progress=progress))
        except LimitReached as limit:
            state = f"{done} of {len(sizes)} entries are confirmed, and the same command resumes at {name}"
            raise LimitReached(f"{limit}; {state}") from limit
        record.add((k, factors))
    record.finish(sizes)
    return seconds


def _under(heading: str, progress: Progress) -> Progress:
    return lambda task, done, total: progress(f"{heading}: {task}", done, total)
