"""A user's own statement about an even design and its complement: parsed, then proved or tried on every class."""

from verify.statements.decide import Checked, can_express, check

__all__ = ["Checked", "can_express", "check"]
