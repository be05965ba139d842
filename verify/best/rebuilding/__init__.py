"""Building the catalogue. Nothing that looks a design up needs this folder."""
