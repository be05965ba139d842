"""The search by sections, for the best of all designs of resolution IV."""
