"""The dock, the map tools, the locator and the expression functions."""
