import pytest


@pytest.fixture(autouse=True)
def _with_provider(provider):
    """Every test here runs the plugin's algorithms."""
