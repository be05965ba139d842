"""Report folders: the claims and their cases, the graph of the proofs, and the pages."""
