"""A rule for every claim, written from the paper. A report with any other claim is rejected."""

from . import (
    appendix_blocking,
    appendix_program,
    beyond,
    section_1,
    section_2,
    section_3,
    section_3_codes,
    section_4,
    section_4_tables,
    section_5,
)
from .rule import Rule

# The audit of the paper. A report that lacks one of these is partial.
PAPER: dict[str, Rule] = {
    **section_1.RULES,
    **section_2.RULES,
    **section_3.RULES,
    **section_3_codes.RULES,
    **section_4.RULES,
    **section_4_tables.RULES,
    **section_5.RULES,
    **appendix_blocking.RULES,
    **appendix_program.RULES,
}

# Our additions to it.
OURS: dict[str, Rule] = section_3_codes.OUR_RULES | beyond.RULES

RULES = PAPER | OURS
