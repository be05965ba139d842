"""What a user asks of a plan, before the factors are known."""

from collections.abc import Sequence
from dataclasses import dataclass

from verify.errors import InputError
from verify.planning import terms
from verify.planning.demands import Demands
from verify.planning.matching import Wanted

HARD_FLAG = "--hard-to-change"


@dataclass(frozen=True)
class Request:
    resolution: int | None
    blocks: int
    clear: terms.Terms | None
    most_clear: bool
    hard_to_change: terms.Terms | None
    whole_plots: int | None

    def __post_init__(self) -> None:
        plots = self.whole_plots
        if plots is not None and self.hard_to_change is None:
            raise InputError("--whole-plots needs --hard-to-change, with the factors that stay constant in each plot")
        if plots is not None and (plots < 2 or plots & plots - 1):
            raise InputError(
                f"--whole-plots must be a power of two from 2 on, not {plots}; --replicates gives multiples of those"
            )

    @property
    def names_factors(self) -> bool:
        return self.clear is not None or self.hard_to_change is not None

    def demands(self, names: Sequence[str], usual_resolution: int) -> Demands:
        pairs = () if self.clear is None else terms.read_interactions(self.clear, names)
        hard = set() if self.hard_to_change is None else terms.read_factors(self.hard_to_change, names, HARD_FLAG)
        if hard and len(hard) == len(names):
            raise InputError(f"{HARD_FLAG} names every factor, but a split plot needs one that changes within a plot")
        groups = self.whole_plots or 1 << len(hard) if hard else self.blocks
        return Demands(
            factors=len(names),
            resolution=max(self.resolution or usual_resolution, 4 if self.most_clear else 1),
            p=groups.bit_length() - 1,
            wanted=Wanted(pairs, tuple(sorted(hard))),
            most_clear=self.most_clear,
            plots_follow_runs=bool(hard) and self.whole_plots is None,
        )
