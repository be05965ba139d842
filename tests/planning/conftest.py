import pytest

from verify.planning import deep_search, exchange


@pytest.fixture
def short_search(monkeypatch):
    """The same searches, with a small part of their work."""
    monkeypatch.setattr(exchange, "EFFORT", exchange.EFFORT // 50)
    monkeypatch.setattr(deep_search, "ROUND_CELLS", deep_search.ROUND_CELLS // 100)
    monkeypatch.setattr(deep_search, "NEAR_CELLS", deep_search.NEAR_CELLS // 16)
