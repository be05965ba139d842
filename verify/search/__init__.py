"""The engine. Each exact search has a folder, and a row in `methods`. The other files here list classes.

Nearly every module imports numba, so quick commands import them late.
"""
