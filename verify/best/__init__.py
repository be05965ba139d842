"""The best known design for a run size, and what is proved of it."""
