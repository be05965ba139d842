"""Certificates. `kinds` lists them; each exact search has a folder, named as in the engine and the manual."""
