"""Codes of minimum distance 6, and the even codes of small dimension behind Section 5."""
