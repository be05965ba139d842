"""The search by ascent, for the best of all designs of a size."""
