"""Verdicts and designs as terminal text, JSON, Markdown, HTML and LaTeX."""
